import { basename, join, sep } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { comparePackageVersions } from "../../src/workspace/references/versions.ts";
import { scratch } from "../support/scratch.ts";
import { BARE, open, sdkProject } from "./support.ts";

/** `dependencies` are written `Name@version`, with any attributes after a blank. */
function inCache(name, version, dependencies = [], more = {}) {
  const folder = `${name.toLowerCase()}/${version}`;
  const listed = dependencies.map((spec) => spec.replace(/^(\w+)@(\S+)(.*)/, `<dependency id="$1" version="$2" $3 />`));
  const files = {
    [`lib/net8.0/${name}.dll`]: "",
    [`${name}.nuspec`]: `<package><metadata><dependencies>${listed.join("")}</dependencies></metadata></package>`,
    ...more,
  };
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}

const using = (name) => `<Project><ItemGroup><Using Include="${name}" /></ItemGroup></Project>`;

const cache = scratch({
  ...inCache("Meter", "1.0.0", ["Old@1.0.0"]),
  ...inCache("Meter", "2.0.0"),
  ...inCache("Meter", "3.0.0"),
  ...inCache("Old", "1.0.0"),
  ...inCache("Gen", "1.0.0", [], {
    "build/Gen.targets": `<Project><Target Name="G"><ItemGroup><Compile Include="$(Written)" /></ItemGroup></Target></Project>`,
  }),
  ...inCache("Some", "1.0.0", [], {
    "lib/net8.0/Tool.dll": "",
    "Some.nuspec": `<package><metadata><references><reference file="some.dll" /></references></metadata></package>`,
  }),
  ...inCache("Left", "1.0.0", ["Meter@1.0.0"]),
  ...inCache("Right", "1.0.0", ["Meter@2.0.0"]),
  ...inCache("Far", "1.0.0", ["Right@1.0.0"]),
  ...inCache("Near", "1.0.0", ["Right@1.0.0", "Meter@1.0.0"]),
  ...inCache("Quiet", "1.0.0", [`Meter@2.0.0 exclude="Compile"`]),
  ...inCache("Kit", "1.0.0", [], { "build/net8.0/Kit.props": using("Kit"), "build/net45/Kit.props": using("No") }),
  ...inCache("Wide", "1.0.0", [], { "buildTransitive/Wide.targets": using("Wide") }),
  ...inCache("Both", "1.0.0", [`Kit@1.0.0 exclude="Build"`, `Wide@1.0.0 exclude="Build"`]),
});

const packages = (...specs) =>
  specs.map((spec) => spec.replace(/^(\w+)@(\S+)(.*)/, `<PackageReference Include="$1" Version="$2" $3 />`)).join("");
const TO_B = `<ProjectReference Include="../B/B.csproj" />`;

function restored(items, files = {}, properties = "") {
  const project = sdkProject(properties, items);
  const [debug] = open({ "A/A.csproj": project, ...files }, { env: { ...BARE, NUGET_PACKAGES: cache } }).configurations(
    "A",
  );
  const { assemblies, missing } = debug.references;
  const versions = assemblies.map(({ path, standsIn }) => [
    basename(path, ".dll"),
    (standsIn ? "~" : "") + path.split(sep).at(-4),
  ]);
  return { ...Object.fromEntries(versions), missing, usings: debug.globalUsings.match(/\w+(?=;)/g) ?? [] };
}

