import { Kind } from "../generated/kinds.ts";
import { Tok } from "../lexer/tokens.ts";
import { parseExpression } from "./expressions.ts";
import { Context, type Parser } from "./parser.ts";

/** The lexer has already paired the delimiters of the string and of its holes. */
export function parseInterpolatedString(p: Parser): void {
  const { mark } = p;
  p.take();
  while (p.at(Tok.InterpolatedText) || p.at(Tok.HoleStart)) {
    if (p.at(Tok.InterpolatedText)) p.takeNode(Kind.InterpolatedStringText);
    else p.within(p.context & (Context.Async | Context.Property), parseInterpolation);
  }
  takeDelimiter(p, Tok.InterpolatedEnd);
  p.finish(Kind.InterpolatedStringExpression, mark);
}

function parseInterpolation(p: Parser): void {
  const { mark } = p;
  p.take();
  parseExpression(p);
  const alignment = p.mark;
  if (p.accept(Tok.Comma)) {
    parseExpression(p);
    p.finish(Kind.InterpolationAlignmentClause, alignment);
  }
  const format = p.mark;
  if (p.accept(Tok.FormatStart)) {
    p.take();
    p.finish(Kind.InterpolationFormatClause, format);
  }
  takeDelimiter(p, Tok.HoleEnd);
  p.finish(Kind.Interpolation, mark);
}

/** Skips whatever stands before the end of this hole or string. */
function takeDelimiter(p: Parser, delimiter: Tok.HoleEnd | Tok.InterpolatedEnd): void {
  if (p.accept(delimiter)) return;
  p.error("Expected the end of the hole.");
  let index = p.index;
  for (let depth = 0; p.kindAt(index) !== Tok.EndOfFile; index++) {
    const kind = p.kindAt(index);
    if (depth === 0 && (kind === delimiter || kind === Tok.InterpolatedEnd)) break;
    if (kind === Tok.InterpolatedStart) depth++;
    else if (kind === Tok.InterpolatedEnd) depth--;
  }
  p.skipTo(index);
  if (!p.accept(delimiter)) p.placeholder(delimiter);
}
