import type { Node, Token } from "../../syntax/index.ts";
import type { TextEdit } from "../../text/edits.ts";
import { insertAfter, insertBefore, removeWithLine } from "./basic.ts";

/** A member, an accessor, a local function or a lambda. */
export type Modifiable = Node & { readonly modifiers: readonly Token[] };

/** The SDK's default for `csharp_preferred_modifier_order`. */
export const DEFAULT_MODIFIER_ORDER =
  "public,private,protected,internal,file,static,extern,new,virtual,abstract,closed,sealed,override,readonly,unsafe,required,volatile,async";

/** The language wants these last, in this order. */
const LAST = ["const", "fixed", "ref", "partial"];

/**
 * Where a modifier belongs under a value of `csharp_preferred_modifier_order`, or under its default. Those that the value
 * does not list come after those that it does.
 */
export function modifierRank(modifier: string, order: string = DEFAULT_MODIFIER_ORDER): number {
  const listed = order.split(",").map((word) => word.trim());
  if (LAST.includes(modifier)) return listed.length + 1 + LAST.indexOf(modifier);
  return listed.includes(modifier) ? listed.indexOf(modifier) : listed.length;
}

/** Writes a modifier in its place in the order, which is a value of `csharp_preferred_modifier_order`. */
export function addModifier(declaration: Modifiable, modifier: string, order?: string): TextEdit {
  const { modifiers } = declaration;
  const next = modifiers.find(({ text }) => modifierRank(text, order) > modifierRank(modifier, order));
  const last = modifiers.at(-1);
  if (!next && last) return insertAfter(last, ` ${modifier}`);
  const attributes = declaration.children().findLast(({ kind }) => kind === "AttributeList");
  return insertBefore(next ?? attributes?.lastToken.next ?? declaration, `${modifier} `);
}

/** Removes a modifier with the spaces after it, or with its line if it is alone there. Comments stay. */
export function removeModifier({ parent, start, end }: Token): TextEdit {
  return removeWithLine({ tree: parent.tree, start, end });
}
