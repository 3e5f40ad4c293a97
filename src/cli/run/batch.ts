import type { Outcome } from "../../engine/outcome.ts";
import { mergeEnforced } from "../../fixes/filter/enforced.ts";
import type { Failure } from "../../report/report.ts";
import { interruption } from "../interruption.ts";
import { describeError } from "../mistakes.ts";
import type { Repository } from "../repositories.ts";

export interface BatchResult {
  readonly outcomes: readonly Outcome[];
  readonly failures: readonly Failure[];
}

/** Does several repositories a few at a time. One that fails does not stop the others; Ctrl-C does. */
export async function inEach(
  repositories: readonly Repository[],
  jobs: number,
  action: (repository: Repository) => Promise<Outcome>,
): Promise<BatchResult> {
  if (repositories.length === 1) return { outcomes: await Promise.all(repositories.map(action)), failures: [] };
  const { default: pLimit } = await import("p-limit");
  const results = await pLimit(jobs).map(repositories, async (repository): Promise<Outcome | Failure> => {
    try {
      interruption.throwIfAborted();
      return await action(repository);
    } catch (error) {
      return { path: repository.path, message: describeError(error) };
    }
  });
  return {
    outcomes: results.filter((result) => "root" in result),
    failures: results.filter((result) => "message" in result),
  };
}

/** One outcome for one report, with `folder` as its root. */
export function mergeOutcomes(outcomes: readonly Outcome[], folder: string): Outcome {
  return {
    root: folder,
    fixes: outcomes.flatMap(({ fixes }) => fixes),
    skipped: outcomes.flatMap(({ skipped }) => skipped),
    changes: outcomes.flatMap(({ changes }) => changes),
    steps: outcomes.flatMap(({ steps }) => steps),
    refused: outcomes.some(({ refused }) => refused),
    notes: [...new Set(outcomes.flatMap(({ notes }) => notes))],
    unchecked: mergeEnforced(outcomes.flatMap(({ unchecked = [] }) => unchecked)),
    filesSearched: outcomes.reduce((sum, { filesSearched }) => sum + filesSearched, 0),
  };
}
