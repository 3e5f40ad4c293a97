import { dirname } from "node:path";
import type { Assembly } from "../metadata/assembly.ts";
import type { Conditions } from "../syntax/preprocessor/branches.ts";
import type { DecodedText } from "../text/encoding.ts";
import { memoized, once } from "../util/caches.ts";
import { UserError } from "../util/user-error.ts";
import { type AnalyzerSettings, SettingsIndex } from "./analyzer-settings.ts";
import { ExtraConfigurations } from "./extras/configurations.ts";
import { ConfigurationCrossing } from "./extras/crossing.ts";
import { Checkouts } from "./files/checkouts.ts";
import type { DiskCache } from "./files/disk-cache.ts";
import { hasGeneratedHeader, hasGeneratedName } from "./files/generated.ts";
import { hasEnding, isInside, PROJECT_ENDINGS, SOLUTION_ENDINGS } from "./files/paths.ts";
import { Repository } from "./files/repository.ts";
import type { Extent } from "./files/root.ts";
import { XmlError } from "./files/xml.ts";
import type { Configuration, Note, Project, Workspace } from "./model.ts";
import { summarizeNotes } from "./notes.ts";
import { Catalog, type CatalogOptions } from "./projects/catalog.ts";
import { projectsOfSolution } from "./projects/solutions.ts";
import { Sources } from "./sources.ts";

export type Surroundings = Omit<CatalogOptions, "root" | "repository"> & { readonly cache: DiskCache | undefined };

/** The workspace of a repository on a disk, real or in memory. */
export class DiskWorkspace implements Workspace {
  readonly root: string;
  readonly crossing: ConfigurationCrossing;
  private readonly repository: Repository;
  private readonly catalog: Catalog;
  private readonly sources: Sources;
  private readonly extras: ExtraConfigurations;
  private readonly settings: SettingsIndex;
  private readonly checkouts: Checkouts;

  private readonly allTargets = once((): readonly string[] => {
    const files = new Set(this.extent.given.flatMap((path) => this.sourcesUnder(path)));
    return [...files]
      .filter((path) => hasEnding(path, [".cs"]) && this.isInRepository(path) && !this.isIgnored(path))
      .sort();
  });

  private readonly allProjects = once((): readonly Project[] => [
    ...this.catalog.written(),
    ...this.catalog.standIns(),
  ]);

  /** The C# that a walk of the repository for `.cs` does not find: what generators wrote, and files with other endings. */
  private readonly otherSources = once((): readonly string[] => {
    const projects = this.catalog.written().filter(({ language }) => language === "C#");
    const configurations = projects.flatMap((project) => project.configurations);
    const listed = [...new Set(configurations.map(({ sources }) => sources))].flatMap(({ files }) => [...files]);
    return [
      ...configurations.flatMap((configuration) => [...configuration.generated()]),
      ...listed.filter((path) => !hasEnding(path, [".cs"]) && this.isInRepository(path)),
    ];
  });

  private readonly filesByEndings = memoized((endings: string) => this.findFilesEndingIn(endings.split("/")));

  readonly configurationsOf = memoized((path: string): readonly Configuration[] => {
    const defined = this.catalog.configurationsOf(path);
    return [...defined, ...this.extras.basedOn(defined)];
  });

  constructor(
    private readonly extent: Extent,
    private readonly surroundings: Surroundings,
  ) {
    const { disk, machineDisk, defines, notes } = surroundings;
    this.root = extent.root;
    this.checkouts = new Checkouts(this.root, surroundings);
    this.repository = new Repository(disk, extent, this.checkouts);
    this.catalog = new Catalog({ ...surroundings, root: this.root, repository: this.repository });
    this.sources = new Sources(disk, machineDisk, notes, (path) => this.declaredEncodingOf(path), surroundings.cache);
    this.extras = new ExtraConfigurations(this.catalog, this.sources, defines, notes);
    this.crossing = new ConfigurationCrossing(this.extras);
    this.settings = new SettingsIndex(this.catalog, disk, notes);
    for (const path of extent.given) this.checkGiven(path);
  }

  get targets(): readonly string[] {
    return this.allTargets();
  }

  get projects(): readonly Project[] {
    return this.allProjects();
  }

