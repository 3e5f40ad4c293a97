import { type Codebase, checkRenaming, type ProposedSkip } from "../../src/api.ts";
import { editsFor } from "../rename/edits.ts";
import type { Group } from "../rename/group.ts";

/** The renames that hold all together. Each of the others is given to `onRefused`, with the reason. */
export function provenTogether(
  codebase: Codebase,
  groups: readonly Group[],
  onRefused: (group: Group, reason: ProposedSkip) => void,
): readonly Group[] {
  const check = (some: readonly Group[]): ProposedSkip[] =>
    some.length > 0 ? checkRenaming(codebase, some, some.flatMap(editsFor)) : [];
  let left = groups;
  for (let reasons = check(left); reasons[0]; reasons = check(left)) {
    const refused = new Map(
      reasons.toReversed().flatMap((reason) => suspectsOf(codebase, left, reason).map((group) => [group, reason])),
    );
    if (refused.size === 0)
      refused.set(
        firstToFail(left, (some) => check(some).length > 0),
        reasons[0],
      );
    for (const [group, reason] of refused) onRefused(group, reason);
    left = left.filter((group) => !refused.has(group));
  }
  return left;
}

/** The renames that edit the place of a reason, or else those that give up or take the name which stands there. */
function suspectsOf(
  codebase: Codebase,
  groups: readonly Group[],
  { at: { path, start } }: ProposedSkip,
): readonly Group[] {
  const word = /^@?([\p{L}\p{N}_]+)/u.exec(codebase.textOf(path).slice(start, start + 512))?.[1];
  const named = groups.filter(({ from, to }) => from === word || to === word);
  const inFile = named.filter(({ sites }) => sites.some((site) => site.path === path));
  const atPlace = inFile.filter(({ sites }) => sites.some((site) => site.path === path && site.start === start));
  const distanceOf = ({ sites }: Group): number =>
    sites.reduce(
      (least, site) => (site.path === path ? Math.min(least, Math.abs(site.start - start)) : least),
      Infinity,
    );
  const nearest = inFile.toSorted((left, right) => distanceOf(left) - distanceOf(right)).slice(0, 1);
  return [atPlace, nearest, named].find(({ length }) => length > 0) ?? [];
}

/** By halving: the group with which the list first fails. The whole list does. */
function firstToFail(groups: readonly Group[], fails: (some: readonly Group[]) => boolean): Group {
  let [holding, failing] = [0, groups.length];
  while (failing - holding > 1) {
    const middle = (holding + failing) >> 1;
    if (fails(groups.slice(0, middle))) failing = middle;
    else holding = middle;
  }
  return groups[holding] as Group;
}
