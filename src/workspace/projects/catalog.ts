import { basename, dirname, parse } from "node:path";
import { cached, memoized, once } from "../../util/caches.ts";
import { type Disk, looseName } from "../files/disk.ts";
import { foldersUpFrom, hasEnding, isInside, PROJECT_ENDINGS } from "../files/paths.ts";
import type { Repository } from "../files/repository.ts";
import { descendantsNamed, XmlError } from "../files/xml.ts";
import { NEWEST_FRAMEWORK, shortName } from "../frameworks.ts";
import type { Machine } from "../machine.ts";
import { type Document, Imports } from "../msbuild/imports.ts";
import type { Notes } from "../notes.ts";
import { PackageCache } from "../references/package-cache.ts";
import { PackageFinder } from "../references/package-finder.ts";
import { Packs } from "../references/packs.ts";
import { Resolver } from "../references/resolver.ts";
import { ProjectGraph } from "./graph.ts";
import { mayWrite } from "./outline.ts";
import { type DefinedConfiguration, LoadedProject, type ProjectContext } from "./project.ts";
import type { AssemblyRequest } from "./requests.ts";
import { Restorer } from "./restore.ts";
import { LOOSE_PROJECT, salvagedProject, standInsFor } from "./stand-ins.ts";

const PACKAGE_SOURCE = /[\\/]contentFiles[\\/](cs|any)[\\/]/i;

export interface CatalogOptions {
  readonly root: string;
  readonly repository: Repository;
  /** Holds the repository. */
  readonly disk: Disk;
  /** Holds the SDK and the packages. */
  readonly machineDisk: Disk;
  readonly machine: Machine;
  readonly defines: readonly string[];
  readonly notes: Notes;
}

/** The projects of a repository, and which of them compile a file. */
export class Catalog {
  readonly imports: Imports;
  private readonly context: ProjectContext;

  readonly projectAt = memoized(
    (path: string): LoadedProject =>
      new LoadedProject(path, parse(path).name, () => this.documentOf(path), this.context),
  );

  /** Those that have a project file. */
  readonly written = once((): readonly LoadedProject[] =>
    this.options.repository.filesEndingIn(PROJECT_ENDINGS).map(this.projectAt),
  );

  readonly standIns = once((): readonly LoadedProject[] => {
    const loose = this.options.repository.filesEndingIn([".cs"]).filter((path) => this.writtenFor(path).length === 0);
    return this.standInsOf(loose);
  });

  /** The defined configurations that compile the file. Never empty for a C# file. */
  readonly configurationsOf = memoized((path: string): readonly DefinedConfiguration[] => {
    const written = this.writtenFor(path);
    if (!hasEnding(path, [".cs"])) return written;
    if (written.length > 0)
      return this.hasIncludingApp() ? [...written, ...this.compiling(this.standIns(), path)] : written;
    const standIns = this.compiling(this.standIns(), path);
    // The file may lie where the repository's walk does not go.
    return standIns.length > 0 ? standIns : this.standInsOf([path]).flatMap((project) => project.configurations);
  });

  /** Whether a file outside all projects has `#:include`, and so may compile one of theirs. */
  private readonly hasIncludingApp = once((): boolean => {
    const { repository, disk } = this.options;
    const index = this.indexOf(this.written());
    const isReached = memoized((folder: string) => foldersUpFrom(looseName(folder)).some((place) => index.has(place)));
    const outside = repository.filesEndingIn([".cs"]).filter((path) => !isReached(dirname(path)));
    return outside.some((path) => disk.text(path)?.includes("#:include"));
  });

  private readonly byAssemblyName = once((): ReadonlyMap<string, LoadedProject[]> => {
    const index = new Map<string, LoadedProject[]>();
    for (const project of this.written())
      cached(index, project.outline().assemblyName.toLowerCase(), () => []).push(project);
    return index;
  });

  private readonly filesSetting = memoized((key: string): readonly string[] =>
    this.options.repository.filesEndingIn([...PROJECT_ENDINGS, ".props", ".targets"]).filter((path) => {
      const root = this.imports.parse(path);
      const groups = root instanceof XmlError ? [] : descendantsNamed(root, "PropertyGroup");
      return groups.some(({ children }) => children.some(({ name }) => name.toLowerCase() === key));
    }),
  );

  private readonly writtenFor = memoized((path: string): readonly DefinedConfiguration[] => {
    const inRepository = this.compiling(this.written(), path);
    if (inRepository.length > 0) return inRepository;
    // No project's reach tells of the files of its packages.
    if (PACKAGE_SOURCE.test(path) || isInside(this.imports.packages.folder(), path)) {
      const all = this.written().flatMap((project) => project.configurations);
      return all.filter((configuration) => configuration.files.includes(path));
    }
    return isInside(this.options.root, path) ? [] : this.compiling(this.outsiders(), path);
  });

  /** For a list of projects, those that reach each folder or file. */
  private readonly indexOf = memoized((projects: readonly LoadedProject[]): ReadonlyMap<string, LoadedProject[]> => {
    const index = new Map<string, LoadedProject[]>();
    for (const project of projects)
      for (const place of project.reach()) cached(index, looseName(place), () => []).push(project);
    return index;
  });

