import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { codemod, useCommand } from "../support/cli.ts";
import { scratch, snapshot, writeFiles } from "../support/scratch.ts";

useCommand();

describe("search", () => {
  const files = {
    "A.cs":
      'class A\n{\n    int Use(string s, int[] a, Absent x) => s.Length + a.Length + x.Length + "\u001b[31m".Length;\n}\n',
  };

  test("lists matches and undecided sites, shows text as text, and writes nothing", () => {
    const root = scratch(files);
    const { status, stdout, stderr } = codemod(root, ["search", "$S.Length", "--where", "S: string"]);
    expect(stdout.match(/^\S+:/gm)).toEqual(["A.cs(3,45):", "A.cs(3,78):"]);
    expect(stdout).not.toContain("\u001b");
    expect(stderr).toMatch(/A\.cs\(3,67\): .*unknown.*2 matches \(1 site undecided, 1 file searched\)/s);
    expect([status, snapshot(root)]).toEqual([0, files]);
  });

  test("gives JSON, and exits 2 under --check", () => {
    const { status, stdout } = codemod(scratch(files), [
      "search",
      "--pattern",
      "a.$M",
      "A.cs",
      "--format",
      "json",
      "--check",
    ]);
    expect(JSON.parse(stdout).matches).toEqual([
      { path: "A.cs", line: 3, column: 56, endLine: 3, endColumn: 64, text: "a.Length" },
    ]);
    expect(status).toBe(2);
  });

  test("puts a caret under a mistake", () => {
    expect(codemod(scratch(), ["search", "F($A,, 1)"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/\n {2}F\(\$A,, 1\)\n {7}\^\n/),
    });
  });
});

test("explain shows a rule's own description, steps and examples", () => {
  const rule =
    "version: 1\ndescription: Why.\npattern: $A + 0\nto: $A\nexclude: old\nexamples:\n- { before: F(x + 0);, after: F(x); }";
  expect(codemod(scratch({ "zero.yaml": rule }), ["explain", "zero.yaml"]).stdout.split(/\n+/)).toEqual([
    "zero",
    "  Why.",
    "Step 1: zero",
    "  codemod run rewrite --pattern '$A + 0' --to '$A' --exclude old",
    "Before: zero, example 1",
    "  F(x + 0);",
    "After",
    "  F(x);",
    "",
  ]);
});

describe("new and test", () => {
  test("a new rule passes, and fails once its example is wrong", () => {
    const root = scratch();
    expect(codemod(root, ["new", "rules/blank", "--rule"]).stdout).toContain("codemod run ./rules/blank.yaml");
    writeFiles(root, { "ci.yml": "steps: [" });
    expect(codemod(root, ["test"])).toMatchObject({ status: 0, stdout: expect.stringContaining("1 test: 1 passed.") });
    const rule = readFileSync(join(root, "rules/blank.yaml"), "utf8");
    writeFiles(root, {
      "rules/blank.yaml": rule.replace("TEXT: string", "TEXT: int"),
      "broken.yaml": "pattern: a\nexamples: []",
    });
    const { status, stdout } = codemod(root, ["test"]);
    expect(stdout).toMatch(/broken\.yaml\(1,1\).*blank\.yaml\(10,5\): The result differs.*2 tests: 2 failed/s);
    expect(status).toBe(1);
  });

  test("new overwrites nothing, and takes no name that is not one", () => {
    const files = { "__fixtures__/mine.output.cs": "kept", "tsconfig.json": "{}" };
    const root = scratch(files);
    expect(codemod(root, ["new", "mine"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("mine.output.cs exists already"),
    });
    expect(codemod(root, ["new", 'a"b']).stderr).toContain("cannot name a transform");
    expect(snapshot(root)).toEqual(files);
    expect(codemod(root, ["new", "other"]).status).toBe(0);
    expect(snapshot(root)).toMatchObject(files);
  });

  test("finding no test is an error", () => {
    expect(codemod(scratch(), ["test"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("codemod new NAME"),
    });
  });
});
