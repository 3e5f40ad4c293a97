import { Kind } from "../generated/kinds.ts";
import { isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import { afterAttributes, parseAttributeLists } from "./attributes.ts";
import { parseFor, parseForEach, parseIf, parseSwitch, parseTry } from "./control-flow.ts";
import { canStartExpressionAt, parseExpression, parseInParentheses } from "./expressions.ts";
import { afterBrackets, type ParseFunction, parseUntilCloseBrace } from "./lists.ts";
import { parseLocalDeclaration, startsLocalDeclaration, startsResourceVariables } from "./locals.ts";
import { parseIdentifierName } from "./names.ts";
import { Precedence, precedenceOf } from "./operators.ts";
import type { Parser } from "./parser.ts";
import { isPostfixOperator } from "./postfix.ts";
import { isTypedNameAt } from "./scan-types.ts";
import { parseVariableDeclaration } from "./variables.ts";

const STATEMENT_STARTS =
  new TokenSet(`{ ; if for foreach while do switch try return break continue goto lock using fixed
  unsafe const readonly volatile extern`);

export function canStartStatement(p: Parser): boolean {
  return isWord(p.kind) || STATEMENT_STARTS.has(p.kind) || canStartExpressionAt(p, p.index);
}

export function parseBlock(p: Parser): void {
  const { mark } = p;
  parseBraces(p);
  p.finish(Kind.Block, mark);
}

function parseBraces(p: Parser): void {
  if (p.accept(Tok.OpenBrace)) {
    parseUntilCloseBrace(p, canStartStatement, parseStatement);
    p.expect(Tok.CloseBrace);
  } else {
    p.expect(Tok.OpenBrace);
    p.placeholder(Tok.CloseBrace);
  }
}

export function parseStatement(p: Parser): void {
  const { mark } = p;
  p.enter();
  if (p.at(Tok.OpenBracket) && !startsWithCollection(p)) parseAttributeLists(p);
  p.finish(parseStatementTokens(p), mark);
  p.leave();
}

/** `[a, b].Run();` starts like a statement with attributes. */
function startsWithCollection(p: Parser): boolean {
  const end = afterAttributes(p, p.index);
  const next = p.kindAt(end);
  if (next === Tok.OpenParen) return end > afterBrackets(p, p.index) && !isTypedNameAt(p, end);
  if (precedenceOf(next) === Precedence.Switch) return p.kindAt(end + 1) === Tok.OpenBrace;
  return isPostfixOperator(next) || precedenceOf(next) !== Precedence.None;
}

/** Gives the kind of the statement, for the caller to finish. */
function parseStatementTokens(p: Parser): Kind {
  const kind = isWord(p.kind) ? parseWordStatement(p) : parseKeywordStatement(p);
  if (kind !== undefined) return kind;
  if (startsLocalDeclaration(p)) return parseLocalDeclaration(p);
  parseExpression(p);
  p.expect(Tok.Semicolon);
  return Kind.ExpressionStatement;
}

function parseWordStatement(p: Parser): Kind | undefined {
  const next = p.peek(1);
  if (next === Tok.Colon && p.atName()) {
    p.expectName();
    p.take();
    parseStatement(p);
    return Kind.LabeledStatement;
  }
  if (p.at(Tok.Yield) && (next === Tok.Return || next === Tok.Break)) {
    p.take();
    p.take();
    if (next === Tok.Return) parseExpression(p);
    p.expect(Tok.Semicolon);
    return next === Tok.Return ? Kind.YieldReturnStatement : Kind.YieldBreakStatement;
  }
  if (p.at(Tok.Await) && (next === Tok.ForEach || (next === Tok.Using && p.peek(2) === Tok.OpenParen))) {
    p.take();
    return next === Tok.ForEach ? parseForEach(p) : parseHeaded(p, Kind.UsingStatement, parseResource);
  }
  return undefined;
}

function parseKeywordStatement(p: Parser): Kind | undefined {
  switch (p.kind) {
    case Tok.OpenBrace:
      parseBraces(p);
      return Kind.Block;
    case Tok.Semicolon:
      p.take();
      return Kind.EmptyStatement;
    case Tok.If:
      return parseIf(p);
    case Tok.For:
      return parseFor(p);
    case Tok.ForEach:
      return parseForEach(p);
    case Tok.Switch:
      return parseSwitch(p);
    case Tok.Try:
      return parseTry(p);
    case Tok.Do:
      return parseDo(p);
    case Tok.Goto:
      return parseGoto(p);
    case Tok.Return:
      return parseJump(p, Kind.ReturnStatement, parseExpression);
    case Tok.Throw:
      return parseJump(p, Kind.ThrowStatement, parseExpression);
    case Tok.Break:
      return parseJump(p, Kind.BreakStatement, parseIdentifierName);
    case Tok.Continue:
      return parseJump(p, Kind.ContinueStatement, parseIdentifierName);
    case Tok.While:
      return parseHeaded(p, Kind.WhileStatement, parseExpression);
    case Tok.Lock:
      return parseHeaded(p, Kind.LockStatement, parseExpression);
    case Tok.Fixed:
      return parseHeaded(p, Kind.FixedStatement, parseVariableDeclaration);
    case Tok.Using:
      return p.peek(1) === Tok.OpenParen ? parseHeaded(p, Kind.UsingStatement, parseResource) : undefined;
    case Tok.Checked:
      return parseKeywordBlock(p, Kind.CheckedStatement);
    case Tok.Unchecked:
      return parseKeywordBlock(p, Kind.UncheckedStatement);
    case Tok.Unsafe:
      return parseKeywordBlock(p, Kind.UnsafeStatement);
    default:
      return undefined;
  }
}

/** `keyword (head) statement`. */
export function parseHeaded(p: Parser, kind: Kind, parseHead: ParseFunction): Kind {
  p.take();
  parseInParentheses(p, parseHead);
  parseStatement(p);
  return kind;
}

function parseResource(p: Parser): void {
  if (startsResourceVariables(p)) parseVariableDeclaration(p);
  else parseExpression(p);
}

/** Without a block, the keyword starts an expression or a local function. */
function parseKeywordBlock(p: Parser, kind: Kind): Kind | undefined {
  if (p.peek(1) !== Tok.OpenBrace) return undefined;
  p.take();
  parseBlock(p);
  return kind;
}

function parseJump(p: Parser, kind: Kind, parseOperand?: ParseFunction): Kind {
  p.take();
  if (!p.at(Tok.Semicolon)) parseOperand?.(p);
  p.expect(Tok.Semicolon);
  return kind;
}

function parseGoto(p: Parser): Kind {
  p.take();
  if (p.at(Tok.Default)) return parseJump(p, Kind.GotoDefaultStatement);
  const isCase = p.accept(Tok.Case);
  if (isCase) parseExpression(p);
  else parseIdentifierName(p);
  p.expect(Tok.Semicolon);
  return isCase ? Kind.GotoCaseStatement : Kind.GotoStatement;
}

function parseDo(p: Parser): Kind {
  p.take();
  parseStatement(p);
  p.expect(Tok.While);
  parseInParentheses(p);
  p.expect(Tok.Semicolon);
  return Kind.DoStatement;
}
