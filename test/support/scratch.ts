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

/** Keeps the settings of whoever runs the tests away from git. */
export const GIT_ENVIRONMENT = {
  GIT_CONFIG_GLOBAL: join(tmpdir(), "codemod-test-no-config"),
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.invalid",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.invalid",
};

export function git(root, args, input) {
  const env = { ...process.env, ...GIT_ENVIRONMENT };
  return execFileSync("git", args, { cwd: root, input, env, encoding: "utf8", stdio: "pipe" });
}

/** A git repository with these files in its first commit. */
export function scratchRepository(files) {
  const root = scratch(files);
  git(root, ["init", "--quiet", "--initial-branch=main"]);
  git(root, ["add", "--all"]);
  git(root, ["commit", "--quiet", "--allow-empty", "--message=Start"]);
  return root;
}
