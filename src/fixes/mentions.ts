const ESCAPE = /\\u([0-9a-fA-F]{4})|\\U(000[0-9a-fA-F]{5})/g;

/** Whether the text may hold one of the words. An identifier can be spelt with escapes, so those are read too. */
export function mentionsAny(text: string, words: readonly string[], ignoreCase: boolean = false): boolean {
  const fold = (part: string): string => (ignoreCase ? part.toLowerCase() : part);
  const holdsOne = (whole: string): boolean => words.some((word) => whole.includes(fold(word)));
  if (holdsOne(fold(text))) return true;
  if (!text.includes("\\")) return false;
  if (!text.includes("\\u") && !text.includes("\\U")) return false;
  const unescaped = text.replace(ESCAPE, (_, short?: string, long?: string) =>
    String.fromCodePoint(Number.parseInt(short ?? long ?? "", 16)),
  );
  return unescaped.length !== text.length && holdsOne(fold(unescaped));
}
