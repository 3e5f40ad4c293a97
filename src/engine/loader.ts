import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf } from "../fixes/api/failure.ts";
import { asTransform, type Transform } from "../fixes/api/transform.ts";
import { UserError } from "../util/user-error.ts";
import type { Runnable, Step } from "./request.ts";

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

export function isBuiltIn(transform: Transform): boolean {
  return sourceOf(transform) === transform.name;
}

/** The built-in transforms by name. Each is loaded when it is first used. */
export type BuiltIns = ReadonlyMap<string, () => Promise<{ default: Transform }>>;

/** Finds transforms by name or path. It is handed the built-ins and the public API, since both import the engine. */
export class TransformLoader {
  /** @param loadApi Gives the module that a plugin gets for `csharp-codemod`, whether or not that is installed. */
  constructor(
    private readonly builtIns: BuiltIns,
    private readonly loadApi: () => Promise<object>,
  ) {}

  /** The steps for a transform, or for built-in names, analyzer rules, paths and npm packages that are joined by commas. */
  async loadSteps(what: Runnable, cwd: string): Promise<Step[]> {
    if (typeof what !== "string") return [{ transform: what }];
    const parts = existsSync(resolve(cwd, what)) ? [what] : what.split(",").map((part) => part.trim());
    const steps: Step[] = [];
    for (const part of parts) {
      const path = resolve(cwd, part);
      if (/^IDE\d{4}$/i.test(part) && !existsSync(path)) steps.push(await this.stepForRule(part.toUpperCase()));
      else if (!isRecipe(path) || !existsSync(path)) steps.push({ transform: await this.loadTransform(part, cwd) });
      else steps.push(...(await (await import("./recipes/read.ts")).readRecipe(path, this)).steps);
    }
    return steps;
  }

  /** Loads a built-in by name, a TypeScript or JavaScript file, or an npm package that is installed for `cwd`. */
  async loadTransform(specifier: string, cwd: string): Promise<Transform> {
    const builtIn = this.builtIns.get(specifier);
    const source = builtIn ? specifier : await findModule(specifier, cwd);
    if (source === undefined) throw new UnknownTransformError(specifier, [...this.builtIns.keys()]);
    const transform = builtIn ? (await builtIn()).default : await importPlugin(source, await this.loadApi());
    sources.set(transform, source);
    return transform;
  }

  /** Every built-in transform, in the order of the manual. */
  async loadBuiltIns(): Promise<Transform[]> {
    const transforms: Transform[] = [];
    // One at a time: jiti, which runs the project's scripts, hands a half-loaded module to an import that overlaps another.
    for (const name of this.builtIns.keys()) transforms.push(await this.loadTransform(name, "."));
    return transforms;
  }

  /** Where two built-ins go in opposite directions under one rule, the first is taken. */
  private async stepForRule(diagnostic: string): Promise<Step> {
    const transforms = await this.loadBuiltIns();
    const transform = transforms.find(({ diagnostics }) => diagnostics?.includes(diagnostic));
    if (transform) return { transform, diagnostic, options: transform.underFix?.options };
    throw new UnknownTransformError(
      diagnostic,
      transforms.flatMap(({ diagnostics = [] }) => diagnostics),
    );
  }
}

async function findModule(specifier: string, cwd: string): Promise<string | undefined> {
  if (specifier === "") return undefined;
  const { createJiti } = await import("jiti");
  const jiti = createJiti(join(resolve(cwd), "index.js"));
  const url = jiti.esmResolve(resolve(cwd, specifier), { try: true }) ?? jiti.esmResolve(specifier, { try: true });
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

async function importPlugin(path: string, api: object): Promise<Transform> {
  const { createJiti } = await import("jiti");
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
