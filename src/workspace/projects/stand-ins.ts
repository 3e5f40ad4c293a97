import { basename, dirname, join, parse } from "node:path";
import { cached, memoized } from "../../util/caches.ts";
import type { Disk } from "../files/disk.ts";
import { element, type XmlElement } from "../files/xml.ts";
import { compareVersions } from "../frameworks.ts";
import type { Document } from "../msbuild/imports.ts";
import { escapeValue } from "../msbuild/strings.ts";
import { type AppDirectives, hasAppDirective, readDirectives, startsWithStatement } from "./file-based-apps.ts";

// Projects that no file on the disk spells out, written as the MSBuild documents that they amount to.

/** Files that belong to no project, and what to compile them as. */
export interface StandIn {
  /** A folder, or the file of a file-based app. */
  readonly path: string;
  readonly document: Document;
}

export const LOOSE_ASSEMBLY = "Loose files";

/** The name under which other projects refer to the one that holds the loose files. */
export const LOOSE_PROJECT = `${LOOSE_ASSEMBLY}.csproj`;

const UNITY_VERSION = join("ProjectSettings", "ProjectVersion.txt");

/**
 * Sorts loose files into a project for each Unity game, one for each file that is a program, and one for the rest.
 * `possibleOwners` are the projects that may compile some of them after all.
 */
export function standInsFor(
  files: readonly string[],
  possibleOwners: readonly string[],
  root: string,
  framework: string,
  disk: Disk,
): StandIn[] {
  const textOf = (path: string): string => disk.text(path) ?? "";
  const byGame = new Map<string | undefined, string[]>();
  const gameAround = memoized((folder: string) => disk.folderAboveWith(folder, UNITY_VERSION));
  for (const file of files) cached(byGame, gameAround(dirname(file)), () => []).push(file);
  return [...byGame].flatMap(([game, members]) => {
    if (game !== undefined) return [unityProject(game, members, disk.text(join(game, UNITY_VERSION)) ?? "")];
    const isProgram = (file: string): boolean => hasAppDirective(textOf(file)) || startsWithStatement(textOf(file));
    const apps = new Map(members.filter(isProgram).map((file) => [file, readDirectives(file, disk)]));
    const included = new Set([...apps.values()].flatMap((app) => [...app.included]));
    for (const file of included) if (!startsWithStatement(textOf(file))) apps.delete(file);
    const plain = members.filter((file) => !apps.has(file));
    const users = [...apps.keys()].filter((file) => !hasAppDirective(textOf(file)));
    const others = [
      ...users.map((file) => item("InternalsVisibleTo", parse(file).name)),
      ...possibleOwners.map((path) => item("ProjectReference", path)),
    ];
    // An included file is loose too if anything else could use it.
    const isShared = plain.some((file) => users.length > 0 || !included.has(file));
    const settings = { TargetFramework: framework, LangVersion: "latest", ...ISOLATED };
    const shared = isShared ? [standIn(root, settings, [...compile(plain), ...others])] : [];
    const sharedWith = (file: string): StandIn[] => (users.includes(file) ? shared : []);
    return [...shared, ...[...apps].map(([file, app]) => fileBasedApp(file, app, framework, sharedWith(file)))];
  });
}

/** For a project file that cannot be read: the default files, the oldest default language, and every project that it names. */
export function salvagedProject(path: string, text: string, framework: string): Document {
  const references = [...text.matchAll(/"([^"<>$]+\.(?:cs|vb|fs)proj)"/gi)].map(([, other = ""]) =>
    item("ProjectReference", other),
  );
  const root = project({}, propertiesOf({ TargetFramework: framework, LangVersion: "7.3" }), references);
  // What it would have brought is unknown. An import that is not found says so in `References.missing`.
  root.children.push(element("Import", { Project: escapeValue(`the settings of ${basename(path)}`) }));
  return { path, root };
}

/** Directory.Build.props is meant for the projects beside the loose files, not for them. */
const ISOLATED = {
  ImportDirectoryPackagesProps: "false",
  ImportDirectoryBuildProps: "false",
  ImportDirectoryBuildTargets: "false",
};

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

/** What `dotnet run app.cs` would build. It may also use the `shared` loose files around it. */
function fileBasedApp(file: string, app: AppDirectives, framework: string, shared: readonly StandIn[]): StandIn {
  const defaults = {
    AssemblyName: escapeValue(parse(file).name),
    FileBasedProgram: "true",
    EnableDefaultCompileItems: "false",
    OutputType: "Exe",
    TargetFramework: framework,
    ImplicitUsings: "enable",
    Nullable: "enable",
  };
  const items = [
    ...app.items,
    ...compile([file]),
    ...shared.map(({ document }) => item("ProjectReference", document.path)),
  ];
  return { path: file, document: { path: `${file}.csproj`, root: project(defaults, app.properties, items, app.sdks) } };
}

function standIn(folder: string, settings: Readonly<Record<string, string>>, items: XmlElement[]): StandIn {
  const root = project({ ...settings, EnableDefaultCompileItems: "false" }, [], items);
  return { path: folder, document: { path: join(folder, LOOSE_PROJECT), root } };
}

/** The `defaults` come before the SDK's props and so before Directory.Build.props, and the `properties` after. */
function project(
  defaults: Readonly<Record<string, string>>,
  properties: XmlElement[],
  items: XmlElement[],
  sdks: readonly string[] = [],
): XmlElement {
  const imports = (file: string): XmlElement[] =>
    (sdks.length > 0 ? sdks : ["Microsoft.NET.Sdk"]).map((Sdk) => element("Import", { Project: file, Sdk }));
  return element("Project", {}, [
    element("PropertyGroup", {}, propertiesOf(defaults)),
    ...imports("Sdk.props"),
    element("PropertyGroup", {}, properties),
    element("ItemGroup", {}, items),
    ...imports("Sdk.targets"),
  ]);
}

function propertiesOf(settings: Readonly<Record<string, string>>): XmlElement[] {
  return Object.entries(settings).map(([name, value]) => element(name, {}, value));
}

function compile(files: readonly string[]): XmlElement[] {
  return files.map((file) => item("Compile", file));
}

function item(type: string, name: string): XmlElement {
  return element(type, { Include: escapeValue(name) });
}
