import { negated } from "../../../syntax/control-flow/conditional-state.ts";
import {
  type AssignmentExpressionSyntax,
  type BinaryExpressionSyntax,
  type ExpressionSyntax,
  isBinaryExpression,
  isType,
  type NodeKind,
  type PostfixUnaryExpressionSyntax,
  type PrefixUnaryExpressionSyntax,
} from "../../../syntax/index.ts";
import { constantOf, requireType } from "../../binding/bound.ts";
import { isSubtype } from "../../binding/conversions/standard-conversions.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { operatorOf } from "../../binding/expressions/operators.ts";
import { bindType } from "../../binding/lookup/type-syntax.ts";
import { meaningOf } from "../../binding/node-meaning.ts";
import { canHoldNull, MAYBE_NULL, NOT_NULL, partsClash, worstOf } from "../../symbols/annotations.ts";
import { substitute, typeMapOf } from "../../symbols/substitution.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { delegateSignatureOf, isObject, stripNullable, underlyingOf } from "../../symbols/well-known.ts";
import { assign } from "./assignments.ts";
import { incomingType, outgoingState } from "./contracts.ts";
import { converted, noteWarnings, passInto, seenAs } from "./conversions.ts";
import { record, visit, visitCondition } from "./expressions.ts";
import { type NullableWalker, slotsBehind, type Value, whenNotNull, whenNull } from "./nullable-walker.ts";
import type { Split } from "./state.ts";

const RELATIONAL_OPERATORS: ReadonlySet<NodeKind> = new Set([
  "LessThanExpression",
  "LessThanOrEqualExpression",
  "GreaterThanExpression",
  "GreaterThanOrEqualExpression",
]);

const INCREMENTS_AND_DECREMENTS: ReadonlySet<NodeKind> = new Set([
  "PreIncrementExpression",
  "PreDecrementExpression",
  "PostIncrementExpression",
  "PostDecrementExpression",
]);

/** An operand, with the node that says whether it is a constant. */
export interface Operand {
  readonly node: ExpressionSyntax;
  readonly value: Value;
}

/** A long chain such as `a + b + ...` nests to the left, and is walked in a loop to keep the stack shallow. */
export function visitBinary(walker: NullableWalker, node: BinaryExpressionSyntax): Value {
  const chain = [node];
  let first = node.left;
  for (; isBinaryExpression(first); first = first.left) chain.push(first);
  bind(walker.binder, node);
  return chain.reduceRight((left, link) => record(walker, link, applyBinary(walker, link, left)), visit(walker, first));
}

function applyBinary(walker: NullableWalker, node: BinaryExpressionSyntax, left: Value): Value {
  const type = requireType(bind(walker.binder, node));
  switch (node.kind) {
    case "LogicalAndExpression":
      return walker.branch(
        type,
        walker.andAlso(walker.splitOf(left), () => visitCondition(walker, node.right)),
      );
    case "LogicalOrExpression":
      return walker.branch(
        type,
        walker.orElse(walker.splitOf(left), () => visitCondition(walker, node.right)),
      );
    case "CoalesceExpression":
      return coalesce(walker, node, left);
    case "IsExpression": {
      const tested = meaningOf(walker.binder, node.right);
      const isNullTest = tested?.kind === "type" && isObject(tested.type);
      const whenFalse = isNullTest ? whenNull(walker.state, left) : walker.state;
      return walker.branch(type, { whenTrue: whenNotNull(walker.state, left), whenFalse });
    }
    case "AsExpression": {
      const target = isType(node.right) ? bindType(walker.binder, node.right) : type;
      const isCertain =
        left.type && isSubtype(walker.binder.compilation, stripNullable(left.type), stripNullable(target));
      return {
        type: target,
        state: isCertain && left.state === NOT_NULL ? NOT_NULL : MAYBE_NULL,
        implies: slotsBehind(left),
      };
    }
    default:
      return applyOperator(walker, node, left, visit(walker, node.right));
  }
}

function applyOperator(walker: NullableWalker, node: BinaryExpressionSyntax, left: Value, right: Value): Value {
  const result = resultOfOperator(walker, node, left, right);
  if (node.kind === "EqualsExpression" || node.kind === "NotEqualsExpression") {
    const split = splitByEquality(walker, { node: node.left, value: left }, { node: node.right, value: right });
    return walker.branch(result.type, node.kind === "EqualsExpression" ? split : negated(split));
  }
  const isLiftedComparison =
    RELATIONAL_OPERATORS.has(node.kind) && [left, right].some(({ type }) => underlyingOf(type));
  if (!isLiftedComparison) return result;
  return walker.branch(result.type, {
    whenTrue: [left, right].reduce(whenNotNull, walker.state),
    whenFalse: walker.state,
  });
}

