import { dirname, join } from "node:path";
import { memoized, once } from "../../text/caches.ts";
import { splitList } from "../../text/strings.ts";
import type { Disk } from "../files/disk.ts";
import { foldersUpFrom, hasEnding, resolveWritten } from "../files/paths.ts";
import { descendantsNamed, element, tryParseXml, type XmlElement, XmlError } from "../files/xml.ts";
import { compareVersions, DESKTOP, type Framework, nearestFramework, parseFramework } from "../frameworks.ts";
import type { Machine } from "../machine.ts";
import { packagesFolder, userNuGetConfig } from "./locations.ts";

export interface CachedPackage {
  readonly folder: string;
  readonly version: string;
  /** False where the version that was asked for is not there, and this is the nearest. */
  readonly isExact: boolean;
}

export interface Dependency {
  readonly name: string;
  readonly version: string;
}

/** What a package gives the compiler for one framework. */
export interface PackageContents {
  readonly assemblies: readonly string[];
  readonly dependencies: readonly Dependency[];
  readonly frameworkAssemblies: readonly string[];
  readonly frameworkReferences: readonly string[];
}

/** NuGet lets a project for .NET fall back on a package's .NET Framework assemblies. */
const FALLBACK = parseFramework("net481");

/** NuGet's global packages folder. */
export class PackageCache {
  private readonly folder = once((): string => {
    const configs = [
      ...foldersUpFrom(this.root).map((folder) => join(folder, "nuget.config")),
      userNuGetConfig(this.machine),
    ];
    return packagesFolder(this.machine, configs.map((path) => this.folderSetIn(path)).find(Boolean));
  });

  private readonly xmlAt = memoized((path: string): XmlElement => {
    const text = this.disk.text(path);
    const root = text === undefined ? undefined : tryParseXml(text);
    return root === undefined || root instanceof XmlError ? element("") : root;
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

  contentsOf(folder: string, framework: Framework): PackageContents {
    const manifest = this.disk.list(folder).find((entry) => hasEnding(entry.name, [".nuspec"]));
    const nuspec = manifest ? this.xmlAt(manifest.path) : element("");
    const listed = (section: string): XmlElement[] => {
      const children = descendantsNamed(nuspec, section).flatMap((parent) => parent.children);
      const groups = children.filter((child) => child.name === "group");
      if (groups.length === 0) return children;
      const group = nearestWithFallback(framework, groups, ({ attributes }) => attributes.targetFramework ?? "");
      return (group ?? groups.find(({ attributes }) => !attributes.targetFramework))?.children ?? [];
    };
    const fits = (targets: string): boolean =>
      !targets || nearestFramework(framework, splitList(targets, ","), parseFramework) !== undefined;
    return {
      assemblies: this.assembliesIn(folder, framework),
      dependencies: listed("dependencies")
        .filter(({ attributes }) => bringsCompileAssets(attributes.include, attributes.exclude))
        .map(({ attributes }) => ({ name: attributes.id ?? "", version: attributes.version ?? "" })),
      frameworkAssemblies: listed("frameworkAssemblies")
        .filter(({ attributes }) => framework.identifier === DESKTOP && fits(attributes.targetFramework ?? ""))
        .map(({ attributes }) => attributes.assemblyName ?? ""),
      frameworkReferences: listed("frameworkReferences").map(({ attributes }) => attributes.name ?? ""),
    };
  }

  private assembliesIn(folder: string, framework: Framework): string[] {
    const nearestIn = (kind: string): string | undefined =>
      nearestWithFallback(
        framework,
        this.disk.entriesIn(folder, kind).filter((entry) => entry.isFolder),
        (entry) => entry.name,
      )?.path;
    return assembliesIn(this.disk, nearestIn("ref") ?? nearestIn("lib") ?? join(folder, "lib"));
  }

  private folderSetIn(config: string): string | undefined {
    const settings = descendantsNamed(this.xmlAt(config), "config").flatMap((section) => section.children);
    const value = settings.find(({ attributes }) => attributes.key?.toLowerCase() === "globalpackagesfolder")
      ?.attributes.value;
    const expanded = value?.replace(/%(\w+)%/g, (whole, name: string) => this.machine.env[name] ?? whole);
    return expanded ? resolveWritten(dirname(config), expanded) : undefined;
  }
}

/** By lists of asset kinds, as IncludeAssets and ExcludeAssets give them. */
export function bringsCompileAssets(include: string | undefined, exclude: string | undefined): boolean {
  const hasCompile = /\b(all|compile)\b/i;
  return hasCompile.test(include || "all") && !hasCompile.test(exclude ?? "");
}

export function assembliesIn(disk: Disk, ...folder: string[]): string[] {
  const entries = disk.entriesIn(...folder);
  return entries.flatMap(({ name, path, isFolder }) =>
    !isFolder && /(?<!\.resources)\.(dll|exe|winmd)$/i.test(name) ? [path] : [],
  );
}

function nearestWithFallback<Candidate>(
  framework: Framework,
  candidates: readonly Candidate[],
  nameOf: (candidate: Candidate) => string,
): Candidate | undefined {
  const nearestTo = (consumer: Framework): Candidate | undefined =>
    nearestFramework(consumer, candidates, (candidate) => parseFramework(nameOf(candidate)));
  return nearestTo(framework) ?? (framework.identifier === DESKTOP ? undefined : nearestTo(FALLBACK));
}
