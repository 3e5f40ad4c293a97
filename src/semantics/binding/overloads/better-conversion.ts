import { all, and } from "../../symbols/truth.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { type Truth, type Type, unknownPartOf } from "../../symbols/types.ts";
import {
  argumentOf,
  isNamed,
  isVoid,
  keywordOf,
  lambdaSignatureOf,
  READ_ONLY_SPAN,
  SPAN,
  spanElementOf,
  stripNullable,
  tupleElementsOf,
} from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Bound, type Collection, type Lambda, typeOfBound } from "../bound.ts";
import { collectionElementType } from "../conversions/collections.ts";
import { isStringHandler, typeConverts } from "../conversions/conversions.ts";
import { isIntegral, isSigned } from "../conversions/numeric.ts";
import { hasSpanConversion, isArrayInterface } from "../conversions/standard-conversions.ts";
import { asyncResultOf } from "../expressions/awaiting.ts";
import { inferredReturnType } from "../expressions/lambdas.ts";

/** 1 where the first is better, -1 where the second is, 0 where neither is, and undefined where that is not known. */
export type Preference = 1 | 0 | -1 | undefined;

/** Prefers the side for which a condition holds. It is a tie if it holds for both or for neither. */
export function prefer(first: Truth, second: Truth): Preference {
  if (first === undefined || second === undefined) return undefined;
  return first === second ? 0 : first ? 1 : -1;
}

/** The first rule that does not tie. */
export function firstPreference(...rules: readonly (() => Preference)[]): Preference {
  for (const rule of rules) {
    const preference = rule();
    if (preference !== 0) return preference;
  }
  return 0;
}

/** The one that is better somewhere and worse nowhere. "mixed" where each is better somewhere. */
export function dominance(preferences: readonly Preference[]): Preference | "mixed" {
  const [first, second] = [preferences.includes(1), preferences.includes(-1)];
  if (first && second) return "mixed";
  return preferences.includes(undefined) ? undefined : prefer(first, second);
}

/** Better conversion from expression (§12.6.4.5), given that the expression converts to both. */
export function betterConversion(binder: Binder, source: Bound, first: Type, second: Type): Preference {
  if (isIdentical(first, second) || source.kind === "inferred") return 0;
  if (source.kind === "collection")
    return betterCollection(binder, source, stripNullable(first), stripNullable(second));
  const both = (test: (type: Type) => Truth) => (): Preference => prefer(test(first), test(second));
  const given = typeOfBound(source);
  const isFunction = source.kind === "lambda" || source.kind === "method-group";
  const isInterpolation = source.kind === "value" && source.isInterpolated === true && source.constant === undefined;
  return firstPreference(
    both((type) => isInterpolation && isStringHandler(type)),
    both((type) => isFunction && lambdaSignatureOf(type) !== undefined),
    both((type) => matchesExactly(binder, source, type)),
    both((type) => source.kind === "branches" && given !== undefined && typeConverts(binder, given, type)),
    both((type) => given !== undefined && hasSpanConversion(binder.compilation, given, type)),
    () => betterTarget(binder, first, second, source),
  );
}

/** §12.6.4.6. */
function matchesExactly(binder: Binder, source: Bound, target: Type): Truth {
  const given = typeOfBound(source);
  if (given) return isIdentical(given, target);
  if (source.kind === "lambda") return lambdaMatchesExactly(binder, source, target);
  const elements = source.kind === "tuple" ? tupleElementsOf(target) : undefined;
  if (source.kind !== "tuple" || !elements) return false;
  return all(source.parts, (part, index) => matchesExactly(binder, part, elements[index] ?? target));
}

