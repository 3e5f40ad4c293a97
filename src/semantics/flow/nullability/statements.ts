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
import { type Flow, whenNotNull } from "./flow.ts";
import { naturalTypeOf } from "./functions.ts";
import { matchCase, matchConstant, visitTested } from "./patterns.ts";
import type { State } from "./state.ts";

export function visitVariableDeclaration(flow: Flow, { variables }: VariableDeclarationSyntax): void {
  for (const variable of variables) {
    const node = variable.initializer?.value;
    const written = declaredType(flow, variable);
    if (written) declare(flow, variable, written);
    if (!node) continue;
    const natural = written ? undefined : naturalTypeOf(flow, node);
    const value = visit(flow, node, written ?? natural);
    initialize(flow, variable, node, natural ? { ...value, type: natural } : value, node.kind === "RefExpression");
  }
}

export function visitForEachExpression(flow: Flow, node: CommonForEachStatementSyntax): () => void {
  const collection = visit(flow, node.expression);
  flow.state = whenNotNull(flow.state, collection);
  const type = stripNullable(collection.type ?? unknown("a collection has no type"));
  const element = flow.declaredValue(iterationTypeOf(flow.binder, node, type, node.awaitKeyword !== undefined));
  return () => {
    if (node.kind === "ForEachStatement") initialize(flow, node, node.type, element, node.type.kind === "RefType");
    else deconstruct(flow, node.variable, element);
  };
}

export function visitSwitchGoverningExpression(flow: Flow, node: SwitchStatementSyntax): CaseTest<State> {
  const labels = node.sections.flatMap((section) => section.labels);
  const input = visitTested(flow, node.expression, labels);
  return (label) =>
    label.kind === "CaseSwitchLabel"
      ? matchConstant(flow, { ...input, split: undefined }, label.value)
      : matchCase(flow, input, label.pattern, label.whenClause);
}
