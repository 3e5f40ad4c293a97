import type { Configuration, Workspace } from "../../src/workspace/index.ts";
import type { CompilationRequest, Request } from "./client.ts";

const ALL_WARNINGS = 9999;

/** The first configuration of each target framework, or of one, in the projects of the workspace's targets. */
export function configurationsToCompile(workspace: Workspace, framework?: string): Configuration[] {
  const projects = new Set(workspace.targets.flatMap((path) => workspace.projectsOf(path).slice(0, 1)));
  return [...projects]
    .flatMap(({ configurations }) =>
      configurations.filter(
        (one) => one === configurations.find(({ targetFramework }) => targetFramework === one.targetFramework),
      ),
    )
    .filter(({ targetFramework }) => !framework || targetFramework === framework);
}

/** Asks about some configurations, with the files and references that we read for them. */
export function requestFor(workspace: Workspace, configurations: readonly Configuration[]): Request {
  const involved = new Set(configurations);
  for (const { references } of involved) for (const other of references.projects) involved.add(other.configuration);
  return {
    compilations: [...involved].map((one) => compilationOf(workspace, one)),
    targets: configurations.map(({ label }) => label),
  };
}

function compilationOf(workspace: Workspace, configuration: Configuration): CompilationRequest {
  const {
    label,
    assemblyName,
    files,
    symbols,
    languageVersion,
    nullable,
    globalUsings,
    internalsVisibleTo,
    references,
  } = configuration;
  return {
    name: label,
    assemblyName,
    texts: Object.fromEntries(files.map((path) => [path, workspace.read(path).text])),
    symbols: [...symbols],
    languageVersion,
    nullable,
    globalUsings,
    internalsVisibleTo,
    warningLevel: ALL_WARNINGS,
    assemblies: references.assemblies,
    projects: references.projects.map(({ configuration, aliases }) => ({ name: configuration.label, aliases })),
  };
}
