// Says how what a member overrides or implements, and what overrides or implements it, differs after a change.

import type { Codebase } from "../../fixes/api/codebase.ts";
import type { Location } from "../../fixes/api/fix.ts";
import { displaySymbol, type MemberSymbol } from "../../semantics/index.ts";
import { type SolutionChange, shareDeclaration } from "../solution-change.ts";
import { type Difference, describe } from "./difference.ts";

/** For one member before and after. A side is undefined where the change adds or removes the member. */
export function compareFamilies(
  change: SolutionChange,
  at: Location,
  before: MemberSymbol | undefined,
  after: MemberSymbol | undefined,
): Difference | undefined {
  const was = new Map(relativesOf(change.before, before).map((one) => [change.identityBefore(one), one]));
  const is = new Map(relativesOf(change.after, after).map((one) => [change.identityAfter(one), one]));
  const identities = [before && change.identityBefore(before), after && change.identityAfter(after)].flatMap(
    (one) => one ?? [],
  );
  const tell = (member: MemberSymbol, verb: string, other: string): Difference => {
    const reason = `After the change, ${displaySymbol(member)} is ${verb} to ${other} as an override or an implementation. Change that one first.`;
    return { at, code: "binds-differently", reason, identities };
  };
  const [gained, lost] = [onlyIn(is, was), onlyIn(was, is)];
  if (after && gained) return tell(after, "tied", describe(change.after, gained));
  return before && lost && tell(before, "no longer tied", describe(change.before, lost));
}

/** Two members of one type are in a family only as the versions that `#if` chooses between, which do not count. */
function relativesOf(codebase: Codebase, member: MemberSymbol | undefined): MemberSymbol[] {
  if (!member) return [];
  const { members, outside } = codebase.familyOf(member);
  return [...outside, ...members].filter(
    ({ containingType, name }) => containingType.fullName !== member.containingType.fullName || name !== member.name,
  );
}

type ByIdentity = ReadonlyMap<string, MemberSymbol>;

function onlyIn(members: ByIdentity, others: ByIdentity): MemberSymbol | undefined {
  const isAmongOthers = (identity: string): boolean =>
    others.has(identity) || [...others.keys()].some((other) => shareDeclaration(identity, other));
  return [...members].find(([identity]) => !isAmongOthers(identity))?.[1];
}
