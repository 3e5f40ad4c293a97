import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { afterAll } from "@jest/globals";

const made = [];

afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** A folder that holds these files, by relative path, and goes when the test file ends. */
export function scratch(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "codemod-test-")));
  made.push(root);
  writeFiles(root, files);
  return root;
}

export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}

/** Every file outside .git and .codemod, with one character for each byte. */
export function snapshot(root) {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const names = entries.map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
  const kept = names.filter((name) => !/(^|\/)\.(git|codemod)\//.test(name));
  return Object.fromEntries(kept.map((name) => [name, readFileSync(join(root, name), "latin1")]));
}

export function git(root, args, input) {
  return execFileSync("git", args, { cwd: root, input, encoding: "utf8", stdio: "pipe" });
}

/** A git repository with these files in its first commit. */
export function scratchRepository(files) {
  const root = scratch(files);
  git(root, ["init", "--quiet", "--initial-branch=main"]);
  git(root, ["add", "--all"]);
  git(root, ["commit", "--quiet", "--allow-empty", "--message=Start"]);
  return root;
}
