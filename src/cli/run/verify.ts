import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import type { Outcome } from "../../engine/outcome.ts";
import { printable } from "../../report/words.ts";
import { UserError } from "../../util/user-error.ts";
import { isInside, relativePath } from "../../workspace/files/paths.ts";
import { interruption } from "../interruption.ts";
import { describeError } from "../mistakes.ts";
import { isProjectOrSolution, type Repository } from "../repositories.ts";
import { err } from "../terminal.ts";
import { projectsOfChanges } from "./projects.ts";
import type { Settings } from "./settings.ts";

interface Check {
  readonly program: string;
  /** Undefined where `program` is a whole command line for the shell. */
  readonly args?: readonly string[];
}

const LINES_SHOWN = 30;
const LAST_OUTPUT_MS = 1000;

/** The checks that were asked for, as one function that throws at the first that fails. */
export function verifierFor(
  outcome: Outcome,
  repository: Repository,
  { verify, verifyWith }: Settings,
  cwd: string,
): () => Promise<void> {
  const folder = isInside(outcome.root, cwd) ? cwd : outcome.root;
  const checks: Check[] = (verify ? buildTargets(outcome, repository) : []).map((target) => ({
    program: "dotnet",
    args: ["build", `./${relativePath(folder, target)}`, "--nologo"],
  }));
  if (verifyWith !== undefined) checks.push({ program: verifyWith });
  return async () => {
    for (const check of checks) await runCheck(check, folder);
  };
}

/** The projects and solutions that were named; else the repository's one solution; else the projects that changed. */
function buildTargets(outcome: Outcome, { paths }: Repository): string[] {
  const named = paths.filter(isProjectOrSolution);
  if (named.length > 0) return named;
  const solutions = readdirSync(outcome.root).filter((name) => /\.slnx?$/i.test(name));
  if (solutions.length === 1) return solutions.map((name) => join(outcome.root, name));
  const owners = [...projectsOfChanges(outcome).values()].flat().map(({ path }) => path);
  const projects = [...new Set(owners)].filter(isProjectOrSolution);
  if (projects.length > 0) return projects;
  throw new UserError(`--verify found no project to build in ${outcome.root}. Give a command with --verify-with.`);
}

async function runCheck({ program, args }: Check, cwd: string): Promise<void> {
  const label = [program, ...(args ?? [])].join(" ");
  err.showStatus(printable(`Verifying: ${label}`));
  const child = spawn(program, args ?? [], {
    cwd,
    shell: !args,
    signal: interruption,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk: Buffer) => output.push(chunk));
  const status = await exitOf(child, label);
  if (status === 0) return;
  const evidence = errorLines(Buffer.concat(output).toString()).map((line) => `  ${line}\n`);
  throw new UserError(`"${label}" failed (${status}).${evidence.length > 0 ? "\n" : ""}${evidence.join("")}`);
}

async function exitOf(child: ChildProcess, label: string): Promise<0 | string> {
  try {
    // Not "close": a build server that the command leaves behind may hold its output open.
    const closed = once(child, "close").catch(() => {});
    const [code, killer] = await once(child, "exit");
    await Promise.race([closed, setTimeout(LAST_OUTPUT_MS, undefined, { ref: false })]);
    return code === 0 ? 0 : (killer ?? `exit ${code}`);
  } catch (error) {
    throw new UserError(`"${label}" could not be started: ${describeError(error)}.`, { cause: error });
  } finally {
    child.stdout?.destroy();
    child.stderr?.destroy();
    interruption.throwIfAborted();
  }
}

/** The compiler's errors, which MSBuild prints twice, or else the end of the output. */
function errorLines(output: string): string[] {
  const lines = stripVTControlCharacters(output)
    .split(/\r?\n/)
    .filter((line) => line.trim() !== "");
  const errors = [...new Set(lines.filter((line) => /: error \w+:/.test(line)))];
  return errors.length > 0 ? errors.slice(0, LINES_SHOWN) : lines.slice(-LINES_SHOWN);
}
