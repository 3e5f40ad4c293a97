import type { DeclarationIndex } from "../../../syntax/declaration-index.ts";
import {
  type BaseTypeDeclarationSyntax,
  type DelegateDeclarationSyntax,
  isBaseNamespaceDeclaration,
  isBaseTypeDeclaration,
  type MemberDeclarationSyntax,
  type NameSyntax,
  type Node,
  type SyntaxTree,
} from "../../../syntax/index.ts";
import { cached } from "../../../util/caches.ts";
import { append } from "../../../util/collections.ts";
import { qualify } from "../qualified-names.ts";

export type TypeNode = BaseTypeDeclarationSyntax | DelegateDeclarationSyntax;

export function declaresType(node: Node): node is TypeNode {
  return isBaseTypeDeclaration(node) || node.kind === "DelegateDeclaration";
}

interface TopLevelType {
  readonly namespace: string;
  readonly node: TypeNode;
}

/** What one file adds to its assembly at the top level. */
export interface Outline {
  readonly namespaces: string[];
  /** By dotted name. */
  readonly types: Map<string, TopLevelType[]>;
}

const outlines = new WeakMap<SyntaxTree, Outline>();

export function outlineOf(tree: SyntaxTree): Outline {
  return cached(outlines, tree, () => {
    const outline: Outline = { namespaces: [], types: new Map() };
    collect(tree.root.members, "", outline);
    return outline;
  });
}

function collect(members: readonly MemberDeclarationSyntax[], namespace: string, outline: Outline): void {
  for (const node of members) {
    if (declaresType(node)) {
      append(outline.types, qualify(namespace, node.identifier.value), { namespace, node });
    } else if (isBaseNamespaceDeclaration(node)) {
      const inner = qualify(namespace, dottedName(node.name));
      outline.namespaces.push(inner);
      collect(node.members, inner, outline);
    }
  }
}

/** For a file whose tokens alone do not tell, since they need the parser's recovery. */
export function declarationIndexOfTree(tree: SyntaxTree): DeclarationIndex {
  const { namespaces, types } = outlineOf(tree);
  const named = [...types.values()]
    .flat()
    .map(({ namespace, node }) => ({ namespace, name: node.identifier.value, isStatic: true }));
  return { namespaces, types: named, hasGlobalUsings: true, hasGlobalAttributes: true, hasStatements: true };
}

/** A name without escapes, trivia, type arguments or alias. */
export function dottedName(name: NameSyntax): string {
  if (name.kind === "QualifiedName") return `${dottedName(name.left)}.${dottedName(name.right)}`;
  return name.kind === "AliasQualifiedName" ? dottedName(name.name) : name.identifier.value;
}

/** The dotted name of the namespace that a node is in, or that it declares. */
export function namespaceAround(node: Node | undefined): string {
  if (!node) return "";
  const outer = namespaceAround(node.parent);
  return isBaseNamespaceDeclaration(node) ? qualify(outer, dottedName(node.name)) : outer;
}
