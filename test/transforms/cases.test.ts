import { describe, expect, test } from "@jest/globals";
import { runTransform } from "../../src/index.ts";
import { loader } from "../../src/loader.ts";
import { parseCases, projectFile, readCaseFiles, runCase } from "../support/cases.ts";

for (const [file, cases] of readCaseFiles()) {
  describe(file, () => {
    for (const subject of cases) {
      test(`${subject.id}: ${subject.title}`, async () => {
        expect((await runCase(subject)).report).toBe("");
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
}

test.each([
  ["- want: `=> size;`", []],
  ["- want: `=> this.size;`", ['missing "=> this.size;"']],
  ["- unchanged", ["was to stay unchanged"]],
  ["- skipped: too-deep", ["no skip too-deep"]],
  ["- refused", ["no skip", "was to be refused"]],
])("a case is held to %s", async (field, faults) => {
  const code = "```csharp\nclass Box { int size; int Get() => this.size; }\n```\n";
  const [subject] = parseCases(`### box\nA title.\n- run: ../plugins/drop-this.ts\n${field}\n${code}`);
  expect((await runCase(subject)).faults).toEqual(faults);
});
