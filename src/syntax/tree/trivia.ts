import type { Span } from "../../text/edits.ts";
import { LINE_BREAKS, matchEnd, SPACES } from "../lexer/characters.ts";
import type { Gap } from "../lexer/source.ts";
import type { Trivia, TriviaKind } from "../model.ts";

const LINE_BREAK = String.raw`\r\n|[${LINE_BREAKS}]`;
const REST_OF_LINE = `[^${LINE_BREAKS}]*`;
const REST_OF_COMMENT = String.raw`[^]*?(?:\*/|$)`;

const PATTERNS: readonly (readonly [TriviaKind, RegExp])[] = [
  ["WhitespaceTrivia", new RegExp(`[${SPACES}]+`, "uy")],
  ["EndOfLineTrivia", new RegExp(LINE_BREAK, "y")],
  ["SingleLineDocumentationCommentTrivia", new RegExp(`///(?!/)${REST_OF_LINE}`, "y")],
  ["SingleLineCommentTrivia", new RegExp(`//${REST_OF_LINE}`, "y")],
  ["MultiLineDocumentationCommentTrivia", new RegExp(String.raw`/\*\*(?![*/])${REST_OF_COMMENT}`, "y")],
  ["MultiLineCommentTrivia", new RegExp(String.raw`/\*${REST_OF_COMMENT}`, "y")],
];

/** A doc comment always leads the next token. */
const TRAILING_TRIVIA = new RegExp(
  String.raw`(?:[${SPACES}]|//(?!/(?!/))${REST_OF_LINE}|/\*(?!\*[^*/])${REST_OF_COMMENT})*(?:${LINE_BREAK})?`,
  "uy",
);

/** Where the trivia that trails a token ends, given where the token ends. */
export function trailingTriviaEnd(text: string, tokenEnd: number): number {
  return matchEnd(TRAILING_TRIVIA, text, tokenEnd);
}

export function isDocComment({ kind }: Trivia): boolean {
  return kind === "SingleLineDocumentationCommentTrivia" || kind === "MultiLineDocumentationCommentTrivia";
}

export function isComment(trivia: Trivia): boolean {
  return trivia.kind === "SingleLineCommentTrivia" || trivia.kind === "MultiLineCommentTrivia" || isDocComment(trivia);
}

/** Divides `text`, which starts at `span.start` and lies between two tokens. `gaps` is keyed by start. */
export function readTrivia(text: string, span: Span, gaps: ReadonlyMap<number, Gap>): Trivia[] {
  const trivia: Trivia[] = [];
  for (let start = span.start; start < span.end; ) {
    const { kind, end } = gaps.get(start) ?? readPlainTrivia(text, span.start, start);
    trivia.push({ kind, start, end, text: text.slice(start - span.start, end - span.start) });
    start = end;
  }
  return trivia;
}

function readPlainTrivia(text: string, base: number, start: number): Gap {
  for (const [kind, pattern] of PATTERNS) {
    const end = matchEnd(pattern, text, start - base);
    if (end >= 0) return { kind, start, end: base + end };
  }
  throw new Error(`The tree accounts for no text at offset ${start}.`);
}
