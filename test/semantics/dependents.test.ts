import { resolve } from "node:path";
import { expect, test } from "@jest/globals";
import { checkBinds, Solution } from "../../src/semantics/index.ts";
import { openWorkspace } from "../../src/workspace/index.ts";
import { projectFile } from "../support/cases.ts";

/** Checks the edits in Box.cs, which are written «old¦new», and tells whether that bound anything in Use.cs. */
function check(marked, use) {
  const edits = [];
  let shift = 0;
  const text = marked.replace(/«(.*?)¦(.*?)»/g, (whole, old, text, offset) => {
    edits.push({ start: offset - shift, end: offset - shift + old.length, text });
    shift += whole.length - old.length;
    return old;
  });
  const cwd = resolve("/repo");
  const files = new Map(Object.entries({ "App.csproj": projectFile(), "Box.cs": text, "Use.cs": use }));
  const solution = new Solution(openWorkspace({ cwd, paths: [], files }));
  const [model] = solution.models(resolve(cwd, "Box.cs"));
  const [verdict, reads] = solution.recordReads(() => checkBinds(model, edits));
  return { ...verdict, readsUse: reads.has(resolve(cwd, "Use.cs")) };
}

const using = (code) => `class Use { void Run(Box box) { ${code} } }`;

test.each([
  [
    "a constructor becomes primary",
    "class Box«¦(int size)» { «public Box(int size) { kept = size; }¦» int kept«¦ = size»; public int Size => kept; }",
    "box = new(1);",
  ],
  ["a method becomes readonly", "struct Box { public «¦readonly »int Size() => 1; }", "box.Size();"],
  [
    "a readonly struct gets a primary constructor",
    "readonly struct Box«¦(int size)» { «public Box(int size) { kept = size; }¦» readonly int kept«¦ = size»; public int Size => kept; }",
    "box = new(1);",
  ],
  ["a struct becomes readonly", "«¦readonly »struct Box { }", "box = new();"],
  ["a property becomes automatic", "class Box { public int Size «=> 1;¦{ get; } = 1;» }", "_ = box.Size;"],
])("no other file is read when %s", (_, box, use) => {
  expect(check(box, using(use))).toEqual({ holds: true, readsUse: false });
});

test.each([
  [
    "a parameter's name",
    "class Box«¦(int width)» { «public Box(int size) { }¦public int Size = width;» }",
    "box = new(size: 1);",
  ],
  [
    "a default value",
    "class Box«¦(int size)» { «public Box(int size = 0) { }¦public int Size = size;» }",
    "box = new();",
  ],
  ["a setter", "class Box { public int Size { get; «set;¦private set;» } }", "box.Size = 1;"],
  ["a readonly field", "class Box { public «¦readonly »int Size = 1; }", "box.Size = 1;"],
  ["a readonly reference", "class Box { int size; public ref «¦readonly »int Size() => ref size; }", "box.Size() = 1;"],
])("another file breaks through %s", (_, box, use) => {
  expect(check(box, using(use))).toMatchObject({ holds: false, reason: expect.stringContaining("in Use.cs") });
});

test("a member that loses readonly has its users checked", () => {
  expect(check("struct Box { public «readonly ¦»int Size() => 1; }", using("box.Size();")).readsUse).toBe(true);
});

test("another part of the type sees a private change beside a public one", () => {
  const box = "partial struct Box { «¦readonly »int size; public «¦readonly »int Size() => size; }";
  expect(check(box, "partial struct Box { void Reset() { size = 0; } }").reason).toContain("in Use.cs");
});
