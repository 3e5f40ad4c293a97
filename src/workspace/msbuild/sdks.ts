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

function importNearest(name: string): string {
  const property = name.replaceAll(".", "");
  return `${fallback(`${property}Path`, `$([MSBuild]::GetPathOfFileAbove('${name}', '$(MSBuildProjectDirectory)'))`)}
    <Import Project="$(${property}Path)" Condition="'$(Import${property})' != 'false' and Exists('$(${property}Path)')" />`;
}

const IMPLICIT = "('$(ImplicitUsings)' == 'enable' or '$(ImplicitUsings)' == 'true')";
const IS_DESKTOP = "'$(TargetFrameworkIdentifier)' == '.NETFramework'";
const HOSTING = ["Configuration", "DependencyInjection", "Logging"]
  .map((name) => `Microsoft.Extensions.${name}`)
  .join(";");
const WEB = ["Builder", "Hosting", "Http", "Routing"].map((name) => `Microsoft.AspNetCore.${name}`).join(";");

const COMMON_PROPS = `
  ${importNearest("Directory.Build.props")}
  ${fallback("UseArtifactsOutput", "true", "'$(ArtifactsPath)' != '' and '$(UsingMicrosoftNETSdk)' == 'true'")}
  ${fallback("ArtifactsPath", "$([System.IO.Path]::GetDirectoryName('$(DirectoryBuildPropsPath)'))/artifacts", "'$(UseArtifactsOutput)' == 'true'")}
  ${fallback("BaseIntermediateOutputPath", "$(ArtifactsPath)/obj/$(MSBuildProjectName)/", "'$(UseArtifactsOutput)' == 'true'")}
  ${fallback("BaseIntermediateOutputPath", "obj/")}
  ${fallback("MSBuildProjectExtensionsPath", "$(BaseIntermediateOutputPath)")}
  <Import Project="$(MSBuildProjectExtensionsPath)/$(MSBuildProjectFile).*.props" />
  ${importNearest("Directory.Packages.props")}`;

const COMMON_TARGETS = `
  <Import Project="$(MSBuildProjectFullPath).user" Condition="Exists('$(MSBuildProjectFullPath).user')" />
  ${fallback("TargetFrameworkIdentifier", ".NETFramework", "'$(UsingMicrosoftNETSdk)' != 'true'")}
  ${fallback("TargetFrameworkVersion", "v4.0", "'$(UsingMicrosoftNETSdk)' != 'true'")}
  <Import Project="$(MSBuildProjectExtensionsPath)/$(MSBuildProjectFile).*.targets" Condition="'$(MSBuildProjectExtensionsPath)' != ''" />
  ${importNearest("Directory.Build.targets")}`;

const NET_PROPS = `
  ${fallback("UsingMicrosoftNETSdk", "true")}
  <Import Project="$(MSBuildToolsPath)/Microsoft.Common.props" />
  ${fallback("Configurations", "Debug;Release")}
  ${fallback("Platforms", "AnyCPU")}
  ${fallback("Configuration", "Debug")}
  ${fallback("Platform", "AnyCPU")}
  ${fallback("OutputType", "Library")}
  ${fallback("AssemblyName", "$(MSBuildProjectName)")}
  ${fallback("RootNamespace", "$(MSBuildProjectName)")}
  <PropertyGroup><DefineConstants>$(DefineConstants);TRACE</DefineConstants></PropertyGroup>
  <ItemGroup Condition="'$(EnableDefaultItems)' != 'false' and '$(EnableDefaultCompileItems)' != 'false'">
    <Compile Include="**/*$(DefaultLanguageSourceExtension)" Exclude="$(DefaultItemExcludes);$(DefaultExcludesInProjectFolder)"
      Condition="'$(MSBuildProjectExtension)' != '.fsproj'" />
  </ItemGroup>
  ${items("Using", "System;System.Collections.Generic;System.IO;System.Linq;System.Threading;System.Threading.Tasks", IMPLICIT)}
  ${items("Using", "System.Net.Http", `${IMPLICIT} and !(${IS_DESKTOP})`)}
  ${items("Using", "System.Drawing;System.Windows.Forms", `${IMPLICIT} and '$(UseWindowsForms)' == 'true'`)}
  <ItemGroup Condition="${IMPLICIT} and '$(UseWPF)' == 'true'"><Using Remove="System.IO;System.Net.Http" /></ItemGroup>
  <ItemGroup Condition="${IS_DESKTOP} and '$(DisableImplicitFrameworkReferences)' != 'true'">
    <Reference Include="System;System.Data;System.Drawing;System.Xml" Implicit="true" />
    <Reference Include="System.Core;System.Runtime.Serialization;System.Xml.Linq;System.Numerics;System.IO.Compression.FileSystem" Implicit="true" />
    <Reference Include="System.Windows.Forms" Condition="'$(UseWindowsForms)' == 'true'" />
    <Reference Include="PresentationCore;PresentationFramework;WindowsBase;System.Xaml" Condition="'$(UseWPF)' == 'true'" />
  </ItemGroup>
  ${items("FrameworkReference", "Microsoft.WindowsDesktop.App", `!(${IS_DESKTOP}) and ('$(UseWPF)' == 'true' or '$(UseWindowsForms)' == 'true')`)}
  ${items("PackageReference", "Microsoft.Maui.Controls", "'$(UseMaui)' == 'true'")}`;

