import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { count } from "../../report/words.ts";
import { decode } from "../../text/encoding.ts";
import { isInside } from "../../workspace/files/paths.ts";
import { isProjectOrSolution, type Repository } from "../repositories.ts";
import { readStandardInput, showNote } from "../terminal.ts";
import type { Settings } from "./settings.ts";

const SOURCE_FILE = /\.cs$/i;

/** The C# files of `--files-from`, or of `--include -` as `dotnet format` has it. Undefined if there is no list. */
export async function listedFiles({ filesFrom, include }: Settings, cwd: string): Promise<string[] | undefined> {
  const source = filesFrom ?? include.find((glob) => glob === "-");
  if (source === undefined) return undefined;
  const { text } = decode(source === "-" ? await readStandardInput() : readFileSync(resolve(cwd, source)));
  const names = text.split(text.includes("\0") ? "\0" : /\r?\n/).filter((name) => SOURCE_FILE.test(name));
  // A list from git has the deleted files too.
  const missing = names.filter((name) => !existsSync(resolve(cwd, name)));
  if (missing.length > 0)
    showNote(`Left out ${count(missing.length, "listed file")} not on the disk, such as ${missing[0]}.`);
  return names.map((name) => resolve(cwd, name));
}

/** Where fixes may start: the repository's paths, or those files under them that are in every list asked for. */
export async function selectPaths(
  repository: Repository,
  settings: Settings,
  listed: readonly string[] | undefined,
): Promise<readonly string[]> {
  const [first, ...others] = [...(listed ? [listed] : []), ...(await listsFromGit(repository, settings))];
  if (!first) return repository.paths;
  const sets = others.map((list) => new Set(list));
  const bounds = repository.paths.map((path) => (isProjectOrSolution(path) ? dirname(path) : path));
  return [...new Set(first)].filter(
    (file) =>
      SOURCE_FILE.test(file) &&
      sets.every((set) => set.has(file)) &&
      bounds.some((bound) => isInside(bound, file)) &&
      existsSync(file),
  );
}

async function listsFromGit({ path }: Repository, { since, staged }: Settings): Promise<string[][]> {
  if (since === undefined && !staged) return [];
  const { Git } = await import("./git.ts");
  const git = new Git(path, since === undefined ? "--staged" : "--since");
  const lists = staged ? [git.list("diff", "--name-only", "--cached")] : [];
  if (since !== undefined) {
    const base = git.run(["merge-base", "--end-of-options", since, "HEAD"]).trim();
    lists.push([
      ...git.list("diff", "--name-only", base, "--"),
      ...git.list("ls-files", "--others", "--exclude-standard"),
    ]);
  }
  return lists.map((names) => names.map((name) => join(git.top, name)));
}
