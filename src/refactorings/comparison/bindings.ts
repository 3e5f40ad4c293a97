// Pairs the places that look a name up before a change with the same places after it.

import { type Location, locationOf } from "../../fixes/api/fix.ts";
import { modelsThatDiffer } from "../../semantics/configurations/lexical.ts";
import type { CodeSymbol, Occurrence, SemanticModel } from "../../semantics/index.ts";
import type { SolutionChange } from "../solution-change.ts";

/** What one place refers to, in terms that are the same before and after the edits. */
export interface Binding {
  readonly model: SemanticModel;
  readonly occurrence: Occurrence;
  readonly name: string;
  readonly identities: readonly string[];
}

/** One place in one configuration. A side is undefined where nothing is looked up there. */
export interface BindingPair {
  readonly at: Location;
  readonly before: Binding | undefined;
  readonly after: Binding | undefined;
}

/**
 * What the new text of an edit is. A "name" stands for the name that it replaces, and must mean the same. Other "code"
 * has no counterpart, so of its names only the declarations are paired, with nothing.
 */
export type NewText = "name" | "code";

const UNKNOWN = "unknown";

/** The file's models before the change, in each configuration where the names can mean something else, before or after. */
export function modelsToCompare(change: SolutionChange, path: string, names: ReadonlySet<string>): SemanticModel[] {
  const differing = [change.before, change.after].flatMap((codebase) =>
    modelsThatDiffer(codebase.models(path), [...names]),
  );
  return change.before
    .models(path)
    .filter((model) => differing.some((one) => one.configuration === model.configuration));
}

/** The places in a file with any of the names, written or implicit, each as it is before and after the edits. */
export function pairBindings(
  change: SolutionChange,
  model: SemanticModel,
  names: ReadonlySet<string>,
  newText: NewText,
): BindingPair[] {
  const { path } = model;
  const forward = change.offsetsIn(path);
  const back = forward.inverse();
  const old = bindingsOf(
    model,
    names,
    ({ start }) => (newText === "name" ? forward.mapOffset(start) : forward.mapCharacter(start)),
    (one) => change.identityBefore(one),
  );
  const fresh = bindingsOf(
    change.modelAfter(model),
    names,
    ({ kind, start }) =>
      newText === "name" || kind === "declaration" || back.mapCharacter(start) !== undefined ? start : undefined,
    (one) => change.identityAfter(one),
  );
  return [...new Set([...old.keys(), ...fresh.keys()])].map((place) => {
    const [before, after] = [old.get(place), fresh.get(place)];
    const at = before ? locationOf(path, before.occurrence) : change.placeBefore(path, after?.occurrence.start ?? 0);
    return { at, before, after };
  });
}

export function bindsAlike({ before, after }: BindingPair): boolean {
  // The keyword `field` looks its name up only to warn, so finding nothing any more is no harm.
  if (before?.occurrence.node.kind === "FieldExpression" && !after) return true;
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
  newOffsetOf: (occurrence: Occurrence) => number | undefined,
  identityOf: (symbol: CodeSymbol) => string,
): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  for (const name of names) {
    for (const occurrence of model.occurrencesOf(name)) {
      const { kind, symbols, candidateReason } = occurrence;
      const offset = newOffsetOf(occurrence);
      if (offset === undefined) continue;
      // The string that a `nameof` gives starts where the name `nameof` does.
      let place = `${offset} ${kind === "implicit" ? name : kind === "string" ? '"' : ""}`;
      while (kind === "implicit" && bindings.has(place)) place += "+";
      const identities = candidateReason ? [UNKNOWN] : symbols.map(identityOf);
      bindings.set(place, { model, occurrence, name, identities });
    }
  }
  return bindings;
}
