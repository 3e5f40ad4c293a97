import { Char, decodeEscapes, IDENTIFIER_PARTS, LETTERS, matchEnd, UNICODE_ESCAPE } from "./characters.ts";
import { TOKEN_KIND_COUNT, TOKEN_TEXTS, Tok } from "./tokens.ts";

const TABLE_SIZE = 2048;
const LONGEST_KEYWORD = 10;

function hash(first: number, last: number, length: number): number {
  return (first * 67 + last * 11 + length * 331) & (TABLE_SIZE - 1);
}

/** An open-addressed table of the keywords, and their spellings at a fixed stride. */
const KEYWORDS = new Uint8Array(TABLE_SIZE);
const SPELLINGS = new Uint8Array(TOKEN_KIND_COUNT * (LONGEST_KEYWORD + 1));
for (const [kind, text] of TOKEN_TEXTS.entries()) {
  if (kind < Tok.Bool || text === "") continue;
  let slot = hash(text.charCodeAt(0), text.charCodeAt(text.length - 1), text.length);
  while (KEYWORDS[slot] !== 0) slot = (slot + 1) % TABLE_SIZE;
  KEYWORDS[slot] = kind;
  SPELLINGS.set(Buffer.from(text), kind * (LONGEST_KEYWORD + 1));
}

/** The keyword that an ASCII word spells, or `Identifier`. */
export function wordKind(chars: Uint16Array, start: number, end: number): Tok {
  const first = chars[start] ?? 0;
  const length = end - start;
  if (first < Char.Underscore || length > LONGEST_KEYWORD) return Tok.Identifier;
  for (let slot = hash(first, chars[end - 1] ?? 0, length); ; slot = (slot + 1) % TABLE_SIZE) {
    const kind = KEYWORDS[slot] ?? 0;
    if (kind === 0) return Tok.Identifier;
    const spelling = kind * (LONGEST_KEYWORD + 1);
    let same = 0;
    while (same < length && SPELLINGS[spelling + same] === chars[start + same]) same++;
    if (same === length && SPELLINGS[spelling + length] === 0) return kind;
  }
}

const ESCAPED_WORD = new RegExp(`@?(?:[${IDENTIFIER_PARTS}]|${UNICODE_ESCAPE})+`, "uy");
// The compiler looks at one UTF-16 unit at a time, so it takes no letter from beyond the basic plane.
const PLAIN_WORD = new RegExp(`^(?!.*[^\\0-\\uffff])@?[${LETTERS}][${IDENTIFIER_PARTS}]*$`, "u");

/** The end of an identifier that has `@`, escapes or letters beyond ASCII, or -1 if none starts here. */
export function unusualIdentifierEnd(text: string, start: number): number {
  const end = matchEnd(ESCAPED_WORD, text, start);
  return end >= 0 && PLAIN_WORD.test(decodeEscapes(text.slice(start, end))) ? end : -1;
}
