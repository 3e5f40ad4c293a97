import type { Span } from "../../text/edits.ts";
import type { ParseError, TriviaKind } from "../model.ts";
import { Char, isLineBreak, isSpace } from "./characters.ts";

/** Text between tokens that is neither white space nor a comment, and so cannot be told by reading it again. */
export interface Gap extends Span {
  readonly kind: TriviaKind;
}

/** Null characters after the text, so that looking a few characters ahead needs no test for the end. */
const PADDING = 4;

// One parse runs at a time, so all of them share this.
let scratch = Buffer.alloc(0);
let scratchChars = new Uint16Array(0);

/** Reading a typed array is faster than `charCodeAt`, which has to allow for each of V8's forms of string. */
function charsOf(text: string): Uint16Array {
  if (scratchChars.length < text.length + PADDING) {
    scratchChars = new Uint16Array(text.length + PADDING);
    scratch = Buffer.from(scratchChars.buffer);
  }
  scratch.write(text, "utf16le");
  return scratchChars.fill(Char.Null, text.length, text.length + PADDING);
}

/** The text under the lexer, and what has been noted about it. */
export class Source {
  readonly text: string;
  readonly length: number;
  readonly chars: Uint16Array;
  /** Where the text starts in its file. Arguments count from the text, and recorded spans from the file. */
  readonly base: number;
  readonly errors: ParseError[] = [];
  readonly gaps: Gap[] = [];

  constructor(text: string, base: number) {
    this.text = text;
    this.length = text.length;
    this.chars = charsOf(text);
    this.base = base;
  }

  charAt(position: number): number {
    return this.chars[position] ?? Char.Null;
  }

  error(start: number, end: number, message: string): void {
    this.errors.push({ start: this.base + start, end: this.base + end, message });
  }

  markGap(kind: TriviaKind, start: number, end: number): Span {
    const span = { start: this.base + start, end: this.base + end };
    this.gaps.push({ kind, start: span.start, end: span.end });
    return span;
  }

  /** How many times `char` stands in a row from `start`. */
  runLength(start: number, char: number): number {
    let end = start;
    while (this.chars[end] === char) end++;
    return end - start;
  }

  lineEnd(from: number): number {
    const { chars, length } = this;
    let end = from;
    while (end < length && !isLineBreak(chars[end] ?? 0)) end++;
    return end;
  }

  nextLineStart(lineEnd: number): number {
    return Math.min(this.length, lineEnd + (this.text.startsWith("\r\n", lineEnd) ? 2 : 1));
  }

  /** The start of the white space that ends at `end`. */
  indentationStart(end: number): number {
    let start = end;
    while (start > 0 && isSpace(this.charAt(start - 1))) start--;
    return start;
  }

  isFirstOnLine(position: number): boolean {
    const start = this.indentationStart(position);
    return start === 0 || isLineBreak(this.charAt(start - 1));
  }
}
