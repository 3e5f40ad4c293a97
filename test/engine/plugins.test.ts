import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "@jest/globals";
import { findFixtures, runTransform, testFixture } from "../../src/index.ts";
import { API, useCommand } from "../support/cli.ts";
import { renumber, run } from "./transforms.ts";

const ROOT = join(import.meta.dirname, "../..");
const PLUGIN = join(ROOT, "__fixtures__/plugins/drop-this.ts");
const BOX = "class Box { int size; int Get() => this.size; }";
const scratch = mkdtempSync(join(tmpdir(), "codemod-plugins-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function folderWith(files) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

describe("loading", () => {
  const source = readFileSync(PLUGIN, "utf8");
  const script = source.replace(": string", "");
  test.each([
    ["./mine.ts", { "mine.ts": source }],
    ["mine.mjs", { "mine.mjs": 'export { default } from "./inner.mjs";', "inner.mjs": script }],
    [
      "mine",
      {
        "node_modules/mine/package.json": '{ "type": "module", "exports": "./main.js" }',
        "node_modules/mine/main.js": script,
      },
    ],
  ])("%s gets the running API where none is installed", async (what, files) => {
    expect((await run(what, BOX, { cwd: folderWith(files) })).text).toContain("=> size;");
  });

  test.each([
    ["missing", {}, 'no transform, file or package called "missing"'],
    ["a.ts", { "a.ts": "export default 1;" }, "expected `export default defineTransform"],
    ["a.ts", { "a.ts": "export default {" }, "a.ts could not be loaded"],
  ])("%s with %j is an error", async (what, files, message) => {
    await expect(run(what, BOX, { cwd: folderWith(files) })).rejects.toThrow(message);
  });

  test("a script writes only when told to", async () => {
    const cwd = folderWith({ "A.cs": BOX });
    const { files } = await runTransform(PLUGIN, { cwd });
    expect(readFileSync(join(cwd, "A.cs"), "utf8")).toBe(BOX);
    await runTransform(PLUGIN, { cwd, write: true });
    expect([readFileSync(join(cwd, "A.cs"), "utf8"), files["A.cs"]]).toEqual(Array(2).fill(BOX.replace("this.", "")));
  });
});

describe("fixtures", () => {
  const transform = renumber({ 1: 2, 3: "+" });
  const check = (folder, options = {}) => testFixture(findFixtures(folder)[0], { transform, ...options });

  test("a fixture finds the transform of its name", async () => {
    const fixtures = findFixtures(dirname(PLUGIN));
    expect(fixtures.map(({ name }) => name)).toEqual(["__fixtures__/drop-this"]);
    expect(await testFixture(fixtures[0])).toEqual({ updated: false });
  });

  test.each([
    [{ "a.input.cs": "F(1);\n", "a.output.cs": "F(5);\n" }, "-F(5);\n+F(2);"],
    [{ "a.input.cs": "F(1);\r\n", "a.output.cs": "F(2);\n" }, "line ends"],
    [{ "a.input.cs": "\uFEFFF(1);", "a.output.cs": "F(2);" }, "byte order mark"],
    [{ "a.input.cs": "F(1);" }, "a.output.cs is missing"],
    [{ "a.input.cs": "F(3);", "a.output.cs": "F(3);" }, "Unexpected skip syntax-breaks at a.cs:1"],
    [{ "a.input.cs": "// skipped: odd", "a.output.cs": "// skipped: odd" }, "Expected the skip odd at a.cs:1"],
    [{ "a.input/A.cs": "F(1);", "a.output/B.cs": "F(2);" }, "A.cs is in the result, and not in the expected output"],
    [{ "a.input.cs": "// run: --colour" }, "--colour"],
  ])("%j fails", (files, message) => expect(check(folderWith(files))).rejects.toThrow(message));

  test("a second run must be idle", async () => {
    const refactor = ({ codebase: { targets }, offer }) => {
      const at = { path: targets[0], start: 0, end: 0 };
      offer({ at, key: "", edits: [{ ...at, text: " " }] });
    };
    const folder = folderWith({ "a.input.cs": "", "a.output.cs": " " });
    await expect(check(folder, { transform: { name: "pad", summary: "", refactor } })).rejects.toThrow(
      "A second run changes a.cs",
    );
  });

  test("an update writes what is then expected, in the input's encoding", async () => {
    const folder = folderWith({ "a.input/sub/A.cs": Buffer.from("\uFEFFF(1);", "utf16le"), "a.output/Stale.cs": "" });
    expect(await check(folder, { update: true })).toEqual({ updated: true });
    expect(readFileSync(join(folder, "a.output/sub/A.cs"), "utf16le")).toBe("\uFEFFF(2);");
    expect(await check(folder)).toEqual({ updated: false });
  });
});

describe("workers, in a build", () => {
  useCommand();

  /** The result as JSON, or the error's message. */
  function runBuilt(what, cwd, threads) {
    const script = `import(${JSON.stringify(pathToFileURL(API))})
      .then((api) => api.runTransform(...${JSON.stringify([what, { cwd, threads }])}))
      .then(JSON.stringify, (error) => error.message).then(console.log)`;
    return execFileSync(process.execPath, ["-e", script], { encoding: "utf8", timeout: 100_000 });
  }

  /** Marks the thread of each visit in a file, and holds the main thread back until a worker has made one. */
  const waitingPlugin = (body) => `
    import { existsSync, writeFileSync } from "node:fs";
    import { isMainThread } from "node:worker_threads";
    import { defineTransform, replace } from "csharp-codemod";
    export default defineTransform({ name: "mine", summary: "", visit: { InvocationExpression(call, { offer }) {
      if (!isMainThread) writeFileSync(__dirname + "/seen", "");
      while (!existsSync(__dirname + "/seen")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
      ${body}
    } } });`;
  const manyFiles = Object.fromEntries(Array.from({ length: 24 }, (_, n) => [`P${n % 3}/F${n}.cs`, `Old(Old(${n}));`]));

  test("the outcome is the same with any number of threads", () => {
    const body = `if (call.expression.text === "Old")
      offer({ at: call, key: "", edits: [replace(call, "Newer" + call.argumentList.text)], keeps: "nothing" });`;
    const cwd = folderWith({ ...manyFiles, "mine.ts": waitingPlugin(body) });
    const shared = runBuilt("./mine.ts", cwd, 3);
    expect(JSON.parse(shared).fixes).toHaveLength(48);
    expect(runBuilt("./mine.ts", cwd, 1)).toBe(shared);
  });

  test("a plugin that throws on a worker is reported with its line and the C# file", () => {
    const cwd = folderWith({ ...manyFiles, "mine.ts": waitingPlugin('if (!isMainThread) throw new Error("Oops.");') });
    expect(runBuilt("./mine.ts", cwd, 2)).toMatch(/^mine failed at P\d.F\d+\.cs\(1,1\): Oops\.\n +at .*mine\.ts:8:/);
  });

  test("a file that is too deep for the main thread is done on a worker", () => {
    const body = `const dive = (depth) => (depth === 0 ? 0 : dive(depth - 1) + 1);
      if (call.text === "F()") offer({ at: call, key: "", edits: [replace(call, "F(" + dive(100000) + ")")], keeps: "nothing" });`;
    const cwd = folderWith({ "A.cs": "F();", seen: "", "mine.ts": waitingPlugin(body) });
    expect(JSON.parse(runBuilt("./mine.ts", cwd, 1)).files).toEqual({ "A.cs": "F(100000);" });
  });
});
