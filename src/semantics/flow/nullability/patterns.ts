import { negated } from "../../../syntax/control-flow/conditional-state.ts";
import type {
  ExpressionSyntax,
  ListPatternSyntax,
  Node,
  PatternSyntax,
  RecursivePatternSyntax,
  SubpatternSyntax,
  VariableDesignationSyntax,
  WhenClauseSyntax,
} from "../../../syntax/index.ts";
import { isKind } from "../../../syntax/index.ts";
import { constantOf, requireType } from "../../binding/bound.ts";
import { isSubtype } from "../../binding/conversions/standard-conversions.ts";
import { elementOf, sliceOf } from "../../binding/expressions/element-access.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { bindType } from "../../binding/lookup/type-syntax.ts";
import { canHoldNull, NOT_NULL } from "../../symbols/annotations.ts";
import { type Type, unknown } from "../../symbols/types.ts";
import { isObject, stripNullable } from "../../symbols/well-known.ts";
import { deconstruct, partsOfValue } from "./assignments.ts";
import { fresh } from "./creations.ts";
import { record, visit } from "./expressions.ts";
import { readMember } from "./members.ts";
import {
  type NullableWalker,
  stateIfNull,
  type Value,
  whenNotNull,
  whenNull,
  withoutMembers,
} from "./nullable-walker.ts";
import { splitByBoolean } from "./operators.ts";
import { LocalState, type Split } from "./state.ts";

/** Walks what a pattern or a `switch` tests. It gets a slot if it has none, so that one arm can learn from another. */
export function visitTested(walker: NullableWalker, node: ExpressionSyntax, tests: readonly Node[]): Value {
  const value = visit(walker, node);
  // As in the compiler, a test for null makes the value maybe-null, whatever was known of it.
  if (value.slot && value.state === NOT_NULL && tests.some(isNullPattern)) {
    walker.state = walker.state.with(value.slot, stateIfNull(value));
    return record(walker, node, walker.tracked(value, value.slot));
  }
  if (value.slot) return value;
  const slot = walker.slotOf(node);
  const isCurrent = value.access?.after === walker.state;
  walker.state = walker.state.withMembers(slot, undefined).with(slot, value.state);
  return { ...value, slot, access: isCurrent && value.access ? { ...value.access, after: walker.state } : undefined };
}

function isNullPattern(test: Node): boolean {
  const isCompound = isKind(
    test,
    "AndPattern",
    "OrPattern",
    "NotPattern",
    "ParenthesizedPattern",
    "ConstantPattern",
    "CaseSwitchLabel",
    "CasePatternSwitchLabel",
  );
  return test.kind === "NullLiteralExpression" || (isCompound && test.children().some(isNullPattern));
}

/** Matches an arm or a label, with its `when` clause. */
export function matchCase(
  walker: NullableWalker,
  input: Value,
  pattern: PatternSyntax,
  whenClause: WhenClauseSyntax | undefined,
): Split {
  return walker.visitWhenClause(match(walker, { ...input, split: undefined }, pattern), whenClause);
}

export function match(walker: NullableWalker, given: Value, pattern: PatternSyntax): Split {
  const input = walker.tracked(given, given.slot);
  const { state } = walker;
  switch (pattern.kind) {
    case "ParenthesizedPattern":
      return match(walker, input, pattern.pattern);
    case "NotPattern":
      return negated(match(walker, input, pattern.pattern));
    case "AndPattern":
      return walker.andAlso(match(walker, input, pattern.left), () => match(walker, input, pattern.right));
    case "OrPattern":
      return walker.orElse(match(walker, input, pattern.left), () => match(walker, input, pattern.right));
    case "ConstantPattern":
      return matchConstant(walker, input, pattern.expression);
    case "RelationalPattern":
      return { whenTrue: whenNotNull(state, input), whenFalse: state };
    case "DiscardPattern":
      return walker.constantCondition(true);
    case "VarPattern":
      return designate(walker, walker.constantCondition(true), pattern.designation, input);
    case "SlicePattern":
      return pattern.pattern ? match(walker, input, pattern.pattern) : walker.constantCondition(true);
    case "TypePattern":
    case "DeclarationPattern": {
      const type = bindType(walker.binder, pattern.type);
      const narrowed = narrow(walker, input, type, pattern);
      const split = matchType(walker, input, type, isObject(type));
      return pattern.kind === "TypePattern" ? split : designate(walker, split, pattern.designation, narrowed);
    }
    default:
      return matchParts(walker, input, pattern);
  }
}

export function matchConstant(walker: NullableWalker, input: Value, expression: ExpressionSyntax): Split {
  const { state } = walker;
  const constant = constantOf(bind(walker.binder, expression));
  if (constant === null) return { whenTrue: whenNull(state, input), whenFalse: whenNotNull(state, input) };
  if (typeof constant === "boolean") return splitByBoolean(walker, input, constant);
  return { whenTrue: whenNotNull(state, input), whenFalse: state };
}

