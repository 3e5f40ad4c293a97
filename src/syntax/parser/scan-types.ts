// Looks ahead over a type without building it. Each function gives the index after what it scanned, or `NONE`.
// `inner` is the place of the types within a type.
import { isPredefinedType, isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import { afterBrackets } from "./lists.ts";
import type { Parser } from "./parser.ts";

export const NONE = -1;

/** What else the tokens of a type could be. A scan leaves this in `Parser.scannedShape`. */
export enum TypeShape {
  /** `A.B`: also an expression. */
  Name,
  /** `A<B>`: also the start of two comparisons. */
  GenericOrComparison,
  /** `A<B<C>>`: a type or a method, if what follows allows. */
  Generic,
  /** `A<int>`: a type or a method, whatever follows. */
  DefiniteGeneric,
  Tuple,
  /** `A*`: also the start of a product. */
  Pointer,
  /** `A?`: also the start of a conditional. */
  Nullable,
  AliasQualified,
  /** `int`, `A[]`: nothing else. */
  Type,
}

/** Where a type stands, for the places in which that decides how far it reaches. */
export enum TypePlace {
  Normal,
  /** The start of a local declaration: sizes in brackets are taken in, to be reported as misplaced. */
  Statement,
  /** After `new` or `stackalloc`, where sizes belong. */
  Creation,
  AfterAs,
  // From here on, `<` may be a comparison and `*` a product.
  AfterIs,
  Pattern,
  FirstTupleElement,
  LaterTupleElement,
  Expression,
}

export function scanType(p: Parser, start: number, place: TypePlace = TypePlace.Normal): number {
  let index = start;
  if (p.kindAt(index) === Tok.Ref) index += p.kindAt(index + 1) === Tok.ReadOnly ? 2 : 1;
  const first = p.kindAt(index);
  const inner = place === TypePlace.Statement ? place : TypePlace.Normal;
  if (isWord(first)) index = scanName(p, index, inner);
  else if (isPredefinedType(first)) index = shaped(p, index + 1, TypeShape.Type);
  else if (first === Tok.OpenParen) {
    index = scanTupleType(p, index, inner);
    if (place === TypePlace.Pattern && index !== NONE && p.kindAt(index) !== Tok.OpenBracket) return NONE;
  } else if (isFunctionPointerAt(p, index)) index = scanFunctionPointer(p, index);
  else return NONE;
  if (index === NONE || !SUFFIXES.has(p.kindAt(index))) return index;
  return scanSuffixes(p, index, place, place === TypePlace.Statement || isPredefinedType(first));
}

const SUFFIXES = new TokenSet("? * [");

function shaped(p: Parser, end: number, shape: TypeShape): number {
  p.scannedShape = shape;
  return end;
}

function scanSuffixes(p: Parser, start: number, place: TypePlace, takesSizes: boolean): number {
  for (let index = start; ; ) {
    const kind = p.kindAt(index);
    if (kind === Tok.Question && p.kindAt(index - 1) !== Tok.Question && p.kindAt(index - 1) !== Tok.Asterisk) {
      index = shaped(p, index + 1, TypeShape.Nullable);
    } else if (kind === Tok.Asterisk && place !== TypePlace.Pattern && isPointerAt(p, index, place)) {
      if (p.scannedShape <= TypeShape.GenericOrComparison) p.scannedShape = TypeShape.Pointer;
      else if (p.scannedShape <= TypeShape.DefiniteGeneric) p.scannedShape = TypeShape.Type;
      index++;
    } else if (kind === Tok.OpenBracket) {
      const close = afterCommas(p, index + 1);
      if (p.kindAt(close) === Tok.CloseBracket) index = shaped(p, close + 1, TypeShape.Type);
      else if (takesSizes) index = shaped(p, afterBrackets(p, index), TypeShape.Name);
      else return NONE;
    } else return index;
  }
}

function afterCommas(p: Parser, start: number): number {
  let index = start;
  while (p.kindAt(index) === Tok.Comma) index++;
  return index;
}

/** Where a `*` could be a product, it makes a pointer only in an array of pointers. */
export function isPointerAt(p: Parser, asterisk: number, place: TypePlace): boolean {
  if (place < TypePlace.AfterIs) return true;
  let index = asterisk;
  while (p.kindAt(index) === Tok.Asterisk) index++;
  return p.kindAt(index) === Tok.OpenBracket;
}

function scanName(p: Parser, start: number, inner: TypePlace): number {
  let index = scanSimpleName(p, start, inner);
  for (let parts = 1; index !== NONE; parts++) {
    const kind = p.kindAt(index);
    if (kind !== Tok.Dot && kind !== Tok.ColonColon) {
      return parts === 2 && p.kindAt(start + 1) === Tok.ColonColon ? shaped(p, index, TypeShape.AliasQualified) : index;
    }
    index = scanSimpleName(p, index + 1, inner);
  }
  return NONE;
}

export function scanSimpleName(p: Parser, start: number, inner: TypePlace = TypePlace.Normal): number {
  if (!p.isNameAt(start)) return NONE;
  return p.kindAt(start + 1) === Tok.Less
    ? scanTypeArguments(p, start + 1, inner)
    : shaped(p, start + 1, TypeShape.Name);
}

/** `<>` or `<,>`. */
export function isUnboundAt(p: Parser, less: number): boolean {
  return p.kindAt(afterCommas(p, less + 1)) === Tok.Greater;
}

export function scanTypeArguments(p: Parser, less: number, inner: TypePlace = TypePlace.Normal): number {
  if (isUnboundAt(p, less)) return shaped(p, afterCommas(p, less + 1) + 1, TypeShape.DefiniteGeneric);
  let shape = TypeShape.GenericOrComparison;
  let index = less;
  p.enter();
  do {
    index = scanType(p, index + 1, inner);
    if (index !== NONE) shape = Math.max(shape, shapeFromArgument(p.scannedShape, p.kindAt(index)));
  } while (index !== NONE && p.kindAt(index) === Tok.Comma);
  p.leave();
  if (index === NONE || p.kindAt(index) !== Tok.Greater) return NONE;
  return shaped(p, index + 1, p.kindAt(index + 1) === Tok.CloseParen ? TypeShape.DefiniteGeneric : shape);
}

/** What one type argument, and the token after it, say about the list. */
function shapeFromArgument(argument: TypeShape, next: Tok): TypeShape {
  switch (argument) {
    case TypeShape.Type:
    case TypeShape.Nullable:
      return TypeShape.DefiniteGeneric;
    case TypeShape.GenericOrComparison:
      return next === Tok.Comma ? TypeShape.DefiniteGeneric : TypeShape.Generic;
    case TypeShape.Generic:
    case TypeShape.DefiniteGeneric:
      return TypeShape.Generic;
    default:
      return TypeShape.GenericOrComparison;
  }
}

export function scanTupleType(p: Parser, open: number, inner: TypePlace = TypePlace.Normal): number {
  let index = open;
  let elements = 0;
  p.enter();
  do {
    index = scanType(p, index + 1, inner);
    if (index !== NONE && p.isNameAt(index)) index++;
    elements++;
  } while (index !== NONE && p.kindAt(index) === Tok.Comma);
  p.leave();
  const isTuple = index !== NONE && elements > 1 && p.kindAt(index) === Tok.CloseParen;
  return isTuple ? shaped(p, index + 1, TypeShape.Tuple) : NONE;
}

export function isFunctionPointerAt(p: Parser, index: number): boolean {
  return p.kindAt(index) === Tok.Delegate && p.kindAt(index + 1) === Tok.Asterisk;
}

export const PARAMETER_MODIFIERS = new TokenSet("this ref out in params readonly");

function scanFunctionPointer(p: Parser, start: number): number {
  let index = start + 2;
  if (isWord(p.kindAt(index))) index++;
  if (p.kindAt(index) === Tok.OpenBracket) index = afterBrackets(p, index);
  if (p.kindAt(index) !== Tok.Less) return NONE;
  p.enter();
  do {
    index++;
    while (PARAMETER_MODIFIERS.has(p.kindAt(index)) || isScopedModifierAt(p, index, true)) index++;
    index = scanType(p, index);
  } while (index !== NONE && p.kindAt(index) === Tok.Comma);
  p.leave();
  return index !== NONE && p.kindAt(index) === Tok.Greater ? shaped(p, index + 1, TypeShape.Type) : NONE;
}

/** Whether a type starts at `start` and a name follows it. */
export function isTypedNameAt(p: Parser, start: number): boolean {
  const end = scanType(p, start);
  return end !== NONE && p.isNameAt(end);
}

/** `scoped` is also a legal name for a type or a variable. A function pointer's parameter has no name to go by. */
export function isScopedModifierAt(p: Parser, index: number, isUnnamed: boolean = false): boolean {
  if (p.kindAt(index) !== Tok.Scoped) return false;
  const next = p.kindAt(index + 1);
  if (next === Tok.Ref || next === Tok.Out || next === Tok.In) return true;
  return isUnnamed ? next !== Tok.Comma && !SUFFIXES.has(next) && next !== Tok.Greater : isTypedNameAt(p, index + 1);
}
