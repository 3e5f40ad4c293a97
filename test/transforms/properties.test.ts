import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { runTransform } from "../../src/index.ts";
import { parse } from "../../src/syntax/index.ts";
import { projectFile, readCaseFiles, valuesOf } from "../support/cases.ts";
import { grafted, seeded } from "../support/properties.ts";

const cases = readCaseFiles().flatMap(([, each]) => each);

/** The inputs of a transform's own cases, which are full of its sites. */
function textsFor(name) {
  const own = cases.filter((subject) => valuesOf(subject, "run")[0]?.split(" ")[0] === name);
  return own.flatMap(({ files }) => files["Case.cs"] ?? []);
}

test.each([
  ["reorder-targ", { includePublic: true }],
  ["name-arguments", {}],
  ["target-typed-new", { positions: "all" }],
  ["explicit-new", {}],
  ["simplify-names", {}],
  ["qualify-this", {}],
  ["use-var", { splitDeclarators: true }],
  ["use-explicit-type", {}],
])("on mutated code, the output of %s parses and a second run is idle", async (name, options) => {
  let changed = 0;
  const parsing = grafted(textsFor(name), 3).filter((text) => parse(text).errors.length === 0);
  const property = fc.asyncProperty(parsing, async (text) => {
    const before = { "Case.csproj": projectFile(), "Case.cs": text };
    const { files, changes } = await runTransform(name, { options, files: before });
    changed += changes.length;
    expect(parse(files["Case.cs"]).errors).toEqual([]);
    expect((await runTransform(name, { options, files })).files).toEqual(files);
  });
  await fc.assert(property, seeded(10, 20));
  expect(changed).toBeGreaterThan(0);
});