/** `isNullTest`: only null can fail the pattern, as with `{}` or `object`, so the input is maybe-null where it fails. */
function matchType(walker: NullableWalker, input: Value, type: Type, isNullTest: boolean): Split {
  const { state, binder } = walker;
  const whenTrue = whenNotNull(state, input);
  const cannotFail = !input.type || (!canHoldNull(input.type) && isSubtype(binder.compilation, input.type, type));
  if (cannotFail) return { whenTrue, whenFalse: LocalState.UNREACHABLE };
  return { whenTrue, whenFalse: isNullTest ? whenNull(state, input) : state };
}

/** The input as the type that it was tested for. If that is more derived, the compiler tracks it in a new slot. */
function narrow(
  walker: NullableWalker,
  { type: own, slot, elements }: Value,
  type: Type,
  pattern: PatternSyntax,
): Value {
  const isSame = own && isSubtype(walker.binder.compilation, stripNullable(own), type);
  return isSame ? { type, state: NOT_NULL, slot, elements } : fresh(walker, pattern, type);
}

function matchParts(walker: NullableWalker, input: Value, pattern: RecursivePatternSyntax | ListPatternSyntax): Split {
  const written = pattern.kind === "RecursivePattern" && pattern.type && bindType(walker.binder, pattern.type);
  const type = written || stripNullable(input.type ?? unknown("a pattern's input has no type"));
  const whole = narrow(walker, input, type, pattern);
  const tests =
    pattern.kind === "ListPattern" ? elementTests(walker, type, pattern) : memberTests(walker, input, whole, pattern);
  const isNullTest = pattern.kind === "RecursivePattern" && !written && tests.length === 0 && !pattern.designation;
  const entered = matchType(walker, input, type, isNullTest);
  const start = { ...entered, whenFalse: pattern.kind === "ListPattern" ? walker.state : LocalState.UNREACHABLE };
  const { whenTrue, whenFalse } = tests.reduce((known, test) => walker.andAlso(known, test), start);
  const split = {
    whenTrue,
    whenFalse: whenFalse.join(written ? entered.whenFalse : withoutMembers(entered.whenFalse, input.slot)),
  };
  return pattern.designation ? designate(walker, split, pattern.designation, whole) : split;
}

function elementTests(walker: NullableWalker, list: Type, { patterns }: ListPatternSyntax): (() => Split)[] {
  return patterns.map((pattern) => () => {
    const isSlice = pattern.kind === "SlicePattern";
    const type = requireType((isSlice ? sliceOf : elementOf)(walker.binder, pattern, list));
    return match(walker, isSlice ? { type, state: NOT_NULL } : walker.declaredValue(type), pattern);
  });
}

function memberTests(
  walker: NullableWalker,
  input: Value,
  whole: Value,
  pattern: RecursivePatternSyntax,
): (() => Split)[] {
  const positional = pattern.positionalPatternClause?.subpatterns ?? [];
  const parts = positional.length > 0 ? partsOfValue(walker, pattern, whole, positional.length) : [];
  const testMember = ({ expressionColon, pattern: inner }: SubpatternSyntax): Split => {
    const { state } = walker;
    const path = expressionColon?.expression;
    const split = match(walker, path ? readPath(walker, input, whole, path) : whole, inner);
    return path?.kind === "SimpleMemberAccessExpression" ? { ...split, whenFalse: split.whenFalse.join(state) } : split;
  };
  return [
    ...positional.map((one, index) => () => match(walker, parts[index] ?? whole, one.pattern)),
    ...(pattern.propertyPatternClause?.subpatterns ?? []).map((one) => () => testMember(one)),
  ];
}

/** `A` or `A.B` in a property pattern, which goes on only where `A` is not null. */
function readPath(walker: NullableWalker, input: Value, whole: Value, path: ExpressionSyntax): Value {
  if (path.kind === "IdentifierName") {
    const bound = bind(walker.binder, path);
    const owner = bound.kind === "value" ? bound.containingType : undefined;
    const isInherited = owner && input.type && isSubtype(walker.binder.compilation, input.type, owner);
    return readMember(walker, isInherited ? input : whole, path);
  }
  if (path.kind !== "SimpleMemberAccessExpression")
    return walker.uncertainValue(requireType(bind(walker.binder, path)));
  const receiver = readPath(walker, input, whole, path.expression);
  walker.state = whenNotNull(walker.state, receiver);
  return readMember(walker, receiver, path);
}

function designate(walker: NullableWalker, split: Split, designation: VariableDesignationSyntax, value: Value): Split {
  walker.state = split.whenTrue;
  deconstruct(walker, designation, value);
  return { ...split, whenTrue: walker.state };
}
