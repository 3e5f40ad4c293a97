import { homedir } from "node:os";
import { basename, dirname, extname, parse, sep } from "node:path";
import { foldersUpFrom, hasEnding, languageOf, SOLUTION_ENDINGS } from "../files/paths.ts";
import type { Imports } from "./imports.ts";
import { TOOLSET } from "./sdks.ts";
import { UNKNOWN } from "./strings.ts";

interface Surroundings {
  readonly project: string;
  /** The file in which the property is used. */
  readonly file: string;
  readonly imports: Imports;
  operatingSystem(): string;
}

type Provider = (surroundings: Surroundings) => string;

const toolset: Provider = () => `${TOOLSET}/`;

function solutionFolder({ project, imports }: Surroundings): string {
  const holdsSolution = (folder: string): boolean =>
    imports.disk.list(folder).some((entry) => hasEnding(entry.name, SOLUTION_ENDINGS));
  const folder = foldersUpFrom(dirname(project)).find(holdsSolution);
  return folder === undefined ? "" : folder + sep;
}

/** The properties that have a value before any file sets one, by their names in lower case. */
export const RESERVED: ReadonlyMap<string, Provider> = new Map(
  Object.entries<Provider>({
    MSBuildProjectFullPath: ({ project }) => project,
    MSBuildProjectDirectory: ({ project }) => dirname(project),
    MSBuildProjectDirectoryNoRoot: ({ project }) => dirname(project).slice(parse(project).root.length),
    MSBuildThisFileDirectoryNoRoot: ({ file }) => (dirname(file) + sep).slice(parse(file).root.length),
    MSBuildProjectFile: ({ project }) => basename(project),
    MSBuildProjectName: ({ project }) => parse(project).name,
    MSBuildProjectExtension: ({ project }) => extname(project),
    MSBuildThisFileFullPath: ({ file }) => file,
    MSBuildThisFileDirectory: ({ file }) => dirname(file) + sep,
    MSBuildThisFile: ({ file }) => basename(file),
    MSBuildThisFileName: ({ file }) => parse(file).name,
    MSBuildThisFileExtension: ({ file }) => extname(file),
    MSBuildBinPath: toolset,
    MSBuildToolsPath: toolset,
    MSBuildExtensionsPath: toolset,
    MSBuildExtensionsPath32: toolset,
    MSBuildExtensionsPath64: toolset,
    MSBuildSDKsPath: toolset,
    MSBuildToolsPath32: toolset,
    MSBuildToolsPath64: toolset,
    MSBuildToolsRoot: toolset,
    MSBuildFrameworkToolsPath: toolset,
    MSBuildUserExtensionsPath: toolset,
    RoslynTargetsPath: toolset,
    MSBuildToolsVersion: () => "Current",
    MSBuildVersion: () => "18.0.0",
    MSBuildAssemblyVersion: () => "18.0",
    VisualStudioVersion: () => "18.0",
    // These depend on who builds, so a condition on them is tried both ways.
    MSBuildRuntimeType: () => UNKNOWN,
    NETCoreSdkVersion: () => UNKNOWN,
    MSBuildSemanticVersion: () => UNKNOWN,
    MSBuildFileVersion: () => UNKNOWN,
    MSBuildNodeCount: () => UNKNOWN,
    MSBuildProgramFiles32: () => UNKNOWN,
    MSBuildStartupDirectory: () => UNKNOWN,
    MSBuildProjectDefaultTargets: () => "Build",
    NuGetPackageRoot: ({ imports }) => imports.packages.folder() + sep,
    _SdkMajorVersion: ({ project, imports }) => String(imports.sdkMajorVersion(project)),
    OS: ({ operatingSystem }) => (operatingSystem() === "Windows" ? "Windows_NT" : "Unix"),
    UserProfile: () => homedir(),
    Home: () => homedir(),
    SolutionDir: solutionFolder,
    DefaultLanguageSourceExtension: ({ project }) => extname(project).slice(0, 3).toLowerCase(),
    Language: ({ project }) => languageOf(project).replace("Visual Basic", "VB"),
    ArcadeSdkVersion: ({ project, imports }) => imports.sdkVersion("Microsoft.DotNet.Arcade.Sdk", project) || UNKNOWN,
  }).map(([name, provider]) => [name.toLowerCase(), provider]),
);
