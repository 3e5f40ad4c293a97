import { ancestryOf } from "../symbols/hierarchy.ts";
import { asDeclared, hasSameSignature, type MemberOf, membersOf } from "../symbols/overriding.ts";
import { explicitlyImplementedBy } from "../symbols/source/explicit-implementations.ts";
import { SourceType } from "../symbols/source/source-type.ts";
import { substituteNamed, typeMapOf } from "../symbols/substitution.ts";
import type { MemberSymbol, TypeSymbol } from "../symbols/symbols.ts";
import { isIdentical } from "../symbols/type-identity.ts";
import { instanceType, type NamedType, type Unknown, unknown } from "../symbols/types.ts";

/** Says that a member overrides or implements another, or that it may be tied to one which is not known. */
export interface Link {
  readonly member: MemberSymbol;
  readonly target: MemberSymbol | Unknown;
}

/** The name that calls use: an explicit implementation's without its interface. */
export function simpleNameOf({ name }: MemberSymbol): string {
  return name.startsWith(".") ? name : name.slice(name.lastIndexOf(".") + 1);
}

/** The links between members of this name that one type's declaration makes. */
export function linksIn(type: TypeSymbol, name: string): Link[] {
  const explicit = (type instanceof SourceType ? type.writtenNames : type.memberNames)
    .filter((other) => other.endsWith(`.${name}`))
    .flatMap((other) => type.members(other))
    .map((member) => ({ member, contract: explicitlyImplementedBy(member) }));
  const isExplicit = ({ symbol, containingType }: MemberOf): boolean =>
    explicit.some(
      ({ contract }) => contract?.symbol === symbol && isIdentical(contract.containingType, containingType),
    );
  const contracts = type.typeKind === "interface" ? [] : membersOf(mappedInterfacesOf(type), name);
  return [
    ...type.members(name).flatMap(overrideLinks),
    ...explicit.flatMap(({ member, contract }) =>
      contract
        ? { member, target: contract.symbol }
        : linksByElimination(member, membersOf(ancestryOf(type).interfaces, name)),
    ),
    ...contracts.filter((contract) => !isExplicit(contract)).flatMap((contract) => implementationLinks(type, contract)),
    ...unknownInterfaceLinks(type, name),
  ];
}

function overrideLinks(member: MemberSymbol): Link[] {
  if (!member.isOverride) return [];
  const inherited = membersOf(ancestryOf(member.containingType).classes, member.name).filter(
    ({ symbol }) => symbol.isVirtual || symbol.isAbstract || symbol.isOverride,
  );
  const base = inherited.find((other) => hasSameSignature(asDeclared(member), other));
  return base ? [{ member, target: base.symbol }] : linksByElimination(member, inherited);
}

/** For a member that must be tied to something, where a type in its signature is not known. The code is taken to compile. */
function linksByElimination(member: MemberSymbol, candidates: readonly MemberOf[]): Link[] {
  const possible = candidates.filter((other) => hasSameSignature(asDeclared(member), other) !== false);
  const links = possible.map(({ symbol }) => ({ member, target: symbol }));
  const { unknownClass, unknownInterface } = ancestryOf(member.containingType);
  const gap = member.isOverride ? unknownClass : unknownInterface;
  const owners = new Set(possible.map(({ symbol }) => symbol.containingType));
  if (!gap && possible.length > 0 && owners.size === possible.length) return links;
  return [...links, { member, target: gap ?? unknown(`what ${member.name} overrides or implements is not known`) }];
}

/** The interfaces for which a type finds implementations itself: those that it lists, and their bases (§19.6.7). */
function mappedInterfacesOf(type: TypeSymbol): NamedType[] {
  return type.interfaces.flatMap((listed) => {
    if (listed.kind === "unknown") return [];
    const map = typeMapOf(listed);
    return [listed, ...ancestryOf(listed.definition).interfaces.map((base) => substituteNamed(base, map))];
  });
}

function publicMembersOf(type: TypeSymbol, name: string): MemberOf[] {
  const members = membersOf([instanceType(type), ...ancestryOf(type).classes], name);
  return members.filter(({ symbol }) => symbol.accessibility === "public" && symbol.kind !== "field");
}

/** §19.6.5 */
function implementationLinks(type: TypeSymbol, contract: MemberOf): Link[] {
  const target = contract.symbol;
  if (!target.isAbstract && !target.isVirtual) return [];
  const possible = publicMembersOf(type, target.name).filter(
    (one) => one.symbol.isStatic === target.isStatic && hasSameSignature(one, contract) !== false,
  );
  const certain = possible.find((one) => hasSameSignature(one, contract));
  if (certain) return [{ member: certain.symbol, target }];
  const links = possible.map(({ symbol }) => ({ member: symbol, target }));
  const { unknownClass } = ancestryOf(type);
  const isForced = possible.length === 0 || (possible.length === 1 && target.isAbstract);
  if (isForced && !unknownClass) return links;
  return [...links, { member: target, target: unknownClass ?? unknown(`how ${type.name} implements it is not known`) }];
}

function unknownInterfaceLinks(type: TypeSymbol, name: string): Link[] {
  const gap = type.interfaces
    .map((listed) => (listed.kind === "unknown" ? listed : ancestryOf(listed.definition).unknownInterface))
    .find(Boolean);
  if (!gap || type.typeKind === "interface") return [];
  return publicMembersOf(type, name)
    .filter(({ symbol }) => !symbol.isStatic)
    .map(({ symbol }) => ({ member: symbol, target: gap }));
}
