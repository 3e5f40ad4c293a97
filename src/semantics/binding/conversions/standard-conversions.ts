import { NONE } from "../../../util/collections.ts";
import {
  ancestryTowards,
  boundsOf,
  constructionsOf,
  isReferenceType,
  isRefLike,
  isValueType,
} from "../../symbols/hierarchy.ts";
import type { Compilation } from "../../symbols/source/compilation.ts";
import { isBuiltIn } from "../../symbols/source/source-type.ts";
import type { TypeSymbol } from "../../symbols/symbols.ts";
import { all, and, any, or } from "../../symbols/truth.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { allTypeParameters, type NamedType, type Truth, type Type } from "../../symbols/types.ts";
import {
  ARRAY_INTERFACES,
  argumentOf,
  isNamed,
  isObject,
  isVoid,
  keywordOf,
  READ_ONLY_SPAN,
  SPAN,
  spanElementOf,
  stripNullable,
  underlyingOf,
} from "../../symbols/well-known.ts";
import { widens } from "./numeric.ts";

/** Variance can make the search endless, as in `class C : IIn<IIn<C>>`. */
const MAX_VARIANCE_DEPTH = 20;

/** A standard implicit conversion between types (§10.4.2), those of tuples and spans aside. */
export function hasStandardConversion(compilation: Compilation, from: Type, to: Type): Truth {
  const identity = isIdentical(from, to);
  if (identity || widens(keywordOf(from), keywordOf(to))) return true;
  const target = underlyingOf(to);
  if (target)
    return widens(keywordOf(stripNullable(from)), keywordOf(target)) || isIdentical(stripNullable(from), target);
  if (to.kind === "pointer") {
    return or(identity, (from.kind === "pointer" || from.kind === "function-pointer") && isVoid(to.element));
  }
  return or(identity, hasReferenceOrBoxingConversion(compilation, from, to));
}

/** §10.2.8, §10.2.9 and §10.2.12, or an identity conversion. */
export function hasReferenceOrBoxingConversion(compilation: Compilation, from: Type, to: Type): Truth {
  if (isRefLike(from) || isVoid(from)) return isIdentical(from, to);
  return isValueType(to) && from.kind !== "parameter"
    ? isIdentical(from, to)
    : isSubtype(compilation, stripNullable(from), to, 0);
}

export function hasReferenceConversion(compilation: Compilation, from: Type, to: Type, depth = 0): Truth {
  const identity = isIdentical(from, to);
  if (identity) return true;
  const isReference = isReferenceType(from);
  return or(identity, isReference !== false && and(isReference, isSubtype(compilation, from, to, depth)));
}

/** Whether the first is, inherits or implements the second, by variance too. Constraints are checked by this. */
export function isSubtype(compilation: Compilation, from: Type, to: Type, depth = 0): Truth {
  if (from.kind === "unknown" || to.kind === "unknown" || depth > MAX_VARIANCE_DEPTH) return undefined;
  if (from.kind === "pointer" || from.kind === "function-pointer") return false;
  if (to.kind === "dynamic" || isObject(to)) return true;
  if (from.kind === "array" && to.kind === "array") {
    return from.rank === to.rank && hasReferenceConversion(compilation, from.element, to.element, depth + 1);
  }
  if (to.kind !== "named") {
    const others = from.kind === "parameter" ? [from, ...boundsOf(from.definition)] : [from];
    return any(others, (other) => (other.kind !== "unknown" || to.kind !== "parameter") && isIdentical(other, to));
  }
  const [element] = to.typeArguments;
  if (from.kind === "array" && element && isArrayInterface(to)) {
    return from.rank === 1 && hasReferenceConversion(compilation, from.element, element, depth + 1);
  }
  const { found, isComplete } = supertypesOf(compilation, from, to.definition);
  const varies = any(found, (type) => isVarianceConvertible(compilation, type, to, depth));
  return or(varies, isComplete ? false : undefined);
}

export function isArrayInterface(type: Type): boolean {
  return type.kind === "named" && ARRAY_INTERFACES.includes(type.definition.fullName);
}

/** The constructions of a definition that any type is or inherits, and whether there can be no others. */
export function supertypesOf(
  compilation: Compilation,
  type: Type,
  wanted: TypeSymbol,
): { readonly found: readonly NamedType[]; readonly isComplete: boolean } {
  if (type.kind === "named") {
    const found = constructionsOf(type, wanted);
    if (type.definition === wanted || wanted.isSealed) return { found, isComplete: true };
    const { unknownClass, unknownInterface } = ancestryTowards(type.definition, wanted);
    const gap = wanted.typeKind === "interface" ? unknownInterface : found.length === 0 && unknownClass;
    // The built-in description of a type may leave out interfaces that others mention.
    const isSketch = found.length === 0 && wanted.typeKind === "interface" && isBuiltIn(type.definition);
    return { found, isComplete: !gap && !isSketch };
  }
  if (type.kind === "array") return supertypesOf(compilation, compilation.type("System.Array"), wanted);
  if (type.kind !== "parameter") return { found: NONE, isComplete: type.kind !== "unknown" };
  const bounds = boundsOf(type.definition).filter(({ kind }) => kind !== "parameter");
  if (isValueType(type)) bounds.push(compilation.type("System.ValueType"));
  const parts = bounds.map((bound) => supertypesOf(compilation, bound, wanted));
  return { found: parts.flatMap(({ found }) => found), isComplete: parts.every(({ isComplete }) => isComplete) };
}

/** §19.2.3.3, for two constructions of one definition. */
function isVarianceConvertible(compilation: Compilation, from: NamedType, to: NamedType, depth: number): Truth {
  const parameters = allTypeParameters(to.definition);
  return all(from.typeArguments, (source, index) => {
    const target = to.typeArguments[index];
    if (!target) return false;
    const variance = parameters[index]?.variance;
    if (variance === "out") return hasReferenceConversion(compilation, source, target, depth + 1);
    return variance === "in"
      ? hasReferenceConversion(compilation, target, source, depth + 1)
      : isIdentical(source, target);
  });
}

/** The element types between which C# 14 has an implicit span conversion. */
export function spanConversionElements(
  compilation: Compilation,
  from: Type,
  to: Type,
): readonly [Type, Type] | undefined {
  const target = compilation.languageVersion >= 14 ? spanElementOf(to) : undefined;
  if (!target) return undefined;
  if (from.kind === "array") return from.rank === 1 ? [from.element, target] : undefined;
  if (isNamed(to, SPAN)) return undefined;
  const source = keywordOf(from) === "string" ? compilation.keyword("char") : spanElementOf(from);
  return source && [source, target];
}

export function hasSpanConversion(compilation: Compilation, from: Type, to: Type): Truth {
  const elements = spanConversionElements(compilation, from, to);
  if (!elements) return false;
  return argumentOf(to, READ_ONLY_SPAN) ? hasReferenceConversion(compilation, ...elements) : isIdentical(...elements);
}
