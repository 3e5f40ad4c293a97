// Serializers and designers pair a property with other members by their names.

import type { Codebase } from "../../fixes/api/codebase.ts";
import { type MemberSymbol, symbolKey, type TypeSymbol } from "../../semantics/index.ts";
import { ancestryOf } from "../../semantics/symbols/hierarchy.ts";
import { keywordOf } from "../../semantics/symbols/well-known.ts";
import { findOccurrences } from "../symbols/references.ts";
import { type CouplingFinder, isMember } from "./coupling.ts";

/** A member without parameters whose name is that of a property or a field between `prefix` and `suffix`. */
interface Convention {
  readonly prefix: string;
  readonly suffix: string;
  readonly isMethod: boolean;
  readonly type: "bool" | "void";
  /** It is looked for in the object's own class too, which may be derived from the property's. */
  readonly isInDerivedTypes?: boolean;
}

const CONVENTIONS: readonly Convention[] = [
  { prefix: "ShouldSerialize", suffix: "", isMethod: true, type: "bool", isInDerivedTypes: true },
  { prefix: "Reset", suffix: "", isMethod: true, type: "void" },
  { prefix: "", suffix: "Specified", isMethod: false, type: "bool" },
];

export const conventions: CouplingFinder = (codebase, symbol) => {
  if (!isMember(symbol) || symbol.isStatic) return [];
  const { name, containingType } = symbol;
  return CONVENTIONS.flatMap((convention) => {
    const { prefix, suffix } = convention;
    const follows = (member: MemberSymbol): boolean =>
      !member.isStatic &&
      (member.kind === "method") === convention.isMethod &&
      member.parameters.length === 0 &&
      keywordOf(member.type) === convention.type;
    const hasAffixes = name.startsWith(prefix) && name.endsWith(suffix);
    const stem = hasAffixes && follows(symbol) ? name.slice(prefix.length, name.length - suffix.length) : undefined;
    const values = stem ? inherited(containingType, stem).filter(isSerializable) : [];
    const own = prefix + name + suffix;
    const companions = isSerializable(symbol)
      ? [
          ...inherited(containingType, own),
          ...(convention.isInDerivedTypes ? inDerivedTypes(codebase, containingType, prefix, own) : []),
        ]
      : [];
    return [...values, ...companions.filter(follows)].map((partner) => ({
      reason: `serializers and designers pair it with ${partner.name} by name`,
      partner,
    }));
  });
};

function isSerializable({ kind, accessibility, isStatic }: MemberSymbol): boolean {
  return (kind === "property" || kind === "field") && accessibility === "public" && !isStatic;
}

function inherited(type: TypeSymbol, name: string): MemberSymbol[] {
  return [type, ...ancestryOf(type).classes.map(({ definition }) => definition)].flatMap((one) => one.members(name));
}

function inDerivedTypes(codebase: Codebase, type: TypeSymbol, prefix: string, name: string): MemberSymbol[] {
  return codebase
    .filesMentioning(prefix)
    .filter((path) => codebase.textOf(path).includes(name))
    .flatMap((path) => findOccurrences(codebase, path, name))
    .flatMap(({ kind, symbols }) => (kind === "declaration" ? symbols.filter(isMember) : []))
    .filter(({ containingType }) =>
      ancestryOf(containingType).classes.some(({ definition }) => symbolKey(definition) === symbolKey(type)),
    );
}
