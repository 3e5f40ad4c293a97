import { expect, test } from "@jest/globals";
import { runTransform } from "../../src/index.ts";
import changeSignature from "../../transforms/change-signature.ts";
import reorderTarg from "../../transforms/reorder-targ.ts";
import { projectFile } from "../support/cases.ts";

const run = (transform, code, options = {}) =>
  runTransform(transform, { options, files: { "Case.csproj": projectFile(), "Case.cs": code } });

const BOX = "class Box { int size; Box() { } Box(int a) { } void Fit(int a, int b) { } }";

test.each([
  [{}, "needs --order, --add or --remove"],
  [{ order: "b" }, "--order leaves out a"],
  [{ order: "a,a,b" }, "--order has a twice"],
  [{ order: "a,c" }, "there is no parameter c. There are a, b."],
  [{ remove: "c" }, "--remove: there is no parameter c"],
  [{ add: "int c" }, "Give one --value for each --add"],
  [{ add: "int c, int d", value: "1" }, "is not one parameter"],
  [{ add: "int c) { } void G(int d", value: "1" }, "is not one parameter"],
  [{ add: "int c", value: "1, 2" }, "is not an expression"],
  [{ symbol: "Box.size", order: "a" }, "is no method, constructor, indexer or delegate"],
  [{ symbol: "Box", order: "a" }, "has several constructors"],
])("change-signature with %j says that it %s", async (options, message) => {
  await expect(run(changeSignature, BOX, { symbol: "Box.Fit", ...options })).rejects.toThrow(message);
});

test("a refusal has each obstacle's own place", async () => {
  const code =
    "class Box {\n void Fit(int a, int b) { }\n System.Action<int, int> One => Fit;\n void Two(dynamic box) => box.Fit(1, 2);\n}";
  const { refused, skipped } = await run(changeSignature, code, { symbol: "Box.Fit", order: "b,a" });
  expect([refused, skipped.map(({ line, code }) => `${line} ${code}`)]).toEqual([
    true,
    ["3 used-as-delegate", "4 late-bound"],
  ]);
});

test("the two phases of reorder-targ come to the same as one run", async () => {
  const code = `using System;
static class Jobs
{
    static void Run<TArg>(Action<TArg> work, TArg arg, params int[] rest) { }
    static void Use() => Run(a => Run(b => Run(c => { }, b), a, 1, 2), 0);
}`;
  const named = (await run(reorderTarg, code, { phase: "names" })).files["Case.cs"];
  const moved = (await run(reorderTarg, named, { phase: "reorder" })).files["Case.cs"];
  expect(named).toContain("Run(work: a => Run(b => Run(work: c => { }, arg: b), a, 1, 2), arg: 0)");
  expect(moved).toContain("Run(work: a => Run(a, b => Run(work: c => { }, arg: b), 1, 2), arg: 0)");
  expect((await run(reorderTarg, code)).files["Case.cs"]).toBe(moved);
});

test("an overload that is left out does not spoil the other's fix", async () => {
  const code = `using System;
static class Jobs
{
    // codemod-ignore
    static void Run<TArg>(Action<TArg> work, TArg arg) { }
    static void Run<TArg>(Action<TArg, int> work, TArg arg) => Run(a => Run((b, c) => { }, a), arg);
}`;
  const after = (await run(reorderTarg, code)).files["Case.cs"];
  expect(after).toContain("Run<TArg>(Action<TArg> work, TArg arg) { }");
  expect(after).toContain("(TArg arg, Action<TArg, int> work) => Run(a => Run(work: (b, c) => { }, arg: a), arg);");
});
