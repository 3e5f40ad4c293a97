import { basename, dirname, extname, relative, resolve } from "node:path";
import { flagName, type GivenOptions, resolveOptions } from "../../fixes/api/options.ts";
import { UserError } from "../../util/user-error.ts";
import { isRecipe, type TransformLoader } from "../loader.ts";
import type { Step } from "../request.ts";
import { readYaml, type YamlValue } from "./yaml-file.ts";

/** Of the file format. Every later release reads the files of every earlier version, and means the same by them. */
const VERSION = 1;

/** Aliases and files that run each other can multiply without end. Every `pattern`, `run` and `steps` counts. */
const MOST_ENTRIES = 2000;

const RULE_OPTIONS = ["pattern", "to", "where", "using", "kind", "requires", "unsafe", "message"];
const COMMON_KEYS = ["name", "description", "include", "exclude", "examples"];

/** The keys of each kind of entry, by the key that tells the kind. The schema lists the same. */
export const KEYS = {
  pattern: [...COMMON_KEYS, ...RULE_OPTIONS],
  run: [...COMMON_KEYS, "run", "options"],
  steps: [...COMMON_KEYS, "steps"],
} as const;

/** A C# file before and after some steps. */
export interface RecipeExample {
  readonly name: string;
  readonly steps: readonly Step[];
  readonly before: string;
  readonly after: string;
  /** An error with the example's line. */
  error(message: string): UserError;
}

interface Entry {
  readonly steps: Step[];
  readonly examples: RecipeExample[];
}

export interface Recipe extends Entry {
  readonly name: string;
  readonly description: string | undefined;
}

/** What the files of one recipe share while they are read. */
interface RecipeChain {
  /** The files that led to this one. */
  readonly outer: readonly string[];
  readonly tally: { entries: number };
}

type Fields = ReadonlyMap<string, YamlValue>;

/** Reads and checks a rule or a recipe. */
export async function readRecipe(
  path: string,
  loader: TransformLoader,
  chain: RecipeChain = { outer: [], tally: { entries: 0 } },
): Promise<Recipe> {
  const shown = relative(".", path);
  const file = readYaml(path, shown.startsWith("..") ? path : shown);
  checkVersion(file);
  const name = file.fields().get("name")?.text() ?? basename(path, extname(path));
  const entry = await new RecipeReader(path, loader, chain).read(file, name, ["version", "$schema"]);
  return { ...entry, name, description: file.fields().get("description")?.text() };
}

function checkVersion(file: YamlValue): void {
  const field = file.fields().get("version");
  if (!field) throw file.error(`The file needs a line \`version: ${VERSION}\`, which says what format it has.`);
  const version = Number(field.text());
  if (Number.isInteger(version) && version > VERSION)
    throw field.error(
      `This is format version ${version}, and this codemod reads up to ${VERSION}. Update csharp-codemod.`,
    );
  if (version !== VERSION) throw field.error(`There is no format version "${field.text()}". The latest is ${VERSION}.`);
}

class RecipeReader {
  constructor(
    private readonly path: string,
    private readonly loader: TransformLoader,
    private readonly chain: RecipeChain,
  ) {}

  async read(entry: YamlValue, defaultName?: string, moreKeys: readonly string[] = []): Promise<Entry> {
    if (++this.chain.tally.entries > MOST_ENTRIES)
      throw entry.error(`The recipe is over the limit of ${MOST_ENTRIES} steps. Does an alias repeat them?`);
    const all = entry.fields([...new Set([...Object.values(KEYS).flat(), ...moreKeys])]);
    const [kind, ...rivals] = (["pattern", "run", "steps"] as const).filter((key) => all.has(key));
    if (!kind || rivals.length > 0) throw entry.error("Expected exactly one of `pattern`, `run` and `steps` here.");
    const fields = entry.fields([...KEYS[kind], ...moreKeys]);
    const name = fields.get("name")?.text() ?? defaultName;
    const found = await this.body(kind, entry, fields, name);
    const steps = found.steps.map((step) => filtered(step, fields));
    const examples = fields.get("examples")?.items() ?? [];
    // An example has no path that the filters could be about.
    const own = examples.map((example, index) =>
      exampleOf(example, `${name ?? kind}, example ${index + 1}`, found.steps),
    );
    return { steps, examples: [...found.examples, ...own] };
  }

