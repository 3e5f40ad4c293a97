import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { codemod } from "../support/cli.ts";
import { git, scratch, scratchRepository, writeFiles } from "../support/scratch.ts";
import { ALL, FILES, PROJECT, respell, respelt } from "./example.ts";

const SOLUTION = { ...FILES, "a/a.csproj": PROJECT, "b/b.csproj": PROJECT, "c/c.csproj": PROJECT, "notes.txt": "" };

/** Each commit after the first: its subject and the words that it adds. */
function history(root) {
  const log = git(root, [
    "log",
    "--reverse",
    "--format=%x00%s",
    "--patch",
    "--word-diff=porcelain",
    "--word-diff-regex=[^ ]+",
  ]);
  const commits = log.split("\0").slice(2);
  return commits.map(
    (commit) =>
      `${commit.split("\n")[0]}: ${commit
        .match(/^\+new.*/gm)
        .join()
        .match(/new\w/g)
        .join(" ")}`,
  );
}

test.each([
  [["step"], ["Apply respell: oldA: newA newA", "Apply respell: the rest: newB newC"]],
  [["key"], ["Apply respell oldA: newA newA", "Apply respell oldB: newB", "Apply respell oldC: newC"]],
  [["project"], ["Apply respell to a: newA newB", "Apply respell to b: newA newC"]],
  [["project", "--together"], ["Apply respell to a, b: newA newB newA newC"]],
])("--commit %j leaves other work, staged or not, as it was", (args, commits) => {
  const root = scratchRepository(SOLUTION);
  writeFiles(root, { "notes.txt": "edited", "staged.txt": "staged" });
  git(root, ["add", "staged.txt"]);
  expect(respell(join(root, "c"), ["..", "--commit", ...args]).status).toBe(0);
  expect(history(root)).toEqual(commits);
  expect([git(root, ["status", "--porcelain"]), respelt(root)]).toEqual([" M notes.txt\nA  staged.txt\n", ALL]);
});

test("--commit follows .gitattributes and keeps modes", () => {
  const root = scratchRepository({ ...SOLUTION, ".gitattributes": "B.cs text eol=crlf\n" });
  chmodSync(join(root, "b/B.cs"), 0o755);
  git(root, ["commit", "--all", "--message=Mode"]);
  respell(root, ["--commit", "key"]);
  expect([git(root, ["show", "HEAD:b/B.cs"]), git(root, ["status", "--porcelain"])]).toEqual([
    "class B { int newA; }\n",
    "",
  ]);
});

test("--commit refuses files with uncommitted changes", () => {
  const root = scratchRepository(SOLUTION);
  writeFiles(root, { "b/B.cs": `${FILES["b/B.cs"]}// mine`, "b/é f.cs": "class D { int oldD; }" });
  const { status, stderr } = respell(root, ["--commit", "step"]);
  expect([status, respelt(root), history(root)]).toEqual([1, "", []]);
  expect(stderr).toMatch(/uncommitted changes.*\n {2}b\/B\.cs\n {2}b\/é f\.cs\n$/);
});

test("a hook that rejects the commit leaves the files changed, and says so", () => {
  const root = scratchRepository(SOLUTION);
  writeFiles(root, { ".git/hooks/pre-commit": "#!/bin/sh\necho Not today >&2; exit 1\n" });
  chmodSync(join(root, ".git/hooks/pre-commit"), 0o755);
  const { status, stderr } = respell(root, ["--commit", "step"]);
  expect([status, respelt(root), history(root)]).toEqual([1, ALL, []]);
  expect(stderr).toMatch(/Not today\n.*"codemod undo" restores them/);
});

test("--commit has the files that a run creates and renames", () => {
  const root = scratchRepository(SOLUTION);
  const plugin = `export default { name: "move", summary: "Move.", refactor: ({ codebase, offer }) => offer({
    at: { path: codebase.targets[0], start: 0, end: 0 }, key: "move", edits: [],
    renames: [{ from: "a/A.cs", to: "a/Moved.cs" }], creates: [{ path: "a/deep/New.cs", text: "class N { }" }] }) };`;
  const path = join(scratch({ "move.js": plugin }), "move.js");
  expect(codemod(root, ["run", path, "--commit", "project"]).status).toBe(0);
  expect(git(root, ["show", "--name-status", "--format=%s"])).toBe(
    "Apply move to a\n\nR100\ta/A.cs\ta/Moved.cs\nA\ta/deep/New.cs\n",
  );
  expect(git(root, ["status", "--porcelain"])).toBe("");
});

test.each([
  ["merge --no-commit topic", "a merge is under way"],
  ["merge --squash topic", "a squash merge is under way"],
  ["rebase topic", "a rebase is under way"],
  ["rebase --apply topic", "a rebase is under way"],
  ["cherry-pick topic", "a cherry-pick is under way"],
  ["revert --no-commit HEAD", "a revert is under way"],
  ["bisect start", "a bisection is under way"],
  ["cherry-pick --no-commit topic", "notes.txt has a conflict"],
])("--commit refuses after git %s", (command, cause) => {
  const root = scratchRepository(SOLUTION);
  git(root, ["branch", "topic"]);
  for (const branch of ["topic", "main"]) {
    git(root, ["switch", branch]);
    writeFiles(root, { "notes.txt": branch });
    git(root, ["commit", "--all", "--message=Edit"]);
  }
  spawnSync("git", command.split(" "), { cwd: root, env: process.env });
  const head = git(root, ["rev-parse", "HEAD"]);
  const { status, stderr } = respell(root, ["--commit", "step"]);
  expect([status, respelt(root), git(root, ["rev-parse", "HEAD"])]).toEqual([1, "", head]);
  expect(stderr).toContain(cause);
});

test.each(["--assume-unchanged", "--skip-worktree"])("--commit refuses changes that %s hides", (flag) => {
  const root = scratchRepository(SOLUTION);
  git(root, ["update-index", flag, "a/A.cs", "b/B.cs"]);
  writeFiles(root, { "b/B.cs": `${FILES["b/B.cs"]}// mine` });
  expect(respell(root, ["--commit", "step"]).stderr).toMatch(/uncommitted changes.*\n {2}b\/B\.cs\n$/);
});
