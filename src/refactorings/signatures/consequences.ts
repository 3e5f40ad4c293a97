// What a new signature changes apart from the written calls: implicit calls, types, families and couplings.

import type { ProposedSkip } from "../../fixes/api/fix.ts";
import type { MemberSymbol } from "../../semantics/index.ts";
import { compareCouplings } from "../comparison/couplings.ts";
import { placeOfSymbol } from "../comparison/difference.ts";
import { compareFamilies } from "../comparison/families.ts";
import { compareNames } from "../comparison/names.ts";
import { compareType } from "../comparison/types.ts";
import type { Coupling } from "../couplings/coupling.ts";
import { couplingsOf } from "../couplings/index.ts";
import type { SolutionChange } from "../solution-change.ts";
import type { Plan } from "./plan.ts";
import type { DiagnosticInfo } from "./skip-reasons.ts";

const ADVICE = "Choose another signature, or write that code out first.";

/** Reports the members of the family whose signatures something else fixes. */
export function checkCouplings(plan: Plan): void {
  for (const member of plan.change.family.members) {
    const at = placeOfSymbol(member);
    const [coupling] = couplingsOf(plan.codebase, member, "signature");
    if (at && coupling) plan.report(at.path, at, reasonFor(coupling));
  }
}

function reasonFor({ reason, isUnproven }: Coupling): DiagnosticInfo {
  return { code: isUnproven ? "not-proven" : "called-from-outside", detail: reason };
}

/** @param members Each changed member, before and after. */
export function consequencesOf(
  change: SolutionChange,
  plan: Plan,
  members: readonly (readonly [MemberSymbol, MemberSymbol])[],
): ProposedSkip[] {
  const inTypes = [...new Set(plan.change.family.members.map(({ containingType }) => containingType))].flatMap((type) =>
    compareType(change, type),
  );
  if (inTypes.length > 0) return inTypes;
  const inNames = [...plan.namesToCompare].flatMap(([path, names]) =>
    compareNames(change, path, names, { newText: "code", advice: ADVICE }),
  );
  const inMembers = members.flatMap(([before, after], index): ProposedSkip[] => {
    const at = placeOfSymbol(before);
    if (!at) return [];
    const [coupling] = couplingsOf(change.after, after, "signature");
    if (coupling) {
      const reason = `With the new signature, ${coupling.reason}. Choose another signature.`;
      return [{ at, code: "called-from-outside", reason }];
    }
    const added = after.parameters.filter(({ name }) => !before.parameters.some((old) => old.name === name));
    const properties = added.flatMap(({ name, declarations: [own] }) =>
      after.containingType.members(name).filter(({ declarations }) => declarations[0]?.node === own?.node),
    );
    return [
      ...[...added, ...properties].flatMap((symbol) => compareCouplings(change, at, undefined, symbol) ?? []),
      // One member's family is that of all.
      ...(index === 0 ? [compareFamilies(change, at, before, after) ?? []].flat() : []),
    ];
  });
  return [...inNames, ...inMembers];
}
