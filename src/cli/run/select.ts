import { join } from "node:path";
import { UserError } from "../../util/user-error.ts";
import { Disk } from "../../workspace/files/disk.ts";
import { hasEnding, isInside } from "../../workspace/files/paths.ts";
import { diskStore } from "../../workspace/files/stores.ts";
import { openWorkspace } from "../../workspace/index.ts";
import { Notes } from "../../workspace/notes.ts";
import { isProjectOrSolution, type Repository } from "../repositories.ts";
import type { Git } from "./git.ts";
import type { Settings } from "./settings.ts";

/** Where fixes may start: the repository's paths, or those of their files that are in every list asked for. */
export async function selectPaths(
  repository: Repository,
  settings: Settings,
  listed: readonly string[] | undefined,
  cwd: string,
): Promise<readonly string[]> {
  const [first, ...others] = [...(listed ? [listed] : []), ...(await listsFromGit(repository, settings))];
  if (!first) return repository.paths;
  const sets = others.map((list) => new Set(list));
  const files = [...new Set(first)].filter((file) => hasEnding(file, [".cs"]) && sets.every((set) => set.has(file)));
  // The files of a project or a solution need not lie under its folder.
  const projects = files.length > 0 ? repository.paths.filter(isProjectOrSolution) : [];
  const compiled = new Set(projects.length > 0 ? openWorkspace({ paths: projects, cwd }).targets : []);
  return files.filter((file) => compiled.has(file) || repository.paths.some((path) => isInside(path, file)));
}

async function listsFromGit({ path }: Repository, { since, staged }: Settings): Promise<string[][]> {
  if (since === undefined && !staged) return [];
  const { Git } = await import("./git.ts");
  const git = new Git(path, since === undefined ? "--staged" : "--since");
  const lists = staged ? [git.list("diff", "--name-only", "--cached")] : [];
  if (since !== undefined) {
    lists.push([
      ...git.list("diff", "--name-only", mergeBase(git, since), "--"),
      ...git.list("ls-files", "--others", "--exclude-standard"),
    ]);
  }
  const disk = new Disk(diskStore, new Notes(path));
  return lists.map((names) => names.flatMap((name) => disk.findFile(join(git.top, name)) ?? []));
}

function mergeBase(git: Git, since: string): string {
  try {
    return git.run(["merge-base", "--end-of-options", since, "HEAD"]).trim();
  } catch (error) {
    if (git.run(["rev-parse", "--is-shallow-repository"]).trim() !== "true") throw error;
    const cause = `this clone is shallow, and lacks the commit at which the branch left ${since}`;
    throw new UserError(`--since: ${cause}. Fetch that branch with \`git fetch --unshallow\`.`, { cause: error });
  }
}
