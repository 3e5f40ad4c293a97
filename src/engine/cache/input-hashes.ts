import { hash } from "node:crypto";
import type { Solution } from "../../semantics/index.ts";
import { signatureTextOf } from "../../syntax/signature-text.ts";
import { memoized } from "../../util/caches.ts";
import type { AnalyzerSettings } from "../../workspace/analyzer-settings.ts";
import { stampOf } from "../../workspace/files/disk-cache.ts";
import type { AssemblyReference, Configuration, Project } from "../../workspace/index.ts";

export function hashOf(...parts: readonly unknown[]): string {
  const listed = (_: string, value: unknown): unknown =>
    value instanceof Map || value instanceof Set ? [...value] : value;
  return hash("sha1", JSON.stringify(parts, listed), "base64");
}

/** Hashes what the analysis of a file starts from. */
export class InputHashes {
  /** By the hash of a text, that of its signatures: those that were needed here, for the next run to start with. */
  readonly signatures = new Map<string, string>();

  readonly ofText = memoized((path: string): string => hash("sha1", this.solution.textOf(path), "base64"));

  private readonly ofSettings = memoized((settings: AnalyzerSettings): string => hashOf(settings));

  private readonly ofAssemblies = memoized((assemblies: readonly AssemblyReference[]): string =>
    hashOf(
      assemblies,
      assemblies.map(({ path }) => stampOf(path)),
    ),
  );

  private readonly ofFiles = memoized((files: readonly string[]): string =>
    hash("sha1", files.map(this.ofDeclarations).join("\n"), "base64"),
  );

  private readonly ofDeclarations = memoized((path: string): string => {
    const text = this.ofText(path);
    const signatures = this.earlier.get(text) ?? hash("sha1", signatureTextOf(this.solution.textOf(path)), "base64");
    this.signatures.set(text, signatures);
    return `${path} ${signatures} ${this.solution.workspace.isGenerated(path)}`;
  });

  private readonly ofConfiguration = memoized((configuration: Configuration): string => {
    const { project, references } = configuration;
    // The type makes a new property of configurations an error here, until it is hashed too.
    const parts: Record<keyof Configuration, unknown> = {
      project: [project.path, project.name, project.language],
      label: configuration.label,
      isExtra: configuration.isExtra,
      assemblyName: configuration.assemblyName,
      targetFramework: configuration.targetFramework,
      symbols: configuration.symbols,
      languageVersion: configuration.languageVersion,
      nullable: configuration.nullable,
      files: project.language === "C#" && this.ofFiles(configuration.files),
      globalUsings: configuration.globalUsings,
      internalsVisibleTo: configuration.internalsVisibleTo,
      references: {
        ...references,
        assemblies: this.ofAssemblies(references.assemblies),
        projects: references.projects.map((other) => [this.ofConfiguration(other.configuration), other.aliases]),
      },
    };
    return hashOf(parts);
  });

  private readonly ofProject = memoized((project: Project): string =>
    hashOf(project.configurations.map(this.ofConfiguration)),
  );

  /** @param earlier The `signatures` of an earlier run. */
  constructor(
    private readonly solution: Solution,
    private readonly earlier: ReadonlyMap<string, string>,
  ) {}

  /** Its text, its settings, its configurations, and the declarations of all files and assemblies that it can see. */
  ofFile(path: string): string {
    const { workspace } = this.solution;
    return hashOf(
      this.ofText(path),
      workspace.analyzerSettingsOf(path).map(this.ofSettings),
      workspace.projectsOf(path).map(this.ofProject),
      workspace.configurationsOf(path).map(({ label }) => label),
    );
  }
}
