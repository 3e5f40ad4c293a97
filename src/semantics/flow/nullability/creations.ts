import {
  type AnonymousObjectCreationExpressionSyntax,
  type BaseObjectCreationExpressionSyntax,
  type CollectionExpressionSyntax,
  type ExpressionSyntax,
  type InitializerExpressionSyntax,
  isInitializerExpression,
  type Node,
  type TupleExpressionSyntax,
} from "../../../syntax/index.ts";
import { requireType } from "../../binding/bound.ts";
import { collectionElementType, iterationTypeOf } from "../../binding/conversions/collections.ts";
import { constructedType, resolveCollectionElement } from "../../binding/expressions/calls.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { canHoldNull, MAYBE_NULL, NOT_NULL, typeWithState } from "../../symbols/annotations.ts";
import { isValueType } from "../../symbols/hierarchy.ts";
import { mapParts, type Type } from "../../symbols/types.ts";
import { delegateSignatureOf, stripNullable, tupleElementsOf, underlyingOf } from "../../symbols/well-known.ts";
import { assign } from "./assignments.ts";
import { applyCall, visitCall } from "./calls.ts";
import { commonType, passInto } from "./conversions.ts";
import { visit } from "./expressions.ts";
import { readMember } from "./members.ts";
import { type NullableWalker, type Value, whenNotNull } from "./nullable-walker.ts";

/** A new value, whose members are tracked until it is stored somewhere. */
export function fresh(walker: NullableWalker, node: Node, type: Type | undefined, original?: Value): Value {
  const slot = walker.slotOf(node);
  walker.state = walker.state.withMembers(slot, original?.slot).with(slot, NOT_NULL);
  return { type, state: NOT_NULL, slot };
}

/** The default of a struct has null in its fields, whatever they are declared as. */
export function defaultValue(walker: NullableWalker, node: Node, type: Type | undefined): Value {
  if (!type || canHoldNull(type)) return { type, state: MAYBE_NULL };
  if (type.kind !== "named") return { type, state: NOT_NULL };
  const value = fresh(walker, node, type);
  const { definition } = type;
  const fields = definition.memberNames.flatMap((name) => definition.members(name));
  const keys =
    tupleElementsOf(type)?.keys() ??
    fields.filter((one) => one.kind === "field" && !one.isStatic && canHoldNull(one.type));
  for (const key of keys) walker.state = walker.state.with(value.slot?.member(key), MAYBE_NULL);
  return value;
}

export function visitObjectCreation(
  walker: NullableWalker,
  node: BaseObjectCreationExpressionSyntax,
  target: Type | undefined,
): Value {
  const isBorrowed = node.kind === "ImplicitObjectCreationExpression" && target;
  const type = isBorrowed ? stripNullable(target) : constructedType(walker.binder, node);
  const args = node.argumentList?.arguments ?? [];
  if (delegateSignatureOf(type)) {
    for (const { expression } of args) visit(walker, expression, type);
    return { type, state: NOT_NULL };
  }
  visitCall(walker, node, { type, state: NOT_NULL });
  const isBlank = args.length === 0 && (underlyingOf(type) || (isValueType(type) && !hasOwnDefaultConstructor(type)));
  const value = isBlank ? defaultValue(walker, node, type) : fresh(walker, node, type);
  if (node.initializer) fill(walker, value, node.initializer);
  return value;
}

function hasOwnDefaultConstructor(type: Type): boolean {
  const constructors = type.kind === "named" ? type.definition.members(".ctor") : [];
  return constructors.some((one) => one.parameters.length === 0 && one.declarations.length + one.metadataToken > 0);
}

export function visitWith(
  walker: NullableWalker,
  node: ExpressionSyntax,
  initializer: InitializerExpressionSyntax,
): Value {
  const original = visit(walker, node);
  walker.state = whenNotNull(walker.state, original);
  const copy = fresh(walker, initializer, original.type, original);
  fill(walker, copy, initializer);
  return copy;
}

