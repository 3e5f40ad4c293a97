import { basename, join, relative, sep } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { nearestFramework, parseFramework } from "../../src/workspace/frameworks.ts";
import { dotnetFolders, packagesFolder } from "../../src/workspace/references/locations.ts";
import { describeWithSdk } from "../support/dotnet.ts";
import { scratch } from "../support/scratch.ts";
import { classicProject, open, sdkProject } from "./support.ts";

const inFolder = (folder, names) => Object.fromEntries(names.split(" ").map((name) => [`${folder}/${name}.dll`, ""]));
const CORE = "System.Runtime System.Memory System.Collections.Immutable System.Web System";

/** A machine with packs for .NET 8 and 10, and these packages. */
const machine = scratch({
  ...inFolder("dotnet/packs/Microsoft.NETCore.App.Ref/8.0.1/ref/net8.0", CORE),
  ...inFolder("dotnet/packs/Microsoft.NETCore.App.Ref/10.0.2/ref/net10.0", CORE),
  ...inFolder(
    "dotnet/packs/Microsoft.AspNetCore.App.Ref/8.0.1/ref/net8.0",
    "Microsoft.AspNetCore Microsoft.Extensions.Logging Microsoft.Extensions.Options",
  ),
  ...inFolder("nuget/microsoft.netcore.app.ref/6.0.9/ref/net6.0", CORE),
  ...inFolder("nuget/netstandard.library/2.0.3/build/netstandard2.0/ref", "netstandard"),
  ...inFolder(
    "nuget/microsoft.netframework.referenceassemblies.net472/1.0.3/build/.NETFramework/v4.7.2",
    "mscorlib System System.Core System.Web Facades/System.Runtime",
  ),
  ...inFolder("nuget/top/1.0.0/lib", "netstandard2.0/Top net6.0/Top net9.0/Top net45/Top"),
  "nuget/top/1.0.0/top.nuspec": `<package><metadata><dependencies>
    <group targetFramework=".NETFramework4.5" />
    <group targetFramework=".NETStandard2.0"><dependency id="Deep" version="[2.0, )" exclude="Build,Analyzers" /><dependency id="Hidden" version="1.0" exclude="Compile" /></group>
    </dependencies><frameworkAssemblies><frameworkAssembly assemblyName="System.Web" targetFramework=".NETFramework4.5" /></frameworkAssemblies></metadata></package>`,
  ...inFolder(
    "nuget/deep",
    "2.0.0/lib/netstandard2.0/Deep 2.0.0/ref/netstandard2.0/Deep 3.0.0/lib/netstandard2.0/Deep",
  ),
  ...inFolder(
    "nuget/system.collections.immutable",
    "5.0.0/lib/netstandard2.0/System.Collections.Immutable 9.0.0/lib/net8.0/System.Collections.Immutable",
  ),
});
const env = { DOTNET_ROOT: join(machine, "dotnet"), NUGET_PACKAGES: join(machine, "nuget") };

/** `from(name)` is the folder that the assembly comes from, after a `~` if it stands in. */
function resolved(project, files = {}) {
  const { workspace, configurations } = open({ "A.csproj": project, ...files }, { env });
  const { references } = configurations("A")[0];
  const from = (name) =>
    references.assemblies
      .filter(({ path }) => basename(path) === `${name}.dll`)
      .map(
        ({ path, standsIn }) =>
          (standsIn ? "~" : "") + relative(machine, join(path, "..")).split(sep).slice(-3).join("/"),
      )
      .join();
  return { ...references, from, notes: workspace.notes };
}

const targeting = (framework, items = "") => sdkProject(`<TargetFramework>${framework}</TargetFramework>`, items);
const packages = (...specs) =>
  specs
    .map((spec) => spec.split("@"))
    .map(([name, version = ""]) => `<PackageReference Include="${name}" Version="${version}" />`)
    .join("");

