import { BadImageError } from "../../../metadata/assembly.ts";
import type { AttributeValue } from "../../../metadata/custom-attribute.ts";
import {
  type MethodSignature,
  type NamedSignature,
  splitModifiers,
  type TypeSignature,
} from "../../../metadata/signatures.ts";
import { NONE } from "../../../util/collections.ts";
import type { RefKind, TypeParameterSymbol } from "../symbols.ts";
import {
  type Annotation,
  allTypeParameters,
  arrayType,
  type FunctionPointerType,
  type NamedType,
  namedType,
  parameterType,
  type Type,
  unknown,
} from "../types.ts";
import { type Attributes, annotationOf, argumentsOf, isList, Known } from "./attributes.ts";
import type { Importer } from "./importer.ts";

/** What a signature's types depend on: the type or method that it stands in. */
export interface Scope {
  readonly importer: Importer;
  /** Those of the types around it first. */
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly methodParameters: readonly TypeParameterSymbol[];
  readonly nullableContext: Annotation;
}

const TUPLE_REST = 7;
const CONVENTIONS = ["", "unmanaged[Cdecl]", "unmanaged[Stdcall]", "unmanaged[Thiscall]", "unmanaged[Fastcall]"];
const CONVENTION_MODIFIER = "System.Runtime.CompilerServices.CallConv";
/** A function pointer has no attributes, so modifiers say how it passes by reference. */
const REF_MODIFIERS = new Map<string, RefKind>([
  ["System.Runtime.InteropServices.InAttribute", "in"],
  ["System.Runtime.InteropServices.OutAttribute", "out"],
  [Known.requiresLocation, "ref readonly"],
]);

/** The C# type of a signature, without any by-reference marker. `attributes` are those of what it is the type of. */
export function decodeType(scope: Scope, signature: TypeSignature, attributes: Attributes): Type {
  const { importer } = scope;
  return importer.attempt(() => new TypeDecoder(scope, attributes).decode(signature)) ?? importer.damage;
}

export function isByReference(signature: TypeSignature): boolean {
  return splitModifiers(signature).type.kind === "by-reference";
}

/**
 * Nullability, `dynamic` and tuple names are each stored as a flat list, in the order of a walk over the type that
 * visits a type before its parts. Each list passes over different types, so each has a cursor of its own.
 */
class TypeDecoder {
  private readonly annotations: AttributeValue[];
  private readonly defaultAnnotation: Annotation;
  private readonly dynamicFlags: AttributeValue[];
  private readonly tupleNames: AttributeValue[];

  constructor(
    private readonly scope: Scope,
    attributes: Attributes,
  ) {
    const nullable = argumentsOf(attributes, Known.nullable)?.[0];
    this.annotations = isList(nullable) ? [...nullable] : [];
    this.defaultAnnotation = nullable === undefined ? scope.nullableContext : annotationOf(nullable);
    const dynamic = argumentsOf(attributes, Known.dynamic);
    this.dynamicFlags = dynamic?.length === 0 ? [true] : copyOfList(dynamic?.[0]);
    this.tupleNames = copyOfList(argumentsOf(attributes, Known.tupleElementNames)?.[0]);
  }

  decode(signature: TypeSignature): Type {
    const isDynamic = this.dynamicFlags.shift() === true;
    switch (signature.kind) {
      case "modified":
      case "by-reference":
        return this.decode(signature.element);
      case "primitive":
        return isDynamic ? { kind: "dynamic", annotation: this.nextAnnotation() } : this.primitive(signature.name);
      case "named":
        return this.named(signature);
      case "array": {
        const annotation = this.nextAnnotation();
        return arrayType(this.decode(signature.element), signature.rank, annotation);
      }
      case "pointer":
        this.nextAnnotation();
        return { kind: "pointer", element: this.decode(signature.element) };
      case "function-pointer":
        this.nextAnnotation();
        return this.functionPointer(signature.method);
      case "type-parameter":
        return this.parameter(this.scope.typeParameters[signature.index]);
      case "method-parameter":
        return this.parameter(this.scope.methodParameters[signature.index]);
    }
  }

