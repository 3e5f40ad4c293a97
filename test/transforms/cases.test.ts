import { describe, expect, test } from "@jest/globals";
import { runTransform } from "../../src/index.ts";
import { loader } from "../../src/loader.ts";
import { checkCase, projectFile, readCaseFiles, transformsOf, updateCase } from "../support/cases.ts";

for (const [file, cases] of readCaseFiles()) {
  describe(file, () => {
    for (const subject of cases) {
      test(`${subject.id}: ${subject.title}`, async () => {
        const faults = process.env.CODEMOD_UPDATE_CASES ? await updateCase(file, subject) : await checkCase(subject);
        expect(faults).toBe("");
      });
    }
  });
}

for (const transform of await loader.loadBuiltIns()) {
  test(`the example of ${transform.name}`, async () => {
    const { before, after, options } = transform.example;
    const files = { "Example.csproj": projectFile(), "Example.cs": before };
    expect((await runTransform(transform, { options, files })).files["Example.cs"]).toBe(after);
    expect(after).not.toBe(before);
  });

  test(`${transform.name} has cases`, () => {
    expect(readCaseFiles().flatMap(([, cases]) => cases.flatMap(transformsOf))).toContain(transform.name);
  });
}

test("no two cases share a name", () => {
  const names = readCaseFiles().flatMap(([, cases]) => cases.map(({ id }) => id));
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
