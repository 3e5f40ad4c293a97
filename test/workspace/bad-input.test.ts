import { readFileSync, truncateSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { encode } from "../../src/text/encoding.ts";
import { UserError } from "../../src/util/user-error.ts";
import { LIMITS } from "../../src/workspace/limits.ts";
import { filesUnder } from "../support/project-files.ts";
import { seeded, spliced } from "../support/properties.ts";
import { open, sdkProject } from "./support.ts";

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Asks the workspace everything, and gives its notes. */
function explore({ workspace }) {
  for (const path of workspace.targets) {
    workspace.isGenerated(path);
    for (const { references } of workspace.configurationsOf(path)) expect(references.projects).toBeDefined();
  }
  return workspace.notes.join("\n");
}

test.each([
  ["broken XML", { "A.csproj": "<Project>\n<ItemGroup></Project>" }, /A.csproj: broken XML at line 2/],
  ["merge conflict markers", { "A.csproj": "<Project>\n<<<<<<< HEAD\n</Project>" }, /merge conflict markers/],
  ["an empty project", { "A.csproj": "" }, /A.csproj: broken XML/],
  [
    "an entity",
    { "A.csproj": `<!DOCTYPE x [<!ENTITY e "1">]>${sdkProject("<Nullable>&e;</Nullable>")}` },
    /undefined entity/,
  ],
  ["deep XML", { "A.csproj": `<Project>${"<Choose>".repeat(9000)}` }, /nested over the limit of 256/],
  ["a broken import", { "Directory.Build.props": "<Project" }, /Directory.Build.props: broken XML/],
  [
    "an absent import",
    { "Directory.Build.props": `<Project><Import Project="a\\b.props" /></Project>` },
    /Not on the disk: b.props/,
  ],
  [
    "a broken assets file",
    { "obj/project.assets.json": "{" },
    /project.assets.json: left out, since it is not valid JSON/,
  ],
  ["a binary file", { "A.cs": Buffer.from([0x4d, 0x5a, 0x90, 0, 0, 0]) }, /A.cs: left out, since it is a binary file/],
  [
    "a long chain of imports",
    Object.fromEntries(
      repeat(80, (n) => [
        n ? `${n}.props` : "Directory.Build.props",
        `<Project><Import Project="${n + 1}.props" /></Project>`,
      ]),
    ),
    /imports nest over the limit of 64/,
  ],
  [
    "a long chain of properties",
    { "A.csproj": sdkProject("<Nullable>$(Nullable)</Nullable>".repeat(9000)) },
    /over the limit of 256 deep/,
  ],
  [
    "a property that doubles",
    { "A.csproj": sdkProject(`<X>x</X>${"<X>$(X)$(X)</X>".repeat(60)}`, `<Compile Include="$(X)" />`) },
    /limit of 4000000 characters.*a Compile item of A.csproj/s,
  ],
  [
    "a replacement that squares",
    { "A.csproj": sdkProject(`<X>x</X>${"<X>$(X)$(X)</X>".repeat(19)}<Nullable>$(X.Replace('x', $(X)))</Nullable>`) },
    /limit of 4000000 characters/,
  ],
  [
    "an item that doubles in length",
    {
      "A.csproj": sdkProject(
        "",
        `<X0 Include="x" />${repeat(60, (n) => `<X${n + 1} Include="@(X${n}->'%(Identity)%(Identity)')" />`).join("")}<Compile Remove="@(X60)" />`,
      ),
    },
    /limit of 4000000 characters/,
  ],
  [
    "items that double",
    {
      "A.csproj": sdkProject(
        "",
        `<X Include="x" />${`<X Include="@(X)" />`.repeat(60)}<Compile Remove="@(X->Count())" />`,
      ),
    },
    /limit of 200000.*X item of A.csproj/s,
  ],
  [
    "a pattern with many wildcards",
    { "A.csproj": sdkProject("", `<Compile Remove="${"*a".repeat(40)}" />`) },
    /limit of 10 wildcards.*a Compile item of A.csproj/s,
  ],
  [
    "a section with many wildcards",
    { ".editorconfig": `[${"*a".repeat(20)}]` },
    /.editorconfig: .* limit of 6 wildcards/,
  ],
  [
    "a misspelt severity",
    { ".editorconfig": "[*]\ndotnet_diagnostic.IDE0090.severity = warming" },
    /"warming", which is no severity/,
  ],
  ["deep #if", { "A.cs": repeat(3000, (n) => `#if S${n}\n`).join("") }, /A.cs: its #if .* limit of 256/],
  [
    "a long chain of #elif",
    { "A.cs": `#if S\n${repeat(1000, (n) => `#elif S${n}\n`).join("")}` },
    /A.cs: its #if .* limit of 256/,
  ],
  [
    "deep parentheses",
    { "A.csproj": sdkProject(`<Nullable Condition="${"(".repeat(9000)}">enable</Nullable>`) },
    /limit of 256 deep/,
  ],
  [
    "a pattern that backtracks",
    {
      "A.csproj": sdkProject(
        `<Nullable Condition="$([System.Text.RegularExpressions.Regex]::IsMatch('${"a".repeat(60)}', '(a+)+b'))">enable</Nullable>`,
      ),
    },
    /cannot be worked out/,
  ],
  [
    "too many configurations",
    { "A.csproj": sdkProject(`<Configurations>${repeat(300, (n) => `C${n}`).join(";")}</Configurations>`) },
    /than the limit of 256/,
  ],
])("%s gives a note, and the run goes on", (_, files, note) => {
  expect(explore(open({ "A.csproj": sdkProject(), "A.cs": "class A {}", ...files }))).toMatch(note);
});

test("imports that form a loop are read once", () => {
  const { configurations } = open({
    "A.csproj": sdkProject(),
    "Directory.Build.props": `<Project><Import Project="Directory.Build.props" /><PropertyGroup><AssemblyName>$(AssemblyName)x</AssemblyName></PropertyGroup></Project>`,
  });
  expect(configurations("A")[0].assemblyName).toBe("x");
});

test("a broken project keeps its files and its references, and is not taken for complete", () => {
  const { configurations, names } = open({
    "A/A.csproj": `<Project><ProjectReference Include="..\\B\\B.csproj">`,
    "A/A.cs": "",
    "B/B.csproj": sdkProject(),
  });
  const [{ files, languageVersion, references }] = configurations("A");
  expect([names(files), languageVersion, references.missing]).toEqual([["A/A.cs"], 7.3, ["the settings of A.csproj"]]);
  expect(references.projects[0].configuration.assemblyName).toBe("B");
});

test("a file over the size limit is left out", () => {
  const opened = open({ "A.csproj": sdkProject(), "A.cs": "" });
  truncateSync(opened.at("A.cs"), LIMITS.fileBytes + 1);
  expect(explore(opened)).toContain("A.cs: left out, since it is over the limit of 64 MB.");
  expect(() => encode("", opened.workspace.read(opened.at("A.cs")).encoding, "A.cs")).toThrow("cannot be edited");
});

test("a file that is no assembly gives a note", () => {
  const { workspace, at } = open({ "A.dll": "text" });
  expect(workspace.openAssembly(at("A.dll"))).toBeUndefined();
  expect(workspace.notes).toEqual([expect.stringContaining("A.dll: left out, since it is no readable assembly")]);
});

test("whatever a project says, its files have a configuration", () => {
  const pieces = [
    "$(",
    "@(",
    "%(",
    ")",
    "(",
    "'",
    "`",
    ";",
    ",",
    "*",
    "**",
    "/",
    "\\",
    "..",
    "->",
    "[",
    "]",
    "::",
    ".",
    "!",
    "==",
    " and ",
    "%00",
    "%",
  ];
  const words = [
    "X",
    "Compile",
    "Using",
    "[MSBuild]::Add(",
    "[MSBuild]::NormalizePath(",
    "X.Substring(",
    "X.Split(",
    "Exists(",
    "net8.0",
    "9",
    "__proto__",
  ];
  const text = fc.array(fc.constantFrom(...pieces, ...words), { maxLength: 8 }).map((parts) => parts.join(""));
  const property = fc.constantFrom(
    "X",
    "TargetFramework",
    "TargetFrameworkVersion",
    "DefineConstants",
    "Configurations",
    "CodePage",
    "LangVersion",
  );
  const type = fc.constantFrom(
    "Compile",
    "Using",
    "Reference",
    "PackageReference",
    "ProjectReference",
    "FrameworkReference",
  );
  const check = (name, value, condition, item, operation, list) => {
    const project = sdkProject(
      `<${name}>${value}</${name}><Nullable Condition="${condition}">enable</Nullable>`,
      `<${item} ${operation}="x${list}" Version="${value}" />`,
    );
    const { workspace } = open({ "A.csproj": project, "A.cs": "class A {}" });
    explore({ workspace });
    expect(workspace.configurationsOf(workspace.targets[0])).not.toHaveLength(0);
  };
  fc.assert(
    fc.property(property, text, text, type, fc.constantFrom("Include", "Remove", "Update"), text, check),
    seeded(1, 200),
  );
});

test("no mutated project, import, solution or settings file crashes its reader", () => {
  const folder = join(import.meta.dirname, "__fixtures__/msbuild");
  const fixture = filesUnder([folder], "").filter((path) => /(proj|\.props|\.targets|\.projitems|\.cs)$/.test(path));
  const assets = {
    version: 3,
    targets: { "net10.0": { "A/1.0.0": { type: "package", compile: { "lib/net8.0/A.dll": {} } } } },
    libraries: { "A/1.0.0": { type: "package", path: "a/1.0.0" } },
    packageFolders: { packages: {} },
  };
  const files = {
    ...Object.fromEntries(fixture.map((path) => [relative(folder, path), readFileSync(path, "utf8")])),
    "All.sln": 'Project("{FAE04EC0}") = "App", "App\\App.csproj", "{1}"\nEndProject\n',
    "All.slnx": '<Solution><Folder Name="/src/"><Project Path="Lib/Lib.csproj" /></Folder></Solution>',
    "All.slnf": '{ "solution": { "path": "All.sln", "projects": ["App/App.csproj"] } }',
    ".editorconfig": "root = true\n[{App,Lib}/**.cs]\ncharset = latin1\ngenerated_code = true\n",
    "Web/obj/project.assets.json": JSON.stringify(assets),
  };
  const pieces = fc.constantFrom("", "$(", "@(", "%(", "**", "..", "null", "\0", ..."()[]{}<>'\";,.*/\\=!0");
  const names = Object.keys(files).filter((name) => !name.endsWith(".cs"));
  const mutated = fc.oneof(...names.map((name) => spliced([files[name]], pieces).map((text) => [name, text])));
  const property = fc.property(mutated, ([name, text]) => {
    const paths = name.startsWith("All.") ? [name] : [];
    try {
      explore(open({ ...files, [name]: text }, { paths }));
    } catch (error) {
      if (!(error instanceof UserError) || paths.length === 0) throw error;
      expect(error.message).toMatch(/\.(sln|csproj)|All\./);
    }
  });
  fc.assert(property, seeded(10, 60));
});