  /** The projects outside the repository that those within it refer to. */
  private readonly outsiders = once((): readonly LoadedProject[] => {
    const all = new Set(this.written());
    for (const project of all) {
      const requests = project.configurations.flatMap((configuration) => configuration.build.projects);
      for (const path of new Set(requests.map((request) => request.path))) all.add(this.findWritten(path) ?? project);
    }
    return [...all].slice(this.written().length);
  });

  constructor(private readonly options: CatalogOptions) {
    const { disk, machineDisk, machine, root, notes, defines } = options;
    const cache = new PackageCache(machineDisk, machine, root);
    const packs = new Packs(machineDisk, machine, cache);
    const find = (path: string): LoadedProject | undefined => this.findWritten(path) ?? this.findStandIn(path);
    const finder = new PackageFinder(machineDisk, cache, notes);
    const resolver = new Resolver(machineDisk, cache, finder, packs, notes);
    const graph = new ProjectGraph({ at: find, building: (assembly) => this.building(assembly) }, resolver, notes);
    const environment = new Map(Object.entries(machine.env).map(([name, value = ""]) => [name.toLowerCase(), value]));
    this.imports = new Imports(root, disk, cache, notes, environment);
    this.context = {
      disk,
      defines,
      imports: this.imports,
      restorer: new Restorer((path, name) => this.findWritten(path)?.variants().packageSpecs(name), finder),
      filesSetting: this.filesSetting,
      fallbackFramework: () => (packs.newest ? shortName(packs.newest) : NEWEST_FRAMEWORK),
      referencesOf: (configuration) => graph.referencesOf(configuration),
      packageSourcesOf: ({ packages }) => finder.unrestoredFilesOf(packages)?.sources ?? [],
    };
  }

  /** The projects in the nearest folder around a file that has any. */
  projectsAround(path: string): LoadedProject[] {
    const projectsIn = (folder: string): LoadedProject[] =>
      this.written().filter((project) => dirname(project.path) === folder);
    return (
      foldersUpFrom(dirname(path))
        .map(projectsIn)
        .find((projects) => projects.length > 0) ?? []
    );
  }

  private compiling(projects: readonly LoadedProject[], path: string): DefinedConfiguration[] {
    const index = this.indexOf(projects);
    const places = this.options.repository.spellingsOf(path).flatMap((spelled) => foldersUpFrom(looseName(spelled)));
    const candidates = [...new Set(places.flatMap((place) => index.get(place) ?? []))].sort((left, right) =>
      left.path < right.path ? -1 : 1,
    );
    return candidates.flatMap((project) =>
      project.configurations.filter((configuration) => configuration.compiles(path)),
    );
  }

  /** A namesake that is kept elsewhere on the disk, such as an earlier release, is not the project's output. */
  private building({ name, hintPath, isImplicit }: AssemblyRequest): LoadedProject | undefined {
    const assemblyName = hintPath === undefined ? name : parse(hintPath).name;
    const namesakes = isImplicit ? [] : (this.byAssemblyName().get(assemblyName.toLowerCase()) ?? []);
    if (hintPath === undefined || namesakes.length === 0) return namesakes[0];
    const { disk, root } = this.options;
    const found = disk.findFile(hintPath);
    const isUnbuilt = found === undefined && isInside(root, hintPath) && !/[\\/](lib|ref)[\\/]net/i.test(hintPath);
    const writer = namesakes.find((project) => mayWrite(project.variants().plain(), found ?? hintPath));
    return writer ?? (isUnbuilt ? namesakes[0] : undefined);
  }

  /** `#:project` may name the folder that holds the project. */
  private findWritten(path: string): LoadedProject | undefined {
    const { disk } = this.options;
    const candidates = [disk.findFile(path) ?? disk.entriesIn(path).map((entry) => entry.path)].flat();
    const file = candidates.find((candidate) => hasEnding(candidate, PROJECT_ENDINGS));
    return file === undefined ? undefined : this.projectAt(file);
  }

  private findStandIn(path: string): LoadedProject | undefined {
    const file =
      basename(path) === LOOSE_PROJECT ? dirname(path) : hasEnding(path, [".cs"]) && this.options.disk.findFile(path);
    return file ? this.standIns().find((project) => project.path === file) : undefined;
  }

  private standInsOf(files: readonly string[]): LoadedProject[] {
    if (files.length === 0) return [];
    const { root, disk } = this.options;
    const possibleOwners = this.written().flatMap((project) => (project.outline().mayCompileMore ? project.path : []));
    return standInsFor(files, possibleOwners, root, this.context.fallbackFramework(), disk).map(
      ({ path, document }) => new LoadedProject(path, parse(document.path).name, () => document, this.context),
    );
  }

  private documentOf(path: string): Document {
    const root = this.imports.parse(path);
    if (!(root instanceof XmlError)) return { path, root };
    this.options.notes.about(path, `${root.message}. Its folder is read with cautious defaults.`);
    return salvagedProject(path, this.options.disk.text(path) ?? "", this.context.fallbackFramework());
  }
}
