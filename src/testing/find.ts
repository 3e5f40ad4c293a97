import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { UserError } from "../util/user-error.ts";

/** `NAME.input.cs` with `NAME.output.cs`, or a folder `NAME.input` with `NAME.output`. Paths are absolute. */
export interface Fixture {
  /** For a test's title: its path from where the search began, without `.input`. */
  readonly name: string;
  readonly input: string;
  readonly output: string;
}

const INPUT = /\.input(\.cs)?$/;
const PASSED_OVER = /^(node_modules|\.git|bin|obj|.*\.output)$/;
const TRANSFORM_ENDINGS = [".ts", ".mts", ".js", ".mjs", ".cjs", ".yaml", ".yml"];

/** The fixtures at or under a path, sorted. */
export function findFixtures(path: string): Fixture[] {
  const top = resolve(path);
  if (!existsSync(top)) throw new UserError(`${path}: there is no such file or folder.`);
  const base = INPUT.test(top) ? dirname(top) : top;
  return pathsUnder(top, (name) => INPUT.test(name)).map((input) => ({
    name: relative(base, input).replace(INPUT, "").replaceAll("\\", "/"),
    input,
    output: input.replace(INPUT, ".output$1"),
  }));
}

/** The wanted files and folders at or under a path, sorted. It looks into no fixture, and no folder of a build. */
export function pathsUnder(path: string, isWanted: (name: string) => boolean): string[] {
  if (isWanted(path)) return [path];
  if (INPUT.test(path) || !statSync(path).isDirectory()) return [];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => isWanted(entry.name) || (entry.isDirectory() && !PASSED_OVER.test(entry.name)))
    .flatMap(({ name }) => pathsUnder(join(path, name), isWanted))
    .sort();
}

/**
 * The transform that a fixture is for if it names none: a file that is called as the fixture is, up to its first dot, or
 * as its folder is, in that folder or one of the two above. Failing that, the folder's name, which may be a built-in's.
 */
export function transformNear({ input }: Fixture): string {
  const folder = dirname(input);
  const names = [basename(input).split(".")[0], basename(folder)];
  const files = names.flatMap((name) => TRANSFORM_ENDINGS.map((ending) => name + ending));
  const places = [".", "..", "../.."].flatMap((way) => files.map((file) => join(folder, way, file)));
  return places.find(existsSync) ?? basename(folder);
}
