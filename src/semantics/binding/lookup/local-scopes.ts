import {
  allowsDeclarationStatements,
  type CatchDeclarationSyntax,
  type ForEachStatementSyntax,
  isBaseFieldDeclaration,
  isStatement,
  isSwitchLabel,
  type LocalFunctionStatementSyntax,
  type Node,
  type NodeKind,
  type SingleVariableDesignationSyntax,
  type SyntaxTree,
  type VariableDeclaratorSyntax,
} from "../../../syntax/index.ts";
import { cached } from "../../../util/caches.ts";
import { append } from "../../../util/collections.ts";
import { type Binder, memoizedForFile } from "../binder.ts";

export type VariableNode =
  VariableDeclaratorSyntax | SingleVariableDesignationSyntax | ForEachStatementSyntax | CatchDeclarationSyntax;
export type LocalNode = VariableNode | LocalFunctionStatementSyntax;

const LOCAL_KINDS = [
  "VariableDeclarator",
  "SingleVariableDesignation",
  "ForEachStatement",
  "CatchDeclaration",
  "LocalFunctionStatement",
] as const;

/** The nodes at whose end the variables declared in them go out of scope (§7.7). */
const SCOPES: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "Block",
  "WhileStatement",
  "DoStatement",
  "ForStatement",
  "ForEachStatement",
  "ForEachVariableStatement",
  "UsingStatement",
  "FixedStatement",
  "CatchClause",
  "SwitchExpressionArm",
  "SimpleLambdaExpression",
  "ParenthesizedLambdaExpression",
  "ArrowExpressionClause",
  "ConstructorDeclaration",
  "PrimaryConstructorBaseType",
  "PropertyDeclaration",
  "Parameter",
  "Attribute",
  "LetClause",
  "WhereClause",
  "AscendingOrdering",
  "DescendingOrdering",
  "SelectClause",
  "GroupClause",
  "CompilationUnit",
]);

/** The node throughout which a local is in scope. */
export function scopeOf(local: LocalNode): Node | undefined {
  if (local.kind === "ForEachStatement") return local;
  let child: Node = local;
  for (let node = local.parent; node; child = node, node = node.parent) {
    if (SCOPES.has(node.kind)) return node;
    if (node.kind === "SwitchSection") return isSwitchLabel(child) ? node : node.parent;
    if (isStatement(node) && !allowsDeclarationStatements(node.parent)) return node;
    if (node.kind === "VariableDeclarator" && declaresField(node)) return node;
    if ((node.kind === "FromClause" || node.kind === "JoinClause") && node.parent?.kind === "QueryBody") return node;
  }
  return undefined;
}

export function topLevelNamesIn(tree: SyntaxTree): string[] {
  return tree
    .nodesOfKind(...LOCAL_KINDS)
    .filter(isTopLevelLocal)
    .flatMap(({ identifier }) => identifier?.value ?? []);
}

/** Whether top-level statements declare it. Such a local is in scope in every file of its project. */
export function isTopLevelLocal(node: Node): boolean {
  return declaresLocal(node) && scopeOf(node)?.kind === "CompilationUnit";
}

function declaresLocal(node: Node): node is LocalNode {
  return node.kind === "VariableDeclarator" ? !declaresField(node) : LOCAL_KINDS.some((kind) => kind === node.kind);
}

export function declaresField(declarator: VariableDeclaratorSyntax): boolean {
  const declaration = declarator.parent?.parent;
  return declaration !== undefined && isBaseFieldDeclaration(declaration);
}

/** A tree's locals by name and then by scope. Scopes are worked out for a name when it is first looked up. */
class LocalIndex {
  private readonly byName = new Map<string, LocalNode[]>();
  private readonly byScope = new Map<string, Map<Node | undefined, LocalNode>>();

  constructor(root: Node) {
    for (const node of root.tree.nodesOfKind(...LOCAL_KINDS)) {
      const isField = node.kind === "VariableDeclarator" && declaresField(node);
      if (node.identifier && !isField) append(this.byName, node.identifier.value, node);
    }
  }

  named(name: string): ReadonlyMap<Node | undefined, LocalNode> | undefined {
    const locals = this.byName.get(name);
    return locals && cached(this.byScope, name, () => new Map(locals.map((local) => [scopeOf(local), local])));
  }
}

const localIndexOf: (binder: Binder, root: Node) => LocalIndex = memoizedForFile((_, root) => new LocalIndex(root));

/** Finds the local of this name that a scope declares. Undefined where no scope has one. */
export function localsNamed(binder: Binder, name: string): ((scope: Node) => LocalNode | undefined) | undefined {
  let graft = binder.nesting;
  while (graft && !graft.replaces) graft = graft.outer.nesting;
  const original = localIndexOf(binder, binder.tree.root).named(name);
  if (!graft?.replaces) return original && ((scope) => original.get(scope));
  const { start, end } = graft.replaces;
  const grafted = localIndexOf(binder, graft.region).named(name);
  if (!original && !grafted) return undefined;
  return (scope) => {
    const kept = original?.get(scope);
    return grafted?.get(scope) ?? (kept && (kept.start < start || kept.end > end) ? kept : undefined);
  };
}
