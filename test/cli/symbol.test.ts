import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { codemod, useCommand } from "../support/cli.ts";
import { compileLibrary, describeWithSdk, oracle } from "../support/dotnet.ts";
import { scratch, scratchRepository } from "../support/scratch.ts";

useCommand();

const project = (items = "") =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;

const shop = scratchRepository({
  "Lib/Lib.csproj": project(),
  "Lib/Cart.cs": "namespace Shop;\npublic class Cart\n{\n    public int Add(int count) => count;\n}\n",
  "App/App.csproj": project('<ProjectReference Include="../Lib/Lib.csproj" />'),
  "App/Use.cs":
    "class Use\n{\n    int Run(Shop.Cart cart) => cart.Add(1);\n    int Late(dynamic cart) => cart.Add(2); // \x1b[2J\n}\n",
});

test("a symbol in source, with its uses in other projects", () => {
  const { status, stdout } = codemod(shop, ["symbol", "Lib/Cart.cs:4:16", "--references"]);
  expect(status).toBe(0);
  expect(stdout).toBe(`method int Shop.Cart.Add(int count)
  id          M:Shop.Cart.Add(System.Int32)
  defined at  Lib/Cart.cs:4:16

1 reference
  App/Use.cs:3:37  int Run(Shop.Cart cart) => cart.Add(1);

1 possible reference, not resolved
  App/Use.cs:4:36  int Late(dynamic cart) => cart.Add(2); // \\u001b[2J (it is bound at run time)
`);
});

test("the same as JSON, from a use", () => {
  expect(
    JSON.parse(codemod(shop, ["symbol", "App/Use.cs:3:38", "--references", "--format", "json"]).stdout),
  ).toMatchObject({
    kind: "method",
    signature: "int Shop.Cart.Add(int count)",
    documentationId: "M:Shop.Cart.Add(System.Int32)",
    metadataToken: 0,
    definitions: [{ path: "Lib/Cart.cs", line: 4, column: 16 }],
    references: [{ path: "App/Use.cs", line: 3, column: 37, kind: "name" }],
    possibleReferences: [{ path: "App/Use.cs", line: 4 }],
  });
});

test.each([
  [["Lib/Cart.cs"], "FILE:LINE:COLUMN"],
  [["Lib/Gone.cs:1:1"], "Gone.cs"],
  [["Lib/Cart.cs:40:1"], "has no line 40"],
  [["Lib/Cart.cs:3:1"], "no symbol here"],
])("symbol %j is an error", (args, message) => {
  const { status, stdout, stderr } = codemod(shop, ["symbol", ...args]);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain(message);
});

test("code that is too deep for the stack is one line, with no trace", () => {
  const deep = scratch({ "A.cs": `class A { int a; A N() => this; int M() => this${".N()".repeat(5000)}.a + 1; }` });
  const { status, stderr } = codemod(deep, ["symbol", "A.cs:1:15", "--references"]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: The code is nested too deeply.*\n$/)]);
});

describeWithSdk("a symbol in an assembly", () => {
  const sources = scratch({
    "Counter.cs":
      "public static class Counter\n{\n    public static int Step;\n\n    public static int Next(int value) => value + Step;\n}\n",
  });
  const root = scratchRepository({
    "App.csproj": project('<Reference Include="Counting"><HintPath>Counting.dll</HintPath></Reference>'),
    "Use.cs": "class Use\n{\n    int Run() => Counter.Next(value: 1);\n}\n",
  });
  const library = join(root, "Counting.dll");
  const ask = (column) => JSON.parse(codemod(root, ["symbol", `Use.cs:3:${column}`, "--format", "json"]).stdout);
  let definitions;
  const tokenOf = (kind, name) => definitions.find((each) => each.kind === kind && each.name === name).token;

  beforeAll(() => {
    const map = join(sources, "map.json");
    writeFileSync(map, JSON.stringify({ documents: { [join(sources, "*")]: "https://example.com/v1/*" } }));
    compileLibrary(library, [join(sources, "Counter.cs")], "-debug:portable", `-sourcelink:${map}`);
    definitions = oracle.tokens(library);
  });

  test.each([
    ["type", "Counter", 18],
    ["method", "Next", 26],
    ["parameter", "value", 31],
  ])("%s %s has its token, and the PDB leads to its line", (kind, name, column) => {
    expect(ask(column)).toMatchObject({
      kind,
      name,
      metadataToken: tokenOf(kind, name),
      assembly: { name: "Counting", path: library },
      source: { document: join(sources, "Counter.cs"), line: 5, sourceLink: "https://example.com/v1/Counter.cs" },
    });
  });

  test("as text", () => {
    expect(codemod(root, ["symbol", "Use.cs:3:26"]).stdout).toBe(`method int Counter.Next(int value)
  id           M:Counter.Next(System.Int32)
  assembly     Counting (${library})
  token        0x06000001 (${tokenOf("method", "Next")})
  source       ${join(sources, "Counter.cs")}:5
  source link  https://example.com/v1/Counter.cs
`);
  });

  test.each([
    ["truncated", (bytes) => bytes.subarray(0, 700)],
    ["foreign", () => Buffer.from("\x7fELF and more")],
  ])("a %s DLL gives a note and an unknown symbol", (_, damage) => {
    const sound = readFileSync(library);
    writeFileSync(library, damage(sound));
    const { status, stdout, stderr } = codemod(root, ["symbol", "Use.cs:3:26"]);
    writeFileSync(library, sound);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^unknown: .*Counter/);
    expect(stderr).toMatch(/^note: .*Counting\.dll/m);
  });
});
