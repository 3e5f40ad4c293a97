import { isReferenceType } from "../../symbols/hierarchy.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { type Type, unknownPartOf } from "../../symbols/types.ts";
import { isEnum, isNamed, keywordOf, stripNullable, tupleElementsOf, underlyingOf } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Bound, typeOfBound } from "../bound.ts";
import { converts, convertsWithoutOperator } from "./conversions.ts";
import { isNumeric, widens } from "./numeric.ts";
import { hasReferenceOrBoxingConversion, hasSpanConversion } from "./standard-conversions.ts";

/**
 * The implicit conversions of §10.2. `target-typed` is that of an expression which takes its type from its place, such
 * as `default`, `new()` or a lambda. With `none` there may still be an explicit conversion.
 */
export type ConversionKind =
  | "identity"
  | "numeric"
  | "constant"
  | "nullable"
  | "null-literal"
  | "reference"
  | "boxing"
  | "dynamic"
  | "tuple"
  | "span"
  | "pointer"
  | "interpolated-string"
  | "target-typed"
  | "user-defined"
  | "none"
  | "unknown";

export function classifyConversion(binder: Binder, source: Bound, to: Type): ConversionKind {
  const from = typeOfBound(source);
  if (unknownPartOf(to) || (from && unknownPartOf(from))) return "unknown";
  const isBuiltIn = convertsWithoutOperator(binder, source, to);
  if (isBuiltIn === undefined) return "unknown";
  if (!isBuiltIn) {
    const exists = converts(binder, source, to);
    return exists === undefined ? "unknown" : exists ? "user-defined" : "none";
  }
  if (!from) return source.kind === "null" ? "null-literal" : source.kind === "tuple" ? "tuple" : "target-typed";
  if ((from.kind === "dynamic") !== (to.kind === "dynamic")) return "dynamic";
  if (isIdentical(from, to)) return "identity";
  if (tupleElementsOf(stripNullable(from)) && tupleElementsOf(stripNullable(to)))
    return isIdentical(from, stripNullable(to)) ? "nullable" : "tuple";
  if (hasReferenceOrBoxingConversion(binder.compilation, from, to))
    return isReferenceType(from) ? "reference" : "boxing";
  if (source.kind === "branches" && !convertsWithoutOperator(binder, { ...source, kind: "value", type: from }, to))
    return "target-typed";
  if (underlyingOf(to)) return "nullable";
  if (widens(keywordOf(from), keywordOf(to))) return "numeric";
  if (isNumeric(keywordOf(to)) || isEnum(to)) return "constant";
  if (hasSpanConversion(binder.compilation, from, to)) return "span";
  if (to.kind === "pointer") return "pointer";
  return isNamed(from, "System.String") ? "interpolated-string" : "unknown";
}
