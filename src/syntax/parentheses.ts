import type { ExpressionSyntax, Node } from "./generated/nodes.ts";

/** The expression inside any number of parentheses: `x` for `((x))`. Any other node is given back. */
export function walkDownParentheses<N extends Node>(node: N): N | ExpressionSyntax {
  let inner: Node = node;
  while (inner.kind === "ParenthesizedExpression") inner = inner.expression;
  return inner as N | ExpressionSyntax;
}

/** A node with all the parentheses that are directly around it: `((x))` for `x`. */
export function walkUpParentheses<N extends Node>(node: N): N | ExpressionSyntax {
  let outer: N | ExpressionSyntax = node;
  while (outer.parent?.kind === "ParenthesizedExpression") outer = outer.parent;
  return outer;
}
