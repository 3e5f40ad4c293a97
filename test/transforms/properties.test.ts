import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { runTransform, UserError } from "../../src/index.ts";
import { parse } from "../../src/syntax/index.ts";
import { DIRECTED, projectFile, readCaseFiles, runCase, valuesOf } from "../support/cases.ts";
import { grafted, seeded } from "../support/properties.ts";

const cases = readCaseFiles().flatMap(([, each]) => each);

/** A transform's own cases, which are full of its sites. */
function casesOf(name) {
  return cases.filter((subject) => valuesOf(subject, "run")[0]?.split(" ")[0] === name && subject.files["Case.cs"]);
}

function mutated(subjects) {
  const texts = subjects.map(({ files }) => files["Case.cs"]);
  return grafted(texts, 3).filter((text) => parse(text).errors.length === 0);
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
  const property = fc.asyncProperty(mutated(casesOf(name)), async (text) => {
    const before = { "Case.csproj": projectFile(), "Case.cs": text };
    const { files, changes } = await runTransform(name, { options, files: before });
    changed += changes.length;
    expect(parse(files["Case.cs"]).errors).toEqual([]);
    expect((await runTransform(name, { options, files })).files).toEqual(files);
  });
  await fc.assert(property, seeded(10, 20));
  expect(changed).toBeGreaterThan(0);
});

test.each(DIRECTED)("on mutated code, %s does not crash and its output parses", async (name) => {
  let changed = 0;
  const sound = casesOf(name).filter(({ files }) => parse(files["Case.cs"]).errors.length === 0);
  const inputs = fc.constantFrom(...sound).chain((subject) => fc.tuple(fc.constant(subject), mutated([subject])));
  const property = fc.asyncProperty(inputs, async ([subject, text]) => {
    try {
      const { before, after } = await runCase({ ...subject, files: { ...subject.files, "Case.cs": text } });
      changed += Number(after["Case.cs"] !== before["Case.cs"]);
      expect(parse(after["Case.cs"] ?? "").errors).toEqual([]);
    } catch (error) {
      // The symbol that the command names may be gone. A crash is wrapped, and has a cause.
      if (!(error instanceof UserError) || error.cause) throw error;
    }
  });
  await fc.assert(property, seeded(10, 20));
  expect(changed).toBeGreaterThan(0);
});
