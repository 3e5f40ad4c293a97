// What the parts of statements do to null states. The order in which they run is `AbstractFlowPass`'s concern.

import type { CaseTest } from "../../../syntax/control-flow/abstract-flow-pass.ts";
import type {
  CommonForEachStatementSyntax,
  SwitchStatementSyntax,
  VariableDeclarationSyntax,
} from "../../../syntax/index.ts";
import { iterationTypeOf } from "../../binding/conversions/collections.ts";
import { unknown } from "../../symbols/types.ts";
import { stripNullable } from "../../symbols/well-known.ts";
import { declare, declaredType, deconstruct, initialize } from "./assignments.ts";
import { visit } from "./expressions.ts";
import { naturalTypeOf } from "./functions.ts";
import { type NullableWalker, whenNotNull } from "./nullable-walker.ts";
import { matchCase, matchConstant, visitTested } from "./patterns.ts";
import type { LocalState } from "./state.ts";

export function visitVariableDeclaration(walker: NullableWalker, { variables }: VariableDeclarationSyntax): void {
  for (const variable of variables) {
    const node = variable.initializer?.value;
    const written = declaredType(walker, variable);
    if (written) declare(walker, variable, written);
    if (!node) continue;
    const natural = written ? undefined : naturalTypeOf(walker, node);
    const value = visit(walker, node, written ?? natural);
    initialize(walker, variable, node, natural ? { ...value, type: natural } : value, node.kind === "RefExpression");
  }
}

export function visitForEachExpression(walker: NullableWalker, node: CommonForEachStatementSyntax): () => void {
  const collection = visit(walker, node.expression);
  walker.state = whenNotNull(walker.state, collection);
  const type = stripNullable(collection.type ?? unknown("a collection has no type"));
  const element = walker.declaredValue(iterationTypeOf(walker.binder, node, type, node.awaitKeyword !== undefined));
  return () => {
    if (node.kind === "ForEachStatement") initialize(walker, node, node.type, element, node.type.kind === "RefType");
    else deconstruct(walker, node.variable, element);
  };
}

export function visitSwitchGoverningExpression(
  walker: NullableWalker,
  node: SwitchStatementSyntax,
): CaseTest<LocalState> {
  const labels = node.sections.flatMap((section) => section.labels);
  const input = visitTested(walker, node.expression, labels);
  return (label) =>
    label.kind === "CaseSwitchLabel"
      ? matchConstant(walker, { ...input, split: undefined }, label.value)
      : matchCase(walker, input, label.pattern, label.whenClause);
}
