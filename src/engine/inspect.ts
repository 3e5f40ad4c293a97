import { readFileSync, statSync } from "node:fs";
import type { Location } from "../fixes/fix.ts";
import { symbolAt } from "../fixes/symbols/pick.ts";
import { homeTypeOf } from "../fixes/symbols/reach.ts";
import { findReferences, type Reference } from "../fixes/symbols/references.ts";
import { findSource, type SourceLocation } from "../metadata/source-location.ts";
import type { AssemblySymbol } from "../semantics/assembly-symbol.ts";
import {
  type CodeSymbol,
  displaySymbol,
  documentationIdOf,
  familyOf,
  type OccurrenceKind,
} from "../semantics/index.ts";
import { nameOffsetOf } from "../semantics/symbol-key.ts";
import { cached } from "../text/caches.ts";
import { LineMap } from "../text/lines.ts";
import { summarizeNotes } from "../workspace/index.ts";
import { codebaseOf } from "./codebase.ts";
import { Draft, type Setup } from "./draft.ts";
import type { Place } from "./outcome.ts";

export interface InspectRequest extends Setup {
  /** `FILE:LINE:COLUMN`. */
  readonly place: string;
  readonly withUses: boolean;
}

export interface Use extends Place {
  readonly kind: OccurrenceKind;
  /** The line that it is on. */
  readonly text: string;
  /** Why it is not certain, if it is not. */
  readonly doubt: string | undefined;
}

export interface SymbolFacts {
  /** Such as `type`, `method`, `constructor` or `parameter`. */
  readonly kind: string;
  readonly name: string;
  readonly signature: string;
  readonly documentationId: string | undefined;
  readonly metadataToken: number;
  readonly definitions: readonly Place[];
  /** For a symbol that is not in the source. */
  readonly assembly: Pick<AssemblySymbol, "name" | "path" | "origin"> | undefined;
  /** What the assembly's PDB says. */
  readonly source: SourceLocation | undefined;
  readonly uses: readonly Use[] | undefined;
}

export interface Inspection {
  readonly symbol: SymbolFacts | { readonly kind: "unknown"; readonly reason: string; readonly name?: undefined };
  readonly notes: readonly string[];
}

/** What the name at a place is bound to. */
export function inspect({ place, withUses, ...setup }: InspectRequest): Inspection {
  const draft = new Draft(setup);
  const found = symbolAt(codebaseOf(draft, []), place).symbol;
  const symbol =
    found.kind === "unknown" ? { kind: found.kind, reason: found.reason } : factsOf(draft, found, withUses);
  return { symbol, notes: summarizeNotes(draft.workspace.rawNotes) };
}

function factsOf(draft: Draft, symbol: CodeSymbol, withUses: boolean): SymbolFacts {
  const home = homeTypeOf(symbol)?.assembly;
  const assembly = home?.origin === "source" ? undefined : home;
  const image = assembly && symbol.metadataToken !== 0 ? draft.workspace.openAssembly(assembly.path) : undefined;
  const versions = assembly ? [symbol] : versionsOf(draft, symbol);
  return {
    kind: kindOf(symbol),
    name: symbol.name,
    signature: displaySymbol(symbol, { annotations: true }),
    documentationId: documentationIdOf(symbol),
    metadataToken: symbol.metadataToken,
    definitions: assembly ? [] : distinct(versions.flatMap(definitionsOf)).map((at) => draft.placeOf(at)),
    assembly: assembly && { name: assembly.name, path: assembly.path, origin: assembly.origin },
    source: image && findSource(image, symbol.metadataToken, readIfPresent),
    uses: withUses ? usesOf(draft, versions) : undefined,
  };
}

/** The symbol, and those that `#if` puts in its place. */
function versionsOf({ solution }: Draft, symbol: CodeSymbol): readonly CodeSymbol[] {
  const id = documentationIdOf(symbol);
  if (id === undefined || !("isVirtual" in symbol)) return [symbol];
  return familyOf(solution, symbol).members.filter((member) => documentationIdOf(member) === id);
}

function kindOf(symbol: CodeSymbol): string {
  switch (symbol.kind) {
    case "method":
      if (symbol.methodKind === "ordinary") return "method";
      return symbol.methodKind === "local" ? "local-function" : symbol.methodKind;
    case "property":
      return symbol.parameters.length > 0 ? "indexer" : "property";
    default:
      return symbol.kind;
  }
}

/** What the compiler adds to a type, such as a default constructor, is defined by the type. */
function definitionsOf(symbol: CodeSymbol): Location[] {
  const { declarations } = symbol.declarations.length > 0 ? symbol : (homeTypeOf(symbol) ?? symbol);
  return declarations.map(({ path, node }) => ({ path, start: nameOffsetOf(node), end: nameOffsetOf(node) }));
}

function usesOf(draft: Draft, symbols: readonly CodeSymbol[]): Use[] {
  const { certain, possible } = findReferences(codebaseOf(draft, []), symbols);
  const lineMaps = new Map<string, LineMap>();
  const describe = (use: Reference): Use => {
    const place = draft.placeOf(use);
    const lines = cached(lineMaps, use.path, () => new LineMap(use.model.tree.text));
    return { ...place, kind: use.kind, text: lines.lineText(place.line).trim(), doubt: use.doubt?.reason };
  };
  return distinct([...certain.filter(({ kind }) => kind !== "declaration"), ...possible]).map(describe);
}

/** The first at each place. */
function distinct<At extends Location>(places: readonly At[]): At[] {
  const first = new Map<string, At>();
  for (const at of places) cached(first, `${at.path}:${at.start}`, () => at);
  return [...first.values()];
}

function readIfPresent(path: string): Uint8Array | undefined {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
}
