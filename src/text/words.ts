/** Matches a pattern, or an identifier, as a whole word. */
export function wordPattern(pattern: string, flags: string = ""): RegExp {
  return new RegExp(String.raw`(?<![\p{L}\p{N}_])${pattern}(?![\p{L}\p{N}_])`, `u${flags}`);
}

/** Where a pattern matches as a whole word. */
export function offsetsOfWord(text: string, pattern: string, ignoresCase: boolean = false): number[] {
  return Array.from(text.matchAll(wordPattern(pattern, ignoresCase ? "gi" : "g")), ({ index }) => index);
}
