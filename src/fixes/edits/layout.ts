import { type Node, parse, type SyntaxTree } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";

function isLineBreak(character: string | undefined): boolean {
  return character === "\n" || character === "\r";
}

export function lineStartOf(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text[start - 1])) start--;
  return start;
}

/** Where the line ends, before its line break. */
function lineStopOf(text: string, offset: number): number {
  let stop = offset;
  while (stop < text.length && !isLineBreak(text[stop])) stop++;
  return stop;
}

/** Where the next line starts, or the text ends. */
export function nextLineOf(text: string, offset: number): number {
  const stop = lineStopOf(text, offset);
  return Math.min(text.length, stop + (text.startsWith("\r\n", stop) ? 2 : 1));
}

/** The first offset from here on that is no space or tab. */
export function skipSpaces(text: string, offset: number): number {
  let next = offset;
  while (text[next] === " " || text[next] === "\t") next++;
  return next;
}

/** Whether only spaces come before the offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start === 0 || isLineBreak(text[start - 1]);
}

/** Whether only spaces come after the offset on its line. */
export function endsLine(text: string, offset: number): boolean {
  const next = skipSpaces(text, offset);
  return next === text.length || isLineBreak(text[next]);
}

/** The line break that the line at the offset ends with, or else the line before it, or else `\n`. */
export function lineBreakAt(text: string, offset: number): string {
  const stop = lineStopOf(text, offset);
  if (stop < text.length) return text.slice(stop, nextLineOf(text, stop));
  const start = lineStartOf(text, offset);
  return text.endsWith("\r\n", start) ? "\r\n" : (text[start - 1] ?? "\n");
}

/** The spaces and tabs that the line at the offset starts with. */
export function indentationAt(text: string, offset: number): string {
  const start = lineStartOf(text, offset);
  return text.slice(start, skipSpaces(text, start));
}

/**
 * Code as it should be written where `place` starts: its later lines get the indentation and the line break of that
 * line. A string is taken to start in the first column. Line breaks inside string literals stay as they are.
 */
export function indentFor(code: string | Node, place: Node): string {
  const text = typeof code === "string" ? code : code.text;
  if (!/[\r\n]/.test(text)) return text;
  const [tree, base]: [SyntaxTree<Node>, number] =
    typeof code === "string" ? [parse(code), 0] : [code.tree, code.start];
  const old = typeof code === "string" ? "" : indentationAt(tree.text, base);
  const indentation = indentationAt(place.tree.text, place.start);
  const lineBreak = lineBreakAt(place.tree.text, place.start);
  return reindent(tree, { start: base, end: base + text.length }, old, indentation, lineBreak);
}

/** The text of a span, with `indentation` in the place of `old` on each later line that does not start inside a token. */
export function reindent(
  tree: SyntaxTree<Node>,
  span: Span,
  old: string,
  indentation: string,
  lineBreak: string,
): string {
  const text = tree.text.slice(span.start, span.end);
  return text.replace(/(?:\r\n?|\n)([ \t]*)/g, (whole: string, spaces: string, offset: number) => {
    if (tree.tokenAt(span.start + offset).start <= span.start + offset) return whole;
    const isBlank = isLineBreak(text[offset + whole.length]);
    return lineBreak + (isBlank || !spaces.startsWith(old) ? spaces : indentation + spaces.slice(old.length));
  });
}
