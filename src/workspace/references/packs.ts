import { existsSync, realpathSync } from "node:fs";
import { join, parse } from "node:path";
import { memoized, once } from "../../util/caches.ts";
import type { Disk } from "../files/disk.ts";
import {
  CORE,
  compareVersions,
  DESKTOP,
  type Framework,
  parseFramework,
  releasesOf,
  STANDARD,
  shortName,
} from "../frameworks.ts";
import type { Machine } from "../machine.ts";
import { dotnetFolders, targetingPackFolders } from "./locations.ts";
import type { PackageCache } from "./package-cache.ts";
import { assembliesIn } from "./package-reader.ts";
import { standardSupport } from "./standard-support.ts";

export const CORE_PACK = "Microsoft.NETCore.App";
export const WEB_PACK = "Microsoft.AspNetCore.App";

/** The reference assemblies of one version of a framework. */
export interface Pack {
  readonly framework: Framework;
  /** Paths by assembly name in lower case. */
  readonly assemblies: ReadonlyMap<string, string>;
  /** For .NET Framework, the assemblies that only forward types, which every project gets. */
  readonly facades: readonly string[];
}

interface Located {
  readonly framework: Framework;
  readonly folder: string;
}

export function assemblyKey(path: string): string {
  return parse(path).name.toLowerCase();
}

/** Finds reference packs in the SDK, the NuGet cache and the system's own places. */
export class Packs {
  private readonly dotnet = once((): string[] =>
    dotnetFolders(this.machine, (path) => (existsSync(path) ? realpathSync(path) : undefined)),
  );

  private readonly newestSdk = once((): string | undefined => {
    const sdks = this.dotnet().flatMap((root) => this.disk.entriesIn(root, "sdk"));
    return sdks.sort((left, right) => compareVersions(right.name, left.name))[0]?.path;
  });

  private readonly installed = memoized((name: string): Located[] => {
    const inSdk = this.dotnet().flatMap((root) => this.disk.entriesIn(root, "packs", `${name}.Ref`));
    const inCache = [`${name}.Ref`, name].flatMap((id) => this.cache.versionsOf(id));
    const newestFirst = [...inSdk.map(({ name, path }) => ({ version: name, folder: path })), ...inCache].sort(
      (left, right) => compareVersions(right.version, left.version),
    );
    return newestFirst
      .flatMap(({ folder }) => [
        ...this.disk.entriesIn(folder, "ref").map((entry) => ({ name: entry.name, path: entry.path })),
        // NETStandard.Library 2.0 has its assemblies under build.
        ...this.disk.entriesIn(folder, "build").map((entry) => ({ name: entry.name, path: join(entry.path, "ref") })),
      ])
      .filter(({ path }) => assembliesIn(this.disk, path).length > 0)
      .map(({ name, path }) => ({ framework: parseFramework(name), folder: path }));
  });

  private readonly desktop = once((): Located[] =>
    releasesOf(DESKTOP, 0).flatMap((framework) => {
      const packages = this.cache.versionsOf(`Microsoft.NETFramework.ReferenceAssemblies.${shortName(framework)}`);
      const parents = [
        ...packages.map(({ folder }) => join(folder, "build", ".NETFramework")).reverse(),
        ...targetingPackFolders(this.machine),
      ];
      const folders = parents.map((parent) => join(parent, `v${framework.version}`));
      const folder = folders.find((path) => existsSync(join(path, "mscorlib.dll")));
      return folder === undefined ? [] : [{ framework, folder }];
    }),
  );

  private readonly open = memoized(
    ({ framework, folder }: Located): Pack => ({
      framework,
      assemblies: new Map(assembliesIn(this.disk, folder).map((path) => [assemblyKey(path), path])),
      facades: assembliesIn(this.disk, folder, "Facades"),
    }),
  );

  constructor(
    private readonly disk: Disk,
    private readonly machine: Machine,
    private readonly cache: PackageCache,
  ) {}

  /** The pack with the core types of a framework or, failing that, the one that is best fit to stand in. */
  baseOf(framework: Framework): Pack | undefined {
    const family =
      framework.identifier === DESKTOP
        ? this.desktop()
        : framework.identifier === STANDARD
          ? this.installed("NETStandard.Library")
          : [];
    // An older version would lack members that the code uses, so only a newer one may stand in.
    const located = atLeast(family, framework.version);
    return located ? this.open(located) : this.named(CORE_PACK, framework);
  }

  /** The pack of a shared framework, such as Microsoft.AspNetCore.App, in the version nearest to `framework`. */
  named(name: string, framework: Framework): Pack | undefined {
    const installed = this.installed(name);
    const located = atLeast(installed, framework.identifier === CORE ? framework.version : "0") ?? installed[0];
    return located && this.open(located);
  }

  /** What a build for the framework adds where it uses libraries for these others. */
  supportFor(framework: Framework, libraries: readonly string[]): string[] {
    const sdk = this.newestSdk();
    return sdk === undefined ? [] : standardSupport(this.disk, sdk, framework, libraries);
  }

  /** The newest .NET that is installed. */
  get newest(): Framework | undefined {
    return this.installed(CORE_PACK)[0]?.framework;
  }
}

function atLeast(candidates: readonly Located[], version: string): Located | undefined {
  const fitting = candidates.filter(({ framework }) => compareVersions(framework.version, version) >= 0);
  return fitting.sort((left, right) => compareVersions(left.framework.version, right.framework.version))[0];
}
