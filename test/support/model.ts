import { resolve } from "node:path";
import { Solution } from "../../src/semantics/index.ts";
import { openWorkspace } from "../../src/workspace/index.ts";
import { projectFile } from "./cases.ts";

/** The model of one file that is held in memory, in a project for `net10.0`. */
export function modelOf(text) {
  const cwd = resolve("/codemod");
  const path = resolve(cwd, "Case.cs");
  const files = new Map([
    [resolve(cwd, "Case.csproj"), projectFile()],
    [path, text],
  ]);
  return new Solution(openWorkspace({ paths: [], cwd, files })).models(path)[0];
}
