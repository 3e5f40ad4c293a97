import { isKind, isType, type Node } from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { type Bound, constantOf, requireType, typeOfBound, value } from "../../../binding/bound.ts";
import { converts, convertsWithoutOperator } from "../../../binding/conversions/conversions.ts";
import { isIntegral, wrap } from "../../../binding/conversions/numeric.ts";
import { hasStandardConversion, isSubtype } from "../../../binding/conversions/standard-conversions.ts";
import { storageOf } from "../../../binding/expressions/constants.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { classChain } from "../../../binding/lookup/member-lookup.ts";
import { bindType } from "../../../binding/lookup/type-syntax.ts";
import { meaningOf } from "../../../binding/node-meaning.ts";
import { displayType } from "../../../symbols/display-type.ts";
import { acceptsNull, isPlainValueType, isReferenceType, isRefLike } from "../../../symbols/hierarchy.ts";
import { substitute, typeMapOf } from "../../../symbols/substitution.ts";
import { all, and, any } from "../../../symbols/truth.ts";
import { isIdentical } from "../../../symbols/type-identity.ts";
import { findInType, partsOf, type Truth, type Type, unknownPartOf } from "../../../symbols/types.ts";
import { isInterface, keywordOf, spanElementOf, stripNullable, tupleElementsOf } from "../../../symbols/well-known.ts";
import { type Objection, type Row, row, unless, warning } from "./rule.ts";

/** No `decimal` is as large. */
export const DECIMAL_LIMIT: number = 2 ** 96;

/** §12.9.7, §12.12.12 and §12.12.13. */
export const CAST_RULES: readonly Row[] = [
  row(
    ["CastExpression"],
    (binder, { expression, type }) =>
      unless(castExists(binder, bind(binder, expression), bindType(binder, type)), "is no conversion that exists"),
    (binder, node) => {
      const [constant, storage] = [constantOf(bind(binder, node.expression)), storageOf(bindType(binder, node.type))];
      if (typeof constant === "number" && storage === "decimal")
        return !(Math.abs(constant) < DECIMAL_LIMIT) && "overflows";
      if (typeof constant === "number" && !Number.isFinite(constant))
        return isIntegral(storage) && !isUnchecked(node) && "overflows";
      const whole = typeof constant === "number" ? BigInt(Math.trunc(constant)) : constant;
      const isNarrowed = typeof whole === "bigint" && (isIntegral(storage) || storage === "char");
      return isNarrowed && wrap(whole, storage) !== whole && !isUnchecked(node) && "overflows";
    },
  ),
  row(["AsExpression"], (binder, { left, right }) => {
    const [own, target] = [typeOfBound(bind(binder, left)), isType(right) ? bindType(binder, right) : undefined];
    if (!target || acceptsNull(target) === false) return "needs a type that can be null";
    return own && unless(mayHaveType(binder, own, target), "is no conversion that exists");
  }),
  row(["IsExpression"], (binder, { left, right }) => {
    const [own, tested] = [requireType(bind(binder, left)), meaningOf(binder, right)];
    if (tested?.kind !== "type") return tested && misuseOfConstantPattern(binder, tested, own);
    if (isPlainValueType(own) && own.kind === "named" && isSubtype(binder.compilation, own, tested.type))
      return warning("is always true");
    const fits = mayHaveType(binder, own, tested.type);
    return fits === false ? warning("is never true") : unless(fits, "is never true");
  }),
];

export function isUnchecked(node: Node): boolean {
  const context = node
    .ancestors()
    .find((outer) =>
      isKind(outer, "CheckedExpression", "CheckedStatement", "UncheckedExpression", "UncheckedStatement"),
    );
  return isKind(context, "UncheckedExpression", "UncheckedStatement");
}

/** Why a constant cannot be matched against an input of some type (§11.2.3). */
export function misuseOfConstantPattern(binder: Binder, constant: Bound, input: Type): Objection {
  const own = typeOfBound(constant);
  if (unknownPartOf(input) || (own && unknownPartOf(own))) return false;
  const error = `cannot match a value of the type ${displayType(input)}`;
  if (constantOf(constant) === null) return (isPlainValueType(input) || isRefLike(input)) === true && error;
  if (spanElementOf(input))
    return unless(
      keywordOf(spanElementOf(input)) === "char" &&
        keywordOf(own) === "string" &&
        binder.compilation.languageVersion >= 11,
      error,
    );
  if (input.kind === "parameter") return false;
  return unless(convertsWithoutOperator(binder, constant, stripNullable(input)), error);
}

