/** Stands in a value for a part that cannot be worked out. It is no character, so no real text has it. */
export const UNKNOWN = "\uFFFF";

export function isKnown(value: string): boolean {
  return !value.includes(UNKNOWN);
}

/** Keeps MSBuild from reading a text as a list or an expression. */
export function escapeValue(text: string): string {
  return text.replace(/[%;$@]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

export function unescapeValue(value: string): string {
  if (!value.includes("%")) return value;
  return value.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function isQuote(character: string | undefined): character is string {
  return character === "'" || character === '"' || character === "`";
}

/** The offset after the `)` that closes the `(` at `open`, or -1. Parentheses in quotes do not count. */
export function endOfParentheses(text: string, open: number): number {
  let depth = 0;
  for (let index = open; index < text.length; index++) {
    const character = text[index];
    if (character === "(") depth++;
    else if (character === ")" && --depth === 0) return index + 1;
    else if (isQuote(character)) index = text.indexOf(character, index + 1);
    if (index < 0) break;
  }
  return -1;
}

/** The offset after the quote that closes the one at `open`, or -1. An expression inside may have quotes of its own. */
export function endOfQuotes(text: string, open: number): number {
  for (let index = open + 1; index < text.length; index++) {
    if (text[index] === text[open]) return index + 1;
    const opensExpression = text[index] === "(" && (text[index - 1] === "$" || text[index - 1] === "@");
    if (opensExpression) index = Math.max(index, endOfParentheses(text, index) - 1);
  }
  return -1;
}
