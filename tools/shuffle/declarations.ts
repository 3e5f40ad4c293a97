import type { Codebase, CodeSymbol, MethodSymbol, Token } from "../../src/index.ts";
import { isSimpleName } from "../../src/index.ts";
import type { Random } from "./random.ts";

/** A name in a declaration. */
export interface Declared {
  readonly token: Token;
  readonly symbol: CodeSymbol;
}

/** What a file declares under any configuration, in source order. A constructor's name counts as its type's. */
export function declarationsIn(codebase: Codebase, path: string): Declared[] {
  const byOffset = new Map<number, Declared>();
  const models = codebase.models(path);
  for (const model of models.filter((one) => one === models.find(({ tree }) => tree === one.tree))) {
    for (const token of model.tree.root.tokens()) {
      const isNew = token.isIdentifier && !isSimpleName(token.parent) && !byOffset.has(token.start);
      const symbol = isNew ? model.declaredSymbolOf(token.parent) : undefined;
      const hasOwnName = symbol?.kind !== "method" || symbol.methodKind === "ordinary" || symbol.methodKind === "local";
      if (symbol && hasOwnName) byOffset.set(token.start, { token, symbol });
    }
  }
  return [...byOffset.values()].sort((left, right) => left.token.start - right.token.start);
}

/** The runs of parameters within which any order is legal: a receiver stays first, optional ones late and `params` last. */
function movableRuns({ parameters, isExtension }: MethodSymbol): string[][] {
  const runs: string[][] = [[], [], [], []];
  for (const { name, ordinal, isOptional, isParams } of parameters) {
    runs[isExtension && ordinal === 0 ? 0 : isParams ? 3 : isOptional ? 2 : 1]?.push(name);
  }
  return runs;
}

export function canMove(symbol: CodeSymbol): symbol is MethodSymbol {
  return (
    symbol.kind === "method" && symbol.methodKind === "ordinary" && movableRuns(symbol).some(({ length }) => length > 1)
  );
}

/** The names of the parameters in a legal order that is not theirs. `canMove` must hold. */
export function anotherOrder(method: MethodSymbol, random: Random): string[] {
  const runs = movableRuns(method);
  let order = runs.flat();
  while (order.join() === runs.flat().join()) order = runs.flatMap((run) => random.shuffled(run));
  return order;
}
