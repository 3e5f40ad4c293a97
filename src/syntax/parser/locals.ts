// Local variables and local functions, and how to tell them from expressions.
import { Kind } from "../generated/kinds.ts";
import { isPredefinedType, isWord, Tok, TokenSet } from "../lexer/tokens.ts";
import { parseBody } from "./bodies.ts";
import { startsAwait } from "./expressions.ts";
import { startsAnonymousMethod } from "./lambdas.ts";
import { functionContext, isFollowedByDeclaration, Modifier, takeModifiers } from "./modifiers.ts";
import { parseSignature } from "./parameters.ts";
import { Context, type Parser } from "./parser.ts";
import { startsQuery } from "./queries.ts";
import { isScopedModifierAt, isTypedNameAt, NONE, scanType, TypePlace, TypeShape } from "./scan-types.ts";
import { parseBlock } from "./statements.ts";
import { parseLocalType, parseTypeOrVoid } from "./types.ts";
import { parseDeclarators, parseVariableDeclaration } from "./variables.ts";

const MODIFIERS = new TokenSet("const static readonly volatile unsafe extern public internal protected private");
const FUNCTION_MODIFIERS = new TokenSet("static async unsafe safe extern");

function isModifierAt(p: Parser, index: number): boolean {
  const kind = p.kindAt(index);
  if (kind === Tok.Async || kind === Tok.Safe) return !startsAnonymousMethod(p) && isFollowedByDeclaration(p, index);
  // `unsafe (a)` is an expression, and `unsafe (A, B) F()` a function that returns a tuple.
  if (kind === Tok.Unsafe && p.kindAt(index + 1) === Tok.OpenParen) return isTypedNameAt(p, index + 1);
  return MODIFIERS.has(kind);
}

export function startsLocalDeclaration(p: Parser): boolean {
  const { kind, index } = p;
  if (kind !== Tok.Identifier) {
    if (kind === Tok.Await) return p.peek(1) === Tok.Using || startsLocalOfTypeAwait(p);
    if (kind === Tok.Using || kind === Tok.Ref || isModifierAt(p, index) || isScopedModifierAt(p, index)) return true;
    if (isPredefinedType(kind) && p.peek(1) !== Tok.Dot) return p.peek(1) !== Tok.OpenParen;
    if (startsQuery(p, true)) return false;
  }
  return startsTypedName(p);
}

function startsTypedName(p: Parser): boolean {
  const end = scanType(p, p.index, TypePlace.Statement);
  if (end === NONE) return false;
  const next = p.kindAt(end);
  if (next !== Tok.With && p.scannedShape !== TypeShape.Nullable && p.scannedShape !== TypeShape.Pointer) {
    return isWord(next);
  }
  // `a[0] with { }`, `a[0] ? b : c` and `a[0] * b` are expressions, and no types with misplaced sizes.
  return isTypedNameAt(p, p.index);
}

/** Outside an async function, `await x;` declares a variable, while `await x.Y();` can only be an await. */
function startsLocalOfTypeAwait(p: Parser): boolean {
  return !p.isIn(Context.Async) && isTypedNameAt(p, p.index) && p.decide(isDeclarationAndNoCall);
}

function isDeclarationAndNoCall(p: Parser): boolean {
  const errorCount = p.errors.length;
  const isCall = parseLocalDeclaration(p) === Kind.LocalFunctionStatement && p.lastKind === Kind.ParameterList;
  return !isCall && p.errors.length === errorCount;
}

/** Gives the kind of the statement, for the caller to finish. */
export function parseLocalDeclaration(p: Parser): Kind {
  if (p.at(Tok.Await) && p.peek(1) === Tok.Using) p.take();
  const isUsing = p.accept(Tok.Using);
  const first = p.index;
  let end = first;
  while (isModifierAt(p, end)) end++;
  const modifiers = takeModifiers(p, end);
  const { mark } = p;
  parseLocalType(p, parseTypeOrVoid);
  const isFunction = !isUsing && (p.peek(1) === Tok.OpenParen || p.peek(1) === Tok.Less) && p.atName();
  for (let index = first; index < end; index++) {
    const isAllowed = isFunction ? FUNCTION_MODIFIERS.has(p.kindAt(index)) : p.kindAt(index) === Tok.Const;
    if (!isAllowed) p.error(`A local ${isFunction ? "function" : "variable"} cannot have these modifiers.`);
  }
  if (isFunction) {
    p.within(functionContext(p, modifiers), parseLocalFunctionRest);
    return Kind.LocalFunctionStatement;
  }
  if (p.mark === mark + 1 && p.storedKind(mark) === Tok.Void) p.errorSince(mark, "A variable cannot be `void`.");
  parseDeclarators(p, mark, modifiers & Modifier.Const);
  p.expect(Tok.Semicolon);
  return Kind.LocalDeclarationStatement;
}

function parseLocalFunctionRest(p: Parser): void {
  p.expectName();
  parseSignature(p);
  parseBody(p, parseBlock);
}

function isDeclarationToCloseParen(p: Parser): boolean {
  parseVariableDeclaration(p);
  return p.at(Tok.CloseParen);
}

/** In the head of a `for`. */
export function startsLoopVariables(p: Parser): boolean {
  return p.at(Tok.Ref) || isScopedModifierAt(p, p.index) || (!startsQuery(p, true) && startsTypedName(p));
}

/** In the head of a `using`, where `a ? b : c` and `a * b` are expressions. */
export function startsResourceVariables(p: Parser): boolean {
  if (startsAwait(p) || startsQuery(p, true)) return false;
  if (isScopedModifierAt(p, p.index)) return true;
  const end = scanType(p, p.index);
  if (end === NONE || !isWord(p.kindAt(end))) return false;
  const after = p.kindAt(end + 1);
  if (p.scannedShape === TypeShape.Nullable) return p.decide(isDeclarationToCloseParen);
  return p.scannedShape === TypeShape.Name || p.scannedShape === TypeShape.Type || after === Tok.Assign;
}
