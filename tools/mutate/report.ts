import { largestFirst } from "../../src/util/collections.ts";
import type { Trial } from "./trials.ts";

export interface Result extends Trial {
  readonly kind: string;
  readonly description: string;
}

export type Verdict = "passed" | "wrong pass" | "refused" | "needless refusal";

export function verdictOf({ skip, faults }: Trial): Verdict {
  if (skip) return faults.length > 0 ? "refused" : "needless refusal";
  return faults.length > 0 ? "wrong pass" : "passed";
}

export function describeResult(result: Result): string {
  const { description, skip, faults } = result;
  const ours = skip ? [`${skip.code}: ${skip.reason}`] : [];
  const theirs = faults.slice(0, 1).map(({ id, path, text }) => `${id}: ${path}, ${text}`);
  return [`${verdictOf(result)}: ${description}`, ...ours, ...theirs].join("\n    ");
}

/** The figures of each kind and of all, and then the needless refusals by skip code. */
export function summarize(results: readonly Result[]): string[] {
  const needless = results.filter((result) => verdictOf(result) === "needless refusal");
  return [
    ...largestFirst(results, ({ kind }) => kind).map(([kind, group]) => `${kind}: ${figuresOf(group)}`),
    `In all: ${figuresOf(results)}`,
    ...largestFirst(needless, ({ skip }) => skip?.code).map(
      ([code, group]) => `${String(group.length).padStart(7)}  ${code}, such as ${group[0]?.description}`,
    ),
  ];
}

function figuresOf(results: readonly Result[]): string {
  const count = (verdict: Verdict): number => results.filter((result) => verdictOf(result) === verdict).length;
  const needless = count("needless refusal");
  const accepted = count("passed") + needless;
  const share = accepted > 0 ? ` (${((100 * needless) / accepted).toFixed(1)}%)` : "";
  return `${results.length} edits, ${count("wrong pass")} wrong passes; the compiler accepts ${accepted}, of which we refuse ${needless}${share}`;
}
