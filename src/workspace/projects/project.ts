import { dirname } from "node:path";
import { once } from "../../util/caches.ts";
import type { Disk } from "../files/disk.ts";
import { languageOf } from "../files/paths.ts";
import type { CodeInBuild, Configuration, Project, References } from "../model.ts";
import type { Document } from "../msbuild/imports.ts";
import type { Build } from "./build.ts";
import { type FileSet, FileSets } from "./file-set.ts";
import { generatorOutput } from "./generator-output.ts";
import { placesOf, readOutline } from "./outline.ts";
import { LOOSE_ASSEMBLY } from "./stand-ins.ts";
import { type Variant, type VariantContext, Variants } from "./variants.ts";

/** What all projects of a workspace share. */
export interface ProjectContext extends VariantContext {
  readonly disk: Disk;
  /** Symbols that the user defines for every configuration. */
  readonly defines: readonly string[];
  referencesOf(configuration: DefinedConfiguration): References;
  /** The C# of packages, unless a restore has made Compile items of it. */
  packageSourcesOf(build: Build): readonly string[];
}

/** A project that is evaluated when its configurations are first asked for. */
export class LoadedProject implements Project {
  readonly language: Project["language"];

  readonly variants = once(() => new Variants(this.document(), this.context));

  readonly outline = once(() => readOutline(this.variants().plain()));

  /** The folders and files outside which it compiles nothing. Mostly known without evaluating each configuration. */
  readonly reach = once((): readonly string[] => {
    const folder = dirname(this.variants().project.path);
    const placesIn = ({ build }: DefinedConfiguration): string[] =>
      placesOf(
        folder,
        build.compile.flatMap((step) => step.include),
        build,
      );
    return [...new Set(this.outline().reach ?? this.configurations.flatMap(placesIn))];
  });

  private readonly evaluated = once((): readonly DefinedConfiguration[] => {
    // The outline tells what its answers rest on, so it must be the first to ask.
    this.outline();
    const fileSets = new FileSets(dirname(this.variants().project.path), this.context.disk);
    const timesSeen = new Map<string, number>();
    return this.variants()
      .all(fileSets)
      .map((variant) => {
        const { build, configurationName, distinctions } = variant;
        const sources = fileSets.of(build.compile);
        const traits = [build.targetFramework, configurationName, ...distinctions];
        const count = (timesSeen.get(traits.join()) ?? 0) + 1;
        timesSeen.set(traits.join(), count);
        return new DefinedConfiguration(
          this,
          variant,
          count > 1 ? [...traits, `#${count}`] : traits,
          sources,
          this.context,
        );
      });
  });

  constructor(
    readonly path: string,
    readonly name: string,
    private readonly document: () => Document,
    private readonly context: ProjectContext,
  ) {
    this.language = languageOf(path);
  }

  get configurations(): readonly DefinedConfiguration[] {
    return this.evaluated();
  }

  get codeInBuild(): readonly CodeInBuild[] {
    const all = this.configurations.flatMap(({ build }) => build.code);
    return [...new Map(all.map((code) => [JSON.stringify(code), code])).values()];
  }
}

/** A configuration that a project file defines. */
export class DefinedConfiguration implements Configuration {
  readonly isExtra = false;
  readonly build: Build;
  readonly label: string;
  readonly assemblyName: string;
  readonly targetFramework: string;
  readonly symbols: ReadonlySet<string>;
  readonly languageVersion: number;
  readonly nullable: Configuration["nullable"];
  readonly globalUsings: string;
  readonly internalsVisibleTo: readonly string[];

  readonly generated = once(
    (): ReadonlySet<string> =>
      new Set(this.project.language === "C#" ? generatorOutput(this.variant, this.context.disk) : []),
  );
  private readonly allFiles = once((): readonly string[] =>
    [...new Set([...this.sources.files, ...this.generated(), ...this.context.packageSourcesOf(this.build)])].sort(),
  );
  private readonly resolved = once((): References => this.context.referencesOf(this));

  /** `traits` are the words in its label. */
  constructor(
    readonly project: LoadedProject,
    readonly variant: Variant,
    readonly traits: readonly string[],
    readonly sources: FileSet,
    private readonly context: ProjectContext,
  ) {
    const { build } = variant;
    this.build = build;
    this.label = labelOf(project, traits);
    this.assemblyName = build.assemblyName;
    this.targetFramework = build.targetFramework;
    this.symbols = new Set([...build.symbols, ...context.defines]);
    this.languageVersion = build.languageVersion;
    this.nullable = build.nullable;
    this.globalUsings = build.globalUsings;
    this.internalsVisibleTo = [
      ...build.internalsVisibleTo,
      ...(project.outline().mayCompileMore ? [LOOSE_ASSEMBLY] : []),
    ];
  }

  get files(): readonly string[] {
    return this.allFiles();
  }

  get references(): References {
    return this.resolved();
  }

  compiles(path: string): boolean {
    return this.sources.files.has(path) || this.generated().has(path);
  }
}

export function labelOf(project: Project, traits: readonly string[]): string {
  return `${project.name} (${traits.join(", ")})`;
}
