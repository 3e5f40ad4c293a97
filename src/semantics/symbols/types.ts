import { NONE } from "../../util/collections.ts";
import type { RefKind, TypeParameterSymbol, TypeSymbol } from "./symbols.ts";

/** The answer where the binder cannot tell. It never guesses. */
export interface Unknown {
  readonly kind: "unknown";
  /** A clause, such as "the type Mock was not found". */
  readonly reason: string;
  /** The code is certainly wrong here, whatever the missing references hold. */
  readonly isError: boolean;
  /** For a type that was not found: how and where it is written. Two that are spelt alike in one scope are one type. */
  readonly spelling?: { readonly key: string; readonly typeArguments: readonly Type[] };
}

/** Yes, no, or undefined for unknown. */
export type Truth = boolean | undefined;

/** Whether a reference type or a type parameter has `?`. It is "oblivious" where annotations are off. */
export type Annotation = "oblivious" | "nullable" | "not-null";

/** Types are values: compare them with `isSameType`, never with `===`. */
export type Type =
  NamedType | ArrayType | PointerType | FunctionPointerType | ParameterType | AnonymousType | DynamicType | Unknown;

/** A class, struct, interface, enum or delegate. `int?` is `Nullable<int>`, and a tuple is a `ValueTuple`. */
export interface NamedType {
  readonly kind: "named";
  readonly definition: TypeSymbol;
  /** Those of the types around it first, as in metadata. */
  readonly typeArguments: readonly Type[];
  /** One for each element of the whole tuple, however long. Undefined where none has a name. */
  readonly tupleNames: readonly (string | undefined)[] | undefined;
  /** @internal The source has it as `nint` or `nuint`, which before .NET 7 is not quite `IntPtr` or `UIntPtr`. */
  readonly isNativeInteger?: boolean;
  readonly annotation: Annotation;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: Type;
  readonly rank: number;
  readonly annotation: Annotation;
}

export interface PointerType {
  readonly kind: "pointer";
  readonly element: Type;
}

export interface FunctionPointerType {
  readonly kind: "function-pointer";
  /** The parameters, then the result. */
  readonly signature: readonly { readonly type: Type; readonly refKind: RefKind }[];
  /** As C# writes it, such as `unmanaged[Cdecl]`; empty for managed. */
  readonly convention: string;
}

export interface ParameterType {
  readonly kind: "parameter";
  readonly definition: TypeParameterSymbol;
  readonly annotation: Annotation;
}

export interface AnonymousType {
  readonly kind: "anonymous";
  readonly members: readonly { readonly name: string; readonly type: Type }[];
  readonly annotation: Annotation;
}

export interface DynamicType {
  readonly kind: "dynamic";
  readonly annotation: Annotation;
}

export function unknown(reason: string): Unknown {
  return { kind: "unknown", reason, isError: false };
}

export function invalid(reason: string): Unknown {
  return { kind: "unknown", reason, isError: true };
}

/** The same reason, for something that depends on an unknown type but is not that type. */
export function withoutSpelling({ reason, isError }: Unknown): Unknown {
  return { kind: "unknown", reason, isError };
}

export function namedType(
  definition: TypeSymbol,
  typeArguments: readonly Type[] = NONE,
  annotation: Annotation = "oblivious",
  tupleNames: NamedType["tupleNames"] = undefined,
): NamedType {
  return { kind: "named", definition, typeArguments, tupleNames, annotation };
}

export function arrayType(element: Type, rank = 1, annotation: Annotation = "oblivious"): ArrayType {
  return { kind: "array", element, rank, annotation };
}

export function parameterType(definition: TypeParameterSymbol, annotation: Annotation = "oblivious"): ParameterType {
  return { kind: "parameter", definition, annotation };
}

export function withAnnotation<T extends Type>(type: T, annotation: Annotation): T {
  return "annotation" in type && type.annotation !== annotation ? { ...type, annotation } : type;
}

/** The type parameters that a type's arguments stand for: those of the types around it, then its own. */
export function allTypeParameters(type: TypeSymbol): readonly TypeParameterSymbol[] {
  return type.containingType
    ? [...allTypeParameters(type.containingType), ...type.typeParameters]
    : type.typeParameters;
}

/** The type of `this` inside a definition. */
export function instanceType(definition: TypeSymbol): NamedType {
  const typeArguments = allTypeParameters(definition).map((parameter) => parameterType(parameter, "not-null"));
  return namedType(definition, typeArguments, "not-null");
}

/** The types that a type is directly built from. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "named":
      return type.typeArguments;
    case "array":
    case "pointer":
      return [type.element];
    case "function-pointer":
      return type.signature.map((part) => part.type);
    case "anonymous":
      return type.members.map((member) => member.type);
    case "unknown":
      return type.spelling?.typeArguments ?? NONE;
    default:
      return NONE;
  }
}

/** The same type, built from other parts. */
export function mapParts(type: Type, map: (part: Type, index: number) => Type): Type {
  switch (type.kind) {
    case "named":
      return type.typeArguments.length === 0
        ? type
        : namedType(type.definition, type.typeArguments.map(map), type.annotation, type.tupleNames);
    case "array":
    case "pointer":
      return { ...type, element: map(type.element, 0) };
    case "function-pointer":
      return { ...type, signature: type.signature.map((part, index) => ({ ...part, type: map(part.type, index) })) };
    case "anonymous":
      return { ...type, members: type.members.map((part, index) => ({ ...part, type: map(part.type, index) })) };
    case "unknown":
      return type.spelling ? { ...type, spelling: { ...type.spelling, typeArguments: partsOf(type).map(map) } } : type;
    default:
      return type;
  }
}

/** The first of the type and its parts, at any depth, that passes the test. */
export function findInType(type: Type, test: (part: Type) => boolean): Type | undefined {
  if (test(type)) return type;
  for (const part of partsOf(type)) {
    const found = findInType(part, test);
    if (found) return found;
  }
  return undefined;
}

export function unknownPartOf(type: Type): Unknown | undefined {
  const part = findInType(type, ({ kind }) => kind === "unknown");
  return part?.kind === "unknown" ? part : undefined;
}
