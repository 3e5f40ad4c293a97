import { dirname, relative, resolve, sep } from "node:path";

/** Whether `path` is the folder or lies under it. Both are absolute and normalized. */
export function isInside(folder: string, path: string): boolean {
  if (!path.startsWith(folder)) return false;
  return path.length === folder.length || path[folder.length] === sep || folder.endsWith(sep);
}

/** The folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let parent = dirname(folder); parent !== folders.at(-1); parent = dirname(parent)) folders.push(parent);
  return folders;
}

/** The deepest folder that holds all of these. Undefined if there are none, or they are on several drives. */
export function commonFolder(folders: readonly string[]): string | undefined {
  const [first] = folders;
  if (first === undefined) return undefined;
  return foldersUpFrom(first).find((candidate) => folders.every((folder) => isInside(candidate, folder)));
}

/** An absolute path for one that a project or solution gives, with either kind of slash. */
export function resolveWritten(folder: string, written: string): string {
  return resolve(folder, written.replaceAll("\\", "/"));
}

/** With forward slashes on every system. */
export function relativePath(base: string, path: string): string {
  return relative(base, path).replaceAll(sep, "/") || ".";
}

export function languageOf(project: string): "C#" | "Visual Basic" | "F#" {
  return hasEnding(project, [".vbproj"]) ? "Visual Basic" : hasEnding(project, [".fsproj"]) ? "F#" : "C#";
}

export function hasEnding(path: string, endings: readonly string[]): boolean {
  return endings.some((ending) => path.slice(-ending.length).toLowerCase() === ending.toLowerCase());
}

export const PROJECT_ENDINGS: readonly string[] = [".csproj", ".vbproj", ".fsproj"];
export const SOLUTION_ENDINGS: readonly string[] = [".sln", ".slnx", ".slnf"];
