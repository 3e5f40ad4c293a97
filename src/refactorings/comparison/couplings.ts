import type { Location } from "../../fixes/api/fix.ts";
import type { CodeSymbol } from "../../semantics/index.ts";
import type { Coupling } from "../couplings/coupling.ts";
import { couplingsOf } from "../couplings/index.ts";
import type { SolutionChange } from "../solution-change.ts";
import type { Difference } from "./difference.ts";

/**
 * The first coupling by name that a symbol has under its old name or its new one. One between two symbols holds if they
 * are renamed so that they still go together. `before` is undefined for a symbol that the change adds.
 */
export function compareCouplings(
  change: SolutionChange,
  at: Location,
  before: CodeSymbol | undefined,
  after: CodeSymbol,
): Difference | undefined {
  const was = before ? couplingsOf(change.before, before, "name") : [];
  const is = couplingsOf(change.after, after, "name");
  const holds = (old: Coupling, fresh: Coupling): boolean =>
    old.partner !== undefined && fresh.partner !== undefined && change.isSameSymbol(old.partner, fresh.partner);
  const broken =
    was.find((old) => !is.some((fresh) => holds(old, fresh))) ??
    is.find((fresh) => !was.some((old) => holds(old, fresh)));
  if (!broken) return undefined;
  const what = before ? `${before.name} cannot become ${after.name}` : `Nothing new can be named ${after.name}`;
  const code = broken.isUnproven ? "not-proven" : "known-by-name";
  return { at, code, reason: `${what}, since ${broken.reason}.`, identities: [change.identityAfter(after)] };
}
