import { resolve } from "node:path";
import { expect, test } from "@jest/globals";
import { unrecorded } from "../../src/semantics/dependencies/dependency-set.ts";
import { ModelSet, Solution } from "../../src/semantics/index.ts";
import { ancestryOf, derivesFrom } from "../../src/semantics/symbols/hierarchy.ts";
import { openWorkspace } from "../../src/workspace/index.ts";
import { projectFile } from "../support/cases.ts";

const USE = "class Use { void Run() { } }";

/** How many models, of Debug's and Release's, an analysis of `Run` needs if it makes one query. */
function modelsNeeded(query, files) {
  const cwd = resolve("/repo");
  const texts = { "App.csproj": projectFile(), "Use.cs": USE, ...files };
  const models = new Solution(openWorkspace({ cwd, paths: [], files: new Map(Object.entries(texts)) })).models(
    resolve(cwd, "Use.cs"),
  );
  expect(models.length).toBeGreaterThan(1);
  const [run] = models[0].tree.nodesOfKind("MethodDeclaration");
  const [box] = models.map(({ compilation }) => compilation.definition("Box"));
  return new ModelSet(models).analyse((chosen) => {
    query({ model: chosen[0], compilation: chosen[0].compilation, box, global: chosen[0].compilation.namespace("") });
    return chosen.length;
  }, run);
}

const debugOnly = (code) => `\n#if DEBUG\n${code}\n#endif\n`;
const inBox = (member) => ({ "Box.cs": `class Box { ${debugOnly(member)} }` });
const besideBox = (code) => ({ "Box.cs": `${debugOnly(code)} partial class Box { } class Base { } interface I { }` });
const targeting = (frameworks) => ({
  "App.csproj": `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFrameworks>${frameworks}</TargetFrameworks><LangVersion>14</LangVersion></PropertyGroup></Project>`,
  "Box.cs": "class Box { }",
});
const memberNode = (box) => box.parts[0].node.members[0];

/** Each way to get at a declaration, and code in which its answer differs between configurations. */
const QUERIES = [
  ["baseType", ({ box }) => box.baseType, besideBox("partial class Box : Base { }")],
  ["interfaces", ({ box }) => box.interfaces, besideBox("partial class Box : I { }")],
  ["attributes", ({ box }) => box.attributes, besideBox("[System.Obsolete] partial class Box { }")],
  ["memberNames", ({ box }) => box.memberNames, inBox("int size;")],
  ["writtenNames", ({ box }) => box.writtenNames, inBox("int size;")],
  ["members", ({ box }) => box.members("size"), inBox("int size;")],
  ["mayHaveMember", ({ box }) => box.mayHaveMember("size"), inBox("int size;")],
  [
    "memberDeclaredBy",
    ({ box }) => box.memberDeclaredBy(memberNode(box)),
    { "Box.cs": `class Box { ${debugOnly("static")} int Size => 1; }` },
  ],
  ["primaryParameters", ({ box }) => box.primaryParameters, besideBox("partial class Box(int size) { }")],
  ["nestedTypes", ({ box }) => box.nestedTypes("Lid"), inBox("class Lid { }")],
  ["allNestedTypes", ({ box }) => box.allNestedTypes(), { "Box.cs": `class Box { } ${debugOnly("class Lid { }")}` }],
  ["typesNamed", ({ compilation, global }) => compilation.typesNamed(global, "Lid"), besideBox("class Lid { }")],
  ["ownTypesNamed", ({ compilation }) => compilation.ownTypesNamed("", "Lid"), besideBox("class Lid { }")],
  [
    "namespaceIn",
    ({ compilation, global }) => compilation.namespaceIn(global, "N"),
    besideBox("namespace N { class Lid { } }"),
  ],
  [
    "extensionClasses",
    ({ compilation, global }) => compilation.extensionClasses(global, "Open"),
    besideBox("static class E { public static void Open(this Box box) { } }"),
  ],
  ["topLevelNames", ({ compilation }) => compilation.topLevelNames, besideBox("int size = 1;")],
  ["globalUsings", ({ compilation }) => compilation.globalUsings, besideBox("global using System.Text;")],
  [
    "a cached import",
    ({ model }) => model.isImported("System.Text", model.tree.root),
    besideBox("global using System.Text;"),
  ],
  ["unifiesNativeIntegers", ({ compilation }) => compilation.unifiesNativeIntegers, targeting("net10.0;net6.0")],
  [
    "isImagined",
    ({ compilation }) => compilation.isImagined,
    { "Box.cs": "class Box {\n#if A\nint size;\n#endif\n}", "Use.cs": `${USE}\n#if A\n#endif` },
  ],
  ["an assembly's types", ({ box }) => box.assembly.typesNamed("", "Lid"), besideBox("class Lid { }")],
  ["an assembly's namespaces", ({ box }) => box.assembly.namespaces, besideBox("namespace N { }")],
  ["an assembly's extensions", ({ box }) => box.assembly.extensionClasses("N", "Open"), besideBox("class Lid { }")],
  [
    "an assembly's friends",
    ({ box }) => box.assembly.grantsInternalsTo("Tests"),
    besideBox('[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Tests")]'),
  ],
  [
    "the whole tree",
    ({ model }) => model.occurrencesOf("size"),
    { "Use.cs": `class Use { void Run() { } void Other() { ${debugOnly("int size;")} } }` },
  ],
  ["a setting", ({ model }) => model.configuration.symbols, inBox("int size;")],
];