describe("the version of a package", () => {
  test.each([
    [["Left@1.0", "Right@1.0"], "2.0.0"],
    [["Left@1.0", "Far@1.0"], "2.0.0"],
    [["Left@1.0", "Quiet@1.0"], "2.0.0"],
    [["Near@1.0"], "1.0.0"],
    [["Right@1.0", "Meter@1.0"], "1.0.0"],
    [["Meter@2.*"], "~2.0.0"],
    [["Quiet@1.0"], undefined],
    [["Right@1.0", `Meter@2.0 ExcludeAssets="compile"`], undefined],
  ])("with %j is %s", (specs, version) => {
    expect(restored(packages(...specs)).Meter).toBe(version);
  });

  test("what only a loser depends on is left out", () => {
    expect([restored(packages("Left@1.0")).Old, restored(packages("Left@1.0", "Right@1.0")).Old]).toEqual([
      "1.0.0",
      undefined,
    ]);
  });

  test("a referenced project's request is one among others", () => {
    expect(restored(packages("Right@1.0") + TO_B, { "B/B.csproj": sdkProject("", packages("Meter@1.0")) }).Meter).toBe(
      "2.0.0",
    );
    expect(restored(packages("Right@1.0") + TO_B, { "B/B.csproj": sdkProject("", packages("Meter@3.0")) }).Meter).toBe(
      "3.0.0",
    );
  });

  test.each([
    ["true", "3.0.0"],
    ["false", "1.0.0"],
  ])("with transitive pinning %s is %s", (isOn, version) => {
    const items = `<PackageVersion Include="Meter" Version="3.0.0" />${packages("Left@1.0")}`;
    const pinning = `<CentralPackageTransitivePinningEnabled>${isOn}</CentralPackageTransitivePinningEnabled>`;
    expect(restored(items, {}, pinning).Meter).toBe(version);
  });

  test("another major version does not stand in", () => {
    expect([restored(packages("Meter@2.1")).Meter, restored(packages("Meter@4.0")).missing]).toEqual([
      "~2.0.0",
      ["Meter"],
    ]);
  });

  test("prereleases are in NuGet's order", () => {
    const sorted = ["1.0.0-2", "1.0.0-10", "1.0.0-beta", "1.0.0-beta.2", "1.0.0-beta.11", "1.0.0-rc", "1.0", "1.0.0.1"];
    expect(sorted.toReversed().sort(comparePackageVersions)).toEqual(sorted);
  });
});

test("a manifest can keep some assemblies from the compiler", () => {
  expect(restored(packages("Some@1.0"))).toEqual({ Some: "1.0.0", missing: [], usings: [] });
});

describe("a package's props and targets before a restore", () => {
  test.each([
    [packages("Kit@1.0", "Wide@1.0"), ["Kit", "Wide"]],
    [packages(`Kit@1.0 ExcludeAssets="build"`), []],
    [packages("Both@1.0"), ["Wide"]],
    [TO_B, ["Wide"]],
  ])("%s gives %j", (items, usings) => {
    expect(restored(items, { "B/B.csproj": sdkProject("", packages("Kit@1.0", "Wide@1.0")) }).usings).toEqual(usings);
  });

  test("what its targets generate is missing until a build has run", () => {
    expect(restored(packages("Gen@1.0")).missing).toEqual(["the output of Gen"]);
    expect(restored(packages("Gen@1.0"), { "A/obj/Debug/net8.0/Written.cs": "" }).missing).toEqual([]);
  });

  test("GeneratePathProperty names its folder", () => {
    const items = `${packages(`Kit@1.0 GeneratePathProperty="true" ExcludeAssets="all"`)}<Reference Include="$(PkgKit)/lib/net8.0/Kit.dll" />`;
    expect(restored(items).Kit).toBe("1.0.0");
  });
});

describe("an assets file", () => {
  /** The feed had only 3.0.0 of what was asked for, which tells the file's answer from the cache's. */
  const assets = (dependencies, ofProject) => ({
    "A/obj/A.csproj.nuget.g.props": using("Restored"),
    "A/obj/project.assets.json": JSON.stringify({
      targets: {
        "net8.0": {
          "Meter/3.0.0": { type: "package", compile: { "lib/net8.0/Meter.dll": {} } },
          ...(ofProject && { "B/1.0.0": { type: "project", dependencies: ofProject } }),
        },
      },
      libraries: { "Meter/3.0.0": { path: "meter/3.0.0" } },
      packageFolders: { [join(cache)]: {} },
      project: { frameworks: { "net8.0": { dependencies } } },
    }),
  });

  test.each([
    [packages("Meter@2.0"), "3.0.0", ["Restored"]],
    [packages("Meter@1.0"), "1.0.0", []],
    [packages("Meter@2.0", "Kit@1.0"), "2.0.0", ["Kit"]],
    ["", undefined, []],
  ])("made for Meter 2, under %j, gives %s", (items, Meter, usings) => {
    const found = restored(items, assets({ Meter: { version: "[2.0.0, )" } }));
    expect([found.Meter, found.usings]).toEqual([Meter, usings]);
  });

  test.each([
    [packages("Meter@2.0"), "3.0.0"],
    [packages("Meter@1.0"), "1.0.0"],
    ["", undefined],
  ])("made for a project's Meter 2, where that has %j, gives %s", (items, version) => {
    expect(restored(TO_B, { ...assets({}, { Meter: "2.0.0" }), "B/B.csproj": sdkProject("", items) }).Meter).toBe(
      version,
    );
  });
});
