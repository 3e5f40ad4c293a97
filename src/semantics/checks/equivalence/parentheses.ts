import {
  type ExpressionSyntax,
  isAssignmentExpression,
  isBinaryPattern,
  isIncrementOrDecrement,
  isKind,
  isLambdaExpression,
  isMemberAccessExpression,
  isPattern,
  type Node,
  walkUpParentheses,
} from "../../../syntax/index.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { isInNameOf } from "../../binding/lookup/simple-names.ts";
import { quote } from "../../display/quote.ts";
import { type Diagnostic, notProven } from "../verdict.ts";
import { type Comparer, checkVersion } from "./equivalence.ts";
import { isNameLike } from "./names.ts";

/** Without parentheses and pattern wrappers: `x is A` may parse as a constant or as a type, and mean the same. */
export function unwrapped(node: Node): Node {
  if (node.kind === "ParenthesizedExpression" || node.kind === "ConstantPattern") return unwrapped(node.expression);
  if (node.kind === "ParenthesizedPattern") return unwrapped(node.pattern);
  return node.kind === "TypePattern" ? node.type : node;
}

function isEnclosed({ parent }: Node): boolean {
  return isKind(parent, "ParenthesizedExpression", "ParenthesizedPattern");
}

/** Where parentheses come or go around `was` and the trees stay the same, this finds those that do more than group. */
export function checkParentheses(comparer: Comparer, was: Node, now: Node): Diagnostic | undefined {
  const isAdded = isEnclosed(now);
  const tooOld =
    isAdded && isPattern(now) && !isBinaryPattern(now) ? checkVersion(comparer, "`(pattern)`", 9) : undefined;
  if (tooOld || isEnclosed(was) === isAdded || isPattern(was)) return tooOld;
  const matter = needsBareForm(was, isAdded) || (isNameLike(was) && decideWhatNameIs(comparer, was, isAdded));
  return matter ? notProven(`parentheses around ${quote(was)} do more than group`) : undefined;
}

function needsBareForm(node: Node, isAdded: boolean): boolean {
  const { parent } = walkUpParentheses(node);
  switch (node.kind) {
    case "ThrowExpression":
    case "RefExpression":
    case "BaseExpression":
    case "DeclarationExpression":
    case "StackAllocArrayCreationExpression":
    case "ImplicitStackAllocArrayCreationExpression":
    case "AddressOfExpression":
    case "PredefinedType":
      return true;
    case "TupleExpression":
      return isKind(parent, "SimpleAssignmentExpression", "ForEachVariableStatement", "Argument") && isAdded;
    // The least `int` and `long` are literals only right after their sign (§6.4.5.3).
    case "NumericLiteralExpression":
      return parent?.kind === "UnaryMinusExpression" && node.text.length >= 10;
  }
  // In parentheses a call is no statement, nor the body of a function that returns nothing.
  if (!isStatementExpression(node)) return false;
  if (isLambdaExpression(parent)) return true;
  if (parent?.kind === "ForStatement") return isAdded && parent.condition !== node;
  if (parent?.kind === "ArrowExpressionClause") return isAdded && !isKind(parent.parent, "PropertyDeclaration");
  return isAdded && parent?.kind === "ExpressionStatement";
}

function isStatementExpression(node: Node): boolean {
  return (
    isAssignmentExpression(node) ||
    isIncrementOrDecrement(node) ||
    isKind(node, "InvocationExpression", "AwaitExpression", "ConditionalAccessExpression", "ObjectCreationExpression")
  );
}

/** In parentheses a name is a value: no type, namespace, method to call, discard or operand of `nameof`. */
function decideWhatNameIs({ speculation }: Comparer, name: ExpressionSyntax, isAdded: boolean): boolean {
  const whole = walkUpParentheses(name);
  const { parent } = whole;
  if (name.text === "_" || (isAdded && isInNameOf(name))) return true;
  if (parent?.kind === "InvocationExpression") return true;
  if (!isMemberAccessExpression(parent) || parent.expression !== whole) return false;
  const bound = bind(speculation.before.binder, name);
  return bound.kind !== "value" || bound.isAlsoType === true;
}
