import { isValueType } from "./hierarchy.ts";
import { qualify } from "./qualified-names.ts";
import type { RefKind, TypeSymbol } from "./symbols.ts";
import type { NamedType, Type } from "./types.ts";
import { keywordOf, tupleElementsOf, underlyingOf } from "./well-known.ts";

export interface TypeStyle {
  /** Whether to write `?` on reference types. */
  readonly annotations?: boolean;
  /** What stands for a type that is not nested, without its type arguments. The default is its full name. */
  readonly nameOf?: (definition: TypeSymbol) => string;
}

/** A type as C# writes it, with full names. */
export function displayType(type: Type, style: TypeStyle = {}): string {
  const isMarked = style.annotations && "annotation" in type && type.annotation === "nullable" && !isValueType(type);
  return displayBare(type, style) + (isMarked ? "?" : "");
}

function displayBare(type: Type, style: TypeStyle): string {
  switch (type.kind) {
    case "named":
      return displayNamed(type, style);
    case "array": {
      // Ranks read from the outside in, up to an element that is marked `?`.
      let ranks = "";
      let element: Type = type;
      while (
        element.kind === "array" &&
        (element === type || !style.annotations || element.annotation !== "nullable")
      ) {
        ranks += `[${",".repeat(element.rank - 1)}]`;
        element = element.element;
      }
      return displayType(element, style) + ranks;
    }
    case "pointer":
      return `${displayType(type.element, style)}*`;
    case "function-pointer": {
      const parts = type.signature.map((part) => refPrefix(part.refKind) + displayType(part.type, style));
      return `delegate*${type.convention && ` ${type.convention}`}<${parts.join(", ")}>`;
    }
    case "parameter":
      return type.definition.name;
    case "anonymous":
      return `{ ${type.members.map(({ name, type }) => `${displayType(type, style)} ${name}`).join(", ")} }`;
    case "dynamic":
      return "dynamic";
    case "unknown":
      return "?";
  }
}

function displayNamed(type: NamedType, style: TypeStyle): string {
  const keyword = keywordOf(type);
  if (keyword && !isPlainPointerSized(type)) return keyword;
  const underlying = underlyingOf(type);
  if (underlying) return `${displayType(underlying, style)}?`;
  const elements = tupleElementsOf(type);
  if (!elements || elements.length < 2) return displayPath(type.definition, type.typeArguments, style);
  const named = elements.map((element, index) => `${displayType(element, style)} ${type.tupleNames?.[index] ?? ""}`);
  return `(${named.map((element) => element.trimEnd()).join(", ")})`;
}

/** `IntPtr` is `nint` only from .NET 7, where it is a number. */
function isPlainPointerSized({ definition, isNativeInteger }: NamedType): boolean {
  if (isNativeInteger || !definition.name.endsWith("IntPtr")) return false;
  return !definition.interfaces.some(
    (type) => type.kind === "named" && type.definition.namespace === "System.Numerics",
  );
}

export function displayPath(definition: TypeSymbol, typeArguments: readonly Type[], style: TypeStyle): string {
  const split = typeArguments.length - definition.typeParameters.length;
  const own = typeArguments.slice(split).map((argument) => displayType(argument, style));
  const name = definition.containingType
    ? `${displayPath(definition.containingType, typeArguments.slice(0, split), style)}.${definition.name}`
    : (style.nameOf?.(definition) ?? qualify(definition.namespace, definition.name));
  return own.length > 0 ? `${name}<${own.join(", ")}>` : name;
}

export function refPrefix(refKind: RefKind): string {
  return refKind === "none" ? "" : `${refKind} `;
}
