// Expressions that make an object, an array or a collection, and their initializers.
import { Kind } from "../generated/kinds.ts";
import { Tok, TokenSet } from "../lexer/tokens.ts";
import { parseExpression } from "./expressions.ts";
import { ListForm, type ListRule, type ParseFunction, parseItems, parseList } from "./lists.ts";
import { parseIdentifierName, parseLabel } from "./names.ts";
import { type Parser, PREVIEW } from "./parser.ts";
import { parseArgumentList, parseBracketedArgumentList } from "./postfix.ts";
import { NONE, scanTupleType, TypePlace } from "./scan-types.ts";
import { parseType } from "./types.ts";

function inBraces(kind: Kind, item: ParseFunction, form: ListForm = ListForm.Free): ListRule {
  return { kind, open: Tok.OpenBrace, close: Tok.CloseBrace, form, item };
}

const ARRAY_INITIALIZER = inBraces(Kind.ArrayInitializerExpression, parseVariableValue);
const OBJECT_INITIALIZER = inBraces(Kind.ObjectInitializerExpression, parseInitializerElement);
const WITH_INITIALIZER = inBraces(Kind.WithInitializerExpression, parseExpression);
const COMPLEX_ELEMENT = inBraces(Kind.ComplexElementInitializerExpression, parseExpression, ListForm.MayBeEmpty);

export function parseNew(p: Parser): void {
  const { mark } = p;
  p.take();
  p.finish(parseNewRest(p), mark);
}

function parseNewRest(p: Parser): Kind {
  if (p.accept(Tok.OpenBrace)) {
    parseItems(p, Tok.CloseBrace, ListForm.Free, parseAnonymousMember);
    return Kind.AnonymousObjectCreationExpression;
  }
  if (p.accept(Tok.OpenBracket)) {
    while (p.accept(Tok.Comma));
    p.expect(Tok.CloseBracket);
    parseList(p, ARRAY_INITIALIZER);
    return Kind.ImplicitArrayCreationExpression;
  }
  const isImplicit = p.at(Tok.OpenParen) && !startsCreatedTuple(p);
  if (!isImplicit) {
    parseType(p, TypePlace.Creation);
    if (p.lastKind === Kind.ArrayType) {
      if (p.at(Tok.OpenBrace)) parseList(p, ARRAY_INITIALIZER);
      return Kind.ArrayCreationExpression;
    }
  }
  if (p.at(Tok.OpenParen)) parseArgumentList(p);
  else if (!p.at(Tok.OpenBrace)) p.error("Expected `(`, `[` or `{` after the type.");
  if (p.at(Tok.OpenBrace)) parseObjectOrCollectionInitializer(p);
  return isImplicit ? Kind.ImplicitObjectCreationExpression : Kind.ObjectCreationExpression;
}

const AFTER_CREATED_TUPLE = new TokenSet("? [ (");

/** `new (a, b)[2]` makes an array of tuples, and `new (a, b)` passes two arguments. */
function startsCreatedTuple(p: Parser): boolean {
  const end = scanTupleType(p, p.index);
  return end !== NONE && AFTER_CREATED_TUPLE.has(p.kindAt(end));
}

function parseAnonymousMember(p: Parser): void {
  const { mark } = p;
  parseLabel(p, Tok.Assign, Kind.NameEquals);
  parseExpression(p);
  p.finish(Kind.AnonymousObjectMemberDeclarator, mark);
}

/** An expression or an array initializer. */
export function parseVariableValue(p: Parser): void {
  if (p.at(Tok.OpenBrace)) {
    p.enter();
    parseList(p, ARRAY_INITIALIZER);
    p.leave();
  } else parseExpression(p);
}

/** It is an object initializer if it is empty or sets any member. */
function parseObjectOrCollectionInitializer(p: Parser): void {
  const before = p.last;
  parseList(p, OBJECT_INITIALIZER);
  let element = p.last - 1;
  if (element === before) return;
  for (; element > before; element = p.previousSibling(element)) {
    if (p.kindOf(element) !== Kind.SimpleAssignmentExpression) continue;
    const target = p.kindOf(p.previousSibling(element - 1));
    if (target === Kind.IdentifierName || target === Kind.ImplicitElementAccess) return;
  }
  p.changeKind(p.last, Kind.CollectionInitializerExpression);
}

function parseInitializerElement(p: Parser): void {
  const { mark } = p;
  if (p.at(Tok.OpenBracket)) {
    parseBracketedArgumentList(p);
    p.finish(Kind.ImplicitElementAccess, mark);
  } else if (p.atName() && p.peek(1) === Tok.Assign) parseIdentifierName(p);
  else {
    if (p.at(Tok.OpenBrace)) parseList(p, COMPLEX_ELEMENT);
    else parseExpression(p);
    return;
  }
  p.expect(Tok.Assign);
  if (p.at(Tok.OpenBrace)) {
    p.enter();
    parseObjectOrCollectionInitializer(p);
    p.leave();
  } else parseExpression(p);
  p.finish(Kind.SimpleAssignmentExpression, mark);
}

export function parseWithInitializer(p: Parser): void {
  parseList(p, WITH_INITIALIZER);
}

export function parseStackAlloc(p: Parser): void {
  const { mark } = p;
  p.take();
  const isImplicit = p.accept(Tok.OpenBracket);
  if (isImplicit) p.expect(Tok.CloseBracket);
  else parseType(p, TypePlace.Creation);
  if (isImplicit || p.at(Tok.OpenBrace)) parseList(p, ARRAY_INITIALIZER);
  p.finish(isImplicit ? Kind.ImplicitStackAllocArrayCreationExpression : Kind.StackAllocArrayCreationExpression, mark);
}

export function parseCollection(p: Parser): void {
  const { mark } = p;
  p.take();
  parseItems(p, Tok.CloseBracket, ListForm.Free, parseCollectionElement);
  p.finish(Kind.CollectionExpression, mark);
}

function parseCollectionElement(p: Parser): void {
  const { mark } = p;
  if (p.at(Tok.With) && p.peek(1) === Tok.OpenParen && p.languageVersion >= PREVIEW) {
    p.take();
    parseArgumentList(p);
    p.finish(Kind.WithElement, mark);
    return;
  }
  const isSpread = p.accept(Tok.DotDot);
  parseExpression(p);
  p.finish(isSpread ? Kind.SpreadElement : Kind.ExpressionElement, mark);
}
