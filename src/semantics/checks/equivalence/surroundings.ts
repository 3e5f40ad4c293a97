import {
  type ExpressionSyntax,
  type InitializerExpressionSyntax,
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isBinaryExpression,
  isExpression,
  isInitializerExpression,
  isKind,
  isStatement,
  type Node,
} from "../../../syntax/index.ts";
import { typeOfBound } from "../../binding/bound.ts";
import { naturalDelegateOf } from "../../binding/conversions/function-conversions.ts";
import { functionAround, targetTypeOf } from "../../binding/conversions/target-types.ts";
import { isCallNode, resolveCall, resolveCollectionElement } from "../../binding/expressions/calls.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { localSymbol } from "../../binding/expressions/locals.ts";
import { operatorOf } from "../../binding/expressions/operators.ts";
import { declaresField } from "../../binding/lookup/local-scopes.ts";
import { type Type, unknown } from "../../symbols/types.ts";
import { lambdaSignatureOf } from "../../symbols/well-known.ts";
import { changes, type Diagnostic } from "../verdict.ts";
import type { Equivalence } from "./equivalence.ts";
import { compareCalls, compareTypes, firstDiagnostic } from "./facts.ts";
import type { Site, Speculation } from "./speculation.ts";

/** Decides a "contextual" or "returned" result of a node's parts by binding the node itself, as the call in `M(new())`. */
export function settle(speculation: Speculation, was: Node, now: Node, parts: Equivalence): Equivalence {
  if (isAnonymousFunctionExpression(was) && isExpression(now) && (parts === "returned" || parts === "contextual"))
    return compareInferredDelegates(speculation, was, now) ?? "contextual";
  if (parts !== "contextual") return parts;
  const { before, after } = speculation;
  if (isCallNode(was) && isCallNode(now))
    return compareCalls(speculation, resolveCall(before.binder, was), resolveCall(after.binder, now)) ?? "same";
  if (was.kind === "VariableDeclarator" && now.kind === was.kind) {
    if (declaresField(was)) return "same";
    const [ours, theirs] = [localSymbol(before.binder, was), localSymbol(after.binder, now)];
    return compareTypes("the variable", ours.type, theirs.type) ?? "same";
  }
  if (was.kind === "ReturnStatement") {
    const owner = functionAround(was);
    return owner && isAnonymousFunctionExpression(owner) ? "returned" : "same";
  }
  if (isStatement(was) || was.kind === "ArrowExpressionClause" || was.kind === "VariableDeclaration") return "same";
  return isExpression(was) && isExpression(now) ? settleExpression(speculation, was, now) : parts;
}

function settleExpression(speculation: Speculation, was: ExpressionSyntax, now: ExpressionSyntax): Equivalence {
  switch (was.kind) {
    case "CollectionInitializerExpression":
      return (now.kind === was.kind ? compareAdditions(speculation, was, now) : undefined) ?? "same";
    case "ArrayCreationExpression":
    case "CastExpression":
    case "ThrowExpression":
      return "same";
    case "CollectionExpression":
    case "DeclarationExpression":
    case "TupleExpression":
    case "RefType":
    case "ScopedType":
      return "contextual";
    case "ConditionalExpression":
    case "SwitchExpression":
      return compareBranches(speculation, was, now);
    case "SimpleAssignmentExpression":
      if (was.left.kind === "TupleExpression" || was.left.text === "_") break;
      return "same";
    default:
      if (isInitializerExpression(was)) return "contextual";
  }
  return compareOperators(speculation, was, now) ?? compareNaturalTypes(speculation, was, now);
}

/** Behind `Delegate` or `object`, a lambda is a `Func` or an `Action` according to what its body returns. */
function compareInferredDelegates(
  { before, after }: Speculation,
  was: ExpressionSyntax,
  now: ExpressionSyntax,
): Diagnostic | undefined {
  const target = targetTypeOf(before.binder, was);
  if (!target || target.kind === "unknown" || lambdaSignatureOf(target)) return undefined;
  const delegateOf = ({ binder }: Site, node: ExpressionSyntax): Type => {
    const bound = bind(binder, node);
    const isFunction = bound.kind === "lambda" || bound.kind === "method-group";
    return (isFunction && naturalDelegateOf(binder, bound)) || unknown("the lambda's own delegate type is not known");
  };
  return compareTypes("the lambda", delegateOf(before, was), delegateOf(after, now));
}

function compareAdditions(
  speculation: Speculation,
  was: InitializerExpressionSyntax,
  now: InitializerExpressionSyntax,
): Diagnostic | undefined {
  const { before, after } = speculation;
  return firstDiagnostic(was.expressions, (element, index) => {
    const other = now.expressions[index];
    if (!other || other.text === element.text) return undefined;
    const ours = resolveCollectionElement(before.binder, element);
    return compareCalls(speculation, ours, resolveCollectionElement(after.binder, other));
  });
}

/** Branches without a common type take that of their place, which must then be the type that they had. */
function compareBranches(speculation: Speculation, was: ExpressionSyntax, now: ExpressionSyntax): Equivalence {
  if (compareNaturalTypes(speculation, was, now) === "same") return "same";
  const typeOf = ({ binder }: Site, node: ExpressionSyntax): Type | undefined =>
    typeOfBound(bind(binder, node)) ?? targetTypeOf(binder, node);
  const { before, after } = speculation;
  return compareTypes("the expression", typeOf(before, was), typeOf(after, now)) ?? "contextual";
}

function compareOperators({ before, after }: Speculation, was: Node, now: Node): Diagnostic | undefined {
  if (!usesOperator(was) || !usesOperator(now)) return undefined;
  const [ours, theirs] = [operatorOf(before.binder, was), operatorOf(after.binder, now)];
  const isOther = !("kind" in ours) && !("kind" in theirs) && ours.member?.symbol !== theirs.member?.symbol;
  return isOther ? changes("another operator would be used") : undefined;
}

function usesOperator(node: Node): node is Parameters<typeof operatorOf>[1] {
  return (
    (isBinaryExpression(node) || isAssignmentExpression(node)) &&
    !isKind(
      node,
      "IsExpression",
      "AsExpression",
      "CoalesceExpression",
      "SimpleAssignmentExpression",
      "CoalesceAssignmentExpression",
    )
  );
}

export function compareNaturalTypes(
  { before, after }: Speculation,
  was: ExpressionSyntax,
  now: ExpressionSyntax,
): Equivalence {
  const [ours, theirs] = [typeOfBound(bind(before.binder, was)), typeOfBound(bind(after.binder, now))];
  if (!ours && !theirs) return changes("the expression has no type of its own");
  return compareTypes("the expression", ours, theirs) ?? "same";
}
