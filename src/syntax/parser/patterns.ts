import { Kind } from "../generated/kinds.ts";
import { isPredefinedType, isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import type { Mark } from "./builder.ts";
import { parsePatternDesignation, parseSingleDesignation } from "./designations.ts";
import { canStartExpressionAt, parseExpression, parseInfixes, parseOperand } from "./expressions.ts";
import { ListForm, type ListRule, parseItems, parseList } from "./lists.ts";
import { changeDots } from "./names.ts";
import { isBinaryOperator, Precedence, precedenceOf } from "./operators.ts";
import { castOperandIndex } from "./parentheses.ts";
import type { Parser } from "./parser.ts";
import { isFunctionPointerAt, NONE, scanType, TypePlace } from "./scan-types.ts";
import { parseType } from "./types.ts";

/** What the surroundings of a pattern mean for it. */
interface Setting {
  /** An operator this loose, or looser, ends a constant. */
  readonly precedence: Precedence;
  readonly isWhenKeyword: boolean;
  readonly readType: (p: Parser) => boolean;
}

function makeSetting(precedence: Precedence, place: TypePlace, isWhenKeyword: boolean): Setting {
  return { precedence, isWhenKeyword, readType: typeReading(place, precedence) };
}

const AFTER_IS = makeSetting(Precedence.Relational, TypePlace.AfterIs, false);
const NESTED = makeSetting(Precedence.Conditional, TypePlace.Pattern, false);
const CASE_LABEL = makeSetting(Precedence.Conditional, TypePlace.Pattern, true);
const SWITCH_ARM = makeSetting(Precedence.Coalescing, TypePlace.Pattern, true);

/** What follows `is`. Gives the kind of the whole: a pattern that could be a type is one. */
export function parseIsOperand(p: Parser): Kind {
  parsePattern(p, AFTER_IS);
  if (p.lastKind === Kind.DiscardPattern) discardToName(p);
  else if (p.lastKind === Kind.TypePattern) p.unwrap();
  else if (p.lastKind === Kind.ConstantPattern && isDottedName(p, p.last - 1)) {
    p.unwrap();
    changeDots(p, Kind.SimpleMemberAccessExpression, Kind.QualifiedName);
  } else return Kind.IsPatternExpression;
  return Kind.IsExpression;
}

function isDottedName(p: Parser, expression: number): boolean {
  let node = expression;
  while (p.kindOf(node) === Kind.SimpleMemberAccessExpression) node = p.previousSibling(node - 1);
  const kind = p.kindOf(node);
  return kind === Kind.IdentifierName || kind === Kind.GenericName || kind === Kind.AliasQualifiedName;
}

function discardToName(p: Parser): void {
  p.changeKind(p.last, Kind.IdentifierName);
  p.changeStoredKind(p.mark - 1, Tok.Identifier);
}

/** Turns the last node, a pattern, into an expression if it has the form of one. */
function patternToExpression(p: Parser): boolean {
  if (p.lastKind === Kind.DiscardPattern) discardToName(p);
  else if (p.lastKind === Kind.ConstantPattern) p.unwrap();
  else return false;
  return true;
}

/** What follows `case`, up to the colon. Gives the kind of the label. */
export function parseCaseValue(p: Parser): Kind {
  const { mark } = p;
  parsePattern(p, CASE_LABEL);
  if (patternToExpression(p)) {
    if (!p.at(Tok.When)) return Kind.CaseSwitchLabel;
    p.finish(Kind.ConstantPattern, mark);
  }
  parseWhenClause(p, Precedence.Assignment);
  return Kind.CasePatternSwitchLabel;
}

function parseWhenClause(p: Parser, precedence: Precedence): void {
  const { mark } = p;
  if (!p.accept(Tok.When)) return;
  parseOperand(p, precedence);
  p.finish(Kind.WhenClause, mark);
}

export function parseSwitchArms(p: Parser): void {
  p.take();
  parseItems(p, Tok.CloseBrace, ListForm.Free, parseSwitchArm);
}

function parseSwitchArm(p: Parser): void {
  const { mark } = p;
  parsePattern(p, SWITCH_ARM);
  parseWhenClause(p, Precedence.Coalescing);
  p.expect(Tok.Arrow);
  parseExpression(p);
  p.finish(Kind.SwitchExpressionArm, mark);
}

function parsePattern(p: Parser, setting: Setting): void {
  const { mark } = p;
  parseConjunction(p, setting);
  while (p.accept(Tok.Or)) {
    parseConjunction(p, setting);
    p.finish(Kind.OrPattern, mark);
  }
}

function parseConjunction(p: Parser, setting: Setting): void {
  const { mark } = p;
  parseNegation(p, setting);
  while (p.accept(Tok.And)) {
    parseNegation(p, setting);
    p.finish(Kind.AndPattern, mark);
  }
}

function parseNegation(p: Parser, setting: Setting): void {
  const { mark } = p;
  p.enter();
  if (p.accept(Tok.Not)) {
    parseNegation(p, setting);
    p.finish(Kind.NotPattern, mark);
  } else p.finish(parsePrimaryPattern(p, setting), mark);
  p.leave();
}

const RELATIONS = new TokenSet("< <= > >=");

function canStartPatternAt(p: Parser, index: number): boolean {
  const kind = p.kindAt(index);
  return kind === Tok.OpenBrace || RELATIONS.has(kind) || canStartExpressionAt(p, index);
}

/** Gives the kind of the pattern, for the caller to finish. */
function parsePrimaryPattern(p: Parser, setting: Setting): Kind {
  if (p.accept(Tok._)) return Kind.DiscardPattern;
  if (p.accept(Tok.OpenBracket)) {
    parseItems(p, Tok.CloseBracket, ListForm.Free, parseNestedPattern);
    acceptDesignation(p, setting);
    return Kind.ListPattern;
  }
  if (p.accept(Tok.DotDot)) {
    if (canStartPatternAt(p, p.index)) parsePattern(p, setting);
    return Kind.SlicePattern;
  }
  if (RELATIONS.has(p.kind)) {
    p.take();
    parseOperand(p, Precedence.Relational);
    return Kind.RelationalPattern;
  }
  if (p.at(Tok.Var) && (p.peek(1) === Tok.OpenParen || isDesignationAt(p, p.index + 1, setting))) {
    p.take();
    parsePatternDesignation(p);
    return Kind.VarPattern;
  }
  const { mark } = p;
  if (startsType(p) && p.attempt(setting.readType)) return parseAfterType(p, mark, setting);
  if (p.at(Tok.OpenBrace) || (p.at(Tok.OpenParen) && !startsCast(p, setting)))
    return parseRecursivePattern(p, false, setting);
  parseOperand(p, setting.precedence);
  return Kind.ConstantPattern;
}

function parseNestedPattern(p: Parser): void {
  parsePattern(p, NESTED);
}

function startsType(p: Parser): boolean {
  if (isWord(p.kind)) return p.atName() && !(p.at(Tok.NameOf) && p.peek(1) === Tok.OpenParen);
  if (p.at(Tok.OpenParen)) return scanType(p, p.index, TypePlace.Pattern) !== NONE;
  return isPredefinedType(p.kind) || isFunctionPointerAt(p, p.index);
}

const CONSTANT_CONTINUATIONS = new TokenSet(". -> !");

/** The reading of a pattern's start as a type. It fails on the start of a constant, such as `int.MaxValue` or `A + 1`. */
function typeReading(place: TypePlace, precedence: Precedence): (p: Parser) => boolean {
  return (p) => {
    parseType(p, place);
    return !CONSTANT_CONTINUATIONS.has(p.kind) && !(isBinaryOperator(p.kind) && precedenceOf(p.kind) > precedence);
  };
}

function parseAfterType(p: Parser, mark: Mark, setting: Setting): Kind {
  if (p.at(Tok.OpenParen) || p.at(Tok.OpenBrace)) return parseRecursivePattern(p, true, setting);
  if (acceptDesignation(p, setting)) return Kind.DeclarationPattern;
  // Only binding can tell whether `A.B` is a type or a constant. The tree has it as a constant.
  const lastName = p.lastKind === Kind.QualifiedName ? p.last - 1 : p.last;
  if (p.kindOf(lastName) !== Kind.IdentifierName) return Kind.TypePattern;
  changeDots(p, Kind.QualifiedName, Kind.SimpleMemberAccessExpression);
  parseInfixes(p, mark, setting.precedence);
  return Kind.ConstantPattern;
}

/** `(A) and B` joins two patterns, but `(A) and` casts a constant named `and`. */
function startsCast(p: Parser, setting: Setting): boolean {
  const operand = castOperandIndex(p, TypePlace.Pattern);
  if (operand === NONE || (setting.isWhenKeyword && p.kindAt(operand) === Tok.When)) return false;
  let index = operand;
  while (p.kindAt(index) === Tok.And || p.kindAt(index) === Tok.Or) index++;
  return index === operand || ((index - operand) % 2 === 1) !== canStartPatternAt(p, index);
}

const POSITIONAL_CLAUSE: ListRule = {
  kind: Kind.PositionalPatternClause,
  open: Tok.OpenParen,
  close: Tok.CloseParen,
  form: ListForm.MayBeEmpty,
  item: parseSubpattern,
};

const PROPERTY_CLAUSE: ListRule = {
  kind: Kind.PropertyPatternClause,
  open: Tok.OpenBrace,
  close: Tok.CloseBrace,
  form: ListForm.Free,
  item: parseSubpattern,
};

function parseRecursivePattern(p: Parser, hasType: boolean, setting: Setting): Kind {
  const { mark, last: before } = p;
  if (p.at(Tok.OpenParen)) parseList(p, POSITIONAL_CLAUSE);
  if (p.at(Tok.OpenBrace)) parseList(p, PROPERTY_CLAUSE);
  acceptDesignation(p, setting);
  const pattern = p.last - 2;
  const isLone =
    p.lastKind === Kind.PositionalPatternClause && pattern > before && p.previousSibling(pattern) === before;
  if (hasType || !isLone) return Kind.RecursivePattern;
  // One subpattern without a name is only a pattern, or a constant, in parentheses.
  p.unwrap();
  p.unwrap();
  if (p.kindOf(pattern) !== Kind.ConstantPattern) return Kind.ParenthesizedPattern;
  p.unwrap();
  p.finish(Kind.ParenthesizedExpression, mark);
  parseInfixes(p, mark, setting.precedence);
  return Kind.ConstantPattern;
}

function parseSubpattern(p: Parser): void {
  const { mark } = p;
  parsePattern(p, NESTED);
  if (p.at(Tok.Colon) && (patternToExpression(p) || genericNameToExpression(p))) {
    const kind = p.lastKind === Kind.IdentifierName ? Kind.NameColon : Kind.ExpressionColon;
    p.take();
    p.finish(kind, mark);
    parsePattern(p, NESTED);
  }
  p.finish(Kind.Subpattern, mark);
}

function genericNameToExpression(p: Parser): boolean {
  const type = p.kindOf(p.last - 1);
  if (p.lastKind !== Kind.TypePattern || (type !== Kind.GenericName && type !== Kind.QualifiedName)) return false;
  p.unwrap();
  changeDots(p, Kind.QualifiedName, Kind.SimpleMemberAccessExpression);
  return true;
}

function acceptDesignation(p: Parser, setting: Setting): boolean {
  const isThere = isDesignationAt(p, p.index, setting);
  if (isThere) parseSingleDesignation(p);
  return isThere;
}

/** `and` and `or` name a variable only where no pattern follows them. */
function isDesignationAt(p: Parser, index: number, setting: Setting): boolean {
  const kind = p.kindAt(index);
  if (!p.isNameAt(index)) return false;
  if (kind === Tok.When) return !setting.isWhenKeyword;
  if (kind !== Tok.And && kind !== Tok.Or) return true;
  const next = p.kindAt(index + 1);
  if (isWord(next) || (next >= Tok.Less && next <= Tok.GreaterEquals)) return false;
  return isBinaryOperator(next) || !canStartPatternAt(p, index + 1);
}
