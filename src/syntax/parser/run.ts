import { Kind } from "../generated/kinds.ts";
import { Lexer } from "../lexer/lexer.ts";
import { Tok } from "../lexer/tokens.ts";
import { TooDeep } from "../nesting.ts";
import { Store } from "../tree/store.ts";
import type { Input, Output } from "../tree/tree.ts";
import type { ParseFunction } from "./lists.ts";
import { Parser } from "./parser.ts";

/** Reads the whole of the input with one rule of the grammar. Never throws for any text. */
export function runParser(input: Input, rule: ParseFunction): Output {
  const { source, base, state, languageVersion, isSkimmed } = input;
  const lexer = new Lexer(source, base, state, isSkimmed);
  const p = new Parser(lexer, languageVersion, isSkimmed);
  try {
    p.moveTo(0);
    rule(p);
    takeEnd(p);
  } catch (error) {
    // A RangeError means that the caller had used up most of the stack before the parse began.
    if (error instanceof RangeError) return unread(p, new TooDeep(0));
    if (error instanceof TooDeep) return unread(p, error);
    throw error;
  }
  const { group } = lexer.state;
  if (group !== undefined && input.host === undefined) {
    lexer.error(source.length, source.length, `Expected ${group.opener === "region" ? "#endregion" : "#endif"}.`);
  }
  const { nodes, tokens } = p.arrays();
  return {
    store: new Store(nodes, tokens),
    errors: [...lexer.errors, ...p.errors].sort((left, right) => left.start - right.start),
    gaps: [...lexer.gaps, ...p.gaps],
    directives: lexer.directives,
  };
}

/** The last token of every tree is the end of its text, whether or not the root holds it. */
function takeEnd(p: Parser): void {
  if (p.mark > 0 && p.storedKind(p.mark - 1) === Tok.EndOfFile) return;
  while (!p.at(Tok.EndOfFile)) p.skipUnexpected();
  p.take();
}

/** An empty tree with one error, in which the whole text is trivia. */
function unread({ lexer: { base, length } }: Parser, { offset, message }: TooDeep): Output {
  const end = base + length;
  return {
    store: new Store(Int32Array.of(Kind.CompilationUnit, 0, 1, 0), Int32Array.of(Tok.EndOfFile, end, end)),
    errors: [{ start: base + offset, end: base + offset, message }],
    gaps: [{ kind: "SkippedTokensTrivia", start: base, end }],
    directives: [],
  };
}
