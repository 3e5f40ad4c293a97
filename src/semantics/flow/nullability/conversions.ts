import { type ExpressionSyntax, isSimpleName, type Node } from "../../../syntax/index.ts";
import { type Bound, value as boundValue } from "../../binding/bound.ts";
import { isSubtype, supertypesOf } from "../../binding/conversions/standard-conversions.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { bestCommonType } from "../../binding/overloads/inference.ts";
import {
  annotationOf,
  annotationsClash,
  canHoldNull,
  MAYBE_NULL,
  NOT_NULL,
  NULL_IF_ARGUMENT_IS,
  type NullState,
  partsClash,
  stateOf,
  typeWithState,
  type Variance,
} from "../../symbols/annotations.ts";
import { substitute, typeMapOf } from "../../symbols/substitution.ts";
import type { MemberSymbol } from "../../symbols/symbols.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { findInType, type NamedType, partsOf, type Type } from "../../symbols/types.ts";
import { isInterface, spanElementOf, stripNullable, tupleElementsOf, underlyingOf } from "../../symbols/well-known.ts";
import { has, outgoingState } from "./contracts.ts";
import { type NullableWalker, slotsBehind, type Value } from "./nullable-walker.ts";

/** A member's containing type with the receiver's annotations: `List<string?>` where the binder found `List<string>`. */
export function seenAs({ binder }: NullableWalker, receiver: Type | undefined, containing: NamedType): NamedType {
  if (!receiver || containing.typeArguments.length === 0) return containing;
  const { found } = supertypesOf(binder.compilation, receiver, containing.definition);
  return found.find((type) => isIdentical(type, containing)) ?? containing;
}

/** A value as another type, by a cast or implicitly. */
export function converted(walker: NullableWalker, value: Value, type: Type): Value {
  const from = value.type;
  if (!from || isIdentical(from, type)) return { ...value, type, state: canHoldNull(type) ? value.state : NOT_NULL };
  if (!canHoldNull(type)) return { type, state: NOT_NULL };
  const byOperator = stateFromOperator(walker, value, from, type);
  if (byOperator !== undefined) return { type, state: byOperator };
  const isUpward = isSubtype(walker.binder.compilation, from, type);
  const staysOpen = isUpward && type.kind === "parameter";
  const state = value.state === NULL_IF_ARGUMENT_IS && !staysOpen ? MAYBE_NULL : value.state;
  // What is known of the members does not survive a cast down.
  return { type, state, slot: isUpward ? value.slot : undefined, implies: slotsBehind(value) };
}

/** Undefined where no user-defined conversion can be involved. */
function stateFromOperator(walker: NullableWalker, value: Value, from: Type, to: Type): NullState | undefined {
  if (from.kind === "unknown" || to.kind === "unknown") return walker.either(NOT_NULL, MAYBE_NULL);
  const [source, target] = [stripNullable(from), stripNullable(to)];
  const { compilation } = walker.binder;
  const areRelated = isSubtype(compilation, source, target) || isSubtype(compilation, target, source);
  if (areRelated || isInterface(source) || isInterface(target)) return undefined;
  const states = [source, target].flatMap(conversionOperatorsOf).flatMap(({ symbol, takes, gives }) => {
    const fits = isSubtype(compilation, source, stripNullable(takes)) && isIdentical(stripNullable(gives), target);
    if (!fits) return [];
    const followsOperand = has(symbol, "NotNullIfNotNull") || (underlyingOf(from) && !canHoldNull(takes));
    return [followsOperand ? value.state : outgoingState(symbol, gives)];
  });
  if (new Set(states).size === 1) return states[0];
  return underlyingOf(to) && states.length === 0 ? undefined : walker.either(NOT_NULL, MAYBE_NULL);
}

