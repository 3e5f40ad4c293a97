import {
  type ConditionalAccessExpressionSyntax,
  type ConditionalExpressionSyntax,
  type ElementAccessExpressionSyntax,
  type ElementBindingExpressionSyntax,
  type ExpressionSyntax,
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isBinaryExpression,
  isPostfixUnaryExpression,
  isPrefixUnaryExpression,
  type SwitchExpressionSyntax,
} from "../../../syntax/index.ts";
import { value as boundValue, constantOf, requireType, typeOfBound } from "../../binding/bound.ts";
import { isSubtype } from "../../binding/conversions/standard-conversions.ts";
import { targetTypeOf } from "../../binding/conversions/target-types.ts";
import { awaitedType } from "../../binding/expressions/awaiting.ts";
import { resolveCall } from "../../binding/expressions/calls.ts";
import { elementOf, sliceOf } from "../../binding/expressions/element-access.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { isInvoked } from "../../binding/expressions/member-access.ts";
import { annotatedLike, annotationOf, canHoldNull, MAYBE_NULL, NOT_NULL, worstOf } from "../../symbols/annotations.ts";
import { isPlainValueType } from "../../symbols/hierarchy.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { partsOf, type Type } from "../../symbols/types.ts";
import { isNamed, isVoid, stripNullable, underlyingOf } from "../../symbols/well-known.ts";
import { visitAssignment } from "./assignments.ts";
import { visitCall, visitInvocation } from "./calls.ts";
import { commonType, converted, noteWarnings, passInto, typesClash } from "./conversions.ts";
import {
  defaultValue,
  visitAnonymousObject,
  visitCollection,
  visitElements,
  visitImplicitArray,
  visitObjectCreation,
  visitTuple,
  visitWith,
} from "./creations.ts";
import { convertGroup, visitLambda, visitQuery } from "./functions.ts";
import { visitMemberAccess, visitName } from "./members.ts";
import { type NullableWalker, slotsBehind, type Value, whenNotNull, whenNull } from "./nullable-walker.ts";
import { visitBinary, visitUnary } from "./operators.ts";
import { match, matchCase, visitTested } from "./patterns.ts";
import { LocalState, type Split } from "./state.ts";

/** Walks an expression. `target` is the annotated type that its place asks for, where the caller knows it. */
export function visit(walker: NullableWalker, node: ExpressionSyntax, target?: Type): Value {
  const bound = bind(walker.binder, node);
  const isTargetTyped = !typeOfBound(bound) && !isInvoked(node) && bound.kind !== "null";
  const wanted = target ?? (isTargetTyped ? targetTypeOf(walker.binder, node) : undefined);
  const value = evaluate(walker, node, wanted);
  const isConverted = bound.kind === "method-group" && !isInvoked(node);
  return record(walker, node, isConverted ? convertGroup(walker, node, bound, wanted) : value);
}

/** Stores an expression's value. Its type is the one that the binder found, with the annotations that the walk found. */
export function record(walker: NullableWalker, node: ExpressionSyntax, value: Value): Value {
  const own = typeOfBound(bind(walker.binder, node));
  let result = value;
  if (own && own !== value.type && node.kind !== "ArrayInitializerExpression") {
    const isAlike = value.type && isIdentical(own, value.type);
    result = { ...value, type: value.type && isAlike ? annotatedLike(own, value.type) : walker.uncertainType(own) };
  }
  walker.values.set(node, result);
  return result;
}

export function visitCondition(walker: NullableWalker, node: ExpressionSyntax): Split {
  const value = visit(walker, node);
  const constant = constantOf(bind(walker.binder, node));
  return typeof constant === "boolean" ? walker.constantCondition(constant) : walker.splitOf(value);
}

