import {
  isBaseNamespaceDeclaration,
  isKind,
  isMemberDeclaration,
  type Node,
  type NodeKind,
  type SyntaxTree,
} from "../../syntax/index.ts";
import { contains, type Span, type TextEdit } from "../../text/edits.ts";

import { OffsetMap } from "../../text/offset-map.ts";

import { declaresType } from "../symbols/source/outline.ts";

/** The parts of a member that no code outside it can see. */
const CODE_PARTS: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "Block",
  "ArrowExpressionClause",
  "EqualsValueClause",
  "BaseConstructorInitializer",
  "ThisConstructorInitializer",
]);

/** The member whose code holds the span. Undefined where an edit there can matter to the rest of the file, or beyond. */
export function memberWithCodeAt(tree: SyntaxTree, span: Span): Node | undefined {
  const inner = tree.nodeAt(span);
  const chain = [inner, ...inner.ancestors()];
  const index = chain.findIndex(isMemberDeclaration);
  const member = chain[index];
  if (!member || declaresType(member) || isBaseNamespaceDeclaration(member)) return undefined;
  if (member.kind === "GlobalStatement" || member.kind === "EnumMemberDeclaration") return undefined;
  const parts = chain.slice(0, index);
  const isCode =
    parts.some(({ kind }) => CODE_PARTS.has(kind)) &&
    !isKind(
      parts.at(-1),
      "FunctionPointerParameterList",
      "TypeParameterList",
      "ParameterList",
      "BracketedParameterList",
    );
  return isCode ? member : undefined;
}

export function touchesAny(spans: readonly Span[], { start, end }: Span): boolean {
  return spans.some((span) => start <= span.end && span.start <= end);
}

export function liesInAny(spans: readonly Span[], inner: Span): boolean {
  return spans.some((span) => contains(span, inner));
}

/** Whether an edit adds, removes or changes `using` directives, outside every type and statement. */
export function changesImports(tree: SyntaxTree, edit: TextEdit): boolean {
  const node = tree.nodeAt(edit);
  if ([node, ...node.ancestors()].some(({ kind }) => kind === "UsingDirective")) return true;
  const texts = [tree.text.slice(edit.start, edit.end), edit.text];
  const holdsOnlyDirectives = texts.every((text) => /^(\s*(global\s+)?using\s[^;(){}]+;)*\s*$/.test(text));
  return holdsOnlyDirectives && texts.join("").includes("using") && !memberWithCodeAt(tree, edit);
}

/** Where the text of sorted edits is once they are made. */
export function writtenBy(edits: readonly TextEdit[]): Span[] {
  return OffsetMap.of(edits).replacements.map(({ target }) => target);
}

/** A node's tokens, without the layout and the comments between them. */
export function wordsOf(node: Node): string {
  return node
    .tokens()
    .map(({ text }) => text)
    .join(" ");
}

/** Whether it is a member that holds no others, such as a method or a field. */
export function isLeafMember(node: Node): boolean {
  return isMemberDeclaration(node) && !declaresType(node) && !isBaseNamespaceDeclaration(node);
}
