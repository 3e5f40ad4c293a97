import { isAbsolute, relative } from "node:path";
import picomatch from "picomatch";

export interface Globs {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

/** The paths that match one of `include`, if it has any, and none of `exclude`. */
export function filterPaths(paths: readonly string[], globs: Globs, cwd: string, root: string): readonly string[] {
  const include = (globs.include ?? []).map((glob) => matcherOf(glob, cwd, root));
  const exclude = (globs.exclude ?? []).map((glob) => matcherOf(glob, cwd, root));
  return paths.filter(
    (path) =>
      (include.length === 0 || include.some((matches) => matches(path))) && !exclude.some((matches) => matches(path)),
  );
}

/** A glob names files or folders from `cwd` on. One without a slash, or that starts with `**`, does so anywhere. */
function matcherOf(given: string, cwd: string, root: string): (path: string) => boolean {
  const glob = withSlashes(isAbsolute(given) ? `./${relative(cwd, given)}` : given);
  const isAnywhere = glob !== "." && (!glob.includes("/") || glob.startsWith("**/"));
  const bare = glob.replace(/^\.(\/|$)|\/+$/g, "");
  const pattern = isAnywhere ? `**/${bare}` : bare;
  const matches = picomatch(pattern === "" ? "**" : [pattern, `${pattern}/**`], { dot: true });
  return (path) => matches(withSlashes(relative(isAnywhere ? root : cwd, path)));
}

function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}
