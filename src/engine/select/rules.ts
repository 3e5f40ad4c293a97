import type { Transform } from "../../fixes/api/transform.ts";
import type { Step } from "../request.ts";

/** The steps of `codemod fix` for some analyzer rules, whose ids are in upper case. */
export function stepsForRules(transforms: readonly Transform[], rules: readonly string[]): Step[] {
  return transforms
    .filter(({ diagnostics }) => diagnostics?.some((rule) => rules.includes(rule.toUpperCase())))
    .sort((left, right) => (left.underFix?.order ?? 0) - (right.underFix?.order ?? 0))
    .map((transform) => ({ transform, options: transform.underFix?.options }));
}
