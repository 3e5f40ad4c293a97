import { boundsOf, isReferenceType, isValueType } from "./hierarchy.ts";
import type { TypeParameterSymbol } from "./symbols.ts";
import { type Annotation, allTypeParameters, mapParts, partsOf, type Type, withAnnotation } from "./types.ts";
import { tupleElementsOf, underlyingOf } from "./well-known.ts";

export const NOT_NULL = 0;
/** Null only where a type parameter stands for a nullable type, so that a plain `T` can hold it. */
export const NULL_IF_ARGUMENT_IS = 1;
export const MAYBE_NULL = 2;
export type NullState = typeof NOT_NULL | typeof NULL_IF_ARGUMENT_IS | typeof MAYBE_NULL;

export type Variance = TypeParameterSymbol["variance"];

export function worstOf(states: readonly NullState[]): NullState {
  return states.toSorted().at(-1) ?? NOT_NULL;
}

/** Undefined for a type on which `?` is no annotation, such as a value type. */
export function annotationOf(type: Type): Annotation | undefined {
  return "annotation" in type && !isValueType(type) ? type.annotation : undefined;
}

export function canHoldNull(type: Type): boolean {
  return annotationOf(type) !== undefined || underlyingOf(type) !== undefined || type.kind === "unknown";
}

/** Whether the type is a type parameter that is not bound to value types, nor to reference types without null. */
export function isUnconstrained(type: Type): boolean {
  return (
    type.kind === "parameter" &&
    !isValueType(type) &&
    (!isReferenceType(type) || takesNullableArguments(type.definition))
  );
}

/** The state of a value of which only the declared type is known. */
export function stateOf(type: Type): NullState {
  const annotation = annotationOf(type);
  if (annotation === "nullable" || underlyingOf(type)) return MAYBE_NULL;
  const isOpen = type.kind === "parameter" && annotation === "not-null" && takesNullableArguments(type.definition);
  return isOpen ? NULL_IF_ARGUMENT_IS : NOT_NULL;
}

function takesNullableArguments(parameter: TypeParameterSymbol): boolean {
  const isOpen = ({ constraints: { primary } }: TypeParameterSymbol): boolean =>
    primary === "none" || primary === "class?";
  return (
    isOpen(parameter) &&
    boundsOf(parameter).every(
      (bound) => annotationOf(bound) === "nullable" || (bound.kind === "parameter" && isOpen(bound.definition)),
    )
  );
}

/** The type that a value in this state gives a type argument or a tuple's element. */
export function typeWithState(type: Type, state: NullState): Type {
  return withAnnotation(type, state === MAYBE_NULL && !isValueType(type) ? "nullable" : "not-null");
}

export function withEveryAnnotation(type: Type, annotation: Annotation): Type {
  return withAnnotation(
    mapParts(type, (part) => withEveryAnnotation(part, annotation)),
    annotation,
  );
}

/** `shape`, tuple names and all, with the annotations of an identical type. */
export function annotatedLike(shape: Type, source: Type): Type {
  const parts = partsOf(source);
  const type = mapParts(shape, (part, index) => annotatedLike(part, parts[index] ?? part));
  return "annotation" in source ? withAnnotation(type, source.annotation) : type;
}

/** The annotations that two identical types have in the same places, below the top. */
export function nestedAnnotations(left: Type, right: Type): (readonly [Annotation, Annotation])[] {
  const others = partsOf(right);
  return partsOf(left).flatMap((part, index) => {
    const other = others[index] ?? part;
    const [ours, theirs] = [annotationOf(part), annotationOf(other)];
    return [...(ours && theirs ? [[ours, theirs] as const] : []), ...nestedAnnotations(part, other)];
  });
}

export function hasNestedAnnotations(type: Type): boolean {
  return nestedAnnotations(type, type).length > 0;
}

/** How the part at an index varies when the whole varies so. */
function varianceOfPart(type: Type, index: number, whole: Variance): Variance {
  if (type.kind !== "named" || tupleElementsOf(type) || underlyingOf(type)) return whole;
  const own = allTypeParameters(type.definition)[index]?.variance ?? "none";
  if (own === "none" || whole === "none") return "none";
  return own === whole ? "out" : "in";
}

/** Of two annotations that meet, the later one in the list wins. */
const PRECEDENCE: Record<Variance, readonly Annotation[]> = {
  out: ["not-null", "oblivious", "nullable"],
  in: ["nullable", "oblivious", "not-null"],
  none: ["oblivious", "nullable", "not-null"],
};

/** One type for two identical ones: what both convert to ("out"), what converts to both ("in"), or the stricter. */
export function mergeAnnotations(left: Type, right: Type, variance: Variance): Type {
  const others = partsOf(right);
  const merged = mapParts(left, (part, index) =>
    mergeAnnotations(part, others[index] ?? part, varianceOfPart(left, index, variance)),
  );
  if (!("annotation" in left && "annotation" in right)) return merged;
  const order = PRECEDENCE[variance];
  return order.indexOf(right.annotation) > order.indexOf(left.annotation)
    ? withAnnotation(merged, right.annotation)
    : merged;
}

/** Whether the annotations inside two identical types keep the first from converting to the second. */
export function partsClash(from: Type, to: Type, variance: Variance): boolean {
  const targets = partsOf(to);
  return partsOf(from).some((part, index) => {
    const target = targets[index] ?? part;
    const inner = varianceOfPart(from, index, variance);
    return annotationsClash(part, target, inner) || partsClash(part, target, inner);
  });
}

export function annotationsClash(from: Type, to: Type, variance: Variance): boolean {
  const [ours, theirs] = [annotationOf(from), annotationOf(to)];
  return (
    (ours === "nullable" && theirs === "not-null" && variance !== "in") ||
    (ours === "not-null" && theirs === "nullable" && variance !== "out")
  );
}
