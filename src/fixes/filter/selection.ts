import type { AnalyzerSettings } from "../../workspace/analyzer-settings.ts";
import type { Labels, Location, Severity } from "../api/fix.ts";
import type { Transform } from "../api/transform.ts";
import { type DiagnosticFilter, highestOf, includesRule, isAtLeast, severityOf } from "./severity.ts";

/** Which of a transform's fixes the user wants. Plain data, so that it can go to a worker. */
export interface Selection {
  /** A fix's key must match each of these. */
  readonly keys: readonly RegExp[];
  /** In the original text. */
  readonly within?: readonly Location[];
  readonly ids?: ReadonlySet<string>;
  readonly diagnostics?: DiagnosticFilter;
}

/** Matches any of the keys. With `hasWildcards`, `*` in one stands for any text. */
export function keyPattern(keys: readonly string[], hasWildcards: boolean): RegExp {
  const escaped = keys.map((key) =>
    key.replace(/[\\^$.*+?()[\]{}|]/g, (sign) => (sign === "*" && hasWildcards ? ".*" : `\\${sign}`)),
  );
  return new RegExp(`^(?:${escaped.join("|")})$`, "s");
}

/** The rules that a fix or a skip may fall under. */
export function rulesOf(transform: Transform, { diagnostic }: Labels): readonly string[] {
  return diagnostic === undefined ? (transform.diagnostics ?? []) : [diagnostic];
}

/** Whether the selection takes a fix or a skip, leaving its place and id aside. A skip without a key goes with any key. */
export function selects(
  { keys, diagnostics }: Selection,
  transform: Transform,
  labels: Labels,
  settings: () => readonly AnalyzerSettings[],
): boolean {
  const { key } = labels;
  if (key !== undefined && !keys.every((pattern) => pattern.test(key))) return false;
  return !diagnostics || askedSeverity(diagnostics, transform, labels, settings()) !== undefined;
}

/** Whether a place in the original text is in the selection's bounds. */
export function isWithin({ within }: Selection, original: () => Location): boolean {
  return within?.some((bounds) => startsWithin(original(), bounds)) ?? true;
}

/** The highest severity at which a file's settings ask for a fix. Undefined if none does, or the filter leaves it out. */
export function askedSeverity(
  filter: DiagnosticFilter,
  transform: Transform,
  labels: Labels,
  settings: readonly AnalyzerSettings[],
): Severity | undefined {
  return rulesOf(transform, labels)
    .filter((rule) => includesRule(filter, rule))
    .map((rule) => highestOf(settings.map((each) => severityOf(each, rule, labels.preference))))
    .find((severity) => isAtLeast(severity, filter.severity));
}

function startsWithin({ path, start }: Location, bounds: Location): boolean {
  return path === bounds.path && bounds.start <= start && start < bounds.end;
}
