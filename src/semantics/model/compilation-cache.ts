import { cached, idOf } from "../../util/caches.ts";
import type { AssemblyReference, Configuration, Project, SourceReader } from "../../workspace/model.ts";
import type { AssemblySymbol } from "../symbols/assembly-symbol.ts";
import { CORE_LIBRARY } from "../symbols/core-library/index.ts";
import { Libraries } from "../symbols/metadata/libraries.ts";
import { Compilation } from "../symbols/source/compilation.ts";
import { type CSharpParseOptions, SourceFile } from "../symbols/source/source-file.ts";

/** What does not depend on the source's text, so that every snapshot of one workspace can share it. */
export class SharedReferences {
  private readonly libraries = new Map<readonly AssemblyReference[], Libraries>();
  private readonly usings = new Map<string, SourceFile>();

  constructor(private readonly reader: SourceReader) {}

  librariesOf({ references: { assemblies, hasFramework } }: Configuration): Libraries {
    return cached(
      this.libraries,
      assemblies,
      () => new Libraries(assemblies, this.reader, hasFramework ? undefined : this.builtInCore()),
    );
  }

  globalUsingsOf({ globalUsings }: Configuration): SourceFile {
    return cached(this.usings, globalUsings, () => new SourceFile("GlobalUsings.g.cs", globalUsings));
  }

  private builtInCore(): AssemblySymbol {
    const name = "built-in core types";
    return new Compilation({
      assemblyName: name,
      path: name,
      origin: "built-in",
      symbols: new Set(),
      languageVersion: 14,
      nullable: "enable",
      internalsVisibleTo: [],
      sources: [new SourceFile(name, CORE_LIBRARY)],
      libraries: new Libraries([], this.reader),
      projects: [],
      lacksReferences: true,
      isNet7OrLater: true,
    }).assembly;
  }
}

/** The configuration of each project that the project under analysis is built against. */
type Choice = ReadonlyMap<Project, Configuration>;

/** The compilations of one snapshot. Configurations that see the same declarations get the same one. */
export class CompilationCache {
  private readonly roots = new Map<Configuration, Compilation>();
  private readonly alike = new Map<string, Compilation[]>();
  private readonly sources = new Map<Configuration, readonly SourceFile[]>();
  private readonly sourceLists = new Map<string, readonly SourceFile[]>();

  constructor(
    private readonly shared: SharedReferences,
    private readonly fileAt: (path: string) => SourceFile,
    private readonly sharesCompilations: boolean,
  ) {}

  of(configuration: Configuration): Compilation {
    return cached(this.roots, configuration, () => {
      const choice = new Map(
        configuration.references.projects.map(({ configuration }) => [configuration.project, configuration]),
      );
      return this.compile(configuration, this.shared.librariesOf(configuration), choice, new Map());
    });
  }

  /** A referenced project is bound against the libraries of the one that refers to it, so that `string` is one type in both. */
  private compile(
    configuration: Configuration,
    libraries: Libraries,
    choice: Choice,
    done: Map<Configuration, Compilation>,
  ): Compilation {
    return cached(done, configuration, () => {
      const { project, assemblyName, symbols, languageVersion, nullable, internalsVisibleTo, references } =
        configuration;
      const readable = references.projects.filter((other) => other.configuration.project.language === "C#");
      const projects = readable.map(({ configuration: other, aliases }) => ({
        target: this.compile(choice.get(other.project) ?? other, libraries, choice, done),
        aliases,
      }));
      const sources = this.sourcesOf(configuration);
      const lacksReferences = references.missing.length > 0 || readable.length < references.projects.length;
      const settings = {
        assemblyName,
        languageVersion,
        nullable,
        internalsVisibleTo,
        lacksReferences,
        isNet7OrLater: symbols.has("NET7_0_OR_GREATER"),
        path: project.path,
      };
      const referenced = projects.map(({ target, aliases }) => [idOf(target), aliases]);
      const key = JSON.stringify([settings, idOf(libraries), idOf(sources), referenced]);
      const others = cached(this.alike, key, (): Compilation[] => []);
      const declaresAlike = (other: CSharpParseOptions): boolean =>
        sources.every((source) => source.declaresAlike(other, configuration));
      const same = this.sharesCompilations && others.find(({ input }) => declaresAlike(input));
      if (same) return same;
      const isImagined = configuration.isExtra && !project.configurations.some(declaresAlike);
      const compilation = new Compilation({
        ...settings,
        origin: "source",
        symbols,
        sources,
        libraries,
        projects,
        isImagined,
      });
      others.push(compilation);
      return compilation;
    });
  }

  /** Equal lists are the same array. */
  private sourcesOf(configuration: Configuration): readonly SourceFile[] {
    return cached(this.sources, configuration, () => {
      const sources = [this.shared.globalUsingsOf(configuration), ...configuration.files.map(this.fileAt)];
      return cached(this.sourceLists, sources.map(idOf).join(), () => sources);
    });
  }
}
