import {
  type AttributeSyntax,
  isAnonymousFunctionExpression,
  isMemberDeclaration,
  type Node,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { localsNamed, scopeOf, type VariableNode } from "../../binding/lookup/local-scopes.ts";
import { parametersOf } from "../../binding/lookup/simple-names.ts";
import { bindAttributeType, isImplicitType } from "../../binding/lookup/type-syntax.ts";
import { symbolDeclaredBy } from "../../binding/node-symbols.ts";
import { quote } from "../../display/quote.ts";
import { asDeclared, hasSameSignature } from "../../symbols/overriding.ts";
import { isSameType } from "../../symbols/type-identity.ts";
import type { NamedType } from "../../symbols/types.ts";
import { isNamed } from "../../symbols/well-known.ts";
import { checkVar } from "../equivalence/legality.ts";
import { misuseOfModifiers } from "./modifier-rules.ts";

/** Why a variable, a member or an attribute cannot be declared as it is. */
export function misuseOfDeclaration(binder: Binder, node: Node): string | undefined {
  switch (node.kind) {
    case "VariableDeclarator":
    case "SingleVariableDesignation":
    case "ForEachStatement":
    case "CatchDeclaration":
      return isNameTaken(binder, node) ? `the name ${node.identifier?.value} is taken here` : undefined;
    case "VariableDeclaration":
      return isImplicitType(binder, node.type) ? checkVar(binder, node.type)?.reason : undefined;
    case "Attribute":
      return isRepeated(binder, node) ? `${quote(node)} would be there twice` : undefined;
    default: {
      if (!isMemberDeclaration(node)) return undefined;
      const misuse = isDuplicate(binder, node) ? "is declared already" : misuseOfModifiers(binder, node);
      return misuse && `${quote(node)} ${misuse}`;
    }
  }
}

/** A local may hide nothing that its own function declares (§7.3). */
function isNameTaken(binder: Binder, local: VariableNode): boolean {
  const name = local.identifier?.value;
  if (name === undefined || symbolDeclaredBy(binder, local)?.kind !== "local") return false;
  const declaredIn = localsNamed(binder, name);
  for (let scope = scopeOf(local); scope; scope = scope.parent) {
    if ((declaredIn?.(scope) ?? local) !== local) return true;
    if (parametersOf(scope).some(({ identifier }) => identifier.value === name)) return true;
    const isFunction = isAnonymousFunctionExpression(scope) || scope.kind === "LocalFunctionStatement";
    const isMember = isMemberDeclaration(scope) && scope.kind !== "GlobalStatement";
    if (isMember || (isFunction && binder.compilation.languageVersion >= 8)) break;
  }
  return false;
}

function isRepeated(binder: Binder, attribute: AttributeSyntax): boolean {
  const type = bindAttributeType(binder, attribute);
  const lists = attribute.parent?.parent?.children().filter((list) => list.kind === "AttributeList") ?? [];
  const others = lists.flatMap(({ target, attributes }) => (target ? [] : attributes));
  const isTwice = others.some(
    (other) => other.start < attribute.start && isSameType(bindAttributeType(binder, other), type),
  );
  if (!isTwice || type.kind !== "named") return false;
  // Only a class in source shows whether it says `AllowMultiple`.
  const { declarations, fullName } = type.definition;
  return (
    fullName === "System.ObsoleteAttribute" ||
    declarations.some(({ node }) => !node.text.includes("AllowMultiple") && hasPlainBase(type))
  );
}

function hasPlainBase({ definition }: NamedType): boolean {
  return isNamed(definition.baseType, "System.Attribute");
}

function isDuplicate(binder: Binder, node: Node): boolean {
  const symbol = node.tree === binder.tree ? symbolDeclaredBy(binder, node) : undefined;
  if (symbol?.kind !== "method" && symbol?.kind !== "property") return false;
  // Explicit implementations of different interfaces may share a name.
  if (symbol.name.includes(".")) return false;
  return symbol.containingType
    .members(symbol.name)
    .some(
      (other) =>
        other !== symbol && (other.kind !== symbol.kind || hasSameSignature(asDeclared(symbol), asDeclared(other))),
    );
}
