import { expect, test } from "@jest/globals";
import { runInMemory } from "../../src/engine/script.ts";
import { defineTransform, inFile, locationOf, replace } from "../../src/index.ts";
import { run } from "./transforms.ts";

const refactoring = (refactor, more = {}) => defineTransform({ name: "test", summary: "A test.", refactor, ...more });

/** Renames `Old` in every file, as one fix that starts in A.cs. */
const renaming = (offered = {}, name = "New") =>
  refactoring(({ codebase, offer }) => {
    const edits = codebase.filesMentioning("Old").flatMap((path) => {
      const tokens = codebase.models(path)[0].tree.identifiers("Old");
      return inFile(
        path,
        tokens.map((token) => replace(token, name)),
      );
    });
    offer({ at: codebase.locate("A.cs:1:7"), key: "rename", edits, ...offered });
  });

const DECLARED = { "A.cs": "class Old { }" };

test("a fix starts in the given paths and reaches any file", async () => {
  const files = { ...DECLARED, "B.cs": "class B : \\u004Fld { }" };
  expect((await run(renaming(), files, { paths: ["A.cs"] })).files).toEqual({
    "A.cs": "class New { }",
    "B.cs": "class B : New { }",
  });
  expect((await run(renaming(), files, { paths: ["B.cs"] })).changes).toEqual([]);
});

test.each([
  [{ "B.g.cs": "class B : Old { }" }, {}, "generated-code", "B.g.cs"],
  [{ "B.cs": "class B : Old {" }, {}, "syntax-error", "B.cs(1,"],
  [{ "B.cs": "class B : Old { }", ".gitignore": "B.cs" }, {}, "ignored-file", "B.cs"],
  [{ "B.cs": "" }, { creates: [{ path: "B.cs", text: "" }] }, "file-exists", "B.cs"],
  [{}, { creates: [{ path: "B.cs", text: "class" }] }, "syntax-breaks", "B.cs"],
  [{}, { renames: [{ from: "A.cs", to: "../A.cs" }] }, "outside-repository", "A.cs"],
])("with %j and %j, the whole fix is skipped, or the run refused", async (others, offered, code, named) => {
  for (const required of [false, true]) {
    expect(await run(renaming({ ...offered, required }), { ...DECLARED, ...others })).toMatchObject({
      changes: [],
      refused: required,
      skipped: [{ code, column: 7, reason: expect.stringContaining(named) }],
    });
  }
});

test("a file is edited and renamed", async () => {
  const { files } = await run(renaming({ renames: [{ from: "A.cs", to: "New.cs" }] }), DECLARED);
  expect(files).toEqual({ "New.cs": "class New { }" });
});

test("edits that break the syntax stop the run", async () => {
  await expect(run(renaming({}, "{"), DECLARED)).rejects.toThrow("test would leave a syntax error at A.cs(1,");
});

test("a stack overflow is a refusal at the deepest code, or an error if none is deep", async () => {
  const dive = () => dive() + 1;
  const files = { ...DECLARED, "B.cs": `F();\nF(x${".Next()".repeat(500)});` };
  expect(await run(refactoring(dive), files)).toMatchObject({ refused: true, skips: ["2:3 too-deep"] });
  await expect(run(refactoring(dive), DECLARED)).rejects.toThrow("test ran out of stack");
});

test("a refusal takes back the earlier steps", async () => {
  const refusing = refactoring(({ codebase, refuse, note }) => {
    note("Sorry.");
    refuse({ at: codebase.locate("A.cs:1:14"), code: "no", reason: "No." });
  });
  const result = await runInMemory(
    { steps: [{ transform: renaming({}, "Newer") }, { transform: refusing }] },
    DECLARED,
  );
  expect(result).toMatchObject({
    refused: true,
    changes: [],
    fixes: [],
    steps: [],
    skipped: [{ code: "no", column: 12 }],
  });
  expect(result.notes).toContain("Sorry.");
});

test("a fix that had to wait is asked for again, and one that was made is not repeated", async () => {
  const swapping = refactoring(({ codebase, offer }) => {
    const [path] = codebase.targets;
    for (const call of codebase.models(path)[0].tree.nodesOfKind("InvocationExpression")) {
      const [left, right] = call.argumentList.arguments;
      const edits = inFile(path, [replace(left, right), replace(right, left)]);
      offer({ at: locationOf(path, call.expression), key: "swap", edits });
    }
  });
  expect(await run(swapping, "F(G(1, 2), 3); H(4, 5);")).toMatchObject({
    text: "F(3, G(2, 1)); H(5, 4);",
    places: ["1:1", "1:3", "1:16"],
    skips: [],
  });
  expect(await run(swapping, "F(F(F(1, 2), 3), F(2, 1));")).toMatchObject({
    text: "F(F(1, 2), F(3, F(2, 1)));",
    places: ["1:1", "1:3", "1:5", "1:18"],
  });
});

test("a snapshot has the edits, and names places as they were", async () => {
  const trying = refactoring(({ codebase, note }) => {
    const [path] = codebase.filesMentioning("OLD", { ignoreCase: true });
    const tried = codebase.withEdits([{ path, start: 0, end: 0, text: "\n\n{" }]);
    note(
      [tried.hasSyntaxErrors(path), codebase.hasSyntaxErrors(path), tried.placeOf({ path, start: 9, end: 9 })].join(),
    );
  });
  expect((await run(trying, DECLARED)).notes).toContain("true,false,A.cs(1,7)");
});

test("phases become steps on request, unless an option picks one", async () => {
  const transform = refactoring(({ options, note }) => note(`phase ${options.phase}`), {
    options: { phase: { type: "string", default: "both", description: "" } },
    phases: ["one", "two"].map((phase) => ({ title: phase, options: { phase } })),
  });
  const stepsOf = async (request) => {
    const { steps, notes } = await runInMemory({ steps: [{ transform }], ...request }, DECLARED);
    return [steps.map(({ title }) => title), notes.filter((note) => note.startsWith("phase"))];
  };
  expect(await stepsOf({})).toEqual([["test"], ["phase both"]]);
  expect(await stepsOf({ splitPhases: true })).toEqual([
    ["test: one", "test: two"],
    ["phase one", "phase two"],
  ]);
  expect(await stepsOf({ splitPhases: true, options: { phase: "two" } })).toEqual([["test"], ["phase two"]]);
});
