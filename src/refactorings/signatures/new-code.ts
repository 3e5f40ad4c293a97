import { groupByPath } from "../../fixes/edits/merge.ts";
import { checkNewCode } from "../../semantics/index.ts";
import { SolutionChange } from "../solution-change.ts";
import type { Plan } from "./plan.ts";
import { resolveSplices } from "./splices.ts";

/**
 * Holds what a plan adds and removes against the rules for new code, at every declaration and call: a new parameter's
 * type, default and argument must be right there, and a removed argument must leave no warning.
 * A user who lets arguments go with their effects takes the fields that they leave unused too.
 */
export function checkWrittenCode(plan: Plan): void {
  const { codebase, change } = plan;
  if (change.additions.length === 0 && change.removals.length === 0) return;
  const splices = plan.splices.filter(({ path }) => path.toLowerCase().endsWith(".cs"));
  const { edits, moves } = resolveSplices(splices, codebase.textOf);
  const solutionChange = new SolutionChange(codebase, edits, moves);
  for (const [path, own] of groupByPath(edits)) {
    for (const model of codebase.solution.models(path)) {
      const verdict = checkNewCode(model, solutionChange.modelAfter(model), own, !plan.options.dropsEffects);
      if (verdict.holds) continue;
      const { code, reason, offset } = verdict;
      const start =
        offset === undefined ? (own[0]?.start ?? 0) : solutionChange.offsetsIn(path).inverse().mapOffset(offset);
      const isCertain = code === "does-not-bind" || code === "new-warning";
      plan.report(path, { start, end: start }, { code: isCertain ? code : "not-proven", detail: reason });
    }
  }
}
