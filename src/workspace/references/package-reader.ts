import { join } from "node:path";
import { memoized } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import type { Disk } from "../files/disk.ts";
import { hasEnding } from "../files/paths.ts";
import { descendantsNamed, type XmlElement, xmlOrEmpty } from "../files/xml.ts";
import { DESKTOP, type Framework, nearestFramework, parseFramework } from "../frameworks.ts";
import { type Match, Pattern } from "../msbuild/globs.ts";

export type AssetKind = "compile" | "contentfiles";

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

/** Reads the folder of a package as a restore would. */
export class PackageReader {
  private readonly nuspecIn = memoized((folder: string): XmlElement => {
    const manifest = this.disk.list(folder).find((entry) => hasEnding(entry.name, [".nuspec"]));
    return xmlOrEmpty(manifest && this.disk.text(manifest.path));
  });

  constructor(private readonly disk: Disk) {}

  contentsOf(folder: string, framework: Framework): PackageContents {
    const nuspec = this.nuspecIn(folder);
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
        .filter(({ attributes }) => bringsAssets("compile", attributes.include, attributes.exclude))
        .map(({ attributes }) => ({ name: attributes.id ?? "", version: attributes.version ?? "" })),
      frameworkAssemblies: listed("frameworkAssemblies")
        .filter(({ attributes }) => framework.identifier === DESKTOP && fits(attributes.targetFramework ?? ""))
        .map(({ attributes }) => attributes.assemblyName ?? ""),
      frameworkReferences: listed("frameworkReferences").map(({ attributes }) => attributes.name ?? ""),
    };
  }

  /** The C# under `contentFiles` that a project compiles: of its own language if the package has any, else of `any`. */
  sourcesOf(folder: string, framework: Framework): string[] {
    const top = join(folder, "contentFiles");
    if (this.disk.findFolder(top) === undefined) return [];
    const chosen = this.nearestIn(join(top, "cs"), framework) ?? this.nearestIn(join(top, "any"), framework);
    const rules = descendantsNamed(this.nuspecIn(folder), "contentFiles").flatMap(({ children }) => children);
    const isCompiled = ({ spelled }: Match): boolean => {
      const names = (globs = ""): boolean => splitList(globs).some((glob) => new Pattern(top, glob).matches(spelled));
      const rule = rules.findLast(
        ({ attributes: { include, exclude, buildAction } }) => buildAction && names(include) && !names(exclude),
      );
      return /^compile$/i.test(rule?.attributes.buildAction ?? "Compile");
    };
    const found = chosen === undefined ? [] : new Pattern(chosen, "**/*.cs").find(this.disk);
    return found.filter(isCompiled).map(({ path }) => path);
  }

  private assembliesIn(folder: string, framework: Framework): string[] {
    const [ref, lib] = [join(folder, "ref"), join(folder, "lib")];
    return assembliesIn(this.disk, this.nearestIn(ref, framework) ?? this.nearestIn(lib, framework) ?? lib);
  }

  /** Of the folders in a folder, each named for a framework or `any`, the one that NuGet would pick. */
  private nearestIn(parent: string, framework: Framework): string | undefined {
    const folders = this.disk.entriesIn(parent).filter(({ isFolder }) => isFolder);
    return (nearestWithFallback(framework, folders, ({ name }) => name) ?? folders.find(({ name }) => name === "any"))
      ?.path;
  }
}

/** By lists of asset kinds, as IncludeAssets and ExcludeAssets give them. */
export function bringsAssets(kind: AssetKind, include: string | undefined, exclude: string | undefined): boolean {
  const hasKind = (list: string): boolean =>
    splitList(list.toLowerCase(), /[;,]/).some((word) => word === "all" || word === kind);
  return hasKind(include || "all") && !hasKind(exclude ?? "");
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
