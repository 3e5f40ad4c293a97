import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The files with this ending at any depth in these folders of the project, sorted. */
export function filesUnder(folders, ending) {
  const paths = folders.flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)));
  return paths.filter((path) => path.endsWith(ending)).sort();
}
