import type { AppliedFix, Outcome } from "../../engine/outcome.ts";
import type { RunRequest } from "../../engine/request.ts";
import { plan } from "../../engine/steps/plan.ts";

/**
 * The outcome of only some of an outcome's fixes. They are planned again, since one fix may build on another, and from
 * the texts that were read the first time, so that the applier still notices a file that was edited meanwhile.
 */
export async function withOnly(fixes: readonly AppliedFix[], outcome: Outcome, request: RunRequest): Promise<Outcome> {
  if (fixes.length === outcome.fixes.length) return outcome;
  if (fixes.length === 0) return { ...outcome, fixes: [], changes: [], steps: [] };
  const texts = new Map(outcome.changes.flatMap(({ path, before }) => (before === undefined ? [] : [[path, before]])));
  return plan({ ...request, texts, fixIds: fixes.map(({ id }) => id) });
}
