// Conditions of the type `bool`.
import {
  code,
  type ExpressionSyntax,
  isBinaryExpression,
  keywordOf,
  type SemanticModel,
  type Template,
  walkDownParentheses,
} from "../../src/api.ts";

const OPPOSITES: Readonly<Record<string, string>> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
};

export function isBool(model: SemanticModel, node: ExpressionSyntax): boolean {
  return keywordOf(model.typeOf(node)) === "bool";
}

export function literalOf(node: ExpressionSyntax): boolean | undefined {
  const { kind } = walkDownParentheses(node);
  return kind === "TrueLiteralExpression" ? true : kind === "FalseLiteralExpression" ? false : undefined;
}

/** The condition, or its opposite. Only integers turn `<` into `>=`: with NaN or null, both are false. */
export function conditionFor(model: SemanticModel, condition: ExpressionSyntax, wanted: boolean): Template {
  const node = walkDownParentheses(condition);
  if (wanted) return code`${node}`;
  if (node.kind === "LogicalNotExpression" && isBool(model, node.operand))
    return conditionFor(model, node.operand, true);
  const opposite = isBinaryExpression(node) && OPPOSITES[node.operatorToken.text];
  if (!opposite || model.userDefinedOperatorOf(node)) return code`!${node}`;
  const isInteger = (part: ExpressionSyntax): boolean =>
    /^(char|s?byte|u?short|n?u?int|u?long)$/.test(keywordOf(model.typeOf(part)) ?? "");
  const turns = /^[=!]=$/.test(opposite) || (isInteger(node.left) && isInteger(node.right));
  return turns ? code`${node.left} ${opposite} ${node.right}` : code`!${node}`;
}
