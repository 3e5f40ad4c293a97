import { NONE } from "../../util/collections.ts";
import { ancestryOf } from "./hierarchy.ts";
import { substitute, type TypeMap, typeMap, typeMapOf } from "./substitution.ts";
import type { MemberSymbol, TypeParameterSymbol } from "./symbols.ts";
import { all } from "./truth.ts";
import { isIdentical } from "./type-identity.ts";
import { instanceType, type NamedType, parameterType, type Truth } from "./types.ts";

/** A member as one construction of its type has it. */
export interface MemberOf<S extends MemberSymbol = MemberSymbol> {
  readonly symbol: S;
  readonly containingType: NamedType;
}

export function typeParametersOf(member: MemberSymbol): readonly TypeParameterSymbol[] {
  return member.kind === "method" ? member.typeParameters : NONE;
}

/** Whether two members have one signature (§7.6), their names aside. */
export function hasSameSignature(left: MemberOf, right: MemberOf): Truth {
  const [ours, theirs] = [left.symbol, right.symbol];
  if (ours.kind !== theirs.kind || ours.parameters.length !== theirs.parameters.length) return false;
  if (typeParametersOf(ours).length !== typeParametersOf(theirs).length) return false;
  if (ours.parameters.length === 0) return true;
  const ourMap = typeMapOf(left.containingType);
  const theirMap = mapOnto(right, ours);
  return all(ours.parameters, ({ type, refKind }, index) => {
    const other = theirs.parameters[index];
    if (!other || (refKind === "none") !== (other.refKind === "none")) return false;
    return isIdentical(substitute(type, ourMap), substitute(other.type, theirMap));
  });
}

/** Puts a member in terms of another's type parameters. */
export function mapOnto({ symbol, containingType }: MemberOf, other: MemberSymbol): TypeMap {
  const own = typeParametersOf(other).map((parameter) => parameterType(parameter, "not-null"));
  return typeMap(typeParametersOf(symbol), own, typeMapOf(containingType));
}

export function asDeclared<S extends MemberSymbol>(symbol: S): MemberOf<S> {
  return { symbol, containingType: instanceType(symbol.containingType) };
}

/** The members of this name that the given types declare. */
export function membersOf(types: readonly NamedType[], name: string): MemberOf[] {
  return types.flatMap((containingType) =>
    containingType.definition.members(name).map((symbol) => ({ symbol, containingType })),
  );
}

/** The member of the nearest base class that this one overrides, where that is known. */
export function overriddenBy(member: MemberSymbol): MemberOf | undefined {
  if (!member.isOverride) return undefined;
  const inherited = membersOf(ancestryOf(member.containingType).classes, member.name);
  return inherited.find((base) => hasSameSignature(asDeclared(member), base));
}