const NET_TARGETS = `
  ${fallback("TargetFrameworkIdentifier", "$([MSBuild]::GetTargetFrameworkIdentifier('$(TargetFramework)'))")}
  ${fallback("TargetFrameworkVersion", "v$([MSBuild]::GetTargetFrameworkVersion('$(TargetFramework)'))", "'$(TargetFramework)' != ''")}
  ${fallback("TargetPlatformIdentifier", "$([MSBuild]::GetTargetPlatformIdentifier('$(TargetFramework)'))")}
  ${fallback("BaseOutputPath", "bin/")}
  <PropertyGroup>
    <_TargetFrameworkVersionWithoutV>$(TargetFrameworkVersion.TrimStart('vV'))</_TargetFrameworkVersionWithoutV>
    <TargetFrameworkMoniker>$(TargetFrameworkIdentifier),Version=$(TargetFrameworkVersion)</TargetFrameworkMoniker>
    <DefaultItemExcludes>$(DefaultItemExcludes);$(BaseOutputPath)/**;$(BaseIntermediateOutputPath)/**</DefaultItemExcludes>
    <DefaultItemExcludes Condition="'$(UseArtifactsOutput)' == 'true'">$(DefaultItemExcludes);$(ArtifactsPath)/**;obj/**</DefaultItemExcludes>
    <DefaultExcludesInProjectFolder>$(DefaultExcludesInProjectFolder);$(DefaultItemExcludesInProjectFolder);**/.*/**</DefaultExcludesInProjectFolder>
    <DefineConstants Condition="'$(DisableImplicitConfigurationDefines)' != 'true'">$(DefineConstants);$(Configuration.ToUpperInvariant().Replace('-', '_').Replace('.', '_').Replace(' ', '_'))</DefineConstants>
  </PropertyGroup>
  <Import Project="$(MSBuildToolsPath)/Microsoft.Common.targets" />`;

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
const onNet = (props: string = ""): readonly [string, string] => [net("props") + props, net("targets")];
const NO_SOURCES = fallback("EnableDefaultCompileItems", "false");

const SDKS: ReadonlyMap<string, readonly [props: string, targets: string]> = new Map([
  ["microsoft.net.sdk", [NET_PROPS, NET_TARGETS]],
  ["microsoft.net.sdk.razor", onNet()],
  ["microsoft.net.sdk.windowsdesktop", onNet()],
  ["microsoft.net.sdk.webassembly", onNet()],
  ["microsoft.net.sdk.worker", onNet(items("Using", `${HOSTING};Microsoft.Extensions.Hosting`, IMPLICIT))],
  ["microsoft.net.sdk.blazorwebassembly", onNet(items("Using", HOSTING, IMPLICIT))],
  [
    "microsoft.net.sdk.web",
    onNet(
      items("Using", `System.Net.Http.Json;${WEB};${HOSTING};Microsoft.Extensions.Hosting`, IMPLICIT) +
        items("FrameworkReference", "Microsoft.AspNetCore.App", `!(${IS_DESKTOP})`),
    ),
  ],
  ["msbuild.sdk.extras", onNet()],
  ["microsoft.build.notargets", onNet(NO_SOURCES)],
  ["microsoft.build.traversal", onNet(NO_SOURCES)],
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
  return /\.(CSharp|VisualBasic|FSharp|Common)\.targets$/i.test(path) ? documentOf(COMMON_TARGETS) : undefined;
}
