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
import { type Flow, stateIfNull, type Value, whenNotNull, whenNull, withoutMembers } from "./flow.ts";
import { readMember } from "./members.ts";
import { splitByBoolean } from "./operators.ts";
import { type Split, State } from "./state.ts";

/** Walks what a pattern or a `switch` tests. It gets a slot if it has none, so that one arm can learn from another. */
export function visitTested(flow: Flow, node: ExpressionSyntax, tests: readonly Node[]): Value {
  const value = visit(flow, node);
  // As in the compiler, a test for null makes the value maybe-null, whatever was known of it.
  if (value.slot && value.state === NOT_NULL && tests.some(isNullPattern)) {
    flow.state = flow.state.with(value.slot, stateIfNull(value));
    return record(flow, node, flow.tracked(value, value.slot));
  }
  if (value.slot) return value;
  const slot = flow.slotOf(node);
  const isCurrent = value.access?.after === flow.state;
  flow.state = flow.state.withMembers(slot, undefined).with(slot, value.state);
  return { ...value, slot, access: isCurrent && value.access ? { ...value.access, after: flow.state } : undefined };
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
  flow: Flow,
  input: Value,
  pattern: PatternSyntax,
  whenClause: WhenClauseSyntax | undefined,
): Split {
  return flow.visitWhenClause(match(flow, { ...input, split: undefined }, pattern), whenClause);
}

export function match(flow: Flow, given: Value, pattern: PatternSyntax): Split {
  const input = flow.tracked(given, given.slot);
  const { state } = flow;
  switch (pattern.kind) {
    case "ParenthesizedPattern":
      return match(flow, input, pattern.pattern);
    case "NotPattern":
      return negated(match(flow, input, pattern.pattern));
    case "AndPattern":
      return flow.andAlso(match(flow, input, pattern.left), () => match(flow, input, pattern.right));
    case "OrPattern":
      return flow.orElse(match(flow, input, pattern.left), () => match(flow, input, pattern.right));
    case "ConstantPattern":
      return matchConstant(flow, input, pattern.expression);
    case "RelationalPattern":
      return { whenTrue: whenNotNull(state, input), whenFalse: state };
    case "DiscardPattern":
      return flow.constantCondition(true);
    case "VarPattern":
      return designate(flow, flow.constantCondition(true), pattern.designation, input);
    case "SlicePattern":
      return pattern.pattern ? match(flow, input, pattern.pattern) : flow.constantCondition(true);
    case "TypePattern":
    case "DeclarationPattern": {
      const type = bindType(flow.binder, pattern.type);
      const narrowed = narrow(flow, input, type, pattern);
      const split = matchType(flow, input, type, isObject(type));
      return pattern.kind === "TypePattern" ? split : designate(flow, split, pattern.designation, narrowed);
    }
    default:
      return matchParts(flow, input, pattern);
  }
}

export function matchConstant(flow: Flow, input: Value, expression: ExpressionSyntax): Split {
  const { state } = flow;
  const constant = constantOf(bind(flow.binder, expression));
  if (constant === null) return { whenTrue: whenNull(state, input), whenFalse: whenNotNull(state, input) };
  if (typeof constant === "boolean") return splitByBoolean(flow, input, constant);
  return { whenTrue: whenNotNull(state, input), whenFalse: state };
}

/** `isNullTest`: only null can fail the pattern, as with `{}` or `object`, so the input is maybe-null where it fails. */
function matchType(flow: Flow, input: Value, type: Type, isNullTest: boolean): Split {
  const { state, binder } = flow;
  const whenTrue = whenNotNull(state, input);
  const cannotFail = !input.type || (!canHoldNull(input.type) && isSubtype(binder.compilation, input.type, type));
  if (cannotFail) return { whenTrue, whenFalse: State.UNREACHABLE };
  return { whenTrue, whenFalse: isNullTest ? whenNull(state, input) : state };
}