  private async body(
    kind: keyof typeof KEYS,
    entry: YamlValue,
    fields: Fields,
    name: string | undefined,
  ): Promise<Entry> {
    const value = fields.get(kind) ?? entry;
    if (kind === "pattern") return { steps: [await ruleOf(this.loader, entry, fields, name)], examples: [] };
    if (kind === "run")
      return { steps: await this.run(value, fields.get("options")?.fields() ?? new Map(), name), examples: [] };
    const parts: Entry[] = [];
    for (const item of value.items()) parts.push(await this.read(item));
    if (parts.length === 0) throw value.error("`steps` is empty.");
    return { steps: parts.flatMap(({ steps }) => steps), examples: parts.flatMap(({ examples }) => examples) };
  }

  private async run(what: YamlValue, fields: Fields, name: string | undefined): Promise<Step[]> {
    const given = Object.fromEntries(
      [...fields].map(([key, value]) => [key, value.isList ? value.texts() : value.text()]),
    );
    return (await this.load(what)).map((step, _, { length }) => {
      const title = name && length > 1 ? `${name}: ${step.title ?? step.transform.name}` : (name ?? step.title);
      return checked({ ...step, title, options: { ...step.options, ...given } }, what, fields);
    });
  }

  private async load(what: YamlValue): Promise<Step[]> {
    const specifier = what.text();
    const [folder, files] = [dirname(this.path), [...this.chain.outer, this.path]];
    const path = resolve(folder, specifier);
    if (files.includes(path)) throw what.error(`${specifier} would run itself.`);
    try {
      return isRecipe(path)
        ? (await readRecipe(path, this.loader, { ...this.chain, outer: files })).steps
        : await this.loader.loadSteps(specifier, folder);
    } catch (error) {
      throw error instanceof UserError ? what.error(error.message) : error;
    }
  }
}

async function ruleOf(
  loader: TransformLoader,
  entry: YamlValue,
  fields: Fields,
  name: string | undefined,
): Promise<Step> {
  const given = [...fields]
    .filter(([key]) => RULE_OPTIONS.includes(key))
    .map(([key, value]) => [key, optionOf(key, value)]);
  const options: GivenOptions = { ...Object.fromEntries(given), label: name };
  if (!fields.has("to")) throw entry.error("A rule needs `to`, its replacement.");
  return checked({ transform: await loader.loadTransform("rewrite", "."), title: name, options }, entry, fields);
}

function optionOf(key: string, value: YamlValue): string | string[] {
  if (key === "where" && value.isMapping)
    return [...value.fields()].flatMap(([name, tests]) => tests.texts().map((test) => `${name}: ${test}`));
  return ["where", "using", "requires"].includes(key) ? value.texts() : value.text();
}

/** Tries the step's options now, while it is known on which line each stands. */
function checked(step: Step, entry: YamlValue, fields: Fields): Step {
  const { name, options: specs = {}, visit } = step.transform;
  // An option that the step lacks may still come from the command line.
  const optional = Object.entries(specs).map(([key, spec]) => [key, { ...spec, required: false }]);
  try {
    const values = resolveOptions(name, Object.fromEntries(optional), step.options ?? {});
    const isComplete = Object.entries(specs).every(([key, spec]) => !("required" in spec) || values[key] !== undefined);
    if (typeof visit === "function" && isComplete) visit(values);
    return step;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const flag = /--([\w-]+)/.exec(error.message)?.[1];
    const [key, field] = [...fields].find(([own]) => flagName(own) === flag) ?? [];
    throw (field ?? entry).error(key ? error.message.replace(`--${flag}`, `\`${key}\``) : error.message);
  }
}

function filtered(step: Step, fields: Fields): Step {
  const [include, exclude] = [fields.get("include"), fields.get("exclude")];
  if (include && step.include) throw include.error("A step within this one has an `include` too. Keep one of the two.");
  return {
    ...step,
    include: include?.texts() ?? step.include,
    exclude: [...(step.exclude ?? []), ...(exclude?.texts() ?? [])],
  };
}

function exampleOf(example: YamlValue, name: string, steps: readonly Step[]): RecipeExample {
  const fields = example.fields(["before", "after"]);
  const before = fields.get("before")?.text();
  if (before === undefined) throw example.error("An example needs `before`. Without `after`, it must stay as it is.");
  return {
    name,
    steps,
    before,
    after: fields.get("after")?.text() ?? before,
    error: (message) => example.error(message),
  };
}
