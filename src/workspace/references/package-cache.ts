import { dirname, join } from "node:path";
import { memoized, once } from "../../util/caches.ts";
import type { Disk } from "../files/disk.ts";
import { foldersUpFrom, resolveWritten } from "../files/paths.ts";
import { descendantsNamed, xmlOrEmpty } from "../files/xml.ts";
import type { Machine } from "../machine.ts";
import { packagesFolder, userNuGetConfig } from "./locations.ts";
import { areCompatible, comparePackageVersions, lowestOf } from "./versions.ts";

export interface CachedPackage {
  readonly folder: string;
  readonly version: string;
  /** False where the version that was asked for is not there, and this is the nearest. */
  readonly isExact: boolean;
}

/** NuGet's global packages folder. */
export class PackageCache {
  readonly folder = once((): string => {
    const configs = [
      ...foldersUpFrom(this.root).map((folder) => join(folder, "nuget.config")),
      userNuGetConfig(this.machine),
    ];
    return packagesFolder(this.machine, configs.map((path) => this.folderSetIn(path)).find(Boolean));
  });

  /** The versions of a package that are there, oldest first. */
  readonly versionsOf = memoized((name: string): readonly CachedPackage[] => {
    if (!/^\w[\w.-]*$/.test(name)) return [];
    const entries = this.disk.entriesIn(this.folder(), name.toLowerCase()).filter((entry) => entry.isFolder);
    const versions = entries.map((entry) => ({ folder: entry.path, version: entry.name, isExact: true }));
    return versions.sort((left, right) => comparePackageVersions(left.version, right.version));
  });

  constructor(
    private readonly disk: Disk,
    private readonly machine: Machine,
    private readonly root: string,
  ) {}

  /** `wanted` is a version, a range such as `[1.2,2.0)` or a floating version such as `1.*`. */
  find(name: string, wanted: string): CachedPackage | undefined {
    return nearest(this.versionsOf(name), wanted);
  }

  /** The same, but a version that may have changed what the wanted one declares does not stand in. */
  findCompatible(name: string, wanted: string): CachedPackage | undefined {
    const lowest = lowestOf(wanted);
    const fits = ({ version }: CachedPackage): boolean =>
      lowest.includes("*")
        ? version.startsWith(lowest.replace(/-?\*.*/, ""))
        : wanted === "" || areCompatible(version, lowest);
    return nearest(this.versionsOf(name).filter(fits), wanted);
  }

  private folderSetIn(config: string): string | undefined {
    const settings = descendantsNamed(xmlOrEmpty(this.disk.text(config)), "config").flatMap(
      (section) => section.children,
    );
    const value = settings.find(({ attributes }) => attributes.key?.toLowerCase() === "globalpackagesfolder")
      ?.attributes.value;
    const expanded = value?.replace(/%(\w+)%/g, (whole, name: string) => this.machine.env[name] ?? whole);
    return expanded ? resolveWritten(dirname(config), expanded) : undefined;
  }
}

/** For a floating version, and for a range that leaves out its lower end, only the feed knows the exact one. */
function nearest(versions: readonly CachedPackage[], wanted: string): CachedPackage | undefined {
  const lowest = lowestOf(wanted);
  const orderOf = ({ version }: CachedPackage): number => comparePackageVersions(version, lowest);
  const isFloating = lowest.includes("*");
  const found = isFloating
    ? versions.findLast(({ version }) => lowest.includes("-") || !version.includes("-"))
    : versions.find((candidate) => orderOf(candidate) > 0 || (orderOf(candidate) === 0 && !wanted.startsWith("(")));
  if (found && !isFloating && orderOf(found) === 0) return found;
  const other = found ?? versions.at(-1);
  return other && { ...other, isExact: false };
}
