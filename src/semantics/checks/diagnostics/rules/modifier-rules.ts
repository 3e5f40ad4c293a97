import type { AccessorDeclarationSyntax } from "../../../../syntax/index.ts";
import {
  hasSlot,
  isAccessorDeclaration,
  isBaseTypeDeclaration,
  isKind,
  isMemberDeclaration,
  isTypeDeclaration,
  type MemberDeclarationSyntax,
  type Node,
  type NodeKind,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { symbolDeclaredBy } from "../../../binding/node-symbols.ts";
import { typeAround } from "../../../symbols/source/declared-symbols.ts";
import { declaredAccessibility, hasModifier } from "../../../symbols/source/modifiers.ts";
import type { Accessibility } from "../../../symbols/symbols.ts";
import { firstRepeated, notProven, type Objection, warning } from "./rule.ts";

const ACCESS = "public protected internal private";
const MEMBER = `${ACCESS} new static virtual abstract override sealed readonly partial extern unsafe`;
const ACCESSOR = `${ACCESS} readonly`;

/** The modifiers that each kind of declaration takes (§15.2.2, §15.6.1). Any other kind takes none. */
const ALLOWED: Partial<Record<NodeKind, string>> = {
  ClassDeclaration: `${ACCESS} file new abstract sealed static partial unsafe`,
  RecordDeclaration: `${ACCESS} file new abstract sealed partial unsafe`,
  StructDeclaration: `${ACCESS} file new readonly ref partial unsafe`,
  RecordStructDeclaration: `${ACCESS} file new readonly partial unsafe`,
  InterfaceDeclaration: `${ACCESS} file new partial unsafe`,
  EnumDeclaration: `${ACCESS} file new`,
  DelegateDeclaration: `${ACCESS} file new unsafe`,
  FieldDeclaration: `${ACCESS} new static readonly volatile const required fixed unsafe`,
  EventFieldDeclaration: MEMBER,
  EventDeclaration: MEMBER,
  MethodDeclaration: `${MEMBER} async`,
  PropertyDeclaration: `${MEMBER} required`,
  IndexerDeclaration: MEMBER.replace(" static", ""),
  OperatorDeclaration: "public static abstract virtual extern unsafe",
  ConversionOperatorDeclaration: "public static abstract virtual extern unsafe",
  ConstructorDeclaration: `${ACCESS} static partial extern unsafe`,
  DestructorDeclaration: "extern unsafe",
  GetAccessorDeclaration: ACCESSOR,
  SetAccessorDeclaration: ACCESSOR,
  InitAccessorDeclaration: ACCESS,
  LocalFunctionStatement: "static async extern unsafe",
  LocalDeclarationStatement: "const",
  SimpleLambdaExpression: "static async",
  ParenthesizedLambdaExpression: "static async",
  AnonymousMethodExpression: "static async",
  Parameter: "this ref out in readonly params scoped",
};

/** The modifiers whose rules are not known. */
const UNKNOWN = /^(extern|unsafe|fixed)$/;

/** Modifiers that exclude each other: a declaration has at most one from each row. */
const RIVALS: readonly (readonly string[])[] = [
  ["public", "private", "internal", "file"],
  ["public", "protected", "file"],
  ["abstract", "sealed", "virtual", "const"],
  ["static", "const", "required"],
  ["override", "virtual"],
  ["override", "new"],
  ["readonly", "const", "volatile", "required"],
  ["ref", "out", "in", "params"],
  ["abstract", "async"],
];

/** Why a declaration's modifiers do not suit its kind, each other, or the type that it is in. */
export function misuseOfModifiers(binder: Binder, node: Node): Objection {
  const words = hasSlot(node, "modifiers") ? node.modifiers.map(({ text }) => text) : [];
  if (words.length === 0) return false;
  const allowed = ALLOWED[node.kind]?.split(" ") ?? [];
  const stray = firstRepeated(words) ?? words.find((word) => !allowed.includes(word));
  if (stray) return `cannot be ${stray}`;
  const rivals = RIVALS.map((group) => words.filter((word) => group.includes(word))).find(({ length }) => length > 1);
  if (rivals) return `cannot be ${rivals.join(" and ")}`;
  if (words.includes("partial") && words.at(-1) !== "partial") return "must have `partial` last";
  if (node.kind === "StructDeclaration" && words.includes("ref") && !/ref( partial)?$/.test(words.join(" ")))
    return "must have `ref` last";
  const misplaced = isMemberDeclaration(node)
    ? misplacedOn(binder, node, words)
    : isAccessorDeclaration(node) && misplacedOnAccessor(binder, node, words);
  if (misplaced) return misplaced;
  const unknown = words.find(
    (word) =>
      UNKNOWN.test(word) || (word === "partial" && !isTypeDeclaration(node) && node.kind !== "MethodDeclaration"),
  );
  return unknown && notProven(`is ${unknown}`);
}

function misplacedOn(binder: Binder, node: MemberDeclarationSyntax, words: readonly string[]): Objection {
  const has = (pattern: RegExp): string | undefined => words.find((word) => pattern.test(word));
  const barred = (pattern: RegExp, where: string): Objection => has(pattern) && `cannot be ${has(pattern)} ${where}`;
  const isType = isBaseTypeDeclaration(node) || node.kind === "DelegateDeclaration";
  if (isType && has(/^static$/) && has(/^(abstract|sealed)$/)) return "cannot be static and abstract or sealed";
  const owner = node.parent && isTypeDeclaration(node.parent) ? symbolDeclaredBy(binder, node.parent) : undefined;
  if (owner?.kind !== "type") return barred(/^(private|protected|new)$/, "outside a type");
  if (has(/^file$/)) return "cannot be file-local inside a type";
  if (has(/^protected$/) && !has(/^override$/) && (owner.isSealed || owner.isStatic))
    return owner.typeKind === "struct" || owner.isStatic
      ? "cannot be protected in this type"
      : warning("is protected in a sealed type");
  if (isType) return false;
  const isStatic = !!has(/^(static|const)$/);
  const isExplicit = hasSlot(node, "explicitInterfaceSpecifier") && !!node.explicitInterfaceSpecifier;
  const unfit = /^(public|protected|internal|private|new|virtual|override|sealed|required|partial)$/;
  if (isExplicit && has(unfit)) return barred(unfit, "as an explicit implementation");
  if (node.kind === "ConstructorDeclaration" && isStatic && declaredAccessibility(node))
    return "cannot have an accessibility";
  if (has(/^readonly$/) && node.kind !== "FieldDeclaration" && (owner.typeKind !== "struct" || isStatic))
    return "cannot be readonly";
  if (owner.typeKind === "interface")
    return (
      words.some((word) => word !== "public" && word !== "new") && notProven("is an interface member with modifiers")
    );
  const isPrivate = (declaredAccessibility(node) ?? "private") === "private";
  if (isStatic || isPrivate) return barred(/^(abstract|virtual|override|sealed)$/, "as it cannot be overridden");
  if (has(/^virtual$/) && owner.isSealed) return "cannot be virtual in a sealed type";
  if (has(/^abstract$/) && !owner.isAbstract) return "cannot be abstract in this type";
  return !has(/^override$/) && barred(/^sealed$/, "as it overrides nothing");
}

/** From the widest to the narrowest, except that neither of `protected` and `internal` is within the other. */
const WIDTHS: Readonly<Record<Accessibility, number>> = {
  public: 5,
  "protected internal": 4,
  protected: 3,
  internal: 3,
  "private protected": 2,
  private: 1,
};

/** §15.7.3. */
function misplacedOnAccessor(binder: Binder, node: AccessorDeclarationSyntax, words: readonly string[]): Objection {
  const property = node.parent?.parent;
  if (!isKind(property, "PropertyDeclaration", "IndexerDeclaration")) return false;
  const others = property.accessorList?.accessors.filter((other) => other !== node) ?? [];
  const [own, whole] = [declaredAccessibility(node), declaredAccessibility(property) ?? "private"];
  if (
    own &&
    ((others.length === 0 && !hasModifier(property, "override")) ||
      others.some(declaredAccessibility) ||
      WIDTHS[own] >= WIDTHS[whole])
  )
    return `cannot be ${own}`;
  if (!words.includes("readonly")) return false;
  const isAutoSetter = node.kind === "SetAccessorDeclaration" && !node.body && !node.expressionBody;
  const isBarred =
    typeAround(binder, node)?.typeKind !== "struct" ||
    hasModifier(property, "static") ||
    hasModifier(property, "readonly");
  return (isBarred || isAutoSetter || others.every((other) => hasModifier(other, "readonly"))) && "cannot be readonly";
}
