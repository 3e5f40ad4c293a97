import { matchEnd } from "./characters.ts";
import type { Lexer } from "./lexer.ts";
import { Tok } from "./tokens.ts";

/** Takes in more than is valid, so that a malformed number is one token with one error. */
const NUMBER =
  /0x[\da-f_]*(?:ul?|lu?)?|0b[\d_]*(?:ul?|lu?)?|[\d_]+(?:ul?|lu?)|[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?[\d_]*)?[fdm]?/iy;
const INTEGER = /^(0x[\da-f_]*[\da-f]|0b[01_]*[01]|\d(?:[\d_]*\d)?)(?:ul?|lu?)?$/i;
const REAL = /^((?:\d(?:[\d_]*\d)?)?(?:\.\d(?:[\d_]*\d)?)?(?:e[+-]?\d(?:[\d_]*\d)?)?)([fdm]?)$/i;
const LARGEST_DECIMAL = 2 ** 96;

/** The value of a numeric literal, or undefined if it is malformed or too large for its type. */
export function numberValue(text: string): bigint | number | undefined {
  const [, integer] = INTEGER.exec(text) ?? [];
  if (integer !== undefined) {
    const value = BigInt(integer.replaceAll("_", ""));
    return value < 2n ** 64n ? value : undefined;
  }
  const [, real, suffix = ""] = REAL.exec(text) ?? [];
  if (real === undefined) return undefined;
  const exact = Number(real.replaceAll("_", ""));
  const value = suffix.toLowerCase() === "f" ? Math.fround(exact) : exact;
  return value <= (suffix.toLowerCase() === "m" ? LARGEST_DECIMAL : Number.MAX_VALUE) ? value : undefined;
}

export function scanNumber(lexer: Lexer, start: number): Tok {
  const end = matchEnd(NUMBER, lexer.text, start);
  if (numberValue(lexer.text.slice(start, end)) === undefined) {
    lexer.error(start, end, "This number is malformed or too large.");
  }
  return lexer.push(Tok.Number, start, end);
}