/** The input as the type that it was tested for. If that is more derived, the compiler tracks it in a new slot. */
function narrow(flow: Flow, { type: own, slot, elements }: Value, type: Type, pattern: PatternSyntax): Value {
  const isSame = own && isSubtype(flow.binder.compilation, stripNullable(own), type);
  return isSame ? { type, state: NOT_NULL, slot, elements } : fresh(flow, pattern, type);
}

function matchParts(flow: Flow, input: Value, pattern: RecursivePatternSyntax | ListPatternSyntax): Split {
  const written = pattern.kind === "RecursivePattern" && pattern.type && bindType(flow.binder, pattern.type);
  const type = written || stripNullable(input.type ?? unknown("a pattern's input has no type"));
  const whole = narrow(flow, input, type, pattern);
  const tests =
    pattern.kind === "ListPattern" ? elementTests(flow, type, pattern) : memberTests(flow, input, whole, pattern);
  const isNullTest = pattern.kind === "RecursivePattern" && !written && tests.length === 0 && !pattern.designation;
  const entered = matchType(flow, input, type, isNullTest);
  const start = { ...entered, whenFalse: pattern.kind === "ListPattern" ? flow.state : State.UNREACHABLE };
  const { whenTrue, whenFalse } = tests.reduce((known, test) => flow.andAlso(known, test), start);
  const split = {
    whenTrue,
    whenFalse: whenFalse.join(written ? entered.whenFalse : withoutMembers(entered.whenFalse, input.slot)),
  };
  return pattern.designation ? designate(flow, split, pattern.designation, whole) : split;
}

function elementTests(flow: Flow, list: Type, { patterns }: ListPatternSyntax): (() => Split)[] {
  return patterns.map((pattern) => () => {
    const isSlice = pattern.kind === "SlicePattern";
    const type = requireType((isSlice ? sliceOf : elementOf)(flow.binder, pattern, list));
    return match(flow, isSlice ? { type, state: NOT_NULL } : flow.declaredValue(type), pattern);
  });
}

function memberTests(flow: Flow, input: Value, whole: Value, pattern: RecursivePatternSyntax): (() => Split)[] {
  const positional = pattern.positionalPatternClause?.subpatterns ?? [];
  const parts = positional.length > 0 ? partsOfValue(flow, pattern, whole, positional.length) : [];
  const testMember = ({ expressionColon, pattern: inner }: SubpatternSyntax): Split => {
    const { state } = flow;
    const path = expressionColon?.expression;
    const split = match(flow, path ? readPath(flow, input, whole, path) : whole, inner);
    return path?.kind === "SimpleMemberAccessExpression" ? { ...split, whenFalse: split.whenFalse.join(state) } : split;
  };
  return [
    ...positional.map((one, index) => () => match(flow, parts[index] ?? whole, one.pattern)),
    ...(pattern.propertyPatternClause?.subpatterns ?? []).map((one) => () => testMember(one)),
  ];
}

/** `A` or `A.B` in a property pattern, which goes on only where `A` is not null. */
function readPath(flow: Flow, input: Value, whole: Value, path: ExpressionSyntax): Value {
  if (path.kind === "IdentifierName") {
    const bound = bind(flow.binder, path);
    const owner = bound.kind === "value" ? bound.containingType : undefined;
    const isInherited = owner && input.type && isSubtype(flow.binder.compilation, input.type, owner);
    return readMember(flow, isInherited ? input : whole, path);
  }
  if (path.kind !== "SimpleMemberAccessExpression") return flow.uncertainValue(requireType(bind(flow.binder, path)));
  const receiver = readPath(flow, input, whole, path.expression);
  flow.state = whenNotNull(flow.state, receiver);
  return readMember(flow, receiver, path);
}

function designate(flow: Flow, split: Split, designation: VariableDesignationSyntax, value: Value): Split {
  flow.state = split.whenTrue;
  deconstruct(flow, designation, value);
  return { ...split, whenTrue: flow.state };
}
