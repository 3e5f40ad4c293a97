import type { Node } from "../../syntax/index.ts";
import type { Span, TextEdit } from "../../text/edits.ts";
import { endsLine, lineStartOf, nextLineOf, skipSpaces, startsLine } from "./layout.ts";
import { Template, writeTemplate } from "./template.ts";

/** Text, a node or token that stands for its text, or a `code` template. */
export type Code = string | { readonly text: string } | Template;

function write(near: Span, start: number, end: number, code: Code): TextEdit {
  if (code instanceof Template) return writeTemplate(code, { start, end }, near);
  return { start, end, text: typeof code === "string" ? code : code.text };
}

/** Replaces a node, a token or any other span. The trivia around it stays. */
export function replace(span: Span, code: Code): TextEdit {
  return write(span, span.start, span.end, code);
}

export function insertBefore(span: Span, code: Code): TextEdit {
  return write(span, span.start, span.start, code);
}

export function insertAfter(span: Span, code: Code): TextEdit {
  return write(span, span.end, span.end, code);
}

/** Removes exactly the span. */
export function remove(span: Span): TextEdit {
  return replace(span, "");
}

/** Removes a node with the spaces after it, or with its lines if nothing else is on them. Comments around it stay. */
export function removeWithLine({ tree: { text }, start, end }: Pick<Node, "tree" | "start" | "end">): TextEdit {
  if (!endsLine(text, end)) return remove({ start, end: skipSpaces(text, end) });
  if (startsLine(text, start)) return remove({ start: lineStartOf(text, start), end: nextLineOf(text, end) });
  const lineStart = lineStartOf(text, start);
  return remove({ start: lineStart + text.slice(lineStart, start).trimEnd().length, end });
}
