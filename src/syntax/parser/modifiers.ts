import { isPredefinedType, isWord, RESERVED_MODIFIERS, Tok, TokenSet } from "../lexer/tokens.ts";
import { Context, type Parser, PREVIEW } from "./parser.ts";
import { isFunctionPointerAt, NONE, scanType } from "./scan-types.ts";

/** Flags for the modifiers that change how the rest of a declaration is read. */
export enum Modifier {
  None = 0,
  Async = 1,
  Const = 2,
  Fixed = 4,
}

const RESERVED = new TokenSet(RESERVED_MODIFIERS);
const TYPE_KEYWORDS = new TokenSet("class struct interface enum delegate");
const MEMBER_KEYWORDS = new TokenSet("event implicit explicit namespace");

/** Takes the modifiers before the token with the given index. */
export function takeModifiers(p: Parser, end: number): Modifier {
  let modifiers = Modifier.None;
  for (; p.index < end; p.take()) {
    if (p.at(Tok.Async)) modifiers |= Modifier.Async;
    else if (p.at(Tok.Const)) modifiers |= Modifier.Const;
    else if (p.at(Tok.Fixed)) modifiers |= Modifier.Fixed;
  }
  return modifiers;
}

/** The context inside a function with these modifiers. */
export function functionContext(p: Parser, modifiers: Modifier): Context {
  return (modifiers & Modifier.Async) === 0 ? p.context & ~Context.Async : p.context | Context.Async;
}

/** The index after a member's modifiers. At the top of a file, a statement may start with the same words. */
export function afterMemberModifiers(p: Parser, start: number, isTopLevel: boolean): number {
  let index = start;
  while (isMemberModifierAt(p, index, isTopLevel)) index++;
  return index;
}

function isMemberModifierAt(p: Parser, index: number, isTopLevel: boolean): boolean {
  const kind = p.kindAt(index);
  switch (kind) {
    case Tok.Ref:
      return isRefStructAt(p, index);
    case Tok.Partial:
      return isPartialModifierAt(p, index);

    case Tok.Async:
      return isFollowedByDeclaration(p, index);
    case Tok.File:
    case Tok.Required:
      return (p.languageVersion >= 11 && !isTopLevel) || isFollowedByDeclaration(p, index);
    case Tok.Closed:
    case Tok.Safe:
      return (p.languageVersion >= PREVIEW && !isTopLevel) || isFollowedByDeclaration(p, index);
    default:
      return RESERVED.has(kind);
  }
}

function isRefStructAt(p: Parser, index: number): boolean {
  const next = p.kindAt(index + 1) === Tok.Partial ? index + 2 : index + 1;
  return p.kindAt(next) === Tok.Struct || (isWord(p.kindAt(next)) && isTypeDeclarationAt(p, next));
}

function isPartialModifierAt(p: Parser, index: number): boolean {
  const next = p.kindAt(index + 1);
  if (RESERVED.has(next) || next === Tok.Event || next === Tok.Namespace || isTypeDeclarationAt(p, index + 1))
    return true;
  if (isWord(next) && p.kindAt(index + 2) === Tok.OpenParen) return p.languageVersion >= 14;
  const end = scanType(p, index + 1);
  return end !== NONE && (isWord(p.kindAt(end)) || p.kindAt(end) === Tok.This);
}

/** A contextual keyword is a modifier if a whole declaration follows it, and otherwise it is the type or a name. */
export function isFollowedByDeclaration(p: Parser, index: number): boolean {
  if (RESERVED.has(p.kindAt(index + 1))) return true;
  const next = p.kindAt(index + 1) === Tok.Partial ? index + 2 : index + 1;
  const kind = p.kindAt(next);
  if (TYPE_KEYWORDS.has(kind) ? !isFunctionPointerAt(p, next) : MEMBER_KEYWORDS.has(kind)) return true;
  const end = scanType(p, next);
  if (end === NONE) return false;
  const name = p.kindAt(end);
  return (
    isWord(name) || name === Tok.This || name === Tok.Operator || isPredefinedType(name) || TYPE_KEYWORDS.has(name)
  );
}

/** Whether the keyword of a type or of an extension block is at an index. */
export function isTypeDeclarationAt(p: Parser, index: number): boolean {
  const kind = p.kindAt(index);
  if (kind === Tok.Record) return p.languageVersion >= 9;
  if (kind === Tok.Union) return p.languageVersion >= PREVIEW;
  if (kind === Tok.Extension) return p.languageVersion >= 14;
  return TYPE_KEYWORDS.has(kind) && !isFunctionPointerAt(p, index);
}

/** Whether what follows the modifiers can only be a member, and no statement. */
export function isMemberKeywordAt(p: Parser, index: number): boolean {
  return MEMBER_KEYWORDS.has(p.kindAt(index)) || isTypeDeclarationAt(p, index);
}

export function isReservedModifier(kind: Tok): boolean {
  return RESERVED.has(kind);
}
