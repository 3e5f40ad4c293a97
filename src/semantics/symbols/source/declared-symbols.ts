import {
  isBaseFieldDeclaration,
  isBaseNamespaceDeclaration,
  isTypeDeclaration,
  type LocalFunctionStatementSyntax,
  type Node,
  type ParameterSyntax,
  parentPastChain,
} from "../../../syntax/index.ts";
import { type Binder, memoized, memoizedForFile } from "../../binding/binder.ts";
import type { MemberSymbol, ParameterSymbol } from "../symbols.ts";
import type { WrittenMember } from "./member-table.ts";
import { declaresType, namespaceAround } from "./outline.ts";
import { SourceMember, SourceMethod } from "./source-member.ts";
import { parameterSymbol } from "./source-parameter.ts";
import type { SourceType } from "./source-type.ts";

/** `using` directives do not count, since edited text that is tried in the old one's place may have others. */
function declaringChildrenOf(parent: Node): readonly Node[] {
  const holdsUsings = parent.kind === "CompilationUnit" || isBaseNamespaceDeclaration(parent);
  return holdsUsings ? parent.children().filter(({ kind }) => kind !== "UsingDirective") : parent.children();
}

const childIndexesOf: (binder: Binder, parent: Node) => ReadonlyMap<Node, number> = memoizedForFile(
  (_, parent) => new Map(declaringChildrenOf(parent).map((child, index) => [child, index])),
);

const childrenOf: (binder: Binder, parent: Node) => readonly Node[] = memoizedForFile((_, parent) =>
  declaringChildrenOf(parent),
);

/** The node in the index that stands where this one does. The two trees differ only inside bodies. */
const indexedNodeOf: (binder: Binder, node: Node) => Node | undefined = memoizedForFile((binder, node) => {
  if (node.tree === binder.file.tree) return node;
  const { nesting } = binder;
  if (nesting?.replaces && nesting.region === node) return indexedNodeOf(nesting.outer, nesting.replaces);
  const { parent } = node;
  if (!parent) return binder.file.tree.root;
  const indexedParent = indexedNodeOf(binder, parent);
  const counterpart =
    indexedParent && childrenOf(binder, indexedParent)[childIndexesOf(binder, parent).get(node) ?? -1];
  const areNamespaces = isBaseNamespaceDeclaration(node) && isBaseNamespaceDeclaration(counterpart);
  return counterpart?.kind === node.kind || areNamespaces ? counterpart : undefined;
});

export const typeDeclaredBy: (binder: Binder, node: Node) => SourceType | undefined = memoized((binder, node) => {
  const indexed = declaresType(node) && indexedNodeOf(binder, node);
  if (!indexed || !declaresType(indexed) || !node.parent) return undefined;
  const name = indexed.identifier.value;
  const namesakes = declaresType(node.parent)
    ? typeDeclaredBy(binder, node.parent)?.nestedTypes(name)
    : binder.compilation.ownTypesNamed(namespaceAround(indexed), name);
  return namesakes?.find((type) => type.isDeclaredBy(indexed));
});

/** The innermost type whose declaration holds the node. Top-level statements belong to `Program`, if it is declared. */
export function typeAround(binder: Binder, node: Node): SourceType | undefined {
  for (let outer = node.parent; outer; outer = parentPastChain(outer)) {
    if (declaresType(outer)) return typeDeclaredBy(binder, outer);
    if (outer.kind === "GlobalStatement") return binder.compilation.ownTypesNamed("", "Program")[0];
  }
  return undefined;
}

/** The member or local function that a node declares. For the implementing half of a partial member, that half. */
export function writtenMemberOf(binder: Binder, node: Node): WrittenMember | undefined {
  if (node.kind === "LocalFunctionStatement") return localFunctionSymbol(binder, node);
  const declaration = node.kind === "VariableDeclarator" ? node.parent?.parent : node;
  if (!declaration?.parent || !declaresType(declaration.parent)) return undefined;
  if (declaration !== node && !isBaseFieldDeclaration(declaration)) return undefined;
  const indexed = indexedNodeOf(binder, node);
  return indexed && typeDeclaredBy(binder, declaration.parent)?.memberDeclaredBy(indexed);
}

/** The member that a node declares, as calls see it. A type with a parameter list declares its constructor. */
export function memberDeclaredBy(binder: Binder, node: Node): MemberSymbol | undefined {
  if (isTypeDeclaration(node) || node.kind === "DelegateDeclaration") {
    const members = typeDeclaredBy(binder, node)?.members(node.kind === "DelegateDeclaration" ? "Invoke" : ".ctor");
    return node.parameterList && members?.find((member) => !(member instanceof SourceMember));
  }
  const written = writtenMemberOf(binder, node);
  if (!written || written.node.kind === "LocalFunctionStatement") return written;
  const isItsDefinition = (other: MemberSymbol): boolean =>
    other instanceof SourceMember && other.implementation === written;
  return written.containingType.members(written.name).find(isItsDefinition) ?? written;
}

const localFunctionSymbol: (binder: Binder, node: LocalFunctionStatementSyntax) => SourceMethod | undefined = memoized(
  (binder, node) => {
    const containingType = typeAround(binder, node) ?? binder.compilation.definition("System.Object");
    return containingType && new SourceMethod({ binder, containingType, name: node.identifier.value, node });
  },
);

/** The symbol of a parameter: for a member's, the one that its callers see too. */
export function parameterDeclaredBy(binder: Binder, node: ParameterSyntax): ParameterSymbol {
  const owner = node.parent?.parent;
  const isMember = owner?.parent && (declaresType(owner) || declaresType(owner.parent));
  const indexed = isMember ? indexedNodeOf(binder, node) : undefined;
  if (!owner || indexed?.kind !== "Parameter") return parameterSymbol(binder, node);
  // The index binds the parameter's type once for all files, and records nothing. Asking for the member records the signature.
  memberDeclaredBy(binder, owner);
  return parameterSymbol(binder.compilation.binderOf(binder.file), indexed);
}
