import {
  isBaseNamespaceDeclaration,
  isKind,
  type Node,
  type NodeOfKind,
  type SimpleNameSyntax,
  type SyntaxTree,
} from "../../src/api.ts";

/** A name after a dot or `::`, in a type or in an expression. */
export type Qualified = NodeOfKind<"QualifiedName" | "AliasQualifiedName" | "SimpleMemberAccessExpression">;

export function isQualified(node: Node): node is Qualified {
  return isKind(node, "QualifiedName", "AliasQualifiedName", "SimpleMemberAccessExpression");
}

export function nameOf(node: Qualified): SimpleNameSyntax {
  return node.kind === "QualifiedName" ? node.right : node.name;
}

export function qualifierOf(node: Qualified): Node {
  if (node.kind === "AliasQualifiedName") return node.alias;
  return node.kind === "QualifiedName" ? node.left : node.expression;
}

/** `A.B.C`, then `A.B`. Empty where the leftmost part is plainly no type or namespace, such as a call or a variable. */
export function prefixesOf(node: Qualified): Qualified[] {
  const qualifier = qualifierOf(node);
  if (isQualified(qualifier)) {
    const inner = prefixesOf(qualifier);
    return inner.length > 0 ? [node, ...inner] : [];
  }
  if (qualifier.kind !== "IdentifierName") return isKind(qualifier, "GenericName", "PredefinedType") ? [node] : [];
  const isVariable =
    node.kind === "SimpleMemberAccessExpression" && variablesOf(node.tree).has(qualifier.identifier.value);
  return isVariable ? [] : [node];
}

const variables = new WeakMap<SyntaxTree<Node>, ReadonlySet<string>>();

/** The names that a file gives to variables, but for those that start with a capital, as a type's might. */
function variablesOf(tree: SyntaxTree<Node>): ReadonlySet<string> {
  const known = variables.get(tree);
  if (known) return known;
  const declarations = tree.nodesOfKind(
    "VariableDeclarator",
    "Parameter",
    "SingleVariableDesignation",
    "ForEachStatement",
  );
  const names = new Set(declarations.map(({ identifier }) => identifier.value).filter((name) => /^[a-z_]/.test(name)));
  variables.set(tree, names);
  return names;
}

/** Whether it is in a `using` directive or is the name of a namespace declaration. */
export function isInHeading(node: Node): boolean {
  return node
    .ancestors()
    .some(
      (outer) => outer.kind === "UsingDirective" || (isBaseNamespaceDeclaration(outer) && node.end <= outer.name.end),
    );
}

/** As written, without spaces and type arguments. */
export function dottedName(node: Node): string {
  if (!isQualified(node)) return node.firstToken.value;
  const separator = node.kind === "AliasQualifiedName" ? "::" : ".";
  return dottedName(qualifierOf(node)) + separator + nameOf(node).identifier.value;
}
