import { NONE } from "../../util/collections.ts";
import { dependOnType, unrecorded } from "../dependencies/dependency-set.ts";
import { substituteNamed, typeMapOf } from "./substitution.ts";
import type { TypeParameterSymbol, TypeSymbol } from "./symbols.ts";
import { any, or } from "./truth.ts";
import { isIdentical } from "./type-identity.ts";
import { type NamedType, type Truth, type Type, type Unknown, unknown } from "./types.ts";
import { isInterface, underlyingOf } from "./well-known.ts";

/** Everything that a definition inherits, in terms of its own type parameters. */
export interface Ancestry {
  /** Nearest first. */
  readonly classes: readonly NamedType[];
  readonly interfaces: readonly NamedType[];
  /** Set where the chain of base classes ends in one that is not known. */
  readonly unknownClass: Unknown | undefined;
  /** Set where there may be more interfaces. */
  readonly unknownInterface: Unknown | undefined;
}

const CYCLE = unknown("a type inherits from itself");
const CIRCULAR: Ancestry = { classes: NONE, interfaces: NONE, unknownClass: CYCLE, unknownInterface: CYCLE };
const ancestries = new WeakMap<TypeSymbol, Ancestry>();

export function ancestryOf(definition: TypeSymbol): Ancestry {
  dependOnType("ancestry", definition);
  return wholeAncestryOf(definition);
}

/** For a caller that looks only for `wanted`, and at the gaps. Frameworks differ much less in that than in the whole. */
export function ancestryTowards(definition: TypeSymbol, wanted: TypeSymbol): Ancestry {
  dependOnType("supertypes", definition, wanted.fullName);
  return wholeAncestryOf(definition);
}

function wholeAncestryOf(definition: TypeSymbol): Ancestry {
  const known = ancestries.get(definition);
  if (known) return known;
  ancestries.set(definition, CIRCULAR);
  const ancestry = unrecorded(() => collectAncestry(definition));
  ancestries.set(definition, ancestry);
  return ancestry;
}

function collectAncestry({ baseType, interfaces: listed }: TypeSymbol): Ancestry {
  const classes: NamedType[] = [];
  const interfaces: NamedType[] = [];
  let unknownClass = baseType?.kind === "unknown" ? baseType : undefined;
  let unknownInterface = unknownClass;
  for (const parent of baseType ? [...listed, baseType] : listed) {
    if (parent.kind === "unknown") {
      unknownInterface ??= parent;
      continue;
    }
    const above = ancestryOf(parent.definition);
    const map = typeMapOf(parent);
    const inherited = above.interfaces.map((type) => substituteNamed(type, map));
    if (parent === baseType) {
      classes.push(parent, ...above.classes.map((type) => substituteNamed(type, map)));
      unknownClass = above.unknownClass;
    } else {
      inherited.unshift(parent);
    }
    unknownInterface ??= above.unknownInterface;
    interfaces.push(...inherited.filter((type) => !interfaces.some((other) => isIdentical(type, other))));
  }
  return { classes, interfaces, unknownClass, unknownInterface };
}

/** Whether the first is the second or inherits from it, whatever the type arguments. */
export function derivesFrom(derived: TypeSymbol, base: TypeSymbol): boolean {
  if (derived === base) return true;
  const { classes, interfaces } = ancestryTowards(derived, base);
  return (base.typeKind === "interface" ? interfaces : classes).some((type) => type.definition === base);
}

/** The constructions of `wanted` that a named type is or inherits. */
export function constructionsOf(type: NamedType, wanted: TypeSymbol): readonly NamedType[] {
  if (type.definition === wanted) return [type];
  const { classes, interfaces } = ancestryTowards(type.definition, wanted);
  const found = (wanted.typeKind === "interface" ? interfaces : classes).filter((base) => base.definition === wanted);
  return found.length === 0 ? NONE : found.map((base) => substituteNamed(base, typeMapOf(type)));
}

/** The types that a type parameter is constrained to, through other type parameters too, which are among them. */
export function boundsOf(parameter: TypeParameterSymbol): readonly Type[] {
  const bounds = [...parameter.constraints.types];
  const seen = new Set([parameter]);
  for (const bound of bounds) {
    if (bound.kind !== "parameter" || seen.has(bound.definition)) continue;
    seen.add(bound.definition);
    bounds.push(...bound.definition.constraints.types);
  }
  return bounds;
}

const BASES_OF_VALUE_TYPES = new Set(["System.Object", "System.ValueType", "System.Enum"]);

export function isReferenceType(type: Type): Truth {
  switch (type.kind) {
    case "named":
      return type.definition.typeKind !== "struct" && type.definition.typeKind !== "enum";
    case "parameter": {
      const { primary } = type.definition.constraints;
      if (primary === "class" || primary === "class?") return true;
      return !isValueType(type) && any(boundsOf(type.definition), impliesReferenceType);
    }
    case "unknown":
      return undefined;
    default:
      return type.kind !== "pointer" && type.kind !== "function-pointer";
  }
}

function impliesReferenceType(bound: Type): Truth {
  if (bound.kind === "parameter" || isInterface(bound)) return false;
  return !(bound.kind === "named" && BASES_OF_VALUE_TYPES.has(bound.definition.fullName)) && isReferenceType(bound);
}

export function isValueType(type: Type): Truth {
  switch (type.kind) {
    case "named":
      return !isReferenceType(type);
    case "parameter":
      return type.definition.constraints.primary === "struct" || type.definition.constraints.primary === "unmanaged";
    default:
      return type.kind === "unknown" ? undefined : false;
  }
}

export function isPlainValueType(type: Type): Truth {
  return !underlyingOf(type) && isValueType(type);
}

export function acceptsNull(type: Type): Truth {
  const isPointer = type.kind === "pointer" || type.kind === "function-pointer";
  return or(isPointer || underlyingOf(type) !== undefined, isReferenceType(type));
}

export function isRefLike(type: Type): boolean {
  return type.kind === "named"
    ? type.definition.isRefLike
    : type.kind === "parameter" && type.definition.constraints.allowsRefStruct;
}
