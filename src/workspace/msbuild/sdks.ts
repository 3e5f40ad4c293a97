import { memoized } from "../../util/caches.ts";
import { parseXml, type XmlElement } from "../files/xml.ts";

// What MSBuild's own files and the well-known SDKs do to the input of the compiler, said in MSBuild's language so that
// it falls in the right order among a project's own settings.

/** Stands for the folder of MSBuild's own files, which are never read. */
export const TOOLSET = "<msbuild>";

/** Sets a property that is not yet set. */
function fallback(name: string, value: string, condition: string = "true"): string {
  return `<PropertyGroup><${name} Condition="'$(${name})' == '' and (${condition})">${value}</${name}></PropertyGroup>`;
}

function items(type: string, names: string, condition: string = "true"): string {
  return `<ItemGroup Condition="${condition}"><${type} Include="${names}" /></ItemGroup>`;
}

/** Where the properties of a table in `DEFAULTS` get their values. */
function defaults(stage: string): string {
  return `<Defaults>${stage}</Defaults>`;
}

/** Imports the files that a property lists. */
function hook(property: string): string {
  return `<Import Project="$(${property})" />`;
}

/** The same for a property whose file need not exist. */
function optionalHook(property: string): string {
  return `<Import Project="$(${property})" Condition="Exists('$(${property})')" />`;
}

function flag(name: string): string {
  return `<PropertyGroup><${name}>true</${name}></PropertyGroup>`;
}

function importNearest(name: string): string {
  const property = name.replaceAll(".", "");
  return `${fallback(`${property}Path`, `$([MSBuild]::GetPathOfFileAbove('${name}', '$(MSBuildProjectDirectory)'))`)}
    <Import Project="$(${property}Path)" Condition="'$(Import${property})' != 'false' and Exists('$(${property}Path)')" />`;
}

const IMPLICIT = "('$(ImplicitUsings)' == 'enable' or '$(ImplicitUsings)' == 'true')";
const IS_DESKTOP = "'$(TargetFrameworkIdentifier)' == '.NETFramework'";
const desktopFrom = (version: string): string =>
  `$([MSBuild]::VersionGreaterThanOrEquals('$(TargetFrameworkVersion)', '${version}'))`;
const HOSTING = ["Configuration", "DependencyInjection", "Logging"]
  .map((name) => `Microsoft.Extensions.${name}`)
  .join(";");
const WEB = ["Builder", "Hosting", "Http", "Routing"].map((name) => `Microsoft.AspNetCore.${name}`).join(";");

const COMMON_PROPS = `
  ${hook("CustomBeforeDirectoryBuildProps")}
  ${importNearest("Directory.Build.props")}
  ${hook("CustomAfterDirectoryBuildProps")}
  ${fallback("UseArtifactsOutput", "true", "'$(ArtifactsPath)' != '' and '$(UsingMicrosoftNETSdk)' == 'true'")}
  <PropertyGroup Condition="'$(UseArtifactsOutput)' == 'true'">
    <ArtifactsPath Condition="'$(ArtifactsPath)' == ''">$([System.IO.Path]::GetDirectoryName('$(DirectoryBuildPropsPath)'))/artifacts</ArtifactsPath>
    <ArtifactsProjectName Condition="'$(ArtifactsProjectName)' == ''">$(MSBuildProjectName)</ArtifactsProjectName>
    <BaseIntermediateOutputPath Condition="'$(BaseIntermediateOutputPath)' == ''">$(ArtifactsPath)/obj/$(ArtifactsProjectName)/</BaseIntermediateOutputPath>
  </PropertyGroup>
  ${defaults("common props")}
  <Import Project="$(MSBuildProjectExtensionsPath)/$(MSBuildProjectFile).*.props" Condition="'$(ImportProjectExtensionProps)' == 'true'" />
  <ImportPackages>props</ImportPackages>
  ${optionalHook("CustomBeforeMicrosoftCommonProps")}
  ${optionalHook("CustomAfterMicrosoftCommonProps")}
  ${importNearest("Directory.Packages.props")}`;

