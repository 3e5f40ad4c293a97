// Files and namespaces: directives, global attributes, top-level statements and members, in that order.
import { Kind } from "../generated/kinds.ts";
import { Tok, TokenSet } from "../lexer/tokens.ts";
import { afterAttributes, parseAttributeList } from "./attributes.ts";
import { type ParseFunction, parseOrSkip } from "./lists.ts";
import { canStartMember, parseMember } from "./members.ts";
import { afterMemberModifiers, isMemberKeywordAt } from "./modifiers.ts";
import { parseLabel, parseName } from "./names.ts";
import { Context, type Parser } from "./parser.ts";
import { isTypedNameAt } from "./scan-types.ts";
import { canStartStatement, parseStatement } from "./statements.ts";
import { parseType } from "./types.ts";

export function parseCompilationUnit(p: Parser): void {
  parseImports(p);
  while (startsGlobalAttribute(p)) parseAttributeList(p);
  let hasSeenType = false;
  while (!p.at(Tok.EndOfFile)) {
    const { mark, index } = p;
    parseOrSkipMember(p, canStartTopLevelMember, parseTopLevelMember);
    if (p.mark === mark) continue;
    if (p.lastKind !== Kind.GlobalStatement) hasSeenType ||= isMemberAt(p, index);
    else if (hasSeenType) p.errorSince(mark, "Top-level statements must come before types and namespaces.");
  }
  p.take();
  p.finish(Kind.CompilationUnit, 0);
}

/** From the keyword on. Gives the kind of the declaration, for the caller to finish. */
export function parseNamespace(p: Parser): Kind {
  p.take();
  parseName(p);
  const isFileScoped = p.accept(Tok.Semicolon);
  if (!isFileScoped) p.expect(Tok.OpenBrace);
  parseImports(p);
  while (!p.at(Tok.EndOfFile) && !p.at(Tok.CloseBrace)) parseOrSkipMember(p, canStartMember, parseMember);
  if (isFileScoped) return Kind.FileScopedNamespaceDeclaration;
  p.expect(Tok.CloseBrace);
  p.accept(Tok.Semicolon);
  return Kind.NamespaceDeclaration;
}

function parseImports(p: Parser): void {
  while (startsExternAlias(p)) parseExternAlias(p);
  while (startsUsingDirective(p)) parseUsingDirective(p);
}

/** A directive or a global attribute that comes too late has no slot in the tree, so it is skipped whole. */
function parseOrSkipMember(p: Parser, canStart: (p: Parser) => boolean, parseItsMember: ParseFunction): void {
  const parseMisplaced = misplacedPart(p);
  if (parseMisplaced === undefined) {
    parseOrSkip(p, canStart, parseItsMember);
    return;
  }
  const start = p.checkpoint();
  parseMisplaced(p);
  const end = p.index;
  p.rewind(start);
  p.error("This must come earlier: extern aliases, then usings, then global attributes, then all else.");
  p.skipTo(end);
}

function misplacedPart(p: Parser): ParseFunction | undefined {
  if (startsUsingDirective(p)) return parseUsingDirective;
  if (startsExternAlias(p)) return parseExternAlias;
  return startsGlobalAttribute(p) ? parseAttributeList : undefined;
}

function startsExternAlias(p: Parser): boolean {
  return p.at(Tok.Extern) && p.peek(1) === Tok.Alias && p.peek(3) === Tok.Semicolon;
}

function parseExternAlias(p: Parser): void {
  const { mark } = p;
  p.take();
  p.take();
  p.expectName();
  p.expect(Tok.Semicolon);
  p.finish(Kind.ExternAliasDirective, mark);
}

const AFTER_USING_STATEMENT_KEYWORD = new TokenSet("( ref scoped");

function startsUsingDirective(p: Parser): boolean {
  if (!p.at(Tok.Using)) return p.at(Tok.Global) && p.peek(1) === Tok.Using;
  if (p.peek(2) === Tok.Assign || p.peek(2) === Tok.Semicolon) return true;
  return !isTypedNameAt(p, p.index + 1) && (p.peek(2) === Tok.Dot || !AFTER_USING_STATEMENT_KEYWORD.has(p.peek(1)));
}

export function parseUsingDirective(p: Parser): void {
  const { mark } = p;
  p.accept(Tok.Global);
  p.expect(Tok.Using);
  p.accept(Tok.Static);
  p.accept(Tok.Unsafe);
  if (parseLabel(p, Tok.Assign, Kind.NameEquals)) parseType(p);
  else parseName(p);
  p.expect(Tok.Semicolon);
  p.finish(Kind.UsingDirective, mark);
}

function startsGlobalAttribute(p: Parser): boolean {
  return p.at(Tok.OpenBracket) && (p.peek(1) === Tok.Assembly || p.peek(1) === Tok.Module) && p.peek(2) === Tok.Colon;
}

function canStartTopLevelMember(p: Parser): boolean {
  return canStartStatement(p) || canStartMember(p);
}

/** Whether a keyword shows that a declaration, and no statement, starts at an index. */
function isMemberAt(p: Parser, start: number): boolean {
  const keyword = afterMemberModifiers(p, afterAttributes(p, start), true);
  const next = p.kindAt(keyword + 1);
  const isAnonymousMethod = p.kindAt(keyword) === Tok.Delegate && next === Tok.OpenBrace;
  return isMemberKeywordAt(p, keyword) && !isAnonymousMethod;
}

/** What reads as a statement is one. A field or a property does not, and the compiler rejects those only later. */
export function parseTopLevelMember(p: Parser): void {
  const readings = isMemberAt(p, p.index) ? [parseMember, parseGlobalStatement] : [parseGlobalStatement, parseMember];
  const start = p.checkpoint();
  for (const parseReading of readings) {
    parseReading(p);
    if (p.errors.length === start.errorCount && p.lastKind !== Kind.ConstructorDeclaration) return;
    p.rewind(start);
  }
  readings[0]?.(p);
}

function parseGlobalStatement(p: Parser): void {
  const { mark } = p;
  p.within(Context.Async, parseStatement);
  p.finish(Kind.GlobalStatement, mark);
}
