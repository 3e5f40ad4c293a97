import { basename, dirname, join } from "node:path";
import { cached, memoized } from "../../util/caches.ts";
import type { Disk } from "../files/disk.ts";
import { element, type XmlElement } from "../files/xml.ts";
import { compareVersions } from "../frameworks.ts";
import type { Document } from "../msbuild/imports.ts";
import { escapeValue } from "../msbuild/strings.ts";

// Projects that no file on the disk spells out, written as the MSBuild documents that they amount to.

/** Files that belong to no project, and what to compile them as. */
export interface StandIn {
  /** A folder, or the file of a file-based app. */
  readonly path: string;
  readonly document: Document;
}

/** The name under which other projects refer to the one that holds the loose files. */
export const LOOSE_PROJECT = "Loose files.csproj";

const UNITY_VERSION = join("ProjectSettings", "ProjectVersion.txt");

/** Sorts loose files into a project for each Unity game, one for each file that is a program, and one for the rest. */
export function standInsFor(files: readonly string[], root: string, framework: string, disk: Disk): StandIn[] {
  const textOf = (path: string): string => disk.text(path) ?? "";
  const byGame = new Map<string | undefined, string[]>();
  const gameAround = memoized((folder: string) => disk.folderAboveWith(folder, UNITY_VERSION));
  for (const file of files) cached(byGame, gameAround(dirname(file)), () => []).push(file);
  return [...byGame].flatMap(([game, members]) => {
    if (game !== undefined) return [unityProject(game, members, disk.text(join(game, UNITY_VERSION)) ?? "")];
    const programs = new Set(members.filter((file) => isProgram(textOf(file))));
    const plain = members.filter((file) => !programs.has(file));
    const friends = [...programs].map((file) => item("InternalsVisibleTo", basename(file)));
    const settings = { TargetFramework: framework, LangVersion: "latest", ...ISOLATED };
    const shared = plain.length > 0 ? [standIn(root, settings, [...compile(plain), ...friends])] : [];
    return [...shared, ...[...programs].map((file) => fileBasedApp(file, textOf(file), framework, shared[0]))];
  });
}

/** For a project file that cannot be read: the default files, the oldest default language, and every project that it names. */
export function salvagedProject(path: string, text: string, framework: string): Document {
  const references = [...text.matchAll(/"([^"<>$]+\.(?:cs|vb|fs)proj)"/gi)].map(([, other = ""]) =>
    item("ProjectReference", other),
  );
  const root = project({ TargetFramework: framework, LangVersion: "7.3" }, references);
  // What it would have brought is unknown. An import that is not found says so in `References.missing`.
  root.children.push(element("Import", { Project: escapeValue(`the settings of ${basename(path)}`) }));
  return { path, root };
}

/** Directory.Build.props is meant for the projects beside the loose files, not for them. */
const ISOLATED = { ImportDirectoryBuildProps: "false", ImportDirectoryBuildTargets: "false" };

function unityProject(folder: string, files: readonly string[], versionFile: string): StandIn {
  const version = /m_EditorVersion: (\S+)/.exec(versionFile)?.[1] ?? "0";
  const isAtLeast = (release: string): boolean => compareVersions(version, release) >= 0;
  const settings = {
    TargetFramework: isAtLeast("2021.2") ? "netstandard2.1" : "netstandard2.0",
    LangVersion: isAtLeast("2021.2") ? "9" : isAtLeast("2020.2") ? "8" : "7.3",
    ...ISOLATED,
  };
  return standIn(folder, settings, [...compile(files), item("Reference", "UnityEngine")]);
}

/** What `dotnet run app.cs` would build. Without `#:` directives it may also use the loose files around it. */
function fileBasedApp(file: string, text: string, framework: string, shared: StandIn | undefined): StandIn {
  const directives = (kind: string): string[] =>
    [...text.matchAll(new RegExp(`^[ \\t]*#:${kind}[ \\t]+(.*\\S)`, "gm"))].map(([, value = ""]) => value);
  const pair = (value: string, separator: RegExp): [string, string] => {
    const [name = "", ...rest] = value.split(separator);
    return [name.trim(), rest.join("=").trim()];
  };
  const properties = Object.fromEntries(directives("property").map((value) => pair(value, /=/)));
  const settings = { TargetFramework: framework, ImplicitUsings: "enable", Nullable: "enable", ...properties };
  const items = [
    ...compile([file]),
    ...directives("package")
      .map((value) => pair(value, /@/))
      .map(([name, version]) => item("PackageReference", name, { Version: version })),
    ...directives("project").map((path) => item("ProjectReference", path)),
    ...(shared && !hasAppDirective(text) ? [item("ProjectReference", shared.document.path)] : []),
  ];
  const sdk = directives("sdk").join(";").replaceAll("@", "/");
  return {
    path: file,
    document: {
      path: `${file}.csproj`,
      root: project({ ...settings, EnableDefaultCompileItems: "false" }, items, sdk),
    },
  };
}

function hasAppDirective(text: string): boolean {
  return /^[ \t]*#[:!]/m.test(text.slice(0, startOfCode(text)));
}

/** Whether the file has `#:` directives or starts with a statement. */
function isProgram(text: string): boolean {
  const start = text.slice(startOfCode(text)).slice(0, 200);
  const declaration =
    /^(?:(?:static|abstract|sealed|partial|unsafe|readonly|ref|file)\s+)*(?:\[|$|(?:namespace|class|struct|interface|enum|record|delegate|public|internal|protected|private)\b)/;
  return hasAppDirective(text) || !declaration.test(start);
}

/** The offset after the opening comments, directives and `using` directives. */
function startOfCode(text: string): number {
  const header =
    /\s+|\/\/.*|\/\*[\s\S]*?\*\/|#.*|(?:global\s+using|extern\s+alias)\s[^;]*;|using\s+(?:static\s[^;]*|(?:unsafe\s+)?@?\w+\s*=[^;]*|[^\s;(=]+\s*);/y;
  let end = 0;
  while (header.test(text)) end = header.lastIndex;
  return end;
}

function standIn(folder: string, settings: Readonly<Record<string, string>>, items: XmlElement[]): StandIn {
  const root = project({ ...settings, EnableDefaultCompileItems: "false" }, items);
  return { path: folder, document: { path: join(folder, LOOSE_PROJECT), root } };
}

/** The settings come before the SDK's, so that they can keep it from importing anything. */
function project(settings: Readonly<Record<string, string>>, items: XmlElement[], sdks: string = ""): XmlElement {
  const properties = Object.entries(settings).map(([name, value]) => element(name, {}, value));
  const early = properties.filter(({ name }) => name in ISOLATED);
  const imports = (file: string): XmlElement[] =>
    (sdks || "Microsoft.NET.Sdk").split(";").map((Sdk) => element("Import", { Project: file, Sdk }));
  return element("Project", {}, [
    element("PropertyGroup", {}, early),
    ...imports("Sdk.props"),
    element("PropertyGroup", {}, properties),
    element("ItemGroup", {}, items),
    ...imports("Sdk.targets"),
  ]);
}

function compile(files: readonly string[]): XmlElement[] {
  return files.map((file) => item("Compile", file));
}

function item(type: string, name: string, metadata: Readonly<Record<string, string>> = {}): XmlElement {
  return element(type, { ...metadata, Include: escapeValue(name) });
}
