import type { Severity, StylePreference } from "./fix.ts";

/** Limits a run to what .editorconfig asks for, as `dotnet format style` does. */
export interface DiagnosticFilter {
  /** The least severity that is fixed. */
  readonly severity: Severity;
  /** Rule ids; all if absent or empty. */
  readonly only?: readonly string[];
  readonly except?: readonly string[];
}

type Settings = ReadonlyMap<string, string>;

/** Both the words of .editorconfig and those of `--severity`. */
const RANKS: Readonly<Record<string, number>> = {
  none: 0,
  hidden: 1,
  silent: 1,
  refactoring: 1,
  info: 2,
  suggestion: 2,
  warn: 3,
  warning: 3,
  error: 4,
};

/** Whether the filter names the rule, or names none. */
export function includesRule({ only = [], except = [] }: DiagnosticFilter, rule: string): boolean {
  const isRule = (id: string): boolean => id.toUpperCase() === rule.toUpperCase();
  return (only.length === 0 || only.some(isRule)) && !except.some(isRule);
}

/** Whether a file's settings ask for a change under the rule, at the filter's severity or above. */
export function isAskedFor(
  filter: DiagnosticFilter,
  settings: Settings,
  rule: string,
  preference: StylePreference | undefined,
): boolean {
  const [value, ownSeverity] = preference ? wordsOf(settings, preference.setting) : [];
  if (preference && !(value === undefined ? preference.isDefault : value === preference.value)) return false;
  const mostSpecificFirst = [
    wordsOf(settings, `dotnet_diagnostic.${rule}.severity`)[0],
    wordsOf(settings, "dotnet_analyzer_diagnostic.category-style.severity")[0],
    wordsOf(settings, "dotnet_analyzer_diagnostic.severity")[0],
    ownSeverity,
    preference?.defaultSeverity ?? "hidden",
  ];
  const rank = mostSpecificFirst.map((word) => RANKS[word ?? ""]).find((found) => found !== undefined) ?? 0;
  return includesRule(filter, rule) && rank >= (RANKS[filter.severity] ?? 0);
}

/** A style option may carry a severity, as in `true:warning`. */
function wordsOf(settings: Settings, name: string): string[] {
  const value = settings.get(name.toLowerCase())?.toLowerCase();
  return value === undefined || value === "unset" ? [] : value.split(":").map((word) => word.trim());
}
