import { describe, expect, test } from "@jest/globals";
import { classicProject, open, sdkProject } from "./support.ts";

const UNKNOWABLE = "$([System.DateTime]::Now.ToString('d'))";
const imported = (properties, items = "") =>
  `<Project><PropertyGroup>${properties}</PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;
const withTarget = (attributes, body, items = "") =>
  sdkProject("", items).replace("</Project>", `<Target Name="T" ${attributes}>${body}</Target></Project>`);
const debugOf = (files, options) =>
  open(files, options)
    .configurations("A")
    .filter(({ label }) => label.includes("Debug"));
const versionsOf = (files, options) => debugOf(files, options).map(({ languageVersion }) => languageVersion);

describe("the toolset's imports and defaults", () => {
  test.each([
    "CustomAfterDirectoryBuildProps",
    "CustomBeforeMicrosoftCommonProps",
    "CustomAfterMicrosoftCommonProps",
    "AfterMicrosoftNetSdkProps",
    "BeforeMicrosoftNETSdkTargets",
    "BeforeTargetFrameworkInferenceTargets",
    "AfterTargetFrameworkInferenceTargets",
    "CustomBeforeMicrosoftCSharpTargets",
    "CustomBeforeMicrosoftCommonTargets",
    "CustomAfterMicrosoftCommonTargets",
    "CustomBeforeDirectoryBuildTargets",
    "CustomAfterDirectoryBuildTargets",
    "CustomAfterMicrosoftCSharpTargets",
    "AfterMicrosoftNETSdkTargets",
  ])("%s is imported", (hook) => {
    const files = {
      "Directory.Build.props": imported(`<${hook}>$(MSBuildThisFileDirectory)Hook.targets</${hook}>`),
      "Hook.targets": imported("<LangVersion>8</LangVersion>"),
      "A.csproj": sdkProject(),
    };
    expect(versionsOf(files)).toEqual([8]);
  });

  test("a classic project gets Directory.Build.props through its targets", () => {
    const files = { "Directory.Build.props": imported("<LangVersion>6</LangVersion>"), "A.csproj": classicProject() };
    expect(versionsOf(files)).toEqual([6]);
  });

  test("Directory.Build.targets comes after the default language version and before DEBUG", () => {
    const late = `<LangVersion Condition="'$(LangVersion)' == ''">14</LangVersion><DefineConstants>OWN</DefineConstants>`;
    const [debug] = debugOf({ "Directory.Build.targets": imported(late), "A.csproj": sdkProject() });
    expect([debug.languageVersion, [...debug.symbols].slice(0, 2)]).toEqual([12, ["OWN", "DEBUG"]]);
  });

  test("an item sees what the targets set, and the project's own properties do not", () => {
    const items = `<InternalsVisibleTo Include="$(ProjectName).Tests;$(TargetName)$(TargetExt);$(PackageId);x$(Early)" />`;
    const [debug] = debugOf({
      "A.csproj": sdkProject("<AssemblyName>B</AssemblyName><Early>$(ProjectName)</Early>", items),
    });
    expect(debug.internalsVisibleTo).toEqual(["A.Tests", "B.dll", "B", "x"]);
  });

  test("blanks in a value count in a condition", () => {
    const [debug] = debugOf({
      "A.csproj": sdkProject("<ImplicitUsings> enable </ImplicitUsings><Nullable> enable </Nullable>"),
    });
    expect([debug.globalUsings, debug.nullable]).toEqual(["", "enable"]);
  });

  test.each([
    ["latestFeature", 12],
    ["latestMajor", 14],
  ])("`latest` under SDK 8 with %s is C# %d", (rollForward, version) => {
    const files = {
      "global.json": JSON.stringify({ sdk: { version: "8.0.100", rollForward } }),
      "A.csproj": sdkProject("<LangVersion>latest</LangVersion>"),
    };
    expect(versionsOf(files)).toEqual([version]);
  });

  test("Directory.Build.rsp sets global properties, and an editor builds without it", () => {
    const rsp = `# -p:LangVersion=7\n-m "/property:Other=a b;LangVersion=13" @more.rsp`;
    const files = { "Directory.Build.rsp": rsp, "more.rsp": "--p:Nullable=enable", "A/A.csproj": sdkProject() };
    expect(debugOf(files)).toMatchObject([
      { languageVersion: 13, nullable: "enable" },
      { languageVersion: 12, nullable: "disable", label: "A (net8.0, Debug, without Directory.Build.rsp)" },
    ]);
  });

  test("a file is read only within the repository", () => {
    const project = (path) =>
      sdkProject(`<LangVersion>$([System.IO.File]::ReadAllText('${path}').Trim())</LangVersion>`);
    expect(versionsOf({ "A.csproj": project("v.txt"), "v.txt": "9\n" })).toEqual([9]);
    expect(versionsOf({ "A.csproj": project(open({ "v.txt": "9" }).at("v.txt")) })).toEqual([12, 1, 14]);
  });

  test("item definitions give default metadata", () => {
    const definition = "<ItemDefinitionGroup><Using><Static>true</Static></Using></ItemDefinitionGroup></Project>";
    const [debug] = debugOf({
      "A.csproj": sdkProject("", `<Using Include="System.Math" />`).replace("</Project>", definition),
    });
    expect(debug.globalUsings).toBe("global using static global::System.Math;\n");
  });
});

