import { Kind } from "../generated/kinds.ts";
import { isLiteral, isPredefinedType, isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import type { Mark } from "./builder.ts";
import { parseWithInitializer } from "./creation.ts";
import type { ParseFunction } from "./lists.ts";
import { currentOperator, infixKind, PREFIX_KINDS, Precedence, precedenceOf, takeOperator } from "./operators.ts";
import { Context, type Parser } from "./parser.ts";
import { parseIsOperand, parseSwitchArms } from "./patterns.ts";
import { parsePostfixes } from "./postfix.ts";
import { parsePrimary } from "./primary.ts";
import { parseQuery, startsQuery } from "./queries.ts";
import { TypePlace } from "./scan-types.ts";
import { parseType } from "./types.ts";

const VALUE_KEYWORDS = "new this base delegate typeof checked unchecked default true false null";
const AWAITED_STARTS = new TokenSet(VALUE_KEYWORDS, Tok.InterpolatedStart);
const EXPRESSION_STARTS = new TokenSet(
  `${VALUE_KEYWORDS} sizeof unsafe stackalloc throw ref __arglist __makeref __reftype __refvalue ( [ .. + - ~ ! ++ -- & * ^`,
  Tok.InterpolatedStart,
);

export function canStartExpressionAt(p: Parser, index: number): boolean {
  const kind = p.kindAt(index);
  if (isWord(kind)) return kind === Tok.From || p.isNameAt(index);
  return EXPRESSION_STARTS.has(kind) || isLiteral(kind) || isPredefinedType(kind) || kind === Tok.Static;
}

export function parseExpression(p: Parser): void {
  parseOperand(p, Precedence.Assignment);
}

/** An expression made of the operators that bind tighter than `outer`, or as tight if they group to the right. */
export function parseOperand(p: Parser, outer: Precedence): void {
  const { mark } = p;
  p.enter();
  parseUnary(p, outer);
  if (precedenceOf(p.kind) !== Precedence.None) parseInfixes(p, mark, outer);
  p.leave();
}

function parseUnary(p: Parser, outer: Precedence): void {
  const { mark, kind } = p;
  const prefix = kind === Tok.Await && startsAwait(p) ? Kind.AwaitExpression : PREFIX_KINDS[kind];
  if (prefix !== undefined) {
    p.take();
    parseOperand(p, Precedence.Unary);
    p.finish(prefix, mark);
  } else if (kind === Tok.DotDot) {
    parseRangeRest(p);
    p.finish(Kind.RangeExpression, mark);
  } else if (kind === Tok.Throw) {
    if (outer > Precedence.Coalescing) p.error("A throw expression cannot stand here.");
    p.take();
    parseOperand(p, Precedence.Coalescing);
    p.finish(Kind.ThrowExpression, mark);
  } else if (kind === Tok.From && startsQuery(p, false)) parseQuery(p);
  else {
    parsePrimary(p, outer);
    parsePostfixes(p, mark);
  }
}

/** Outside an async function `await` is a name, unless what follows could not follow a name. */
export function startsAwait(p: Parser): boolean {
  if (!p.at(Tok.Await)) return false;
  const next = p.peek(1);
  return p.isIn(Context.Async) || (isWord(next) && next !== Tok.With) || isLiteral(next) || AWAITED_STARTS.has(next);
}

/**
 * Goes on from a left operand that starts at the mark. An operator that groups to the right (`=`, `?:` and `??`) waits
 * on a stack for its right operand, so that the length of a chain does not count as nesting.
 */
export function parseInfixes(p: Parser, leftMark: Mark, leftOuter: Precedence): void {
  const { waiting } = p;
  const floor = waiting.length;
  for (let mark = leftMark, outer = leftOuter; ; ) {
    const operator = currentOperator(p);
    const precedence = precedenceOf(operator);
    if (precedence >= outer && precedence <= Precedence.Coalescing) {
      waiting.push(infixKind(operator), mark, outer);
      if (operator === Tok.Question) parseWhenTrue(p);
      else takeOperator(p, operator);
      mark = p.mark;
      outer = operator === Tok.Question ? Precedence.Assignment : precedence;
      parseUnary(p, outer);
    } else if (precedence > outer && (precedence !== Precedence.Switch || p.peek(1) === Tok.OpenBrace)) {
      p.finish(parseLeftGroupingRest(p, operator, precedence), mark);
    } else if (waiting.length > floor) {
      outer = waiting.pop() ?? 0;
      mark = waiting.pop() ?? 0;
      p.finish(waiting.pop() ?? 0, mark);
    } else return;
  }
}

/** The operator and all to the right of it. Gives the kind of the whole. */
function parseLeftGroupingRest(p: Parser, operator: Tok, precedence: Precedence): Kind {
  if (precedence > Precedence.Relational && p.lastKind === Kind.IsPatternExpression) {
    p.error("This operator cannot follow a pattern.");
  }
  if (operator === Tok.DotDot) parseRangeRest(p);
  else {
    takeOperator(p, operator);
    if (operator === Tok.Is) return parseIsOperand(p);
    if (operator === Tok.As) parseType(p, TypePlace.AfterAs);
    else if (operator === Tok.Switch) parseSwitchArms(p);
    else if (operator === Tok.With) parseWithInitializer(p);
    else parseOperand(p, precedence);
  }
  return infixKind(operator);
}

function parseRangeRest(p: Parser): void {
  if (p.lexer.text.startsWith("...", p.startAt(p.index) - p.lexer.base)) p.error("A range has two dots.");
  p.take();
  if (canStartExpressionAt(p, p.index)) parseOperand(p, Precedence.Range);
}

/**
 * `? value :`. In `a ? b?[c] : d`, the inner `?[c] :` first reads as a conditional with a collection, and takes the
 * colon that the outer one needs. If so, the branch is read again with `?[` as a conditional access.
 */
function parseWhenTrue(p: Parser): void {
  p.take();
  if (!p.attempt(parsePlainBranch)) p.within(p.context | Context.ConditionalAccess, parseExpression);
  p.expect(Tok.Colon);
}

function parsePlainBranch(p: Parser): boolean {
  const { nodeCount } = p;
  parseExpression(p);
  return p.at(Tok.Colon) || p.isIn(Context.ConditionalAccess) || !hasCollectionBranch(p, nodeCount);
}

function hasCollectionBranch(p: Parser, firstNode: number): boolean {
  for (let node = firstNode; node < p.nodeCount; node++) {
    if (p.kindOf(node) !== Kind.ConditionalExpression) continue;
    if (p.storedKind(p.markOf(p.previousSibling(node - 1))) === Tok.OpenBracket) return true;
  }
  return false;
}

/** Parentheses that are a part of another construct. */
export function parseInParentheses(p: Parser, parseContent: ParseFunction = parseExpression): void {
  p.expect(Tok.OpenParen);
  parseContent(p);
  p.expect(Tok.CloseParen);
}
