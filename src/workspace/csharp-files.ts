import { hasEnding } from "./files/paths.ts";
import type { Workspace } from "./model.ts";

/** By its ending, or since a C# project compiles it whatever its ending. */
export function isCSharpSource(workspace: Workspace, path: string): boolean {
  return hasEnding(path, [".cs"]) || workspace.configurationsOf(path).some(({ project }) => project.language === "C#");
}
