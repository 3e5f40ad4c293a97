// The statements that have clauses. Each function gives the kind of its statement, for the caller to finish.
import { Kind } from "../generated/kinds.ts";
import { Tok } from "../lexer/tokens.ts";
import type { Mark } from "./builder.ts";
import { designationIndex, parseExpressionOrDeclaration } from "./designations.ts";
import { parseExpression, parseInParentheses } from "./expressions.ts";
import { parseCommaList, parseOrSkip, parseUntilCloseBrace } from "./lists.ts";
import { startsLoopVariables } from "./locals.ts";
import type { Parser } from "./parser.ts";
import { parseCaseValue } from "./patterns.ts";
import { NONE, TypePlace } from "./scan-types.ts";
import { canStartStatement, parseBlock, parseHeaded, parseStatement } from "./statements.ts";
import { parseLocalType, parseType } from "./types.ts";
import { parseVariableDeclaration } from "./variables.ts";

/** A chain of `else if` is read in a loop, so that its length does not count as nesting. */
export function parseIf(p: Parser): Kind {
  parseHeaded(p, Kind.IfStatement, parseExpression);
  if (!p.at(Tok.Else)) return Kind.IfStatement;
  const chained: Mark[] = [];
  while (p.at(Tok.Else) && p.peek(1) === Tok.If) {
    chained.push(p.mark);
    p.take();
    parseHeaded(p, Kind.IfStatement, parseExpression);
  }
  const { mark } = p;
  if (p.accept(Tok.Else)) {
    parseStatement(p);
    p.finish(Kind.ElseClause, mark);
  }
  for (const elseMark of chained.reverse()) {
    p.finish(Kind.IfStatement, elseMark + 1);
    p.finish(Kind.ElseClause, elseMark);
  }
  return Kind.IfStatement;
}

export function parseFor(p: Parser): Kind {
  return parseHeaded(p, Kind.ForStatement, parseForHead);
}

function parseForHead(p: Parser): void {
  if (startsLoopVariables(p)) parseVariableDeclaration(p);
  else if (!p.at(Tok.Semicolon)) parseCommaList(p, parseExpression);
  p.expect(Tok.Semicolon);
  if (!p.at(Tok.Semicolon)) parseExpression(p);
  p.expect(Tok.Semicolon);
  if (!p.at(Tok.CloseParen)) parseCommaList(p, parseExpression);
}

export function parseForEach(p: Parser): Kind {
  p.take();
  p.expect(Tok.OpenParen);
  const designation = designationIndex(p, TypePlace.Normal, true);
  const isSingle = designation !== NONE && p.kindAt(designation) !== Tok.OpenParen;
  if (isSingle) {
    parseLocalType(p);
    p.expectName();
  } else {
    const isDiscard = p.at(Tok._);
    parseExpressionOrDeclaration(p, TypePlace.Normal, true);
    const deconstructs = p.lastKind === Kind.DeclarationExpression || p.lastKind === Kind.TupleExpression;

    if (!deconstructs && !isDiscard) p.error("A foreach needs both a type and a name.");
  }
  p.expect(Tok.In);
  parseExpression(p);
  p.expect(Tok.CloseParen);
  parseStatement(p);
  return isSingle ? Kind.ForEachStatement : Kind.ForEachVariableStatement;
}

export function parseSwitch(p: Parser): Kind {
  p.take();
  parseExpression(p);
  // The parentheses belong to the statement, unless they are those of a tuple.
  if (p.lastKind === Kind.ParenthesizedExpression) p.unwrap();
  else if (p.lastKind !== Kind.TupleExpression) p.error("The value of a switch statement needs parentheses.");
  p.expect(Tok.OpenBrace);
  parseUntilCloseBrace(p, startsSwitchLabel, parseSwitchSection);
  p.expect(Tok.CloseBrace);
  return Kind.SwitchStatement;
}

function startsSwitchLabel(p: Parser): boolean {
  return p.at(Tok.Case) || (p.at(Tok.Default) && p.peek(1) !== Tok.OpenParen);
}

function parseSwitchSection(p: Parser): void {
  const { mark } = p;
  while (startsSwitchLabel(p)) {
    const { mark: labelMark, kind: keyword } = p;
    p.take();
    const kind = keyword === Tok.Case ? parseCaseValue(p) : Kind.DefaultSwitchLabel;
    p.expect(Tok.Colon);
    p.finish(kind, labelMark);
  }
  while (!p.at(Tok.CloseBrace) && !p.at(Tok.EndOfFile) && !startsSwitchLabel(p)) {
    parseOrSkip(p, canStartStatement, parseStatement);
  }
  p.finish(Kind.SwitchSection, mark);
}

export function parseTry(p: Parser): Kind {
  p.take();
  parseBlock(p);
  if (!p.at(Tok.Catch) && !p.at(Tok.Finally)) p.error("Expected `catch` or `finally`.");
  while (p.at(Tok.Catch)) parseCatch(p);
  const { mark } = p;
  if (p.accept(Tok.Finally)) {
    parseBlock(p);
    p.finish(Kind.FinallyClause, mark);
  }
  return Kind.TryStatement;
}

function parseCatch(p: Parser): void {
  const { mark } = p;
  p.take();
  if (p.accept(Tok.OpenParen)) {
    parseType(p);
    if (p.atName()) p.expectName();
    p.expect(Tok.CloseParen);
    p.finish(Kind.CatchDeclaration, mark + 1);
  }
  const filterMark = p.mark;
  if (p.accept(Tok.When)) {
    parseInParentheses(p);
    p.finish(Kind.CatchFilterClause, filterMark);
  }
  parseBlock(p);
  p.finish(Kind.CatchClause, mark);
}
