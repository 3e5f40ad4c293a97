import { isSimpleName, type Node } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import { unitOf } from "../checks/equivalence/speculation.ts";
import type { SemanticModel } from "../model/semantic-model.ts";

/**
 * Whether a model is of an extra configuration in which the statement at a place cannot compile, since it names
 * something that the source declares only under other symbols. `witness` must have all that the statement names.
 */
export function lacksDeclarationAt(model: SemanticModel, at: Span, witness: SemanticModel): boolean {
  if (model === witness || !model.configuration.isExtra) return false;
  const isDeclared = (name: Node): boolean => {
    const counterpart = witness.tree.nodeAt(name);
    const symbol = counterpart.text === name.text ? witness.symbolOf(counterpart) : undefined;
    return symbol !== undefined && symbol.kind !== "unknown" && symbol.declarations.length > 0;
  };
  return missingNames(model, at).some(isDeclared) && missingNames(witness, at).length === 0;
}

function missingNames(model: SemanticModel, at: Span): Node[] {
  const names = model.tree.nodeAt(unitOf(model.tree, at)).descendants().filter(isSimpleName);
  return names.filter((name) => {
    const symbol = model.symbolOf(name);
    return symbol?.kind === "unknown" && symbol.isError;
  });
}
