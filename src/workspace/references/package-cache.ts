import { dirname, join } from "node:path";
import { once } from "../../util/caches.ts";
import type { Disk } from "../files/disk.ts";
import { foldersUpFrom, resolveWritten } from "../files/paths.ts";
import { descendantsNamed, xmlOrEmpty } from "../files/xml.ts";
import { compareVersions } from "../frameworks.ts";
import type { Machine } from "../machine.ts";
import { packagesFolder, userNuGetConfig } from "./locations.ts";

export interface CachedPackage {
  readonly folder: string;
  readonly version: string;
  /** False where the version that was asked for is not there, and this is the nearest. */
  readonly isExact: boolean;
}

/** NuGet's global packages folder. */
export class PackageCache {
  private readonly folder = once((): string => {
    const configs = [
      ...foldersUpFrom(this.root).map((folder) => join(folder, "nuget.config")),
      userNuGetConfig(this.machine),
    ];
    return packagesFolder(this.machine, configs.map((path) => this.folderSetIn(path)).find(Boolean));
  });

  constructor(
    private readonly disk: Disk,
    private readonly machine: Machine,
    private readonly root: string,
  ) {}

  /** The versions of a package that are there, oldest first. */
  versionsOf(name: string): CachedPackage[] {
    if (!/^\w[\w.-]*$/.test(name)) return [];
    const entries = this.disk.entriesIn(this.folder(), name.toLowerCase()).filter((entry) => entry.isFolder);
    const versions = entries.map((entry) => ({ folder: entry.path, version: entry.name, isExact: true }));
    const isRelease = ({ version }: CachedPackage): number => Number(!version.includes("-"));
    return versions.sort(
      (left, right) => compareVersions(left.version, right.version) || isRelease(left) - isRelease(right),
    );
  }

  /** `wanted` is a version, a range such as `[1.2,2.0)` or a floating version such as `1.*`. */
  find(name: string, wanted: string): CachedPackage | undefined {
    const versions = this.versionsOf(name);
    const lowest = (/^[[(]?\s*([^,\])+]*)/.exec(wanted)?.[1] ?? "").trim().toLowerCase();
    const suffixOf = (version: string): string => version.replace(/^[\d.]*/, "");
    const isWanted = ({ version }: CachedPackage): boolean =>
      lowest.includes("*")
        ? version.startsWith(lowest.slice(0, lowest.indexOf("*")))
        : compareVersions(version, lowest) === 0 && suffixOf(version) === suffixOf(lowest);
    const exact = versions.findLast(isWanted);
    const other = versions.find(({ version }) => compareVersions(version, lowest) >= 0) ?? versions.at(-1);
    return exact ?? (other && { ...other, isExact: false });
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