describe("frameworks", () => {
  test.each([
    ["net8.0", "System.Runtime", "8.0.1/ref/net8.0"],
    ["net6.0", "System.Runtime", "6.0.9/ref/net6.0"],
    ["net9.0", "System.Runtime", "~10.0.2/ref/net10.0"],
    ["net11.0", "System.Runtime", "~10.0.2/ref/net10.0"],
    ["netstandard2.0", "netstandard", "build/netstandard2.0/ref"],
    ["netstandard2.1", "System.Runtime", "~6.0.9/ref/net6.0"],
    ["net472", "System.Runtime", ".NETFramework/v4.7.2/Facades"],
    ["net472", "System.Web", ""],
    ["net462", "mscorlib", "~build/.NETFramework/v4.7.2"],
  ])("for %s, %s comes from %j", (framework, name, folder) => {
    expect(resolved(targeting(framework)).from(name)).toBe(folder);
  });

  test("a shared framework is added, or missing", () => {
    const { from, missing } = resolved(sdkProject("<UseWPF>true</UseWPF>", "", "Microsoft.NET.Sdk.Web"));
    expect([from("Microsoft.AspNetCore"), missing]).toEqual(["8.0.1/ref/net8.0", ["Microsoft.WindowsDesktop.App"]]);
  });

  test("without an SDK there is none, and a note", () => {
    const { workspace, configurations } = open({ "A.csproj": classicProject(`<Reference Include="System.Xml" />`) });
    expect(configurations("A")[0].references).toEqual({
      assemblies: [],
      projects: [],
      missing: [],
      hasFramework: false,
    });
    expect(workspace.notes).toEqual([expect.stringContaining("No .NET SDK was found")]);
  });

  test("equal lists are one array", () => {
    const { configurations } = open(
      { "A/A.csproj": sdkProject(), "B/B.csproj": sdkProject("", packages("MinVer")) },
      { env },
    );
    expect(configurations("A")[0].references.assemblies).toBe(configurations("B")[1].references.assemblies);
  });
});

