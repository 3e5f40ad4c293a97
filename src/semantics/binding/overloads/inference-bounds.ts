import { annotatedLike, annotationOf, mergeAnnotations, type Variance } from "../../symbols/annotations.ts";
import { isReferenceType } from "../../symbols/hierarchy.ts";
import type { TypeParameterSymbol } from "../../symbols/symbols.ts";
import { all, and } from "../../symbols/truth.ts";
import { hasSameShape, isIdentical } from "../../symbols/type-identity.ts";
import {
  allTypeParameters,
  mapParts,
  type NamedType,
  partsOf,
  type Truth,
  type Type,
  type Unknown,
  unknown,
  unknownPartOf,
  withAnnotation,
} from "../../symbols/types.ts";
import { isNamed, READ_ONLY_SPAN, tupleElementsOf, underlyingOf } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { typeConverts } from "../conversions/conversions.ts";
import { isArrayInterface, spanConversionElements, supertypesOf } from "../conversions/standard-conversions.ts";

type BoundKind = "exact" | "lower" | "upper";

const OPPOSITE: Record<BoundKind, BoundKind> = { exact: "exact", lower: "upper", upper: "lower" };

/** What is known of one type variable. */
export class Bounds {
  readonly exact: Type[] = [];
  readonly lower: Type[] = [];
  readonly upper: Type[] = [];
  /** The natural types of functions, which count only where nothing else does. */
  readonly natural: Type[] = [];
  /** Set where something unknown may have added a bound. */
  gap: Unknown | undefined;
  mayBeNull = false;

  allowNull(): void {
    this.mayBeNull = true;
  }

  get isEmpty(): boolean {
    return !this.gap && this.exact.length + this.lower.length + this.upper.length + this.natural.length === 0;
  }
}

/** The type parameters that are being inferred, and their bounds (§12.6.3.9 to §12.6.3.13). */
export class TypeVariables {
  readonly fixed = new Map<TypeParameterSymbol, Type>();
  private readonly bounds: Map<TypeParameterSymbol, Bounds>;

  constructor(
    private readonly binder: Binder,
    private readonly parameters: readonly TypeParameterSymbol[],
  ) {
    this.bounds = new Map(parameters.map((parameter) => [parameter, new Bounds()]));
  }

  get unfixed(): TypeParameterSymbol[] {
    return [...this.bounds.keys()];
  }

  get results(): Type[] {
    return this.parameters.flatMap((parameter) => this.fixed.get(parameter) ?? []);
  }

  /** The bounds of the type, if it is an unfixed variable. */
  boundsOf(type: Type): Bounds | undefined {
    return type.kind === "parameter" ? this.bounds.get(type.definition) : undefined;
  }

  hasBounds(variable: TypeParameterSymbol): boolean {
    return this.bounds.get(variable)?.isEmpty === false;
  }

  fix(variable: TypeParameterSymbol): boolean {
    const bounds = this.bounds.get(variable);
    const type = bounds && fixBounds(this.binder, bounds);
    if (type) this.fixed.set(variable, type);
    this.bounds.delete(variable);
    return type !== undefined;
  }

  /** Learns from a type that is given where a type with variables in it is wanted. */
  infer(kind: BoundKind, given: Type, wanted: Type): void {
    const bounds = this.boundsOf(wanted);
    if (given.kind === "unknown") this.spoil(wanted, given);
    else if (bounds) bounds[kind].push(isMarked(wanted) && isMarked(given) ? withAnnotation(given, "not-null") : given);
    else if (wanted.kind === "unknown") this.spoilAll(wanted);
    else if (partsOf(wanted).length > 0) this.inferFromParts(kind, given, wanted);
  }

  private inferFromParts(kind: BoundKind, given: Type, wanted: Type): void {
    const { compilation } = this.binder;
    const spans = kind !== "upper" ? spanConversionElements(compilation, given, wanted) : undefined;
    const elements = spans ?? arrayElements(kind, given, wanted);
    if (elements) {
      const varies = isReferenceType(elements[0]) && (!spans || isNamed(wanted, READ_ONLY_SPAN));
      this.infer(varies ? kind : "exact", ...elements);
    } else if (hasSameShape(given, wanted)) {
      this.inferFromArguments(kind, given, wanted);
    } else if (kind === "lower" && wanted.kind === "named") {
      const match = this.uniqueSupertype(given, wanted, wanted);
      if (match) this.inferFromArguments(kind, match, wanted);
    } else if (kind === "upper" && given.kind === "named") {
      const match = this.uniqueSupertype(wanted, given, wanted);
      if (match) this.inferFromArguments(kind, given, match);
    }
  }

  private uniqueSupertype(type: Type, of: NamedType, wanted: Type): NamedType | undefined {
    const { found, isComplete } = supertypesOf(this.binder.compilation, type, of.definition);
    const [first] = found;
    if (!first && !isComplete) this.spoil(wanted, unknown("a type has a base type that is not known"));
    return first && found.every((other) => isIdentical(first, other) !== false) ? first : undefined;
  }

