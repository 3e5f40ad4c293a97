// The declarators of fields and locals.
import { Kind } from "../generated/kinds.ts";
import { Tok } from "../lexer/tokens.ts";
import type { Mark } from "./builder.ts";
import { parseVariableValue } from "./creation.ts";
import type { ParseFunction } from "./lists.ts";
import { Modifier } from "./modifiers.ts";
import type { Parser } from "./parser.ts";
import { parseBracketedArgumentList } from "./postfix.ts";
import { parseLocalType } from "./types.ts";

/** `= value`, if it is there. */
export function parseEqualsValue(p: Parser, parseValue: ParseFunction): boolean {
  const { mark } = p;
  if (!p.accept(Tok.Assign)) return false;
  parseValue(p);
  p.finish(Kind.EqualsValueClause, mark);
  return true;
}

/** The declaration in the head of a `for`, `using` or `fixed`. */
export function parseVariableDeclaration(p: Parser): void {
  const { mark } = p;
  parseLocalType(p);
  parseDeclarators(p, mark, Modifier.None);
}

/** Goes on from a type that starts at the mark. */
export function parseDeclarators(p: Parser, mark: Mark, modifiers: Modifier): void {
  do parseDeclarator(p, modifiers);
  while (p.accept(Tok.Comma));
  p.finish(Kind.VariableDeclaration, mark);
}

function parseDeclarator(p: Parser, modifiers: Modifier): void {
  const { mark } = p;
  p.expectName();
  const isBuffer = (modifiers & Modifier.Fixed) !== 0;
  if (p.at(Tok.OpenBracket) !== isBuffer) {
    p.error(isBuffer ? "A fixed buffer needs a size." : "An array's brackets belong to its type, before the name.");
  }
  if (p.at(Tok.OpenBracket)) parseBracketedArgumentList(p);
  const hasValue = !isBuffer && parseEqualsValue(p, parseVariableValue);
  if (!hasValue && (modifiers & Modifier.Const) !== 0) p.error("A constant needs a value.");
  p.finish(Kind.VariableDeclarator, mark);
}
