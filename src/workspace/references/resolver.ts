import { join } from "node:path";
import { cached, memoized } from "../../util/caches.ts";
import type { Disk } from "../files/disk.ts";
import { Json } from "../files/json.ts";
import { CORE, compareVersions, type Framework, parseFramework } from "../frameworks.ts";
import type { AssemblyReference, References } from "../model.ts";
import type { Notes } from "../notes.ts";
import type { AssemblyRequest, PackageRequest } from "../projects/requests.ts";
import { type RestoredPackage, restoredPackages } from "./assets.ts";
import type { PackageCache } from "./package-cache.ts";
import { type Dependency, type PackageContents, PackageReader } from "./package-reader.ts";
import type { Packs } from "./packs.ts";
import { ReferenceList } from "./reference-list.ts";

/** What a configuration asks for, with what flows to it from the projects that it refers to. */
export interface Needs {
  readonly targetFramework: string;
  readonly assetsFile: string | undefined;
  readonly sharedFrameworks: readonly string[];
  /** Nearest first. */
  readonly packages: readonly PackageRequest[];
  readonly assemblies: readonly AssemblyRequest[];
}

type Resolved = Omit<References, "projects">;

interface FoundPackage extends RestoredPackage {
  readonly standsIn?: boolean;
}

const NO_CONTENTS: PackageContents = {
  assemblies: [],
  dependencies: [],
  frameworkAssemblies: [],
  frameworkReferences: [],
};

/** Finds the assemblies that a configuration is compiled against. */
export class Resolver {
  private readonly resolved = new Map<string, Resolved>();
  private readonly reader: PackageReader;
  private readonly sources = new Map<string, readonly string[]>();
  private readonly lists = new Map<string, readonly AssemblyReference[]>();
  private readonly assetsAt = memoized((path: string) => Json.read(path, this.disk, this.notes));

  constructor(
    private readonly disk: Disk,
    private readonly cache: PackageCache,
    private readonly packs: Packs,
    private readonly notes: Notes,
  ) {
    this.reader = new PackageReader(disk);
  }

  /** The C# that these packages bring, as far as they are in the cache. */
  sourcesOf(packages: readonly Dependency[], targetFramework: string): readonly string[] {
    return cached(this.sources, JSON.stringify([packages, targetFramework]), () =>
      packages.flatMap(({ name, version }) => {
        const found = this.cache.find(name, version);
        const sources = found ? this.reader.sourcesOf(found.folder, parseFramework(targetFramework)) : [];
        if (sources.length > 0 && !found?.isExact) this.notes.add("stood-in", name);
        return sources;
      }),
    );
  }

  resolve(needs: Needs): Resolved {
    return cached(this.resolved, JSON.stringify(needs), () => {
      const set = this.gather(needs, parseFramework(needs.targetFramework));
      for (const name of set.stoodIn) this.notes.add("stood-in", name);
      if (!set.hasFramework) {
        this.notes.add(
          "other",
          "No .NET SDK was found, so only the core types are known. Install one, or set DOTNET_ROOT, to reach more.",
        );
      }
      const { assemblies, hasFramework } = set;
      return {
        assemblies: cached(this.lists, JSON.stringify(assemblies), () => assemblies),
        missing: [...set.missing],
        hasFramework,
      };
    });
  }

  private gather(needs: Needs, framework: Framework): ReferenceList {
    const set = new ReferenceList(framework, this.packs);
    const packages = this.findPackages(needs, framework);
    const shared = [...needs.sharedFrameworks, ...packages.flatMap((found) => found.frameworkReferences)];
    for (const name of new Set(shared)) set.addSharedFramework(name);
    if (framework.identifier === CORE && framework.platform !== "") this.addPlatform(set, framework);

    for (const { name, version, assemblies, standsIn = false } of packages) {
      const aliases =
        needs.packages.find((request) => request.name.toLowerCase() === name.toLowerCase())?.aliases ?? [];
      for (const path of assemblies) set.addFile({ path, standsIn, aliases }, version);
      if (standsIn && assemblies.length > 0) set.stoodIn.add(name);
    }
    for (const request of needs.assemblies) this.addAssembly(set, request);
    for (const name of packages.flatMap((found) => found.frameworkAssemblies)) set.addFrameworkAssembly(name, [], true);
    for (const { name, version, isOnDisk } of packages) if (!isOnDisk) set.addAbsent(name, version);
    return set;
  }

  /** A platform's own types come with a workload, which is not read. Plain `-windows` has none. */
  private addPlatform(set: ReferenceList, { platform, platformVersion }: Framework): void {
    const hasOwnTypes = platform === "windows" ? compareVersions(platformVersion, "10") >= 0 : platform !== "browser";
    if (hasOwnTypes) set.missing.add(`the ${platform} platform's assemblies`);
  }

  private addAssembly(set: ReferenceList, { name, version, hintPath, aliases, isImplicit }: AssemblyRequest): void {
    if (hintPath === undefined) {
      set.addFrameworkAssembly(name, aliases, isImplicit);
      return;
    }
    const path = this.disk.findFile(hintPath);
    const file = path === undefined ? this.inCache(hintPath) : { path, standsIn: false };
    if (file) set.addFile({ ...file, aliases }, version);
    else set.addAbsent(name, version);
    if (file?.standsIn) set.stoodIn.add(name);
  }

  /** packages.config restores to `packages/Name.1.2.3/lib/...`, and the cache holds the same files. */
  private inCache(hintPath: string): { path: string; standsIn: boolean } | undefined {
    const [, name = "", version = "", rest = ""] =
      /[\\/]([^\\/]+?)\.(\d+(?:\.\d+)+(?:-[^\\/]*)?)[\\/]((?:lib|ref)[\\/].*)$/i.exec(hintPath) ?? [];
    const found = this.cache.find(name, version);
    const path = found && this.disk.findFile(join(found.folder, rest));
    return found && path !== undefined ? { path, standsIn: !found.isExact } : undefined;
  }

  /** What the last restore found, and from the cache whatever it does not cover. The nearest request decides a version. */
  private findPackages(needs: Needs, framework: Framework): FoundPackage[] {
    const assets = needs.assetsFile === undefined ? undefined : this.assetsAt(needs.assetsFile);
    const restored = assets ? restoredPackages(assets, needs.targetFramework, this.disk) : [];
    const found = new Map<string, FoundPackage>(restored.map((entry) => [entry.name.toLowerCase(), entry]));
    const seen = new Set<string>();
    const queue: Dependency[] = [...needs.packages];
    for (const { name, version } of queue) {
      const key = name.toLowerCase();
      const known = found.get(key);
      const isCovered = seen.has(key) || (known?.isOnDisk && compareVersions(known.version, version) >= 0);
      seen.add(key);
      if (isCovered) continue;
      const inCache = this.cache.find(name, version);
      const { dependencies, ...contents } = inCache ? this.reader.contentsOf(inCache.folder, framework) : NO_CONTENTS;
      const standsIn = inCache?.isExact === false;
      found.set(key, {
        ...contents,
        name,
        version: inCache?.version ?? version,
        isOnDisk: inCache !== undefined,
        standsIn,
      });
      queue.push(...dependencies);
    }
    return [...found.values()];
  }
}
