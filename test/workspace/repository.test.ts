import { execFileSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { UserError } from "../../src/util/user-error.ts";
import { summarizeNotes } from "../../src/workspace/index.ts";
import { seeded } from "../support/properties.ts";
import { scratch } from "../support/scratch.ts";
import { BARE, open, sdkProject } from "./support.ts";

const TWO_PROJECTS = {
  "src/A/A.csproj": sdkProject(),
  "src/A/Sub/A.cs": "",
  "src/B/B.csproj": sdkProject(),
  "src/B/B.cs": "",
};

describe("the root", () => {
  test.each([
    ["is git's top folder", { ".git/HEAD": "", "src/All.sln": "" }, ""],
    ["else the solution's", { "src/All.slnx": "" }, "src"],
    ["else the project's", {}, "src/A"],
    [
      "with a project beside it that refers to it",
      { "src/B/B.csproj": sdkProject("", `<ProjectReference Include="../A/A.csproj" />`) },
      "src",
    ],
  ])("%s", (_, files, root) => {
    const { workspace, names } = open({ ...TWO_PROJECTS, ...files }, { paths: ["src/A/Sub/A.cs"] });
    expect(names([workspace.root, ...workspace.targets])).toEqual([root, "src/A/Sub/A.cs"]);
  });

  test("else the common folder", () => {
    const { workspace, names } = open({ "x/a/A.cs": "", "x/b/B.cs": "", "C.cs": "" }, { paths: ["x/a", "x/b/B.cs"] });
    expect(names([workspace.root])).toEqual(["x"]);
  });

  test("a temporary folder is shared, so only what was named in it counts", () => {
    const folder = scratch({ "A.cs": "", "B.cs": "", "Stray.sln": "", "sub/C.cs": "" });
    const found = (path) => {
      const { workspace, names } = open(folder, { paths: [path], env: { ...BARE, TMPDIR: folder } });
      return [...names(workspace.filesEndingIn(".cs")), ...workspace.notes];
    };
    expect(found("A.cs")).toEqual(["A.cs"]);
    expect(found("sub")).toEqual(["sub/C.cs"]);
    expect(found(".")).toEqual(["A.cs", "B.cs", expect.stringContaining("its subfolders are left out")]);
  });
});

describe("the given paths", () => {
  const files = {
    ...TWO_PROJECTS,
    "All.sln": `Project("{1}") = "A", "src\\a\\A.csproj", "{2}"\r\nEndProject\r\nProject("{3}") = "docs", "docs", "{4}"\r\nProject("{1}") = "C", "C.csproj", "{5}"`,
    "All.slnx": `<Solution><Folder Name="/src/"><Project Path="src/B/B.csproj" /></Folder></Solution>`,
    "filters/A.slnf": JSON.stringify({ solution: { path: "..\\All.sln", projects: ["src\\A\\A.csproj"] } }),
    "Broken.slnx": "<Solution>",
    "Broken.csproj.txt": "",
    "bad/Broken.csproj": "<Project>",
    "src/A/bin/Out.cs": "",
    "node_modules/x/X.cs": "",
    "tools/bin/Tool.cs": "",
  };

  test.each([
    [".", ["src/A/Sub/A.cs", "src/B/B.cs", "tools/bin/Tool.cs"]],
    ["All.sln", ["src/A/Sub/A.cs"]],
    ["All.slnx", ["src/B/B.cs"]],
    ["filters/A.slnf", ["src/A/Sub/A.cs"]],
    ["SRC\\b\\B.csproj", ["src/B/B.cs"]],
  ])("%s", (path, targets) => {
    const { workspace, names } = open(files, { paths: [path] });
    expect(names(workspace.targets)).toEqual(targets);
  });

  test("a solution's absent project gets a note", () => {
    expect(open(files, { paths: ["All.sln"] }).workspace.notes).toEqual([
      "All.sln: it lists C.csproj, which is not there.",
    ]);
  });

  test.each([
    ["scr/A/Sbu", `scr/A/Sbu: there is no such file or folder. Did you mean ${join("src", "A", "Sub")}?`],
    ["elsewhere", "elsewhere: there is no such file or folder."],
    ["Broken.slnx", "Broken.slnx: broken XML at line 1: unclosed tag: Solution."],
    ["bad/Broken.csproj", `${join("bad", "Broken.csproj")}: broken XML at line 1: unclosed tag: Project.`],
    ["Broken.csproj.txt", "Broken.csproj.txt: it is not a C# file, a folder, a project or a solution."],
  ])("%s is refused", (path, message) => {
    expect(() => open(files, { paths: [path] })).toThrow(new UserError(message));
  });
});

test("symbolic links: loops end, a file has one path, and one outside is read but is no target", () => {
  const outside = scratch({ "Out.cs": "" });
  const folder = scratch({
    ".git/HEAD": "",
    "A/A.csproj": sdkProject(),
    "A/A.cs": "",
    "B/B.csproj": sdkProject(),
    "B/Sub/B.cs": "",
  });
  for (const [link, target] of [
    ["A/loop", folder],
    ["A/out", outside],
    ["A/in", join(folder, "B/Sub")],
    ["A/dead", join(folder, "none")],
  ]) {
    symlinkSync(target, join(folder, link), "junction");
  }
  const { workspace, configurations, names, at } = open(folder);
  expect(names(workspace.targets)).toEqual(["A/A.cs", "B/Sub/B.cs"]);
  expect(configurations("A")[0].files).toEqual([at("A/A.cs"), at("B/Sub/B.cs"), join(outside, "Out.cs")].sort());
  expect(workspace.projectsOf(at("B/Sub/B.cs"))).toMatchObject([{ name: "A" }, { name: "B" }]);
  expect(workspace.isInRepository(join(outside, "Out.cs"))).toBe(false);
  expect(open(folder, { paths: ["A/A.csproj"] }).workspace.targets).toEqual(workspace.targets);
});

test("what git ignores is no target, but is still found", () => {
  const ignored = [
    "build/A.cs",
    "Local.cs",
    "x/A.tmp.cs",
    "x/Only.cs",
    "x/y/Any.cs",
    "gen/A.cs",
    "!odd.cs",
    "x/Pre1.cs",
  ];
  const kept = ["Any.cs", "gen/Keep.cs", "x/build/A.cs", "x/y/Only.cs", "x/y/B.tmp.cs"];
  const { workspace, names } = open({
    ".git/info/exclude": "Local.cs",
    ".gitignore": "\uFEFF# comment\r\n[Bb]uild/\r\n*.tmp.cs \r\ngen/*\r\n!gen/Keep.cs\r\n\\!odd.cs\r\nPre*",
    "x/.gitignore": "!build/\n/Only.cs\nAny.cs\n!y/*.tmp.cs",
    ...Object.fromEntries([...ignored, ...kept].map((name) => [name, ""])),
  });
  expect(names(workspace.targets)).toEqual(kept.sort());
  expect(workspace.filesEndingIn(".cs")).toHaveLength(ignored.length + kept.length);
});

test("settings come from .editorconfig files, then from global ones", () => {
  const { workspace, at } = open({
    ".editorconfig": "[*]\nabove_root = 1",
    "r/.editorconfig": Buffer.from(
      "\uFEFFroot = true\r[*.{cs,vb}] # both\rA = outer\rb = true:warning # why\rnonsense\rc = 1\r[*.vb]\rd = 1",
      "utf16le",
    ),
    "r/x/.editorconfig": "[/A.cs]\na = Inner\nc = unset",
    "r/.globalconfig": "is_global = true\nb = global\ne = global",
    "r/named.globalconfig": "is_global = true\ne = weaker\nf = named",
    "r/A.csproj": sdkProject("", `<GlobalAnalyzerConfigFiles Include="named.globalconfig" />`),
    "r/x/A.cs": "",
  });
  expect(Object.fromEntries(workspace.settingsOf(at("r/x/A.cs")))).toEqual({
    a: "Inner",
    b: "true:warning",
    e: "global",
    f: "named",
  });
});

test.each([
  ["Form.Designer.cs", "", true],
  ["A.g.i.cs", "", true],
  ["TemporaryGeneratedFile_1.cs", "", true],
  ["Dialog.cs", "", false],
  ["A.cs", "#nullable enable\n// Licence\n/*\n <autogenerated /> */ class A {}", true],
  ["A.cs", "// <Auto-Generated>", false],
  ["A.cs", "using System;\n// <auto-generated>", false],
  ["Migrations/A.cs", "", true],
])("%s with %j is generated: %s", (name, text, expected) => {
  const { workspace, at } = open({ ".editorconfig": "[Migrations/**]\ngenerated_code = TRUE", [name]: text });
  expect(workspace.isGenerated(at(name))).toBe(expected);
});

test.each([
  ["the project's CodePage", { "A.csproj": sdkProject("<CodePage>932</CodePage>") }],
  ["the charset of .editorconfig", { ".editorconfig": "[*]\ncharset = shift_jis" }],
])("a file is read in %s", (_, files) => {
  const { workspace, at } = open({ ...files, "A.cs": Buffer.from([0x22, 0x95, 0x5c, 0x22]) });
  expect([workspace.read(at("A.cs")).text, workspace.notes]).toEqual(['"表"', []]);
});

test("the notes of several workers are said once", () => {
  const notes = [..."GFEDCBAAB"].map((text) => ({ topic: "missing", text }));
  expect(summarizeNotes(notes)).toEqual([
    "Not on the disk: A, B, C, D, E and 2 more. Code that depends on them is left alone. `dotnet restore` would let more be proven.",
  ]);
});

test("git agrees on what is ignored", () => {
  const patterns = [
    "a",
    "/a",
    "a/",
    "b/*",
    "**/b",
    "a/**",
    "a/**/x.cs",
    "*.cs",
    "[xy].cs",
    "?.cs",
    "b/x.cs",
    "*",
    "*/",
    "x*",
  ];
  const lines = fc.array(fc.constantFrom(...patterns, ...patterns.map((pattern) => `!${pattern}`)), { maxLength: 3 });
  const sources = ["", "a/", "b/", "a/a/", "a/b/", "b/a/"].flatMap((folder) => [`${folder}x.cs`, `${folder}zz.cs`]);
  const folder = scratch(Object.fromEntries(sources.map((name) => [name, ""])));
  const git = (...args) => execFileSync("git", args, { cwd: folder, encoding: "utf8" });
  git("init", "--quiet");
  const check = (top, nested) => {
    writeFileSync(join(folder, ".gitignore"), top.join("\n"));
    writeFileSync(join(folder, "a", ".gitignore"), nested.join("\n"));
    const { workspace, names } = open(folder);
    const kept = git("ls-files", "--others", "--exclude-per-directory=.gitignore").split("\n");
    expect(names(workspace.targets).sort()).toEqual(kept.filter((name) => name.endsWith(".cs")).sort());
  };
  fc.assert(fc.property(lines, lines, check), seeded(1, 200));
}, 60_000);
