import {
  type AttributeListSyntax,
  type BaseTypeDeclarationSyntax,
  type DelegateDeclarationSyntax,
  isBaseNamespaceDeclaration,
  isBaseTypeDeclaration,
  type MemberDeclarationSyntax,
  type NameSyntax,
  type Node,
  type SyntaxTree,
  type UsingDirectiveSyntax,
} from "../../syntax/index.ts";
import { cached } from "../../text/caches.ts";
import { qualify } from "../display.ts";

export type TypeNode = BaseTypeDeclarationSyntax | DelegateDeclarationSyntax;

export function declaresType(node: Node): node is TypeNode {
  return isBaseTypeDeclaration(node) || node.kind === "DelegateDeclaration";
}

/** What one file adds to its assembly at the top level. */
export interface Outline {
  readonly namespaces: string[];
  readonly types: { readonly namespace: string; readonly name: string; readonly node: TypeNode }[];
  readonly globalUsings: readonly UsingDirectiveSyntax[];
  readonly attributeLists: readonly AttributeListSyntax[];
}

const outlines = new WeakMap<SyntaxTree, Outline>();

export function outlineOf(tree: SyntaxTree): Outline {
  return cached(outlines, tree, () => {
    const { usings, attributeLists, members } = tree.root;
    const globalUsings = usings.filter((using) => using.globalKeyword);
    const outline = { namespaces: [], types: [], globalUsings, attributeLists };
    collect(members, "", outline);
    return outline;
  });
}

function collect(members: readonly MemberDeclarationSyntax[], namespace: string, outline: Outline): void {
  for (const node of members) {
    if (declaresType(node)) {
      outline.types.push({ namespace, name: node.identifier.value, node });
    } else if (isBaseNamespaceDeclaration(node)) {
      const inner = qualify(namespace, dottedName(node.name));
      outline.namespaces.push(inner);
      collect(node.members, inner, outline);
    }
  }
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
