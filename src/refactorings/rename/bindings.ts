import type { CodeSymbol, Occurrence, SemanticModel } from "../../semantics/index.ts";
import type { SolutionChange } from "../solution-change.ts";

/** What one place refers to, in terms that are the same before and after the edits. */
export interface Binding {
  readonly occurrence: Occurrence;
  readonly name: string;
  readonly identities: readonly string[];
}

export interface BindingPair {
  readonly before: Binding | undefined;
  readonly after: Binding | undefined;
}

const UNKNOWN = "unknown";

/** The places with any of the names, each as it is before and after the edits. */
export function pairBindings(
  before: SemanticModel,
  after: SemanticModel,
  names: ReadonlySet<string>,
  change: SolutionChange,
): BindingPair[] {
  const offsets = change.offsetsIn(before.path);
  const old = bindingsOf(
    before,
    names,
    (offset) => offsets.mapOffset(offset),
    (one) => change.identityBefore(one),
  );
  const fresh = bindingsOf(
    after,
    names,
    (offset) => offset,
    (one) => change.identityAfter(one),
  );
  return [...new Set([...old.keys(), ...fresh.keys()])].map((place) => ({
    before: old.get(place),
    after: fresh.get(place),
  }));
}

export function bindsAlike({ before, after }: BindingPair): boolean {
  const [old, fresh] = [before?.identities ?? [], after?.identities ?? []];
  // `nameof` takes any overload, but a cref that had one to itself would now be ambiguous.
  const takesAny =
    before?.occurrence.isGroup || (after?.occurrence.isGroup && after.occurrence.kind !== "documentation");
  return takesAny ? old.some((identity) => fresh.includes(identity)) : old.join("\n") === fresh.join("\n");
}

/** Keyed by the offset in the new text. Several implicit calls may share one, and are told apart by name and order. */
function bindingsOf(
  model: SemanticModel,
  names: ReadonlySet<string>,
  newOffsetOf: (offset: number) => number,
  identityOf: (symbol: CodeSymbol) => string,
): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  for (const name of names) {
    for (const occurrence of model.occurrencesOf(name)) {
      const { kind, start, symbols, candidateReason } = occurrence;
      let place = `${newOffsetOf(start)} ${kind === "implicit" ? name : ""}`;
      while (kind === "implicit" && bindings.has(place)) place += "+";
      const identities = candidateReason ? [UNKNOWN] : symbols.map(identityOf);
      bindings.set(place, { occurrence, name, identities });
    }
  }
  return bindings;
}
