// The bodies of methods, accessors and local functions.
import { Kind } from "../generated/kinds.ts";
import { Tok } from "../lexer/tokens.ts";
import { parseExpression } from "./expressions.ts";
import type { ParseFunction } from "./lists.ts";
import type { Parser } from "./parser.ts";
import { parseBlock } from "./statements.ts";

/** A block, `=> expression;` or `;`. The compiler's parser also lets a block and an expression stand together. */
export function parseBody(p: Parser, parseItsBlock: ParseFunction = parseMemberBlock): void {
  const hasBlock = p.at(Tok.OpenBrace);
  if (hasBlock) parseItsBlock(p);
  if (parseArrowClause(p) || !hasBlock) p.expect(Tok.Semicolon);
}

/** `=> expression`, if it is there. */
export function parseArrowClause(p: Parser): boolean {
  const { mark } = p;
  if (!p.accept(Tok.Arrow)) return false;
  parseExpression(p);
  p.finish(Kind.ArrowExpressionClause, mark);
  return true;
}

function parseMemberBlock(p: Parser): void {
  if (p.isSkimming) skimBlock(p);
  else parseBlock(p);
}

function skimBlock(p: Parser): void {
  const { mark, index: open, lexer } = p;
  // The lexer has paused at the brace, unless the parser has looked further ahead.
  let close = open;
  let depth = 1;
  while (depth > 0 && ++close < lexer.count && p.kindAt(close) !== Tok.EndOfFile) {
    if (p.kindAt(close) === Tok.OpenBrace) depth++;
    else if (p.kindAt(close) === Tok.CloseBrace) depth--;
  }
  if (close === lexer.count) {
    const start = lexer.position;
    lexer.skipToCloseBrace(depth);
    // The lexer has no tokens for this text now, even if the parser backtracks over it.
    if (lexer.position > start) lexer.markGap("SkippedTokensTrivia", start, lexer.position);
  }
  p.take();
  p.moveTo(close);
  p.markSkipped(p.endAt(open), p.startAt(close));
  p.expect(Tok.CloseBrace);
  p.finish(Kind.Block, mark);
}