function evaluate(walker: NullableWalker, node: ExpressionSyntax, target: Type | undefined): Value {
  const type = typeOfBound(bind(walker.binder, node));
  switch (node.kind) {
    case "IdentifierName":
    case "GenericName":
      return visitName(walker, node);
    case "SimpleMemberAccessExpression":
    case "PointerMemberAccessExpression":
    case "MemberBindingExpression":
      return visitMemberAccess(walker, node);
    case "InvocationExpression":
      return visitInvocation(walker, node);
    case "ElementAccessExpression":
    case "ElementBindingExpression":
      return visitElementAccess(walker, node);
    case "ConditionalAccessExpression":
      return visitConditionalAccess(walker, node);
    case "ParenthesizedExpression":
    case "CheckedExpression":
    case "UncheckedExpression":
    case "RefExpression":
      return visit(walker, node.expression, target);
    case "ThisExpression":
    case "BaseExpression":
      return { type, state: NOT_NULL, slot: walker.self };
    case "TrueLiteralExpression":
      return walker.branch(type, walker.constantCondition(true));
    case "FalseLiteralExpression":
      return walker.branch(type, walker.constantCondition(false));
    case "NullLiteralExpression":
      return { type, state: MAYBE_NULL };
    case "DefaultLiteralExpression":
    case "DefaultExpression":
      return defaultValue(walker, node, type ?? target);
    case "FieldExpression":
      return walker.tracked({ ...walker.uncertainValue(type), type, declared: type }, walker.slotOf("field"));
    case "CastExpression":
      return cast(walker, node.expression, requireType(bind(walker.binder, node)));
    case "ConditionalExpression":
    case "SwitchExpression":
      return visitBranches(walker, node, type ? undefined : target);
    case "IsPatternExpression":
      return walker.branch(type, match(walker, visitTested(walker, node.expression, [node.pattern]), node.pattern));
    case "AwaitExpression": {
      const operand = visit(walker, node.expression);
      walker.state = whenNotNull(walker.state, operand);
      return operand.type ? walker.declaredValue(awaitedType(walker.binder, node, boundValue(operand.type))) : operand;
    }
    case "ThrowExpression":
      visit(walker, node.expression);
      walker.setUnreachable();
      return { type, state: NOT_NULL };
    case "QueryExpression":
      return visitQuery(walker, node);
    default:
      return evaluateCreation(walker, node, type, target) ?? evaluateByClass(walker, node, type, target);
  }
}

function evaluateCreation(
  walker: NullableWalker,
  node: ExpressionSyntax,
  type: Type | undefined,
  target: Type | undefined,
): Value | undefined {
  switch (node.kind) {
    case "ObjectCreationExpression":
    case "ImplicitObjectCreationExpression":
      return visitObjectCreation(walker, node, target);
    case "ArrayCreationExpression":
    case "StackAllocArrayCreationExpression": {
      const sizes = node.type.kind === "ArrayType" ? (node.type.rankSpecifiers[0]?.sizes ?? []) : [];
      for (const size of sizes) if (size.kind !== "OmittedArraySizeExpression") visit(walker, size);
      visitElements(walker, node.initializer, type && partsOf(type)[0]);
      return { type, state: NOT_NULL };
    }
    case "ArrayInitializerExpression":
      visitElements(walker, node, target && partsOf(target)[0]);
      return { type: target, state: NOT_NULL };
    case "ImplicitArrayCreationExpression":
    case "ImplicitStackAllocArrayCreationExpression":
      return visitImplicitArray(walker, node, node.initializer);
    case "AnonymousObjectCreationExpression":
      return visitAnonymousObject(walker, node);
    case "CollectionExpression":
      return visitCollection(walker, node, target);
    case "TupleExpression":
      return visitTuple(walker, node, target);
    case "WithExpression":
      return visitWith(walker, node.expression, node.initializer);
    default:
      return undefined;
  }
}

function evaluateByClass(
  walker: NullableWalker,
  node: ExpressionSyntax,
  type: Type | undefined,
  target: Type | undefined,
): Value {
  if (isBinaryExpression(node)) return visitBinary(walker, node);
  if (isAssignmentExpression(node)) return visitAssignment(walker, node);
  if (isPrefixUnaryExpression(node) || isPostfixUnaryExpression(node)) return visitUnary(walker, node);
  if (isAnonymousFunctionExpression(node)) return visitLambda(walker, node, target);
  if (node.kind === "InterpolatedStringExpression")
    for (const part of node.contents) if (part.kind === "Interpolation") visit(walker, part.expression);
  if (node.kind === "RangeExpression")
    for (const end of [node.leftOperand, node.rightOperand]) if (end) visit(walker, end);
  return { type, state: NOT_NULL };
}

function cast(walker: NullableWalker, operand: ExpressionSyntax, type: Type): Value {
  const given = visit(walker, operand, type);
  const { state, slot, implies, split } = converted(walker, given, type);
  noteWarnings(walker, operand, [given.type !== undefined && typesClash(walker, given.type, type, "out")]);
  const isUnwrapped = given.type && isSubtype(walker.binder.compilation, type, stripNullable(given.type));
  if (isPlainValueType(type) && (isUnwrapped || underlyingOf(given.type)))
    walker.state = whenNotNull(walker.state, given);
  return { type, state: annotationOf(type) === "nullable" ? MAYBE_NULL : state, slot, implies, split };
}

