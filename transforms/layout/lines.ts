import {
  applyEdits,
  type Directive,
  endsLine,
  lineStartOf,
  type Node,
  nextLineOf,
  type Span,
  type SyntaxTree,
  type TextEdit,
  type Token,
} from "../../src/api.ts";

/** Where the token's line ends, past its comments. Undefined if more code follows on that line. */
export function lineEndAfter(token: Token): number | undefined {
  const last = token.trailingTrivia.at(-1);
  return last?.kind === "EndOfLineTrivia" ? last.start : undefined;
}

/** The start of the first line from this one on that is not blank. */
export function pastBlankLines(text: string, lineStart: number): number {
  let line = lineStart;
  while (line < text.length && endsLine(text, line)) line = nextLineOf(text, line);
  return line;
}

/** The start of the blank lines that come right before this line. */
export function beforeBlankLines(text: string, lineStart: number): number {
  let line = lineStart;
  while (line > 0 && endsLine(text, previousLineOf(text, line))) line = previousLineOf(text, line);
  return line;
}

export function previousLineOf(text: string, lineStart: number): number {
  return lineStartOf(text, Math.max(0, lineStart - (text.endsWith("\r\n", lineStart) ? 2 : 1)));
}

/** The spaces and tabs that come right before an offset. */
export function spacesBefore(text: string, end: number): Span {
  let start = end;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return { start, end };
}

export function directivesIn({ directives }: SyntaxTree<Node>, { start, end }: Span): Directive[] {
  return directives.filter(({ span }) => start <= span.start && span.start < end);
}

/** 1 for a directive that opens a group, and -1 for one that closes it. */
export function nestingOf({ kind }: Directive): number {
  return kind === "if" || kind === "region" ? 1 : kind === "endif" || kind === "endregion" ? -1 : 0;
}

/** The first directive that continues or closes a group which was opened before these. */
export function firstUnopened(directives: readonly Directive[]): Directive | undefined {
  let depth = 0;
  return directives.find((directive) => {
    depth += nestingOf(directive);
    return depth < 0 || (depth === 0 && (directive.kind === "else" || directive.kind === "elif"));
  });
}

/** Whether an `#if` or a `#region` lies partly inside the span and partly outside. */
export function hasInterleavedDirective(tree: SyntaxTree<Node>, span: Span): boolean {
  const directives = directivesIn(tree, span);
  return firstUnopened(directives) !== undefined || directives.reduce((sum, one) => sum + nestingOf(one), 0) !== 0;
}

/** Whether `csharp_new_line_before_open_brace` puts the brace of such a construct, as `types`, on a line of its own. */
export function breaksBeforeBrace(settings: ReadonlyMap<string, string>, construct: string): boolean {
  const value = settings.get("csharp_new_line_before_open_brace")?.toLowerCase() ?? "all";
  return value.split(/[\s,:]+/).some((word) => word === "all" || word === "unset" || word === construct);
}

/** The text of a span after edits that lie inside it. */
export function textAfter(text: string, { start, end }: Span, edits: readonly TextEdit[]): string {
  const shifted = edits.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }));
  return applyEdits(
    text.slice(start, end),
    shifted.toSorted((left, right) => left.start - right.start || left.end - right.end),
  );
}
