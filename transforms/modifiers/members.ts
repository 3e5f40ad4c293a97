import {
  hasSlot,
  isKind,
  isTypeDeclaration,
  type NodeOfKind,
  type Span,
  type VisitContext,
  type Visitor,
} from "../../src/api.ts";

export const ACCESSIBILITY_SETTING = "dotnet_style_require_accessibility_modifiers";

const KINDS = [
  "ClassDeclaration",
  "StructDeclaration",
  "InterfaceDeclaration",
  "RecordDeclaration",
  "RecordStructDeclaration",
  "EnumDeclaration",
  "DelegateDeclaration",
  "FieldDeclaration",
  "EventFieldDeclaration",
  "EventDeclaration",
  "PropertyDeclaration",
  "IndexerDeclaration",
  "MethodDeclaration",
  "ConstructorDeclaration",
  "OperatorDeclaration",
  "ConversionOperatorDeclaration",
] as const;

const ACCESSIBILITIES: ReadonlySet<string> = new Set(["public", "protected", "internal", "private", "file"]);

/** A type or a member of a kind that can have an accessibility. */
export type Member = NodeOfKind<(typeof KINDS)[number]>;

export function onMembers(handler: (member: Member, context: VisitContext) => void): Visitor {
  return Object.fromEntries(KINDS.map((kind) => [kind, handler]));
}

export function hasModifier({ modifiers }: Member, word: string): boolean {
  return modifiers.some(({ text }) => text === word);
}

export function accessibilityModifiersOf({ modifiers }: Member): Member["modifiers"] {
  return modifiers.filter(({ text }) => ACCESSIBILITIES.has(text));
}

/** §7.5.2. Undefined where there is no choice whether to write it; for a partial member, all parts would have to agree. */
export function defaultAccessibilityOf(member: Member): string | undefined {
  const isFixed =
    (member.kind === "ConstructorDeclaration" && hasModifier(member, "static")) ||
    (hasSlot(member, "explicitInterfaceSpecifier") && member.explicitInterfaceSpecifier !== undefined) ||
    (hasModifier(member, "partial") && !isTypeDeclaration(member));
  if (isFixed) return undefined;
  if (member.parent?.kind === "InterfaceDeclaration") return "public";
  return isTypeDeclaration(member.parent) ? "private" : "internal";
}

export function nameOf(member: Member): Span {
  if (isKind(member, "FieldDeclaration", "EventFieldDeclaration"))
    return member.declaration.variables[0]?.identifier ?? member;
  if (member.kind === "IndexerDeclaration") return member.thisKeyword;
  return isKind(member, "OperatorDeclaration", "ConversionOperatorDeclaration")
    ? member.operatorKeyword
    : member.identifier;
}