function conversionOperatorsOf(type: Type): { symbol: MemberSymbol; takes: Type; gives: Type }[] {
  if (type.kind !== "named") return [];
  const map = typeMapOf(type);
  const own = ["op_Implicit", "op_Explicit"].flatMap((name) => type.definition.members(name));
  const { baseType } = type.definition;
  return [
    ...own.flatMap((symbol) =>
      symbol.parameters.map((one) => ({
        symbol,
        takes: substitute(one.type, map),
        gives: substitute(symbol.type, map),
      })),
    ),
    ...(baseType ? conversionOperatorsOf(substitute(baseType, map)) : []),
  ];
}

/** Converts a value for a place of a declared type, and notes whether the compiler would warn. */
export function passInto(walker: NullableWalker, at: Node, value: Value, target: Type): Value {
  const result = converted(walker, value, target);
  // `convertGroup` has noted the warnings of a method's name, and they must stay.
  if (!value.type && isSimpleName(at) && bind(walker.binder, at).kind === "method-group") return result;
  noteWarnings(walker, at, [refusesState(target, result.state), partsMayClash(walker, value, target)]);
  return result;
}

function refusesState(target: Type, state: NullState): boolean {
  return annotationOf(target) === "not-null" && state > stateOf(target);
}

function partsMayClash(walker: NullableWalker, { type, state, elements }: Value, target: Type): boolean {
  const targets = tupleElementsOf(stripNullable(target));
  if (elements && targets) {
    return targets.some((wanted, index) => {
      const element = elements[index];
      return element !== undefined && (refusesState(wanted, element.state) || partsMayClash(walker, element, wanted));
    });
  }
  if (type && typesClash(walker, type, target, "out")) return true;
  // A user-defined conversion may hand whatever it is given to the target's type arguments.
  const isDirect = type
    ? isSubtype(walker.binder.compilation, stripNullable(type), stripNullable(target))
    : canHoldNull(target);
  const hasNull = state !== NOT_NULL || (type && findInType(type, (part) => annotationOf(part) === "nullable"));
  return !isDirect && Boolean(hasNull) && partsOf(target).some((part) => annotationOf(part) === "not-null");
}

/** Records a node's warnings: `faults` has a flag for each kind that it could get. `!` suppresses them all. */
export function noteWarnings(walker: NullableWalker, at: Node, faults: readonly boolean[]): void {
  const isSilent = at.kind === "SuppressNullableWarningExpression" || !walker.state.isReachable;
  if (isSilent || !faults.includes(true)) walker.warnings.delete(at);
  else walker.warnings.set(at, faults.join());
}

/** Whether the annotations inside two types keep a value of one from being used as the other. */
export function typesClash(walker: NullableWalker, from: Type, to: Type, variance: Variance): boolean {
  const [element, spanned] = [from.kind === "array" ? from.element : spanElementOf(from), spanElementOf(to)];
  if (element && spanned) return annotationsClash(element, spanned, "none") || partsClash(element, spanned, "none");
  const target = stripNullable(to);
  const source = stripNullable(from);
  if (target.kind !== "named" || target.typeArguments.length === 0) return partsClash(source, target, variance);
  const { found } = supertypesOf(walker.binder.compilation, source, target.definition);
  return found.some((type) => partsClash(type, target, variance));
}

/** A value as an input to type inference. A target-typed expression gives no bound, except that `default` may be null. */
export function asBound(walker: NullableWalker, node: ExpressionSyntax, { type, state }: Value): Bound {
  const bound = bind(walker.binder, node);
  const isTyped = bound.kind === "value" || bound.kind === "default" || ("parts" in bound && bound.type);
  return type && isTyped ? boundValue(typeWithState(type, state)) : bound;
}

/** The type that the branches of `?:`, the elements of `new[]` or the results of a lambda have in common. */
export function commonType(walker: NullableWalker, nodes: readonly ExpressionSyntax[]): Type | undefined {
  const bounds = nodes.flatMap((node) => {
    const value = walker.values.get(node);
    return value ? [asBound(walker, node, value)] : [];
  });
  return bestCommonType(walker.binder, bounds);
}
