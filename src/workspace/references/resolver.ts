import { basename, dirname, join } from "node:path";
import { cached, idOf } from "../../util/caches.ts";
import type { Disk } from "../files/disk.ts";
import { CORE, compareVersions, type Framework, parseFramework } from "../frameworks.ts";
import type { AssemblyReference, References } from "../model.ts";
import type { Notes } from "../notes.ts";
import type { AssemblyRequest } from "../projects/requests.ts";
import type { RestoreInput } from "./dependency-graph.ts";
import type { PackageCache } from "./package-cache.ts";
import type { PackageFinder } from "./package-finder.ts";
import type { Packs } from "./packs.ts";
import { ReferenceList } from "./reference-list.ts";

/** What a configuration asks for, with what flows to it from the projects that it refers to. */
export interface Needs {
  readonly packages: RestoreInput;
  /** By the package's name in lower case. */
  readonly packageAliases: Readonly<Record<string, readonly string[]>>;
  /** Then every assembly only stands in. */
  readonly isFrameworkGuessed: boolean;
  readonly sharedFrameworks: readonly string[];
  /** The target frameworks of the projects that it refers to. */
  readonly projectFrameworks: readonly string[];
  readonly assemblies: readonly AssemblyRequest[];
}

type Resolved = Omit<References, "projects">;

/** Finds the assemblies that a configuration is compiled against. */
export class Resolver {
  private readonly resolved = new Map<string, Resolved>();
  private readonly lists = new Map<string, readonly AssemblyReference[]>();

  constructor(
    private readonly disk: Disk,
    private readonly cache: PackageCache,
    private readonly finder: PackageFinder,
    private readonly packs: Packs,
    private readonly notes: Notes,
  ) {}

  resolve(needs: Needs): Resolved {
    return cached(this.resolved, JSON.stringify({ ...needs, packages: idOf(needs.packages) }), () => {
      const set = this.gather(needs, parseFramework(needs.packages.targetFramework));
      for (const name of set.stoodIn) this.notes.add("stood-in", name);
      if (!set.hasFramework) {
        this.notes.add(
          "other",
          "No .NET SDK was found, so only the core types are known. Install one, or set DOTNET_ROOT, to reach more.",
        );
      }
      const { hasFramework } = set;
      const assemblies = set.assemblies.map((one) => (needs.isFrameworkGuessed ? { ...one, standsIn: true } : one));
      return {
        assemblies: cached(this.lists, JSON.stringify(assemblies), () => assemblies),
        missing: [...set.missing],
        hasFramework,
      };
    });
  }

  private gather(needs: Needs, framework: Framework): ReferenceList {
    const set = new ReferenceList(framework, this.packs);
    const packages = this.finder.packagesOf(needs.packages);
    const shared = [...needs.sharedFrameworks, ...packages.flatMap((found) => found.frameworkReferences)];
    for (const name of new Set(shared)) set.addSharedFramework(name);
    if (framework.identifier === CORE && framework.platform !== "") this.addPlatform(set, framework);

    for (const { name, version, assemblies, standsIn = false } of packages) {
      const aliases = Object.entries(needs.packageAliases).find(([key]) => key === name.toLowerCase())?.[1] ?? [];
      for (const path of assemblies) set.addFile({ path, standsIn, aliases }, version);
      if (standsIn && assemblies.length > 0) set.stoodIn.add(name);
    }
    for (const request of needs.assemblies) this.addAssembly(set, request);
    for (const name of packages.flatMap((found) => found.frameworkAssemblies)) set.addFrameworkAssembly(name, [], true);
    const libraries = packages.flatMap(({ assemblies }) => assemblies.map((path) => basename(dirname(path))));
    for (const path of this.packs.supportFor(framework, [...needs.projectFrameworks, ...libraries]))
      set.addSupport(path);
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
    const found = this.cache.findCompatible(name, version);
    const path = found && this.disk.findFile(join(found.folder, rest));
    return found && path !== undefined ? { path, standsIn: !found.isExact } : undefined;
  }
}
