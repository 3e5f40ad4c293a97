import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { BIN, codemod, startCodemod } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { FILES, RESPELL_FILE } from "./example.ts";

const root = scratch({
  ...FILES,
  "mine.ts": "",
  "clash.js": readFileSync(RESPELL_FILE, "utf8").replace("together:", "stat:"),
});

test("--version prints the package's version", () => {
  expect(codemod(root, ["--version"]).stdout).toBe(`${JSON.parse(readFileSync("package.json", "utf8")).version}\n`);
});

test.each([
  [[], /run WHAT \[PATH\].*undo/s],
  [["list"], /^respell +Turn each name/m],
  [["help", "fix"], /--verify-no-changes/],
  [["run", RESPELL_FILE, "--help"], /Options of respell:\n {2}--to +The new start\. Default: new\..*--dry-run/s],
  [
    ["explain", "respell"],
    /--to VALUE.*Before\n {2}int oldA;\n\nAfter: codemod run respell --to next\n {2}int nextA;/s,
  ],
])("%j shows its help", (args, text) => {
  expect(codemod(root, args)).toMatchObject({ status: 0, stdout: expect.stringMatching(text) });
});

test("the manual has every command and option", () => {
  const pages = ["docs/command-line.md", "docs/coming-from-dotnet-format.md"];
  const manual = pages.map((path) => readFileSync(path, "utf8")).join("");
  const commands = codemod(root, ["--help"]).stdout.match(/(?<=^ {2})(?!codemod)[a-z]+/gm);
  const flags = commands.flatMap((name) => codemod(root, [name, "--help"]).stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? []);
  expect(flags).toContain("--dry-run");
  expect([...commands, ...flags].filter((word) => !manual.includes(`\`${word}`))).toEqual([]);
});

test.each([
  [["rnu"], 'There is no command "rnu". Did you mean run?'],
  [["run"], "Name a transform to run."],
  [["run", "./mien.ts"], "Did you mean mine.ts?"],
  [["respel"], 'Did you mean "run respell"?'],
  [["run", "respell,repsell"], "Did you mean respell?"],
  [["run", "zzz"], '"codemod list" shows the transforms.'],
  [["run", "respell", "--dryrun"], "There is no option --dryrun. Did you mean --dry-run?"],
  [["run", "respell", "--togehter"], "Did you mean --together?"],
  [["run", "--together", "respell"], "A transform's own options follow its name."],
  [["run", "respell", "b/BB.cs"], "Did you mean b/B.cs?"],
  [["run", "respell", "--to"], "--to needs a value."],
  [["run", "respell", "--format", "xml"], 'takes text, json, html, sarif, github, not "xml"'],
  [["run", "respell", "--workers", "0"], "--workers takes a whole number from 1"],
  [["run", "respell", "--check", "--verify"], "--verify needs a run that writes, and --check writes nothing."],
  [["run", "respell", "--stdin"], "--stdin and --stdin-path FILE go together."],
  [["run", "respell", "--interactive"], "--interactive needs a terminal."],
  [["run", "respell", "--staged"], "--staged needs a git repository"],
  [["run", "respell", "--files-from", "absent.txt"], "absent.txt"],
  [["run", "./clash.js"], "respell declares --stat"],
  [["fix", "--diagnostics", "CA1822", "IDE0060"], "There is no fix for CA1822, IDE0060."],
  [["undo"], "There is no run to undo"],
])("%j is one line and exit 1", (args, message) => {
  const { status, stdout, stderr } = codemod(root, args);
  expect({ status, stdout, stderr }).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(/^error: .*\n$/) });
  expect(stderr).toContain(message);
});

describe("parse", () => {
  test("prints a line of JSON for each file outside bin and obj", () => {
    const source = "\uFEFF#if X\nclass A {}\n#endif\n";
    const folder = scratch({ "A.g.cs": source, "sub/B.cs": "class {", "obj/C.cs": "", ".gitignore": "sub" });
    const parse = (...args) =>
      codemod(folder, ["parse", "--format", "json", ...args])
        .stdout.trim()
        .split("\n")
        .map(JSON.parse);
    const [first, second, ...rest] = parse("--define", "X", ".");
    expect(first).toEqual({ path: "A.g.cs", errors: 0, nodes: [expect.anything(), ["ClassDeclaration", 6, 16]] });
    expect([second.path, second.errors > 0, rest]).toEqual(["sub/B.cs", true, []]);
    expect(parse("A.g.cs")[0].nodes).toHaveLength(1);
  });

  test("goes on past a link that loops and a file over the size limit", () => {
    const root = scratch({ "Big.cs": "", "Small.cs": "" });
    truncateSync(join(root, "Big.cs"), 2 ** 26 + 1);
    symlinkSync("Loop.cs", join(root, "Loop.cs"));
    expect(codemod(root, ["parse"])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^Small.cs\n/),
      stderr: "note: Big.cs: left out, since it is over the limit of 64 MB.\n",
    });
  });

  test("prints an outline", () => {
    expect(codemod(root, ["parse", "b/B.cs"]).stdout).toContain("\n        PredefinedType (1,11) int\n");
  });

  test("ends quietly when its reader goes", async () => {
    const big = `class A { ${"int a;".repeat(20_000)} }`;
    const { child, ended } = startCodemod(scratch({ "A.cs": big, "B.cs": big }), ["parse"]);
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await ended).toEqual({ status: 0, stderr: "" });
  });
});

test.each([
  [["u"], "undo"],
  [["run", "x,resp"], "x,respell"],
  [["run", "respell", "--tog"], "--together"],
  [["run", "respell", "--format", "s"], "sarif"],
  [["run", "respell", "a"], ""],
])("bash completes %j", (words, expected) => {
  const script = `codemod() { "$NODE" "$BIN" "$@"; }; eval "$(codemod completion bash)"
    COMP_WORDS=(codemod "$@"); COMP_CWORD=$#; _codemod; echo "\${COMPREPLY[*]}"`;
  const env = { ...process.env, NODE: process.execPath, BIN };
  expect(execFileSync("bash", ["-c", script, "bash", ...words], { env, encoding: "utf8" }).trim()).toBe(expected);
});
