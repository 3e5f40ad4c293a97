import { basename, dirname, join } from "node:path";
import { memoized } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import type { Disk } from "../files/disk.ts";
import { Json } from "../files/json.ts";
import { tryParseXml, type XmlElement, XmlError } from "../files/xml.ts";
import { NEWEST_FRAMEWORK, numbersOf } from "../frameworks.ts";
import type { Notes } from "../notes.ts";
import type { PackageCache } from "../references/package-cache.ts";
import { Pattern, requireFewWildcards } from "./globs.ts";
import { builtInSdk, builtInToolsetFile, TOOLSET } from "./sdks.ts";
import { isKnown } from "./strings.ts";

/** A project file or an imported one. A built-in one has the path of the project that uses it. */
export interface Document {
  readonly path: string;
  readonly root: XmlElement;
  /** Set for our own descriptions of MSBuild's files. */
  readonly origin?: "toolset";
}

/** What an import brings: documents, and the names of those that should be there and cannot be read. */
export type Imported = readonly (Document | string)[];

/** What the packages of a project add to it, before its own text and after. */
export interface PackageImports {
  readonly props: Imported;
  readonly targets: Imported;
}

/** A restore's list of `PackageImports`. It is left out of the wildcard that finds it, since it may be out of date. */
const RESTORE_OUTPUT = /\.nuget\.g\.(props|targets)$/i;

/** Finds and parses MSBuild files, each once. */
export class Imports {
  /** The file's root element, or what is wrong with it. */
  readonly parse = memoized((path: string): XmlElement | XmlError => {
    const root = tryParseXml(this.disk.text(path) ?? "");
    return root instanceof XmlError || root.name === "Project"
      ? root
      : new XmlError("its root element is not <Project>");
  });

  private readonly globalJsonAbove = memoized((folder: string): Json | undefined => {
    const above = this.disk.folderAboveWith(folder, "global.json");
    return above === undefined ? undefined : this.globalJsonIn(above);
  });

  private readonly globalJsonIn = memoized((folder: string) =>
    Json.read(join(folder, "global.json"), this.disk, this.notes),
  );

  private readonly find = memoized((key: string): readonly string[] | undefined => {
    const [folder = "", written = ""] = key.split("\0");
    const pattern = new Pattern(folder, written);
    const files = pattern.find(this.disk).flatMap(({ path }) => (RESTORE_OUTPUT.test(path) ? [] : path));
    return pattern.isPlain && files.length === 0 ? undefined : files;
  });

  constructor(
    readonly root: string,
    readonly disk: Disk,
    readonly packages: PackageCache,
    readonly notes: Notes,
    /** The process's variables, by name in lower case. */
    readonly environment: ReadonlyMap<string, string>,
  ) {}

  /** For `<Import Project="written">` in the file `from`. */
  ofPath(written: string, from: string, project: string): Imported {
    if (written.includes(TOOLSET)) {
      const root = builtInToolsetFile(written);
      return root ? [{ path: project, root, origin: "toolset" }] : [];
    }
    const files = this.notes.withinLimits(from, () => {
      requireFewWildcards(written);
      return isKnown(written) ? this.find(`${dirname(from)}\0${written}`) : undefined;
    });
    if (files) return files.map((path) => this.open(path));
    return [isKnown(written) ? written.replace(/^.*[\\/]/, "") : `an import of ${basename(from)}`];
  }

  /** For one file of an SDK, which is written `Name` or `Name/Version`. */
  ofSdk(sdk: string, file: string, project: string): Imported {
    const [name = "", version = this.sdkVersion(name, project)] = sdk.split("/");
    const root = builtInSdk(name, file);
    if (root) return [{ path: project, root, origin: "toolset" }];
    const folder = this.packages.find(name, version)?.folder;
    const path = folder === undefined ? undefined : this.disk.findFile(join(folder, "Sdk", file));
    return [path === undefined ? name : this.open(path)];
  }

  /** The version that global.json gives an SDK, or empty. */
  sdkVersion(name: string, project: string): string {
    return this.globalJsonAbove(dirname(project))?.at("msbuild-sdks").at(name).text ?? "";
  }

  /** The major version of the newest .NET SDK that global.json allows. */
  sdkMajorVersion(project: string): number {
    const sdk = this.globalJsonAbove(dirname(project))?.at("sdk");
    const [pinned = 0] = /major$/i.test(sdk?.at("rollForward").text ?? "")
      ? []
      : numbersOf(sdk?.at("version").text ?? "");
    return pinned || (numbersOf(NEWEST_FRAMEWORK)[0] ?? 0);
  }

  /** The document, or its name if it cannot be read. */
  open(path: string): Document | string {
    const root = this.parse(path);
    if (!(root instanceof XmlError)) return { path, root };
    this.notes.about(path, `${root.message}. The projects that import it are read without it.`);
    return basename(path);
  }
}

/** The SDKs that a document's root names. */
export function sdksOf(root: XmlElement): string[] {
  const elements = root.children.filter((child) => child.name === "Sdk");
  return [
    ...splitList(root.attributes.Sdk ?? ""),
    ...elements.map(({ attributes }) => withVersion(attributes.Name ?? "", attributes.Version)),
  ];
}

export function withVersion(sdk: string, version: string | undefined): string {
  return version === undefined ? sdk : `${sdk}/${version}`;
}