  private nextAnnotation(): Annotation {
    return this.annotations.length > 0 ? annotationOf(this.annotations.shift()) : this.defaultAnnotation;
  }

  private primitive(name: string): Type {
    const annotation = name === "String" || name === "Object" ? this.nextAnnotation() : "not-null";
    const definition = this.scope.importer.primitive(name);
    return definition ? namedType(definition, NONE, annotation) : unknown(`the type System.${name} was not found`);
  }

  private parameter(definition: TypeParameterSymbol | undefined): Type {
    if (!definition) throw new BadImageError("a signature uses a type parameter that is not declared");
    return parameterType(definition, this.nextAnnotation());
  }

  private named(signature: NamedSignature): Type {
    const { importer } = this.scope;
    const { fullName, assemblyName } = importer.typeNames.nameOf(signature.token);
    const { isValueType } = signature;
    // Of the value types, only the generic ones other than Nullable<T> have a place in the list of annotations.
    const hasPlace = !isValueType || (signature.typeArguments.length > 0 && fullName !== "System.Nullable`1");
    const stored = hasPlace ? this.nextAnnotation() : "not-null";
    const tupleNames = this.nextTupleNames(signature);
    const typeArguments = signature.typeArguments.map((argument) => this.decode(argument));
    const definition = importer.typeOf(signature.token);
    if (!definition || allTypeParameters(definition).length !== typeArguments.length) {
      return unknown(`the type ${fullName} of the assembly ${assemblyName ?? importer.symbol.name} was not found`);
    }
    return namedType(definition, typeArguments, isValueType ? "not-null" : stored, tupleNames);
  }

  private nextTupleNames(signature: NamedSignature): NamedType["tupleNames"] {
    if (this.tupleNames.length === 0) return undefined;
    const stored = this.tupleNames.splice(0, this.tupleLength(signature));
    const names = stored.map((name) => (typeof name === "string" ? name : undefined));
    return names.some((name) => name !== undefined) ? names : undefined;
  }

  /** 0 for any type but a tuple. */
  private tupleLength(signature: TypeSignature): number {
    if (signature.kind !== "named") return 0;
    if (!this.scope.importer.typeNames.nameOf(signature.token).fullName.startsWith("System.ValueTuple`")) return 0;
    const rest = signature.typeArguments[TUPLE_REST];
    if (!rest) return signature.typeArguments.length;
    const restLength = this.tupleLength(rest);
    return restLength === 0 ? 0 : TUPLE_REST + restLength;
  }

  private functionPointer({ convention, result, parameters }: MethodSignature): FunctionPointerType {
    const returned = { type: this.decode(result), refKind: this.refKindOf(result, "ref readonly") };
    const passed = parameters.map((each) => ({ type: this.decode(each), refKind: this.refKindOf(each, "in") }));
    const named = this.modifierNames(result)
      .filter((name) => name.startsWith(CONVENTION_MODIFIER))
      .map((name) => name.slice(CONVENTION_MODIFIER.length));
    const unmanaged = named.length > 0 ? `unmanaged[${named.join(", ")}]` : "unmanaged";
    return {
      kind: "function-pointer",
      signature: [...passed, returned],
      convention: CONVENTIONS[convention] ?? unmanaged,
    };
  }

  private refKindOf(signature: TypeSignature, readOnly: RefKind): RefKind {
    if (!isByReference(signature)) return "none";
    const [refKind = "ref"] = this.modifierNames(signature).flatMap((name) => REF_MODIFIERS.get(name) ?? []);
    return refKind === "in" ? readOnly : refKind;
  }

  private modifierNames(signature: TypeSignature): string[] {
    return splitModifiers(signature).modifiers.map((token) => this.scope.importer.typeNames.nameOf(token).fullName);
  }
}

function copyOfList(value: AttributeValue): AttributeValue[] {
  return isList(value) ? [...value] : [];
}
