import { cached, memoized } from "../../util/caches.ts";
import type { Disk } from "../files/disk.ts";
import { Json } from "../files/json.ts";
import { parseFramework } from "../frameworks.ts";
import type { Notes } from "../notes.ts";
import { Assets } from "./asset-kinds.ts";
import { type RestoredPackage, restoredPackages } from "./assets.ts";
import { type RestoreInput, resolveGraph } from "./dependency-graph.ts";
import type { CachedPackage, PackageCache } from "./package-cache.ts";
import { type Dependency, type PackageContents, PackageReader } from "./package-reader.ts";
import { isStale } from "./stale-assets.ts";

export interface FoundPackage extends RestoredPackage {
  readonly standsIn?: boolean;
}

/** A package of the graph, and the folder in the cache that serves for it. */
interface Chosen extends Dependency {
  readonly inCache: CachedPackage | undefined;
}

/** What packages add to a project that no restore has prepared. */
export interface UnrestoredFiles {
  readonly imports: readonly string[];
  readonly sources: readonly string[];
  /** The packages' folders by their names. */
  readonly folders: ReadonlyMap<string, string>;
}

const NO_CONTENTS: PackageContents = {
  assemblies: [],
  dependencies: [],
  frameworkAssemblies: [],
  frameworkReferences: [],
};

/** Finds the packages of a project: in its assets file if that is up to date, and else in the cache as a restore would. */
export class PackageFinder {
  private readonly reader: PackageReader;
  private readonly assetsAt = memoized((path: string) => Json.read(path, this.disk, this.notes));
  private readonly graphs = new Map<string, readonly Chosen[]>();

  /** Undefined unless the file is up to date. */
  private readonly assetsOf = memoized((input: RestoreInput): Json | undefined => {
    const assets = input.assetsFile === undefined ? undefined : this.assetsAt(input.assetsFile);
    return assets && !isStale(assets, input) ? assets : undefined;
  });

  /** Undefined where a restore has listed them itself. */
  readonly unrestoredFilesOf = memoized((input: RestoreInput): UnrestoredFiles | undefined => {
    if (this.assetsOf(input)) return undefined;
    const framework = parseFramework(input.targetFramework);
    const files = { imports: [] as string[], sources: [] as string[], folders: new Map<string, string>() };
    for (const { name, assets, inCache } of this.graphOf(input)) {
      if (!inCache) continue;
      const sources = assets & Assets.contentFiles ? this.reader.sourcesOf(inCache.folder, framework) : [];
      if (sources.length > 0 && !inCache.isExact) this.notes.add("stood-in", name);
      files.sources.push(...sources);
      files.imports.push(...this.reader.importsOf(inCache.folder, name, assets, framework));
      files.folders.set(name, inCache.folder);
    }
    return files;
  });

  constructor(
    private readonly disk: Disk,
    private readonly cache: PackageCache,
    private readonly notes: Notes,
  ) {
    this.reader = new PackageReader(disk);
  }

  /** Those that the compiler takes assemblies from. What a restore does not cover is looked for in the cache. */
  packagesOf(input: RestoreInput): FoundPackage[] {
    const assets = this.assetsOf(input);
    const restored = assets ? restoredPackages(assets, input.targetFramework, this.disk) : [];
    const found = new Map<string, FoundPackage>(restored.map((entry) => [entry.name.toLowerCase(), entry]));
    const isLacking = ({ name }: Dependency): boolean => !found.get(name.toLowerCase())?.isOnDisk;
    const rest = {
      ...input,
      direct: input.direct.filter(isLacking),
      inherited: input.inherited.map((requests) => requests.filter(isLacking)),
    };
    for (const request of this.graphOf(rest).filter(isLacking)) {
      const { name, version, assets: kinds, inCache } = request;
      if (!(kinds & Assets.compile)) continue;
      found.set(name.toLowerCase(), {
        ...this.contentsOf(inCache, input),
        name,
        version: inCache?.version ?? version,
        isOnDisk: inCache !== undefined,
        standsIn: inCache?.isExact === false,
      });
    }
    return [...found.values()];
  }

  private graphOf(input: RestoreInput): readonly Chosen[] {
    const { targetFramework, direct, inherited, pins } = input;
    const find = ({ name, version }: Dependency): CachedPackage | undefined => this.cache.findCompatible(name, version);
    return cached(this.graphs, JSON.stringify([targetFramework, direct, inherited, pins]), () =>
      resolveGraph(input, (request) => this.contentsOf(find(request), input).dependencies).map((request) => ({
        ...request,
        inCache: find(request),
      })),
    );
  }

  private contentsOf(inCache: CachedPackage | undefined, { targetFramework }: RestoreInput): PackageContents {
    return inCache ? this.reader.contentsOf(inCache.folder, parseFramework(targetFramework)) : NO_CONTENTS;
  }
}
