import { Kind } from "../generated/kinds.ts";
import { isPredefinedType, isWord, TOKEN_TEXTS, Tok, TokenSet } from "../lexer/tokens.ts";
import { afterBrackets, ListForm, parseItems } from "./lists.ts";
import { lastDotIndex, parseName } from "./names.ts";
import type { Parser } from "./parser.ts";
import { NONE, scanSimpleName, TypePlace } from "./scan-types.ts";
import { parseType } from "./types.ts";

/** The parts of a cref, as the indexes of their nodes. No node holds them all. */
export interface CrefParts {
  qualifier?: number;
  name?: number;
  conversionType?: number;
  receiver?: CrefParameterParts;
  parameters?: CrefParameterParts[];
}

export interface CrefParameterParts {
  readonly start: number;
  readonly modifiers: readonly string[];
  readonly type: number;
}

const MODIFIERS = new TokenSet("ref readonly in out");

export function parseCref(p: Parser, parts: CrefParts): void {
  const dot = isPredefinedType(p.kind) && p.peek(1) === Tok.Dot ? p.index + 1 : lastDotIndex(p);
  if (dot !== NONE) {
    if (isWord(p.kind)) parseName(p, TypePlace.Normal, dot);
    else p.takeNode(Kind.PredefinedType);
    parts.qualifier = p.last;
    p.expect(Tok.Dot);
  }
  if (startsExtensionBlock(p)) {
    parseName(p);
    parts.receiver = parseParameters(p)?.[0];
    p.expect(Tok.Dot);
  }
  parseMemberName(p, parts);
  parts.parameters = parseParameters(p);
}

/** `extension(T).` or `extension<T>(T).`, between a class and the name of an extension member. */
function startsExtensionBlock(p: Parser): boolean {
  if (!p.at(Tok.Extension)) return false;
  const open = scanSimpleName(p, p.index);
  return open !== NONE && p.kindAt(open) === Tok.OpenParen && p.kindAt(afterBrackets(p, open)) === Tok.Dot;
}

function parseParameters(p: Parser): CrefParameterParts[] | undefined {
  const close = p.at(Tok.OpenBracket) ? Tok.CloseBracket : Tok.CloseParen;
  if (!p.accept(Tok.OpenParen) && !p.accept(Tok.OpenBracket)) return undefined;
  const parameters: CrefParameterParts[] = [];
  parseItems(p, close, ListForm.MayBeEmpty, () => {
    const start = p.startAt(p.index);
    const modifiers: string[] = [];
    for (; MODIFIERS.has(p.kind); p.take()) modifiers.push(TOKEN_TEXTS[p.kind] ?? "");
    parseType(p);
    parameters.push({ start, modifiers, type: p.last });
  });
  return parameters;
}

function parseMemberName(p: Parser, parts: CrefParts): void {
  if (p.accept(Tok.This)) return;
  if (p.accept(Tok.Operator)) {
    while (!p.at(Tok.OpenParen) && !p.at(Tok.EndOfFile)) p.take();
  } else if (p.accept(Tok.Implicit) || p.accept(Tok.Explicit)) {
    p.expect(Tok.Operator);
    p.accept(Tok.Checked);
    parseType(p);
    parts.conversionType = p.last;
  } else {
    if (isPredefinedType(p.kind)) p.takeNode(Kind.PredefinedType);
    else parseName(p);
    parts.name = p.last;
  }
}
