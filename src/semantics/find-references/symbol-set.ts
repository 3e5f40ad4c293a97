import { declarationKeysOf } from "../display/symbol-key.ts";
import { SourceType } from "../symbols/source/source-type.ts";
import type { CodeSymbol } from "../symbols/symbols.ts";

/** Symbols of one snapshot, from whichever configuration or project they are seen. */
export class SymbolSet {
  private readonly keys = new Set<string>();

  constructor(symbols: Iterable<CodeSymbol> = []) {
    for (const symbol of symbols) this.add(symbol);
  }

  /** Adds the symbol, and returns whether any of its declarations is new to the set. */
  add(symbol: CodeSymbol): boolean {
    const { size } = this.keys;
    for (const key of keysOf(symbol)) this.keys.add(key);
    return this.keys.size > size;
  }

  has(symbol: CodeSymbol): boolean {
    return keysOf(symbol).some((key) => this.keys.has(key));
  }
}

/** Two declarations of one type that `#if` chooses between are the same type. */
function keysOf(symbol: CodeSymbol): string[] {
  const keys = declarationKeysOf(symbol);
  if (!(symbol instanceof SourceType)) return keys;
  let outermost = symbol;
  while (outermost.containingType) outermost = outermost.containingType;
  return outermost.onlyFile ? keys : [...keys, `${symbol.assembly.path} ${symbol.fullName}`];
}
