import type { Kind } from "../generated/kinds.ts";
import { TOKEN_TEXTS, Tok, TokenSet } from "../lexer/tokens.ts";
import type { Parser } from "./parser.ts";

export type ParseFunction = (p: Parser) => void;

const OPENERS = new TokenSet("( [ {", Tok.InterpolatedStart);
const CLOSERS = new TokenSet(") ] }", Tok.InterpolatedEnd);
const LIST_BOUNDARIES = new TokenSet(", ; ) ] { }", Tok.EndOfFile, Tok.HoleEnd, Tok.FormatStart);

/** The index after the bracket that closes the one at `open`, or that of the end of the file. */
export function afterBrackets(p: Parser, open: number): number {
  let index = open;
  let depth = 0;
  do {
    const kind = p.kindAt(index);
    if (kind === Tok.EndOfFile) break;
    if (OPENERS.has(kind)) depth++;
    else if (CLOSERS.has(kind)) depth--;
    index++;
  } while (depth > 0);
  return index;
}

/** One or more items with commas between them. */
export function parseCommaList(p: Parser, parseItem: ParseFunction): void {
  do parseItem(p);
  while (p.accept(Tok.Comma));
}

/** What a list in brackets allows, beyond one or more items. */
export enum ListForm {
  NotEmpty = 0,
  MayBeEmpty = 1,
  TrailingComma = 2,
  Free = 3,
}

/** A list in brackets, and the node that it makes. */
export interface ListRule {
  readonly kind: Kind;
  readonly open: Tok;
  readonly close: Tok;
  readonly form: ListForm;
  readonly item: ParseFunction;
}

export function parseList(p: Parser, rule: ListRule): void {
  const { mark } = p;
  p.expect(rule.open);
  parseItems(p, rule.close, rule.form, rule.item);
  p.finish(rule.kind, mark);
}

/** The items of a list whose opening bracket is taken, and its closing bracket. */
export function parseItems(p: Parser, close: Tok, form: ListForm, parseItem: ParseFunction): void {
  if (p.kind !== close || (form & ListForm.MayBeEmpty) === 0) {
    do {
      parseItem(p);
      if (p.kind !== close && p.kind !== Tok.Comma) skipRestOfItem(p, close);
    } while (p.accept(Tok.Comma) && (p.kind !== close || (form & ListForm.TrailingComma) === 0));
  }
  p.expect(close);
}

function skipRestOfItem(p: Parser, close: Tok): void {
  p.error(`Expected \`,\` or \`${TOKEN_TEXTS[close]}\`.`);
  let index = p.index;
  while (p.kindAt(index) !== close && !LIST_BOUNDARIES.has(p.kindAt(index))) index = afterBrackets(p, index);
  // If the list is not closed at all, the tokens are more likely to belong to what follows it.
  if (p.kindAt(index) === close || p.kindAt(index) === Tok.Comma) p.skipTo(index);
}

/** Items up to a `}` or the end of the file. A token from which no item can be read is skipped. */
export function parseUntilCloseBrace(p: Parser, canStart: (p: Parser) => boolean, parseItem: ParseFunction): void {
  while (p.kind !== Tok.CloseBrace && p.kind !== Tok.EndOfFile) parseOrSkip(p, canStart, parseItem);
}

/** Always moves on by at least one token. */
export function parseOrSkip(p: Parser, canStart: (p: Parser) => boolean, parseItem: ParseFunction): void {
  const { index } = p;
  if (canStart(p)) parseItem(p);
  if (p.index === index) p.skipUnexpected();
}
