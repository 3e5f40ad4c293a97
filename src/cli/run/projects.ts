import type { Outcome } from "../../engine/outcome.ts";
import { openWorkspace } from "../../workspace/index.ts";
import type { Project } from "../../workspace/model.ts";

/** By path, the projects that hold each file that exists and changes. Ask before the changes are written. */
export function projectsOfChanges({ root, changes }: Outcome): Map<string, readonly Project[]> {
  const workspace = openWorkspace({ paths: [root], cwd: root });
  const existing = changes.filter(({ before }) => before !== undefined);
  return new Map(existing.map(({ path }) => [path, workspace.projectsOf(path)]));
}
