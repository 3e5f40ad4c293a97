import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("__fixtures__/", import.meta.url);

/** What stands before and after a case, by the extension of its file. */
const SURROUNDINGS = {
  expression: ["class C { void M() { _ = ", "; } }"],
  statement: ["class C { void M() { ", " } }"],
  member: ["class C { ", " }"],
  file: ["", ""],
};

/**
 * A fixture is pairs of lines: some code, with `⏎` for a line break, and under it the tree that the C# compiler's parser
 * gives it, as `sketch` writes it, or `error` where that parser rejects it.
 */
export function readCases() {
  return readdirSync(FOLDER).flatMap((file) => {
    const [before, after] = SURROUNDINGS[file.split(".")[1]];
    const pairs = readFileSync(new URL(file, FOLDER), "utf8").matchAll(/^(.+)\n {4}(.+)$/gm);
    return Array.from(pairs, ([, code, expected]) => {
      const text = before + code.replaceAll("⏎", "\n") + after;
      return { file, code, expected, text, span: { start: before.length, end: text.length - after.length } };
    });
  });
}

/** The text in a span with each node in it marked as `Kind«text»`. A plain name is only `«text»`. */
export function sketch(text, outline, span = { start: 0, end: text.length }) {
  const ends = [];
  let result = "";
  let copied = span.start;
  const copyTo = (offset, mark) => {
    result += text.slice(copied, offset) + mark;
    copied = offset;
  };
  for (const [kind, start, end] of outline) {
    if (kind === "CompilationUnit" || start < span.start || end > span.end) continue;
    while (ends.length > 0 && ends.at(-1) <= start) copyTo(ends.pop(), "»");
    copyTo(start, kind === "IdentifierName" ? "«" : `${kind}«`);
    ends.push(end);
  }
  while (ends.length > 0) copyTo(ends.pop(), "»");
  copyTo(span.end, "");
  return result.replaceAll("\n", "⏎");
}
