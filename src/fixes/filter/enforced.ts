import type { AnalyzerSettings } from "../../workspace/analyzer-settings.ts";
import type { Severity } from "../api/fix.ts";
import { type DiagnosticFilter, highestOf, includesRule, isAtLeast, severityOf } from "./severity.ts";
import { STYLE_RULES } from "./style-rules.ts";

/** A style rule that the settings turn on. */
export interface EnforcedRule {
  /** Such as IDE0161. */
  readonly diagnostic: string;
  readonly title: string;
  /** The highest that it has in any file. */
  readonly severity: Severity;
}

/** The SDK's style rules that pass the filter under any of the settings, in order. */
export function enforcedRules(all: readonly AnalyzerSettings[], filter: DiagnosticFilter): EnforcedRule[] {
  return [...STYLE_RULES.values()]
    .filter(({ id }) => includesRule(filter, id))
    .flatMap((rule) => {
      const severity = highestOf(all.map((settings) => severityOf(settings, rule.id, undefined)));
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
