import { relative, sep } from "node:path";

/** With forward slashes on every system. */
export function relativePath(base: string, path: string): string {
  return relative(base, path).replaceAll(sep, "/") || ".";
}