/** Walks an object, collection or `with` initializer. */
function fill(walker: NullableWalker, owner: Value, { kind, expressions }: InitializerExpressionSyntax): void {
  for (const element of expressions) {
    if (kind === "CollectionInitializerExpression") {
      const nodes = element.kind === "ComplexElementInitializerExpression" ? element.expressions : [element];
      applyCall(walker, element, resolveCollectionElement(walker.binder, element), owner, nodes);
    } else if (element.kind === "SimpleAssignmentExpression") {
      const { left, right } = element;
      const isNamed = left.kind === "IdentifierName";
      const isIndexed = left.kind === "ImplicitElementAccess";
      const target = isNamed
        ? readMember(walker, owner, left)
        : isIndexed
          ? visitCall(walker, left, owner)
          : visit(walker, left);
      if (isInitializerExpression(right)) fill(walker, target, right);
      else assign(walker, right, target, visit(walker, right, target.declared));
    }
  }
}

/** Walks the elements of an array or a `stackalloc`. It gives their common type where no element type is written. */
export function visitElements(
  walker: NullableWalker,
  initializer: InitializerExpressionSyntax | undefined,
  written: Type | undefined,
): Type | undefined {
  const leavesOf = (node: ExpressionSyntax): ExpressionSyntax[] =>
    isInitializerExpression(node) ? node.expressions.flatMap(leavesOf) : [node];
  const leaves = initializer ? leavesOf(initializer) : [];
  const walked = leaves.map((node) => ({ node, value: visit(walker, node, written) }));
  const element = written ?? commonType(walker, leaves);
  if (element) for (const { node, value } of walked) passInto(walker, node, value, element);
  return element;
}

/** `new[] { ... }` and `stackalloc[] { ... }`. */
export function visitImplicitArray(
  walker: NullableWalker,
  node: ExpressionSyntax,
  initializer: InitializerExpressionSyntax,
): Value {
  const element = visitElements(walker, initializer, undefined);
  const type = mapParts(requireType(bind(walker.binder, node)), (bound) => element ?? walker.uncertainType(bound));
  return { type, state: NOT_NULL };
}

export function visitCollection(
  walker: NullableWalker,
  node: CollectionExpressionSyntax,
  target: Type | undefined,
): Value {
  const wanted = target && collectionElementType(walker.binder, node, stripNullable(target));
  for (const element of node.elements) {
    if (element.kind === "WithElement") {
      for (const { expression } of element.argumentList.arguments) visit(walker, expression);
      continue;
    }
    const isSpread = element.kind === "SpreadElement";
    const value = visit(walker, element.expression, isSpread ? undefined : wanted);
    if (isSpread) walker.state = whenNotNull(walker.state, value);
    const given =
      isSpread && value.type ? walker.declaredValue(iterationTypeOf(walker.binder, element, value.type)) : value;
    if (wanted) passInto(walker, element.expression, given, wanted);
  }
  return { type: target, state: NOT_NULL };
}

export function visitTuple(walker: NullableWalker, node: TupleExpressionSyntax, target: Type | undefined): Value {
  const targets = tupleElementsOf(target && stripNullable(target));
  const elements = node.arguments.map(({ expression }, index) => visit(walker, expression, targets?.[index]));
  const types = elements.flatMap(({ type, state }) => (type ? [typeWithState(type, state)] : []));
  const type = types.length === elements.length ? walker.binder.compilation.tuple(types) : undefined;
  return { ...withParts(walker, fresh(walker, node, type), elements.entries()), elements };
}

export function visitAnonymousObject(walker: NullableWalker, node: AnonymousObjectCreationExpressionSyntax): Value {
  const values = node.initializers.map(({ expression }) => visit(walker, expression));
  const type = mapParts(requireType(bind(walker.binder, node)), (bound, index) => {
    const value = values[index];
    return value?.type ? typeWithState(value.type, value.state) : bound;
  });
  const names = type.kind === "anonymous" ? type.members.map(({ name }) => name) : [];
  return withParts(
    walker,
    fresh(walker, node, type),
    values.map((value, index) => [names[index], value] as const),
  );
}

function withParts(
  walker: NullableWalker,
  whole: Value,
  parts: Iterable<readonly [key: unknown, value: Value]>,
): Value {
  for (const [key, value] of parts) {
    const slot = whole.slot?.member(key);
    if (slot) walker.store(slot, value);
  }
  return whole;
}
