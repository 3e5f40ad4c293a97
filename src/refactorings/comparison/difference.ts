import type { Codebase } from "../../fixes/api/codebase.ts";
import { type Location, locationOf, type ProposedSkip } from "../../fixes/api/fix.ts";
import { nameOffsetOf } from "../../semantics/display/symbol-key.ts";
import { type CodeSymbol, displaySymbol } from "../../semantics/index.ts";

/** Something that is not as it was once a `SolutionChange` is made. Its place is in the old text. */
export interface Difference extends ProposedSkip {
  /** The identities of the symbols that it is about, by which a change of many parts can tell which part to give up. */
  readonly identities: readonly string[];
}

export function asSkip({ at, code, reason }: ProposedSkip): ProposedSkip {
  return { at: locationOf(at.path, at), code, reason };
}

/** Where a symbol has its name. For a member that the compiler declares, where its type has. */
export function placeOfSymbol(symbol: CodeSymbol): Location | undefined {
  const [declaration] = symbol.declarations;
  if (!declaration) return "isVirtual" in symbol ? placeOfSymbol(symbol.containingType) : undefined;
  const start = nameOffsetOf(declaration.node);
  return { path: declaration.path, start, end: start };
}

export function describe(codebase: Codebase, symbol: CodeSymbol): string {
  const at = symbol.declarations.length > 0 ? placeOfSymbol(symbol) : undefined;
  return at ? `${displaySymbol(symbol)} at ${codebase.placeOf(at)}` : displaySymbol(symbol);
}
