// Parameters, type parameters and their constraints.
import { Kind } from "../generated/kinds.ts";
import { isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import { parseAttributeLists } from "./attributes.ts";
import { parseExpression } from "./expressions.ts";
import { ListForm, type ListRule, type ParseFunction, parseCommaList, parseList } from "./lists.ts";
import { parseIdentifierName } from "./names.ts";
import type { Parser } from "./parser.ts";
import { isScopedModifierAt, PARAMETER_MODIFIERS } from "./scan-types.ts";
import { parseType } from "./types.ts";
import { parseEqualsValue } from "./variables.ts";

function inParentheses(item: ParseFunction, form: ListForm = ListForm.MayBeEmpty): ListRule {
  return { kind: Kind.ParameterList, open: Tok.OpenParen, close: Tok.CloseParen, form, item };
}

const PARAMETERS = inParentheses((p) => parseParameter(p, true));
const UNNAMED_PARAMETERS = inParentheses((p) => parseParameter(p, false), ListForm.NotEmpty);
const LAMBDA_PARAMETERS = inParentheses(parseLambdaParameter);
const INDEXER_PARAMETERS: ListRule = {
  ...PARAMETERS,
  kind: Kind.BracketedParameterList,
  open: Tok.OpenBracket,
  close: Tok.CloseBracket,
};

export function parseParameterList(p: Parser): void {
  parseList(p, PARAMETERS);
}

/** The receiver of an extension block or the cases of a union, which need no names. */
export function parseUnnamedParameters(p: Parser): void {
  parseList(p, UNNAMED_PARAMETERS);
}

export function parseLambdaParameterList(p: Parser): void {
  parseList(p, LAMBDA_PARAMETERS);
}

export function parseIndexerParameterList(p: Parser): void {
  parseList(p, INDEXER_PARAMETERS);
}

function parseParameter(p: Parser, needsName: boolean): void {
  const { mark } = p;
  parseAttributeLists(p);
  while (PARAMETER_MODIFIERS.has(p.kind) || isScopedModifierAt(p, p.index)) p.take();
  if (!p.accept(Tok.__ArgList)) {
    parseType(p);
    if (needsName || isWord(p.kind)) p.expectName();
    else p.placeholder(Tok.Identifier);
  }
  parseEqualsValue(p, parseExpression);
  p.finish(Kind.Parameter, mark);
}

/** From C# 14 a lambda's parameter may have modifiers without a type, so `(scoped x)` no longer names a type. */
export function isLambdaModifierAt(p: Parser, index: number): boolean {
  const kind = p.kindAt(index);
  if (kind !== Tok.Scoped) return PARAMETER_MODIFIERS.has(kind);
  return (p.languageVersion >= 14 && isWord(p.kindAt(index + 1))) || isScopedModifierAt(p, index);
}

const AFTER_UNTYPED_PARAMETER = new TokenSet(", ) =");

function parseLambdaParameter(p: Parser): void {
  const { mark } = p;
  parseAttributeLists(p);
  while (isLambdaModifierAt(p, p.index)) p.take();
  if (!isWord(p.kind) || !AFTER_UNTYPED_PARAMETER.has(p.peek(1))) parseType(p);
  p.expectName();
  parseEqualsValue(p, parseExpression);
  p.finish(Kind.Parameter, mark);
}

const TYPE_PARAMETERS: ListRule = {
  kind: Kind.TypeParameterList,
  open: Tok.Less,
  close: Tok.Greater,
  form: ListForm.NotEmpty,
  item(p: Parser): void {
    const { mark } = p;
    parseAttributeLists(p);
    if (p.at(Tok.In) || p.at(Tok.Out)) p.take();
    p.expectName();
    p.finish(Kind.TypeParameter, mark);
  },
};

export function parseTypeParameters(p: Parser): void {
  if (p.at(Tok.Less)) parseList(p, TYPE_PARAMETERS);
}

/** Type parameters, parameters and constraints: what follows the name of a method, local function or delegate. */
export function parseSignature(p: Parser): void {
  parseTypeParameters(p);
  parseParameterList(p);
  parseConstraintClauses(p);
}

export function parseConstraintClauses(p: Parser): void {
  for (let { mark } = p; p.accept(Tok.Where); mark = p.mark) {
    parseIdentifierName(p);
    p.expect(Tok.Colon);
    parseCommaList(p, parseConstraint);
    p.finish(Kind.TypeParameterConstraintClause, mark);
  }
}

function parseConstraint(p: Parser): void {
  const { mark } = p;
  p.finish(parseConstraintTokens(p), mark);
}

function parseConstraintTokens(p: Parser): Kind {
  if (p.accept(Tok.Default)) return Kind.DefaultConstraint;
  if (p.accept(Tok.Struct)) return Kind.StructConstraint;
  if (p.accept(Tok.Class)) {
    p.accept(Tok.Question);
    return Kind.ClassConstraint;
  }
  if (p.accept(Tok.New)) {
    p.expect(Tok.OpenParen);
    p.expect(Tok.CloseParen);
    return Kind.ConstructorConstraint;
  }
  if (p.at(Tok.Allows) && p.peek(1) === Tok.Ref) {
    p.take();
    do parseRefStructConstraint(p);
    while (p.peek(1) === Tok.Ref && p.accept(Tok.Comma));
    return Kind.AllowsConstraintClause;
  }
  parseType(p);
  return Kind.TypeConstraint;
}

function parseRefStructConstraint(p: Parser): void {
  const { mark } = p;
  p.take();
  p.expect(Tok.Struct);
  p.finish(Kind.RefStructConstraint, mark);
}
