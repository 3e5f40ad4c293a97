import { LIMITS } from "../limits.ts";
import type { Evaluation } from "../msbuild/evaluation.ts";
import type { Imports } from "../msbuild/imports.ts";
import { Items } from "../msbuild/items.ts";
import type { FileSets } from "./file-set.ts";
import { readLanguageOptions } from "./language-options.ts";
import { projectsOf } from "./requests.ts";
import { type Switch, switchesOf } from "./switches.ts";

/** Global properties by name in lower case. */
export type Globals = Readonly<Record<string, string>>;

/** One call of MSBuild on a project, for one framework. */
export interface Invocation {
  readonly globals: Globals;
  /** The same before a framework was picked. */
  readonly flavour: Globals;
  /** The words that it adds to a label. */
  readonly traits: readonly string[];
  readonly isFrameworkKnown: boolean;
}

interface Surroundings {
  readonly imports: Imports;
  readonly fileSets: FileSets;
  readonly fromResponseFiles: Globals;
  evaluate(globals: Globals): Evaluation;
  withFrameworks(flavour: Globals, traits: readonly string[]): Invocation[];
  filesSetting(key: string): readonly string[];
}

/** What a switch must add to, if it is to count. */
interface Extent {
  /** Put off, since it takes a walk of the disk. */
  files(): ReadonlySet<string>;
  readonly projects: readonly string[];
  readonly languageVersion: number;
  readonly nullable: string;
}

/**
 * The further builds that switches allow. Only those count that compile another file, refer to another project or have
 * an older language or another nullable context: a new symbol alone is covered by the extra configurations.
 */
export function switchedInvocations(usual: readonly Invocation[], surroundings: Surroundings): Invocation[] {
  const { evaluate, withFrameworks, fromResponseFiles, imports } = surroundings;
  const extents = usual.map(({ globals }) => extentOf(evaluate(globals), surroundings));
  const seen = new Set(usual.map(({ flavour }) => keyOf(flavour)));
  const limit = seen.size * (LIMITS.switchesPerProject + 1);
  const fruitless = new Set<string>();
  const queue = [...usual];
  const switched: Invocation[] = [];
  const attempt = (flavour: Globals, traits: readonly string[], isAllowed: () => boolean): void => {
    const inAnyConfiguration = keyOf({ ...flavour, configuration: "" });
    if (seen.has(keyOf(flavour)) || fruitless.has(inAnyConfiguration)) return;
    seen.add(keyOf(flavour));
    const invocations = withFrameworks(flavour, traits);
    const found = invocations.map(({ globals }) => extentOf(evaluate(globals), surroundings));
    const isNew = found.some((extent) => addsTo(extents, extent));
    if (isNew && !isAllowed()) return;
    queue.push(...invocations);
    const isInvariant = ({ globals }: Invocation): boolean => !evaluate(globals).grounds.dependsOn.has("configuration");
    if (!isNew && invocations.every(isInvariant)) fruitless.add(inAnyConfiguration);
    if (!isNew) return;
    extents.push(...found);
    switched.push(...invocations);
  };
  // An editor does not read response files.
  for (const { flavour, traits } of Object.keys(fromResponseFiles).length > 0 ? usual : []) {
    const kept = Object.entries(flavour).filter(([key]) => key === "configuration" || !(key in fromResponseFiles));
    attempt(Object.fromEntries(kept), [...traits, "without Directory.Build.rsp"], () => true);
  }
  // A switch is tried on top of another only where it took that one to bring its condition up.
  const raised = new Set<string>();
  for (let level = 0; queue.length > 0; level++) {
    const candidates = queue.splice(0).flatMap((invocation) =>
      [...new Set([evaluate(invocation.flavour), evaluate(invocation.globals)])].flatMap((evaluation) =>
        switchesOf(evaluation)
          .filter(({ description }) => !raised.has(description))
          .map((change) => ({ invocation, evaluation, change })),
      ),
    );
    for (const { invocation, evaluation, change } of candidates) {
      if (seen.size >= limit) {
        const sentence = `its conditions ask about more switches than the limit of ${LIMITS.switchesPerProject}. The rest are not tried.`;
        imports.notes.about(evaluation.project.path, sentence);
        return switched;
      }
      raised.add(change.description);
      const { flavour, traits } = invocation;
      const isTurnedBack = Object.keys(change.properties).some((key) => level > 0 && key in flavour);
      if (isTurnedBack || changesNothing(change, evaluation)) continue;
      // A label has the configuration's name already.
      const words =
        Object.keys(change.properties).join() === "configuration" ? traits : [...traits, change.description];
      attempt({ ...flavour, ...change.properties }, words, () => isLeftToBuilder(change, evaluation, surroundings));
    }
  }
  return switched;
}

function keyOf(globals: Globals): string {
  return JSON.stringify(Object.entries(globals).sort()).toLowerCase();
}

/** The default platform is not among the global properties, so setting it would only look new. */
function changesNothing({ properties }: Switch, evaluation: Evaluation): boolean {
  const { platform } = properties;
  return platform !== undefined && platform.toLowerCase() === evaluation.property("Platform").toLowerCase();
}

function extentOf(evaluation: Evaluation, { fileSets, imports }: Surroundings): Extent {
  const items = new Items(evaluation);
  const compile = items.fileSteps("Compile");
  const { languageVersion, nullable } = readLanguageOptions(evaluation, items, true);
  const projects = projectsOf(items, evaluation.folder).flatMap(({ path }) => imports.disk.findFile(path) ?? []);
  return { files: () => fileSets.of(compile).files, projects, languageVersion, nullable };
}

function addsTo(known: readonly Extent[], { files, projects, languageVersion, nullable }: Extent): boolean {
  if (known.every((other) => languageVersion < other.languageVersion)) return true;
  if (known.every((other) => nullable !== other.nullable)) return true;
  if (projects.some((path) => known.every((other) => !other.projects.includes(path)))) return true;
  const sets = [...new Set(known.map((other) => other.files()))];
  return !sets.includes(files()) && [...files()].some((path) => sets.every((set) => !set.has(path)));
}

/** A property that shared files ask about and that other projects set tells those from the others, and is no switch. */
function isLeftToBuilder({ properties, file }: Switch, evaluation: Evaluation, surroundings: Surroundings): boolean {
  if (file === evaluation.project.path) return true;
  const isSetForSome = (key: string): boolean => {
    const seen = evaluation.assignmentsOf(key).map((placed) => placed.file);
    return surroundings.filesSetting(key).some((path) => !seen.includes(path));
  };
  return Object.keys(properties).every((key) => key === "configuration" || key === "platform" || !isSetForSome(key));
}
