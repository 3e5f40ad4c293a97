import { realpathSync } from "node:fs";
import { relative, resolve } from "node:path";
import type { TransformLoader } from "./loader.ts";
import type { FileChange, Outcome } from "./outcome.ts";
import type { Runnable, RunRequest } from "./request.ts";
import { plan } from "./steps/plan.ts";

export interface RunOptions
  extends Pick<
    RunRequest,
    | "options"
    | "paths"
    | "include"
    | "exclude"
    | "includeGenerated"
    | "defines"
    | "keys"
    | "like"
    | "scope"
    | "fixAll"
    | "threads"
  > {
  /** Where relative paths start; the current folder if absent. */
  readonly cwd?: string;
  /** By relative path, the texts of a whole repository to work on in place of the disk. */
  readonly files?: Readonly<Record<string, string>>;
  /** Writes the changes to the disk, as one transaction that `codemod undo` takes back. Not with `files`. */
  readonly write?: boolean;
}

export interface RunResult extends Outcome {
  /** By relative path, the texts afterwards: of all the files if `files` was given, and else of those that change. */
  readonly files: Readonly<Record<string, string>>;
}

/** Where a repository that is held in memory seems to lie. */
const MEMORY_ROOT = resolve("/codemod");

/** The public `runTransform`, with the loader that it is to use. */
export async function runScript(
  loader: TransformLoader,
  what: Runnable,
  { files, write, ...rest }: RunOptions,
): Promise<RunResult> {
  if (files && write) throw new TypeError("runTransform cannot write `files`, which are held in memory.");
  const cwd = resolve(rest.cwd ?? ".");
  const steps = await loader.loadSteps(what, cwd);
  if (files) return runInMemory({ ...rest, steps }, files);
  const writer = write ? await import("./apply/index.ts") : undefined;
  await writer?.recover(cwd);
  const outcome = await plan({ ...rest, steps, cwd });
  await writer?.applyChanges(outcome.root, outcome.changes, {
    title: steps.map(({ transform }) => transform.name).join(","),
  });
  return { ...outcome, files: filesAfter({}, outcome.changes, realpathSync.native(cwd)) };
}

export async function runInMemory(
  request: Omit<RunRequest, "cwd" | "files">,
  files: Readonly<Record<string, string>>,
): Promise<RunResult> {
  const held = new Map(Object.entries(files).map(([name, text]) => [resolve(MEMORY_ROOT, name), text]));
  const outcome = await plan({ ...request, cwd: MEMORY_ROOT, files: held });
  return { ...outcome, files: filesAfter(files, outcome.changes, MEMORY_ROOT) };
}

/** The name in `RunResult.files` of a path that a run in memory reports. */
export function nameInMemory(path: string, root: string = MEMORY_ROOT): string {
  return relative(root, path).replaceAll("\\", "/");
}

function filesAfter(before: RunResult["files"], changes: readonly FileChange[], root: string): RunResult["files"] {
  const files = new Map(Object.entries(before).map(([name, text]) => [nameInMemory(resolve(root, name), root), text]));
  for (const { path, after } of changes) {
    if (after === undefined) files.delete(nameInMemory(path, root));
    else files.set(nameInMemory(path, root), after);
  }
  return Object.fromEntries(files);
}
