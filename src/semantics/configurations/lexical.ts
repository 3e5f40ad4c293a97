import type { Occurrence } from "../find-references/occurrence.ts";
import type { SemanticModel } from "../model/semantic-model.ts";
import { skimmedNodeOf } from "../symbols/source/declaration.ts";
import { declaresType } from "../symbols/source/outline.ts";
import type { CodeSymbol } from "../symbols/symbols.ts";

/**
 * The models of a file in which names can mean different things. Where they only declare and use variables, the tree
 * alone decides, so one model for each tree is enough.
 */
export function modelsThatDiffer(models: readonly SemanticModel[], names: readonly string[]): SemanticModel[] {
  return models.filter((model) => {
    const first = models.find(({ tree }) => tree === model.tree) ?? model;
    return first === model || !names.every((name) => first.occurrencesOf(name).every(isLexical));
  });
}

function isLexical({ kind, node, symbols }: Occurrence): boolean {
  const needsBinding = kind === "string" || node.parent?.kind === "NameColon";
  return !needsBinding && symbols.length > 0 && symbols.every(isOwnVariable);
}

/** An inherited member can hide the parameter of a primary constructor. */
function isOwnVariable({ kind, declarations: [first] }: CodeSymbol): boolean {
  const owner = skimmedNodeOf(first)?.parent?.parent;
  return kind === "local" || (kind === "parameter" && owner !== undefined && !declaresType(owner));
}
