import { acceptsNull } from "../../symbols/hierarchy.ts";
import { substitute, typeMapOf } from "../../symbols/substitution.ts";
import { all, and, any, or } from "../../symbols/truth.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import type { Truth, Type } from "../../symbols/types.ts";
import {
  COMPILER_SERVICES,
  findAttribute,
  isEnum,
  isInterface,
  isNamed,
  keywordOf,
  stripNullable,
  tupleElementsOf,
  underlyingOf,
} from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Bound, isUnknownConstant, maybeConstantOf, typeOfBound, value } from "../bound.ts";
import { classChain } from "../lookup/member-lookup.ts";
import { collectionElementType } from "./collections.ts";
import { functionConverts } from "./function-conversions.ts";
import { isIntegral, isNumeric, wrap } from "./numeric.ts";
import { hasSpanConversion, hasStandardConversion } from "./standard-conversions.ts";

/** Whether an expression converts implicitly to a type (§10.2). */
export function converts(binder: Binder, source: Bound, target: Type): Truth {
  const standard = convertsWithoutOperator(binder, source, target);
  if (standard || source.kind === "new" || source.kind === "collection") return standard;
  return or(standard, hasUserConversion(binder, source, target));
}

/** The conversion from `dynamic` is one from an expression, not from the type. */
export function typeConverts(binder: Binder, from: Type, to: Type): Truth {
  return from.kind === "dynamic" ? isIdentical(from, to) : converts(binder, value(from), to);
}

export function convertsWithoutOperator(binder: Binder, source: Bound, target: Type): Truth {
  switch (source.kind) {
    case "default":
    case "throw":
    case "new":
    case "inferred":
      return true;
    case "null":
      return acceptsNull(target);
    case "unknown":
      return source.isError ? false : undefined;
    case "type":
    case "namespace":
      return false;
    case "lambda":
    case "method-group":
      return functionConverts(binder, source, target);
    case "collection": {
      const element = collectionElementType(binder, source.node, stripNullable(target));
      if (!element || element.kind === "unknown") return element ? undefined : false;
      return all(source.elements, (one) => converts(binder, one, element));
    }
    case "tuple": {
      const elements = tupleElementsOf(stripNullable(target));
      if (elements?.length === source.parts.length) return eachConverts(binder, source.parts, elements);
      return source.type ? valueConverts(binder, source, source.type, target) : target.kind === "unknown" && undefined;
    }
    case "branches": {
      const natural = source.type !== undefined && valueConverts(binder, source, source.type, target);
      if (source.type && source.isConditional) return natural;
      return (
        natural ||
        or(
          natural,
          all(source.parts, (part) => converts(binder, part, target)),
        )
      );
    }
    case "value":
      return (
        (source.isInterpolated && takesInterpolation(target)) || valueConverts(binder, source, source.type, target)
      );
  }
}

function eachConverts(binder: Binder, sources: readonly Bound[], targets: readonly Type[]): Truth {
  return all(sources, (source, index) => {
    const target = targets[index];
    return target !== undefined && converts(binder, source, target);
  });
}

function takesInterpolation(target: Type): boolean {
  return (
    isStringHandler(target) || isNamed(target, "System.IFormattable") || isNamed(target, "System.FormattableString")
  );
}

export function isStringHandler(type: Type): boolean {
  if (type.kind !== "named" || keywordOf(type) || isInterface(type)) return false;
  return (
    findAttribute(type.definition.attributes, `${COMPILER_SERVICES}.InterpolatedStringHandlerAttribute`) !== undefined
  );
}

function valueConverts(binder: Binder, source: Bound, from: Type, to: Type): Truth {
  if (from.kind === "dynamic") return to.kind !== "pointer";
  const standard = hasStandardConversion(binder.compilation, from, to);
  if (standard) return true;
  const [sources, targets] = [
    tupleElementsOf(underlyingOf(to) ? stripNullable(from) : from),
    tupleElementsOf(stripNullable(to)),
  ];
  if (sources && sources.length === targets?.length)
    return eachConverts(
      binder,
      sources.map((type) => value(type)),
      targets,
    );
  return or(
    standard,
    or(constantConverts(source, from, stripNullable(to)), hasSpanConversion(binder.compilation, from, to)),
  );
}

/** Zero converts to any enum (§10.2.4), and an `int` or `long` constant to a type that holds it (§10.2.11). */
function constantConverts(source: Bound, from: Type, to: Type): Truth {
  const constant = maybeConstantOf(source);
  if (constant === undefined) return false;
  const [fromKeyword, toKeyword] = [keywordOf(from), keywordOf(to)];
  const toEnum = isEnum(to) && isNumeric(fromKeyword) && fromKeyword !== "char";
  const narrows =
    fromKeyword === "int"
      ? isIntegral(toKeyword) && toKeyword !== "char"
      : fromKeyword === "long" && toKeyword === "ulong";
  if (!toEnum && !narrows) return false;
  if (isUnknownConstant(constant)) return undefined;
  return toEnum
    ? constant === 0n || constant === 0
    : typeof constant === "bigint" && wrap(constant, toKeyword) === constant;
}

/** §10.5.4. Operators that tie still count, as they do for the compiler when it looks for applicable overloads. */
function hasUserConversion(binder: Binder, source: Bound, target: Type): Truth {
  const from = typeOfBound(source);
  if (isInterface(target) || isInterface(from)) return false;
  const levels = from ? [...classChainOf(stripNullable(from))] : [];
  const to = stripNullable(target);
  if (to.kind === "named") levels.push(to);
  return any(levels, (level) => {
    if (level.kind !== "named") return undefined;
    if (isNumeric(keywordOf(level))) return false;
    return any(level.definition.members("op_Implicit"), (operator) => {
      const map = typeMapOf(level);
      const takes = operator.parameters[0] && substitute(operator.parameters[0].type, map);
      if (!takes) return false;
      const gives = substitute(operator.type, map);
      const lifted = underlyingOf(from) && !underlyingOf(takes) && acceptsNull(target) ? underlyingOf(from) : undefined;
      const reaches = or(
        hasStandardConversion(binder.compilation, gives, target),
        hasSpanConversion(binder.compilation, gives, target),
      );
      return reaches !== false && and(reaches, feedsOperator(binder, lifted ? value(lifted) : source, takes));
    });
  });
}

/** Whether the source converts to the parameter of a user-defined conversion. `$"..."` counts as a plain string here. */
function feedsOperator(binder: Binder, source: Bound, takes: Type): Truth {
  const isPlain = source.kind === "value" && source.isInterpolated === true;
  return convertsWithoutOperator(binder, isPlain ? value(source.type) : source, takes);
}

function classChainOf(type: Type): Iterable<Type> {
  if (type.kind === "parameter")
    return type.definition.constraints.types
      .filter((bound) => !isInterface(bound))
      .flatMap((bound) => [...classChainOf(bound)]);
  return type.kind === "named" ? classChain(type) : [];
}
