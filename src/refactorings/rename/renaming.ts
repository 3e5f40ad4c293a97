import type { CodeSymbol } from "../../semantics/index.ts";

/** Symbols that share a name, and the name that they get. */
export interface Renaming {
  readonly symbols: readonly CodeSymbol[];
  readonly from: string;
  readonly to: string;
}
