// What the rules of this folder ask about the declarations in a type.

import {
  contains,
  type ExpressionSyntax,
  type FieldDeclarationSyntax,
  hasSlot,
  isAnonymousFunctionExpression,
  isKind,
  isMemberDeclaration,
  isSimpleName,
  isTypeDeclaration,
  type MemberSymbol,
  type Node,
  type PropertyDeclarationSyntax,
  removeWithLine,
  type SemanticModel,
  type SkipReason,
  type Span,
  type TextEdit,
  type Token,
  type TypeDeclarationSyntax,
  type TypeSymbol,
  type VisitContext,
  type Visitor,
} from "../../src/api.ts";

export const COMMENT_LOST: SkipReason = {
  code: "comment-lost",
  reason: "The declaration would go, and it has a comment. Move or delete that first.",
};

/** The handlers that visit each declaration of a class, a struct or a record. */
export function forEachType(handle: (node: TypeDeclarationSyntax, context: VisitContext) => void): Visitor {
  return {
    ClassDeclaration: handle,
    StructDeclaration: handle,
    RecordDeclaration: handle,
    RecordStructDeclaration: handle,
  };
}

export function has(node: Node, ...words: readonly string[]): boolean {
  return hasSlot(node, "modifiers") && node.modifiers.some(({ text }) => words.includes(text));
}

export function isPrivate(member: Node): boolean {
  return !has(member, "public", "protected", "internal");
}

export function privateFieldsOf({ members }: TypeDeclarationSyntax): FieldDeclarationSyntax[] {
  return members.filter((member) => member.kind === "FieldDeclaration").filter(isPrivate);
}

export function hasAttribute({ attributes }: TypeSymbol | MemberSymbol, ...names: readonly string[]): boolean {
  return attributes.some(({ name }) => names.some((wanted) => `.${name}`.endsWith(`.${wanted}Attribute`)));
}

export function isAutoProperty(property: PropertyDeclarationSyntax): boolean {
  if (has(property, "partial", "abstract", "extern")) return false;
  return property.accessorList?.accessors.every(({ body, expressionBody }) => !body && !expressionBody) === true;
}

/** Whether the compiler gives the property a field. */
export function hasBackingField(property: PropertyDeclarationSyntax): boolean {
  if (has(property, "abstract", "extern")) return false;
  const isAuto = property.accessorList?.accessors.some(({ body, expressionBody }) => !body && !expressionBody);
  return isAuto === true || property.descendants().some(({ kind }) => kind === "FieldExpression");
}

/** The tokens with this value inside a declaration, other than those that declare something. */
export function namesIn(declaration: Node, name: string): Token[] {
  return declaration.tree
    .identifiers(name)
    .filter((token) => contains(declaration, token) && isSimpleName(token.parent));
}

/** `a.b` for its `b`, and any other name itself. */
export function accessOf(name: ExpressionSyntax): ExpressionSyntax {
  const { parent } = name;
  return isKind(parent, "SimpleMemberAccessExpression", "MemberBindingExpression") && parent.name === name
    ? parent
    : name;
}

/** The name in `name` or `this.name`. */
export function ownNameOf(expression: Node | undefined): string | undefined {
  const isQualified =
    expression?.kind === "SimpleMemberAccessExpression" && expression.expression.kind === "ThisExpression";
  const name = isQualified ? expression.name : expression;
  return name?.kind === "IdentifierName" ? name.identifier.value : undefined;
}

/** Whether a name is that of a member of the object or the type that is being constructed, where `readonly` allows writes. */
export function isInConstructorOf(model: SemanticModel, name: ExpressionSyntax, member: MemberSymbol): boolean {
  const owner = name
    .ancestors()
    .find(
      (outer) =>
        isMemberDeclaration(outer) ||
        isAnonymousFunctionExpression(outer) ||
        isKind(outer, "LocalFunctionStatement", "QueryBody"),
    );
  if (owner?.kind !== "ConstructorDeclaration" || has(owner, "static") !== member.isStatic) return false;
  const type = isTypeDeclaration(owner.parent) ? model.declaredSymbolOf(owner.parent) : undefined;
  if (type?.kind !== "type" || type.fullName !== member.containingType.fullName) return false;
  const access = accessOf(name);
  if (member.isStatic) return access === name || !type.fullName.includes("`");
  return ownNameOf(access) !== undefined && !isInitializedMember(access);
}

/** The `X` of `new C { X = 1 }`, which is no member of `this`. */
export function isInitializedMember(name: Node): boolean {
  const { parent } = name;
  const isTarget = parent?.kind === "SimpleAssignmentExpression" && parent.left === name;
  return isTarget && isKind(parent.parent, "ObjectInitializerExpression", "WithInitializerExpression");
}

/** Whether a comment, other than one that is `kept`, is right above a declaration, inside it or after it on its line. */
export function hasComment(member: Node, kept?: Span): boolean {
  const { tree, firstToken, lastToken } = member;
  const start = kept?.start ?? member.start;
  const above = tree.comments({ start: firstToken.leadingTrivia[0]?.start ?? start, end: start }).at(-1);
  if (above && /^[ \t]*\r?\n?[ \t]*$/.test(tree.text.slice(above.end, start))) return true;
  const end = lastToken.trailingTrivia.at(-1)?.end ?? member.end;
  return (!kept && tree.docCommentOf(member) !== undefined) || tree.comments({ start: member.start, end }).length > 0;
}

/** Removes a member from `start` on, and the blank line that set it apart. `others` are members that go at the same time. */
export function removeMember(member: Node, start: number = member.start, others: readonly Node[] = []): TextEdit {
  const { tree, end } = member;
  const edit = removeWithLine({ tree, start, end });
  if (!/[\r\n]$/.test(tree.text.slice(edit.start, edit.end))) return edit;
  let top = edit.start;
  for (const other of others.map(removeWithLine).sort((left, right) => right.start - left.start))
    if (other.end === top) top = other.start;
  const [before, after] = [tree.text.slice(Math.max(0, top - LINE), top), tree.text.slice(edit.end)];
  const above = /\n([ \t]*\r?\n)$/.exec(before)?.[1];
  const below = /^[ \t]*\r?\n/.exec(after)?.[0];
  if (below && (above || /\{\s*$/.test(before))) return { ...edit, end: edit.end + below.length };
  return above && top === edit.start && /^\s*\}/.test(after) ? { ...edit, start: top - above.length } : edit;
}

/** More characters than a blank line has. */
const LINE = 200;
