import { escapeCharacter } from "../../util/strings.ts";

const ESCAPE = /\\u([0-9a-fA-F]{4})|\\U(000[0-9a-fA-F]{5})/g;

/** The ways to read a text in a search for words. An identifier can be spelt with escapes, so those are read too. */
export function searchableTextsOf(text: string): readonly string[] {
  if (!text.includes("\\u") && !text.includes("\\U")) return [text];
  const unescaped = text.replace(ESCAPE, (_, short?: string, long?: string) =>
    String.fromCodePoint(Number.parseInt(short ?? long ?? "", 16)),
  );
  return unescaped.length === text.length ? [text] : [text, unescaped];
}

/** A test for whether a text holds one of the words. */
export function searchFor(words: readonly string[], ignoreCase: boolean = false): (text: string) => boolean {
  // A compiled pattern skips ahead by the word's length, and so is several times as fast as `includes`.
  const pattern = new RegExp(
    words.map((word) => word.replace(/[^\w]/g, escapeCharacter)).join("|"),
    ignoreCase ? "i" : "",
  );
  return (text) => words.length > 0 && pattern.test(text);
}
