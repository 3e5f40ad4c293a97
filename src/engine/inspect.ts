import { readFileSync, statSync } from "node:fs";
import type { Location } from "../fixes/api/fix.ts";
import { findSource, type SourceLocation } from "../metadata/source-location.ts";
import { symbolAt } from "../refactorings/symbols/pick.ts";
import { findReferences, type Reference } from "../refactorings/symbols/references.ts";
import { homeTypeOf } from "../refactorings/symbols/search-scope.ts";
import { nameOffsetOf } from "../semantics/display/symbol-key.ts";
import {
  type CodeSymbol,
  displaySymbol,
  documentationIdOf,
  familyOf,
  type OccurrenceKind,
} from "../semantics/index.ts";
import type { AssemblySymbol } from "../semantics/symbols/assembly-symbol.ts";
import { LineMap } from "../text/lines.ts";
import { cached } from "../util/caches.ts";
import { summarizeNotes } from "../workspace/index.ts";
import type { Place } from "./outcome.ts";
import { codebaseOf } from "./state/codebase.ts";
import { type Setup, WorkingCopy } from "./state/working-copy.ts";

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
  const workingCopy = new WorkingCopy(setup);
  const found = symbolAt(codebaseOf(workingCopy, []), place).symbol;
  const symbol =
    found.kind === "unknown" ? { kind: found.kind, reason: found.reason } : factsOf(workingCopy, found, withUses);
  return { symbol, notes: summarizeNotes(workingCopy.workspace.rawNotes) };
}

function factsOf(workingCopy: WorkingCopy, symbol: CodeSymbol, withUses: boolean): SymbolFacts {
  const home = homeTypeOf(symbol)?.assembly;
  const assembly = home?.origin === "source" ? undefined : home;
  const image = assembly && symbol.metadataToken !== 0 ? workingCopy.workspace.openAssembly(assembly.path) : undefined;
  const versions = assembly ? [symbol] : versionsOf(workingCopy, symbol);
  return {
    kind: kindOf(symbol),
    name: symbol.name,
    signature: displaySymbol(symbol, { annotations: true }),
    documentationId: documentationIdOf(symbol),
    metadataToken: symbol.metadataToken,
    definitions: assembly ? [] : distinct(versions.flatMap(definitionsOf)).map((at) => workingCopy.placeOf(at)),
    assembly: assembly && { name: assembly.name, path: assembly.path, origin: assembly.origin },
    source: image && findSource(image, symbol.metadataToken, readIfPresent),
    uses: withUses ? usesOf(workingCopy, versions) : undefined,
  };
}

/** The symbol, and those that `#if` puts in its place. */
function versionsOf({ solution }: WorkingCopy, symbol: CodeSymbol): readonly CodeSymbol[] {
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

function usesOf(workingCopy: WorkingCopy, symbols: readonly CodeSymbol[]): Use[] {
  const { certain, possible } = findReferences(codebaseOf(workingCopy, []), symbols);
  const lineMaps = new Map<string, LineMap>();
  const describe = (use: Reference): Use => {
    const place = workingCopy.placeOf(use);
    const lines = cached(lineMaps, use.path, () => new LineMap(use.model.tree.text));
    return { ...place, kind: use.kind, text: lines.lineText(place.line).trim(), doubt: use.candidateReason?.reason };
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
