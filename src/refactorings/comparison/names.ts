// Says how the meaning of names differs after a change.

import type { Codebase } from "../../fixes/api/codebase.ts";
import type { SkipReason } from "../../fixes/api/fix.ts";
import { inConfiguration } from "../../fixes/verify/agreement.ts";
import { checkDeclaredName } from "../../semantics/checks/declarations/name-conflicts.ts";
import { displaySymbol } from "../../semantics/index.ts";
import { cached } from "../../util/caches.ts";
import type { SolutionChange } from "../solution-change.ts";
import { type Binding, type BindingPair, bindsAlike, modelsToCompare, type NewText, pairBindings } from "./bindings.ts";
import { type Difference, describe } from "./difference.ts";

export interface NameComparison {
  readonly newText: NewText;
  /** A sentence on what to do about a name that would collide or mean something else. */
  readonly advice: string;
  /** Sees each pair whose declaration gains no diagnostic. A reason that it gives takes the place of the general one. */
  readonly inspect?: (pair: BindingPair) => SkipReason | undefined;
}

/**
 * The places in a file where one of the names would bind differently, or where its declaration would gain an error or a
 * warning. Each place is reported once, and the reason names the configuration unless that is the file's first.
 */
export function compareNames(
  change: SolutionChange,
  path: string,
  names: ReadonlySet<string>,
  { newText, advice, inspect }: NameComparison,
): Difference[] {
  const differences = new Map<number, Difference>();
  for (const [index, model] of modelsToCompare(change, path, names).entries()) {
    for (const pair of pairBindings(change, model, names, newText)) {
      const { at, before, after } = pair;
      const found = newDiagnostic(change, pair, advice) ?? inspect?.(pair) ?? newMeaning(change, pair, advice);
      if (!found) continue;
      const reason = index === 0 ? found.reason : inConfiguration(found.reason, model.configuration.label);
      const identities = [...(before?.identities ?? []), ...(after?.identities ?? [])];
      cached(differences, at.start, () => ({ at, code: found.code, reason, identities }));
    }
  }
  return [...differences.values()];
}

function newDiagnostic(change: SolutionChange, { before, after }: BindingPair, advice: string): SkipReason | undefined {
  if (after?.occurrence.kind !== "declaration") return undefined;
  const diagnostics = checkDeclaredName(after.model.binder, after.occurrence);
  const known = before && diagnostics.length > 0 ? checkDeclaredName(before.model.binder, before.occurrence) : [];
  const diagnostic = diagnostics.find(({ reason }) => !known.some((old) => old.reason === reason));
  if (!diagnostic) return undefined;
  const { code, reason, other } = diagnostic;
  const [symbol] = after.occurrence.symbols;
  const conflict = other ? `: ${describe(change.after, other)}. ${advice}` : ". Choose another name.";
  return { code, reason: `After the change, ${symbol ? displaySymbol(symbol) : "this"} ${reason}${conflict}` };
}

function newMeaning(change: SolutionChange, pair: BindingPair, advice: string): SkipReason | undefined {
  const { before, after } = pair;
  if (bindsAlike(pair) || (!before && after?.occurrence.kind === "declaration")) return undefined;
  const { name, occurrence } = before ?? after ?? {};
  const [old] = before?.occurrence.symbols ?? [];
  if (old?.kind === "type" && occurrence?.kind === "declaration") {
    const reason = `After the change, ${displaySymbol(old)} is one type with another declaration of its name. ${advice}`;
    return { code: "name-collision", reason };
  }
  const sought = name === ".ctor" ? "constructor" : name === "this[]" ? "indexer" : name;
  const what = occurrence?.kind === "implicit" ? `The ${sought} that the compiler looks for here` : `${name} here`;
  const meanings = `${meaningOf(change.before, before)}, and would mean ${meaningOf(change.after, after)}`;
  return { code: "binds-differently", reason: `${what} means ${meanings}. ${advice}` };
}

function meaningOf(codebase: Codebase, binding: Binding | undefined): string {
  const { symbols = [], candidateReason } = binding?.occurrence ?? {};
  const symbol = symbols.at(-1);
  if (candidateReason) return `nothing certain (${candidateReason.reason})`;
  return symbol ? describe(codebase, symbol) : "no symbol";
}
