import { Kind } from "../generated/kinds.ts";
import { isQueryKeyword, isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import { parseExpressionOrDeclaration } from "./designations.ts";
import { parseInParentheses, parseOperand } from "./expressions.ts";
import { ListForm, parseItems } from "./lists.ts";
import { parseLabel } from "./names.ts";
import { Precedence, precedenceOf } from "./operators.ts";
import { Context, type Parser } from "./parser.ts";
import { NONE, scanType, TypePlace, TypeShape } from "./scan-types.ts";
import { parseType } from "./types.ts";

/** A cast, a tuple, or an expression in parentheses. */
export function parseParenthesized(p: Parser): void {
  const { mark } = p;
  if (castOperandIndex(p, TypePlace.Normal) !== NONE) {
    parseInParentheses(p, parseType);
    parseOperand(p, Precedence.Unary);
    p.finish(Kind.CastExpression, mark);
    return;
  }
  p.take();
  const isNamed = parseLabel(p, Tok.Colon, Kind.NameColon);
  parseExpressionOrDeclaration(p, TypePlace.FirstTupleElement, true);
  if (isNamed || p.at(Tok.Comma)) {
    p.finish(Kind.Argument, mark + 1);
    p.expect(Tok.Comma);
    parseItems(p, Tok.CloseParen, ListForm.NotEmpty, parseLaterElement);
    p.finish(Kind.TupleExpression, mark);
  } else {
    p.expect(Tok.CloseParen);
    p.finish(Kind.ParenthesizedExpression, mark);
  }
}

function parseLaterElement(p: Parser): void {
  const { mark } = p;
  parseLabel(p, Tok.Colon, Kind.NameColon);
  parseExpressionOrDeclaration(p, TypePlace.LaterTupleElement, true);
  p.finish(Kind.Argument, mark);
}

const AFTER_VALUE = new TokenSet("; ) ] { } , : ++ -- [ . -> =>", Tok.EndOfFile, Tok.HoleEnd, Tok.FormatStart);
const SIGNS = new TokenSet("+ - & * ..");

/** If the `(` starts a cast, the index of the cast's operand (C# specification, §12.9.7). */
export function castOperandIndex(p: Parser, place: TypePlace.Normal | TypePlace.Pattern): number {
  const close = scanType(p, p.index + 1, place);
  if (close === NONE || p.kindAt(close) !== Tok.CloseParen) return NONE;
  return isCastOperand(p, close + 1, p.scannedShape, place) ? close + 1 : NONE;
}

function isCastOperand(p: Parser, index: number, shape: TypeShape, place: TypePlace): boolean {
  const next = p.kindAt(index);
  if (isQueryKeyword(next) && p.isIn(Context.Query)) return false;
  const startsOperand = isWord(next) || (!AFTER_VALUE.has(next) && precedenceOf(next) === Precedence.None);
  if (shape >= TypeShape.Pointer) return place !== TypePlace.Pattern || startsOperand || SIGNS.has(next);
  if (next !== Tok.OpenBracket) return startsOperand;
  // `(A)[0]` is an element access, but neither `(A)[]` nor `(A<B>)[0]` can be one.
  return shape >= TypeShape.Generic || p.kindAt(index + 1) === Tok.CloseBracket;
}
