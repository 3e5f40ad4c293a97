import { TOKEN_TEXTS, Tok } from "./lexer/tokens.ts";

const KEYWORDS: ReadonlySet<string> = new Set(TOKEN_TEXTS.slice(Tok.Bool, Tok.Identifier));

/** A name as it must be written: with `@` if it is a reserved keyword. */
export function escapeIdentifier(name: string): string {
  return KEYWORDS.has(name) ? `@${name}` : name;
}

/** The name of an attribute's class as code may write it (§22.3). Any other name stays as it is. */
export function withoutAttributeSuffix(name: string): string {
  return name.replace(/(?<=.)Attribute$/, "");
}
