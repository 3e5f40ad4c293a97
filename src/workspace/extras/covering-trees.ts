import { parse, type SyntaxTree } from "../../syntax/index.ts";
import { activeBranches, type Conditions, staysInBody } from "../../syntax/preprocessor/branches.ts";
import { SpanSet } from "../../text/span-set.ts";
import { activationFormulas, smallestChange } from "./formula.ts";

/** Trees with skimmed bodies that between them have all that the file declares, in any `#if` branch. */
export function coveringTrees(text: string, conditions: Conditions): SyntaxTree[] {
  const trees: SyntaxTree[] = [];
  const covered = new Set<number>();
  const cover = (symbols: ReadonlySet<string>): void => {
    const tree = parse(text, { symbols, skim: true });
    const bodies = new SpanSet(tree.nodesOfKind("Block"));
    const active = activeBranches(conditions, symbols);
    trees.push(tree);
    for (const [index, branch] of conditions.branches.entries()) {
      if (active[index] || (bodies.has(branch.start) && staysInBody(text, branch))) covered.add(index);
    }
  };
  cover(new Set());
  for (const [index, formula] of activationFormulas(conditions).entries()) {
    const symbols = covered.has(index) ? undefined : smallestChange(formula, new Set(), () => false);
    if (symbols) cover(new Set(symbols));
  }
  if (conditions.irregularText !== undefined) cover(new Set(conditions.symbols));
  return trees;
}
