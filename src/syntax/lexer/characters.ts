// biome-ignore format: a table
export enum Char {
  Null = 0, Tab = 9, LineFeed = 10, Return = 13, Space = 32, Quote = 34, Hash = 35, Dollar = 36, Apostrophe = 39,
  Asterisk = 42, Dot = 46, Slash = 47, Zero = 48, Eight = 56, Nine = 57, Colon = 58, At = 64, UpperU = 85,
  Backslash = 92, Underscore = 95, LowerU = 117, OpenBrace = 123, CloseBrace = 125, FirstNonAscii = 128,
}

/** Sources for regular expressions (C# specification, §6.3.2, §6.3.4 and §6.4.3). */
export const LINE_BREAKS = String.raw`\r\n\u0085\u2028\u2029`;
export const SPACES = String.raw`\t\v\f\x1a\ufeff\p{Zs}`;
export const LETTERS = String.raw`_\p{L}\p{Nl}`;
export const IDENTIFIER_PARTS = String.raw`${LETTERS}\p{Nd}\p{Pc}\p{Mn}\p{Mc}\p{Cf}`;
export const UNICODE_ESCAPE = String.raw`\\u[\da-fA-F]{4}|\\U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}`;
export const ESCAPE = String.raw`\\['"\\0abefnrtv]|\\x[\da-fA-F]{1,4}|${UNICODE_ESCAPE}`;

const SPACE = new RegExp(`[${SPACES}]`, "u");

export function isLineBreak(char: number): boolean {
  return char <= Char.Return
    ? char === Char.LineFeed || char === Char.Return
    : char >= 0x85 && (char === 0x85 || char === 0x2028 || char === 0x2029);
}

export function isSpace(char: number): boolean {
  if (char === Char.Space || char === Char.Tab) return true;
  return (char < Char.Space || char >= Char.FirstNonAscii) && SPACE.test(String.fromCharCode(char));
}

export function isDigit(char: number): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

/** Where a match of a sticky pattern at `start` ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  0: "\0",
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const ESCAPES = new RegExp(ESCAPE, "g");

export function decodeEscapes(text: string): string {
  return text.replace(ESCAPES, (sequence) => {
    if (sequence.length > 2) return String.fromCodePoint(Number.parseInt(sequence.slice(2), 16));
    return SIMPLE_ESCAPES[sequence.charAt(1)] ?? sequence.charAt(1);
  });
}

/** Two identifiers are the same if they differ only in `@`, escapes and formatting characters (§6.4.3). */
export function identifierValue(text: string): string {
  return /^\w*$/.test(text) ? text : decodeEscapes(text).replace(/^@|\p{Cf}/gu, "");
}
