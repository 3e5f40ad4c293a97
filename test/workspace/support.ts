import { join, relative, sep } from "node:path";
import { openWorkspace } from "../../src/workspace/index.ts";
import { scratch } from "../support/scratch.ts";

/** A machine with no SDK and no packages. */
export const BARE = { DOTNET_ROOT: scratch(), NUGET_PACKAGES: scratch() };

/** A workspace on these files, or on a folder, with short ways to ask it about relative paths. */
export function open(files, options = {}) {
  const folder = typeof files === "string" ? files : scratch(files);
  const workspace = openWorkspace({ paths: [], cwd: folder, env: BARE, ...options });
  return {
    workspace,
    folder,
    at: (name) => join(folder, name),
    names: (paths) => paths.map((path) => relative(folder, path).replaceAll(sep, "/")),
    configurations: (project) => workspace.projects.find(({ name }) => name === project).configurations,
  };
}

export function sdkProject(properties = "", items = "", sdk = "Microsoft.NET.Sdk") {
  const framework = properties.includes("<TargetFramework") ? "" : "<TargetFramework>net8.0</TargetFramework>";
  return `<Project Sdk="${sdk}">\n<PropertyGroup>${framework}${properties}</PropertyGroup>\n<ItemGroup>${items}</ItemGroup></Project>`;
}

export function classicProject(items = "", version = "v4.5.2") {
  return `<Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
    <PropertyGroup><TargetFrameworkVersion>${version}</TargetFrameworkVersion></PropertyGroup>
    <ItemGroup>${items}</ItemGroup>
    <Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets" />
  </Project>`;
}
