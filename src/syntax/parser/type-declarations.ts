import { Kind } from "../generated/kinds.ts";
import { Tok } from "../lexer/tokens.ts";
import { parseAttributeLists } from "./attributes.ts";
import { parseExpression } from "./expressions.ts";
import { ListForm, type ParseFunction, parseItems, parseUntilCloseBrace } from "./lists.ts";
import { canStartMember, parseMember } from "./members.ts";
import {
  parseConstraintClauses,
  parseParameterList,
  parseSignature,
  parseTypeParameters,
  parseUnnamedParameters,
} from "./parameters.ts";
import type { Parser } from "./parser.ts";
import { parseArgumentList } from "./postfix.ts";
import { parseType, parseTypeOrVoid } from "./types.ts";
import { parseEqualsValue } from "./variables.ts";

/** From the keyword on. Gives the kind of the declaration, for the caller to finish. */
export function parseTypeDeclaration(p: Parser): Kind {
  const keyword = p.kind;
  p.take();
  if (keyword === Tok.Delegate) return parseDelegate(p);
  if (keyword === Tok.Enum) return parseEnum(p);
  const kind = parseKind(p, keyword);
  if (keyword === Tok.Extension) {
    p.placeholder(Tok.Identifier);
    parseTypeParameters(p);
    parseUnnamedParameters(p);
  } else {
    p.expectName();
    parseTypeParameters(p);
    if (p.at(Tok.OpenParen)) (keyword === Tok.Union ? parseUnnamedParameters : parseParameterList)(p);
    parseBaseList(p);
  }
  parseConstraintClauses(p);
  parseTypeBody(p, parseMembers);
  return kind;
}

function parseKind(p: Parser, keyword: Tok): Kind {
  if (keyword === Tok.Class) return Kind.ClassDeclaration;
  if (keyword === Tok.Struct) return Kind.StructDeclaration;
  if (keyword === Tok.Interface) return Kind.InterfaceDeclaration;
  if (keyword === Tok.Union) return Kind.UnionDeclaration;
  if (keyword === Tok.Extension) return Kind.ExtensionBlockDeclaration;
  return !p.accept(Tok.Class) && p.accept(Tok.Struct) ? Kind.RecordStructDeclaration : Kind.RecordDeclaration;
}

/** `;`, or braces and perhaps a `;` after them. `parseContent` takes the closing brace too. */
function parseTypeBody(p: Parser, parseContent: ParseFunction): void {
  if (p.accept(Tok.OpenBrace)) parseContent(p);
  else if (!p.at(Tok.Semicolon)) p.error("Expected `{` or `;`.");
  p.accept(Tok.Semicolon);
}

function parseMembers(p: Parser): void {
  parseUntilCloseBrace(p, canStartTypeMember, parseMember);
  p.expect(Tok.CloseBrace);
}

function canStartTypeMember(p: Parser): boolean {
  return !p.at(Tok.Namespace) && canStartMember(p);
}

function parseBaseList(p: Parser): void {
  const { mark } = p;
  if (!p.accept(Tok.Colon)) return;
  do {
    const typeMark = p.mark;
    parseType(p);
    const hasArguments = p.at(Tok.OpenParen) && typeMark === mark + 1;
    if (hasArguments) parseArgumentList(p);
    p.finish(hasArguments ? Kind.PrimaryConstructorBaseType : Kind.SimpleBaseType, typeMark);
  } while (p.accept(Tok.Comma));
  p.finish(Kind.BaseList, mark);
}

function parseDelegate(p: Parser): Kind {
  parseTypeOrVoid(p);
  p.expectName();
  parseSignature(p);
  p.expect(Tok.Semicolon);
  return Kind.DelegateDeclaration;
}

function parseEnum(p: Parser): Kind {
  p.expectName();
  const { mark } = p;
  if (p.accept(Tok.Colon)) {
    parseType(p);
    p.finish(Kind.SimpleBaseType, mark + 1);
    p.finish(Kind.BaseList, mark);
  }
  parseTypeBody(p, () => parseItems(p, Tok.CloseBrace, ListForm.Free, parseEnumMember));
  return Kind.EnumDeclaration;
}

export function parseEnumMember(p: Parser): void {
  const { mark } = p;
  parseAttributeLists(p);
  p.expectName();
  parseEqualsValue(p, parseExpression);
  p.finish(Kind.EnumMemberDeclaration, mark);
}
