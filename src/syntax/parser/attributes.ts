import { Kind } from "../generated/kinds.ts";
import { Tok } from "../lexer/tokens.ts";
import { parseExpression } from "./expressions.ts";
import { afterBrackets, ListForm, type ListRule, parseItems, parseList } from "./lists.ts";
import { parseLabel, parseName } from "./names.ts";
import type { Parser } from "./parser.ts";

/** The index after the attribute lists that start at an index, if any do. */
export function afterAttributes(p: Parser, start: number): number {
  let index = start;
  while (p.kindAt(index) === Tok.OpenBracket) index = afterBrackets(p, index);
  return index;
}

export function parseAttributeLists(p: Parser): void {
  while (p.at(Tok.OpenBracket)) parseAttributeList(p);
}

export function parseAttributeList(p: Parser): void {
  const { mark } = p;
  p.expect(Tok.OpenBracket);
  if (p.kind >= Tok.Bool && p.peek(1) === Tok.Colon) {
    p.take();
    p.take();
    p.finish(Kind.AttributeTargetSpecifier, mark + 1);
  }
  parseItems(p, Tok.CloseBracket, ListForm.TrailingComma, parseAttribute);
  p.finish(Kind.AttributeList, mark);
}

const ARGUMENTS: ListRule = {
  kind: Kind.AttributeArgumentList,
  open: Tok.OpenParen,
  close: Tok.CloseParen,
  form: ListForm.MayBeEmpty,
  item(p: Parser): void {
    const { mark } = p;
    if (!parseLabel(p, Tok.Assign, Kind.NameEquals)) parseLabel(p, Tok.Colon, Kind.NameColon);
    parseExpression(p);
    p.finish(Kind.AttributeArgument, mark);
  },
};

export function parseAttribute(p: Parser): void {
  const { mark } = p;
  parseName(p);
  p.enter();
  if (p.at(Tok.OpenParen)) parseList(p, ARGUMENTS);
  p.leave();
  p.finish(Kind.Attribute, mark);
}
