import {
  hasSlot,
  isAccessorDeclaration,
  isAnonymousFunctionExpression,
  isBaseNamespaceDeclaration,
  isKind,
  isMemberDeclaration,
  type Node,
  type Token,
} from "../../../syntax/index.ts";
import { typeDeclaredBy } from "../../symbols/source/declared-symbols.ts";
import { declaresType } from "../../symbols/source/outline.ts";
import { changes, type Diagnostic, notProven } from "../verdict.ts";
import { type Comparer, checkVersion } from "./equivalence.ts";

const ACCESSIBILITIES: ReadonlySet<string> = new Set(["public", "protected", "internal", "private", "file"]);

/** The modifiers that may stand in any order. Those of a parameter may not. */
export function freeModifiersOf(node: Node): readonly Token[] {
  const isFree =
    isMemberDeclaration(node) ||
    isAccessorDeclaration(node) ||
    isAnonymousFunctionExpression(node) ||
    node.kind === "LocalFunctionStatement";
  return isFree ? node.modifiers : [];
}

/** Two declarations may differ in the order of their modifiers, and in whether the default accessibility is written. */
export function compareModifiers(comparer: Comparer, was: Node, now: Node): Diagnostic | undefined {
  const [ours = [], theirs = []] = [was, now].map((node) => freeModifiersOf(node).map(({ text }) => text));
  if (ours.join() === theirs.join()) return undefined;
  const last = ["ref", "partial"].filter((word) => theirs.includes(word));
  if (theirs.slice(theirs.length - last.length).join() !== last.join())
    return changes("`ref` and `partial` must be the last modifiers");
  const sorted = (words: readonly string[], isAccess: boolean): string =>
    words
      .filter((word) => ACCESSIBILITIES.has(word) === isAccess)
      .sort()
      .join(" ");
  if (sorted(ours, false) !== sorted(theirs, false)) return notProven("a modifier would come or go");
  const [before, after] = [sorted(ours, true), sorted(theirs, true)];
  if (before === after) return undefined;
  const implied = impliedAccessibilityOf(comparer, was, before === "");
  if (!implied) return notProven("this declaration has no default accessibility that could be written");
  if ((before || implied) !== (after || implied)) return changes("the accessibility would change");
  const isInInterface = before === "" && was.parent?.kind === "InterfaceDeclaration";
  return isInInterface ? checkVersion(comparer, "a modifier in an interface", 8) : undefined;
}

/** §7.5.2, with the words in alphabetical order. */
function impliedAccessibilityOf({ speculation }: Comparer, node: Node, isUnwritten: boolean): string | undefined {
  const has = (word: string): boolean => freeModifiersOf(node).some(({ text }) => text === word);
  const takesNone =
    !isMemberDeclaration(node) ||
    isBaseNamespaceDeclaration(node) ||
    isKind(node, "EnumMemberDeclaration", "DestructorDeclaration", "ExtensionBlockDeclaration", "GlobalStatement") ||
    (node.kind === "ConstructorDeclaration" && has("static")) ||
    (hasSlot(node, "explicitInterfaceSpecifier") && node.explicitInterfaceSpecifier !== undefined);
  // With an accessibility, a partial method must be implemented.
  if (takesNone || (has("partial") && !declaresType(node))) return undefined;
  if (has("partial") && isUnwritten)
    return typeDeclaredBy(speculation.before.binder, node)?.accessibility.split(" ").sort().join(" ");
  if (node.parent?.kind === "InterfaceDeclaration") return "public";
  return node.parent && declaresType(node.parent) ? "private" : "internal";
}
