import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { checkBinds, Solution } from "../../src/semantics/index.ts";
import { openWorkspace } from "../../src/workspace/index.ts";
import { compileLibrary, describeWithSdk } from "../support/dotnet.ts";
import { scratch } from "../support/scratch.ts";

// Each row is a member with an edit in it, written «old¦new».

const COMPILES = [
  "void M() { «Do()¦n++»; }",
  "void M() { «n¦Auto» = 1; }",
  "void M() { «n¦array[0]» += 1; Out(out «n¦point.X»); }",
  "Box() { «n¦fixedSize» = 1; }",
  "void M() { foreach (var x in «array¦list») Take(x); }",
  "long M() => «1¦n * 2»;",
  "byte M() => «1¦2 + 3»;",
  "object M() => «1¦n > 0 ? null : text»;",
  "int M() => «1¦text?.Length ?? throw new Exception()»;",
  "async Task M() { «Do()¦await Task.Yield()»; }",
  "void M() { var v = «1¦2L»; Console.WriteLine(v); }",
  "void M() { switch (n) { case «1¦Most + 1»: break; } }",
  "bool M(object o) => «true¦o is string { Length: > 0 } or null or int[] and [1, ..]»;",
  "object M(object o) => «o¦((int)o, (long)n, (IDisposable)o, (Kind)n, (decimal)1.5, o as string, (int?)null)»;",
  "object M() => «text¦new Box { Auto = 1, Once = 2, list = { 1 } }»;",
  "object M() => «text¦list.Where(x => x > n).Select(x => new { x, text.Length }).ToList()»;",
  "object M() => «text¦from x in list let y = x * 2 where y > 1 select y»;",
  'string M() => «text¦$"{n,5:x} {nameof(list.Count)} {typeof(List<>)}"»;',
  "Action M() => «null¦Do»;",
  "bool M(object o, int? q, Kind k, Point? p) => «true¦o == (object)text && q == 2L && k != 0 && p == null && (n, q) == (1, 2)»;",
  "void M() { «Do();¦(n, var other) = (1, 2); _ = other; list.ForEach(Take);» }",
  "int M() { «return 1;¦while (true) { if (n > 0) return n; }» }",
  "IEnumerable<int> M() { «return list;¦yield return 1;» }",
  "void M() { «Do();¦using (var s = new System.IO.MemoryStream()) lock (list) try { } catch { throw; }» }",
  "void M() { int v; «v = 1¦Out(out v)»; Take(v); }",
  "void M(int p) { «Do()¦list.ForEach(p => { var q = p; })»; }",
  "static void M() { «Console.Write(1);¦Console.Write(nameof(n));» }",
  "Expression<Func<int, object>> M() => x => «x¦new Box { Auto = x }»;",
];

