import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { parseCases } from "../support/case-format.ts";
import { describeOutcome } from "../support/case-outcome.ts";
import { checkCase, updateCase } from "../support/cases.ts";
import { scratch } from "../support/scratch.ts";

const README = readFileSync("__fixtures__/cases/README.md", "utf8");
const [, EXAMPLE] = /^````markdown\n(.*?)^````/ms.exec(README);
const INPUT = EXAMPLE.slice(0, EXAMPLE.indexOf("- skipped"));

const parse = (markdown) => parseCases(markdown, "some.md")[0];
const withField = (field) => EXAMPLE.replace("```csharp", `- ${field}\n$&`);

test.each([
  ["as it stands", EXAMPLE],
  ["with CRLF", withField("newline: crlf")],
  ["as UTF-8 with a mark", withField("encoding: utf-8-bom")],
  ["as big-endian UTF-16", withField("encoding: utf-16be")],
])("the README's example holds %s", async (_, markdown) => {
  expect(await checkCase(parse(markdown))).toBe("");
});

test.each([
  ["no outcome", INPUT, "actual   | ```diff Case.cs"],
  ["other output", EXAMPLE.replace("=> size;", "=> size; "), "actual   | +    int Plain() => size;\n"],
  ["a skip too few", EXAMPLE.replace(/- skipped.*\n/, ""), "actual   | - skipped: comment-lost at Case.cs:5"],
  ["a skip at another line", EXAMPLE.replace("Case.cs:5", "Case.cs:4"), "expected | - skipped: comment-lost"],
  ["a skip of another code", EXAMPLE.replace("comment-lost", "too-deep"), "expected | - skipped: too-deep"],
  ["a refusal that does not happen", withField("refused"), "expected | - refused"],
])("a case fails that states %s", async (_, markdown, fault) => {
  expect(await checkCase(parse(markdown))).toContain(fault);
});

test.each([
  [withField("want: `size`"), 'there is no field called "want".'],
  [withField("new-line: crlf"), 'there is no field called "new-line".'],
  [withField("encoding: klingon"), '"klingon" is no value of encoding.'],
  [withField("run: use-var"), "run is given twice."],
  [EXAMPLE.replace(/- run.*\n/, ""), "it has no run field."],
  [`${EXAMPLE}unchanged\n`, '"unchanged" is no field, file or outcome.'],
  [`${EXAMPLE}\`\`\`csharp\n\`\`\`\n`, "there are two files called Case.cs."],
  [`${EXAMPLE}\`\`\`csharp B.cs\n`, "a block needs a language and a closing fence."],
  [`${withField("lang: 9")}\`\`\`xml A.csproj\n\`\`\`\n`, "lang has no effect beside a project file."],
])("a malformed case is rejected (%#)", (markdown, cause) => {
  expect(() => parse(markdown)).toThrow(`some.md, names-comment-after-this: ${cause}`);
});

test("a numbered name is rejected", () => {
  expect(() => parse(EXAMPLE.replace(/### .*/, "### sig-15"))).toThrow("name the case for what it tests");
});

test("an outcome shows line ends, marks, and files that come and go", () => {
  const before = { "A.cs": "\uFEFFa\r\nb\r\n", "Old.cs": "c\r\n" };
  const after = { "A.cs": "a\r\nb\n", "New.cs": "c\r\n" };
  expect(describeOutcome({ before, after, skipped: [], refused: false }, "\r\n").split("\n")).toEqual([
    ...["```diff A.cs", "@@ line 1 @@", "-<BOM>a", "-b", "+a", "+b<LF>", "```"],
    ...["```diff New.cs (new)", "@@ line 1 @@", "+c", "```"],
    ...["```diff Old.cs (deleted)", "```", ""],
  ]);
});

/** The faults, and the file after an update of its first case. */
async function update(markdown) {
  const path = join(scratch({ "some.md": markdown }), "some.md");
  return [await updateCase(path, parse(markdown)), readFileSync(path, "utf8")];
}

test.each([
  ["a missing", INPUT],
  ["a wrong", `${INPUT}- unchanged\n`],
])("an update writes over %s outcome, and leaves the rest of the file", async (_, markdown) => {
  const around = (text) => `A preface.\n\n${text}\n${INPUT.replace(/### .*/, "### another")}`;
  expect(await update(around(markdown))).toEqual(["", around(EXAMPLE)]);
});

test("an update does not excuse a transform that never changes anything", async () => {
  const markdown = INPUT.replace("simplify-names", "simplify-names --key no-such-key");
  expect(await update(markdown)).toEqual(["The command does not even change the transform's example.", markdown]);
});
