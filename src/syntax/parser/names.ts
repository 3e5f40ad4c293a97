import { Kind } from "../generated/kinds.ts";
import { isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import { ListForm, parseItems } from "./lists.ts";
import type { Parser } from "./parser.ts";
import { isUnboundAt, NONE, scanSimpleName, scanTypeArguments, TypePlace, TypeShape } from "./scan-types.ts";
import { parseType } from "./types.ts";

export function parseIdentifierName(p: Parser): void {
  p.expectName();
  p.finish(Kind.IdentifierName, p.mark - 1);
}

/** `name:` or `name =`, if the tokens are that. */
export function parseLabel(p: Parser, separator: Tok, kind: Kind.NameColon | Kind.NameEquals): boolean {
  if (!isWord(p.kind) || p.peek(1) !== separator) return false;
  const { mark } = p;
  parseIdentifierName(p);
  p.take();
  p.finish(kind, mark);
  return true;
}

/** A dotted name. With `limit`, it stops at the dot with that index. */
export function parseName(p: Parser, place: TypePlace = TypePlace.Normal, limit: number = NONE): void {
  const { mark } = p;
  parseAliasQualifiedName(p, place);
  while (p.at(Tok.Dot) && p.index !== limit) {
    p.take();
    parseSimpleName(p, place);
    p.finish(Kind.QualifiedName, mark);
  }
}

/** The index of the last dot of the dotted name that starts here, or `NONE`. */
export function lastDotIndex(p: Parser): number {
  let lastDot = NONE;
  for (let end = scanSimpleName(p, p.index); end !== NONE; end = scanSimpleName(p, end + 1)) {
    if (p.kindAt(end) === Tok.Dot) lastDot = end;
    else if (p.kindAt(end) !== Tok.ColonColon) break;
  }
  return lastDot;
}

export function parseAliasQualifiedName(p: Parser, place: TypePlace): void {
  const { mark } = p;
  parseSimpleName(p, place);
  if (!p.at(Tok.ColonColon) || p.lastKind !== Kind.IdentifierName) return;
  p.take();
  parseSimpleName(p, place);
  p.finish(Kind.AliasQualifiedName, mark);
}

export function parseSimpleName(p: Parser, place: TypePlace): void {
  const { mark } = p;
  p.expectName();
  if (!p.at(Tok.Less) || (place >= TypePlace.AfterIs && !startsTypeArguments(p, place))) {
    p.finish(Kind.IdentifierName, mark);
    return;
  }
  const parseArgument = isUnboundAt(p, p.index) ? omitTypeArgument : parseType;
  p.take();
  parseItems(p, Tok.Greater, ListForm.NotEmpty, parseArgument);
  p.finish(Kind.TypeArgumentList, mark + 1);
  p.finish(Kind.GenericName, mark);
}

function omitTypeArgument(p: Parser): void {
  p.omitted(Kind.OmittedTypeArgument);
}

const AFTER_TYPE_ARGUMENTS = new TokenSet(
  "( ) [ ] { } : ; , . .. ? == != | ^ && || & < <= >= is as =>",
  Tok.EndOfFile,
  Tok.HoleEnd,
  Tok.FormatStart,
);

/** In an expression, the token after the `>` tells type arguments from comparisons (C# specification, §6.2.5). */
function startsTypeArguments(p: Parser, place: TypePlace): boolean {
  const end = scanTypeArguments(p, p.index);
  if (end === NONE) return false;
  const next = p.kindAt(end);
  if (p.scannedShape === TypeShape.DefiniteGeneric || AFTER_TYPE_ARGUMENTS.has(next)) return true;
  const after = p.kindAt(end + 1);
  if (next === Tok.Greater) return place === TypePlace.AfterIs && after !== Tok.Greater;
  if (!isWord(next) || place === TypePlace.Expression) return false;
  if (place === TypePlace.FirstTupleElement) return after === Tok.Comma;
  return place !== TypePlace.LaterTupleElement || after === Tok.Comma || after === Tok.CloseParen;
}

/** Gives the dots of the last node, a name, another kind: `A.B` has the same shape as a type and as an expression. */
export function changeDots(p: Parser, from: Kind, to: Kind): void {
  for (let node = p.last; p.kindOf(node) === from; node = p.previousSibling(node - 1)) p.changeKind(node, to);
}
