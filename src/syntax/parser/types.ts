import { Kind } from "../generated/kinds.ts";
import { isLiteral, isPredefinedType, isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import type { Mark } from "./builder.ts";
import { canStartExpressionAt, parseExpression } from "./expressions.ts";
import { ListForm, type ListRule, parseItems, parseList } from "./lists.ts";
import { parseName } from "./names.ts";
import type { Parser } from "./parser.ts";
import { isFunctionPointerAt, isPointerAt, isScopedModifierAt, PARAMETER_MODIFIERS, TypePlace } from "./scan-types.ts";

const MISPLACED_SIZE = "An array's size belongs after `new`, not in its type.";

export function canStartType(p: Parser): boolean {
  return isWord(p.kind) || isPredefinedType(p.kind) || p.at(Tok.OpenParen) || p.at(Tok.Ref) || p.at(Tok.Delegate);
}

export function parseType(p: Parser, place: TypePlace = TypePlace.Normal): void {
  const { mark } = p;
  const isRef = p.accept(Tok.Ref);
  if (isRef) p.accept(Tok.ReadOnly);
  const elementMark = p.mark;
  const errorCount = p.errors.length;
  p.enter();
  if (isWord(p.kind)) parseName(p, place);
  else parseUnnamedType(p);
  while (parseSuffix(p, elementMark, place));
  p.leave();
  if (p.errors.length > errorCount) mergeSizeErrors(p, errorCount);
  if (isRef) p.finish(Kind.RefType, mark);
}

export function parseTypeOrVoid(p: Parser): void {
  if (p.at(Tok.Void) && p.peek(1) !== Tok.Asterisk) p.takeNode(Kind.PredefinedType);
  else parseType(p);
}

/** The type of a local, with `scoped` if it has that. */
export function parseLocalType(p: Parser, parseRest: (p: Parser) => void = parseType): void {
  const { mark } = p;
  const isScoped = isScopedModifierAt(p, p.index);
  if (isScoped) p.take();
  parseRest(p);
  if (isScoped) p.finish(Kind.ScopedType, mark);
}

function parseUnnamedType(p: Parser): void {
  if (isPredefinedType(p.kind)) {
    if (p.at(Tok.Void) && p.peek(1) !== Tok.Asterisk) p.error("`void` cannot stand here.");
    p.takeNode(Kind.PredefinedType);
  } else if (p.at(Tok.OpenParen)) parseTupleType(p);
  else if (isFunctionPointerAt(p, p.index)) parseFunctionPointerType(p);
  else {
    p.missing(Tok.Identifier, "a type");
    p.finish(Kind.IdentifierName, p.mark - 1);
  }
}

function parseSuffix(p: Parser, mark: Mark, place: TypePlace): boolean {
  if (p.at(Tok.OpenBracket)) parseRanks(p, mark, place);
  else if (p.at(Tok.Question) && isNullableSuffix(p, place)) {
    p.take();
    p.finish(Kind.NullableType, mark);
  } else if (p.at(Tok.Asterisk) && isPointerAt(p, p.index, place)) {
    p.take();
    p.finish(Kind.PointerType, mark);
  } else return false;
  return true;
}

const AFTER_CREATED_NULLABLE = new TokenSet("( [ {");
const AFTER_DESIGNATION = new TokenSet(") ] } { , ;", Tok.EndOfFile, Tok.HoleEnd, Tok.FormatStart);
const EXPRESSION_PREFIXES = new TokenSet("async await from");

/** At the end of an expression, a `?` after a type may start a conditional instead. */
function isNullableSuffix(p: Parser, place: TypePlace): boolean {
  if (p.lastKind === Kind.NullableType || p.lastKind === Kind.PointerType) return false;
  const next = p.peek(1);
  if (place === TypePlace.Creation) return AFTER_CREATED_NULLABLE.has(next);
  if (place !== TypePlace.AfterAs && place !== TypePlace.AfterIs && place !== TypePlace.Pattern) return true;
  if (next === Tok.OpenBracket)
    return place !== TypePlace.AfterIs || p.peek(2) === Tok.Comma || !p.decide(isConditionalWithCollection);
  if (!p.isNameAt(p.index + 1)) return !canStartExpressionAt(p, p.index + 1);
  const after = p.peek(2);
  if (EXPRESSION_PREFIXES.has(next) || after === Tok.With) return false;
  return AFTER_DESIGNATION.has(after) || isWord(after) || isLiteral(after) || isPredefinedType(after);
}

/** At `?[`: whether this is `? [...] :`. */
export function isConditionalWithCollection(p: Parser): boolean {
  p.take();
  parseExpression(p);
  return p.at(Tok.Colon);
}

function parseRanks(p: Parser, mark: Mark, place: TypePlace): void {
  while (p.at(Tok.OpenBracket)) {
    const rankMark = p.mark;
    if (parseRank(p) && place !== TypePlace.Creation) p.errorSince(rankMark, MISPLACED_SIZE);
  }
  p.finish(Kind.ArrayType, mark);
}

/** However many sizes a type has out of place, that is one mistake. */
function mergeSizeErrors(p: Parser, errorCount: number): void {
  const recent = p.errors.splice(errorCount);
  const first = recent.find((error) => error.message === MISPLACED_SIZE);
  for (const error of recent) if (error === first || error.message !== MISPLACED_SIZE) p.errors.push(error);
}

/** Gives whether the rank has sizes. */
function parseRank(p: Parser): boolean {
  const { mark } = p;
  let close = 1;
  while (p.peek(close) === Tok.Comma) close++;
  const hasSizes = p.peek(close) !== Tok.CloseBracket;
  p.take();
  parseItems(p, Tok.CloseBracket, ListForm.NotEmpty, hasSizes ? parseExpression : omitSize);
  p.finish(Kind.ArrayRankSpecifier, mark);
  return hasSizes;
}

function omitSize(p: Parser): void {
  p.omitted(Kind.OmittedArraySizeExpression);
}

function parseTupleType(p: Parser): void {
  const { mark } = p;
  p.take();
  parseTupleElement(p);
  p.expect(Tok.Comma);
  parseItems(p, Tok.CloseParen, ListForm.NotEmpty, parseTupleElement);
  p.finish(Kind.TupleType, mark);
}

function parseTupleElement(p: Parser): void {
  const { mark } = p;
  parseType(p);
  if (p.atName()) p.expectName();
  p.finish(Kind.TupleElement, mark);
}

const UNMANAGED_CONVENTIONS: ListRule = {
  kind: Kind.FunctionPointerUnmanagedCallingConventionList,
  open: Tok.OpenBracket,
  close: Tok.CloseBracket,
  form: ListForm.NotEmpty,
  item(p: Parser): void {
    p.expectName();
    p.finish(Kind.FunctionPointerUnmanagedCallingConvention, p.mark - 1);
  },
};

const FUNCTION_POINTER_PARAMETERS: ListRule = {
  kind: Kind.FunctionPointerParameterList,
  open: Tok.Less,
  close: Tok.Greater,
  form: ListForm.NotEmpty,
  item(p: Parser): void {
    const { mark } = p;
    while (PARAMETER_MODIFIERS.has(p.kind) || isScopedModifierAt(p, p.index, true)) p.take();
    parseTypeOrVoid(p);
    p.finish(Kind.FunctionPointerParameter, mark);
  },
};

function parseFunctionPointerType(p: Parser): void {
  const { mark } = p;
  p.take();
  p.take();
  const conventionMark = p.mark;
  if (p.accept(Tok.Unmanaged) && p.at(Tok.OpenBracket)) parseList(p, UNMANAGED_CONVENTIONS);
  if (p.mark > conventionMark || p.accept(Tok.Managed)) p.finish(Kind.FunctionPointerCallingConvention, conventionMark);
  parseList(p, FUNCTION_POINTER_PARAMETERS);
  p.finish(Kind.FunctionPointerType, mark);
}
