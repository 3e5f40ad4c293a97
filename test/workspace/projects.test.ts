import { resolve } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { openWorkspace } from "../../src/workspace/index.ts";
import { BARE, classicProject, open, sdkProject } from "./support.ts";

const labels = (configurations) => configurations.map(({ label }) => label);
const reference = (name, attributes = "") => `<ProjectReference Include="..\\${name}\\${name}.csproj" ${attributes} />`;
const referred = ({ references }) => references.projects.map(({ configuration }) => configuration.label);

describe("configurations", () => {
  test("those of every operating system count", () => {
    const { configurations } = open({
      "A.csproj": sdkProject(`<TargetFrameworks Condition="'$(OS)' == 'Windows_NT'">net48</TargetFrameworks>
        <TargetFrameworks>$(TargetFrameworks);net8.0</TargetFrameworks>
        <DefineConstants Condition="$([MSBuild]::IsOSPlatform('OSX')) and '$(TargetFramework)|$(Configuration)' == 'net8.0|Debug'">MAC</DefineConstants>`),
    });
    expect(labels(configurations("A"))).toEqual([
      "A (net48, Debug)",
      "A (net8.0, Debug)",
      "A (net8.0, Debug, OSX)",
      "A (net48, Release)",
      "A (net8.0, Release)",
    ]);
  });

  const doubtful = `Condition="$([System.DateTime]::Now.Year) > 2000"`;

  test("a condition that cannot be worked out is taken both ways, with a note", () => {
    const { workspace, configurations } = open({ "A.csproj": sdkProject(`<LangVersion ${doubtful}>9</LangVersion>`) });
    expect(configurations("A").map(({ languageVersion }) => languageVersion)).toEqual([9, 12, 9, 12]);
    expect(workspace.notes).toEqual([
      "A.csproj: the condition at line 2 cannot be worked out, so edits must hold either way.",
    ]);
  });

  test("and goes unmentioned where the compiler does not depend on it", () => {
    const { workspace, configurations } = open({ "A.csproj": sdkProject(`<Copyright ${doubtful}>Us</Copyright>`) });
    expect([configurations("A").length, workspace.notes]).toEqual([2, []]);
  });

  test("Arcade's frameworks follow its version", () => {
    const { configurations } = open({
      "global.json": `{ /* pinned */ "msbuild-sdks": { "Microsoft.DotNet.Arcade.Sdk": "11.0.0-beta.1", } }`,
      "Directory.Build.props": `<Project><Import Project="Sdk.props" Sdk="Microsoft.DotNet.Arcade.Sdk" /></Project>`,
      "eng/Versions.props": "<Project><PropertyGroup><Nullable>enable</Nullable></PropertyGroup></Project>",
      "A/A.csproj": sdkProject("<TargetFrameworks>$(NetCurrent);$(NetMinimum)</TargetFrameworks>"),
    });
    expect(configurations("A").slice(0, 2)).toMatchObject([
      { targetFramework: "net11.0", nullable: "enable" },
      { targetFramework: "net10.0" },
    ]);
  });

  test("an unknown SDK is taken for the standard one, and is missing", () => {
    const { configurations, names } = open({ "A.csproj": sdkProject("", "", "Godot.NET.Sdk/4.2.0"), "A.cs": "" });
    expect(names(configurations("A")[0].files)).toEqual(["A.cs"]);
    expect(configurations("A")[0].references.missing).toEqual(["Godot.NET.Sdk"]);
  });

  test("a framework that is nowhere set is assumed, with a note", () => {
    const { workspace, configurations } = open({
      "A.csproj": sdkProject("<TargetFramework>$(Unset)</TargetFramework>"),
    });
    expect(configurations("A")[0].targetFramework).toBe("net10.0");
    expect(workspace.notes).toEqual([expect.stringContaining("net10.0 is assumed")]);
  });

  test("the user's symbols join every configuration", () => {
    const { configurations } = open({ "A.csproj": classicProject() }, { defines: ["ONE;TWO"] });
    expect(configurations("A").map(({ symbols }) => [...symbols])).toEqual([
      ["ONE", "TWO"],
      ["ONE", "TWO"],
    ]);
  });
});

