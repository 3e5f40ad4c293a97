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
import { type Flow, slotsBehind, type Value, whenNotNull, whenNull } from "./flow.ts";
import { convertGroup, visitLambda, visitQuery } from "./functions.ts";
import { visitMemberAccess, visitName } from "./members.ts";
import { visitBinary, visitUnary } from "./operators.ts";
import { match, matchCase, visitTested } from "./patterns.ts";
import { type Split, State } from "./state.ts";

/** Walks an expression. `target` is the annotated type that its place asks for, where the caller knows it. */
export function visit(flow: Flow, node: ExpressionSyntax, target?: Type): Value {
  const bound = bind(flow.binder, node);
  const isTargetTyped = !typeOfBound(bound) && !isInvoked(node) && bound.kind !== "null";
  const wanted = target ?? (isTargetTyped ? targetTypeOf(flow.binder, node) : undefined);
  const value = evaluate(flow, node, wanted);
  const isConverted = bound.kind === "method-group" && !isInvoked(node);
  return record(flow, node, isConverted ? convertGroup(flow, node, bound, wanted) : value);
}

/** Stores an expression's value. Its type is the one that the binder found, with the annotations that the walk found. */
export function record(flow: Flow, node: ExpressionSyntax, value: Value): Value {
  const own = typeOfBound(bind(flow.binder, node));
  let result = value;
  if (own && own !== value.type && node.kind !== "ArrayInitializerExpression") {
    const isAlike = value.type && isIdentical(own, value.type);
    result = { ...value, type: value.type && isAlike ? annotatedLike(own, value.type) : flow.uncertainType(own) };
  }
  flow.values.set(node, result);
  return result;
}

export function visitCondition(flow: Flow, node: ExpressionSyntax): Split {
  const value = visit(flow, node);
  const constant = constantOf(bind(flow.binder, node));
  return typeof constant === "boolean" ? flow.constantCondition(constant) : flow.splitOf(value);
}

function evaluate(flow: Flow, node: ExpressionSyntax, target: Type | undefined): Value {
  const type = typeOfBound(bind(flow.binder, node));
  switch (node.kind) {
    case "IdentifierName":
    case "GenericName":
      return visitName(flow, node);
    case "SimpleMemberAccessExpression":
    case "PointerMemberAccessExpression":
    case "MemberBindingExpression":
      return visitMemberAccess(flow, node);
    case "InvocationExpression":
      return visitInvocation(flow, node);
    case "ElementAccessExpression":
    case "ElementBindingExpression":
      return visitElementAccess(flow, node);
    case "ConditionalAccessExpression":
      return visitConditionalAccess(flow, node);
    case "ParenthesizedExpression":
    case "CheckedExpression":
    case "UncheckedExpression":
    case "RefExpression":
      return visit(flow, node.expression, target);
    case "ThisExpression":
    case "BaseExpression":
      return { type, state: NOT_NULL, slot: flow.self };
    case "TrueLiteralExpression":
      return flow.branch(type, flow.constantCondition(true));
    case "FalseLiteralExpression":
      return flow.branch(type, flow.constantCondition(false));
    case "NullLiteralExpression":
      return { type, state: MAYBE_NULL };
    case "DefaultLiteralExpression":
    case "DefaultExpression":
      return defaultValue(flow, node, type ?? target);
    case "FieldExpression":
      return flow.tracked({ ...flow.uncertainValue(type), type, declared: type }, flow.slotOf("field"));
    case "CastExpression":
      return cast(flow, node.expression, requireType(bind(flow.binder, node)));
    case "ConditionalExpression":
    case "SwitchExpression":
      return visitBranches(flow, node, type ? undefined : target);
    case "IsPatternExpression":
      return flow.branch(type, match(flow, visitTested(flow, node.expression, [node.pattern]), node.pattern));
    case "AwaitExpression": {
      const operand = visit(flow, node.expression);
      flow.state = whenNotNull(flow.state, operand);
      return operand.type ? flow.declaredValue(awaitedType(flow.binder, node, boundValue(operand.type))) : operand;
    }
    case "ThrowExpression":
      visit(flow, node.expression);
      flow.setUnreachable();
      return { type, state: NOT_NULL };
    case "QueryExpression":
      return visitQuery(flow, node);
    default:
      return evaluateCreation(flow, node, type, target) ?? evaluateByClass(flow, node, type, target);
  }
}

function evaluateCreation(
  flow: Flow,
  node: ExpressionSyntax,
  type: Type | undefined,
  target: Type | undefined,
): Value | undefined {
  switch (node.kind) {
    case "ObjectCreationExpression":
    case "ImplicitObjectCreationExpression":
      return visitObjectCreation(flow, node, target);
    case "ArrayCreationExpression":
    case "StackAllocArrayCreationExpression": {
      const sizes = node.type.kind === "ArrayType" ? (node.type.rankSpecifiers[0]?.sizes ?? []) : [];
      for (const size of sizes) if (size.kind !== "OmittedArraySizeExpression") visit(flow, size);
      visitElements(flow, node.initializer, type && partsOf(type)[0]);
      return { type, state: NOT_NULL };
    }
    case "ArrayInitializerExpression":
      visitElements(flow, node, target && partsOf(target)[0]);
      return { type: target, state: NOT_NULL };
    case "ImplicitArrayCreationExpression":
    case "ImplicitStackAllocArrayCreationExpression":
      return visitImplicitArray(flow, node, node.initializer);
    case "AnonymousObjectCreationExpression":
      return visitAnonymousObject(flow, node);
    case "CollectionExpression":
      return visitCollection(flow, node, target);
    case "TupleExpression":
      return visitTuple(flow, node, target);
    case "WithExpression":
      return visitWith(flow, node.expression, node.initializer);
    default:
      return undefined;
  }
}

