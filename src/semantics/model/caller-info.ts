// The compiler fills a parameter that has a caller-info attribute from the place of the call (§22.5.6).

import { hasSlot, isBaseObjectCreationExpression, isKind, isMemberDeclaration, type Node } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { implicitCallsAt } from "../binding/implicit-calls/index.ts";
import { symbolOfNode } from "../binding/node-symbols.ts";
import type { MemberSymbol } from "../symbols/symbols.ts";
import { COMPILER_SERVICES, findAttribute } from "../symbols/well-known.ts";

export type CallerInfo = "CallerMemberName" | "CallerArgumentExpression";

/** The members with such a parameter that a node calls, in writing or not. Its children are not examined. */
export function calleesTaking(binder: Binder, node: Node, info: CallerInfo): MemberSymbol[] {
  const isCall =
    isBaseObjectCreationExpression(node) ||
    node.kind === "Attribute" ||
    node.children().some((child) => isKind(child, "ArgumentList", "BracketedArgumentList"));
  const callees = [
    isCall ? symbolOfNode(binder, node) : undefined,
    ...implicitCallsAt(binder, node).flatMap(({ symbols }) => symbols),
  ];
  return callees
    .filter((callee) => callee?.kind === "method" || callee?.kind === "property")
    .filter(({ parameters }) =>
      parameters.some(({ attributes }) => findAttribute(attributes, `${COMPILER_SERVICES}.${info}Attribute`)),
    );
}

/** Tells apart the places at which `CallerMemberName` gives different names. */
export function callerNameAt(node: Node): string {
  const outers = node.ancestors();
  const index = outers.findIndex(isMemberDeclaration);
  const member = outers[index];
  const owner = isKind(member, "FieldDeclaration", "EventFieldDeclaration") ? outers[index - 2] : member;
  // A constructor has the name of its type, and so shares it with the base list of a primary constructor.
  return (owner && hasSlot(owner, "identifier") ? owner.identifier?.value : owner?.kind) ?? "";
}
