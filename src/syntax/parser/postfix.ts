import { Kind } from "../generated/kinds.ts";
import { Tok, TokenSet } from "../lexer/tokens.ts";
import type { Mark } from "./builder.ts";
import { parseExpressionOrDeclaration } from "./designations.ts";
import { parseExpression } from "./expressions.ts";
import { startsLambda } from "./lambdas.ts";
import { ListForm, parseItems } from "./lists.ts";
import { parseLabel, parseSimpleName } from "./names.ts";
import { currentOperator, infixKind, kindTable, Precedence, precedenceOf, takeOperator } from "./operators.ts";
import { Context, type Parser } from "./parser.ts";
import { TypePlace } from "./scan-types.ts";
import { isConditionalWithCollection } from "./types.ts";

const POSTFIX_KINDS = kindTable([
  [Tok.OpenParen, Kind.InvocationExpression],
  [Tok.OpenBracket, Kind.ElementAccessExpression],
  [Tok.Dot, Kind.SimpleMemberAccessExpression],
  [Tok.PointerArrow, Kind.PointerMemberAccessExpression],
  [Tok.Question, Kind.ConditionalAccessExpression],
  [Tok.PlusPlus, Kind.PostIncrementExpression],
  [Tok.MinusMinus, Kind.PostDecrementExpression],
  [Tok.Exclamation, Kind.SuppressNullableWarningExpression],
]);

export function isPostfixOperator(kind: Tok): boolean {
  return POSTFIX_KINDS[kind] !== undefined;
}

/** Goes on from a primary expression that starts at the mark. */
export function parsePostfixes(p: Parser, mark: Mark): void {
  while (parsePostfix(p, mark));
}

function parsePostfix(p: Parser, mark: Mark): boolean {
  const operator = p.kind;
  const kind = POSTFIX_KINDS[operator];
  if (kind === undefined || (operator === Tok.Question && !startsConditionalAccess(p))) return false;
  if (operator === Tok.OpenParen) parseArgumentList(p);
  else if (operator === Tok.OpenBracket) parseBracketedArgumentList(p);
  else {
    p.take();
    if (operator === Tok.Dot || operator === Tok.PointerArrow) parseSimpleName(p, TypePlace.Expression);
    else if (operator === Tok.Question) parseWhenNotNull(p);
  }
  p.finish(kind, mark);
  return true;
}

function startsConditionalAccess(p: Parser): boolean {
  const next = p.peek(1);
  if (next !== Tok.OpenBracket) return next === Tok.Dot;
  return p.isIn(Context.ConditionalAccess) || !p.decide(isConditionalWithCollection);
}

const DEPENDENT_ACCESSES = new TokenSet("( [ .");

/** All that a `?.` or `?[` skips when its receiver is null, an assignment included. */
function parseWhenNotNull(p: Parser): void {
  const { mark } = p;
  p.enter();
  if (p.accept(Tok.Dot)) {
    parseSimpleName(p, TypePlace.Expression);
    p.finish(Kind.MemberBindingExpression, mark);
  } else {
    parseBracketedArgumentList(p);
    p.finish(Kind.ElementBindingExpression, mark);
  }
  while (continuesAccess(p) && parsePostfix(p, mark));
  const operator = currentOperator(p);
  if (precedenceOf(operator) === Precedence.Assignment) {
    takeOperator(p, operator);
    parseExpression(p);
    p.finish(infixKind(operator), mark);
  }
  p.leave();
}

/** A `!` at the end applies to the whole conditional access. */
function continuesAccess(p: Parser): boolean {
  const { index } = p;
  if (!p.at(Tok.Exclamation)) return p.at(Tok.Question) || DEPENDENT_ACCESSES.has(p.kind);
  while (p.at(Tok.Exclamation)) p.moveTo(p.index + 1);
  const isAssigned = precedenceOf(currentOperator(p)) === Precedence.Assignment;
  const continues = isAssigned || DEPENDENT_ACCESSES.has(p.kind) || (p.at(Tok.Question) && startsConditionalAccess(p));
  p.moveTo(index);
  return continues;
}

export function parseArgumentList(p: Parser): void {
  const { mark } = p;
  p.expect(Tok.OpenParen);
  parseItems(p, Tok.CloseParen, ListForm.MayBeEmpty, parseArgument);
  p.finish(Kind.ArgumentList, mark);
}

export function parseBracketedArgumentList(p: Parser): void {
  const { mark } = p;
  p.take();
  parseItems(p, Tok.CloseBracket, ListForm.NotEmpty, parseArgument);
  p.finish(Kind.BracketedArgumentList, mark);
}

function parseArgument(p: Parser): void {
  const { mark } = p;
  parseLabel(p, Tok.Colon, Kind.NameColon);
  if (p.accept(Tok.Out)) parseExpressionOrDeclaration(p, TypePlace.Normal, false);
  else {
    // In `F(ref int () => ref x)`, the `ref` belongs to the lambda's return type.
    if (p.at(Tok.In) || (p.at(Tok.Ref) && !startsLambda(p))) p.take();
    parseExpression(p);
  }
  p.finish(Kind.Argument, mark);
}