/** Whether a cast compiles (§10.3). A type that does not resolve is reported where it stands, and passes here. */
export function castExists(binder: Binder, source: Bound, target: Type): Truth {
  const own = typeOfBound(source);
  const isImplicit = converts(binder, source, target);
  if (isImplicit || unknownPartOf(target) || (own ? unknownPartOf(own) : isImplicit === undefined)) return true;
  if (!own) return source.kind === "tuple" ? undefined : false;
  const [from, to] = [stripNullable(own), stripNullable(target)];
  if (hasBuiltInCast(binder, from, to)) return true;
  const [elements, wanted] = [tupleElementsOf(from), tupleElementsOf(to)];
  if (elements && wanted)
    return (
      elements.length === wanted.length &&
      all(elements, (element, index) => castExists(binder, value(element), wanted[index] ?? element))
    );
  const isClose = (one: Type, other: Type): boolean =>
    !isInterface(one) &&
    !isInterface(other) &&
    !!(hasStandardConversion(binder.compilation, one, other) || hasStandardConversion(binder.compilation, other, one));
  const operators = [from, to]
    .flatMap(conversionsOf)
    .filter(({ takes, gives }) => isClose(from, takes) && isClose(gives, to));
  const exact = operators.filter(({ gives }) => isIdentical(gives, to));
  const isSettled = exact.length > 0 && exact.every(({ takes }) => isIdentical(takes, exact[0]?.takes ?? takes));
  if (operators.length === 1 || isSettled || exact.some(({ takes }) => isIdentical(takes, from))) return true;
  return operators.length > 1 || from.kind === "pointer" || to.kind === "pointer"
    ? undefined
    : hasBuiltInCast(binder, from, to);
}

function hasBuiltInCast(binder: Binder, from: Type, to: Type): Truth {
  if ((isNumber(from) && isNumber(to)) || from.kind === "dynamic") return true;
  if (from.kind !== "parameter" && to.kind !== "parameter") return mayHaveType(binder, from, to);
  const { compilation } = binder;
  return isInterface(from) || isInterface(to) || isSubtype(compilation, from, to) || isSubtype(compilation, to, from);
}

/** Whether a value of one type can have another at run time, as `is`, `as` and type patterns ask (§10.3.5, §11.2.2). */
export function mayHaveType(binder: Binder, input: Type, tested: Type): Truth {
  const [from, to] = [stripNullable(input), stripNullable(tested)];
  if (unknownPartOf(from) || unknownPartOf(to) || from.kind === "dynamic" || isIdentical(from, to)) return true;
  if (isRefLike(from) || isRefLike(to)) return from.kind === "parameter" || to.kind === "parameter" ? undefined : false;
  if ([from, to].some((type) => findInType(type, ({ kind }) => kind === "parameter") === type)) return true;
  const isRelated = any(
    [isSubtype(binder.compilation, from, to), isSubtype(binder.compilation, to, from)],
    (one) => one,
  );
  if (isRelated !== false) return isRelated;
  if (from.kind === "array" && to.kind === "array")
    return (
      from.rank === to.rank &&
      and(
        and(isReferenceType(from.element), isReferenceType(to.element)),
        mayHaveType(binder, from.element, to.element),
      )
    );
  if ((isInterface(from) && isExtensible(to)) || (isInterface(to) && isExtensible(from))) return true;
  const isGeneric = [from, to].some((type) => findInType(type, ({ kind }) => kind === "parameter"));
  const isVariant =
    [from, to].some((type) => isInterface(type) && partsOf(type).length > 0) &&
    [from, to].some(({ kind }) => kind === "array");
  return isGeneric || isVariant ? undefined : false;
}

/** Whether a value of the type may implement an interface that the type does not. */
function isExtensible(type: Type): boolean {
  return type.kind === "named" && (isInterface(type) || !type.definition.isSealed);
}

function isNumber(type: Type): boolean {
  const storage = storageOf(type);
  return storage !== undefined && !["bool", "string", "object", "void"].includes(storage);
}

function conversionsOf(type: Type): { takes: Type; gives: Type }[] {
  return (type.kind === "named" ? [...classChain(type)] : []).flatMap((level) => {
    if (level.kind !== "named") return [];
    const map = typeMapOf(level);
    return ["op_Explicit", "op_Implicit"]
      .flatMap((name) => level.definition.members(name))
      .flatMap(({ parameters, type: result }) =>
        parameters.map((one) => ({
          takes: stripNullable(substitute(one.type, map)),
          gives: stripNullable(substitute(result, map)),
        })),
      );
  });
}