describe("packages", () => {
  test("come from the cache with their dependencies, for the nearest framework", () => {
    const { from, missing, notes } = resolved(targeting("net8.0", packages("Top@1.0")));
    expect([from("Top"), from("Deep"), missing, notes]).toEqual([
      "1.0.0/lib/net6.0",
      "2.0.0/ref/netstandard2.0",
      [],
      [],
    ]);
    const desktop = resolved(targeting("net472", packages("Top@1.*")));
    expect(["Top", "Deep", "System.Web"].map(desktop.from)).toEqual([
      "~1.0.0/lib/net45",
      "",
      "build/.NETFramework/v4.7.2",
    ]);
  });

  test("a direct, central version wins over a dependency's", () => {
    const central = `<Project><ItemGroup><PackageVersion Include="deep" Version="3.0.0" /></ItemGroup></Project>`;
    expect(
      resolved(targeting("net8.0", packages("Top@1.0", "Deep")), { "Directory.Packages.props": central }).from("Deep"),
    ).toBe("3.0.0/lib/netstandard2.0");
  });

  test.each([
    ["net8.0", "Deep@2.5", "Deep", "~2.0.0/ref/netstandard2.0"],
    ["net8.0", "System.Collections.Immutable@5.0.0", "System.Collections.Immutable", "8.0.1/ref/net8.0"],
    ["net8.0", "System.Collections.Immutable@9.0.0", "System.Collections.Immutable", "9.0.0/lib/net8.0"],
    ["net8.0", "System.Memory@4.5.5", "System.Memory", "8.0.1/ref/net8.0"],
    ["net8.0", "System.Memory@9.0.0", "System.Memory", "~8.0.1/ref/net8.0"],
    ["net8.0", "Microsoft.Extensions.Logging@8.0.0", "Microsoft.Extensions.Options", "~8.0.1/ref/net8.0"],
    ["netstandard2.1", "System.Memory@4.5.5", "System.Memory", "~6.0.9/ref/net6.0"],
    ["net472", "Microsoft.Extensions.Logging@8.0.0", "Microsoft.Extensions.Logging", "~8.0.1/ref/net8.0"],
  ])("for %s, %s gives %s from %s", (framework, spec, name, folder) => {
    const { from, missing } = resolved(targeting(framework, packages(spec)));
    expect([from(name), missing]).toEqual([folder, []]);
  });

  test("one whose types .NET keeps in its core cannot be stood in for beside another framework", () => {
    const { from, missing } = resolved(targeting("net472", packages("System.Memory@4.5.5")));
    expect([from("System.Memory"), missing]).toEqual(["", ["System.Memory"]]);
  });

  test("only those that bring assemblies are missed, in one note", () => {
    const tool = `<PackageReference Include="Tool" Version="1.0" IncludeAssets="runtime; build" />`;
    const { missing, notes } = resolved(
      targeting("net9.0", packages("Moq@4.0", "StyleCop.Analyzers", "Microsoft.SourceLink.GitHub") + tool),
    );
    expect(missing).toEqual(["Moq"]);
    expect(notes).toEqual([
      "Not on the disk: Moq. Code that depends on them is left alone. Other versions stand in for net9.0. `dotnet restore` would let more be proven.",
    ]);
  });

  test("project.assets.json comes first, and what it lacks is looked for", () => {
    const library = (file) => ({ type: "package", compile: { [file]: {} } });
    const assets = {
      targets: {
        "net8.0/linux-x64": {},
        ".NETCoreApp,Version=v8.0": {
          "Deep/2.0.0": library("lib/netstandard2.0/Deep.dll"),
          "Meta/1.0.0": library("lib/net8.0/_._"),
          "Gone/1.0.0": library("lib/Gone.dll"),
        },
      },
      libraries: { "Deep/2.0.0": { path: "deep/2.0.0" }, "Gone/1.0.0": { path: "gone/1.0.0" } },
      packageFolders: { [join(machine, "none")]: {}, [env.NUGET_PACKAGES]: {} },
    };
    const { from, missing } = resolved(targeting("net8.0", packages("Meta@1.0", "Top@1.0")), {
      "obj/project.assets.json": JSON.stringify(assets),
    });
    expect([from("Deep"), from("Top"), missing]).toEqual(["2.0.0/lib/netstandard2.0", "1.0.0/lib/net6.0", ["Gone"]]);
  });

  test("a hint path is looked for in place, in the cache and in the packs", () => {
    const hinted = (name, path) =>
      `<Reference Include="${name}, Version=1.0.0.0"><HintPath>${path}\\${name}.dll</HintPath><Aliases>${name === "Own" ? "own" : "global"}</Aliases></Reference>`;
    const items = [
      hinted("Own", "LIBS"),
      hinted("Top", "..\\packages\\Top.1.0.0\\lib\\net45"),
      hinted("System.Collections.Immutable", "..\\gone"),
      hinted("Gone", "..\\gone"),
    ];
    const { from, missing, assemblies } = resolved(classicProject(items.join(""), "v4.7.2"), { "libs/Own.dll": "" });
    expect([from("Top"), from("System.Collections.Immutable"), missing]).toEqual([
      "1.0.0/lib/net45",
      "~6.0.9/ref/net6.0",
      ["Gone"],
    ]);
    expect(assemblies.filter(({ aliases }) => aliases.length > 0)).toMatchObject([
      { aliases: ["own"], standsIn: false },
    ]);
  });

  test("the C# in contentFiles is compiled, as a restore would have it", () => {
    const content = ["cs/netstandard2.0/In/Guard.cs", "cs/netstandard2.0/No.cs", "cs/net45/Old.cs", "any/any/Any.cs"];
    const cache = scratch({
      ...Object.fromEntries(content.map((name) => [`src/1.0.0/contentFiles/${name}`, ""])),
      "src/1.0.0/src.nuspec": `<package><metadata><contentFiles><files include="cs/**/No.cs" buildAction="None" /></contentFiles></metadata></package>`,
      "plain/1.0.0/contentFiles/any/any/Plain.cs": "",
    });
    const compiled = (assets, more = {}) => {
      const project = sdkProject("", `<PackageReference Include="Src;Plain" Version="1.0" ${assets} />`);
      const { workspace, configurations } = open(
        { "A.csproj": project, ...more },
        { env: { ...env, NUGET_PACKAGES: cache } },
      );
      return configurations("A")[0].files.map((path) => `${basename(path)} in ${workspace.projectsOf(path)[0].name}`);
    };
    expect(compiled('IncludeAssets="build; contentFiles"')).toEqual(["Plain.cs in A", "Guard.cs in A"]);
    expect(compiled('ExcludeAssets="contentfiles"')).toEqual([]);
    expect(compiled("", { "obj/project.assets.json": `{"targets":{"net8.0":{}}}` })).toEqual([]);
  });

  test("nuget.config can move the cache", () => {
    const config = `<configuration><config><add key="globalPackagesFolder" value=".\\cache" /></config></configuration>`;
    const files = {
      "A.csproj": targeting("net8.0", packages("P@1.0")),
      "NuGet.Config": config,
      "cache/p/1.0.0/lib/net8.0/P.dll": "",
    };
    const { configurations, at } = open(files, { env: { DOTNET_ROOT: env.DOTNET_ROOT } });
    expect(configurations("A")[0].references.assemblies[0].path).toBe(at("cache/p/1.0.0/lib/net8.0/P.dll"));
  });
});