describe("what cannot be worked out", () => {
  test("a language version or a nullable context is tried at its extremes, with a note", () => {
    const { workspace, configurations } = open({
      "A.csproj": sdkProject(`<LangVersion>${UNKNOWABLE}</LangVersion><Nullable>${UNKNOWABLE}</Nullable>`),
    });
    expect(
      configurations("A")
        .map(({ label }) => label)
        .slice(1, 4),
    ).toEqual([
      "A (net8.0, Debug, if its unknown LangVersion is 1)",
      "A (net8.0, Debug, if its unknown LangVersion is 14)",
      "A (net8.0, Debug, if its unknown Nullable is enable)",
    ]);
    expect(workspace.notes).toEqual([expect.stringContaining("its LangVersion and Nullable cannot be worked out")]);
  });

  test("an import that is not there may set what nothing after it does", () => {
    const gone = `<Import Project="Gone.props" />`;
    const project = sdkProject("<LangVersion>9</LangVersion><Nullable>enable</Nullable>");
    expect(versionsOf({ "A.csproj": project.replace("<PropertyGroup>", `${gone}$&`) })).toEqual([9]);
    expect(versionsOf({ "A.csproj": project.replace("</Project>", `${gone}$&`) })).toEqual([9, 7.3, 14, 9]);
  });

  test("one framework of several is not dropped", () => {
    const files = { "A.csproj": sdkProject(`<TargetFrameworks>net8.0;${UNKNOWABLE}</TargetFrameworks>`) };
    expect(versionsOf(files)).toEqual([12, 14, 7.3]);
  });

  test("doubtful conditions are also tried one at a time", () => {
    const set = (version) => `<LangVersion Condition="'${UNKNOWABLE}' == '${version}'">${version}</LangVersion>`;
    expect(versionsOf({ "A.csproj": sdkProject(set(8) + set(12)) })).toEqual([12, 8]);
  });

  test("a friend may be any assembly, unless only its key is unknown", () => {
    const items = `<InternalsVisibleTo Include="B, PublicKey=${UNKNOWABLE};${UNKNOWABLE}.Tests" />`;
    expect(debugOf({ "A.csproj": sdkProject("", items) })[0].internalsVisibleTo).toEqual(["B", "*"]);
  });

  test("loose files see a project that may compile them", () => {
    const { workspace, at } = open({
      "A/A.csproj": sdkProject("", `<Compile Include="${UNKNOWABLE}/U.cs" />`),
      "U.cs": "class U {}",
    });
    const [{ assemblyName, references }] = workspace.configurationsOf(at("U.cs"));
    expect(references.projects[0].configuration.internalsVisibleTo).toEqual([assemblyName]);
  });
});

describe("targets", () => {
  const older = "<PropertyGroup><LangVersion>8</LangVersion></PropertyGroup>";

  test.each([
    [`BeforeTargets="CoreCompile"`, [8]],
    [`AfterTargets="Other"`, [8, 12]],
    ["", [8, 12]],
    [`AfterTargets="Build"`, [12]],
    [`BeforeTargets="CoreCompile" Condition="'$(Configuration)' == 'Release'"`, [12]],
  ])("one with %j gives %j", (attributes, versions) => {
    expect(versionsOf({ "A.csproj": withTarget(attributes, older) })).toEqual(versions);
  });

  test("what a task gives is unknown", () => {
    const task = `<Exec Command="x"><Output TaskParameter="ConsoleOutput" PropertyName="LangVersion" /></Exec>`;
    expect(versionsOf({ "A.csproj": withTarget(`BeforeTargets="CoreCompile"`, task) })).toEqual([12, 1, 14]);
  });

  test("an item is batched over another type", () => {
    const attribute = `<ItemGroup><AssemblyAttribute Include="System.Runtime.CompilerServices.InternalsVisibleTo">
      <_Parameter1>%(Friend.Identity).Tests</_Parameter1></AssemblyAttribute></ItemGroup>`;
    const project = withTarget(`BeforeTargets="BeforeCompile"`, attribute, `<Friend Include="B;C" />`);
    expect(debugOf({ "A.csproj": project })[0].internalsVisibleTo).toEqual(["B.Tests", "C.Tests"]);
  });
});

