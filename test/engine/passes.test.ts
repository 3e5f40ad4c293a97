import { expect, test } from "@jest/globals";
import { runInMemory } from "../../src/engine/script.ts";
import { addUsing, replace } from "../../src/index.ts";
import { renameCalls, renumber, run, visiting } from "./transforms.ts";

test("nested fixes finish in one run, and are reported where they were", async () => {
  const { text, places, fixes } = await run(renameCalls, "Old(1,\n  Old(Old(2)));\nOld(3);");
  expect(text).toBe("Newer(1,\n  Newer(Newer(2)));\nNewer(3);");
  expect(places).toEqual(["1:1", "2:3", "2:7", "3:1"]);
  expect(fixes.map(({ edits }) => edits.length)).toEqual([1, 0, 0, 1]);
});

test("deep nesting is not taken for a run that never ends", async () => {
  const nested = (name) => `${`${name}(`.repeat(60)}${")".repeat(60)};`;
  expect((await run(renameCalls, nested("Old"))).text).toBe(nested("Newer"));
});

test("fixes that undo each other stop the run and are named", async () => {
  await expect(run(renumber({ 1: 2, 2: 1 }), "F(1);")).rejects.toThrow(
    'Fixes of test undo each other, so nothing was changed: "n:2" at A.cs(1,3), "n:1" at A.cs(1,3).',
  );
});

test.each(["1 + 0", "1 + 1"])("1 to %s never settles", async (result) => {
  await expect(run(renumber({ 1: result }), "F(1);")).rejects.toThrow("never settle");
});

test("the sequential provider analyses again after each fix", async () => {
  const counting = visiting({
    NumericLiteralExpression(literal, { offer }) {
      const done = literal.tree.nodesOfKind("StringLiteralExpression").length;
      offer({ at: literal, key: "count", edits: [replace(literal, `"${done}"`)], keeps: "nothing" });
    },
  });
  expect((await run(counting, "F(7, 7, 7);")).text).toBe('F("0", "0", "0");');
  const { text, places } = await run(counting, "F(7, 7, 7);", { fixAll: "sequential" });
  expect([text, places]).toEqual(['F("0", "1", "2");', ["1:3", "1:6", "1:9"]]);
});

test("a custom provider answers all findings with one change", async () => {
  const fixAll = (findings, { offer }) => {
    const fields = findings.map(({ data }) => `const int N${data} = ${data};`).join(" ");
    const creates = [{ path: "Numbers.cs", text: `class Numbers { ${fields} }` }];
    offer({ at: findings[0].at, key: "all", edits: findings.flatMap(({ edits }) => edits), creates });
  };
  const NumericLiteralExpression = (literal, { offer }) =>
    offer({
      at: literal,
      key: "n",
      edits: [replace(literal, `N${literal.text}`)],
      keeps: "nothing",
      data: literal.text,
    });
  const { files } = await run(visiting({ NumericLiteralExpression }, { fixAll }), { "A.cs": "F(1);", "B.cs": "F(2);" });
  expect(files).toEqual({
    "A.cs": "F(N1);",
    "B.cs": "F(N2);",
    "Numbers.cs": "class Numbers { const int N1 = 1; const int N2 = 2; }",
  });
});

test("usings that many fixes ask for are added once each, in order", async () => {
  const importing = visiting({
    StringLiteralExpression(literal, { offer }) {
      const edits = [replace(literal, "0"), ...addUsing(literal.tree, literal.text.slice(1, -1))];
      offer({ at: literal, key: "import", edits, keeps: "nothing" });
    },
  });
  expect((await run(importing, 'F("Zoo", "Art", "Zoo");')).text).toBe("using Art;\nusing Zoo;\n\nF(0, 0, 0);");
});

test("each step works on the result of the one before, with its own files", async () => {
  const steps = [
    { transform: renumber({ 1: 200 }) },
    { transform: renumber({ 200: 3, 4: 5 }), title: "second", exclude: ["B.cs"] },
  ];
  const result = await runInMemory({ steps }, { "A.cs": "F(1, 4);", "B.cs": "F(1);" });
  expect(result.files).toEqual({ "A.cs": "F(3, 5);", "B.cs": "F(200);" });
  expect(
    result.steps.map(({ title, changes }) => [title, changes.map(({ before, after }) => `${before} ${after}`)]),
  ).toEqual([
    ["test", ["F(1, 4); F(200, 4);", "F(1); F(200);"]],
    ["second", ["F(200, 4); F(3, 5);"]],
  ]);
  expect(result.fixes.find(({ key }) => key === "n:4")).toMatchObject({ column: 6, edits: [{ start: 5, end: 6 }] });
});

test("a skip is reported once, however many passes meet it", async () => {
  const StringLiteralExpression = (at, { skip }) => skip({ at, code: "text", reason: "It is text." });
  const transform = visiting({ ...renameCalls.visit, StringLiteralExpression });
  expect((await run(transform, 'Old(Old("a"), "b");')).skips).toEqual(["1:9 text", "1:15 text"]);
});

test("a file with a syntax error is skipped, and so is a fix that would make one", async () => {
  const { files, skips } = await run(renumber({ 1: 2, 3: "+" }), { "A.cs": "F(1, 3, 1);", "B.cs": "F(1;" });
  expect(files).toEqual({ "A.cs": "F(2, 3, 2);", "B.cs": "F(1;" });
  expect(skips).toEqual(["1:6 syntax-breaks", "1:4 syntax-error"]);
});

test("a file that lacks the words is not parsed", async () => {
  const files = { "A.cs": "\\u0047o(1);", "B.cs": "F(1;" };
  expect(await run(renumber({ 1: 2 }, { mentions: ["Go"] }), files)).toMatchObject({ text: "\\u0047o(2);", skips: [] });
});

test("10,000 fixes in one file are made", async () => {
  const { text, fixes } = await run(renumber({ 1: 22 }), "F(1);\n".repeat(10_000));
  expect(text).toBe("F(22);\n".repeat(10_000));
  expect(fixes.at(-1)).toMatchObject({ line: 10_000, column: 3 });
});

test("the search for faulty fixes in one statement has a limit", async () => {
  const { changes, skipped } = await run(renumber({ 1: "+" }), `F(${"1, ".repeat(2000)}0); //${" ".repeat(400_000)}`);
  expect(changes).toEqual([]);
  expect(skipped).toHaveLength(2000);
  expect(new Set(skipped.map(({ code }) => code))).toEqual(new Set(["syntax-breaks", "too-many-checks"]));
});

test("a stack overflow in one file is a skip", async () => {
  const dive = () => dive() + 1;
  const transform = visiting({ ...renumber({ 1: 2 }).visit, StringLiteralExpression: dive });
  expect(await run(transform, { "A.cs": "F(1);", "0.cs": 'F("");' })).toMatchObject({
    text: "F(2);",
    skips: ["1:1 too-deep"],
  });
});

test("a handler cannot be async", async () => {
  await expect(run(visiting({ async Argument() {} }), "F(1);")).rejects.toThrow(/test failed at A.cs\(1,3\).*async/);
});

test("lambdas that nest in overloads have a limit", async () => {
  const overloads = ["int", "long", "string"].map(
    (type) => `static ${type} F(System.Func<${type}, ${type}> f) => default;`,
  );
  const call = `${Array.from({ length: 25 }, (_, n) => `F(p${n} => `).join("")}p24${")".repeat(25)}`;
  const { changes, skipped } = await run("use-var", `class A { ${overloads.join(" ")} void M() { int x = ${call}; } }`);
  expect([changes, skipped.map(({ code }) => code)]).toEqual([[], ["unknown"]]);
});
