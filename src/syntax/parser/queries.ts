import { Kind } from "../generated/kinds.ts";
import { isPredefinedType, isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import { parseExpression } from "./expressions.ts";
import { parseCommaList } from "./lists.ts";
import { Context, type Parser } from "./parser.ts";
import { NONE, scanType } from "./scan-types.ts";
import { parseType } from "./types.ts";

const AFTER_VARIABLE_NAME = new TokenSet("; = ,");

/** Where a declaration may stand, `from x = ...` declares a variable of a type named `from`. */
export function startsQuery(p: Parser, mayBeDeclaration: boolean): boolean {
  if (!p.at(Tok.From)) return false;
  const next = p.peek(1);
  if (isPredefinedType(next)) return true;
  if (isWord(next)) return !mayBeDeclaration || !AFTER_VARIABLE_NAME.has(p.peek(2));
  const end = scanType(p, p.index + 1);
  return end !== NONE && (isWord(p.kindAt(end)) || p.kindAt(end) === Tok.In);
}

export function parseQuery(p: Parser): void {
  const { mark, context } = p;
  p.context |= Context.Query;
  parseClause(p);
  parseQueryBody(p);
  p.context = context;
  p.finish(Kind.QueryExpression, mark);
}

function parseQueryBody(p: Parser): void {
  const { mark } = p;
  p.enter();
  while (parseClause(p));
  parseSelectOrGroup(p);
  const continuation = p.mark;
  if (p.accept(Tok.Into)) {
    p.expectName();
    parseQueryBody(p);
    p.finish(Kind.QueryContinuation, continuation);
  }
  p.leave();
  p.finish(Kind.QueryBody, mark);
}

/** Each takes what follows the clause's keyword. */
const CLAUSES: ReadonlyMap<Tok, readonly [Kind, (p: Parser) => void]> = new Map([
  [Tok.From, [Kind.FromClause, parseRangeVariable]],
  [Tok.Join, [Kind.JoinClause, parseJoin]],
  [Tok.Let, [Kind.LetClause, parseLet]],
  [Tok.Where, [Kind.WhereClause, parseExpression]],
  [Tok.OrderBy, [Kind.OrderByClause, (p: Parser): void => parseCommaList(p, parseOrdering)]],
]);

function parseClause(p: Parser): boolean {
  const { mark } = p;
  const clause = CLAUSES.get(p.kind);
  if (clause === undefined) return false;
  const [kind, parseRest] = clause;
  p.take();
  parseRest(p);
  p.finish(kind, mark);
  return true;
}

function parseRangeVariable(p: Parser): void {
  if (p.peek(1) !== Tok.In) parseType(p);
  p.expectName();
  parseAfter(p, Tok.In);
}

function parseAfter(p: Parser, keyword: Tok): void {
  p.expect(keyword);
  parseExpression(p);
}

function parseJoin(p: Parser): void {
  parseRangeVariable(p);
  parseAfter(p, Tok.On);
  parseAfter(p, Tok.Equals);
  const { mark } = p;
  if (p.accept(Tok.Into)) {
    p.expectName();
    p.finish(Kind.JoinIntoClause, mark);
  }
}

function parseLet(p: Parser): void {
  p.expectName();
  parseAfter(p, Tok.Assign);
}

function parseOrdering(p: Parser): void {
  const { mark } = p;
  parseExpression(p);
  const isDescending = !p.accept(Tok.Ascending) && p.accept(Tok.Descending);
  p.finish(isDescending ? Kind.DescendingOrdering : Kind.AscendingOrdering, mark);
}

function parseSelectOrGroup(p: Parser): void {
  const { mark } = p;
  const isGroup = p.at(Tok.Group);
  parseAfter(p, isGroup ? Tok.Group : Tok.Select);
  if (isGroup) parseAfter(p, Tok.By);
  p.finish(isGroup ? Kind.GroupClause : Kind.SelectClause, mark);
}