function visitElementAccess(
  walker: NullableWalker,
  node: ElementAccessExpressionSyntax | ElementBindingExpressionSyntax,
): Value {
  const receiver = node.kind === "ElementAccessExpression" ? visit(walker, node.expression) : walker.accessed;
  const call = resolveCall(walker.binder, node);
  const type = receiver?.type;
  const isBuiltIn = !call || (call.kind === "unknown" && call.candidates?.length === 0);
  if (!receiver || !type || !isBuiltIn) return visitCall(walker, node, receiver);
  walker.state = whenNotNull(walker.state, receiver);
  const [index] = node.argumentList.arguments.map(({ expression }) => visit(walker, expression));
  if (type.kind === "pointer") return walker.declaredValue(type.element);
  if (!isNamed(index?.type, "System.Range"))
    return walker.declaredValue(requireType(elementOf(walker.binder, node, type)));
  const slice = walker.declaredValue(requireType(sliceOf(walker.binder, node, type)));
  return type.kind === "array" ? { type, state: NOT_NULL } : slice;
}

function visitConditionalAccess(walker: NullableWalker, node: ConditionalAccessExpressionSyntax): Value {
  const receiver = visit(walker, node.expression);
  const skipped = whenNull(walker.state, receiver);
  const outer = walker.accessed;
  walker.state = whenNotNull(walker.state, receiver);
  walker.accessed = { type: receiver.type && stripNullable(receiver.type), state: NOT_NULL, slot: receiver.slot };
  const inner = visit(walker, node.whenNotNull);
  walker.accessed = outer;
  const { whenTrue, whenFalse } = inner.access ?? walker.splitOf(inner);
  walker.state = walker.state.join(skipped);
  const implies = [receiver, inner].flatMap(slotsBehind);
  const isLifted = inner.type && !canHoldNull(inner.type) && !isVoid(inner.type);
  const type = inner.type && isLifted ? walker.binder.compilation.nullable(inner.type) : inner.type;
  return { type, state: MAYBE_NULL, implies, access: { whenTrue, whenFalse, after: walker.state } };
}

/** One way through `?:` or `switch`. */
interface Branch {
  readonly node: ExpressionSyntax;
  readonly value: Value;
  readonly end: Split;
}

/** `target` is given for a target-typed expression, whose branches have no common type. */
function visitBranches(
  walker: NullableWalker,
  node: ConditionalExpressionSyntax | SwitchExpressionSyntax,
  target: Type | undefined,
): Value {
  const take = (start: LocalState, branch: ExpressionSyntax): Branch => {
    walker.state = start;
    const value = visit(walker, branch, target);
    return { node: branch, value, end: walker.splitOf(value) };
  };
  const branches = node.kind === "SwitchExpression" ? takeArms(walker, node, take) : takeSides(walker, node, take);
  const type =
    target ??
    commonType(
      walker,
      branches.map((branch) => branch.node),
    );
  const nowhere = { whenTrue: LocalState.UNREACHABLE, whenFalse: LocalState.UNREACHABLE };
  const { split } = walker.branch(
    type,
    branches.reduce((joined, { end }) => walker.joinConditional(joined, end), nowhere),
  );
  const live = branches.filter(({ end }) => end.whenTrue.isReachable || end.whenFalse.isReachable);
  const states = live.map(({ node, value }) => (type ? passInto(walker, node, value, type) : value).state);
  const declared = branches[0]?.node.kind === "RefExpression" ? branches[0].value.declared : undefined;
  return { type, state: worstOf(states), split, declared };
}

type Take = (start: LocalState, branch: ExpressionSyntax) => Branch;

function takeSides(walker: NullableWalker, node: ConditionalExpressionSyntax, take: Take): Branch[] {
  const { whenTrue, whenFalse } = visitCondition(walker, node.condition);
  return [take(whenTrue, node.whenTrue), take(whenFalse, node.whenFalse)];
}

function takeArms(walker: NullableWalker, node: SwitchExpressionSyntax, take: Take): Branch[] {
  const input = visitTested(
    walker,
    node.governingExpression,
    node.arms.map(({ pattern }) => pattern),
  );
  return node.arms.map(({ pattern, whenClause, expression }) => {
    const { whenTrue, whenFalse } = matchCase(walker, input, pattern, whenClause);
    const branch = take(whenTrue, expression);
    walker.state = whenFalse;
    return branch;
  });
}
