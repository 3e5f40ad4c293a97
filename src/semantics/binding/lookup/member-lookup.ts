import type { Node } from "../../../syntax/index.ts";
import { displayType } from "../../symbols/display-type.ts";
import { ancestryOf, boundsOf, derivesFrom, isValueType } from "../../symbols/hierarchy.ts";
import { hasSameSignature } from "../../symbols/overriding.ts";
import type { Compilation } from "../../symbols/source/compilation.ts";
import { isBuiltIn } from "../../symbols/source/source-type.ts";
import { substitute, substituteNamed, typeMapOf } from "../../symbols/substitution.ts";
import type { MemberSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { type NamedType, namedType, type Type, type Unknown, unknown, withoutSpelling } from "../../symbols/types.ts";
import { delegateSignatureOf, isInterface } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import type { FoundMember } from "../bound.ts";
import { isAccessible } from "./accessibility.ts";

/** A name as it is used. */
export interface NameUse {
  readonly at: Node;
  readonly name: string;
  readonly typeArguments: readonly Type[];
  /** "type" finds types and namespaces alone; "invoked" passes over members that cannot be called. */
  readonly usage: "type" | "value" | "invoked";
}

/** One nested type, one member that is no method, or any number of methods or indexers. */
export interface MemberLookup {
  readonly nestedType: NamedType | undefined;
  readonly members: readonly FoundMember[];
  /** Set where a type that is not known may have more. */
  readonly gap: Unknown | undefined;
}

/** Member lookup (§12.5). `through` is the receiver's type, on which access to protected members depends. */
export function lookUpMember(binder: Binder, type: Type, use: NameUse, through?: Type): MemberLookup {
  const members: { symbol: MemberSymbol; containingType: NamedType; origin: TypeSymbol }[] = [];
  let gap: Unknown | undefined;
  for (const level of searchOrder(binder.compilation, type, use.usage === "type")) {
    if (level.kind === "unknown") {
      gap ??= withoutSpelling(level);
      continue;
    }
    const nestedType = members.length === 0 ? findNestedType(binder, level, use) : undefined;
    if (nestedType) return { nestedType, members, gap };
    if (use.usage === "type") continue;
    const own = level.definition.members(use.name);
    if (own.length === 0 && isBuiltIn(level.definition) && !isSameEverywhere(level.definition)) {
      gap ??= unknown(`without a .NET SDK, the members of ${displayType(level)} are only partly known`);
    }
    const inherited = members.slice();
    for (const symbol of own) {
      if (!suits(symbol, level, use) || !isAccessible(binder, use.at, symbol, through)) continue;
      const found = { symbol, containingType: level, origin: level.definition };
      if (!isOverloadable(symbol)) {
        if (members.length === 0) return { nestedType, members: [found], gap };
        continue;
      }
      const overrider = inherited.find((other) => other.symbol.isOverride && hasSameSignature(other, found));
      if (overrider) overrider.origin = level.definition;
      else members.push(found);
    }
  }
  return { nestedType: undefined, members, gap };
}

/**
 * Whether an interface inherits what a lookup found in it from several bases, none of which hides the others (§12.5).
 * No code that compiles uses such a name, but an edit may write one.
 */
export function isInheritedTwice(binder: Binder, type: TypeSymbol, lookup: MemberLookup, use: NameUse): boolean {
  const found = type.typeKind === "interface" ? firstSymbolOf(lookup) : undefined;
  const owner = found?.containingType;
  if (!owner || owner === type || found.kind === "method") return false;
  const isRival = (base: NamedType): boolean =>
    (base.definition === owner || !derivesFrom(owner, base.definition)) &&
    firstSymbolOf(lookUpMember(binder, base, use))?.containingType === base.definition;
  return ancestryOf(type).interfaces.filter(isRival).length > 1;
}

function firstSymbolOf({ nestedType, members }: MemberLookup): TypeSymbol | MemberSymbol | undefined {
  return nestedType?.definition ?? members[0]?.symbol;
}

/** Whether every framework gives the type the same members, so that whatever stands in for it has them all. */
export function isSameEverywhere({ fullName }: TypeSymbol): boolean {
  return fullName === "System.Object" || fullName === "System.ValueType";
}

function isOverloadable(symbol: MemberSymbol): boolean {
  return symbol.kind === "method" || symbol.name === "this[]";
}

function suits(symbol: MemberSymbol, owner: NamedType, { typeArguments, usage }: NameUse): boolean {
  if (symbol.kind === "method")
    return typeArguments.length === 0 || typeArguments.length === symbol.typeParameters.length;
  if (typeArguments.length > 0) return false;
  if (usage !== "invoked") return true;
  const type = substitute(symbol.type, typeMapOf(owner));
  return ["dynamic", "function-pointer", "unknown"].includes(type.kind) || delegateSignatureOf(type) !== undefined;
}

function findNestedType(binder: Binder, outer: NamedType, use: NameUse): NamedType | undefined {
  if (use.usage === "invoked") return undefined;
  const nested = outer.definition
    .nestedTypes(use.name)
    .find((type) => type.typeParameters.length === use.typeArguments.length && isAccessible(binder, use.at, type));
  return nested && namedType(nested, [...outer.typeArguments, ...use.typeArguments]);
}

/** The types whose members a type has, each before those that it hides. */
function* searchOrder(compilation: Compilation, type: Type, isForTypes: boolean): Generator<NamedType | Unknown> {
  if (type.kind === "unknown") yield type;
  else if (type.kind === "array") yield* classChain(compilation.type("System.Array"));
  else if (type.kind === "parameter") {
    const bounds = boundsOf(type.definition);
    const classes = bounds.flatMap((bound) => (bound.kind === "named" && !isInterface(bound) ? [bound] : []));
    const narrowest = classes.find((one) => classes.every((other) => derivesFrom(one.definition, other.definition)));
    const chain = [
      ...classChain(narrowest ?? compilation.type(isValueType(type) ? "System.ValueType" : "System.Object")),
    ];
    yield* chain.slice(0, -1);
    yield* withBaseInterfaces(bounds.filter((bound) => bound.kind === "unknown" || isInterface(bound)));
    yield* chain.slice(-1);
  } else if (type.kind === "named" && !isInterface(type)) yield* classChain(type);
  else if (type.kind === "named" && isForTypes) yield* interfacesOneByOne(type);
  else if (type.kind !== "pointer" && type.kind !== "function-pointer") {
    if (type.kind === "named") yield* withBaseInterfaces([type]);
    yield compilation.keyword("object");
  }
}

/** Binds each base class only when it is reached, so that a base list can name a nested type of its own class. */
export function* classChain(type: NamedType | Unknown): Generator<NamedType | Unknown> {
  const seen: TypeSymbol[] = [];
  let level: NamedType | Unknown | undefined = type;
  while (level?.kind === "named" && !seen.includes(level.definition)) {
    yield level;
    seen.push(level.definition);
    const base: NamedType | Unknown | undefined = level.definition.baseType;
    level = base?.kind === "named" && base.typeArguments.length > 0 ? substituteNamed(base, typeMapOf(level)) : base;
  }
  if (level?.kind === "unknown") yield level;
}

function* interfacesOneByOne(type: NamedType): Generator<NamedType | Unknown> {
  yield type;
  yield* withBaseInterfaces([type]).slice(1);
}

function withBaseInterfaces(types: readonly Type[]): (NamedType | Unknown)[] {
  const found: NamedType[] = [];
  const gaps: Unknown[] = [];
  for (const type of types) {
    if (type.kind === "unknown") gaps.push(type);
    if (type.kind !== "named") continue;
    const { interfaces, unknownInterface } = ancestryOf(type.definition);
    const map = typeMapOf(type);
    const all = [type, ...interfaces.map((base) => substituteNamed(base, map))];
    found.push(...(found.length === 0 ? all : all.filter((one) => !found.some((other) => isIdentical(one, other)))));
    if (unknownInterface) gaps.push(unknownInterface);
  }
  // An interface has more bases than any of its bases has.
  const depth = ({ definition }: NamedType): number => ancestryOf(definition).interfaces.length;
  return [...found.sort((left, right) => depth(right) - depth(left)), ...gaps];
}
