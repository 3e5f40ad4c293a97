import { existsSync } from "node:fs";
import { join } from "node:path";
import { groupBy } from "../util/collections.ts";
import { foldersUpFrom, hasEnding, PROJECT_ENDINGS, SOLUTION_ENDINGS } from "../workspace/files/paths.ts";

/** The paths that belong to one transaction. */
export interface Repository {
  /** The top of the git repository or, for paths that are in none, the first of them. */
  readonly path: string;
  readonly paths: readonly string[];
}

export function repositoriesOf(paths: readonly string[]): Repository[] {
  return [...groupBy(paths, gitTopOf)].map(([top, own]) => ({ path: top ?? own[0] ?? "", paths: own }));
}

export function gitTopOf(path: string): string | undefined {
  return foldersUpFrom(path).find((folder) => existsSync(join(folder, ".git")));
}

export function isProjectOrSolution(path: string): boolean {
  return hasEnding(path, [...PROJECT_ENDINGS, ...SOLUTION_ENDINGS]);
}
