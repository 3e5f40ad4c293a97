import { readdirSync, readFileSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, jest, test } from "@jest/globals";
import fc from "fast-check";
import { stepsForRules } from "../../src/engine/select/rules.ts";
import { FileVisitor } from "../../src/engine/steps/file-visitor.ts";
import { plan } from "../../src/engine/steps/plan.ts";
import { loader } from "../../src/loader.ts";
import { signatureTextOf } from "../../src/syntax/signature-text.ts";
import { Disk } from "../../src/workspace/files/disk.ts";
import { DiskCache } from "../../src/workspace/files/disk-cache.ts";
import { describeWithSdk, referenceAssemblies } from "../support/dotnet.ts";
import { seeded } from "../support/properties.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

const project = (inner) =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>${inner}</Project>`;
const app = (inner = "") => project(`<ItemGroup><ProjectReference Include="../Lib/Lib.csproj" /></ItemGroup>${inner}`);
const RULES = ["IDE0007", "IDE0003", "IDE0044", "IDE0090"];
const settings = (more = "") =>
  `root = true\n[*.cs]\ncsharp_style_var_for_built_in_types = true\n${RULES.map((id) => `dotnet_diagnostic.${id}.severity = warning\n`).join("")}${more}`;
const use = (body) => `partial class Use { int count = 1; long Run() { ${body} return size + count; } }`;

/** The texts that each file may have. With the first of each, nothing is to be fixed. Most of the others change that. */
const VERSIONS = {
  "App/Use.cs": [use("long size = Sizes.Get();"), use("long size = Sizes.Get() + Local.Get;"), use("int size = 1;")],
  "App/Part.cs": ["partial class Use { void Grow() { count++; } }", "partial class Use { void Grow() { } }"],
  "App/Local.cs": [
    "static class Local { public static int Get => 1; }",
    "static class Local { public static long Get => 1; }",
    '[assembly: System.Diagnostics.CodeAnalysis.SuppressMessage("Style", "IDE0007")] static class Local { public static long Get => 1; }',
  ],
  "Lib/Sizes.cs": [
    "public static class Sizes { public static int Get() { return 1; } }",
    "public static class Sizes { public static int Get() { return 2; } }",
    "public static class Sizes { public static long Get() { return 1; } }",
    "public static class Sizes {\n#if WIDE\npublic static long Get() => 1;\n#else\npublic static int Get() => 1;\n#endif\n}",
  ],
  "App/New.cs": ["class New { }", "class New { New other = new New(); }"],
  "App/App.csproj": [app(), app("<PropertyGroup><LangVersion>8</LangVersion></PropertyGroup>"), project("")],
  "Lib/Lib.csproj": [project(""), project("<PropertyGroup><DefineConstants>WIDE</DefineConstants></PropertyGroup>")],
  ".editorconfig": [settings(), settings("csharp_style_var_for_built_in_types = false"), "root = true"],
};

const repository = () => scratch(Object.fromEntries(Object.entries(VERSIONS).map(([name, [text]]) => [name, text])));

async function fix(cwd, cacheFolder) {
  const steps = stepsForRules(await loader.loadBuiltIns(), RULES);
  return plan({ cwd, steps, cacheFolder, diagnostics: { severity: "warn" } });
}

async function filesAnalysed(cwd, cacheFolder) {
  const spy = jest.spyOn(FileVisitor.prototype, "analyse");
  await fix(cwd, cacheFolder);
  const names = new Set(spy.mock.calls.map(([{ path }]) => path.slice(cwd.length + 1).replaceAll("\\", "/")));
  spy.mockRestore();
  return [...names];
}

test("a rerun analyses only the file whose method was edited", async () => {
  const [cwd, cache] = [repository(), scratch()];
  expect(await filesAnalysed(cwd, cache)).toHaveLength(5);
  expect(await filesAnalysed(cwd, cache)).toEqual([]);
  writeFiles(cwd, { "Lib/Sizes.cs": VERSIONS["Lib/Sizes.cs"][1] });
  expect(await filesAnalysed(cwd, cache)).toEqual(["Lib/Sizes.cs"]);
});

test("after any edits of files, projects and settings, a run with the cache is one without", async () => {
  const edit = fc.constantFrom(
    ...Object.entries(VERSIONS).flatMap(([name, texts]) => texts.map((text) => ({ [name]: text }))),
  );
  let changed = 0;
  const property = fc.asyncProperty(fc.array(edit, { minLength: 5, maxLength: 8 }), async (edits) => {
    const [cwd, cache] = [repository(), scratch()];
    for (const files of [{}, ...edits]) {
      writeFiles(cwd, files);
      const outcome = await fix(cwd, cache);
      expect(outcome).toEqual(await fix(cwd, undefined));
      changed += outcome.changes.length;
    }
  });
  await fc.assert(property, seeded(17, 6));
  expect(changed).toBeGreaterThan(0);
});

describeWithSdk("the index of assemblies", () => {
  test("a later run opens only the assemblies that it needs, and sees one that was replaced", async () => {
    const [withRegex, without] = ["System.Text.RegularExpressions", "System.Text.Json"].map((name) =>
      readFileSync(referenceAssemblies().find((path) => path.endsWith(`${name}.dll`))),
    );
    const cwd = scratch({
      "App.csproj": project(
        '<ItemGroup><Reference Include="Own"><HintPath>Own.dll</HintPath><Aliases>own</Aliases></Reference></ItemGroup>',
      ),
      "Own.dll": without,
      "A.cs": "extern alias own; class A { void F() { int n = own::System.Text.RegularExpressions.Regex.CacheSize; } }",
      ".editorconfig": settings(),
    });
    const cache = scratch();
    const spy = jest.spyOn(Disk.prototype, "bytes");
    const run = async (files) => {
      writeFiles(cwd, files);
      spy.mockClear();
      const { fixes } = await fix(cwd, cache);
      return [fixes.length, spy.mock.calls.filter(([path]) => path.endsWith(".dll")).length < 20];
    };
    expect([await run({}), await run({ "Own.dll": withRegex }), await run({})]).toEqual([
      [0, false],
      [1, false],
      [1, true],
    ]);
    spy.mockRestore();
  });
});

test.each([
  ["cut short", (path) => truncateSync(path, 20)],
  ["emptied", (path) => truncateSync(path, 0)],
  ["altered", (path) => writeFileSync(path, readFileSync(path, "latin1").replace("first", "other"), "latin1")],
])("an entry that is %s counts as absent", (_, damage) => {
  const folder = scratch();
  const cache = new DiskCache(folder);
  cache.write("key", Buffer.from("the first of many words"));
  expect(cache.read("key").toString()).toBe("the first of many words");
  damage(join(folder, readdirSync(folder)[0]));
  expect(cache.read("key")).toBeUndefined();
});

test("a folder that cannot be made is no error", () => {
  const cache = new DiskCache(join(scratch({ file: "" }), "file", "cache"));
  cache.write("key", Buffer.from("text"));
  expect(cache.read("key")).toBeUndefined();
});

test("the oldest entries go when the cache is full, and other files stay", () => {
  const folder = scratch({ "notes.txt": "x".repeat(500) });
  new DiskCache(folder).write("old", Buffer.alloc(100));
  for (const name of readdirSync(folder)) utimesSync(join(folder, name), 0, 0);
  new DiskCache(folder).write("newer", Buffer.alloc(100));
  const cache = new DiskCache(folder, 150);
  cache.write("newest", Buffer.alloc(10));
  expect(["old", "newer", "newest"].map((key) => cache.read(key)?.length)).toEqual([undefined, 100, 10]);
  expect(readdirSync(folder)).toContain("notes.txt");
});

test.each([
  ["class A { int F() { return 1; } A() => F(); }", "class A { int F() {} A() => {}; }"],
  ["class A { int P { get { return field; } } }", "class A { int P { get { return field; } } }"],
  ["class A { void F() {\n#if X\nF();\n#endif\n} }", "class A { void F() {#if X\n#endif} }"],
  [
    "class A {\n#if !X\nvoid F()\n#else\nclass B\n#endif\n{ int x; } }",
    "class A {\n#if !X\nvoid F()\n#else\nclass B\n#endif\n{ int x; } }",
  ],
])("the signatures of %j", (text, expected) => {
  expect(signatureTextOf(text)).toBe(expected);
});