/** A classic project that leaves out the props gets them here. */
const COMMON_TARGETS = `
  <Import Project="$(MSBuildToolsPath)/Microsoft.Common.props" />
  ${optionalHook("CustomBeforeMicrosoftCommonTargets")}
  <Import Project="$(MSBuildProjectFullPath).user" Condition="Exists('$(MSBuildProjectFullPath).user')" />
  ${defaults("common targets")}
  <ItemGroup Condition="'$(RestoreEnableGlobalPackageReference)' != 'false'">
    <PackageReference Include="@(GlobalPackageReference)" IncludeAssets="runtime;build;native;contentFiles;analyzers" PrivateAssets="all" />
  </ItemGroup>
  ${optionalHook("CustomAfterMicrosoftCommonTargets")}
  <Import Project="$(MSBuildProjectExtensionsPath)/$(MSBuildProjectFile).*.targets" Condition="'$(ImportProjectExtensionTargets)' != 'false'" />
  <ImportPackages>targets</ImportPackages>
  ${hook("CustomBeforeDirectoryBuildTargets")}
  ${importNearest("Directory.Build.targets")}
  ${hook("CustomAfterDirectoryBuildTargets")}`;

const CSHARP_TARGETS = `
  ${optionalHook("CustomBeforeMicrosoftCSharpTargets")}
  ${defaults("language targets")}
  <Import Project="$(MSBuildToolsPath)/Microsoft.Common.targets" />
  ${optionalHook("CustomAfterMicrosoftCSharpTargets")}`;

const NET_PROPS = `
  ${flag("UsingMicrosoftNETSdk")}
  <Import Project="$([MSBuild]::ValueOrDefault('$(AlternateCommonProps)', '$(MSBuildToolsPath)/Microsoft.Common.props'))" />
  ${defaults("SDK props")}
  <PropertyGroup><DefineConstants>$(DefineConstants);TRACE</DefineConstants></PropertyGroup>
  <ItemGroup Condition="'$(EnableDefaultItems)' == 'true' and '$(EnableDefaultCompileItems)' == 'true'">
    <Compile Include="**/*$(DefaultLanguageSourceExtension)" Exclude="$(DefaultItemExcludes);$(DefaultExcludesInProjectFolder)"
      Condition="'$(MSBuildProjectExtension)' != '.fsproj'" />
  </ItemGroup>
  ${items("Using", "System;System.Collections.Generic;System.IO;System.Linq;System.Threading;System.Threading.Tasks", IMPLICIT)}
  ${items("Using", "System.Net.Http", `${IMPLICIT} and !(${IS_DESKTOP})`)}
  ${items("Using", "System.Drawing;System.Windows.Forms", `${IMPLICIT} and '$(UseWindowsForms)' == 'true'`)}
  <ItemGroup Condition="${IMPLICIT} and '$(UseWPF)' == 'true'"><Using Remove="System.IO;System.Net.Http" /></ItemGroup>
  <ItemGroup Condition="${IS_DESKTOP} and '$(DisableImplicitFrameworkReferences)' != 'true'">
    <Reference Include="System;System.Data;System.Drawing;System.Xml" Implicit="true" />
    <Reference Include="System.Core;System.Runtime.Serialization;System.Xml.Linq" Implicit="true" Condition="${desktopFrom("3.5")}" />
    <Reference Include="System.Numerics" Implicit="true" Condition="${desktopFrom("4.0")}" />
    <Reference Include="System.IO.Compression.FileSystem" Implicit="true" Condition="${desktopFrom("4.5")}" />
    <Reference Include="System.Windows.Forms" Condition="'$(UseWindowsForms)' == 'true'" />
    <Reference Include="PresentationCore;PresentationFramework;WindowsBase;System.Xaml" Condition="'$(UseWPF)' == 'true'" />
  </ItemGroup>
  ${items("FrameworkReference", "Microsoft.WindowsDesktop.App", `!(${IS_DESKTOP}) and ('$(UseWPF)' == 'true' or '$(UseWindowsForms)' == 'true')`)}
  ${items("PackageReference", "Microsoft.Maui.Controls", "'$(UseMaui)' == 'true'")}
  ${hook("AfterMicrosoftNetSdkProps")}`;

