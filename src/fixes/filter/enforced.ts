import type { AnalyzerSettings } from "../../workspace/analyzer-settings.ts";
import type { Severity } from "../api/fix.ts";
import {
  type DiagnosticFilter,
  effectiveSeverity,
  highestOf,
  includesRule,
  isAtLeast,
  isBoolean,
  reportOf,
  styleOptionOf,
} from "./severity.ts";
import { STYLE_OPTIONS } from "./style-options.ts";
import { STYLE_RULES, type StyleRule } from "./style-rules.ts";

/** A style rule that the settings turn on. */
export interface EnforcedRule {
  /** Such as IDE0161. */
  readonly diagnostic: string;
  readonly title: string;
  /** The highest that it has in any file. */
  readonly severity: Severity;
}

const NAMING_SEVERITY = /^dotnet_naming_rule\..*\.severity$/;

/** The SDK's style rules that pass the filter under any of the settings, in order. */
export function enforcedRules(all: readonly AnalyzerSettings[], filter: DiagnosticFilter): EnforcedRule[] {
  return [...STYLE_RULES.values()]
    .filter(({ id }) => includesRule(filter, id))
    .flatMap((rule) => {
      const severities = all.flatMap((settings) =>
        ownSeveritiesOf(rule, settings).map((own) => effectiveSeverity(settings, rule.id, own)),
      );
      const severity = highestOf(severities);
      return severity && isAtLeast(severity, filter.severity)
        ? { diagnostic: rule.id, title: rule.title, severity }
        : [];
    });
}

/** Each rule once, in order, with its highest severity. */
export function mergeEnforced(rules: readonly EnforcedRule[]): EnforcedRule[] {
  return [...STYLE_RULES.keys()].flatMap((id) => {
    const own = rules.filter(({ diagnostic }) => diagnostic === id);
    return own.find(({ severity }) => severity === highestOf(own.map((rule) => rule.severity))) ?? [];
  });
}

/** The severities with which the rule's analyzer may report. Empty where its options turn it off. */
function ownSeveritiesOf(rule: StyleRule, settings: AnalyzerSettings): (Severity | "none")[] {
  const { id, options, when, defaultSeverity } = rule;
  const { properties } = settings;
  if (id === "IDE0073") return properties.get("file_header_template") ? [defaultSeverity] : [];
  if (id === "IDE1006") {
    const reports = [...properties].flatMap(([key, word]) => (NAMING_SEVERITY.test(key) && reportOf(word)) || []);
    return reports.length > 0 ? reports.filter((report) => report !== "default") : [defaultSeverity];
  }
  if (options.length === 0) return [defaultSeverity];
  return options.flatMap((name) => {
    const [usualValue, usualSeverity] = STYLE_OPTIONS[name];
    const option = styleOptionOf(settings, name, when !== "any" && when.every(isBoolean));
    return when === "any" || when.includes(option?.value ?? usualValue) ? (option?.severity ?? usualSeverity) : [];
  });
}
