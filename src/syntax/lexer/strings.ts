import { Char, decodeEscapes, ESCAPE, isLineBreak, LINE_BREAKS, matchEnd, SPACES } from "./characters.ts";
import type { Lexer } from "./lexer.ts";
import { Tok } from "./tokens.ts";

const VALID_ESCAPE = new RegExp(ESCAPE, "y");
const BLANK_LINE_END = new RegExp(`[${SPACES}]*(?:\\r\\n|[${LINE_BREAKS}])`, "uy");
const INDENTED_LINE = new RegExp(`(?:\\r\\n|[${LINE_BREAKS}])([${SPACES}]*)`, "gu");
const UNCLOSED = "This string is not closed.";

/** How a string is delimited. */
export interface StringStyle {
  readonly form: "regular" | "verbatim" | "raw" | "multiLineRaw";
  readonly quotes: number;
  /** How many braces open a hole: none if the string is not interpolated. */
  readonly braces: number;
  readonly contentStart: number;
}

/** Reads the opening delimiter of a string whose first quote is at `quote`. */
export function readStyle(lexer: Lexer, quote: number, isVerbatim: boolean, braces: number): StringStyle {
  const quotes = lexer.runLength(quote, Char.Quote);
  if (isVerbatim || quotes < 3) {
    return { form: isVerbatim ? "verbatim" : "regular", quotes: 1, braces, contentStart: quote + 1 };
  }
  const nextLine = matchEnd(BLANK_LINE_END, lexer.text, quote + quotes);
  if (nextLine < 0) return { form: "raw", quotes, braces, contentStart: quote + quotes };
  return { form: "multiLineRaw", quotes, braces, contentStart: nextLine };
}

/** Scans a character, or a string with no prefix and one quote, which is most of them. */
export function scanQuoted(lexer: Lexer, start: number, delimiter: number): Tok {
  const { chars, length } = lexer;
  let position = start + 1;
  for (let char = chars[position] ?? 0; char !== delimiter; char = chars[position] ?? 0) {
    if (isLineBreak(char) || position >= length) {
      lexer.error(start, position, delimiter === Char.Quote ? UNCLOSED : "This character literal is not closed.");
      return lexer.push(Tok.StringLiteral, start, position);
    }
    position = char === Char.Backslash ? escapeEnd(lexer, position) : position + 1;
  }
  if (delimiter === Char.Quote) return pushString(lexer, start, position + 1);
  if (position !== start + 2 && decodeEscapes(lexer.text.slice(start + 1, position)).length !== 1) {
    lexer.error(start, position + 1, "A character literal holds exactly one character.");
  }
  return lexer.push(Tok.Character, start, position + 1);
}

/** Scans a verbatim or raw string that is not interpolated. */
export function scanLongString(lexer: Lexer, start: number, style: StringStyle): Tok {
  const stop = textEnd(lexer, style.contentStart, style);
  const end = closeString(lexer, start, stop, style);
  if (style.form === "multiLineRaw") checkIndentation(lexer, [[style.contentStart - 1, stop]], stop);
  return pushString(lexer, start, end);
}

function pushString(lexer: Lexer, start: number, end: number): Tok {
  const suffix = lexer.charAt(end);
  const isUtf8 = (suffix === Char.LowerU || suffix === Char.UpperU) && lexer.charAt(end + 1) === Char.Eight;
  return isUtf8 ? lexer.push(Tok.Utf8String, start, end + 2) : lexer.push(Tok.StringLiteral, start, end);
}

function escapeEnd(lexer: Lexer, start: number): number {
  const end = matchEnd(VALID_ESCAPE, lexer.text, start);
  if (end >= 0) return end;
  lexer.error(start, start + 1, "This is not an escape sequence.");
  return start + 1;
}

/** Passes over a string's text, up to its closing quotes, the braces of a hole, or the point where it is cut off. */
export function textEnd(lexer: Lexer, start: number, style: StringStyle, limit: number = lexer.length): number {
  const { form, braces } = style;
  const isRaw = style.quotes > 1;
  let position = start;
  while (position < limit) {
    const char = lexer.charAt(position);
    if (char === Char.Quote) {
      const run = lexer.runLength(position, char);
      if (form === "verbatim" && run > 1) position += run - (run % 2);
      else if (run < style.quotes) position += run;
      else break;
    } else if (braces > 0 && (char === Char.OpenBrace || char === Char.CloseBrace)) {
      const run = lexer.runLength(position, char);
      const isText = isRaw ? run < braces : run % 2 === 0;
      if (!isText && char === Char.OpenBrace && run < (isRaw ? 2 * braces : Infinity)) return position + run - braces;
      if (!isText) lexer.error(position, position + run, "These braces neither are escaped nor belong to a hole.");
      position += run;
    } else if (char === Char.Backslash && form === "regular") position = escapeEnd(lexer, position);
    else if (isLineBreak(char) && (form === "regular" || form === "raw")) break;
    else position++;
  }
  return position;
}

/** Takes the closing quotes, which should be at `stop`, and gives the end of the string. */
export function closeString(lexer: Lexer, start: number, stop: number, style: StringStyle): number {
  const run = lexer.runLength(stop, Char.Quote);
  if (run === 0) lexer.error(start, stop, UNCLOSED);
  if (style.quotes === 1) return stop + Math.min(run, 1);
  if (run > style.quotes) lexer.error(stop, stop + run, "This raw string ends with more quotes than it starts with.");
  return stop + run;
}

/** The start of the line break before closing quotes that stand alone on their line, or else -1. */
export function closingLineStart(lexer: Lexer, quotes: number): number {
  const lineBreak = lexer.indentationStart(quotes) - 1;
  if (!isLineBreak(lexer.charAt(lineBreak))) return -1;
  return lexer.text.startsWith("\r\n", lineBreak - 1) ? lineBreak - 1 : lineBreak;
}

/** Every line of a multi-line raw string starts with the white space that stands before the closing quotes. */
export function checkIndentation(lexer: Lexer, parts: readonly [start: number, end: number][], quotes: number): void {
  const contentStart = (parts[0]?.[0] ?? 0) + 1;
  if (closingLineStart(lexer, quotes) < contentStart) {
    lexer.error(
      quotes,
      quotes,
      "A multi-line raw string has a line of content, then its quotes on a line of their own.",
    );
    return;
  }
  const indentation = lexer.text.slice(lexer.indentationStart(quotes), quotes);
  for (const [start, end] of parts) {
    for (const { 0: whole, 1: spaces = "", index } of lexer.text.slice(start, end).matchAll(INDENTED_LINE)) {
      const at = start + index + whole.length;
      if (spaces.startsWith(indentation) || (isLineBreak(lexer.charAt(at)) && indentation.startsWith(spaces))) continue;
      lexer.error(at, at, "This line does not start with the white space of the raw string's last line.");
      return;
    }
  }
}
