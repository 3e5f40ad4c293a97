import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import Ajv from "ajv";
import { parse } from "yaml";
import { KEYS, readRecipe } from "../../src/engine/recipes/read.ts";
import { findFixtures, runTransform, testFixture } from "../../src/index.ts";
import { loader } from "../../src/loader.ts";
import { testExample } from "../../src/testing/recipe-examples.ts";
import { scratch } from "../support/scratch.ts";

const VERSION_1 = join(import.meta.dirname, "__fixtures__/version-1");
const RULE = readFileSync(join(VERSION_1, "rule.yaml"), "utf8");
const SCHEMA = JSON.parse(readFileSync("schema/codemod.schema.json", "utf8"));
const DOCUMENTED = [
  ...readFileSync("docs/patterns-and-recipes.md", "utf8").matchAll(/```yaml \S+\n(version.*?)```/gs),
].map(([, text]) => text);

function read(content, others = {}) {
  return readRecipe(join(scratch({ "rule.yaml": content, ...others }), "rule.yaml"), loader);
}

test("a file of format version 1 keeps its meaning", async () => {
  const form = `class Form
{
    int Twice(int n) => n;
    void Trace(int n) { }
    int Use(int[] ids)
    {
        Trace(1);
        return ids.Length > 0 ? Twice(Use(ids)) : 0;
    }
}
`;
  const left = form.replace("Form", "Left");
  const other = "class Other { int Twice(int n) => n; int Use() => Twice(1) + Twice(2); }";
  const { files, fixes, steps } = await runTransform(join(VERSION_1, "recipe.yaml"), {
    files: { "Form.cs": form, "Left.cs": left, "Other.cs": other },
  });
  expect(files).toEqual({
    "Form.cs": `using System.Linq;\n\n${form.replace(/Trace\(1\);.*: 0/s, "return ids.Any() ? Use(ids) + Use(ids) : 0")}`,
    "Left.cs": left,
    "Other.cs": other.replace("Twice(1)", "0x10"),
  });
  expect(fixes.find(({ key }) => key === "use-any").message).toBe("Use ids.Any(), s'il vous plaît.");
  expect(steps.map(({ title }) => title)).toEqual(["use-any", "built-in", "rewrite", "rewrite"]);
});

test("a step runs a plugin from the recipe's folder, on what the step before made", async () => {
  const recipe = "version: 1\nsteps:\n  - pattern: size\n    to: this.count\n  - run: ./drop.ts\n";
  const folder = scratch({ "both.yaml": recipe, "drop.ts": readFileSync("__fixtures__/plugins/drop-this.ts") });
  const { files } = await runTransform(join(folder, "both.yaml"), {
    files: { "A.cs": "class A { int size, count; int Get() => size; }" },
  });
  expect(files["A.cs"]).toContain("=> count;");
});