describe("files", () => {
  test("backslashes, letter case and accents in paths do not matter", () => {
    const items = `<Compile Include="SUB\\caf\u00e9 noir.CS" /><Compile Include="more\\**\\*.cs" /><Compile Include="Gone.cs" />`;
    const { configurations, workspace } = open({
      "A.csproj": classicProject(items),
      "Sub/Cafe\u0301 noir.cs": "",
      "More/B.CS": "",
    });
    expect(configurations("A")[0].files).toEqual(workspace.targets);
    expect(workspace.targets).toHaveLength(2);
    expect(configurations("A")[0].references.missing).toEqual(["Gone.cs"]);
  });

  test("a project saved as UTF-16, in a folder with MSBuild's special characters, reads the same", () => {
    const project = sdkProject("", `<Compile Remove="$(MSBuildThisFileDirectory)B.cs" />`);
    const { configurations, names } = open({
      "50%25; $(x) @(y)/A.csproj": Buffer.from(`\uFEFF<?xml version="1.0" encoding="utf-16"?>\r${project}`, "utf16le"),
      "50%25; $(x) @(y)/A.cs": "",
      "50%25; $(x) @(y)/B.cs": "",
    });
    expect(names(configurations("A")[0].files)).toEqual(["50%25; $(x) @(y)/A.cs"]);
  });

  test("a linked file belongs to each project that links it, in any configuration", () => {
    const { workspace, at } = open({
      "A/A.csproj": sdkProject(),
      "A/Shared.cs": "",
      "B/B.csproj": sdkProject("", `<Compile Include="../a/shared.cs" Condition="'$(Configuration)' == 'Release'" />`),
      "C/C.csproj": sdkProject(),
    });
    expect(labels(workspace.configurationsOf(at("A/Shared.cs")))).toEqual([
      "A (net8.0, Debug)",
      "A (net8.0, Release)",
      "B (net8.0, Release)",
    ]);
  });

  test("one file's projects are found without evaluating the others' configurations", () => {
    const { workspace, at } = open({
      "A/A.csproj": sdkProject(),
      "A/A.cs": "",
      "B/B.csproj": sdkProject("<TargetFramework />"),
    });
    expect([workspace.configurationsOf(at("A/A.cs")).length, workspace.notes]).toEqual([2, []]);
    expect([workspace.projects[1].configurations.length, workspace.notes.length]).toEqual([4, 1]);
  });

  test("Visual Basic, F# and markup", () => {
    const { workspace, configurations, names, at } = open({
      "A/A.csproj": sdkProject(),
      "A/Pages/Home.razor": "",
      "V/V.vbproj": sdkProject("", reference("A")),
      "V/V.vb": "",
      "F/F.fsproj": sdkProject("", `<Compile Include="F.fs" />`),
      "F/F.fs": "",
      "F/Unused.fs": "",
    });
    expect(workspace.projects.map(({ language }) => language)).toEqual(["C#", "F#", "Visual Basic"]);
    expect(names([...configurations("V")[0].files, ...configurations("F")[0].files])).toEqual(["V/V.vb", "F/F.fs"]);
    expect(referred(configurations("V")[0])).toEqual(["A (net8.0, Debug)"]);
    expect(workspace.projectsOf(at("A/Pages/Home.razor"))).toMatchObject([{ name: "A" }]);
  });

  test("generator output of the same framework joins the files, and is no target", () => {
    const { workspace, configurations, names, at } = open({
      "A.csproj": sdkProject("<TargetFrameworks>net8.0;net48</TargetFrameworks>"),
      "obj/Debug/net8.0/generated/Gen/Log.cs": "",
      "obj/Debug/net8.0/Window.g.cs": "",
      "obj/Debug/net8.0/Window.g.i.cs": "",
      "obj/Debug/net8.0/A.GlobalUsings.g.cs": "",
      "obj/Debug/net8.0/A.AssemblyInfo.cs": "",
    });
    const output = ["obj/Debug/net8.0/Window.g.cs", "obj/Debug/net8.0/generated/Gen/Log.cs"];
    expect(configurations("A").map(({ files }) => names(files))).toEqual([output, [], output, []]);
    expect([names(workspace.filesEndingIn(".cs")), workspace.targets]).toEqual([output, []]);
    expect(workspace.isGenerated(at(output[1]))).toBe(true);
  });

  test("a repository in memory", () => {
    const cwd = resolve("/nowhere");
    const files = new Map([
      ["A/A.csproj", sdkProject("<LangVersion>9</LangVersion>")],
      ["A/A.cs", "class A {}"],
    ]);
    const workspace = openWorkspace({ paths: ["A"], cwd, files, env: BARE });
    expect([workspace.root, workspace.targets]).toEqual([cwd, [resolve(cwd, "A/A.cs")]]);
    expect(workspace.read(workspace.targets[0]).text).toBe("class A {}");
    expect(workspace.configurationsOf(workspace.targets[0])[0].languageVersion).toBe(9);
  });
});

