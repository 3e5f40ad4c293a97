import { join } from "node:path";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { applyChanges } from "../../src/engine/apply/index.ts";
import { align } from "../../src/report/diff/align.ts";
import { countLines } from "../../src/report/diff/hunks.ts";
import { formatPatch } from "../../src/report/diff/patch.ts";
import { encode } from "../../src/text/encoding.ts";
import { sampled, seeded } from "../support/properties.ts";
import { git, scratch, snapshot } from "../support/scratch.ts";
import { reportOf, UTF8 } from "./outcome.ts";

const MARKED = { name: "utf-8", hasMark: true };
const numbered = (length, line) => Array.from({ length }, (_, index) => `${line(index)}\n`).join("");

/** `git apply` must give what the applier gives, and `--reverse` what was there. Files are [name, before, after, encoding]. */
async function expectGitToAgree(files) {
  const changesIn = (root) =>
    files.map(([name, before, after, encoding = UTF8]) => ({ path: join(root, name), before, after, encoding }));
  const existing = files.filter(([, before]) => before !== undefined);
  const bytes = Object.fromEntries(
    existing.map(([name, before, , encoding = UTF8]) => [name, encode(before, encoding, name)]),
  );
  const [patched, written] = [scratch(bytes), scratch(bytes)];
  const original = snapshot(patched);
  const patch = formatPatch(reportOf(patched, { changes: changesIn(patched) }));
  git(patched, ["init", "--quiet"]);
  git(patched, ["apply"], patch);
  await applyChanges(written, changesIn(written));
  expect(snapshot(patched)).toEqual(snapshot(written));
  git(patched, ["apply", "--reverse"], patch);
  expect(snapshot(patched)).toEqual(original);
}

test.each([
  ["CRLF", [["A.cs", "a\r\nb\r\nc\r\n", "a\r\nB\r\nc\r\n"]]],
  ["CR", [["A.cs", "a\rb\rc\r", "a\rB\rc\r"]]],
  ["mixed line ends", [["A.cs", "a\r\nb\nc\rd\n", "a\r\nb\r\nC\rd\n"]]],
  [
    "no final line end",
    [
      ["A.cs", "a\nb", "a\nB"],
      ["B.cs", "a\nb", "A\nb"],
      ["C.cs", "a", "a\n"],
    ],
  ],
  [
    "a byte order mark",
    [
      ["A.cs", "a\né\n", "A\né\n", MARKED],
      ["B.cs", "a\nb\n", "a\nB\n", MARKED],
    ],
  ],
  ["a legacy code page", [["A.cs", "purée\nb\n", "purée\nÉ\n", { name: "latin1", hasMark: false }]]],
  [
    "UTF-16",
    ["utf-16le", "utf-16be"].map((name) => [`${name}.cs`, numbered(99, String), "é\r\n", { name, hasMark: true }]),
  ],
  ["a new UTF-16 file", [["A.cs", undefined, "a\n", { name: "utf-16le", hasMark: true }]]],
  [
    "a renamed file",
    [
      ["Old.cs", "a\n", undefined],
      ["new/New.cs", undefined, "a\n"],
    ],
  ],
  [
    "empty files",
    [
      ["A.cs", undefined, ""],
      ["B.cs", "", undefined],
      ["C.cs", "", "c\n"],
      ["D.cs", "d\n", ""],
    ],
  ],
  ["odd names", ["my app/A b.cs", "Café/日本.cs", "é b.cs", 'q"\\.cs', "tab\t.cs"].map((name) => [name, "a\n", "b\n"])],
  ["a new file with a space in its name", [["A b.cs", undefined, "a\n"]]],
  ["lines that look like a diff", [["A.cs", "-- a\n@@ b\n\\ c\n", "++ a\n@@ b\n\\ d\n"]]],
])("git applies the patch for %s", (_, files) => expectGitToAgree(files));

test("git applies the patch for random texts", () => {
  const text = fc.array(fc.constantFrom("a\n", "b\n", "c\r\n", "\n", "}\n", "d"), { maxLength: 30, size: "max" });
  const pairs = sampled(fc.tuple(text, fc.nat(30), fc.nat(4), fc.nat(30), text), 1, 300);
  const files = pairs.map(([lines, at, removed, other, added], index) => [
    `${index}.cs`,
    lines.join(""),
    lines
      .toSpliced(at, removed, ...added.slice(0, 3))
      .toSpliced(other, 1)
      .join(""),
  ]);
  return expectGitToAgree(files.filter(([, before, after]) => before !== after));
});

test.each([
  ["distinct lines", (index) => `this.x${index};\n}`, (index) => `x${index};\n}`, 10_000],
  [
    "lines that occur on both sides",
    (index) => `${index % 3 ? "this.x" : "x"};\n}`,
    (index) => `${index % 3 === 1 ? "this.x" : "x"};\n}`,
    3_333,
  ],
])("thousands of edits among %s give a short patch", async (_, oldLine, newLine, edits) => {
  const [before, after] = [numbered(10_000, oldLine), numbered(10_000, newLine)];
  expect(countLines({ before, after }).removed).toBeLessThanOrEqual(edits * 1.1);
  await expectGitToAgree([["A.cs", before, after]]);
});

test("an alignment holds both sides whole", () => {
  const words = fc.array(fc.constantFrom(..."abcdef"), { maxLength: 1500, size: "max" });
  const property = fc.property(words, words, (before, after) => {
    const blocks = align(before, after);
    expect(blocks.flatMap(({ kept, removed }) => [...kept, ...removed]).join("")).toBe(before.join(""));
    expect(blocks.flatMap(({ kept, added }) => [...kept, ...added]).join("")).toBe(after.join(""));
  });
  fc.assert(property, seeded(1, 20));
});

test("changes far apart get a hunk each, with three lines around", () => {
  const root = scratch();
  const after = numbered(20, (index) => (index === 1 || index === 15 ? "x" : index));
  const changes = [{ path: join(root, "A.cs"), before: numbered(20, String), after, encoding: UTF8 }];
  expect(formatPatch(reportOf(root, { changes })).toString().split("\n").join("|")).toBe(
    "diff --git a/A.cs b/A.cs|--- a/A.cs|+++ b/A.cs|@@ -1,5 +1,5 @@| 0|-1|+x| 2| 3| 4|" +
      "@@ -13,7 +13,7 @@| 12| 13| 14|-15|+x| 16| 17| 18|",
  );
});
