import {
  type ExpressionSyntax,
  type IdentifierNameSyntax,
  isAssignmentExpression,
  isBinaryExpression,
  isIncrementOrDecrement,
  isKind,
  isPrefixUnaryExpression,
} from "../../../syntax/index.ts";
import type { CodeSymbol, Constant } from "../../symbols/symbols.ts";
import type { Binder } from "../binder.ts";
import { constantOf } from "../bound.ts";
import { lookUpSimpleName } from "../lookup/simple-names.ts";
import { nameUse } from "../lookup/type-syntax.ts";
import { symbolsWithoutQualifier } from "../lookup/unqualified.ts";
import { bind } from "./expressions.ts";

/** The same as `constantOf(bind(...))`. One operand that is no constant (§12.23) settles it, and then nothing is bound. */
export function constantValueOf(binder: Binder, node: ExpressionSyntax): Constant | undefined {
  const hasVariable = operandsOf(node).some((operand) => startsAtVariable(binder, operand));
  return hasVariable ? undefined : constantOf(bind(binder, node));
}

/** What is left when the operators that constants can pass through are taken away, or just one whose form is no constant's. */
function operandsOf(root: ExpressionSyntax): ExpressionSyntax[] {
  const operands: ExpressionSyntax[] = [];
  const pending = [root];
  for (const node of pending) {
    if (hasVariableForm(node)) return [node];
    if (isBinaryExpression(node)) pending.push(node.left, node.right);
    else if (isPrefixUnaryExpression(node)) pending.push(node.operand);
    else if (isKind(node, "ParenthesizedExpression", "CastExpression")) pending.push(node.expression);
    else operands.push(node);
  }
  return operands;
}

function hasVariableForm(node: ExpressionSyntax): boolean {
  if (node.kind === "InvocationExpression") return node.expression.text !== "nameof";
  return (
    isKind(node, "ElementAccessExpression", "ConditionalAccessExpression", "AwaitExpression", "ThisExpression") ||
    isKind(node, "IsExpression", "AsExpression", "IsPatternExpression") ||
    isAssignmentExpression(node) ||
    isIncrementOrDecrement(node)
  );
}

/** Whether an operand is a variable or a property, or a member of one. */
function startsAtVariable(binder: Binder, operand: ExpressionSyntax): boolean {
  let first = operand;
  while (first.kind === "SimpleMemberAccessExpression") first = first.expression;
  if (first.kind !== "IdentifierName") return hasVariableForm(first);
  const found = symbolsWithoutQualifier(binder, first);
  const [symbol] = "kind" in found ? [] : found;
  return symbol !== undefined && isVariable(symbol) && (first === operand || !namesType(binder, first, symbol));
}

function isVariable(symbol: CodeSymbol): boolean {
  if (symbol.kind === "local") return symbol.localKind !== "constant";
  return symbol.kind === "field"
    ? symbol.constant === undefined
    : symbol.kind === "parameter" || symbol.kind === "property";
}

/** In `Color Color`, the name may stand for the type (§12.8.7.2). A local's type can take much binding, so it is not asked. */
function namesType(binder: Binder, name: IdentifierNameSyntax, symbol: CodeSymbol): boolean {
  if (symbol.kind === "local") return lookUpSimpleName(binder, nameUse(binder, name, "type")) !== undefined;
  const bound = bind(binder, name);
  return bound.kind === "value" && bound.isAlsoType === true;
}
