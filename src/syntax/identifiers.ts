import { TOKEN_TEXTS, Tok } from "./lexer/tokens.ts";

const KEYWORDS: ReadonlySet<string> = new Set(TOKEN_TEXTS.slice(Tok.Bool, Tok.Identifier));

/** A name as it must be written: with `@` if it is a reserved keyword. */
export function escapeIdentifier(name: string): string {
  return KEYWORDS.has(name) ? `@${name}` : name;
}
