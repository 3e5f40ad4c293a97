import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "@jest/globals";
import { BIN, ENVIRONMENT } from "../support/cli.ts";
import { scratch, snapshot, writeFiles } from "../support/scratch.ts";
import { describeWithTool, findProgram } from "../support/tools.ts";
import { ALL, FILES, respelt } from "./example.ts";

const IN_TERMINAL = "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))";
const QUESTION = "Make this fix?";

/** Runs in a pseudo-terminal, and answers each question with the next key once `onQuestion` has seen it. */
async function inTerminal(cwd, args, { keys = "", env = {}, onQuestion = () => {} } = {}) {
  const options = { cwd, env: { ...ENVIRONMENT, TERM: "xterm", ...env } };
  const child = spawn("python3", ["-c", IN_TERMINAL, process.execPath, BIN, "run", ...args], options);
  let screen = "";
  let asked = 0;
  child.stdout.on("data", (chunk) => {
    screen += chunk;
    if (screen.split(QUESTION).length - 1 === asked) return;
    onQuestion();
    child.stdin.write(keys[asked++] ?? "\x03");
  });
  const [status] = await once(child, "close");
  return { status, screen, asked };
}

describeWithTool("Python 3", findProgram("python3") !== undefined, "on a terminal", () => {
  test.each([
    ["yyyy", [], ALL],
    ["nyny", [], "a/A.cs:newB b/C.cs:newC"],
    ["ann", [], "a/A.cs:newA b/B.cs:newA"],
    ["dyn", [], "a/A.cs:newB"],
    ["babnyq", [], "a/A.cs:newB"],
    ["q", [], ""],
    ["ynn", ["--together"], "a/A.cs:newA b/B.cs:newA"],
  ])("--interactive takes %j %j, and writes only at the end", async (keys, args, expected) => {
    const root = scratch(FILES);
    const meanwhile = new Set();
    const onQuestion = () => meanwhile.add(respelt(root));
    const { status, screen, asked } = await inTerminal(root, ["respell", "--interactive", ...args], {
      keys,
      onQuestion,
    });
    expect([status, asked, respelt(root), [...meanwhile]]).toEqual([0, keys.length, expected, [""]]);
    expect(stripVTControlCharacters(screen)).toContain("+class A { int newA, oldB; }");
  });

  test("Ctrl-C drops the answers", async () => {
    const root = scratch(FILES);
    const { status } = await inTerminal(root, ["respell", "--interactive"], { keys: "yy\x03" });
    expect([status, snapshot(root)]).toEqual([130, FILES]);
  });

  test("a file that is edited during the questions is not overwritten", async () => {
    const root = scratch(FILES);
    const onQuestion = () => writeFiles(root, { "a/A.cs": `${FILES["a/A.cs"]}// mine` });
    const { status, screen } = await inTerminal(root, ["respell", "--interactive"], { keys: "ynyy", onQuestion });
    expect([status, respelt(root)]).toEqual([1, ""]);
    expect(screen).toContain("it has changed since it was read");
  });

  test("the diff is coloured with the changed words marked, unless NO_COLOR is set", async () => {
    const root = scratch(FILES);
    expect((await inTerminal(root, ["respell", "--dry-run"])).screen).toContain(
      "\x1b[32m+class B { int \x1b[7mnewA\x1b[27m; }",
    );
    const { screen } = await inTerminal(root, ["respell", "--dry-run"], { env: { NO_COLOR: "1" } });
    expect(screen).toContain("\n+class B { int newA; }");
  });

  test("--stdin shows control characters as escapes", async () => {
    const command = `printf '// \\033[2J' | "$0" "$1" run respell --stdin --stdin-path A.cs`;
    const args = ["-c", IN_TERMINAL, "sh", "-c", command, process.execPath, BIN];
    const child = spawn("python3", args, { cwd: scratch({ "A.cs": "" }), env: ENVIRONMENT });
    expect((await child.stdout.toArray()).join("")).toContain("// \\u001b[2J");
  });

  test("a long run shows a bar, and clears it", async () => {
    const slow = `export default { name: "slow", summary: "Wait.", visit: { ClassDeclaration() {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300); } } };`;
    const { screen } = await inTerminal(scratch({ ...FILES, "slow.js": slow }), ["./slow.js"]);
    expect(screen).toMatch(/\r█+░* \d\/3 slow/);
    expect(screen.split("\r\x1b[K").at(-1)).toContain("Nothing to change");
  });
});
