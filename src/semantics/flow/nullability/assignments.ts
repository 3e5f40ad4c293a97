import {
  type AssignmentExpressionSyntax,
  type ExpressionSyntax,
  hasSlot,
  isPattern,
  type Node,
  type VariableDesignationSyntax,
} from "../../../syntax/index.ts";
import { value as boundValue, requireType } from "../../binding/bound.ts";
import { deconstructedPart } from "../../binding/expressions/deconstruction.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { writtenTypeOf } from "../../binding/expressions/locals.ts";
import { bindType, isImplicitType } from "../../binding/lookup/type-syntax.ts";
import { annotationOf, annotationsClash, NOT_NULL, partsClash, stateOf } from "../../symbols/annotations.ts";
import { type Type, unknown, withAnnotation } from "../../symbols/types.ts";
import { stripNullable } from "../../symbols/well-known.ts";
import { has, incomingType, outgoingState } from "./contracts.ts";
import { converted, noteWarnings, passInto } from "./conversions.ts";
import { visit } from "./expressions.ts";
import { readElement } from "./members.ts";
import { type DeclarationNode, type NullableWalker, type Value, whenNotNull, whenNull } from "./nullable-walker.ts";
import { resultOfOperator } from "./operators.ts";

/** The type that a variable is declared with. Undefined for `var`. */
export function declaredType(walker: NullableWalker, node: DeclarationNode): Type | undefined {
  const { binder, retyping } = walker;
  if (retyping?.declaration === node) return retyping.type;
  const { parent } = node;
  const written =
    node.kind === "DiscardDesignation" ? parent && hasSlot(parent, "type") && parent.type : writtenTypeOf(node);
  return written && !isImplicitType(binder, written) ? bindType(binder, written) : undefined;
}

/** Declares a variable. The type of `var` always has a top-level `?`, whatever the initial value. */
export function declare(walker: NullableWalker, node: DeclarationNode, initial: Type | undefined): Value {
  const type = declaredType(walker, node) ?? withAnnotation(initial ?? unknown("a variable has no type"), "nullable");
  const variable = { type, mayHoldNull: false };
  walker.variables.set(node, variable);
  return { ...walker.declaredValue(type), declared: type, variable, slot: walker.slotOf(node) };
}

/** Declares a variable with its first value. */
export function initialize(
  walker: NullableWalker,
  node: DeclarationNode,
  at: Node,
  value: Value,
  isByReference = false,
): void {
  const target = declare(walker, node, value.type);
  assign(walker, at, target, value);
  if (isByReference) alias(walker, at, declaredType(walker, node) ? target : { ...target, declared: undefined }, value);
}

export function assign(walker: NullableWalker, at: Node, target: Value, value: Value): Value {
  const { declared, variable, slot, member } = target;
  const result = declared ? passInto(walker, at, value, incomingType(member, declared)) : value;
  if (variable && result.state > stateOf(withAnnotation(variable.type, "not-null"))) variable.mayHoldNull = true;
  // A property that accepts null but never returns it, such as `[AllowNull] string`, is not null after any assignment.
  const isFiltered = declared && (has(member, "AllowNull") || has(member, "NotNull"));
  const kept = isFiltered && outgoingState(member, declared) === NOT_NULL ? NOT_NULL : result.state;
  if (slot) walker.store(slot, { ...result, state: kept });
  return { type: result.type, state: result.state, slot };
}

/** A reference and what it refers to must be annotated alike. */
function alias(
  walker: NullableWalker,
  at: Node,
  { declared, variable }: Value,
  { declared: referent, type }: Value,
): void {
  const other = referent ?? type;
  if (variable && other && annotationOf(other) === "nullable") variable.mayHoldNull = true;
  if (!declared || !other) return;
  const clashes = [annotationsClash(other, declared, "none"), partsClash(other, declared, "none")];
  if (clashes.includes(true)) noteWarnings(walker, at, clashes);
}

export function visitAssignment(walker: NullableWalker, node: AssignmentExpressionSyntax): Value {
  const { left, right } = node;
  if (left.kind === "TupleExpression" || left.kind === "DeclarationExpression") {
    deconstruct(walker, left, visit(walker, right));
    return walker.uncertainValue(requireType(bind(walker.binder, node)));
  }
  const target = visit(walker, left);
  if (node.kind === "CoalesceAssignmentExpression") return assignIfNull(walker, node, target);
  const value = visit(walker, right, target.declared);
  if (node.kind !== "SimpleAssignmentExpression")
    return assign(walker, node, target, resultOfOperator(walker, node, target, value));
  const result = assign(walker, right, target, value);
  if (right.kind === "RefExpression") alias(walker, right, target, value);
  return result;
}

function assignIfNull(walker: NullableWalker, node: AssignmentExpressionSyntax, target: Value): Value {
  const kept = whenNotNull(walker.state, target);
  walker.state = whenNull(walker.state, target);
  const value = visit(walker, node.right, target.declared);
  const result = assign(walker, node.right, target, value);
  walker.state = walker.state.join(kept);
  const type = requireType(bind(walker.binder, node));
  return target.type && stripNullable(target.type) !== target.type ? converted(walker, value, type) : result;
}

/** Puts a value in a variable that a pattern, an `out` argument or a deconstruction declares, or in any other target. */
export function deconstruct(
  walker: NullableWalker,
  target: ExpressionSyntax | VariableDesignationSyntax,
  value: Value,
): void {
  switch (target.kind) {
    case "DeclarationExpression":
      deconstruct(walker, target.designation, value);
      break;
    case "SingleVariableDesignation":
    case "DiscardDesignation":
      initialize(walker, target, target, value);
      break;
    case "TupleExpression":
    case "ParenthesizedVariableDesignation": {
      const targets =
        target.kind === "TupleExpression" ? target.arguments.map(({ expression }) => expression) : target.variables;
      if (!target.parent || !isPattern(target.parent)) walker.state = whenNotNull(walker.state, value);
      const start = walker.state;
      partsOfValue(walker, target, value, targets.length).forEach((part, index) => {
        const inner = targets[index];
        // The compiler reads each part only after it has assigned the ones before, even in a swap.
        const isChanged = part.slot && start.get(part.slot, part.state) !== walker.state.get(part.slot, part.state);
        if (inner) deconstruct(walker, inner, isChanged ? walker.tracked(part, part.slot) : part);
      });
      break;
    }
    default:
      assign(walker, target, visit(walker, target), value);
  }
}

export function partsOfValue(walker: NullableWalker, at: Node, whole: Value, count: number): readonly Value[] {
  const type = stripNullable(whole.type ?? unknown("what is taken apart has no type"));
  return (
    whole.elements ??
    Array.from(
      { length: count },
      (_, index) =>
        readElement(walker, { ...whole, type }, index) ??
        walker.declaredValue(requireType(deconstructedPart(walker.binder, at, boundValue(type), index, count))),
    )
  );
}
