import { isBaseFieldDeclaration, type MemberDeclarationSyntax } from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { symbolDeclaredBy } from "../../binding/node-symbols.ts";
import { ancestryOf } from "../../symbols/hierarchy.ts";
import { overriddenBy } from "../../symbols/overriding.ts";
import type { MemberSymbol, TypeSymbol } from "../../symbols/symbols.ts";
import { keywordOf } from "../../symbols/well-known.ts";

/** Modifiers that exclude each other: a declaration has at most one from each row. */
const RIVALS: readonly (readonly string[])[] = [
  ["public", "private", "internal", "file"],
  ["public", "protected", "file"],
  ["abstract", "sealed", "virtual", "const"],
  ["static", "const"],
  ["override", "virtual"],
  ["override", "new"],
  ["readonly", "const", "volatile"],
];

/** Why a declaration's modifiers do not suit each other, or what it declares (§15.2.2, §15.6.1). */
export function misuseOfModifiers(binder: Binder, node: MemberDeclarationSyntax): string | undefined {
  const words = node.modifiers.map(({ text }) => text);
  const rivals = RIVALS.map((group) => words.filter((word) => group.includes(word))).find(({ length }) => length > 1);
  if (rivals) return `cannot be ${rivals.join(" and ")}`;
  const declarator = isBaseFieldDeclaration(node) ? node.declaration.variables[0] : undefined;
  const symbol = node.tree === binder.tree ? symbolDeclaredBy(binder, declarator ?? node) : undefined;
  if (!symbol || !("accessibility" in symbol)) return undefined;
  return symbol.kind === "type" ? misuseOnType(symbol, words) : misuseOnMember(symbol, words);
}

function misuseOnType({ typeKind, baseType }: TypeSymbol, words: readonly string[]): string | undefined {
  const kinds = words.filter((word) => /^(abstract|sealed|static)$/.test(word));
  if (kinds.length > (typeKind === "class" ? 1 : 0)) return `cannot be ${kinds.join(" and ")}`;
  const base = baseType?.kind === "named" ? baseType.definition : undefined;
  return base?.isSealed || base?.isStatic ? `cannot derive from ${base.name}` : undefined;
}

function misuseOnMember(member: MemberSymbol, words: readonly string[]): string | undefined {
  const { containingType: owner, type, isStatic, accessibility } = member;
  if (owner.typeKind === "interface" || owner.typeKind === "extension") return undefined;
  const isPolymorphic = words.some((word) => /^(abstract|virtual|override)$/.test(word));
  if (owner.isStatic && !isStatic) return "must be static, as its class is";
  if (isPolymorphic && (isStatic || accessibility === "private" || member.kind === "field"))
    return "cannot be overridden";
  if (words.includes("virtual") && owner.isSealed) return "cannot be virtual in a sealed type";
  if (words.includes("abstract") && !owner.isAbstract) return "cannot be abstract in this type";
  if (words.includes("sealed") && !member.isOverride) return "cannot be sealed, as it overrides nothing";
  if (member.isOverride && !overriddenBy(member) && !ancestryOf(owner).unknownClass) return "has nothing to override";
  const mayBeTask = type.kind === "unknown" || (type.kind === "named" && (keywordOf(type) ?? "void") === "void");
  return words.includes("async") && !mayBeTask ? "cannot be async with this return type" : undefined;
}
