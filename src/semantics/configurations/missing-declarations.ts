import { isSimpleName } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import { unitOf } from "../checks/equivalence/speculation.ts";
import type { SemanticModel } from "../model/semantic-model.ts";

/**
 * Whether a model is of an extra configuration in which the code at a place cannot compile, since it names something
 * that the source declares only under other symbols. `witness` is a model that has the declaration.
 */
export function lacksDeclarationAt(model: SemanticModel, at: Span, witness: SemanticModel): boolean {
  if (model === witness || !model.configuration.isExtra) return false;
  const names = model.tree.nodeAt(unitOf(model.tree, at)).descendants().filter(isSimpleName);
  return names.some((name) => {
    const symbol = model.symbolOf(name);
    if (symbol?.kind !== "unknown" || !symbol.isError) return false;
    const counterpart = witness.tree.nodeAt(name);
    const declared = counterpart.text === name.text ? witness.symbolOf(counterpart) : undefined;
    return declared !== undefined && declared.kind !== "unknown" && declared.declarations.length > 0;
  });
}
