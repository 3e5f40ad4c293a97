import type { AssemblyReference, Configuration, Project, Workspace } from "../workspace/model.ts";
import type { AssemblySymbol } from "./assembly-symbol.ts";
import { cached, idOf } from "./collections.ts";
import { Compilation } from "./compilation.ts";
import { CORE_LIBRARY } from "./core-library/index.ts";
import { Libraries } from "./libraries.ts";
import { SemanticModel } from "./semantic-model.ts";
import { type IndexedFile, SourceFile } from "./source-file.ts";

/** What every snapshot of one workspace shares. */
interface Shared {
  readonly files: Map<string, SourceFile>;
  readonly globalUsings: Map<string, SourceFile>;
  readonly libraries: Map<readonly AssemblyReference[], Libraries>;
}

/** The configuration of each project that the project under analysis is built against. */
type Choice = ReadonlyMap<Project, Configuration>;

/** A workspace's source at one moment, and the semantic models of its files. */
export class Solution {
  private readonly indexes = new Map<Configuration, readonly IndexedFile[]>();
  private readonly roots = new Map<Configuration, Compilation>();
  private readonly compilations = new Map<string, Compilation>();
  private readonly compilationsByProject = new Map<Project, readonly Compilation[]>();
  private readonly modelsByPath = new Map<string, readonly SemanticModel[]>();

  constructor(
    readonly workspace: Workspace,
    private readonly edited: ReadonlyMap<string, SourceFile> = new Map(),
    private readonly shared: Shared = { files: new Map(), globalUsings: new Map(), libraries: new Map() },
  ) {}

  textOf(path: string): string {
    return this.edited.get(path)?.text ?? this.workspace.read(path).text;
  }

  /** The solution with other texts for some files. This one stays as it is. */
  withTexts(texts: ReadonlyMap<string, string>): Solution {
    const edited = new Map(this.edited);
    for (const [path, text] of texts) {
      if (edited.get(path)?.text !== text) edited.set(path, this.newFile(path, text));
    }
    return new Solution(this.workspace, edited, this.shared);
  }

  /** One model for each configuration of the file that can differ, those that the project files define first. */
  models(path: string): readonly SemanticModel[] {
    return cached(this.modelsByPath, path, () => {
      const file = this.file(path);
      const distinct = new Map<string, SemanticModel>();
      for (const configuration of this.workspace.configurationsOf(path)) {
        const key = `${idOf(this.compilationOf(configuration))} ${file.treeKey(configuration)}`;
        cached(distinct, key, () => this.modelIn(path, configuration));
      }
      return [...distinct.values()];
    });
  }

  modelIn(path: string, configuration: Configuration): SemanticModel {
    return new SemanticModel(this.file(path), configuration, this.compilationOf(configuration));
  }

  /** @internal The distinct compilations of a project, those of its extra configurations too. */
  compilationsOf(project: Project): readonly Compilation[] {
    return cached(this.compilationsByProject, project, () => {
      const files = new Set(project.configurations.flatMap(({ files }) => files));
      const configurations = new Set([...files].flatMap((path) => this.workspace.configurationsOf(path)));
      const own = [...configurations].filter((configuration) => configuration.project === project);
      return [...new Set(own.map((configuration) => this.compilationOf(configuration)))];
    });
  }

  /** Drops the file's full trees and all that was bound in them. */
  release(path: string): void {
    this.modelsByPath.delete(path);
    (this.edited.get(path) ?? this.shared.files.get(path))?.release();
  }

  private file(path: string): SourceFile {
    return this.edited.get(path) ?? cached(this.shared.files, path, () => this.newFile(path, this.textOf(path)));
  }

  private newFile(path: string, text: string): SourceFile {
    const { workspace } = this;
    return new SourceFile(path, text, () => workspace.isGenerated(path));
  }

  private compilationOf(configuration: Configuration): Compilation {
    return cached(this.roots, configuration, () => {
      const { assemblies, projects, hasFramework } = configuration.references;
      const libraries = cached(this.shared.libraries, assemblies, () => {
        return new Libraries(assemblies, this.workspace, hasFramework ? undefined : this.builtInCore());
      });
      const choice = new Map(projects.map(({ configuration }) => [configuration.project, configuration]));
      return this.compile(configuration, libraries, choice, new Map());
    });
  }

  /**
   * A referenced project is bound against the libraries of the one that refers to it, so that `string` is one type
   * in both. Configurations that see the same declarations get the same compilation.
   */
  private compile(
    configuration: Configuration,
    libraries: Libraries,
    choice: Choice,
    done: Map<Configuration, Compilation>,
  ): Compilation {
    return cached(done, configuration, () => {
      const { project, assemblyName, languageVersion, nullable, internalsVisibleTo, references } = configuration;
      const readable = references.projects.filter((other) => other.configuration.project.language === "C#");
      const projects = readable.map(({ configuration: other, aliases }) => ({
        target: this.compile(choice.get(other.project) ?? other, libraries, choice, done),
        aliases,
      }));
      const files = this.indexOf(configuration);
      const hasGaps =
        libraries.hasGaps || references.missing.length > 0 || readable.length < references.projects.length;
      const settings = { assemblyName, languageVersion, nullable, internalsVisibleTo, hasGaps, path: project.path };
      const parts = [libraries, ...projects.map(({ target }) => target), ...files];
      return cached(this.compilations, JSON.stringify(settings) + parts.map(idOf).join(), () => {
        return new Compilation({ ...settings, origin: "source", files, libraries, projects });
      });
    });
  }

  private indexOf(configuration: Configuration): readonly IndexedFile[] {
    return cached(this.indexes, configuration, () => {
      const { globalUsings: text, files } = configuration;
      const usings = cached(this.shared.globalUsings, text, () => new SourceFile("GlobalUsings.g.cs", text));
      return [usings, ...files.map((path) => this.file(path))].map((file) => file.indexed(configuration));
    });
  }

  private builtInCore(): AssemblySymbol {
    const languageVersion = 14;
    const name = "built-in core types";
    return new Compilation({
      assemblyName: name,
      path: name,
      origin: "built-in",
      languageVersion,
      nullable: "enable",
      internalsVisibleTo: [],
      files: [new SourceFile(name, CORE_LIBRARY).indexed({ symbols: new Set(), languageVersion })],
      libraries: new Libraries([], this.workspace),
      projects: [],
      hasGaps: true,
    }).assembly;
  }
}
