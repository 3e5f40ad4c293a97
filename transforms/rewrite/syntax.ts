import { hasSlot, isKind, isSimpleName, type Node, type SimpleNameSyntax, type Token } from "../../src/api.ts";

export type Part = Node | Token;

export function isNode(part: Part): part is Node {
  return "children" in part;
}

/** The children and tokens of a node in source order, less the commas that only separate. */
export function partsOf(node: Node): Part[] {
  const keepsCommas = node.kind === "ImplicitArrayCreationExpression";
  const tokens = node.childTokens().filter(({ text }) => keepsCommas || text !== ",");
  return [...node.children(), ...tokens].sort((left, right) => left.start - right.start);
}

/** The tokens' values: equal for code that differs only in spaces and comments. */
export function wordsOf(parts: readonly Part[]): string {
  const tokens = parts.flatMap((part) => (isNode(part) ? part.tokens() : [part]));
  return tokens.map(({ value }) => value).join(" ");
}

/** The two sides of `A.B` and of `A::B`. */
export function sidesOf(node: Node): { readonly left: Node; readonly name: SimpleNameSyntax } | undefined {
  if (node.kind === "QualifiedName") return { left: node.left, name: node.right };
  if (node.kind === "AliasQualifiedName") return { left: node.alias, name: node.name };
  return node.kind === "SimpleMemberAccessExpression" ? { left: node.expression, name: node.name } : undefined;
}

/** The parts of a dotted name, which may start with a type's keyword. Undefined for any other node. */
export function segmentsOf(node: Node): Node[] | undefined {
  if (isSimpleName(node) || node.kind === "PredefinedType") return [node];
  const sides = sidesOf(node);
  const outer = sides && segmentsOf(sides.left);
  return outer && [...outer, sides.name];
}

/** Whether a name is looked up in the scopes around it, and is no member after a dot and no label. */
export function isLookedUp(node: Node): boolean {
  const { parent } = node;
  if (!parent || !isSimpleName(node)) return true;
  if (
    sidesOf(parent)?.name === node ||
    isKind(parent, "MemberBindingExpression", "NameColon", "GotoStatement", "NameEquals")
  )
    return false;
  const isSet = parent.kind === "SimpleAssignmentExpression" && parent.left === node;
  return !(isSet && isKind(parent.parent, "ObjectInitializerExpression", "WithInitializerExpression"));
}

export function usageOf(node: Node): "type" | "value" | "invoked" {
  const { parent } = node;
  if (parent?.kind === "InvocationExpression" && parent.expression === node) return "invoked";
  return isTypePlace(node) ? "type" : "value";
}

function isTypePlace(node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (isKind(parent, "QualifiedName", "TypeArgumentList", "ArrayType", "PointerType", "NullableType", "Attribute"))
    return true;
  return (
    (hasSlot(parent, "type") && parent.type === node) || (hasSlot(parent, "returnType") && parent.returnType === node)
  );
}

/** The statement of an `if`, a loop and the like, where exactly one must stand. */
export function isEmbedded({ parent }: Node): boolean {
  return isKind(
    parent,
    "WhileStatement",
    "DoStatement",
    "ForStatement",
    "ForEachStatement",
    "ForEachVariableStatement",
    "UsingStatement",
    "FixedStatement",
    "LockStatement",
    "IfStatement",
    "ElseClause",
  );
}

/** The node itself and each first child that starts where it does. */
export function leftEdgeOf(node: Node): Node[] {
  const edge = [node];
  for (let first = node.children()[0]; first?.start === node.start; first = first.children()[0]) edge.push(first);
  return edge;
}
