import {
  isBaseNamespaceDeclaration,
  isComment,
  isDocComment,
  type Node,
  type SyntaxTree,
  type UsingDirectiveSyntax,
} from "../../syntax/index.ts";
import type { Span, TextEdit } from "../../text/edits.ts";
import { SpanSet } from "../../text/span-set.ts";
import { insertBefore } from "./basic.ts";
import { indentationAt, lineBreakAt, nextLineOf, startsLine } from "./layout.ts";
import { compareText } from "./merge.ts";

/**
 * The edits that give a file `using NAMESPACE;`, in sorted place and outside any `#if`; none if the file has it. Any
 * number of fixes may ask for the same, as identical edits collapse.
 */
export function addUsing(tree: SyntaxTree<Node>, namespace: string): TextEdit[] {
  const { text } = tree;
  const usings = usingsOf(tree);
  if (usings.some((using) => importedName(using) === namespace)) return [];
  const conditional = conditionalText(tree);
  const fixed = usings.filter(({ start }) => !conditional.has(start));
  const plain = fixed.filter((using) => !using.globalKeyword && importedName(using) !== undefined);
  const order = orderOf(plain.map((using) => importedName(using) ?? ""));
  const directive = `using ${namespace};`;

  const previous = plain.findLast((using) => order(importedName(using) ?? "", namespace) < 0);
  const next = plain[0] ?? fixed.find((using) => !using.globalKeyword);
  if (!previous && next) {
    return [insertBefore(next, directive + lineBreakAt(text, next.start) + indentationAt(text, next.start))];
  }
  const externs = tree.root.children().filter(({ kind }) => kind === "ExternAliasDirective");
  const anchor = previous ?? usings.findLast((using) => using.globalKeyword) ?? externs.at(-1);
  if (anchor) return [lineAfter(tree, anchor, conditional, directive)];
  const start = endOfHeader(tree, conditional);
  return [{ start, end: start, text: directive + lineBreakAt(text, start).repeat(2) }];
}

/** Those of the file, or of its one namespace if that is where the author keeps them. */
function usingsOf({ root }: SyntaxTree<Node>): readonly UsingDirectiveSyntax[] {
  if (root.kind !== "CompilationUnit") return [];
  const [only, ...others] = root.members;
  const inner = only && others.length === 0 && isBaseNamespaceDeclaration(only) ? only.usings : [];
  return [...root.usings, ...inner];
}

/** Undefined for an alias and for `using static`. */
function importedName({ alias, staticKeyword, namespaceOrType }: UsingDirectiveSyntax): string | undefined {
  if (alias || staticKeyword) return undefined;
  const parts = namespaceOrType.tokens().map(({ value }) => value);
  return parts.join("").replace(/^global::/, "");
}

/** `System` goes first, unless the file has it after another name. */
function orderOf(names: readonly string[]): (left: string, right: string) => number {
  const rankOf = (name: string): number => (name === "System" || name.startsWith("System.") ? 0 : 1);
  const isSystemFirst = names.every((name, index) => rankOf(names[index - 1] ?? name) <= rankOf(name));
  return (left, right) =>
    (isSystemFirst ? rankOf(left) - rankOf(right) : 0) || compareText(left.toLowerCase(), right.toLowerCase());
}

/** From each outermost `#if` to the end of its `#endif`. */
function conditionalText({ directives }: SyntaxTree<Node>): SpanSet {
  const spans: Span[] = [];
  const open: number[] = [];
  for (const { kind, span } of directives) {
    if (kind === "if") open.push(span.start);
    if (kind === "endif") spans.push({ start: open.pop() ?? span.start, end: span.end });
  }
  return new SpanSet(spans);
}

function lineAfter({ text }: SyntaxTree<Node>, anchor: Node, conditional: SpanSet, directive: string): TextEdit {
  const around = conditional.spans.find(({ start, end }) => start <= anchor.start && anchor.end <= end);
  const lastOnLine = anchor.lastToken.trailingTrivia.findLast(isComment);
  const start = around?.end ?? lastOnLine?.end ?? anchor.end;
  return { start, end: start, text: lineBreakAt(text, start) + indentationAt(text, anchor.start) + directive };
}

/** Past a licence, `#define` and the like, but ahead of the comments that are about the first declaration. */
function endOfHeader(tree: SyntaxTree<Node>, conditional: SpanSet): number {
  const { text } = tree;
  const passed = new Map(tree.directives.map(({ kind, span }) => [span.start, kind !== "region" && kind !== "pragma"]));
  let end = 0;
  for (const trivia of tree.tokenAt(0).leadingTrivia) {
    if (isDocComment(trivia)) break;
    const isBlankLine = trivia.kind === "EndOfLineTrivia" && startsLine(text, trivia.start);
    const next = nextLineOf(text, trivia.start);
    if ((isBlankLine || passed.get(trivia.start)) && !conditional.has(next - 1)) end = next;
  }
  return end;
}
