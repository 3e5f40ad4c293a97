import { basename, extname, join } from "node:path";
import { cached, memoized } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import type { Disk } from "../files/disk.ts";
import { hasEnding } from "../files/paths.ts";
import { descendantsNamed, type XmlElement, xmlOrEmpty } from "../files/xml.ts";
import { DESKTOP, type Framework, nearestFramework, parseFramework } from "../frameworks.ts";
import { type Match, Pattern } from "../msbuild/globs.ts";
import { Assets, assetsNamed } from "./asset-kinds.ts";

export interface Dependency {
  readonly name: string;
  readonly version: string;
  /** The flags of `Assets` that are taken from it. */
  readonly assets: number;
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

  private readonly contents = new Map<Framework, Map<string, PackageContents>>();

  constructor(private readonly disk: Disk) {}

  contentsOf(folder: string, framework: Framework): PackageContents {
    const byFolder = cached(this.contents, framework, () => new Map<string, PackageContents>());
    return cached(byFolder, folder, () => this.read(folder, framework));
  }

  /** The props and targets, named for the package, that a project which takes these assets imports. */
  importsOf(folder: string, name: string, assets: number, framework: Framework): string[] {
    const filesIn = (parent: string): string[] => {
      const top = this.disk.findFolder(join(folder, parent));
      if (top === undefined) return [];
      const named = (place: string): string[] =>
        ["props", "targets"].flatMap((ending) => this.disk.findFile(join(place, `${name}.${ending}`)) ?? []);
      return named(this.nearestIn(top, framework) ?? top);
    };
    const transitive = assets & (Assets.buildTransitive | Assets.build) ? filesIn("buildTransitive") : [];
    const isNew = (path: string): boolean => !transitive.some((other) => extname(other) === extname(path));
    return [...transitive, ...(assets & Assets.build ? filesIn("build").filter(isNew) : [])];
  }

  private read(folder: string, framework: Framework): PackageContents {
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
    const named = listed("references").map(({ attributes }) => attributes.file?.toLowerCase());
    return {
      assemblies: this.assembliesIn(
        folder,
        framework,
        (path) => named.length === 0 || named.includes(basename(path).toLowerCase()),
      ),
      dependencies: listed("dependencies").map(({ attributes: { id = "", version = "", include, exclude } }) => ({
        name: id,
        version,
        assets: assetsNamed(include, Assets.all & ~Assets.contentFiles) & ~assetsNamed(exclude, Assets.none),
      })),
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

  /** `isReferenced` says which files of `lib` the manifest lets a project refer to. */
  private assembliesIn(folder: string, framework: Framework, isReferenced: (path: string) => boolean): string[] {
    const [ref, lib] = [this.nearestIn(join(folder, "ref"), framework), join(folder, "lib")];
    if (ref !== undefined) return assembliesIn(this.disk, ref);
    return assembliesIn(this.disk, this.nearestIn(lib, framework) ?? lib).filter(isReferenced);
  }

  /** Of the folders in a folder, each named for a framework or `any`, the one that NuGet would pick. */
  private nearestIn(parent: string, framework: Framework): string | undefined {
    const folders = this.disk.entriesIn(parent).filter(({ isFolder }) => isFolder);
    return (nearestWithFallback(framework, folders, ({ name }) => name) ?? folders.find(({ name }) => name === "any"))
      ?.path;
  }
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