const NET_TARGETS = `
  ${hook("BeforeMicrosoftNETSdkTargets")}
  ${hook("BeforeTargetFrameworkInferenceTargets")}
  <PropertyGroup>
    <BaseOutputPath Condition="'$(BaseOutputPath)' == '' and '$(UseArtifactsOutput)' == 'true'">$(ArtifactsPath)/bin/$(ArtifactsProjectName)/</BaseOutputPath>
    <DefaultItemExcludes Condition="'$(OutputPath)' != '' and !$(OutputPath.StartsWith('bin'))">$(DefaultItemExcludes);$(OutputPath)/**</DefaultItemExcludes>
    <DefaultItemExcludes Condition="'$(IntermediateOutputPath)' != '' and !$(IntermediateOutputPath.StartsWith('obj'))">$(DefaultItemExcludes);$(IntermediateOutputPath)/**</DefaultItemExcludes>
    <IsCrossTargetingBuild Condition="'$(TargetFrameworks)' != '' and '$(TargetFramework)' == ''">true</IsCrossTargetingBuild>
    <TargetPlatformVersion Condition="'$(TargetPlatformVersion)' == '' and $(TargetFramework.Contains('-'))">$([MSBuild]::GetTargetPlatformVersion('$(TargetFramework)'))</TargetPlatformVersion>
  </PropertyGroup>
  ${defaults("SDK targets")}
  <PropertyGroup>
    <_TargetFrameworkVersionWithoutV>$(TargetFrameworkVersion.TrimStart('vV'))</_TargetFrameworkVersionWithoutV>
  </PropertyGroup>
  ${hook("AfterTargetFrameworkInferenceTargets")}
  <Import Project="$([MSBuild]::ValueOrDefault('$(LanguageTargets)', '$(MSBuildToolsPath)/Microsoft.CSharp.targets'))" />
  ${defaults("late SDK targets")}
  <PropertyGroup>
    <DefaultItemExcludes>$(DefaultItemExcludes);$(BaseOutputPath)/**;$(BaseIntermediateOutputPath)/**</DefaultItemExcludes>
    <DefaultItemExcludes Condition="'$(UseArtifactsOutput)' == 'true'">$(DefaultItemExcludes);$(ArtifactsPath)/**;bin/**;obj/**</DefaultItemExcludes>
    <DefaultExcludesInProjectFolder>$(DefaultExcludesInProjectFolder);$(DefaultItemExcludesInProjectFolder);**/.*/**</DefaultExcludesInProjectFolder>
    <DefineConstants Condition="'$(DisableImplicitConfigurationDefines)' != 'true'">$(DefineConstants);$(Configuration.ToUpperInvariant().Replace('-', '_').Replace('.', '_').Replace(' ', '_'))</DefineConstants>
    <LangVersion Condition="'$(EnablePreviewFeatures)' == 'true' and '$(TargetFrameworkVersion)' == 'v$(NETCoreAppMaximumVersion)'">preview</LangVersion>
  </PropertyGroup>
  ${hook("AfterMicrosoftNETSdkTargets")}`;