test.each([
  ["a byte order mark", `\uFEFF${RULE}`],
  ["Windows line ends", RULE.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\uFEFF${RULE}`, "utf16le")],
])("a rule is the same with %s", async (_, content) => {
  const facts = ({ steps, examples }) => [steps[0].options, examples.map(({ before, after }) => [before, after])];
  expect(facts(await read(content))).toEqual(facts(await read(RULE)));
});

test.each([
  ["", "(1,1): The file must be a mapping"],
  ["pattern: a\nto: b", "(1,1): The file needs a line `version: 1`"],
  ["pattern: a\nversion: 2\nnew-key: b", "(2,1): This is format version 2, and this codemod reads up to 1."],
  ["version: 1\npatern: a", "(2,1): There is no key `patern` here. Did you mean `pattern`?"],
  ["version: 1\npattern: a", "(1,1): A rule needs `to`"],
  ["version: 1\npattern: a();\nto:", "(3,1): `to` has no value."],
  ["version: 1\npattern: [Obsolete]\nto: b", "(2,1): `pattern` must be text. If this is C#, put it in single quotes"],
  ["version: 1\npattern: $A\nto: !$A", /\(3,5\): .* put it in single quotes/],
  ["version: 1\npattern: a\nto: a ? b : c", /\(3,5\): .* put it in single quotes/],
  ["version: 1\npattern: a\npattern: b", "(3,1): Map keys must be unique."],
  [
    "version: 1\nsteps:\n  - pattern: $A + $B\n    to: $A - $C",
    "(4,5): `to`: The pattern captures no $C. It has $A, $B.\n  $A - $C\n       ^",
  ],
  ["version: 1\npattern: $A\nto: b\nunsafe: maybe", "(4,1): rewrite: `unsafe` is true or false"],
  ["version: 1\npattern: $A\nto: b\nwhere:\n  B: int", "(4,1): `where`: The pattern captures no $B."],
  ["version: 1\nrun: rewrite\nsteps: []", "(1,1): Expected exactly one of"],
  ["version: 1\nsteps: []", "(2,1): `steps` is empty."],
  [
    "version: 1\nsteps:\n  - run: nothing-like-it",
    '(3,5): There is no transform, file or package called "nothing-like-it".',
  ],
  ["version: 1\nrun: rewrite\noptions:\n  too: x", "(4,3): rewrite has no option `too`."],
  ["version: 1\nsteps:\n  - run: ./rule.yaml", "(3,5): ./rule.yaml would run itself."],
  ["version: 1\nsteps: &a\n  - steps: *a", "(3,5): `steps` is an alias of what holds it."],
  [
    `version: 1\nsteps:\n- &a0 {run: use-var}\n${Array.from({ length: 30 }, (_, n) => `- &a${n + 1} {steps: [*a${n}, *a${n}]}\n`).join("")}`,
    "over the limit of 2000 steps",
  ],
  [`version: 1\nsteps: ${"[".repeat(9000)}${"]".repeat(9000)}`, "It is nested too deeply"],
  ["```yaml\nversion: 1\n```\n", "rule.yaml(1,1): This line is a Markdown fence"],
  ["version:\u00A01\nsteps: []", "rule.yaml(1,9): This is a no-break"],
  ["version: 1\nsteps:\n\u00A0\u00A0- run: use-var", "rule.yaml(3,1): This is a no-break"],
  [Buffer.from(RULE, "latin1"), "rule.yaml: it is not Unicode"],
])("an error gives the place and the cause: %#", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test("a boolean may be in capitals, as YAML allows", async () => {
  const { examples } = await read(RULE.replace("false", "FALSE"));
  await expect(testExample(examples[0])).resolves.toBeUndefined();
});

test("an example that does not hold fails with its line and the difference", async () => {
  const { examples } = await read(RULE.replace("ids.Any();", "ids.Some();"));
  await expect(testExample(examples[0])).rejects.toThrow(/rule\.yaml\(13,5\): .*\n-class .*Some.*\n\+class .*Any/s);
  await expect(testExample(examples[1])).resolves.toBeUndefined();
});

test("the schema has the reader's keys, takes every file that we ship, and finds mistakes", () => {
  expect(Object.keys(SCHEMA.definitions.entry.properties).sort()).toEqual(
    [...new Set(["$schema", "version", ...Object.values(KEYS).flat()])].sort(),
  );
  const isValid = new Ajv().compile(SCHEMA);
  const shipped = ["examples", "templates", VERSION_1].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".yaml"))
      .map((name) => readFileSync(join(folder, name), "utf8")),
  );
  for (const text of [...shipped, ...DOCUMENTED]) expect(isValid(parse(text)) || isValid.errors).toBe(true);
  for (const text of [
    "pattern: a\nto: b",
    "version: 1\npattern: a",
    "version: 1\nrun: a\nto: b",
    "version: 1\nsteps: [{ rum: a }]",
  ])
    expect(isValid(parse(text))).toBe(false);
});

test("there is a fixture for each of the three migrations, and the plugin has under 50 lines", () => {
  expect(findFixtures("examples/__fixtures__").map(({ name }) => name)).toEqual([
    "name-variables",
    "nunit-constraints",
    "throw-if-null",
  ]);
  expect(readFileSync("examples/name-variables.ts", "utf8").split("\n").length).toBeLessThan(50);
});

test.each(findFixtures("examples"))("the migration $name", async (fixture) => {
  await expect(testFixture(fixture)).resolves.toEqual({ updated: false });
});
