import type { Token, TypeSyntax } from "../../../syntax/index.ts";
import type { Accessibility, RefKind } from "../symbols.ts";

interface Modified {
  readonly modifiers: readonly Token[];
}

export function hasModifier({ modifiers }: Modified, word: string): boolean {
  for (const modifier of modifiers) if (modifier.text === word) return true;
  return false;
}

export function declaredAccessibility(node: Modified): Accessibility | undefined {
  if (hasModifier(node, "public")) return "public";
  if (hasModifier(node, "private")) return hasModifier(node, "protected") ? "private protected" : "private";
  if (hasModifier(node, "internal")) return hasModifier(node, "protected") ? "protected internal" : "internal";
  return hasModifier(node, "protected") ? "protected" : undefined;
}

export function parameterRefKind(node: Modified): RefKind {
  if (hasModifier(node, "ref")) return hasModifier(node, "readonly") ? "ref readonly" : "ref";
  if (hasModifier(node, "out")) return "out";
  return hasModifier(node, "in") ? "in" : "none";
}

export function returnRefKind(type: TypeSyntax | undefined): RefKind {
  if (type?.kind !== "RefType") return "none";
  return type.readOnlyKeyword ? "ref readonly" : "ref";
}