  get notes(): readonly string[] {
    return summarizeNotes(this.rawNotes);
  }

  get rawNotes(): readonly Note[] {
    return this.surroundings.notes.all;
  }

  get hasDamagedAssembly(): boolean {
    return this.sources.hasDamagedAssembly;
  }

  read(path: string): DecodedText {
    return this.sources.read(path);
  }

  forgetTexts(): void {
    this.sources.forgetTexts();
  }

  conditionsOf(path: string): Conditions {
    return this.sources.conditionsOf(path);
  }

  keptForAssemblies<Data>(paths: readonly string[], make: () => Data): Data | undefined {
    return this.sources.keptForAssemblies(paths, make);
  }

  openAssembly(path: string): Assembly | undefined {
    return this.sources.openAssembly(path);
  }

  filesEndingIn(...endings: string[]): readonly string[] {
    return this.filesByEndings(endings.join("/"));
  }

  private findFilesEndingIn(endings: readonly string[]): readonly string[] {
    this.checkouts.noteUnseen(endings);
    const files = this.repository.filesEndingIn(endings);
    if (!endings.some((ending) => hasEnding(ending, [".cs"]))) return files;
    const others = this.otherSources().filter((path) => endings.includes(".cs") || hasEnding(path, endings));
    return [...new Set([...files, ...others])].sort();
  }

  projectsOf(path: string): readonly Project[] {
    const projects = new Set(this.catalog.configurationsOf(path).map((configuration) => configuration.project));
    return projects.size > 0 ? [...projects] : this.catalog.projectsAround(path);
  }

  settingsOf(path: string): ReadonlyMap<string, string> {
    return this.settings.propertiesOf(path);
  }

  analyzerSettingsOf(path: string): readonly AnalyzerSettings[] {
    return this.settings.allOf(path);
  }

  isGenerated(path: string): boolean {
    if (hasGeneratedName(path) || this.settings.valueOf(path, "generated_code") === "true") return true;
    if (hasGeneratedHeader(this.read(path).text)) return true;
    return this.catalog.configurationsOf(path).some((configuration) => configuration.generated().has(path));
  }

  isIgnored(path: string): boolean {
    return this.checkouts.ignores(path);
  }

  isInRepository(path: string): boolean {
    return isInside(this.root, path) && !this.checkouts.isInCopy(dirname(path));
  }

  private checkGiven(path: string): void {
    const { disk, notes } = this.surroundings;
    if (disk.findFolder(path) !== undefined) {
      const isLimited = this.extent.isShared && path === this.root && disk.list(path).some((entry) => entry.isFolder);
      if (isLimited)
        notes.about(path, "this folder is no repository, so its subfolders are left out. Name the ones to change.");
    } else if (hasEnding(path, PROJECT_ENDINGS)) {
      const root = this.catalog.imports.parse(path);
      if (root instanceof XmlError) throw new UserError(`${notes.shown(path)}: ${root.message}.`);
    } else if (hasEnding(path, [".cs"])) {
      if (this.isIgnored(path)) notes.about(path, "left alone, since git ignores it.");
    } else if (!hasEnding(path, SOLUTION_ENDINGS)) {
      throw new UserError(`${notes.shown(path)}: it is not a C# file, a folder, a project or a solution.`);
    }
  }

  private sourcesUnder(path: string): readonly string[] {
    const { disk, notes } = this.surroundings;
    if (disk.findFolder(path) !== undefined)
      return this.repository.filesUnder(path, (top) => this.checkouts.notePassedOver(top));
    if (hasEnding(path, SOLUTION_ENDINGS))
      return projectsOfSolution(path, disk, notes).flatMap((project) => this.sourcesUnder(project));
    if (!hasEnding(path, PROJECT_ENDINGS)) return [path];
    return this.catalog
      .projectAt(path)
      .configurations.flatMap((configuration) =>
        configuration.files.filter((file) => !configuration.generated().has(file)),
      );
  }

  /** The compiler goes by CodePage alone, so that comes first. */
  private declaredEncodingOf(path: string): string | undefined {
    const codePage = this.catalog.configurationsOf(path).find(({ build }) => build.codePage !== "")?.build.codePage;
    return codePage ?? this.settings.valueOf(path, "charset");
  }
}
