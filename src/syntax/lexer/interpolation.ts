import { Char } from "./characters.ts";
import type { Lexer } from "./lexer.ts";
import { checkIndentation, closeString, closingLineStart, type StringStyle, textEnd } from "./strings.ts";
import { Tok, TokenSet } from "./tokens.ts";

const OPENERS = new TokenSet("( [ {");
const CLOSERS = new TokenSet(") ] }");

/** Turns a whole interpolated string into tokens, those of its holes among them. */
export function scanInterpolatedString(lexer: Lexer, start: number, style: StringStyle): Tok {
  lexer.enterString(start);
  lexer.push(Tok.InterpolatedStart, start, style.contentStart);
  const parts: [start: number, end: number][] = [];
  let stop = textEnd(lexer, lexer.position, style);
  for (; lexer.charAt(stop) === Char.OpenBrace; stop = textEnd(lexer, lexer.position, style)) {
    parts.push([parts.length === 0 ? lexer.position - 1 : lexer.position, stop]);
    pushText(lexer, stop);
    scanHole(lexer, style);
  }
  parts.push([parts.length === 0 ? lexer.position - 1 : lexer.position, stop]);
  const end = closeString(lexer, start, stop, style);
  if (style.form === "multiLineRaw") {
    checkIndentation(lexer, parts, stop);
    // The last line break and the indentation after it belong to the closing delimiter.
    const lastLine = closingLineStart(lexer, stop);
    if (lastLine >= lexer.position) stop = lastLine;
  }
  pushText(lexer, stop);
  lexer.leaveString();
  return lexer.push(Tok.InterpolatedEnd, stop, end);
}

function pushText(lexer: Lexer, end: number): void {
  if (end > lexer.position) lexer.push(Tok.InterpolatedText, lexer.position, end);
}

function scanHole(lexer: Lexer, style: StringStyle): void {
  const start = lexer.position;
  lexer.push(Tok.HoleStart, start, start + style.braces);
  scanHoleCode(lexer);
  if (lexer.charAt(lexer.position) === Char.Colon) {
    lexer.push(Tok.FormatStart, lexer.position, lexer.position + 1);
    lexer.push(Tok.InterpolatedText, lexer.position, formatEnd(lexer, style));
  }
  const braces = Math.min(lexer.runLength(lexer.position, Char.CloseBrace), style.braces);
  if (braces < style.braces) lexer.error(start, lexer.position, "This hole is not closed.");
  lexer.push(Tok.HoleEnd, lexer.position, lexer.position + braces);
}

/** The code of a hole ends at the first `}` or `:` outside brackets, even the first half of a `::`. */
function scanHoleCode(lexer: Lexer): void {
  for (let depth = 0; ; ) {
    lexer.skipTrivia();
    const char = lexer.charAt(lexer.position);
    if (lexer.position >= lexer.length || (depth <= 0 && (char === Char.CloseBrace || char === Char.Colon))) return;
    const kind = lexer.scanToken();
    if (OPENERS.has(kind)) depth++;
    else if (CLOSERS.has(kind)) depth--;
  }
}

function formatEnd(lexer: Lexer, style: StringStyle): number {
  const { position: start } = lexer;
  let limit = start;
  while (limit < lexer.length && lexer.charAt(limit) !== Char.CloseBrace) limit++;
  const end = textEnd(lexer, start, { ...style, braces: 0 }, limit);
  if (lexer.text.slice(start, end).includes("{")) lexer.error(start, end, "A format cannot hold a brace.");
  return end;
}
