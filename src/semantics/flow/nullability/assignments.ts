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
import { type DeclarationNode, type Flow, type Value, whenNotNull, whenNull } from "./flow.ts";
import { readElement } from "./members.ts";
import { resultOfOperator } from "./operators.ts";

/** The type that a variable is declared with. Undefined for `var`. */
export function declaredType(flow: Flow, node: DeclarationNode): Type | undefined {
  const { binder, retyping } = flow;
  if (retyping?.declaration === node) return retyping.type;
  const { parent } = node;
  const written =
    node.kind === "DiscardDesignation" ? parent && hasSlot(parent, "type") && parent.type : writtenTypeOf(node);
  return written && !isImplicitType(binder, written) ? bindType(binder, written) : undefined;
}

/** Declares a variable. The type of `var` always has a top-level `?`, whatever the initial value. */
export function declare(flow: Flow, node: DeclarationNode, initial: Type | undefined): Value {
  const type = declaredType(flow, node) ?? withAnnotation(initial ?? unknown("a variable has no type"), "nullable");
  const variable = { type, mayHoldNull: false };
  flow.variables.set(node, variable);
  return { ...flow.declaredValue(type), declared: type, variable, slot: flow.slotOf(node) };
}

/** Declares a variable with its first value. */
export function initialize(flow: Flow, node: DeclarationNode, at: Node, value: Value, isByReference = false): void {
  const target = declare(flow, node, value.type);
  assign(flow, at, target, value);
  if (isByReference) alias(flow, at, declaredType(flow, node) ? target : { ...target, declared: undefined }, value);
}

export function assign(flow: Flow, at: Node, target: Value, value: Value): Value {
  const { declared, variable, slot, member } = target;
  const result = declared ? passInto(flow, at, value, incomingType(member, declared)) : value;
  if (variable && result.state > stateOf(withAnnotation(variable.type, "not-null"))) variable.mayHoldNull = true;
  // A property that accepts null but never returns it, such as `[AllowNull] string`, is not null after any assignment.
  const isFiltered = declared && (has(member, "AllowNull") || has(member, "NotNull"));
  const kept = isFiltered && outgoingState(member, declared) === NOT_NULL ? NOT_NULL : result.state;
  if (slot) flow.store(slot, { ...result, state: kept });
  return { type: result.type, state: result.state, slot };
}

/** A reference and what it refers to must be annotated alike. */
function alias(flow: Flow, at: Node, { declared, variable }: Value, { declared: referent, type }: Value): void {
  const other = referent ?? type;
  if (variable && other && annotationOf(other) === "nullable") variable.mayHoldNull = true;
  if (!declared || !other) return;
  const clashes = [annotationsClash(other, declared, "none"), partsClash(other, declared, "none")];
  if (clashes.includes(true)) noteWarnings(flow, at, clashes);
}

export function visitAssignment(flow: Flow, node: AssignmentExpressionSyntax): Value {
  const { left, right } = node;
  if (left.kind === "TupleExpression" || left.kind === "DeclarationExpression") {
    deconstruct(flow, left, visit(flow, right));
    return flow.uncertainValue(requireType(bind(flow.binder, node)));
  }
  const target = visit(flow, left);
  if (node.kind === "CoalesceAssignmentExpression") return assignIfNull(flow, node, target);
  const value = visit(flow, right, target.declared);
  if (node.kind !== "SimpleAssignmentExpression")
    return assign(flow, node, target, resultOfOperator(flow, node, target, value));
  const result = assign(flow, right, target, value);
  if (right.kind === "RefExpression") alias(flow, right, target, value);
  return result;
}

function assignIfNull(flow: Flow, node: AssignmentExpressionSyntax, target: Value): Value {
  const kept = whenNotNull(flow.state, target);
  flow.state = whenNull(flow.state, target);
  const value = visit(flow, node.right, target.declared);
  const result = assign(flow, node.right, target, value);
  flow.state = flow.state.join(kept);
  const type = requireType(bind(flow.binder, node));
  return target.type && stripNullable(target.type) !== target.type ? converted(flow, value, type) : result;
}

/** Puts a value in a variable that a pattern, an `out` argument or a deconstruction declares, or in any other target. */
export function deconstruct(flow: Flow, target: ExpressionSyntax | VariableDesignationSyntax, value: Value): void {
  switch (target.kind) {
    case "DeclarationExpression":
      deconstruct(flow, target.designation, value);
      break;
    case "SingleVariableDesignation":
    case "DiscardDesignation":
      initialize(flow, target, target, value);
      break;
    case "TupleExpression":
    case "ParenthesizedVariableDesignation": {
      const targets =
        target.kind === "TupleExpression" ? target.arguments.map(({ expression }) => expression) : target.variables;
      if (!target.parent || !isPattern(target.parent)) flow.state = whenNotNull(flow.state, value);
      const start = flow.state;
      partsOfValue(flow, target, value, targets.length).forEach((part, index) => {
        const inner = targets[index];
        // The compiler reads each part only after it has assigned the ones before, even in a swap.
        const isChanged = part.slot && start.get(part.slot, part.state) !== flow.state.get(part.slot, part.state);
        if (inner) deconstruct(flow, inner, isChanged ? flow.tracked(part, part.slot) : part);
      });
      break;
    }
    default:
      assign(flow, target, visit(flow, target), value);
  }
}

export function partsOfValue(flow: Flow, at: Node, whole: Value, count: number): readonly Value[] {
  const type = stripNullable(whole.type ?? unknown("what is taken apart has no type"));
  return (
    whole.elements ??
    Array.from(
      { length: count },
      (_, index) =>
        readElement(flow, { ...whole, type }, index) ??
        flow.declaredValue(requireType(deconstructedPart(flow.binder, at, boundValue(type), index, count))),
    )
  );
}
