import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { describeWithSdk } from "../support/dotnet.ts";
import { scratch } from "../support/scratch.ts";
import { open } from "./support.ts";

const TIMEOUT = 120_000;

function msbuild(project, ...options) {
  return JSON.parse(
    execFileSync("dotnet", ["msbuild", project, "-nodeReuse:false", ...options], { encoding: "utf8", stdio: "pipe" }),
  );
}

describeWithSdk("evaluation agrees with dotnet msbuild", () => {
  const folder = scratch({});
  cpSync(fileURLToPath(new URL("__fixtures__/msbuild", import.meta.url)), folder, { recursive: true });
  const { at, configurations } = open(folder);

  test.each([
    ["App", "net10.0, Debug", "TargetFramework=net10.0"],
    ["App", "net8.0-windows, Release", "TargetFramework=net8.0-windows;Configuration=Release"],
    ["App", "netcoreapp3.1, Staging-EU", "TargetFramework=netcoreapp3.1;Configuration=Staging-EU"],
    ["App", "netstandard2.1, Debug", "TargetFramework=netstandard2.1"],
    ["App", "net472, Debug", "TargetFramework=net472"],
    ["Web", "net8.0, Debug", "Configuration=Debug"],
    ["Lib", "netstandard2.0, Release", "Configuration=Release"],
    ["Classic", "net452, Debug", "Configuration=Debug"],
    ["Classic", "net452, Release, x64", "Configuration=Release;Platform=x64"],
  ])(
    "%s (%s)",
    (name, traits, globals) => {
      const { Properties: properties, Items: items } = msbuild(
        at(`${name}/${name}.csproj`),
        `-p:${globals}`,
        // The SDK adds the framework's symbols in a target.
        ...(name === "Classic" ? [] : ["-t:AddImplicitDefineConstants"]),
        "-getProperty:AssemblyName,DefineConstants,LangVersion,Nullable",
        "-getItem:Compile,Using,InternalsVisibleTo",
      );
      const ours = configurations(name).find(({ label }) => label === `${name} (${traits})`);
      const usings = items.Using.map(
        ({ Identity, Static, Alias }) =>
          `global using ${Static ? "static " : ""}${Alias ? `${Alias} = ` : ""}global::${Identity};`,
      );
      expect(ours.assemblyName).toBe(properties.AssemblyName);
      expect(ours.symbols).toEqual(new Set(properties.DefineConstants.split(";").filter(Boolean)));
      expect(ours.languageVersion).toBe(Number(properties.LangVersion));
      expect(ours.nullable).toBe(properties.Nullable);
      expect(ours.files).toEqual(items.Compile.map((item) => item.FullPath).sort());
      expect(ours.globalUsings.split("\n").filter(Boolean).sort()).toEqual(usings.sort());
      expect(ours.internalsVisibleTo).toEqual(items.InternalsVisibleTo.map((item) => item.Identity));
    },
    TIMEOUT,
  );

  test(
    "property functions and conditions",
    () => {
      const values = [
        "$(Name.Replace('.', '_').ToUpper())",
        "$(Name.Substring(3, 2))$(Name.Substring(8))$(Name.Remove(2))",
        "$(Name.Split('.')[1])$(Name.Length)",
        "$(Name.IndexOf('.'))_$(Name.LastIndexOf(`.`))",
        "$(Name.TrimStart('My.').TrimEnd('s'))",
        "$(Name.EndsWith('TESTS'))$(Name.EndsWith('TESTS', StringComparison.OrdinalIgnoreCase))",
        "$([MSBuild]::Add(1, $([MSBuild]::Multiply(2, 3))))",
        "$([MSBuild]::ValueOrDefault('$(Unset)', 'other, (one)'))",
        "$([MSBuild]::VersionGreaterThan('v4.10', '4.9.1'))$([MSBuild]::VersionEquals('8', '8.0.0-rc'))",
        "$([MSBuild]::GetTargetFrameworkIdentifier('net48'))$([MSBuild]::GetTargetFrameworkVersion('net472'))",
        "$([MSBuild]::GetTargetFrameworkVersion('net8.0', 3))$([MSBuild]::GetTargetPlatformIdentifier('net8.0-ios'))",
        "$([MSBuild]::GetTargetPlatformVersion('net8.0-windows10.0.19041.0'))",
        "$([MSBuild]::FilterTargetFrameworks('net8.0;net48;netstandard2.0', 'net8.0;netstandard'))",
        "$([MSBuild]::NormalizeDirectory('$(MSBuildProjectDirectory)', 'a', '..', 'b'))",
        "$([MSBuild]::MakeRelative('$(MSBuildProjectDirectory)/a/', '$(MSBuildProjectDirectory)/b/c.cs'))",
        "$([System.IO.Path]::GetFileNameWithoutExtension('a/b.c.d'))$([System.IO.Path]::GetFileName('$(MSBuildProjectDirectory)'))",
        "$([System.IO.Path]::Combine('a', 'b'))$([System.IO.File]::Exists('absent'))",
        "$([System.String]::IsNullOrEmpty('$(Unset)'))$([System.String]::Copy('$(Name)').Contains('Lib'))",
        "$([System.Version]::Parse('3.14.1').Minor)",
        String.raw`$([System.Text.RegularExpressions.Regex]::IsMatch('net48', '^net\d+$'))`,
        String.raw`$([System.Text.RegularExpressions.Regex]::Replace('net8.0', '[^\d]', ''))`,
        ...["net461", "net45", "netcoreapp2.1", "net8.0", "net8.0-windows", "netstandard2.1"].map((consumer) =>
          ["netstandard1.2", "netstandard2.0", "netstandard2.1", "net40", "netcoreapp3.1", "net6.0-windows"]
            .map((library) => `$([MSBuild]::IsTargetFrameworkCompatible('${consumer}', '${library}'))`)
            .join(),
        ),
      ];
      const conditions = [
        "'$(Name)' == 'my.lib.tests'",
        "false and true or true",
        "!(true AND 'a' != 'A')",
        "'1.0' == '1' and 0x10 == 16 and 'on' == 'true'",
        "'10' &gt; '9' and '4.10.0' &gt;= '4.9.1'",
        "'2.5' &lt; '2.10'",
        "HasTrailingSlash('a/') and !Exists('$(Unset)') and Exists('.')",
        "'$(Name.Contains(`Lib`))' == 'true' and $(Unset) == ''",
      ];
      const bodies = [
        ...values.map((value) => `>${value}`),
        ...conditions.map((condition) => ` Condition="${condition}">yes`),
      ];
      const numbered = bodies.map((body, index) => `<P${index}${body}</P${index}>`).join("\n");
      const joined = bodies.map((_, index) => `$(P${index})`).join("|");
      const project = `<Project><PropertyGroup><Name>My.Lib.Tests</Name>${numbered}<AssemblyName>${joined}</AssemblyName></PropertyGroup></Project>`;
      const alone = open({ "P.csproj": project });
      const theirs = msbuild(alone.at("P.csproj"), "-getProperty:AssemblyName,Name").Properties.AssemblyName;
      expect(alone.configurations("P")[0].assemblyName.split("|")).toEqual(theirs.split("|"));
    },
    TIMEOUT,
  );
});
