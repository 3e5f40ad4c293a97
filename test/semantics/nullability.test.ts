import { resolve } from "node:path";
import { expect, test } from "@jest/globals";
import { displayType } from "../../src/semantics/index.ts";
import { openWorkspace } from "../../src/workspace/index.ts";
import { compareWithCompiler } from "../../tools/differential/compare.ts";
import { describeWithSdk } from "../support/dotnet.ts";
import { modelOf } from "../support/model.ts";

describeWithSdk("null states against the compiler", () => {
  test("nothing is wrong, and next to nothing is unknown", () => {
    const workspace = openWorkspace({ paths: [], cwd: resolve("__fixtures__/nullability") });
    const [project] = workspace.projectsOf(workspace.targets[0]);
    const { right, misses } = compareWithCompiler(workspace, project.configurations[0], "nullability");
    expect(misses.filter(({ verdict }) => verdict === "wrong")).toEqual([]);
    expect(right / (right + misses.length)).toBeGreaterThan(0.99);
  });
});

/** What `annotatedTypeOf` says of the last `var` in a method's body. */
function lastVarIn(body) {
  const model = modelOf(`#nullable enable\nclass Case { void Use(string? text, bool flag) { ${body} } }`);
  const type = model.annotatedTypeOf(model.tree.identifiers("var").at(-1).parent);
  return type.kind === "unknown" ? "unknown" : displayType(type, { annotations: true });
}

test.each([
  ["Missing.Check(text); var all = new[] { text };", "unknown"],
  ["Missing.Check(text != null); var all = new[] { text };", "unknown"],
  ["if (text == null) Missing.Fail(); var all = new[] { text };", "unknown"],
  ['var word = "a"; Missing.Change(ref word); var all = new[] { word };', "unknown"],
  ["string word = Missing.Read(); var all = new[] { word };", "unknown"],
  ["Missing.Check(text); var copy = text;", "string?"],
  ["Missing.Check(flag); var all = new[] { text };", "string?[]"],
  ['Missing.Check(text); var all = new[] { text ?? "a" };', "string[]"],
])("where code is not known, `%s` gives %s", (body, expected) => {
  expect(lastVarIn(body)).toBe(expected);
});

test.each([
  ["operands", `var sum = text${' + "a"'.repeat(5000)};`, "string"],
  ["branches", `var word = "a"; ${'if (flag) word = "b"; else '.repeat(1000)} word = text;`, "string?"],
])("a long chain of %s is walked", (_, body, expected) => {
  expect(lastVarIn(body)).toBe(expected);
});
