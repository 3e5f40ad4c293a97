import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Command } from "./measure.ts";

/** The end of a `return` statement, in front of which a space is an edit inside a method. */
const RETURN = /^( +return \w+ *);/m;

/**
 * `fix` with the cache, on a copy in `scratch` that has been fixed: on the project after an edit inside one method, and
 * on that file alone. Also gives the copy's project.
 */
export function rerunCommands(
  binary: string,
  project: string,
  files: readonly string[],
  scratch: string,
): { copy: string; commands: Command[] } {
  const root = repositoryOf(project);
  cpSync(root, join(scratch, "copy"), { recursive: true });
  const inCopy = (path: string): string => join(scratch, "copy", relative(root, path));
  const copy = inCopy(project);
  const env = { ...process.env, CODEMOD_CACHE_DIR: join(scratch, "cache") };
  spawnSync("dotnet", ["restore", copy, "--disable-build-servers"]);
  for (const flags of [[], ["--dry-run"]])
    execFileSync(process.execPath, [binary, "fix", copy, ...flags], { env, stdio: "ignore" });
  const editable = files.map(inCopy).filter((path) => RETURN.test(readFileSync(path, "latin1")));
  const file = editable[editable.length >> 1];
  if (!file) throw new Error(`${project} has no method with a plain return statement to edit.`);
  const edit = (): void => writeFileSync(file, readFileSync(file, "latin1").replace(RETURN, "$1 ;"), "latin1");
  const check = (name: string, path: string): Command => ({
    name,
    words: [process.execPath, binary, "fix", path, "--check"],
    exits: [0, 2],
    env,
  });
  return { copy, commands: [{ ...check("fix, one method edited", copy), before: edit }, check("fix, one file", file)] };
}

/** The nearest folder with a `.git`, or else the project's own. */
function repositoryOf(project: string): string {
  for (let folder = dirname(project); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
  }
  return dirname(project);
}