const BREAKS = [
  "void M() { «Do()¦n + 1»; }",
  "void M() => «Do()¦n»;",
  "void M() { for (;; «n++¦n + 1») { } }",
  "Action M() => () => «Do()¦n»;",
  "void M() { «n¦Get()» = 1; }",
  "void M() { «n¦Computed»++; }",
  "void M() { «n¦fixedSize» = 1; }",
  "void M() { «n¦Once» = 1; }",
  "void M() { «n¦Most» = 1; }",
  "void M() { «n¦text.Length» = 1; }",
  "void M() { «n¦GetPoint().X» = 1; }",
  "void M() { («n¦1», n) = (1, 2); }",
  "void M() { Out(out «n¦Auto»); }",
  "void M() { foreach (var x in list) «n¦x» = 1; }",
  "void M(in int p) { «n¦p» = 1; }",
  "int M() => «1¦text»;",
  "int M() => «1¦2L»;",
  "int M() => «1¦Missing»;",
  "int M() => «1¦text.Missing()»;",
  "int M() => «1¦Get(1)»;",
  "int M() => «1¦text - 1»;",
  "int M() => «1¦-text»;",
  "bool M() => «true¦!n»;",
  "bool M() => «true¦n && true»;",
  "bool M() => «true¦n == text»;",
  "bool M() => «true¦point == GetPoint()»;",
  "bool M() => «true¦list != text»;",
  "bool M() { «var c = 'a'¦object c = 'a'»; return c == 'b'; }",
  "int M() => «1¦n[0]»;",
  "int M() => «1¦array[text]»;",
  "object M() => «1¦n?.ToString()»;",
  "object M() => «1¦n ?? 2»;",
  "object M() => «1¦Box»;",
  "object M() => «1¦Do()»;",
  "object M() => «1¦Get.ToString()»;",
  "object M() => «1¦base»;",
  "object M() => «1¦new Box(1)»;",
  "object M() => «1¦new IDisposable()»;",
  "object M() => «1¦new Nullable<string>()»;",
  "object M() => «1¦(int)text»;",
  "object M() => «1¦(bool)n»;",
  "object M() => «1¦text as int»;",
  "object M() => new { «n¦Get()» };",
  "object M() => new List<int> { «1¦text» };",
  'bool M() => «true¦n is ""»;',
  "bool M() => «true¦text is Box b»;",
  "bool M() => «true¦n is Computed»;",
  "string M() => nameof(«n¦Get()»);",
  "int M() => 1 + «1¦(throw new Exception())»;",
  "void M() { «Do()¦await Task.Yield()»; }",
  "async Task M() { «Do()¦await n»; }",
  "async Task M() { lock (list) «Do()¦await Task.Yield()»; }",
  "static int M() => «1¦n»;",
  "static void M() { «Console.Write(1)¦Do()»; }",
  "static object M() => «1¦this»;",
  "void M() { const int c = «1¦Computed»; }",
  "void M() { switch (n) { case «1¦Computed»: break; } }",
  "void M() { switch (n) { case «1¦2»: case 2: break; } }",
  "void M() { switch (n) { case 1: «break¦Do()»; } }",
  "void M() { var v = «1¦null»; }",
  "void M() { var v = «1¦text»; Take(v); }",
  "void M() { if («true¦n») { } }",
  "void M() { for (; «true¦n»;) { } }",
  "void M() { foreach (var x in «list¦n») { } }",
  "void M() { foreach (var x in «list¦new[] { text }») Take(x); }",
  "void M() { foreach (int x in «list¦new[] { text }») { } }",
  "void M() { using («(IDisposable)null¦text») { } }",
  "void M() { lock («list¦n») { } }",
  "void M() { «Do();¦break;» }",
  "void M() { «Do();¦throw;» }",
  "void M() { «Do();¦goto nowhere;» }",
  "void M() { «Do();¦return 1;» }",
  "void M() { «Do();¦yield return 1;» }",
  "int M() { «return 1;¦return;» }",
  "int M() { «return 1;¦Do();» }",
  "int M() { if (n > 0) return 1; else «return 2;¦Do();» }",
  "void M() { «var v = 1;¦Do();» Take(v); }",
  "void M() { «var v = 1;¦{ var v = 1; }» Take(v); }",
  "void M() { var v = 1; «Do();¦var v = 2;» }",
  "void M(int p) { «Do()¦Out(out var p)»; }",
  "void M() { «Do()¦Take(v)»; var v = 1; }",
  "void M() { int v; «v = 1¦Do()»; Take(v); }",
  "void M() { int v; «Do()¦Take(v)»; v = 1; }",
  "void M() { «int v = 1;¦int v;» Take(v); }",
  "void M(out int v) { «v = 1¦Do()»; }",
  "int M(object o) => «o is int v¦!(o is int v)» ? v : 0;",
  "void M() { «Do()¦Gone()»; }",
  "int M() => «1¦1 / 0»;",
  "int M() => «1¦int.MaxValue + 1»;",
  "void M(ref int p) { «Take(p)¦list.ForEach(_ => Take(p))»; }",
  "void M(int p) { list.ForEach(static x => Console.Write(«x¦p»)); }",
  "Expression<Func<string, bool>> M() => s => «s == null¦s is null»;",
  "IQueryable<string> M(IQueryable<string> q) => from s in q where «s == null¦s?.Length > 0» select s;",
];

const SUPPORT = `
    enum Kind { A }
    public struct Point { public int X; }
    const int Most = 3;
    public readonly int fixedSize;
    public int n; public string text; public int[] array; public List<int> list; public Point point;
    int Auto { get; set; }
    int Once { get; init; }
    int Computed => 1;
    void Do() { }
    int Get() => 1;
    Point GetPoint() => point;
    void Take(int value) { }
    void Out(out int value) => value = 1;
    [Obsolete("", true)] void Gone() { }`;

const USINGS = ["", ".Collections.Generic", ".Linq", ".Linq.Expressions", ".Threading.Tasks"].map(
  (name) => `using System${name};`,
);

