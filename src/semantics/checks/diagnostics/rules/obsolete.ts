import { hasSlot, isExpression, isName, isType, type Node } from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { isImplicitType } from "../../../binding/lookup/type-syntax.ts";
import { meaningOf } from "../../../binding/node-meaning.ts";
import { symbolOfNode } from "../../../binding/node-symbols.ts";
import { overriddenBy } from "../../../symbols/overriding.ts";
import type { AttributeUse, MemberSymbol } from "../../../symbols/symbols.ts";
import { findInType } from "../../../symbols/types.ts";
import { findAttribute } from "../../../symbols/well-known.ts";
import { type Objection, warning } from "./rule.ts";

/** The messages with which compilers keep older compilers from using what those do not understand. */
const FOR_OLD_COMPILERS = /not supported in this version of your compiler/;

/** The use of what is `Obsolete` or `Experimental`, outside a declaration that is so itself (§22.5.4). */
export function misuseOfObsolete(binder: Binder, node: Node): Objection {
  const symbol = symbolOfNode(binder, node);
  const bound =
    isExpression(node) && isName(node) && !isImplicitType(binder, node) ? meaningOf(binder, node) : undefined;
  // An alias hides the type arguments, of which the compiler still warns.
  const hidden =
    bound?.kind === "type"
      ? findInType(bound.type, (part) => part.kind === "named" && !!markOn(part.definition))
      : undefined;
  const used = hidden?.kind === "named" ? hidden.definition : symbol;
  if (!used || !("attributes" in used) || (isType(node) && isImplicitType(binder, node))) return false;
  const mark = markOn("isOverride" in used ? leastDerived(used) : used);
  if (!mark || node.ancestors().some(isMarked)) return false;
  return mark.arguments[1] === true || mark.name !== "System.ObsoleteAttribute"
    ? "is obsolete or experimental"
    : warning("is obsolete");
}

function leastDerived(member: MemberSymbol): MemberSymbol {
  const base = overriddenBy(member)?.symbol;
  return base ? leastDerived(base) : member;
}

function markOn({ attributes }: { readonly attributes: readonly AttributeUse[] }): AttributeUse | undefined {
  const mark =
    findAttribute(attributes, "System.ObsoleteAttribute") ??
    findAttribute(attributes, "System.Diagnostics.CodeAnalysis.ExperimentalAttribute");
  return mark && !FOR_OLD_COMPILERS.test(String(mark.arguments[0])) ? mark : undefined;
}

function isMarked(node: Node): boolean {
  const attributes = hasSlot(node, "attributeLists") ? node.attributeLists.flatMap((list) => list.attributes) : [];
  return attributes.some(({ name }) => /(^|\.)Obsolete(Attribute)?$/.test(name.text));
}