function evaluateByClass(flow: Flow, node: ExpressionSyntax, type: Type | undefined, target: Type | undefined): Value {
  if (isBinaryExpression(node)) return visitBinary(flow, node);
  if (isAssignmentExpression(node)) return visitAssignment(flow, node);
  if (isPrefixUnaryExpression(node) || isPostfixUnaryExpression(node)) return visitUnary(flow, node);
  if (isAnonymousFunctionExpression(node)) return visitLambda(flow, node, target);
  if (node.kind === "InterpolatedStringExpression")
    for (const part of node.contents) if (part.kind === "Interpolation") visit(flow, part.expression);
  if (node.kind === "RangeExpression")
    for (const end of [node.leftOperand, node.rightOperand]) if (end) visit(flow, end);
  return { type, state: NOT_NULL };
}

function cast(flow: Flow, operand: ExpressionSyntax, type: Type): Value {
  const given = visit(flow, operand, type);
  const { state, slot, implies, split } = converted(flow, given, type);
  noteWarnings(flow, operand, [given.type !== undefined && typesClash(flow, given.type, type, "out")]);
  const isUnwrapped = given.type && isSubtype(flow.binder.compilation, type, stripNullable(given.type));
  if (isPlainValueType(type) && (isUnwrapped || underlyingOf(given.type))) flow.state = whenNotNull(flow.state, given);
  return { type, state: annotationOf(type) === "nullable" ? MAYBE_NULL : state, slot, implies, split };
}

function visitElementAccess(flow: Flow, node: ElementAccessExpressionSyntax | ElementBindingExpressionSyntax): Value {
  const receiver = node.kind === "ElementAccessExpression" ? visit(flow, node.expression) : flow.accessed;
  const call = resolveCall(flow.binder, node);
  const type = receiver?.type;
  const isBuiltIn = !call || (call.kind === "unknown" && call.candidates?.length === 0);
  if (!receiver || !type || !isBuiltIn) return visitCall(flow, node, receiver);
  flow.state = whenNotNull(flow.state, receiver);
  const [index] = node.argumentList.arguments.map(({ expression }) => visit(flow, expression));
  if (type.kind === "pointer") return flow.declaredValue(type.element);
  if (!isNamed(index?.type, "System.Range")) return flow.declaredValue(requireType(elementOf(flow.binder, node, type)));
  const slice = flow.declaredValue(requireType(sliceOf(flow.binder, node, type)));
  return type.kind === "array" ? { type, state: NOT_NULL } : slice;
}

function visitConditionalAccess(flow: Flow, node: ConditionalAccessExpressionSyntax): Value {
  const receiver = visit(flow, node.expression);
  const skipped = whenNull(flow.state, receiver);
  const outer = flow.accessed;
  flow.state = whenNotNull(flow.state, receiver);
  flow.accessed = { type: receiver.type && stripNullable(receiver.type), state: NOT_NULL, slot: receiver.slot };
  const inner = visit(flow, node.whenNotNull);
  flow.accessed = outer;
  const { whenTrue, whenFalse } = inner.access ?? flow.splitOf(inner);
  flow.state = flow.state.join(skipped);
  const implies = [receiver, inner].flatMap(slotsBehind);
  const isLifted = inner.type && !canHoldNull(inner.type) && !isVoid(inner.type);
  const type = inner.type && isLifted ? flow.binder.compilation.nullable(inner.type) : inner.type;
  return { type, state: MAYBE_NULL, implies, access: { whenTrue, whenFalse, after: flow.state } };
}

/** One way through `?:` or `switch`. */
interface Branch {
  readonly node: ExpressionSyntax;
  readonly value: Value;
  readonly end: Split;
}

/** `target` is given for a target-typed expression, whose branches have no common type. */
function visitBranches(
  flow: Flow,
  node: ConditionalExpressionSyntax | SwitchExpressionSyntax,
  target: Type | undefined,
): Value {
  const take = (start: State, branch: ExpressionSyntax): Branch => {
    flow.state = start;
    const value = visit(flow, branch, target);
    return { node: branch, value, end: flow.splitOf(value) };
  };
  const branches = node.kind === "SwitchExpression" ? takeArms(flow, node, take) : takeSides(flow, node, take);
  const type =
    target ??
    commonType(
      flow,
      branches.map((branch) => branch.node),
    );
  const nowhere = { whenTrue: State.UNREACHABLE, whenFalse: State.UNREACHABLE };
  const { split } = flow.branch(
    type,
    branches.reduce((joined, { end }) => flow.joinConditional(joined, end), nowhere),
  );
  const live = branches.filter(({ end }) => end.whenTrue.isReachable || end.whenFalse.isReachable);
  const states = live.map(({ node, value }) => (type ? passInto(flow, node, value, type) : value).state);
  const declared = branches[0]?.node.kind === "RefExpression" ? branches[0].value.declared : undefined;
  return { type, state: worstOf(states), split, declared };
}

type Take = (start: State, branch: ExpressionSyntax) => Branch;

function takeSides(flow: Flow, node: ConditionalExpressionSyntax, take: Take): Branch[] {
  const { whenTrue, whenFalse } = visitCondition(flow, node.condition);
  return [take(whenTrue, node.whenTrue), take(whenFalse, node.whenFalse)];
}

function takeArms(flow: Flow, node: SwitchExpressionSyntax, take: Take): Branch[] {
  const input = visitTested(
    flow,
    node.governingExpression,
    node.arms.map(({ pattern }) => pattern),
  );
  return node.arms.map(({ pattern, whenClause, expression }) => {
    const { whenTrue, whenFalse } = matchCase(flow, input, pattern, whenClause);
    const branch = take(whenTrue, expression);
    flow.state = whenFalse;
    return branch;
  });
}
