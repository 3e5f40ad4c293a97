import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, jest, test } from "@jest/globals";
import { HeapWatch } from "../../src/engine/state/heap-watch.ts";
import { WorkingCopy } from "../../src/engine/state/working-copy.ts";
import { runTransform } from "../../src/index.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

/** The heap's sizes, in megabytes, at which the watch asks for a fresh start. */
function fullAt(sizes, limit = 4000) {
  let size = sizes[0];
  const watch = new HeapWatch(() => size * 1e6, limit * 1e6);
  return sizes.filter((next) => {
    size = next;
    return watch.isFull();
  });
}

test.each([
  ["garbage does not count", [20, 150, 400, 100, 300], []],
  ["what a collection leaves does", [20, 150, 120, 260, 210], [210]],
  ["a heap that stays large may grow by a share of it", [20, 500, 400, 410, 390, 600, 500, 700, 560], [400, 560]],
])("%s", (_, sizes, expected) => {
  expect(fullAt(sizes)).toEqual(expected);
});

test("a small heap is emptied sooner, and one that stays nearly full stops the run", () => {
  expect(fullAt([20, 90, 40, 130, 110], 200)).toEqual([110]);
  expect(() => fullAt([20, 190, 180, 190, 180], 200)).toThrow("Out of memory");
});

test("a run that starts afresh at every file has the same result", async () => {
  const cwd = scratch();
  writeFiles(cwd, {
    "A.cs": "class A { B b = new B(); void M() { System.Text.StringBuilder s = new System.Text.StringBuilder(); } }",
    "B.cs": "class B { A Make() { A a = new A(); return a; } }",
  });
  const run = () => runTransform("use-var,target-typed-new,simplify-names", { cwd });
  const usual = await run();
  const isFull = jest.spyOn(HeapWatch.prototype, "isFull").mockReturnValue(true);
  const forgetful = await run();
  expect(isFull).toHaveBeenCalled();
  isFull.mockRestore();
  expect(usual.fixes).toHaveLength(3);
  expect(forgetful).toEqual(usual);
});

test("a forgotten text that has changed on the disk stops the run", () => {
  const cwd = scratch();
  writeFiles(cwd, { "A.cs": "class A { }" });
  const workingCopy = new WorkingCopy({ cwd });
  const path = workingCopy.resolve("A.cs");
  workingCopy.workspace.read(path);
  workingCopy.workspace.forgetTexts();
  writeFileSync(join(cwd, "A.cs"), "class B { }");
  expect(() => workingCopy.workspace.read(path)).toThrow("A.cs changed while it was being read");
});