describe("switches", () => {
  const labelsOfExtra = (files, options) => {
    const { workspace, at } = open({ "X/U.cs": "class U {}", ...files }, options);
    return workspace.configurationsOf(at("X/U.cs")).map(({ label }) => label)[0];
  };
  const extra = (condition) => `<Compile Include="../X/U.cs" Condition="${condition}" />`;

  test.each([
    ["", "'$(CI)' == 'true'", "Debug, CI=true"],
    ["", "'$(Edition)' != ''", "Debug, Edition=true"],
    ["", "$(Features.Contains('Pro'))", "Debug, Features=Pro"],
    ["", "'$(One)' == 'a' and '$(Two)' == 'b'", "Debug, One=a, Two=b"],
    ["", "'$(Configuration)' == 'Staging'", "Staging"],
    ["<Lean>true</Lean>", "!$(Lean)", "Debug, Lean=false"],
    [`<Full Condition="'$(CI)' == 'true'">yes</Full>`, "'$(Full)' == 'yes'", "Debug, CI=true"],
  ])("with %j, %s is met in %s", (properties, condition, traits) => {
    expect(labelsOfExtra({ "A/A.csproj": sdkProject(properties, extra(condition)) })).toBe(`A (net8.0, ${traits})`);
  });

  test("a property that some projects set for shared files is none", () => {
    const { configurations } = open({
      "Directory.Build.targets": imported("", extra("'$(IsSample)' == 'true'")),
      "A/A.csproj": sdkProject(),
      "B/B.csproj": sdkProject("<IsSample>true</IsSample>"),
      "X/U.cs": "",
    });
    expect([configurations("A").length, configurations("B").length]).toEqual([2, 2]);
  });

  test("one that brings only a symbol makes no configuration", () => {
    const project = sdkProject(`<DefineConstants Condition="'$(CI)' == 'true'">CI</DefineConstants>`);
    expect(debugOf({ "A.csproj": project })).toHaveLength(1);
  });

  test("a variable of the environment is one, and its value is not shown", () => {
    const configurations = debugOf(
      { "A.csproj": sdkProject("<LangVersion>$(LANGUAGE_LEVEL)</LangVersion>") },
      { env: { LANGUAGE_LEVEL: "8" } },
    );
    expect(configurations[1]).toMatchObject({
      languageVersion: 8,
      label: "A (net8.0, Debug, language_level from the environment)",
    });
  });
});

describe("a reference to an assembly that a project builds", () => {
  const copying = withTarget(
    `AfterTargets="Build"`,
    `<Copy SourceFiles="$(TargetPath)" DestinationFolder="../libs" />`,
  );

  test.each([
    ["../Lib/bin/Release/net8.0/Lib.dll", sdkProject(), {}, ["Lib"]],
    ["../out/Lib.dll", sdkProject("<OutDir>../out</OutDir>"), { "out/Lib.dll": "" }, ["Lib"]],
    ["../libs/Lib.dll", copying, { "libs/Lib.dll": "" }, ["Lib"]],
    ["../libs/Lib.dll", sdkProject(), { "libs/Lib.dll": "" }, []],
    ["../packages/Lib.1.0.0/lib/net45/Lib.dll", sdkProject(), {}, []],
  ])("at %s (%#)", (path, library, files, expected) => {
    const items = `<Reference Include="Lib"><HintPath>${path}</HintPath></Reference>`;
    const [{ references }] = debugOf({ "A/A.csproj": sdkProject("", items), "Lib/Lib.csproj": library, ...files });
    expect(references.projects.map(({ configuration }) => configuration.assemblyName)).toEqual(expected);
  });
});

describe("#:include", () => {
  test("brings files with their own directives, less those that #:exclude names", () => {
    const { workspace, at, names } = open({
      "app.cs": "#:include lib/*.cs\n#:exclude lib/Old.cs\nRun();",
      "lib/One.cs": "#:include ../Two.cs\n#:property LangVersion=13\nclass One {}",
      "lib/Old.cs": "class Old {}",
      "Two.cs": "class Two {}",
    });
    const [app] = workspace.configurationsOf(at("app.cs"));
    expect([names(app.files), app.languageVersion]).toEqual([["Two.cs", "app.cs", "lib/One.cs"], 13]);
  });

  test("of a project's file gives that file both homes", () => {
    const { workspace, at } = open({ "app.cs": "#:include A/A.cs\nRun();", "A/A.csproj": sdkProject(), "A/A.cs": "" });
    expect(workspace.projectsOf(at("A/A.cs")).map(({ name }) => name)).toEqual(["A", "app.cs"]);
  });

  test("Directory.Build.props overrides an app's defaults", () => {
    const { workspace, at } = open({
      "app.cs": "#!x\nRun();",
      "Directory.Build.props": imported("<Nullable>disable</Nullable>"),
    });
    expect(workspace.configurationsOf(at("app.cs"))[0].nullable).toBe("disable");
  });
});