describe("loose files", () => {
  test("share a project with the newest language and no implicit usings", () => {
    const { workspace, names } = open({
      "Directory.Build.props":
        "<Project><PropertyGroup><ImplicitUsings>enable</ImplicitUsings></PropertyGroup></Project>",
      "A.cs": "using System;\nusing L = System.Collections.Generic.List<(int, int)>;\n// x\nstatic partial class A {}",
      "Sub/B.cs": "#if X\nusing static System.Math;\n#endif\n[assembly: X]",
    });
    expect(workspace.projects).toHaveLength(1);
    const [configuration] = workspace.projects[0].configurations;
    expect(configuration).toMatchObject({ languageVersion: 14, globalUsings: "", nullable: "disable" });
    expect(names(configuration.files)).toEqual(["A.cs", "Sub/B.cs"]);
  });

  test("a file with top-level statements is a program of its own that sees the others", () => {
    const { workspace, at, names } = open({
      "one.cs": "using var x = Help.Open();",
      "two.cs": "Console.WriteLine();",
      "Help.cs": "class Help {}",
    });
    const [one] = workspace.configurationsOf(at("one.cs"));
    expect(names(one.files)).toEqual(["one.cs"]);
    expect(one.globalUsings).toContain("global::System.Linq;");
    expect(one.references.projects[0].configuration.internalsVisibleTo).toContain(one.assemblyName);
  });

  test("#: directives set up a file-based app", () => {
    const { workspace, at } = open({
      "app.cs": "#!/usr/bin/env dotnet\n#:package Humanizer@2.14.1\n#:property LangVersion=13\n#:project ./Lib\nRun();",
      "Lib/Lib.csproj": sdkProject(),
    });
    const [app] = workspace.configurationsOf(at("app.cs"));
    expect(app).toMatchObject({ languageVersion: 13, nullable: "enable" });
    expect([app.references.missing, referred(app)]).toEqual([["Humanizer"], ["Lib (net8.0, Debug)"]]);
  });

  test("a Unity game has its editor's language, and its cache is not read", () => {
    const { workspace, names } = open({
      "ProjectSettings/ProjectVersion.txt": "m_EditorVersion: 2022.3.1f1",
      "Assets/Player.cs": "class Player {}",
      "Library/PackageCache/X.cs": "",
    });
    expect(names(workspace.targets)).toEqual(["Assets/Player.cs"]);
    const [game] = workspace.configurationsOf(workspace.targets[0]);
    expect([game.languageVersion, game.references.missing]).toEqual([9, ["UnityEngine"]]);
  });
});

describe("project references", () => {
  test("go to the nearest framework, and flow unless they are private", () => {
    const { configurations } = open({
      "A/A.csproj": sdkProject(
        "",
        reference("B", `Aliases="other"`) + reference("E", `ReferenceOutputAssembly="false"`),
      ),
      "B/B.csproj": sdkProject(
        "<TargetFramework>netstandard2.0</TargetFramework>",
        reference("C") + reference("D", `PrivateAssets="all"`),
      ),
      "C/C.csproj": sdkProject(
        "<TargetFrameworks>net9.0;netstandard2.0;net6.0</TargetFrameworks>",
        `<PackageReference Include="P" />`,
      ),
      "D/D.csproj": sdkProject(),
      "E/E.csproj": sdkProject(),
      "Old/Old.csproj": classicProject(reference("B"), "v4.8"),
    });
    const release = configurations("A")[1];
    expect(referred(release)).toEqual(["B (netstandard2.0, Release)", "C (net6.0, Release)"]);
    expect(release.references.projects.map(({ aliases }) => aliases)).toEqual([["other"], []]);
    expect(release.references.missing).toEqual(["P"]);
    expect(referred(configurations("Old")[0])).toEqual(["B (netstandard2.0, Debug)"]);
  });

  test.each([[["A", "B"]], [["B", "A"]]])("a cycle is cut at the same place when asked in the order %j", (order) => {
    const { workspace, configurations } = open({
      "A/A.csproj": sdkProject("", reference("B")),
      "B/B.csproj": sdkProject("", reference("A")),
    });
    const found = Object.fromEntries(order.map((name) => [name, referred(configurations(name)[0])]));
    expect(found).toEqual({ A: ["B (net8.0, Debug)"], B: [] });
    expect(workspace.notes).toContainEqual(expect.stringContaining("its reference to A closes a cycle"));
  });

  test("an absent one is missing", () => {
    expect(open({ "A/A.csproj": sdkProject("", reference("B")) }).configurations("A")[0].references.missing).toEqual([
      "B.csproj",
    ]);
  });
});
