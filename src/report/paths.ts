import { isAbsolute, relative, sep } from "node:path";

/** With forward slashes on every system. */
export function relativePath(base: string, path: string): string {
  return relative(base, path).replaceAll(sep, "/") || ".";
}

/** Whether the path is the folder or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relativePath(folder, path);
  return way.split("/")[0] !== ".." && !isAbsolute(way);
}