function fileWith(member, space = "Row") {
  return `${USINGS.join(" ")} namespace ${space} { public class Box { ${member} ${SUPPORT} } }`;
}

function verdictOf(row, properties = "<TargetFramework>net10.0</TargetFramework>", items = "") {
  const edits = [];
  let shift = 0;
  const text = fileWith(row).replace(/«(.*?)¦(.*?)»/g, (whole, old, text, offset) => {
    edits.push({ start: offset - shift, end: offset - shift + old.length, text });
    shift += whole.length - old.length;
    return old;
  });
  const root = join(import.meta.dirname, "held-in-memory");
  const project = `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${properties}</PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;
  const files = new Map([
    [join(root, "Box.cs"), text],
    [join(root, "Box.csproj"), project],
  ]);
  const [model] = new Solution(openWorkspace({ paths: [root], cwd: root, files })).models(join(root, "Box.cs"));
  return checkBinds(model, edits);
}

/** The rows in which the compiler finds an error, on one side of their edits. */
function rejected(rows, side) {
  const files = rows.map((row, index) => [
    `Row${index}.cs`,
    fileWith(row.replace(/«(.*?)¦(.*?)»/g, side), `Row${index}`),
  ]);
  const folder = scratch(Object.fromEntries(files));
  try {
    compileLibrary(
      join(folder, "rows.dll"),
      files.map(([name]) => join(folder, name)),
      "-warn:0",
    );
    return [];
  } catch (error) {
    const output = `${error.message}${error.stdout}`;
    return rows.filter((_, index) => new RegExp(`Row${index}\\.cs\\(.*error`).test(output));
  }
}

describeWithSdk("whether new code compiles", () => {
  test.each(COMPILES)("holds: %s", (row) => expect(verdictOf(row)).toEqual({ holds: true }));
  test.each(BREAKS)("is refused: %s", (row) => expect(verdictOf(row)).toMatchObject({ code: "does-not-bind" }));

  test("the compiler agrees with every row", () => {
    expect(rejected([...COMPILES, ...BREAKS], "$1")).toEqual([]);
    expect(rejected([...COMPILES, ...BREAKS], "$2")).toEqual(BREAKS);
  });

  test("the language version counts", () => {
    const old = "<TargetFramework>net10.0</TargetFramework><LangVersion>8</LangVersion>";
    expect(verdictOf("bool M() => «text != null¦text is not null»;", old).reason).toContain("needs C# 9");
  });

  test.each([
    ["bool M() => «true¦text.Contains('x')»;", false],
    ["bool M() => «true¦text.Contains('x')»; bool Other() => text.Contains('y');", true],
    ["bool M() => «true¦text.Contains('x')»; bool Other() => text.Contains(text);", false],
  ])("what only a stand-in framework has needs a use in the project: %s", (row, holds) => {
    expect(verdictOf(row, "<TargetFramework>netcoreapp2.2</TargetFramework>").holds).toBe(holds);
  });
});

describe("with a missing package", () => {
  const verdict = (row) => verdictOf(row, undefined, '<PackageReference Include="Absent.Mocks" Version="1.0.0" />');

  test.each([
    "void M(Mock mock) { «Take(mock.Size)¦Take(mock.Size + 1)»; }",
    "void M(Mock mock) { mock.Set(«1¦n + 1»); }",
    "void M(Mock mock) { mock.Set(); «Do()¦Get()»; }",
    "void M(Mock mock) { «mock.Set(1, 2)¦mock.Set(2, 1)»; }",
  ])("what is only carried over does not block: %s", (row) => expect(verdict(row)).toEqual({ holds: true }));

  test.each([
    "void M(Mock mock) { «mock.Set()¦mock.Reset()»; }",
    "void M() { «Do()¦Mocks.Verify()»; }",
    "void M() { «Mocks.Set()¦Mocks.Verify()»; }",
    "void M(Mock mock) { mock.Set(«1¦text»); }",
  ])("what is new is a skip that names the package: %s", (row) => {
    expect(verdict(row)).toMatchObject({ code: "unknown", reason: expect.stringContaining("Absent.Mocks") });
  });

  test("a certain error is still one", () => {
    expect(verdict("void M(Mock mock) { «Take(mock.Size)¦Take(mock.Size, 1)»; }").holds).toBe(false);
  });
});
