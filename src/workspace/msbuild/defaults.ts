import { UNKNOWN } from "./strings.ts";

/** Gives one value to each of the names, which have blanks between them. */
function each(names: string, value: string): Record<string, string> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));
}

/** For what the toolset sets to something that depends on the machine, or that we do not follow. */
function unknown(names: string): Record<string, string> {
  return each(names, UNKNOWN);
}

const TABLES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "common props": {
    BaseIntermediateOutputPath: "obj/",
    MSBuildProjectExtensionsPath: "$([MSBuild]::NormalizeDirectory('$(BaseIntermediateOutputPath)'))",
    ...each("MicrosoftCommonPropsHasBeenImported ImportDirectoryBuildProps ImportProjectExtensionProps", "true"),
  },
  "SDK props": {
    Configurations: "Debug;Release",
    Platforms: "AnyCPU",
    Configuration: "Debug",
    Platform: "AnyCPU",
    OutputType: "Library",
    AssemblyName: "$(MSBuildProjectName)",
    RootNamespace: "$(MSBuildProjectName.Replace(' ', '_'))",
    Optimize: "$([Toolset]::Choose('$(Configuration)', 'Debug', 'false', 'Release', 'true', ''))",
    DebugSymbols: "$([Toolset]::Choose('$(Configuration)', 'Debug', 'true', 'false'))",
    PlatformTarget:
      "$([Toolset]::Choose('$(Platform)', 'x64', 'x64', 'x86', 'x86', 'ARM', 'ARM', 'arm64', 'arm64', ''))",
    DebugType: "portable",
    RestoreProjectStyle: "PackageReference",
    BundledNETCoreAppTargetFrameworkVersion: "$(_SdkMajorVersion).0",
    NETCoreAppMaximumVersion: "$(_SdkMajorVersion).0",
    Deterministic: "true",
    ...each(
      `AllowUnsafeBlocks TreatWarningsAsErrors Prefer32Bit SignAssembly DelaySign GeneratePackageOnBuild
      CheckForOverflowUnderflow`,
      "false",
    ),
    ...unknown(`NetCoreRoot NetCoreTargetingPackRoot BundledNETCoreAppPackageVersion SdkAnalysisLevel
      NETCoreSdkRuntimeIdentifier NETCoreSdkPortableRuntimeIdentifier BundledMSBuildVersion`),
  },
  "SDK targets": {
    TargetFrameworkIdentifier: "$([MSBuild]::GetTargetFrameworkIdentifier('$(TargetFramework)'))",
    TargetFrameworkVersion: "v$([MSBuild]::GetTargetFrameworkVersion('$(TargetFramework)'))",
    TargetPlatformIdentifier: "$([MSBuild]::GetTargetPlatformIdentifier('$(TargetFramework)'))",
    VersionPrefix: "1.0.0",
    Version: "$(VersionPrefix)$([Toolset]::Choose('$(VersionSuffix)', '', '', '-$(VersionSuffix)'))",
    ...each("Authors AssemblyTitle Product", "$(AssemblyName)"),
    Company: "$(Authors)",
    AppendTargetFrameworkToOutputPath: "true",
    UseArtifactsOutput: "false",
    GenerateDocumentationFile: "$([Toolset]::Choose('$(DocumentationFile)', '', 'false', 'true'))",
    HasRuntimeOutput: "$([Toolset]::Choose('$(OutputType)', 'Exe', 'true', 'WinExe', 'true', ''))",
    BaseOutputPath: "bin/",
    _Pivots: "$(Configuration)/$(TargetFramework.ToLowerInvariant())/",
    OutputPath: "$(BaseOutputPath)$(_Pivots)",
    IntermediateOutputPath: "$(BaseIntermediateOutputPath)$(_Pivots)",
    TargetExt:
      "$([Toolset]::Choose('$(TargetFrameworkIdentifier)', '.NETCoreApp', '.dll', '.NETStandard', '.dll', ''))",
    ...unknown("ArtifactsPivots SelfContained UseAppHost ProduceReferenceAssembly IsNetCoreAppTargetingLatestTFM"),
  },
  "language targets": {
    MaxSupportedLangVersion:
      "$([Toolset]::DefaultLanguageVersion('$(TargetFrameworkIdentifier),Version=$(TargetFrameworkVersion)'))",
    LangVersion: "$(MaxSupportedLangVersion)",
    EmitCompilerGeneratedFiles: "false",
  },
  "common targets": {
    TargetFrameworkIdentifier: ".NETFramework",
    TargetFrameworkVersion: "v4.0",
    TargetFrameworkMoniker: "$(TargetFrameworkIdentifier),Version=$(TargetFrameworkVersion)",
    Configuration: "Debug",
    ConfigurationName: "$(Configuration)",
    PlatformName: "$([MSBuild]::ValueOrDefault('$(Platform)', 'AnyCPU'))",
    OutputType: "exe",
    AssemblyName: "$([MSBuild]::ValueOrDefault('$(RootNamespace)', '$(MSBuildProjectName)'))",
    ProjectName: "$(MSBuildProjectName)",
    ProjectFileName: "$(MSBuildProjectFile)",
    ProjectExt: "$(MSBuildProjectExtension)",
    ProjectDir: "$([MSBuild]::EnsureTrailingSlash('$(MSBuildProjectDirectory)'))",
    ProjectPath: "$(MSBuildProjectFullPath)",
    BaseOutputPath: "bin/",
    OutputPath: "$(BaseOutputPath)$(Configuration)/",
    IntermediateOutputPath: "$(BaseIntermediateOutputPath)$(Configuration)/",
    OutDir: "$([MSBuild]::EnsureTrailingSlash('$(OutputPath)'))",
    TargetName: "$(AssemblyName)",
    TargetExt: "$([Toolset]::Choose('$(OutputType)', 'Library', '.dll', 'Module', '.netmodule', '.exe'))",
    TargetFileName: "$(TargetName)$(TargetExt)",
    TargetDir: "$([MSBuild]::NormalizeDirectory('$(OutDir)'))",
    TargetPath: "$(TargetDir)$(TargetFileName)",
    ...unknown(`SolutionName SolutionFileName SolutionPath SolutionExt DevEnvDir FrameworkPathOverride
      ProcessorArchitecture TargetPlatformMoniker TargetRefPath PublishDir`),
  },
  "late SDK targets": {
    ...each(
      `EnableDefaultItems EnableDefaultCompileItems GenerateAssemblyInfo GenerateInternalsVisibleToAttributes
      IsPublishable`,
      "true",
    ),
    PackageId: "$(AssemblyName)",
    PackageVersion: "$(Version)",
    IsPackable: "$([Toolset]::Choose('$(IsTestProject)', 'true', 'false', 'true'))",
    ProjectAssetsFile: "$([MSBuild]::EnsureTrailingSlash('$(MSBuildProjectExtensionsPath)'))project.assets.json",
    ...unknown("EffectiveAnalysisLevel WarningLevel EnableNETAnalyzers GeneratedAssemblyInfoFile"),
  },
};

/**
 * The values that the toolset gives to properties that are still empty, by the stage at which it does and by name in
 * lower case. A value may use the others of its stage. As tables they cost an evaluation nothing until they are read.
 */
export const DEFAULTS: ReadonlyMap<string, ReadonlyMap<string, string>> = new Map(
  Object.entries(TABLES).map(([stage, table]) => [
    stage,
    new Map(Object.entries(table).map(([name, text]) => [name.toLowerCase(), text])),
  ]),
);

export function hasDefault(key: string): boolean {
  return [...DEFAULTS.values()].some((table) => table.has(key));
}