/** What `==`, or a method that the compiler knows to compare, says about its operands. */
export function splitByEquality(walker: NullableWalker, left: Operand, right: Operand): Split {
  const { state } = walker;
  const sides = [
    [left, right],
    [right, left],
  ] as const;
  for (const [{ value }, { node }] of sides) {
    const bound = bind(walker.binder, node);
    const constant = bound.kind === "default" ? null : constantOf(bound);
    if (constant === null) return { whenTrue: whenNull(state, value), whenFalse: whenNotNull(state, value) };
    if (typeof constant === "boolean") return splitByBoolean(walker, value, constant);
  }
  const learner = sides.find(([{ value }, other]) => value.state !== NOT_NULL && other.value.state === NOT_NULL);
  return { whenTrue: learner ? whenNotNull(state, learner[0].value) : state, whenFalse: state };
}

/** The states in which a `bool` or a `bool?` is, and is not, a constant. */
export function splitByBoolean(walker: NullableWalker, value: Value, constant: boolean): Split {
  const { split, access } = value;
  if (split) return constant ? split : negated(split);
  const matched = access?.after === walker.state ? access[constant ? "whenTrue" : "whenFalse"] : walker.state;
  return { whenTrue: whenNotNull(matched, { ...value, access: undefined }), whenFalse: walker.state };
}

function coalesce(walker: NullableWalker, node: BinaryExpressionSyntax, left: Value): Value {
  const bound = requireType(bind(walker.binder, node));
  const present = whenNotNull(walker.state, left);
  const ifPresent = left.access?.after === walker.state ? left.access : { whenTrue: present, whenFalse: present };
  const own = left.type && stripNullable(left.type);
  walker.state = whenNull(walker.state, left);
  const right = visit(walker, node.right, own);
  // The left side's type is taken unless only the right side's can hold both.
  const isOwn = own && isIdentical(own, bound);
  const isAlike = right.type && isIdentical(right.type, bound);
  const isWider =
    own && right.type && isAlike && partsClash(right.type, own, "out") && !partsClash(own, right.type, "out");
  const type = (isOwn && !isWider ? own : isAlike && right.type) || bound;
  noteWarnings(walker, node.right, [
    right.type !== undefined && isAlike === true && partsClash(right.type, type, "out"),
  ]);
  const { split } = walker.branch(type, walker.joinConditional(ifPresent, walker.splitOf(right)));
  return { type, state: converted(walker, right, type).state, split };
}

export function resultOfOperator(
  walker: NullableWalker,
  node: BinaryExpressionSyntax | AssignmentExpressionSyntax,
  left: Value,
  right: Value,
): Value {
  const signature = operatorOf(walker.binder, node);
  if ("kind" in signature) return walker.uncertainValue(requireType(bind(walker.binder, node)));
  const { result, member, isLifted } = signature;
  if (isLifted) return { type: result, state: canHoldNull(result) ? worstOf([left.state, right.state]) : NOT_NULL };
  if (member) {
    const containing = seenAs(walker, left.type, seenAs(walker, right.type, member.containingType));
    const map = typeMapOf(containing);
    const [first, second] = member.symbol.parameters.map((one) => incomingType(one, substitute(one.type, map)));
    if (first) passInto(walker, node.left, left, first);
    if (second) passInto(walker, node.right, right, second);
    const type = substitute(member.symbol.type, map);
    return { type, state: outgoingState(member.symbol, type) };
  }
  if (!delegateSignatureOf(result)) return { type: result, state: NOT_NULL };
  const isFilled = node.operatorToken.text.startsWith("+") && (left.state === NOT_NULL || right.state === NOT_NULL);
  return { type: left.type ?? right.type, state: isFilled ? NOT_NULL : MAYBE_NULL };
}

export function visitUnary(
  walker: NullableWalker,
  node: PrefixUnaryExpressionSyntax | PostfixUnaryExpressionSyntax,
): Value {
  const operand = visit(walker, node.operand);
  const bound = bind(walker.binder, node);
  if (node.kind === "SuppressNullableWarningExpression") return { ...operand, state: NOT_NULL };
  const type = requireType(bound);
  if (node.kind === "LogicalNotExpression" && operand.split) return walker.branch(type, negated(operand.split));
  if (underlyingOf(type)) return { type, state: operand.state };
  if (!canHoldNull(type)) return { type, state: NOT_NULL };
  const result = walker.uncertainValue(type);
  return INCREMENTS_AND_DECREMENTS.has(node.kind) ? assign(walker, node, operand, result) : result;
}