test.each(QUERIES)("an analysis is repeated where %s differs, and only if it asks", (_, query, files) => {
  expect(modelsNeeded(query, files)).toBeGreaterThan(1);
  expect(modelsNeeded(() => undefined, files)).toBe(1);
});

test.each([
  ["definition", ({ compilation }) => compilation.definition("Lid"), besideBox("class Lid { }")],
  ["ancestryOf", ({ box }) => ancestryOf(box), besideBox("partial class Box : Base { }")],
])("%s records its dependency when it answers from its cache too", (_, query, files) => {
  expect(modelsNeeded((subjects) => [unrecorded(() => query(subjects)), query(subjects)], files)).toBeGreaterThan(1);
});

test("a member that the analysis does not ask for may differ", () => {
  expect(modelsNeeded(({ box }) => box.members("weight"), inBox("int size;"))).toBe(1);
});

/** `Lid` is a class in Debug and a struct in Release, and `Sizes.Lid` has two values. Box.cs has no `#if` of its own. */
const OTHER_DECLARATIONS = `
#if DEBUG
class Lid { } class Base : I { } class Sizes { public const int Lid = 1; } class Outer { public class Hinge { } }
#else
struct Lid { } class Base { } class Sizes { public const int Lid = 2; } class Outer { public struct Hinge { } }
#endif
interface I { } interface Unrelated { } class SizeAttribute(int size) : System.Attribute { }
namespace A { class Hinge { } } namespace B { class Hinge { } }`;
const withBox = (code) => ({ "Box.cs": code, "Others.cs": OTHER_DECLARATIONS });
const part = ({ box }) => box.members("Part");

test.each([
  ["a field's type", part, "class Box { Lid Part; }"],
  ["a parameter of one overload", part, "class Box { void Part() { } void Part(Lid[] lids) { } }"],
  ["a constraint", part, "class Box { void Part<T>(T one) where T : System.IEquatable<Lid> { } }"],
  ["an alias", part, "using Top = Lid; class Box { Top Part; }"],
  ["an inherited nested type", part, "class Box : Outer { Hinge Part; }"],
  ["a constant", part, "class Box { const int Part = Other + 1; const int Other = Sizes.Lid; }"],
  [
    "constants that name each other",
    part,
    "class Box { const int Part = Other; [Size(Part)] const int Other = Sizes.Lid; }",
  ],
  ["an attribute's argument", part, "class Box { [Size(Sizes.Lid)] int Part; }"],
  ["a record's parameter", part, "record Box(Lid Part);"],
  ["a delegate's result", ({ box }) => box.members("Invoke"), "delegate Lid Box();"],
  ["an import", part, "#if DEBUG\nusing A;\n#else\nusing B;\n#endif\nclass Box { Hinge Part; }"],
  ["the nullable context", part, `#nullable enable${debugOnly("#nullable disable")} class Box { I? Part(I i) => i; }`],
  ["a base of its base", ({ box }) => ancestryOf(box), "class Box : Base { }"],
  ["a supertype", ({ box, compilation }) => derivesFrom(box, compilation.definition("I")), "class Box : Base { }"],
])("a declaration with the same text differs through %s", (_, query, code) => {
  expect(modelsNeeded(query, withBox(code))).toBeGreaterThan(1);
});

test.each([
  ["a signature", part, "class Box { I Part(int size) => null; Lid lid; }"],
  [
    "a supertype",
    ({ box, compilation }) => derivesFrom(box, compilation.definition("Unrelated")),
    "class Box : Base { }",
  ],
])("%s that no difference reaches is the same", (_, query, code) => {
  expect(modelsNeeded(query, withBox(code))).toBe(1);
});

test("a referenced project's signature differs through that project's declarations", () => {
  const files = {
    "App.csproj": projectFile().replace(
      "</Project>",
      '<ItemGroup><Compile Remove="Lib/**" /><ProjectReference Include="Lib/Lib.csproj" /></ItemGroup></Project>',
    ),
    "Lib/Lib.csproj": projectFile(),
    "Lib/Box.cs": "public class Box { public Lid Part; public int Size; }",
    "Lib/Lid.cs": "#if DEBUG\npublic class Lid { }\n#else\npublic struct Lid { }\n#endif",
  };
  expect(modelsNeeded(part, files)).toBeGreaterThan(1);
  expect(modelsNeeded(({ box }) => box.members("Size"), files)).toBe(1);
});

test("without sharing, configurations that declare the same have a model each", () => {
  const cwd = resolve("/repo");
  const workspace = openWorkspace({
    cwd,
    paths: [],
    files: new Map([
      ["App.csproj", projectFile()],
      ["Use.cs", USE],
    ]),
  });
  const count = (solution) => solution.models(resolve(cwd, "Use.cs")).length;
  expect([count(new Solution(workspace)), count(Solution.withoutSharing(workspace))]).toEqual([1, 2]);
});
