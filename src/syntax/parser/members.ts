// The members of a type. Most functions here give the kind of their member, for `parseMember` to finish.
import { Kind } from "../generated/kinds.ts";
import { isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import { parseAttributeLists } from "./attributes.ts";
import { parseArrowClause, parseBody } from "./bodies.ts";
import type { Mark } from "./builder.ts";
import { parseVariableValue } from "./creation.ts";
import { parseNamespace } from "./declarations.ts";
import { parseUntilCloseBrace } from "./lists.ts";
import {
  afterMemberModifiers,
  functionContext,
  isMemberKeywordAt,
  isReservedModifier,
  isTypeDeclarationAt,
  Modifier,
  takeModifiers,
} from "./modifiers.ts";
import { lastDotIndex, parseName } from "./names.ts";
import { currentOperator, kindTable, takeOperator } from "./operators.ts";
import { parseIndexerParameterList, parseParameterList, parseSignature } from "./parameters.ts";
import { Context, type Parser } from "./parser.ts";
import { parseArgumentList } from "./postfix.ts";
import { NONE, TypePlace } from "./scan-types.ts";
import { parseTypeDeclaration } from "./type-declarations.ts";
import { canStartType, parseLocalType, parseType, parseTypeOrVoid } from "./types.ts";
import { parseDeclarators, parseEqualsValue } from "./variables.ts";

export function canStartMember(p: Parser): boolean {
  if (isReservedModifier(p.kind) || canStartType(p)) return true;
  return p.at(Tok.OpenBracket) || p.at(Tok.Tilde) || isMemberKeywordAt(p, p.index);
}

export function parseMember(p: Parser): void {
  const { mark } = p;
  p.enter();
  parseAttributeLists(p);
  const modifiers = takeModifiers(p, afterMemberModifiers(p, p.index, false));

  p.finish(parseAfterModifiers(p, modifiers), mark);

  p.leave();
}

function parseAfterModifiers(p: Parser, modifiers: Modifier): Kind {
  if (p.at(Tok.Namespace)) return parseNamespace(p);
  const isConstructor = isWord(p.kind) && p.peek(1) === Tok.OpenParen;
  if (isTypeDeclarationAt(p, p.index) && (!isConstructor || p.at(Tok.Extension))) return parseTypeDeclaration(p);
  if (isConstructor) return parseConstructor(p);
  if (p.at(Tok.Tilde)) return parseDestructor(p);
  if (p.at(Tok.Event)) return parseEvent(p);
  if (p.at(Tok.Implicit) || p.at(Tok.Explicit)) return parseConversion(p);
  const { mark } = p;
  parseLocalType(p, parseTypeOrVoid);
  if (startsField(p) || (modifiers & (Modifier.Const | Modifier.Fixed)) !== 0) {
    return parseFieldRest(p, mark, modifiers, Kind.FieldDeclaration);
  }
  if (isWord(p.kind) || p.at(Tok.This) || p.at(Tok.Operator)) return parseNamedMember(p, modifiers);
  p.error("Expected the name of a member.");
  return Kind.IncompleteMember;
}

const AFTER_OTHER_NAME = new TokenSet(". :: < { => (");

function startsField(p: Parser): boolean {
  return isWord(p.kind) && !AFTER_OTHER_NAME.has(p.peek(1));
}

function parseFieldRest(p: Parser, typeMark: Mark, modifiers: Modifier, kind: Kind): Kind {
  parseDeclarators(p, typeMark, modifiers);
  p.expect(Tok.Semicolon);
  return kind;
}

/** What follows the type of a method, operator, indexer or property. */
function parseNamedMember(p: Parser, modifiers: Modifier): Kind {
  parseExplicitInterface(p);
  if (p.at(Tok.Operator)) return parseOperator(p);
  if (p.accept(Tok.This)) {
    parseIndexerParameterList(p);
    parseAccessorsOrArrow(p);
    return Kind.IndexerDeclaration;
  }
  p.expectName();
  if (p.at(Tok.OpenBrace) || p.at(Tok.Arrow)) {
    p.within(p.context | Context.Property, parseAccessorsOrArrow);
    if (p.lastKind === Kind.AccessorList && parseEqualsValue(p, parseVariableValue)) p.expect(Tok.Semicolon);
    return Kind.PropertyDeclaration;
  }
  p.within(functionContext(p, modifiers), parseMethodRest);
  return Kind.MethodDeclaration;
}

function parseMethodRest(p: Parser): void {
  parseSignature(p);
  parseBody(p);
}

/** `I<T>.` before a member's name, if it is there. */
function parseExplicitInterface(p: Parser): void {
  const lastDot = lastDotIndex(p);
  if (lastDot === NONE) return;
  const { mark } = p;
  parseName(p, TypePlace.Normal, lastDot);
  p.expect(Tok.Dot);
  p.finish(Kind.ExplicitInterfaceSpecifier, mark);
}

function parseConstructor(p: Parser): Kind {
  p.expectName();
  parseParameterList(p);
  const { mark } = p;
  if (p.accept(Tok.Colon)) {
    const isThis = p.at(Tok.This);
    p.expect(isThis ? Tok.This : Tok.Base);
    parseArgumentList(p);
    p.finish(isThis ? Kind.ThisConstructorInitializer : Kind.BaseConstructorInitializer, mark);
  }
  parseBody(p);
  return Kind.ConstructorDeclaration;
}

function parseDestructor(p: Parser): Kind {
  p.take();
  p.expectName();
  if (p.peek(1) !== Tok.CloseParen) p.error("A finalizer has no parameters.");
  parseParameterList(p);
  parseBody(p);
  return Kind.DestructorDeclaration;
}

/** The operators that can be declared with no parameters, with one and with two. */
const OPERATORS_BY_ARITY = [
  new TokenSet("++ --"),
  new TokenSet("+ - ! ~ ++ -- true false += -= *= /= %= &= |= ^= <<= >>= >>>="),
  new TokenSet("+ - * / % & | ^ << >> >>> == != < <= > >="),
];

function parseOperator(p: Parser): Kind {
  p.take();
  p.accept(Tok.Checked);
  const operator = currentOperator(p);
  if (OPERATORS_BY_ARITY.some((operators) => operators.has(operator))) takeOperator(p, operator);
  else p.missing(Tok.Plus, "an operator that can be overloaded");
  const { mark, last: before } = p;
  parseParameterList(p);
  let count = 0;
  for (let parameter = p.last - 1; parameter > before; parameter = p.previousSibling(parameter)) count++;
  if (!OPERATORS_BY_ARITY[count]?.has(operator)) p.errorSince(mark, "This operator takes another number of operands.");
  parseBody(p);
  return Kind.OperatorDeclaration;
}

function parseConversion(p: Parser): Kind {
  p.take();
  parseExplicitInterface(p);
  p.expect(Tok.Operator);
  p.accept(Tok.Checked);
  parseType(p);
  parseParameterList(p);
  parseBody(p);
  return Kind.ConversionOperatorDeclaration;
}

function parseEvent(p: Parser): Kind {
  p.take();
  const { mark } = p;
  parseType(p);
  if (startsField(p)) return parseFieldRest(p, mark, Modifier.None, Kind.EventFieldDeclaration);
  parseExplicitInterface(p);
  p.expectName();
  if (!p.accept(Tok.Semicolon)) parseAccessorList(p);
  return Kind.EventDeclaration;
}

function parseAccessorsOrArrow(p: Parser): void {
  if (!p.at(Tok.Arrow)) parseAccessorList(p);
  if (parseArrowClause(p)) p.expect(Tok.Semicolon);
}

const ACCESSOR_KINDS = kindTable([
  [Tok.Get, Kind.GetAccessorDeclaration],
  [Tok.Set, Kind.SetAccessorDeclaration],
  [Tok.Init, Kind.InitAccessorDeclaration],
  [Tok.Add, Kind.AddAccessorDeclaration],
  [Tok.Remove, Kind.RemoveAccessorDeclaration],
]);

function parseAccessorList(p: Parser): void {
  const { mark } = p;
  if (p.accept(Tok.OpenBrace)) parseUntilCloseBrace(p, canStartAccessor, parseAccessor);
  else p.expect(Tok.OpenBrace);
  p.expect(Tok.CloseBrace);
  p.finish(Kind.AccessorList, mark);
}

function canStartAccessor(p: Parser): boolean {
  return isWord(p.kind) || p.at(Tok.OpenBracket) || isReservedModifier(p.kind);
}

function parseAccessor(p: Parser): void {
  const { mark } = p;
  parseAttributeLists(p);
  takeModifiers(p, afterMemberModifiers(p, p.index, false));
  const kind = ACCESSOR_KINDS[p.kind];
  if (kind === undefined) {
    p.error("Expected `get`, `set`, `init`, `add` or `remove`.");
    p.expectName();
  } else p.take();
  parseBody(p);
  p.finish(kind ?? Kind.UnknownAccessorDeclaration, mark);
}
