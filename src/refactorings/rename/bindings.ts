import { nameOffsetOf } from "../../semantics/display/symbol-key.ts";
import { type CodeSymbol, type Occurrence, type SemanticModel, symbolKey } from "../../semantics/index.ts";
import type { Follow } from "./offsets.ts";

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
  follow: Follow,
): BindingPair[] {
  const old = bindingsOf(before, names, follow);
  const fresh = bindingsOf(after, names, (_, offset) => offset);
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

function bindingsOf(model: SemanticModel, names: ReadonlySet<string>, follow: Follow): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  for (const name of names) {
    for (const occurrence of model.occurrencesOf(name)) {
      const { kind, start, symbols, candidateReason } = occurrence;
      let place = `${follow(model.path, start)} ${kind === "implicit" ? name : ""}`;
      while (kind === "implicit" && bindings.has(place)) place += "+";
      const identities = candidateReason ? [UNKNOWN] : symbols.map((symbol) => identityOf(symbol, follow));
      bindings.set(place, { occurrence, name, identities });
    }
  }
  return bindings;
}

/** By all its declarations, so that two partial types which become one are not the same as either. */
function identityOf(symbol: CodeSymbol, follow: Follow): string {
  const places = symbol.declarations.map(({ path, node }) => `${path}:${follow(path, nameOffsetOf(node))}`);
  if (places.length > 0) return `${symbol.kind} ${places.join()}`;
  const isSupplied = "isVirtual" in symbol && symbol.containingType.declarations.length > 0;
  if (!isSupplied) return symbolKey(symbol);
  return `${symbol.name}/${symbol.parameters.length} of ${identityOf(symbol.containingType, follow)}`;
}
