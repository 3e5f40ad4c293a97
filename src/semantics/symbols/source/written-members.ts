import {
  type BaseFieldDeclarationSyntax,
  type BaseMethodDeclarationSyntax,
  type BasePropertyDeclarationSyntax,
  type EnumMemberDeclarationSyntax,
  hasSlot,
  isBaseFieldDeclaration,
  isBaseMethodDeclaration,
  isBasePropertyDeclaration,
  type Node,
  type VariableDeclaratorSyntax,
} from "../../../syntax/index.ts";
import { cached } from "../../../util/caches.ts";
import { append, NONE } from "../../../util/collections.ts";
import { operatorName } from "../../binding/overloads/operator-names.ts";
import { hasModifier } from "./modifiers.ts";
import { dottedName, type TypeNode } from "./outline.ts";

/** The syntax of one member. A field's declaration may be that of several. */
export type MemberSyntax =
  | { readonly node: BaseFieldDeclarationSyntax; readonly declarator: VariableDeclaratorSyntax }
  | {
      readonly node: BaseMethodDeclarationSyntax | BasePropertyDeclarationSyntax | EnumMemberDeclarationSyntax;
      readonly declarator?: undefined;
    };

const indexes = new WeakMap<TypeNode, ReadonlyMap<string, readonly MemberSyntax[]>>();

/** The members that one declaration of a type writes, by name. All compilations share it. */
export function membersWrittenIn(type: TypeNode): ReadonlyMap<string, readonly MemberSyntax[]> {
  return cached(indexes, type, indexMembers);
}

function indexMembers(type: TypeNode): Map<string, MemberSyntax[]> {
  const members = new Map<string, MemberSyntax[]>();
  for (const node of type.kind === "DelegateDeclaration" ? NONE : type.members) {
    if (isBaseFieldDeclaration(node)) {
      for (const declarator of node.declaration.variables)
        append(members, declarator.identifier.value, { node, declarator });
    } else if (node.kind === "EnumMemberDeclaration") append(members, node.identifier.value, { node });
    else if (isBaseMethodDeclaration(node) || isBasePropertyDeclaration(node))
      append(members, memberName(node), { node });
  }
  return members;
}

/** The name of the member that a node declares, if it is one of those in `MemberSyntax`. */
export function nameDeclaredBy(node: Node): string | undefined {
  if (node.kind === "VariableDeclarator" || node.kind === "EnumMemberDeclaration") return node.identifier.value;
  return isBaseMethodDeclaration(node) || isBasePropertyDeclaration(node) ? memberName(node) : undefined;
}

function memberName(node: BaseMethodDeclarationSyntax | BasePropertyDeclarationSyntax): string {
  if (node.kind === "ConstructorDeclaration") return hasModifier(node, "static") ? ".cctor" : ".ctor";
  if (node.kind === "DestructorDeclaration") return "Finalize";
  const contract = node.explicitInterfaceSpecifier ? `${dottedName(node.explicitInterfaceSpecifier.name)}.` : "";
  if (node.kind === "IndexerDeclaration") return `${contract}this[]`;
  return contract + (hasSlot(node, "identifier") ? node.identifier.value : operatorName(node));
}
