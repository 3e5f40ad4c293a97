import type { Codebase } from "../../fixes/api/codebase.ts";
import type { CodeSymbol, MemberSymbol } from "../../semantics/index.ts";

/** What of a declaration a refactoring changes. */
export type Aspect = "name" | "signature";

/** Says that something which no reference shows depends on a symbol's name or signature. */
export interface Coupling {
  /** A clause, such as "an UnsafeAccessor finds it by its name and signature". */
  readonly reason: string;
  /** The symbol whose name must go with this one's, where the source has it. */
  readonly partner?: CodeSymbol;
  /** What depends on it is not understood, and may well not mind. */
  readonly isUnproven?: boolean;
}

/** Finds the couplings of one sort. */
export type CouplingFinder = (codebase: Codebase, symbol: CodeSymbol, aspect: Aspect) => readonly Coupling[];

export function isMember(symbol: CodeSymbol | undefined): symbol is MemberSymbol {
  return symbol !== undefined && "isVirtual" in symbol;
}
