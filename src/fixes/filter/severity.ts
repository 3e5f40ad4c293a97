import type { AnalyzerSettings } from "../../workspace/analyzer-settings.ts";
import type { ReportDiagnostic } from "../../workspace/files/rule-set.ts";
import type { Severity, StylePreference } from "../api/fix.ts";
import { STYLE_RULES } from "./style-rules.ts";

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
  if (!preference) return effectiveSeverity(settings, rule, STYLE_RULES.get(rule)?.defaultSeverity ?? "hidden");
  const option = styleOptionOf(settings, preference.setting, isBoolean(preference.value));
  if (!(option ? option.value === preference.value : preference.isDefault)) return undefined;
  return effectiveSeverity(settings, rule, option?.severity ?? preference.defaultSeverity ?? "hidden");
}

export interface StyleOption {
  /** In lower case. */
  readonly value: string;
  readonly severity: Severity | "none" | undefined;
}

/** A style option may carry a severity, as in `true:warning`. One that is malformed counts as not set. */
export function styleOptionOf(
  { properties }: AnalyzerSettings,
  name: string,
  mustBeBoolean: boolean,
): StyleOption | undefined {
  const [written, word, ...rest] = properties.get(name.toLowerCase())?.split(":") ?? [];
  const value = written?.trim().toLowerCase();
  if (value === undefined || rest.length > 0 || (mustBeBoolean && !isBoolean(value))) return undefined;
  const severity = WORDS.get(word?.trim());
  return severity === "default" || (word !== undefined && severity === undefined) ? undefined : { value, severity };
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
