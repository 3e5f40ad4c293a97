import {
  displayType,
  type Effects,
  type ExpressionSyntax,
  effectsOf,
  isBinaryExpression,
  isExpression,
  isSimpleName,
  isStatement,
  isType,
  type Node,
  type SemanticModel,
} from "../../src/api.ts";
import { isLookedUp, usageOf, withoutParentheses } from "./syntax.ts";

/** The nodes that only wrap an expression, which is their last child. */
const WRAPPER =
  /^(Argument|.*Element|AnonymousObjectMemberDeclarator|SwitchExpressionArm|VariableDeclarator|EqualsValueClause)$/;
const PLAIN_OPERATION = /^(UnaryPlus|UnaryMinus|BitwiseNot|LogicalNot|Conditional)Expression$/;
/** The types whose operators run no code of the user's. */
const SIMPLE_TYPE = /^(bool|char|string|float|double|s?byte|u?short|n?u?int|u?long)\??$/;

/** What evaluating any captured node can do. Unlike `effectsOf`, it does not count an overflow in plain arithmetic. */
export function effectsIn(model: SemanticModel, node: Node): Effects {
  if (isStatement(node)) return /^(Empty|LocalFunction)Statement$/.test(node.kind) ? "inert" : "effects";
  if (!isExpression(node)) {
    const inner = WRAPPER.test(node.kind) ? node.children().at(-1) : undefined;
    return inner ? effectsIn(model, inner) : "inert";
  }
  if (namesType(model, node) || !isLookedUp(node)) return "inert";
  const effects = effectsOf(model, node);
  return effects === "effects" && isPlainOperation(model, withoutParentheses(node)) ? "reads" : effects;
}

function namesType(model: SemanticModel, node: ExpressionSyntax): boolean {
  if (isType(node) && (usageOf(node) === "type" || !isSimpleName(node))) return true;
  return /^(type|namespace|type-parameter)$/.test(model.symbolOf(node)?.kind ?? "");
}

function isPlainOperation(model: SemanticModel, node: Node): boolean {
  const isOperation = isBinaryExpression(node)
    ? !/^[/%]$/.test(node.operatorToken.text)
    : PLAIN_OPERATION.test(node.kind);
  const isPlain = (operand: Node): boolean => {
    const type = isExpression(operand) ? model.typeOf(operand) : undefined;
    const isSimple =
      operand.kind === "NullLiteralExpression" || (type !== undefined && SIMPLE_TYPE.test(displayType(type)));
    return isSimple && effectsIn(model, operand) !== "effects";
  };
  return isOperation && node.children().every(isPlain);
}
