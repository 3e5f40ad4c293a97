import { isAnonymousFunctionExpression, type Node, type QueryBodySyntax } from "../../syntax/index.ts";
import { stepsOfQuery } from "../binding/expressions/queries.ts";
import { hasModifier } from "../symbols/source/modifiers.ts";
import type { Type } from "../symbols/types.ts";
import type { SemanticModel } from "./semantic-model.ts";

/** Whether a node is, or may be, in a lambda or a query clause that becomes an expression tree (§8.6). */
export function mayBeInExpressionTree(model: SemanticModel, node: Node): boolean {
  for (let inner = node, outer = node.parent; outer; inner = outer, outer = outer.parent) {
    if (isAnonymousFunctionExpression(outer)) {
      if (!outer.expressionBody || hasModifier(outer, "async")) return false;
      const target = model.targetTypeOf(outer);
      if (target && mayBeTree(target)) return true;
    } else if (outer.kind === "QueryBody" && inner !== outer.continuation && !isJoinedSource(inner, node)) {
      if (mayQuoteClauses(model, outer)) return true;
    }
  }
  return false;
}

function mayBeTree(type: Type): boolean {
  return type.kind === "unknown" || (type.kind === "named" && type.definition.namespace === "System.Linq.Expressions");
}

/** The sequence that a `join` names is evaluated outside any lambda. */
function isJoinedSource(clause: Node, { start }: Node): boolean {
  return clause.kind === "JoinClause" && start < clause.inExpression.end;
}

function mayQuoteClauses({ binder }: SemanticModel, body: QueryBodySyntax): boolean {
  return stepsOfQuery(binder, body).some((step) => {
    const method = step.kind === "value" ? step.symbol : undefined;
    return method?.kind !== "method" || method.parameters.some(({ type }) => mayBeTree(type));
  });
}