  private inferFromArguments(kind: BoundKind, given: Type, wanted: Type): void {
    const targets = partsOf(wanted);
    const parameters = wanted.kind === "named" ? allTypeParameters(wanted.definition) : [];
    const isTransparent = underlyingOf(wanted) !== undefined || tupleElementsOf(wanted) !== undefined;
    partsOf(given).forEach((part, index) => {
      const variance = isReferenceType(part) ? parameters[index]?.variance : "none";
      const target = targets[index];
      if (target)
        this.infer(
          isTransparent || variance === "out" ? kind : variance === "in" ? OPPOSITE[kind] : "exact",
          part,
          target,
        );
    });
  }

  private spoil(wanted: Type, gap: Unknown): void {
    const bounds = this.boundsOf(wanted);
    if (bounds) bounds.gap ??= unknown(gap.reason);
    else if (wanted.kind === "unknown") this.spoilAll(gap);
    else for (const part of partsOf(wanted)) this.spoil(part, gap);
  }

  /** A parameter's type that is not known may mention any variable. */
  private spoilAll(gap: Unknown): void {
    for (const bounds of this.bounds.values()) bounds.gap ??= unknown(gap.reason);
  }
}

function isMarked(type: Type): boolean {
  return "annotation" in type && type.annotation === "nullable";
}

function arrayElements(kind: BoundKind, given: Type, wanted: Type): readonly [Type, Type] | undefined {
  if (given.kind === "array" && wanted.kind === "array")
    return given.rank === wanted.rank ? [given.element, wanted.element] : undefined;
  const [array, other] = kind === "upper" ? [wanted, given] : [given, wanted];
  const [element] = partsOf(other);
  if (kind === "exact" || array.kind !== "array" || array.rank > 1 || !element || !isArrayInterface(other))
    return undefined;
  return kind === "upper" ? [element, array.element] : [array.element, element];
}

/** Fixing (§12.6.3.12). Undefined where no one type satisfies the bounds. */
export function fixBounds(binder: Binder, bounds: Bounds): Type | undefined {
  const { exact, upper, gap } = bounds;
  const lower = exact.length + bounds.lower.length + upper.length > 0 ? bounds.lower : bounds.natural;
  if (gap && exact.length === 0) return gap;
  const every = [...exact, ...lower, ...upper];
  const distinct = (exact.length > 0 ? exact : every).filter(
    (type, index, types) => !types.slice(0, index).some((other) => isIdentical(type, other)),
  );
  const satisfies = (type: Type): Truth =>
    and(
      all(exact, (other) => isIdentical(other, type)),
      and(
        all(lower, (other) => convertsForFixing(binder, other, type)),
        all(upper, (other) => convertsForFixing(binder, type, other)),
      ),
    );
  const possible = every.length === 1 ? every : distinct.filter((type) => satisfies(type) !== false);
  const widest = possible.filter((type) =>
    possible.every((other) => other === type || convertsForFixing(binder, other, type) !== false),
  );
  const [best] = widest;
  const isUncertain =
    possible.length > 1 && possible.some((type) => satisfies(type) === undefined || unknownPartOf(type));
  if (isUncertain)
    return unknown(
      every.map(unknownPartOf).find(Boolean)?.reason ?? "the conversions between some types are not known",
    );
  if (!best || widest.length > 1) return undefined;
  const merged = every.filter((type) => type !== best && isIdentical(type, best)).reduce(merge, best);
  const annotated = annotate(merged, { out: lower, in: upper, none: exact });
  const isWidened = lower.some(isMarked) && !upper.some((type) => annotationOf(type) === "not-null");
  return (bounds.mayBeNull && exact.length === 0) || isWidened ? withAnnotation(annotated, "nullable") : annotated;
}

/** A fixed type takes its annotations from the bounds that are identical to it, the exact ones first. */
function annotate(type: Type, bounds: Record<Variance, readonly Type[]>): Type {
  let result: Type | undefined;
  for (const variance of ["none", "out", "in"] as const) {
    for (const bound of bounds[variance].filter((one) => one === type || isIdentical(one, type)))
      result = result ? mergeAnnotations(result, bound, variance) : bound;
  }
  return result && result !== type ? annotatedLike(type, result) : type;
}

function convertsForFixing(binder: Binder, from: Type, to: Type): Truth {
  return from === to || typeConverts(binder, from, to);
}

/** One type for two that are identical: a tuple keeps the names that both give it, and `dynamic` beats `object`. */
function merge(left: Type, right: Type): Type {
  if (left.kind === "dynamic" || right.kind === "dynamic") return left.kind === "dynamic" ? left : right;
  const others = partsOf(right);
  let merged = mapParts(left, (part, index) => merge(part, others[index] ?? part));
  if (merged.kind === "named" && right.kind === "named" && merged.tupleNames) {
    const names = merged.tupleNames.map((name, index) => (name === right.tupleNames?.[index] ? name : undefined));
    merged = { ...merged, tupleNames: names.some(Boolean) ? names : undefined };
  }
  return merged;
}