test.each([
  ["net472", "netstandard2.0 net45 net48", "net45"],
  ["net452", "netstandard1.3 netstandard1.1 portable-net45+win8", "netstandard1.1"],
  ["net45", "netstandard2.0 portable-net45+win8+wp8 portable-net45+win8", "portable-net45+win8"],
  ["net8.0-windows", "net8.0 net8.0-windows7.0 net8.0-android", "net8.0-windows7.0"],
  ["net8.0", "netstandard2.1 netcoreapp2.0 net8.0-windows", "netcoreapp2.0"],
  ["netstandard2.0", "net45 netstandard2.1", undefined],
])("for %s, the nearest of %s is %s", (consumer, candidates, expected) => {
  expect(nearestFramework(parseFramework(consumer), candidates.split(" "), parseFramework)).toBe(expected);
});

test("where .NET lives on Windows and macOS", () => {
  const windows = {
    platform: "win32",
    home: "C:\\Users\\Me",
    env: { Path: "C:\\Windows;D:\\net", ProgramFiles: "C:\\Program Files" },
  };
  const onWindows = dotnetFolders(windows, (path) => (path === "D:\\net\\dotnet.exe" ? path : undefined));
  expect(onWindows).toEqual([
    "D:\\net",
    "D:\\libexec",
    "C:\\Program Files\\dotnet",
    "C:\\Users\\Me\\AppData\\Local\\Microsoft\\dotnet",
    "C:\\Users\\Me\\.dotnet",
  ]);
  expect(packagesFolder(windows, undefined)).toBe("C:\\Users\\Me\\.nuget\\packages");
  const mac = { platform: "darwin", home: "/Users/me", env: { PATH: "/opt/homebrew/bin" } };
  const onMac = dotnetFolders(mac, () => "/opt/homebrew/Cellar/dotnet/10/bin/dotnet");
  expect(onMac).toEqual(expect.arrayContaining(["/opt/homebrew/Cellar/dotnet/10/libexec", "/usr/local/share/dotnet"]));
});

describeWithSdk("the installed SDK", () => {
  test("is found, and its assemblies open", () => {
    const { workspace, at } = open({ "A.cs": "class A {}" }, { env: process.env });
    const { assemblies } = workspace.configurationsOf(at("A.cs"))[0].references;
    const runtime = assemblies.find(({ path }) => basename(path) === "System.Runtime.dll");
    expect([workspace.openAssembly(runtime.path).name, runtime.standsIn, workspace.notes]).toEqual([
      "System.Runtime",
      false,
      [],
    ]);
  });
});
