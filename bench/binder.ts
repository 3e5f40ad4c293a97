import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { openWorkspace } from "../src/workspace/index.ts";
import { oracle } from "../tools/oracle/client.ts";
import { requestFor } from "../tools/oracle/requests.ts";
import { isInstalled, median } from "./measure.ts";

const ROUNDS = 4;

export interface BinderTimes {
  readonly name: string;
  /** The seconds of the first round in a process, and the median of the later ones. */
  readonly cold: number;
  readonly warm: number;
}

/** How long it takes one thread to parse and bind a project's last defined configuration, from nothing in each round. */
export function binderTimes(project: string, scratch: string): { label: string; times: BinderTimes[] } {
  const workspace = openWorkspace({ cwd: process.cwd(), paths: [project] });
  const configuration = workspace.projects.find(({ path }) => path === project)?.configurations.at(-1);
  if (!configuration) throw new Error(`${project} is no C# project.`);
  const { label } = configuration;
  const timesOf = (name: string, [cold = Number.NaN, ...later]: readonly number[]): BinderTimes => ({
    name,
    cold,
    warm: median(later),
  });
  const output = execFileSync(process.execPath, [bundled(scratch), project, label, String(ROUNDS)], {
    encoding: "utf8",
  });
  const times = [timesOf("codemod", JSON.parse(output))];
  if (isInstalled("dotnet"))
    times.push(timesOf("the compiler", oracle.bindSeconds(requestFor(workspace, [configuration]), ROUNDS)));
  return { label, times };
}

/** The public API has no way to make a solution, and modules that are loaded one by one are slower than the product. */
function bundled(scratch: string): string {
  const outfile = join(scratch, "bind-all.cjs");
  buildSync({
    entryPoints: [fileURLToPath(new URL("bind-all.ts", import.meta.url))],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    define: { "import.meta.url": JSON.stringify(import.meta.url) },
  });
  return outfile;
}
