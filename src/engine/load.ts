import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf } from "../fixes/failure.ts";
import { asTransform, type Transform } from "../fixes/transform.ts";
import { UserError } from "../text/user-error.ts";
import type { Step } from "./request.ts";

/** Nothing goes by the name. The command line adds the nearest of `known`. */
export class UnknownTransformError extends UserError {
  constructor(
    readonly given: string,
    readonly known: readonly string[],
  ) {
    super(`There is no transform, file or package called "${given}".`);
  }
}

/** Whether a file is a rule or a recipe. Any other is a module. */
export function isRecipe(path: string): boolean {
  return /\.ya?ml$/i.test(path);
}

const sources = new WeakMap<Transform, string>();

/** What another thread gives `loadTransform` to get the same transform. Undefined for one that was never loaded. */
export function sourceOf(transform: Transform): string | undefined {
  return sources.get(transform);
}

/** The steps that `what` stands for: built-in names, paths and npm packages, joined by commas. */
export async function loadSteps(what: string, cwd: string): Promise<Step[]> {
  const parts = existsSync(resolve(cwd, what)) ? [what] : what.split(",").map((part) => part.trim());
  const steps: Step[] = [];
  for (const part of parts) {
    const path = resolve(cwd, part);
    if (!isRecipe(path) || !existsSync(path)) steps.push({ transform: await loadTransform(part, cwd) });
    else steps.push(...(await (await import("./recipes/read.ts")).readRecipe(path)).steps);
  }
  return steps;
}

/** Loads a built-in by name, a TypeScript or JavaScript file, or an npm package that is installed for `cwd`. */
export async function loadTransform(specifier: string, cwd: string): Promise<Transform> {
  const builtIns = await builtInLoaders();
  const builtIn = builtIns.get(specifier);
  const source = builtIn ? specifier : await findModule(specifier, cwd);
  if (source === undefined) throw new UnknownTransformError(specifier, [...builtIns.keys()]);
  const transform = builtIn ? (await builtIn()).default : await importPlugin(source);
  sources.set(transform, source);
  return transform;
}

/** Every built-in transform, in the order of the manual. */
export async function loadBuiltIns(): Promise<Transform[]> {
  return Promise.all([...(await builtInLoaders()).keys()].map((name) => loadTransform(name, ".")));
}

async function builtInLoaders(): Promise<ReadonlyMap<string, () => Promise<{ default: Transform }>>> {
  // biome-ignore lint/style/noRestrictedImports: built-ins are plugins, and this is where plugins are loaded.
  return (await import("../../transforms/index.ts")).builtIns;
}

async function findModule(specifier: string, cwd: string): Promise<string | undefined> {
  if (specifier === "") return undefined;
  const { createJiti } = await import("jiti");
  const jiti = createJiti(join(resolve(cwd), "index.js"));
  const url = jiti.esmResolve(resolve(cwd, specifier), { try: true }) ?? jiti.esmResolve(specifier, { try: true });
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

async function importPlugin(path: string): Promise<Transform> {
  const { createJiti } = await import("jiti");
  // biome-ignore lint/style/noRestrictedImports: a plugin must get the running copy of the API, installed or not.
  const api = await import("../index.ts");
  const jiti = createJiti(path, { virtualModules: { "csharp-codemod": api }, fsCache: false, moduleCache: false });
  let exported: unknown;
  try {
    // Evaluated here rather than imported, as Node itself would not know where the API is.
    exported = await jiti.evalModule(readFileSync(path, "utf8"), { filename: path, async: true, forceTranspile: true });
  } catch (error) {
    throw new UserError(`${path} could not be loaded: ${messageOf(error)}`, { cause: error });
  }
  return asTransform(isModule(exported) ? (exported.default ?? exported) : exported, path);
}

function isModule(value: unknown): value is { readonly default?: unknown } {
  return typeof value === "object" && value !== null;
}