function lambdaMatchesExactly(binder: Binder, lambda: Lambda, target: Type): Truth {
  const signature = lambdaSignatureOf(target);
  const result = signature && (lambda.isAsync ? asyncResultOf(binder, signature.result) : signature.result);
  if (!signature || !result || isVoid(result)) return false;
  const types = signature.parameters.map(({ type }) => type);
  const results = lambda.results(types);
  if (results.length > 1) {
    const inferred = inferredReturnType(binder, lambda, types);
    const plain = inferred && lambda.isAsync ? asyncResultOf(binder, inferred) : inferred;
    if (plain && isIdentical(plain, result)) return true;
  }
  return results.length > 0 && all(results, (one) => matchesExactly(binder, one, result));
}

/** Better conversion target (§12.6.4.7). */
function betterTarget(binder: Binder, first: Type, second: Type, source?: Bound): Preference {
  const identity = isIdentical(first, second);
  if (identity) return 0;
  if (unknownPartOf(first) && unknownPartOf(second) && identity === undefined) return undefined;
  const [firstElement, secondElement] = [spanElementOf(first), spanElementOf(second)];
  if (binder.compilation.languageVersion >= 14 && firstElement && secondElement) {
    const readOnly = prefer(isNamed(first, READ_ONLY_SPAN), isNamed(second, READ_ONLY_SPAN));
    if (readOnly !== 0) return isIdentical(firstElement, secondElement) ? readOnly : 0;
  }
  return firstPreference(
    () => prefer(typeConverts(binder, first, second), typeConverts(binder, second, first)),
    () => betterTask(binder, first, second),
    () => betterDelegate(binder, first, second, source),
    () => {
      const [left, right] = [keywordOf(stripNullable(first)), keywordOf(stripNullable(second))];
      const areIntegers = [left, right].every((keyword) => isIntegral(keyword) && keyword !== "char");
      return areIntegers ? prefer(isSigned(left), isSigned(right)) : 0;
    },
  );
}

function betterTask(binder: Binder, first: Type, second: Type): Preference {
  const [left, right] = [first, second].map((type) => argumentOf(type, "System.Threading.Tasks.Task`1"));
  return left && right ? betterTarget(binder, left, right) : 0;
}

function betterDelegate(binder: Binder, first: Type, second: Type, source: Bound | undefined): Preference {
  const [left, right] = [lambdaSignatureOf(first)?.result, lambdaSignatureOf(second)?.result];
  if (!left || !right) return 0;
  if (isVoid(left) || isVoid(right)) return prefer(isVoid(right), isVoid(left));
  const isAsync = source?.kind === "lambda" && source.isAsync;
  const [leftValue, rightValue] = isAsync ? [asyncResultOf(binder, left), asyncResultOf(binder, right)] : [];
  const hasValues = leftValue && rightValue && !isVoid(leftValue) && !isVoid(rightValue);
  return hasValues ? betterTarget(binder, leftValue, rightValue) : betterTarget(binder, left, right);
}

/** Better collection conversion from expression, as of C# 13. */
function betterCollection(binder: Binder, source: Collection, first: Type, second: Type): Preference {
  const [left, right] = [first, second].map((type) => collectionElementType(binder, source.node, type));
  if (!left || !right) return 0;
  const isSameElement = isIdentical(left, right);
  return firstPreference(
    () => (spanElementOf(first) || spanElementOf(second) ? 0 : betterCollectionType(binder, first, second)),
    () => {
      if (isSameElement !== false) return isSameElement && betterCollectionType(binder, first, second);
      const byElement = dominance(source.elements.map((element) => betterConversion(binder, element, left, right)));
      return byElement === "mixed" ? 0 : byElement;
    },
  );
}

/** Between two collections of one element type, for collection expressions and for `params`. */
export function betterCollectionType(binder: Binder, first: Type, second: Type): Preference {
  const beats = (one: Type, other: Type): Truth => {
    if (!spanElementOf(one)) return and(!spanElementOf(other), typeConverts(binder, one, other));
    return isNamed(other, SPAN) ? isNamed(one, READ_ONLY_SPAN) : other.kind === "array" || isArrayInterface(other);
  };
  return prefer(beats(first, second), beats(second, first));
}
