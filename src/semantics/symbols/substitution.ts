import type { TypeParameterSymbol } from "./symbols.ts";
import { allTypeParameters, mapParts, type NamedType, type Type, withAnnotation } from "./types.ts";

export type TypeMap = ReadonlyMap<TypeParameterSymbol, Type>;

const EMPTY: TypeMap = new Map();

/** `base`, with each of the parameters standing for the argument in its place. */
export function typeMap(parameters: readonly TypeParameterSymbol[], types: readonly Type[], base = EMPTY): TypeMap {
  if (parameters.length === 0) return base;
  const map = base.size > 0 ? new Map(base) : new Map<TypeParameterSymbol, Type>();
  parameters.forEach((parameter, index) => {
    const type = types[index];
    if (type) map.set(parameter, type);
  });
  return map;
}

export function typeMapOf(type: NamedType): TypeMap {
  return type.typeArguments.length === 0 ? EMPTY : typeMap(allTypeParameters(type.definition), type.typeArguments);
}

export function substitute(type: Type, map: TypeMap): Type {
  if (map.size === 0) return type;
  if (type.kind !== "parameter") return mapParts(type, (part) => substitute(part, map));
  const argument = map.get(type.definition);
  if (!argument) return type;
  return type.annotation === "nullable" ? withAnnotation(argument, "nullable") : argument;
}

export function substituteNamed(type: NamedType, map: TypeMap): NamedType {
  const result = substitute(type, map);
  return result.kind === "named" ? result : type;
}
