import { beforeAll, describe, expect, test } from "@jest/globals";
import { describeWithSdk, oracle, referenceAssemblies } from "../support/dotnet.ts";

function compilation(name, text, settings = {}) {
  const assemblies = referenceAssemblies().map((path) => ({ path }));
  return { name, texts: { [`${name}.cs`]: text }, assemblies, nullable: "enable", ...settings };
}

describeWithSdk("the oracle", () => {
  describe("bind", () => {
    const library =
      "static class Text { internal static int Size<T>(this T item) => 0; extension(int n) { internal int Half => n / 2; } }";
    const program = `class Program {
      void Run(string? name, int? count, List<string?> items) {
        var pair = (Id: 1, name);
        _ = new { Name = name, Inner = new { count } };
        _ = items[0];
        _ = new string[] { nameof(Run) };
        _ = pair.Id.Half;
        _ = from item in items select item;
    #if CHECKED
        if (name != null) _ = name.Size();
    #endif
        Missing(count);
      }
    }`;
    let nodes;

    beforeAll(() => {
      const settings = {
        symbols: ["CHECKED"],
        projects: [{ name: "Library" }],
        globalUsings: "global using System.Linq; global using System.Collections.Generic;",
      };
      const compilations = [
        compilation("Library", library, { internalsVisibleTo: ["Program"] }),
        compilation("Program", program, settings),
      ];
      [{ nodes }] = oracle.bind({ compilations, targets: ["Program"] });
    });

    // The last place with the text is meant.
    test.each([
      ["(Id: 1, name)", "(int Id, string name)", "(int Id, string? name)", null, []],
      ["new { count }", "{ int? count }", "{ int? count }", null, []],
      ["items[0]", "string", "string?", "P:System.Collections.Generic.List`1.Item(System.Int32)", []],
      ["pair", "(int Id, string name)", "(int Id, string? name)", "local:pair", []],
      ["pair.Id", "int", "int", "F:System.ValueTuple`2.Item1", []],
      ["pair.Id.Half", "int", "int", "P:Text.extension.Half", []],
      ["item", "string", "string", "range:item", []],
      ["name", "string", "string", "parameter:name", []],
      ["name.Size()", "int", "int", "M:Text.Size``1(``0)", ["string"]],
    ])("%s", (text, ...expected) => {
      const node = nodes.findLast(([, start, end]) => program.slice(start, end) === text);
      expect(node.slice(3)).toEqual([...expected, false]);
    });

    test("marks the nodes that have errors", () => {
      const marked = nodes.filter((node) => node[7]).map(([kind, start, end]) => [kind, program.slice(start, end)]);
      expect(marked).toEqual([
        ["InvocationExpression", "Missing(count)"],
        ["IdentifierName", "Missing"],
      ]);
    });
  });

  describe("emit", () => {
    const VERSIONS = {
      original: 'class C { string F(int x) => x.ToString("a"); }',
      shifted: 'class C { bool G() => "b".Contains("c"); string F(int x) => (x).ToString(format: "a"); }',
      otherText: 'class C { string F(int x) => x.ToString("b"); }',
      otherCall: 'class C { string F(int x) => ((System.IFormattable)x).ToString("a", null); }',
      warned: "class C { string F(int x) => null; }",
      broken: "class C {\n string F(int x) => x; }",
    };
    let built;
    const hashOf = (version) => built[version].methods["C::F(Int32): String"];

    beforeAll(() => {
      const answers = oracle.emit({
        compilations: Object.entries(VERSIONS).map(([name, text]) => compilation(name, text)),
      });
      built = Object.fromEntries(answers.map((answer) => [answer.compilation, answer]));
    });

    test("a hash follows the code, and not the tokens", () => {
      expect(hashOf("shifted")).toBe(hashOf("original"));
      expect(new Set(["original", "otherText", "otherCall"].map(hashOf)).size).toBe(3);
    });

    test("errors and warnings have their places", () => {
      expect(built.original).toMatchObject({ errors: [], warnings: [] });
      expect(built.warned).toMatchObject({ errors: [], warnings: [{ id: "CS8603", path: "warned.cs", line: 1 }] });
      expect(built.broken.errors).toMatchObject([{ id: "CS0029", path: "broken.cs", line: 2 }]);
    });
  });

  test("names a file that it cannot read", () => {
    expect(() => oracle.bind({ compilations: [{ name: "A", files: ["/no/such/file.cs"] }] })).toThrow("file.cs");
  });
});
