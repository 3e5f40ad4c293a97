import { dirname, resolve } from "node:path";
import { splitList } from "../util/strings.ts";
import { Disk } from "./files/disk.ts";
import type { DiskCache } from "./files/disk-cache.ts";
import { commonFolder, hasEnding, isInside, SOLUTION_ENDINGS } from "./files/paths.ts";
import { findExtent, findGiven } from "./files/root.ts";
import { diskStore, memoryStore } from "./files/stores.ts";
import { type Environment, thisMachine } from "./machine.ts";
import type { Workspace } from "./model.ts";
import { Notes } from "./notes.ts";
import { projectsOfSolution } from "./projects/solutions.ts";
import { DiskWorkspace } from "./workspace.ts";

export type * from "./model.ts";
export { summarizeNotes } from "./notes.ts";

export interface WorkspaceOptions {
  /** Files, folders, projects and solutions. None means the current folder. */
  readonly paths: readonly string[];
  readonly cwd: string;
  /** Preprocessor symbols to define in every configuration. An entry may list several, with `;` or `,` between. */
  readonly defines?: readonly string[] | undefined;
  /** Texts by path, absolute or from `cwd`: a repository in memory. Frameworks and packages still come from the disk. */
  readonly files?: ReadonlyMap<string, string> | undefined;
  /** Says where the SDK and the NuGet cache are. The default is the process's own. */
  readonly env?: Environment | undefined;
  readonly cache?: DiskCache | undefined;
}

/** @throws UserError for a path that is not there or cannot be used. */
export function openWorkspace({
  paths,
  cwd: typedCwd,
  defines = [],
  files,
  env = process.env,
  cache,
}: WorkspaceOptions): Workspace {
  const cwd = (files ? undefined : diskStore.realFolder(typedCwd)) ?? resolve(typedCwd);
  const machine = thisMachine(env);
  const notes = new Notes(cwd);
  const texts = files && new Map([...files].map(([path, text]) => [resolve(cwd, path), text]));
  const machineDisk = new Disk(diskStore, notes);
  const disk = texts ? new Disk(memoryStore(texts, cwd), notes) : machineDisk;
  const given = (paths.length > 0 ? paths : ["."]).map((path) => findGiven(path, cwd, disk, notes));
  const members = given
    .filter((path) => hasEnding(path, SOLUTION_ENDINGS))
    .flatMap((path) => projectsOfSolution(path, disk, notes));
  const extent = texts
    ? { root: topOf([...texts.keys()], cwd), isShared: false, given }
    : findExtent(given, members, disk, machine);
  return new DiskWorkspace(extent, {
    disk,
    machineDisk,
    notes,
    machine,
    cache,
    defines: defines.flatMap((list) => splitList(list, /[;,\s]/)),
  });
}

/** The root of a repository in memory, which holds all its files. */
function topOf(files: readonly string[], cwd: string): string {
  return files.every((file) => isInside(cwd, file)) ? cwd : (commonFolder(files.map(dirname)) ?? cwd);
}
