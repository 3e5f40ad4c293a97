// Variables that are declared inside an expression or a pattern.
import { Kind } from "../generated/kinds.ts";
import { isPredefinedType, Tok } from "../lexer/tokens.ts";
import { parseExpression } from "./expressions.ts";
import { ListForm, parseItems } from "./lists.ts";
import { Context, type Parser } from "./parser.ts";
import { isScopedModifierAt, NONE, scanType, TypePlace } from "./scan-types.ts";
import { parseLocalType, parseType } from "./types.ts";

export function parseExpressionOrDeclaration(p: Parser, place: TypePlace, mayDeconstruct: boolean): void {
  if (designationIndex(p, place, mayDeconstruct) === NONE) parseExpression(p);
  else parseDeclarationExpression(p, place);
}

/** If a declaration expression starts here, the index of its designation. */
export function designationIndex(p: Parser, place: TypePlace, mayDeconstruct: boolean): number {
  if (p.at(Tok.Await) && p.isIn(Context.Async)) return NONE;
  const start = isScopedModifierAt(p, p.index) ? p.index + 1 : p.index;
  const designation = scanType(p, start, place);
  if (designation === NONE) return NONE;
  if (p.kindAt(designation) === Tok.OpenParen) {
    if (!mayDeconstruct || designation !== start + 1 || !isDeconstructedType(p.kindAt(start))) return NONE;
  }
  const end = scanDesignation(p, designation);
  if (end === NONE) return NONE;
  const next = p.kindAt(end);
  const isComplete = next === Tok.Comma || (next === Tok.CloseParen && place === TypePlace.LaterTupleElement);
  return isComplete || place === TypePlace.Normal ? designation : NONE;
}

function isDeconstructedType(kind: Tok): boolean {
  return kind === Tok.Var || isPredefinedType(kind);
}

/** `var (a, b) =`, as opposed to a call of a method named `var`. */
export function startsDeconstruction(p: Parser): boolean {
  if (!isDeconstructedType(p.kind) || p.peek(1) !== Tok.OpenParen) return false;
  const end = scanDesignation(p, p.index + 1);
  return end !== NONE && p.kindAt(end) === Tok.Assign;
}

function scanDesignation(p: Parser, start: number): number {
  if (p.kindAt(start) !== Tok.OpenParen) return p.isNameAt(start) ? start + 1 : NONE;
  let index = start;
  p.enter();
  do index = scanDesignation(p, index + 1);
  while (index !== NONE && p.kindAt(index) === Tok.Comma);
  p.leave();
  return index !== NONE && p.kindAt(index) === Tok.CloseParen ? index + 1 : NONE;
}

export function parseDeclarationExpression(p: Parser, place: TypePlace): void {
  const { mark } = p;
  parseLocalType(p, () => parseType(p, place));
  parseDesignation(p);
  p.finish(Kind.DeclarationExpression, mark);
}

function parseDesignation(p: Parser): void {
  if (!p.at(Tok.OpenParen)) {
    parseSingleDesignation(p);
    return;
  }
  const { mark } = p;
  p.enter();
  p.take();
  parseDesignation(p);
  p.expect(Tok.Comma);
  parseItems(p, Tok.CloseParen, ListForm.NotEmpty, parseDesignation);
  p.leave();
  p.finish(Kind.ParenthesizedVariableDesignation, mark);
}

/** After `var` in a pattern, where a list may have one variable or none. */
export function parsePatternDesignation(p: Parser): void {
  const { mark } = p;
  if (!p.accept(Tok.OpenParen)) {
    parseSingleDesignation(p);
    return;
  }
  p.enter();
  parseItems(p, Tok.CloseParen, ListForm.MayBeEmpty, parsePatternDesignation);
  p.leave();
  p.finish(Kind.ParenthesizedVariableDesignation, mark);
}

export function parseSingleDesignation(p: Parser): void {
  if (p.at(Tok._)) p.takeNode(Kind.DiscardDesignation);
  else {
    p.expectName();
    p.finish(Kind.SingleVariableDesignation, p.mark - 1);
  }
}
