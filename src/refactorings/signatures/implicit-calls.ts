// The calls that the compiler makes by itself have no argument list that could be edited.

import { NEW_CONSTRAINT } from "../../semantics/binding/implicit-calls/constructs.ts";
import { implicitNamesOf, mayUseImplicitly } from "../../semantics/binding/implicit-calls/index.ts";
import { implicitOccurrences } from "../../semantics/find-references/implicit-uses.ts";
import type { Occurrence } from "../../semantics/index.ts";
import type { CallSearchScope } from "./call-search-scope.ts";
import { mayTake } from "./calls.ts";
import type { Plan } from "./plan.ts";

/** How many arguments the compiler passes, where that is fixed. Elements in braces have theirs written, and are edited as calls. */
const ARGUMENT_COUNTS: ReadonlyMap<string, number> = new Map([
  ["Add", 1],
  ["this[]", 1],
  [".ctor", 0],
]);

/** Reports the implicit calls of the family, and notes the files whose other implicit calls could come to reach it. */
export function checkImplicitCalls(plan: Plan, searchScope: CallSearchScope): void {
  const { codebase, change } = plan;
  for (const name of implicitNamesOf(change.member)) {
    const count = ARGUMENT_COUNTS.get(name);
    if (count !== undefined && !mayTake(change, count)) continue;
    // `base()` takes default values as a written call does, so it is enough that it binds as before.
    const takesDefaults = name === ".ctor" && change.additions.every(({ value }) => value === undefined);
    for (const model of searchScope.models()) {
      if (!mayUseImplicitly(codebase.textOf(model.path), name)) continue;
      const uses = implicitOccurrences(model.binder, name).filter((use) => !isEdited(use));
      const own = uses.filter((use) => mayCall(plan, use) && !(takesDefaults && !use.candidateReason));
      for (const use of own) plan.report(model.path, use, { code: "called-by-compiler" });
      if (name !== NEW_CONSTRAINT) plan.compareName(model.path, name);
    }
  }
}

function isEdited({ node }: Occurrence): boolean {
  return (
    node.kind === "CollectionInitializerExpression" &&
    node.expressions.every(({ kind }) => kind === "ComplexElementInitializerExpression")
  );
}

function mayCall({ change }: Plan, { symbols, candidateReason }: Occurrence): boolean {
  return (
    candidateReason?.anyMember !== undefined ||
    [...symbols, ...(candidateReason?.candidates ?? [])].some((one) => change.family.has(one))
  );
}
