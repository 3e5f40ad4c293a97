import { resolve } from "node:path";
import { Disk } from "../workspace/files/disk.ts";
import { findGiven, nearestPath } from "../workspace/files/root.ts";
import { diskStore } from "../workspace/files/stores.ts";
import { Notes } from "../workspace/notes.ts";

/** The paths as the workspace spells them, or the current folder if there are none. One that is not there is an error. */
export function givenPaths(typed: readonly string[], cwd: string): string[] {
  const notes = new Notes(cwd);
  const disk = new Disk(diskStore, notes);
  return (typed.length > 0 ? typed : ["."]).map((path) => findGiven(path, cwd, disk, notes));
}

/** The path that the user most likely meant, as they would type it. */
export function correctedPath(typed: string, cwd: string): string | undefined {
  const notes = new Notes(cwd);
  const meant = nearestPath(resolve(cwd, typed), new Disk(diskStore, notes));
  return meant === undefined || meant === resolve(cwd, typed) ? undefined : notes.shown(meant);
}
