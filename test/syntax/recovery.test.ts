import { describe, expect, test } from "@jest/globals";
import { MAX_NESTING, parse } from "../../src/syntax/index.ts";

const inMethod = (code) => `class C { void M() { ${code} } }`;
const inValue = (code) => inMethod(`_ = ${code};`);
const nest = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);

describe("misplaced array sizes stay in the tree, with one error", () => {
  test.each([
    ["class C { int[10] x; }", ["10"]],
    ["class C { void M(int[1, 2] x) { } }", ["1", "2"]],
    [inMethod("int[n + 1][2, F(out var m)] x;"), ["n + 1", "2", "F(out var m)"]],
    [inMethod("int[][n] x;"), ["n"]],
    [inMethod("int[1]?[2] x;"), ["1", "2"]],
    [inMethod("A.B[n] x = null;"), ["n"]],
    [inMethod("List<List<int[n]>>[m] x = null;"), ["n", "m"]],
    [inMethod("List<A[n]>[] x = null;"), ["n"]],
    [inMethod("(int[n], A[m]) x;"), ["n", "m"]],
    [inMethod("for (A[n] x = null; ; ) { }"), ["n"]],
    [inMethod("foreach (int[n] x in y) { }"), ["n"]],
    [inMethod("using (int[n] x = y) { }"), ["n"]],
    [inMethod("F(out int[n] x);"), ["n"]],
    [inValue("(int[n] x) => x"), ["n"]],
    [inValue("(int[n])x"), ["n"]],
    [inValue("new List<int[n]>()"), ["n"]],
  ])("%s", (text, sizes) => {
    const tree = parse(text);
    const found = tree.nodesOfKind("ArrayRankSpecifier").flatMap((rank) => rank.sizes.map((size) => size.text));
    expect(found.filter(Boolean)).toEqual(sizes);
    expect(tree.errors.map((error) => error.message)).toEqual([
      "An array's size belongs after `new`, not in its type.",
    ]);
  });
});

describe("one mistake gives one error, and spares the code after it", () => {
  test.each([
    ["void A() { F()§ }", "Expected `;`."],
    ["void A() { F(a§; }", "Expected `,` or `)`."],
    ["void A() { F(a §b c, d); }", "Expected `,` or `)`."],
    ["void A() { _ = new B { C = 1 §D = 2 }; }", "Expected `,` or `}`."],
    ["void A() { _ = a + §; }", "Expected an expression."],
    ["void A() { §) ) F(); }", "This cannot stand here."],
    ["void A() { if (a §{ } }", "Expected `)`."],
    ['void A() { _ = $"{a §b}"; }', "Expected the end of the hole."],
    ["void A() { _ = §'ab'; }", "A character literal holds exactly one character."],
    ["int A { §gett; }", "Expected `get`, `set`, `init`, `add` or `remove`."],
    ["§` int a;", "This character cannot stand here."],
  ])("%s", (marked, message) => {
    const text = `class C { ${marked} void Last() { } }`;
    const tree = parse(text.replace("§", ""));
    const at = text.replace(/§ /, " §").indexOf("§");
    expect(tree.errors.map((error) => [error.start, error.message])).toEqual([[at, message]]);
    expect(tree.root.members[0].members.at(-1).text).toBe("void Last() { }");
  });
});

test("merge conflict markers are errors, and the first side is read", () => {
  const text = "class C {\n<<<<<<< ours\nvoid A() {\n||||||| base\nx\n=======\nvoid B() {\n>>>>>>> theirs\n} }";
  const tree = parse(text);
  expect(tree.errors.map(({ start, end }) => text.slice(start, end))).toEqual(["<<<<<<< ours", "||||||| base"]);
  expect(tree.nodesOfKind("MethodDeclaration").map((method) => method.identifier.text)).toEqual(["A"]);
});

describe("depth", () => {
  test.each([
    ["generics", inMethod(`${nest("A<", "B", ">", 730)} x;`), "GenericName", 730],
    ["generics in an expression", inValue(`${nest("A<", "B", ">", 730)}.F()`), "GenericName", 730],
    ["+", inValue(`a${" + a".repeat(10_000)}`), "AddExpression", 10_000],
    ["??", inValue(`a${" ?? a".repeat(10_000)}`), "CoalesceExpression", 10_000],
    ["?:", inValue(`${"a ? b : ".repeat(10_000)}c`), "ConditionalExpression", 10_000],
    ["calls", inValue(`a${".B()".repeat(10_000)}`), "InvocationExpression", 10_000],
    ["else if", inMethod(`if (a) ;${" else if (a) ;".repeat(10_000)}`), "ElseClause", 10_000],
  ])("%s parses and can be walked", (_, text, kind, count) => {
    const tree = parse(text);
    const nodes = tree.nodesOfKind(kind);
    expect([tree.errors, nodes.length]).toEqual([[], count]);
    expect(tree.root.descendants()).toHaveLength(tree.outline().length - 1);
    expect(
      nodes
        .at(-1)
        .ancestors()
        .filter((node) => node.kind === kind),
    ).toHaveLength(count - 1);
  });

  // If each level read its content twice, none of these would ever end.
  test.each([
    ["a?[", "]"],
    ["a ? [", "] : c"],
    ["a ? b?[", "] : d"],
    ["a ? () => ", " : c"],
    ["a ? b?[() => { _ = ", "; }] : d"],
    ["a is B[", "] + 1"],
    ["() => { await a = ", "; }"],
    ["() => { using (a? b = ", ") ; }"],
  ])("backtracking in %s…%s does not compound", (open, close) => {
    expect(parse(inValue(nest(open, "b", close, 60))).errors).toEqual([]);
  });

  test.each([
    ["(", ")"],
    ["F(", ")"],
    ["[", "]"],
    ["-", ""],
    ["x => ", ""],
    ['$"{', '}"'],
    ["new A { B = ", "}"],
    ["a is { B: ", "}"],
    ["() => { _ = ", "; }"],
    ["A<", ">"],
  ])("%s…%s past the limit is one error", (open, close) => {
    const text = inValue(nest(open, "a", close, 20 * MAX_NESTING));
    const tree = parse(text);
    expect(tree.errors.map((error) => error.message)).toEqual([expect.stringContaining(`limit is ${MAX_NESTING}`)]);
    expect(tree.print()).toBe(text);
  });
});
