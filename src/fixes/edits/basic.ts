import type { Node } from "../../syntax/index.ts";
import type { Span, TextEdit } from "../../text/edits.ts";
import { endsLine, lineStartOf, nextLineOf, skipSpaces, startsLine } from "./layout.ts";

/** Text, or a node or token that stands for its text. */
export type Code = string | { readonly text: string };

function textOf(code: Code): string {
  return typeof code === "string" ? code : code.text;
}

/** Replaces a node, a token or any other span. The trivia around it stays. */
export function replace({ start, end }: Span, code: Code): TextEdit {
  return { start, end, text: textOf(code) };
}

export function insertBefore({ start }: Span, code: Code): TextEdit {
  return { start, end: start, text: textOf(code) };
}

export function insertAfter({ end }: Span, code: Code): TextEdit {
  return { start: end, end, text: textOf(code) };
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
