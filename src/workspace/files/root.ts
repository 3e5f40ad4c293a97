import { basename, dirname, join, resolve } from "node:path";
import { nearest } from "../../util/nearest.ts";
import { UserError } from "../../util/user-error.ts";
import type { Machine } from "../machine.ts";
import type { Notes } from "../notes.ts";
import type { Disk } from "./disk.ts";
import { commonFolder, foldersUpFrom, hasEnding, isInside, PROJECT_ENDINGS, SOLUTION_ENDINGS } from "./paths.ts";

/** How far a repository reaches. */
export interface Extent {
  readonly root: string;
  /** The root is a home or temporary folder or the like, so only the given paths belong to the repository. */
  readonly isShared: boolean;
  readonly given: readonly string[];
}

/** The true spelling of a path that the user typed. */
export function findGiven(typed: string, cwd: string, disk: Disk, notes: Notes): string {
  const path = resolve(cwd, typed);
  const found = disk.find(path) ?? disk.find(resolve(cwd, typed.replaceAll("\\", "/")));
  if (found !== undefined) return found;
  const meant = nearestPath(path, disk);
  const hint = meant === undefined ? "" : ` Did you mean ${notes.shown(meant)}?`;
  throw new UserError(`${typed}: there is no such file or folder.${hint}`);
}

/** The existing path that an absolute one is most likely a slip for. */
export function nearestPath(path: string, disk: Disk): string | undefined {
  const found = disk.find(path);
  if (found !== undefined || dirname(path) === path) return found;
  const folder = nearestPath(dirname(path), disk);
  if (folder === undefined) return undefined;
  const name = nearest(
    basename(path),
    disk.list(folder).map((entry) => entry.name),
  );
  return name === undefined ? undefined : join(folder, name);
}

/** The repository around the given paths. `members` are the projects of the solutions among them. */
export function findExtent(given: readonly string[], members: readonly string[], disk: Disk, machine: Machine): Extent {
  const folderOf = (path: string): string => disk.findFolder(path) ?? dirname(path);
  const start = commonFolder(given.map(folderOf));
  if (start === undefined) throw new UserError("The paths are on different drives. Give those of one drive at a time.");
  const isShared = sharedFolderTest(disk, machine);
  const around = foldersUpFrom(start).filter((folder) => !isShared(folder));
  const holding = (endings: readonly string[]): string | undefined =>
    around.find((folder) => disk.list(folder).some((entry) => !entry.isFolder && hasEnding(entry.name, endings)));

  const gitTop = around.find((folder) => disk.find(join(folder, ".git")) !== undefined);
  if (gitTop !== undefined) return { root: gitTop, isShared: false, given };
  const project = holding(PROJECT_ENDINGS);
  const nearestTop = holding(SOLUTION_ENDINGS) ?? (project && withUsers(project, around, disk)) ?? start;
  const widened = commonFolder([nearestTop, ...members.map(folderOf)]) ?? nearestTop;
  const root = isShared(widened) ? nearestTop : widened;
  return { root, isShared: isShared(root), given };
}

/** Tells the folders that hold unrelated things: a drive's top, home and temporary folders, and those above them. */
function sharedFolderTest(disk: Disk, { home, temporary }: Machine): (folder: string) => boolean {
  const shared = [home, temporary, resolve("/tmp")].map((folder) => disk.findFolder(folder) ?? folder);
  return (folder: string): boolean => dirname(folder) === folder || shared.some((other) => isInside(folder, other));
}

/** A project's folder or, if a project beside it refers to it, the folder that holds both. */
function withUsers(folder: string, allowed: readonly string[], disk: Disk): string {
  const parent = dirname(folder);
  if (!allowed.includes(parent)) return folder;
  const projectsIn = (path: string): string[] =>
    disk.list(path).flatMap((entry) => (hasEnding(entry.name, PROJECT_ENDINGS) ? [entry.path] : []));
  const names = projectsIn(folder).map((path) => basename(path).toLowerCase());
  const beside = disk.list(parent).filter((entry) => entry.isFolder && entry.path !== folder);
  const texts = [parent, ...beside.map((entry) => entry.path)].flatMap(projectsIn).map((path) => disk.text(path) ?? "");
  return texts.some((text) => names.some((name) => text.toLowerCase().includes(name))) ? parent : folder;
}
