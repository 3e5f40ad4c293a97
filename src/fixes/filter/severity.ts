import type { Severity, StylePreference } from "../api/fix.ts";

/** Limits a run to what .editorconfig asks for, as `dotnet format style` does. */
export interface DiagnosticFilter {
  /** The least severity that is fixed. */
  readonly severity: Severity;
  /** Rule ids; all if absent or empty. */
  readonly only?: readonly string[];
}

type Settings = ReadonlyMap<string, string>;

/** Least first. */
const SEVERITIES: readonly Severity[] = ["hidden", "info", "warn", "error"];

/** What the words of .editorconfig stand for. */
const WORDS: ReadonlyMap<string | undefined, Severity | undefined> = new Map<string, Severity | undefined>([
  ...SEVERITIES.map((severity) => [severity, severity] as const),
  ["none", undefined],
  ["silent", "hidden"],
  ["refactoring", "hidden"],
  ["suggestion", "info"],
  ["warning", "warn"],
]);

/** Whether the filter names the rule, or names none. */
export function includesRule({ only = [] }: DiagnosticFilter, rule: string): boolean {
  return only.length === 0 || only.some((id) => id.toUpperCase() === rule.toUpperCase());
}

/** The severity at which a file's settings ask for a change under the rule. Undefined if they do not ask for it. */
export function severityOf(
  settings: Settings,
  rule: string,
  preference: StylePreference | undefined,
): Severity | undefined {
  const [value, ownSeverity] = preference ? wordsOf(settings, preference.setting) : [];
  if (preference && !(value === undefined ? preference.isDefault : value === preference.value)) return undefined;
  const mostSpecificFirst = [
    wordsOf(settings, `dotnet_diagnostic.${rule}.severity`)[0],
    wordsOf(settings, "dotnet_analyzer_diagnostic.category-style.severity")[0],
    wordsOf(settings, "dotnet_analyzer_diagnostic.severity")[0],
    ownSeverity,
    preference?.defaultSeverity ?? "hidden",
  ];
  return WORDS.get(mostSpecificFirst.find((word) => WORDS.has(word)));
}

export function isAtLeast(severity: Severity | undefined, least: Severity): boolean {
  return severity !== undefined && SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(least);
}

/** A style option may carry a severity, as in `true:warning`. */
function wordsOf(settings: Settings, name: string): string[] {
  const value = settings.get(name.toLowerCase())?.toLowerCase();
  return value === undefined || value === "unset" ? [] : value.split(":").map((word) => word.trim());
}
