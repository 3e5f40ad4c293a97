import { Kind } from "./generated/kinds.ts";
import type { CompilationUnitSyntax, Node } from "./generated/nodes.ts";
import { Tok } from "./lexer/tokens.ts";
import type { FragmentKind, ParseOptions, SyntaxTree } from "./model.ts";
import { parseAttribute, parseAttributeList } from "./parser/attributes.ts";
import { parseCompilationUnit } from "./parser/declarations.ts";
import { parseExpression } from "./parser/expressions.ts";
import { type ParseFunction, parseUntilCloseBrace } from "./parser/lists.ts";
import { parseMember } from "./parser/members.ts";
import { Context, type Parser } from "./parser/parser.ts";
import { runParser } from "./parser/run.ts";
import { canStartStatement, parseStatement } from "./parser/statements.ts";
import { parseTypeOrVoid } from "./parser/types.ts";
import { type Input, Tree } from "./tree/tree.ts";

const NO_SYMBOLS: ReadonlySet<string> = new Set();

function inputOf(
  source: string,
  { symbols = NO_SYMBOLS, languageVersion = Infinity, skim = false }: ParseOptions,
): Input {
  return { source, base: 0, state: { symbols, group: undefined }, languageVersion, isSkimmed: skim };
}

/** Parses a file. Any text yields a tree that prints back to it; what is wrong with the text is in `errors`. */
export function parse(text: string, options: ParseOptions = {}): SyntaxTree {
  const input = inputOf(text, options);
  return new Tree<CompilationUnitSyntax>(input, runParser(input, parseCompilationUnit));
}

const FRAGMENT_RULES: Readonly<Record<FragmentKind, ParseFunction>> = {
  expression: (p) => p.within(Context.Async, parseExpression),
  statements: (p) => p.within(Context.Async, parseBareStatements),
  type: parseTypeOrVoid,
  member: parseMember,
  attribute: (p) => (p.at(Tok.OpenBracket) ? parseAttributeList(p) : parseAttribute(p)),
};

function parseBareStatements(p: Parser): void {
  p.placeholder(Tok.OpenBrace);
  parseUntilCloseBrace(p, canStartStatement, parseStatement);
  p.placeholder(Tok.CloseBrace);
  p.finish(Kind.Block, 0);
}

/**
 * Parses a piece of code that belongs to no file, with `await` as a keyword. Text after the piece is an error. An
 * attribute gives an `AttributeList` if it is written in brackets, and an `Attribute` if not.
 */
export function parseFragment(text: string, kind: FragmentKind): SyntaxTree<Node> {
  const input = inputOf(text, {});
  return new Tree(input, runParser(input, FRAGMENT_RULES[kind]));
}