/** Arcade is on no public feed that a plain restore uses, yet it gives the .NET team's repositories their frameworks. */
const ARCADE_PROPS = `
  <PropertyGroup>
    <RepoRoot>$([MSBuild]::GetDirectoryNameOfFileAbove('$(MSBuildProjectDirectory)', 'global.json'))/</RepoRoot>
    <RepositoryEngineeringDir>$(RepoRoot)eng/</RepositoryEngineeringDir>
    <ArtifactsDir>$(RepoRoot)artifacts/</ArtifactsDir>
    <BaseIntermediateOutputPath>$(ArtifactsDir)obj/$(MSBuildProjectName)/</BaseIntermediateOutputPath>
    <_Major>$(ArcadeSdkVersion.Major)</_Major>
    <NetCurrent>net$(_Major).0</NetCurrent>
    <NetToolCurrent>$(NetCurrent)</NetToolCurrent>
    <NetPrevious>net$([MSBuild]::Subtract($(_Major), 1)).0</NetPrevious>
    <NetMinimum>net$([MSBuild]::Add($([MSBuild]::Subtract($(_Major), 2)), $([MSBuild]::Modulo($(_Major), 2)))).0</NetMinimum>
    <NetFrameworkCurrent>net481</NetFrameworkCurrent>
    <NetFrameworkMinimum>net462</NetFrameworkMinimum>
    <NetFrameworkToolCurrent>net472</NetFrameworkToolCurrent>
  </PropertyGroup>
  <Import Project="$(RepositoryEngineeringDir)Versions.props" Condition="Exists('$(RepositoryEngineeringDir)Versions.props')" />
  ${fallback("IsTestProject", "true", "'$(IsUnitTestProject)' == 'true' or $(MSBuildProjectName.EndsWith('Tests'))")}
  ${items("PackageReference", "xunit", "'$(IsTestProject)' == 'true'")}`;

const net = (part: string): string => `<Import Project="Sdk.${part}" Sdk="Microsoft.NET.Sdk" />`;
/** `flags` end the names of the `UsingMicrosoftNETSdk...` properties that tell of the SDK. */
const onNet = (props: string = "", ...flags: string[]): readonly [string, string] => [
  flags.map((name) => flag(`UsingMicrosoftNETSdk${name}`)).join("") + net("props") + props,
  net("targets"),
];
const NO_SOURCES = fallback("EnableDefaultCompileItems", "false");

const SDKS: ReadonlyMap<string, readonly [props: string, targets: string]> = new Map([
  ["microsoft.net.sdk", [NET_PROPS, NET_TARGETS]],
  ["microsoft.net.sdk.razor", onNet("", "Razor")],
  ["microsoft.net.sdk.windowsdesktop", onNet()],
  ["microsoft.net.sdk.webassembly", onNet()],
  ["microsoft.net.sdk.worker", onNet(items("Using", `${HOSTING};Microsoft.Extensions.Hosting`, IMPLICIT), "Worker")],
  ["microsoft.net.sdk.blazorwebassembly", onNet(items("Using", HOSTING, IMPLICIT), "Razor", "BlazorWebAssembly")],
  [
    "microsoft.net.sdk.web",
    onNet(
      items("Using", `System.Net.Http.Json;${WEB};${HOSTING};Microsoft.Extensions.Hosting`, IMPLICIT) +
        items("FrameworkReference", "Microsoft.AspNetCore.App", `!(${IS_DESKTOP})`) +
        "<PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>",
      "Web",
      "Razor",
    ),
  ],
  ["msbuild.sdk.extras", onNet()],
  ["microsoft.build.notargets", onNet(NO_SOURCES)],
  ["microsoft.build.traversal", onNet(NO_SOURCES + fallback("TargetFramework", "net45"))],
  ["microsoft.dotnet.arcade.sdk", [ARCADE_PROPS, ""]],
]);

const documentOf = memoized((body: string): XmlElement => parseXml(`<Project>${body}</Project>`));

/** Our description of a file of an SDK, if we have one. */
export function builtInSdk(name: string, file: string): XmlElement | undefined {
  const parts = SDKS.get(name.toLowerCase());
  return parts && documentOf(/\.props$/i.test(file) ? parts[0] : parts[1]);
}

/** Our description of one of MSBuild's own files. Undefined for those that give the compiler nothing. */
export function builtInToolsetFile(path: string): XmlElement | undefined {
  if (/Microsoft\.Common\.props$/i.test(path)) return documentOf(COMMON_PROPS);
  if (/\.CSharp\.targets$/i.test(path)) return documentOf(CSHARP_TARGETS);
  return /\.(VisualBasic|FSharp|Common)\.targets$/i.test(path) ? documentOf(COMMON_TARGETS) : undefined;
}
