import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The files with this ending at any depth in these folders of the project, sorted. */
export function filesUnder(folders, ending) {
  const paths = folders.flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)));
  return paths.filter((path) => path.endsWith(ending)).sort();
}

/** The codes that have a row in docs/skips.md. */
export function documentedSkipCodes() {
  const rows = readFileSync("docs/skips.md", "utf8").matchAll(/^\| `([a-z-]+)` \| .+ \| .+ \|$/gm);
  return Array.from(rows, ([, code]) => code);
}
