import { Kind } from "../generated/kinds.ts";
import { isPredefinedType, isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import { afterAttributes, parseAttributeLists } from "./attributes.ts";
import { parseExpression } from "./expressions.ts";
import { afterBrackets } from "./lists.ts";
import { isLambdaModifierAt, parseLambdaParameterList, parseParameterList } from "./parameters.ts";
import { Context, type Parser } from "./parser.ts";
import { NONE, scanType, TypeShape } from "./scan-types.ts";
import { parseBlock } from "./statements.ts";
import { parseTypeOrVoid } from "./types.ts";

const AFTER_ASYNC_MODIFIER = new TokenSet("( static ref delegate");
/** What can follow the first name of a lambda that has no modifiers. */
const AFTER_FIRST_NAME = new TokenSet("( . < ? [ * ::");

function afterModifiers(p: Parser, start: number): number {
  for (let index = start; ; index++) {
    const kind = p.kindAt(index);
    if (kind === Tok.Static) continue;
    if (kind !== Tok.Async) return index;
    const next = p.kindAt(index + 1);
    if (!isWord(next) && !isPredefinedType(next) && !AFTER_ASYNC_MODIFIER.has(next)) return index;
  }
}

export function startsLambda(p: Parser): boolean {
  if (p.at(Tok.Identifier) && !AFTER_FIRST_NAME.has(p.peek(1))) return p.peek(1) === Tok.Arrow;
  const start = afterModifiers(p, afterAttributes(p, p.index));
  if (isWord(p.kindAt(start)) && p.kindAt(start + 1) === Tok.Arrow) return p.isNameAt(start);
  const typeEnd = returnTypeEnd(p, start);
  const isNullable = typeEnd !== NONE && p.scannedShape === TypeShape.Nullable;
  if (!isParameterListAt(p, typeEnd === NONE ? start : typeEnd)) return false;
  // `a ? () => b : c` is a conditional, not a lambda that returns `a?`.
  return !isNullable || !(isWord(p.kind) || p.at(Tok.OpenParen)) || !p.decide(isLambdaBeforeColon);
}

function isLambdaBeforeColon(p: Parser): boolean {
  parseLambda(p);
  return p.at(Tok.Colon);
}

function returnTypeEnd(p: Parser, start: number): number {
  const end = scanType(p, start);
  return end !== NONE && p.kindAt(end) === Tok.OpenParen ? end : NONE;
}

/** Whether `(parameters) =>` starts at an index. It gives up at the first token that no parameter can have. */
function isParameterListAt(p: Parser, open: number): boolean {
  if (p.kindAt(open) !== Tok.OpenParen) return false;
  let index = open + 1;
  while (p.kindAt(index) !== Tok.CloseParen) {
    index = afterAttributes(p, index);
    while (isLambdaModifierAt(p, index)) index++;
    index = scanType(p, index);
    if (index === NONE) return false;
    if (isWord(p.kindAt(index))) index++;
    const next = p.kindAt(index);
    if (next === Tok.Assign) return p.kindAt(afterBrackets(p, open)) === Tok.Arrow;
    if (next === Tok.Comma) index++;
    else if (next !== Tok.CloseParen) return false;
  }
  return p.kindAt(index + 1) === Tok.Arrow;
}

/** Takes the modifiers, and gives the context for the rest of the function. */
function parseModifiers(p: Parser): Context {
  let context = p.context & ~Context.ConditionalAccess;
  for (const end = afterModifiers(p, p.index); p.index < end; p.take()) {
    if (p.at(Tok.Async)) context |= Context.Async;
  }
  return context;
}

export function parseLambda(p: Parser): void {
  const { mark, context } = p;
  parseAttributeLists(p);
  p.context = parseModifiers(p);
  const isSimple = p.peek(1) === Tok.Arrow;
  if (isSimple) {
    p.expectName();
    p.finish(Kind.Parameter, p.mark - 1);
  } else {
    if (returnTypeEnd(p, p.index) !== NONE) parseTypeOrVoid(p);
    parseLambdaParameterList(p);
  }
  p.expect(Tok.Arrow);
  if (p.at(Tok.OpenBrace)) parseBlock(p);
  else parseExpression(p);
  p.context = context;
  p.finish(isSimple ? Kind.SimpleLambdaExpression : Kind.ParenthesizedLambdaExpression, mark);
}

export function startsAnonymousMethod(p: Parser): boolean {
  const index = afterModifiers(p, p.index);
  return p.kindAt(index) === Tok.Delegate && p.kindAt(index + 1) !== Tok.Asterisk;
}

export function parseAnonymousMethod(p: Parser): void {
  const { mark, context } = p;
  p.context = parseModifiers(p);
  p.take();
  if (p.at(Tok.OpenParen)) parseParameterList(p);
  parseBlock(p);
  p.context = context;
  p.finish(Kind.AnonymousMethodExpression, mark);
}
