import { Kind } from "../generated/kinds.ts";
import { isPredefinedType, isWord, Tok } from "../lexer/tokens.ts";
import { parseCollection, parseNew, parseStackAlloc } from "./creation.ts";
import { parseDeclarationExpression, startsDeconstruction } from "./designations.ts";
import { parseExpression, parseInParentheses } from "./expressions.ts";
import { parseAnonymousMethod, parseLambda, startsAnonymousMethod, startsLambda } from "./lambdas.ts";
import { parseAliasQualifiedName } from "./names.ts";
import { kindTable, Precedence } from "./operators.ts";
import { parseParenthesized } from "./parentheses.ts";
import { Context, type Parser } from "./parser.ts";
import { TypePlace } from "./scan-types.ts";
import { parseInterpolatedString } from "./strings.ts";
import { parseType, parseTypeOrVoid } from "./types.ts";

const SINGLE_TOKEN_KINDS = kindTable([
  [Tok.Number, Kind.NumericLiteralExpression],
  [Tok.Character, Kind.CharacterLiteralExpression],
  [Tok.StringLiteral, Kind.StringLiteralExpression],
  [Tok.Utf8String, Kind.Utf8StringLiteralExpression],
  [Tok.True, Kind.TrueLiteralExpression],
  [Tok.False, Kind.FalseLiteralExpression],
  [Tok.Null, Kind.NullLiteralExpression],
  [Tok.This, Kind.ThisExpression],
  [Tok.Base, Kind.BaseExpression],
  [Tok.__ArgList, Kind.ArgListExpression],
]);

/** Keywords that are written like a call. */
const KEYWORD_CALL_KINDS = kindTable([
  [Tok.TypeOf, Kind.TypeOfExpression],
  [Tok.SizeOf, Kind.SizeOfExpression],
  [Tok.Default, Kind.DefaultExpression],
  [Tok.Checked, Kind.CheckedExpression],
  [Tok.Unchecked, Kind.UncheckedExpression],
  [Tok.Unsafe, Kind.UnsafeExpression],
  [Tok.__MakeRef, Kind.MakeRefExpression],
  [Tok.__RefType, Kind.RefTypeExpression],
  [Tok.__RefValue, Kind.RefValueExpression],
]);

/** An expression up to its postfix operators. */
export function parsePrimary(p: Parser, outer: Precedence): void {
  const { kind } = p;
  const single = SINGLE_TOKEN_KINDS[kind];
  if (single !== undefined) p.takeNode(single);
  else if (outer === Precedence.Assignment && startsLambda(p)) parseLambda(p);
  else if (kind === Tok.Identifier) parseAliasQualifiedName(p, TypePlace.Expression);
  else if (kind === Tok.OpenParen) parseParenthesized(p);
  else if (kind === Tok.New) parseNew(p);
  else if (outer === Precedence.Assignment && startsDeconstruction(p)) parseDeclarationExpression(p, TypePlace.Normal);
  else if (startsAnonymousMethod(p)) parseAnonymousMethod(p);
  else if (isWord(kind) && p.atName()) parseContextualName(p);
  else parseOtherPrimary(p, outer);
}

function parseContextualName(p: Parser): void {
  const isField = p.at(Tok.Field) && p.isIn(Context.Property) && p.languageVersion >= 14;
  if (isField && p.peek(1) !== Tok.ColonColon) p.takeNode(Kind.FieldExpression);
  else parseAliasQualifiedName(p, TypePlace.Expression);
}

function parseOtherPrimary(p: Parser, outer: Precedence): void {
  const { kind, mark } = p;
  const call = KEYWORD_CALL_KINDS[kind];
  if (kind === Tok.Default && p.peek(1) !== Tok.OpenParen) p.takeNode(Kind.DefaultLiteralExpression);
  else if (call !== undefined) parseKeywordCall(p, call);
  else if (kind === Tok.OpenBracket) parseCollection(p);
  else if (kind === Tok.InterpolatedStart) parseInterpolatedString(p);
  else if (kind === Tok.StackAlloc) parseStackAlloc(p);
  else if (outer === Precedence.Assignment && p.accept(Tok.Ref)) {
    parseExpression(p);
    p.finish(Kind.RefExpression, mark);
  } else if (isPredefinedType(kind)) {
    if (kind === Tok.Void || p.peek(1) !== Tok.Dot) p.error("Expected an expression, not a type.");
    p.takeNode(Kind.PredefinedType);
  } else {
    p.missing(Tok.Identifier, "an expression");
    p.finish(Kind.IdentifierName, mark);
  }
}

function parseKeywordCall(p: Parser, kind: Kind): void {
  const { mark } = p;
  p.take();
  if (kind === Kind.TypeOfExpression) parseInParentheses(p, parseTypeOrVoid);
  else if (kind === Kind.SizeOfExpression || kind === Kind.DefaultExpression) parseInParentheses(p, parseType);
  else if (kind === Kind.RefValueExpression) parseInParentheses(p, parseExpressionAndType);
  else parseInParentheses(p);
  p.finish(kind, mark);
}

function parseExpressionAndType(p: Parser): void {
  parseExpression(p);
  p.expect(Tok.Comma);
  parseType(p);
}
