import type { Configuration, Workspace } from "../../src/workspace/index.ts";

/** What the compiler is given for one configuration, with each aspect as a set of lines. */
export interface CompilerInput {
  readonly files: readonly string[];
  readonly symbols: readonly string[];
  readonly language: readonly string[];
  readonly nullable: readonly string[];
  readonly usings: readonly string[];
  readonly friends: readonly string[];
  /** A path, or `project Name`; then ` as ` and any aliases. */
  readonly references: readonly string[];
  /** `key = value in path`. */
  readonly settings: readonly string[];
}

export interface OurInput extends CompilerInput {
  /** The lines of `references` that only stand in. */
  readonly standIns: ReadonlySet<string>;
  readonly missing: readonly string[];
}

export function referenceLine(name: string, aliases: readonly string[]): string {
  return aliases.length > 0 ? `${name} as ${[...aliases].sort()}` : name;
}

export function settingLines(path: string, settings: Iterable<readonly [string, string]>): string[] {
  return Array.from(settings, ([key, value]) => `${key} = ${value.toLowerCase()} in ${path}`);
}

export function ourInput(workspace: Workspace, configuration: Configuration): OurInput {
  const { assemblies, projects, missing } = configuration.references;
  const lines = assemblies.map(({ path, aliases }) => referenceLine(path, aliases));
  return {
    files: configuration.files,
    symbols: [...configuration.symbols],
    language: [String(configuration.languageVersion)],
    nullable: [configuration.nullable],
    usings: configuration.globalUsings.split("\n").filter(Boolean),
    friends: configuration.internalsVisibleTo,
    references: [
      ...lines,
      ...projects.map((other) => referenceLine(`project ${other.configuration.assemblyName}`, other.aliases)),
    ],
    settings: configuration.files
      .filter((path) => hasOwnSettings(workspace, configuration, path))
      .flatMap((path) => settingLines(path, workspace.settingsOf(path))),
    standIns: new Set(lines.filter((_, index) => assemblies[index]?.standsIn)),
    missing,
  };
}

/** `settingsOf` answers for the first project that compiles a file, and no fix starts outside the repository. */
export function hasOwnSettings(workspace: Workspace, { project }: Configuration, path: string): boolean {
  return workspace.isInRepository(path) && workspace.projectsOf(path)[0] === project;
}
