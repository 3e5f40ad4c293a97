import { groupByPath } from "../../fixes/edits/merge.ts";
import { nameOffsetOf } from "../../semantics/display/symbol-key.ts";
import { checkNewCode, type MemberSymbol } from "../../semantics/index.ts";
import { displayType } from "../../semantics/symbols/display-type.ts";
import { findInType } from "../../semantics/symbols/types.ts";
import { SolutionChange } from "../solution-change.ts";
import type { Plan, Site } from "./plan.ts";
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
  checkAddedTypes(plan, solutionChange);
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

/** The same text can name another type in another file, and an implementation would then no longer be one. */
function checkAddedTypes(plan: Plan, solutionChange: SolutionChange): void {
  const { parameters, family } = plan.change;
  const declared = plan.declarations.flatMap((site) => {
    const member = memberAfter(solutionChange, site);
    const added = member?.parameters.filter((_, ordinal) => typeof parameters[ordinal] !== "number") ?? [];
    return member ? [{ site, member, types: added.map(({ type }) => type) }] : [];
  });
  const [first] = declared;
  for (const { site, member, types } of declared) {
    const [ours, theirs] = [types, first?.types ?? []].map((own) => own.map((type) => displayType(type)).join(", "));
    const isGeneric = types.some((type) => findInType(type, ({ kind }) => kind === "parameter"));
    const leavesFamily = isGeneric && solutionChange.after.familyOf(member).members.length < family.members.length;
    if (ours === theirs && !leavesFamily) continue;
    const start = nameOffsetOf(site.node);
    const detail = `take a ${ours} that is not the ${theirs} of the members that it overrides or implements`;
    plan.report(site.model.path, { start, end: start }, { code: "binds-differently", detail });
  }
}

function memberAfter(solutionChange: SolutionChange, { model, node }: Site): MemberSymbol | undefined {
  const after = solutionChange.modelAfter(model);
  const offset = solutionChange.offsetsIn(model.path).mapOffset(nameOffsetOf(node));
  const symbol = after.declaredSymbolOf(after.tree.tokenAt(offset).parent);
  return symbol && "isOverride" in symbol ? symbol : undefined;
}
