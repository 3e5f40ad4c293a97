import {
  displayType,
  type Effects,
  type ExpressionSyntax,
  effectsOf,
  isBinaryExpression,
  isExpression,
  isKind,
  isSimpleName,
  isStatement,
  isType,
  type Node,
  type NodeKind,
  type SemanticModel,
  walkDownParentheses,
} from "../../src/api.ts";
import { isLookedUp, usageOf } from "./syntax.ts";

/** The nodes that only wrap an expression, which is their last child. */
const WRAPPERS: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "TupleElement",
  "Argument",
  "AnonymousObjectMemberDeclarator",
  "ExpressionElement",
  "SpreadElement",
  "WithElement",
  "SwitchExpressionArm",
  "VariableDeclarator",
  "EqualsValueClause",
]);
const PLAIN_OPERATIONS: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "UnaryPlusExpression",
  "UnaryMinusExpression",
  "BitwiseNotExpression",
  "LogicalNotExpression",
  "ConditionalExpression",
]);
/** The types whose operators run no code of the user's. */
const SIMPLE_TYPE = /^(bool|char|string|float|double|s?byte|u?short|n?u?int|u?long)\??$/;

/** What evaluating any captured node can do. Unlike `effectsOf`, it does not count an overflow in plain arithmetic. */
export function effectsIn(model: SemanticModel, node: Node): Effects {
  if (isStatement(node)) return isKind(node, "LocalFunctionStatement", "EmptyStatement") ? "inert" : "effects";
  if (!isExpression(node)) {
    const inner = WRAPPERS.has(node.kind) ? node.children().at(-1) : undefined;
    return inner ? effectsIn(model, inner) : "inert";
  }
  if (namesType(model, node) || !isLookedUp(node)) return "inert";
  const effects = effectsOf(model, node);
  return effects === "effects" && isPlainOperation(model, walkDownParentheses(node)) ? "reads" : effects;
}

function namesType(model: SemanticModel, node: ExpressionSyntax): boolean {
  if (isType(node) && (usageOf(node) === "type" || !isSimpleName(node))) return true;
  const kind = model.symbolOf(node)?.kind;
  return kind === "type" || kind === "namespace" || kind === "type-parameter";
}

function isPlainOperation(model: SemanticModel, node: Node): boolean {
  const isOperation = isBinaryExpression(node)
    ? !/^[/%]$/.test(node.operatorToken.text)
    : PLAIN_OPERATIONS.has(node.kind);
  const isPlain = (operand: Node): boolean => {
    const type = isExpression(operand) ? model.typeOf(operand) : undefined;
    const isSimple =
      operand.kind === "NullLiteralExpression" || (type !== undefined && SIMPLE_TYPE.test(displayType(type)));
    return isSimple && effectsIn(model, operand) !== "effects";
  };
  return isOperation && node.children().every(isPlain);
}
