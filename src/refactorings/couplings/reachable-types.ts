import { SymbolSet } from "../../semantics/find-references/symbol-set.ts";
import type { MemberSymbol, Type, TypeSymbol } from "../../semantics/index.ts";
import { partsOf } from "../../semantics/symbols/types.ts";

/** The types in source among the roots, their type arguments and elements, and whatever `next` leads to from each. */
export function reachableTypes(roots: readonly Type[], next: (type: TypeSymbol) => readonly Type[]): SymbolSet {
  const seen = new Set<TypeSymbol>();
  const open = [...roots];
  for (const type of open) {
    open.push(...partsOf(type));
    if (type.kind !== "named" || type.definition.declarations.length === 0 || seen.has(type.definition)) continue;
    if (type.definition.assembly.origin !== "source") continue;
    seen.add(type.definition);
    open.push(...next(type.definition));
  }
  return new SymbolSet(seen);
}

export function allMembersOf(type: TypeSymbol): MemberSymbol[] {
  return type.memberNames.flatMap((name) => type.members(name));
}

export function typesInSignature({ type, parameters }: MemberSymbol): Type[] {
  return [type, ...parameters.map((parameter) => parameter.type)];
}
