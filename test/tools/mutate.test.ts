import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { defineTransform } from "../../src/index.ts";
import { summarize, verdictOf } from "../../tools/mutate/report.ts";
import { Trials } from "../../tools/mutate/trials.ts";
import { projectFile } from "../support/cases.ts";
import { describeWithSdk } from "../support/dotnet.ts";
import { scratch } from "../support/scratch.ts";

const MINUTES = 60_000;

describeWithSdk("random edits of the example", () => {
  const names = ["Shop.csproj", "Catalog.cs", "Checkout.cs", "PriceCache.cs"];
  const cwd = scratch(
    Object.fromEntries(names.map((name) => [name, readFileSync(resolve("examples/shop", name), "utf8")])),
  );
  let trials;
  beforeAll(async () => {
    trials = await Trials.start({ cwd });
  }, 5 * MINUTES);
  afterAll(() => trials?.judge.close());

  function first(count, seed) {
    const found = [];
    for (const mutation of trials.mutations(seed)) if (found.push(mutation) === count) break;
    return found;
  }

  test(
    "none that we pass is faulted by the compiler",
    async () => {
      expect(trials.judge.errorsAtFirst).toEqual([]);
      const results = [];
      for (const mutation of first(54, 1)) results.push({ ...mutation, ...(await trials.run(mutation)) });
      expect(results.filter((one) => verdictOf(one) === "wrong pass" || one.skip?.code === "crash")).toEqual([]);
      expect(new Set(results.map(({ kind }) => kind)).size).toBe(9);
      expect(results.map(verdictOf)).toEqual(expect.arrayContaining(["passed", "refused"]));
    },
    5 * MINUTES,
  );

  test("the seed decides", () => {
    const described = (seed) => first(20, seed).map(({ description }) => description);
    expect(described(1)).toEqual(described(1));
    expect(described(2)).not.toEqual(described(1));
  });

  test("a kind that does not exist is an error", () => {
    expect(() => [...trials.mutations(1, ["renam"])]).toThrow(/no kind renam\. There are rename-fresh/);
  });
});

describeWithSdk("planted verdicts", () => {
  const text = `class Box
{
    public int size = 1;
    public int Grow(int step, int limit) => size + step - limit;
    public int Twice() => Grow(2, 9);
}
class Lid : ILid { void ILid.Shut() { } }
class Bell { int Tap(int added) => Tap(1); }
interface ILid { void Shut(); void Open(); }
`;
  const cwd = scratch({
    "Box.csproj": projectFile(),
    "Box.cs": text,
    "User.cs": "class User { int Read(Box box) => box.size; }",
  });
  const path = join(cwd, "Box.cs");
  let trials;
  beforeAll(async () => {
    trials = await Trials.start({ cwd });
  }, 5 * MINUTES);
  afterAll(() => trials?.judge.close());

  const at = { path, start: 0, end: 0 };
  const stepOf = (refactor) => ({
    transform: defineTransform({ name: "planted", summary: "Checks nothing.", refactor }),
  });

  test.each([
    ["an error", "size + step", "size + stop", { names: [] }, "CS0103"],
    ["an error in another file", "public int size", "int size", { names: ["size"] }, "CS0122"],
    ["a warning", "=> Grow(2, 9);", "{ int unused; return 0; }", { names: [] }, "CS0168"],
    ["a captured name", /step/g, "size", { names: [], bindings: "rename" }, "binds-differently"],
    [
      "an argument that stays behind",
      "int step, int limit",
      "int limit, int step",
      { names: [], bindings: "signature" },
      "binds-differently",
    ],
  ])(
    "a pass with %s is wrong",
    async (_, from, to, expectation, id) => {
      const edits = [{ path, start: 0, end: text.length, text: text.replace(from, to) }];
      const trial = await trials.run({
        step: stepOf((context) => context.offer({ at, key: "planted", edits })),
        expectation,
      });
      expect([verdictOf(trial), trial.faults[0]?.id]).toEqual(["wrong pass", id]);
    },
    MINUTES,
  );

  test.each([
    ["size", { newName: "length" }, "needless refusal"],
    ["size", { newName: "Grow" }, "refused"],
    ["Shut", { newName: "Close" }, "needless refusal"],
    ["Shut", { newName: "Open" }, "refused"],
    ["Tap", { order: [] }, "needless refusal"],
    ["step", { newName: "size" }, "refused"],
    ["Grow", { order: [1, 0] }, "needless refusal"],
    ["Grow", { order: [0, 1, -1], parameter: "int added", value: "0" }, "needless refusal"],
    ["Grow", { order: [0, 1, -1], parameter: "int added", value: "null" }, "refused"],
    ["Grow", { order: [0] }, "refused"],
  ])(
    "a refusal to give %s %j counts as: %s",
    async (name, change, verdict) => {
      const trial = await trials.run({
        step: stepOf((context) => context.refuse({ at, code: "not-proven", reason: "Planted." })),
        expectation: { names: [name], bindings: change.order ? "signature" : "rename", ignoredParameter: "added" },
        unchecked: { refactoring: { path, offset: text.indexOf(name), ...change } },
      });
      expect(verdictOf(trial)).toBe(verdict);
    },
    MINUTES,
  );
});

test("the share of needless refusals is of the edits that the compiler accepts", () => {
  const [skip, faults] = [{ code: "unknown", reason: "" }, [{ id: "CS0103", path: "", text: "" }]];
  const trials = [{ faults: [] }, { faults }, { skip, faults }, { skip, faults: [] }];
  expect(summarize(trials.map((trial) => ({ kind: "modifier", description: "here", ...trial }))).slice(1)).toEqual([
    "In all: 4 edits, 1 wrong passes; the compiler accepts 2, of which we refuse 1 (50.0%)",
    "      1  unknown, such as here",
  ]);
});
