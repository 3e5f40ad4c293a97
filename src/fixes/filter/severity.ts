import type { AnalyzerSettings } from "../../workspace/analyzer-settings.ts";
import type { ReportDiagnostic } from "../../workspace/files/rule-set.ts";
import type { Severity, StylePreference } from "../api/fix.ts";
import { defaultsOf, STYLE_OPTIONS } from "./style-options.ts";
import { STYLE_RULES, type StyleRule } from "./style-rules.ts";

/** Limits a run to what .editorconfig asks for, as `dotnet format style` does. */
export interface DiagnosticFilter {
  /** The least severity that is fixed. */
  readonly severity: Severity;
  /** Rule ids; all if absent or empty. */
  readonly only?: readonly string[];
  /** Rule ids to leave out. */
  readonly except?: readonly string[];
}

/** Least first. */
const SEVERITIES: readonly Severity[] = ["hidden", "info", "warn", "error"];
const NAMING_SEVERITY = /^dotnet_naming_rule\..*\.severity$/;

const MODES: readonly string[] = ["minimum", "recommended", "all"];

/** What the words of .editorconfig stand for. */
const WORDS: ReadonlyMap<string | undefined, ReportDiagnostic> = new Map([
  ["none", "none"],
  ["default", "default"],
  ["silent", "hidden"],
  ["refactoring", "hidden"],
  ["suggestion", "info"],
  ["warning", "warn"],
  ["error", "error"],
]);

/** Whether the filter lets the rule through. */
export function includesRule({ only = [], except = [] }: DiagnosticFilter, rule: string): boolean {
  const isRule = (id: string): boolean => id.toUpperCase() === rule.toUpperCase();
  return (only.length === 0 || only.some(isRule)) && !except.some(isRule);
}

/** The severity at which a file's settings ask for a change under the rule. Undefined if they do not ask for it. */
export function severityOf(
  settings: AnalyzerSettings,
  rule: string,
  preference: StylePreference | undefined,
): Severity | undefined {
  if (!preference) {
    const known = STYLE_RULES.get(rule);
    const own = known ? ownSeveritiesOf(known, settings) : (["hidden"] as const);
    return highestOf(own.map((severity) => effectiveSeverity(settings, rule, severity)));
  }
  const [usualValue, usualSeverity = "hidden"] = defaultsOf(preference.setting) ?? [];
  const { isDefault = usualValue === preference.value, defaultSeverity = usualSeverity } = preference;
  const option = styleOptionOf(settings, preference.setting, isBoolean(preference.value));
  if (!(option ? option.value === preference.value : isDefault)) return undefined;
  return effectiveSeverity(settings, rule, option?.severity ?? defaultSeverity);
}

export interface StyleOption {
  /** In lower case. */
  readonly value: string;
  readonly severity: Severity | "none" | undefined;
}

/** A style option may carry a severity, as in `true:warning`. One that is malformed counts as not set. */
export function styleOptionOf(
  { properties }: Pick<AnalyzerSettings, "properties">,
  name: string,
  mustBeBoolean: boolean,
): StyleOption | undefined {
  const [written, word, ...rest] = properties.get(name.toLowerCase())?.split(":") ?? [];
  const value = written?.trim().toLowerCase();
  if (value === undefined || rest.length > 0 || (mustBeBoolean && !isBoolean(value))) return undefined;
  const severity = WORDS.get(word?.trim());
  return severity === "default" || (word !== undefined && severity === undefined) ? undefined : { value, severity };
}

/** The value that an analyzer would see. */
export function styleValueOf(properties: AnalyzerSettings["properties"], name: string): string | undefined {
  const [usual] = defaultsOf(name) ?? [];
  const value = styleOptionOf({ properties }, name, false)?.value;
  return value === undefined || value === "unset" ? usual : value;
}

/** What the compiler makes of a diagnostic that the analyzer gives the severity `own`. With `none` it gives none. */
export function effectiveSeverity(
  { properties, specific, treatsWarningsAsErrors, styleMode }: AnalyzerSettings,
  rule: string,
  own: Severity | "none",
): Severity | undefined {
  const fromProject = specific.get(rule);
  if (own === "none" || fromProject === "none") return undefined;
  if (fromProject !== undefined && fromProject !== "default") return fromProject;
  const at = (key: string): ReportDiagnostic | undefined => reportOf(properties.get(key.toLowerCase()));
  const byId = at(`dotnet_diagnostic.${rule}.severity`) ?? reportInMode(styleMode, rule);
  const category = STYLE_RULES.get(rule)?.category ?? "Style";
  // A rule that is named anywhere, if only as `default`, is out of reach of the settings for many rules.
  const report =
    byId ??
    fromProject ??
    at(`dotnet_analyzer_diagnostic.category-${category}.severity`) ??
    at("dotnet_analyzer_diagnostic.severity");
  if (report === "none") return undefined;
  const severity = report === undefined || report === "default" ? own : report;
  const isPromoted = treatsWarningsAsErrors && fromProject === undefined && byId !== "default";
  return severity === "warn" && isPromoted ? "error" : severity;
}

export function reportOf(word: string | undefined): ReportDiagnostic | undefined {
  return WORDS.get(word?.toLowerCase());
}

export function isAtLeast(severity: Severity | undefined, least: Severity): boolean {
  return severity !== undefined && SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(least);
}

export function highestOf(severities: readonly (Severity | undefined)[]): Severity | undefined {
  return SEVERITIES.findLast((severity) => severities.includes(severity));
}

export function isBoolean(value: string): boolean {
  return value === "true" || value === "false";
}

/** What the SDK's own global configuration for an analysis mode says, which any of the user's outranks. */
function reportInMode(styleMode: string, rule: string): ReportDiagnostic | undefined {
  const mode = STYLE_RULES.get(rule)?.mode;
  if (mode === undefined) return undefined;
  if (styleMode === "none") return "none";
  return MODES.includes(mode) && MODES.indexOf(mode) <= MODES.indexOf(styleMode) ? "warn" : undefined;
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
