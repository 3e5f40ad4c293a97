import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import {
  addUsing,
  escapeIdentifier,
  indentFor,
  insertInList,
  lineBreakAt,
  moveInList,
  parenthesizeFor,
  rearrangeList,
  removeFromList,
  removeWithLine,
} from "../../src/index.ts";
import { parse } from "../../src/syntax/index.ts";
import { applyEdits } from "../../src/text/edits.ts";
import { seeded } from "../support/properties.ts";

/** The first argument list or array initializer of a statement. */
function listIn(code) {
  const [owner] = parse(code).nodesOfKind("ArgumentList", "ArrayInitializerExpression");
  return [owner, owner.arguments ?? owner.expressions];
}

describe("lists", () => {
  test.each([
    ["F(a, b, c);", [2, 0, 1], "F(c, a, b);"],
    ["F(a,\n  b, c);", [2, 1, 0], "F(c,\n  b, a);"],
    ["F(\n  a, // one\n  /* two */ b // three\n);", [1, 0], "F(\n  /* two */ b, // three\n  a // one\n);"],
    ["F(\r\n  a, // one\r\n  b);", [1, 0], "F(\r\n  b,\r\n  a // one\r\n  );"],
    ["F(\n  a, b // two\n);", [1, 0], "F(\n  b, // two\n  a\n);"],
    ["F(a /* one */, /* two */ b);", [1, 0], "F(/* two */ b, a /* one */);"],
    ["F( // all\n  a,\n  // two\n  b);", [1, 0], "F( // all\n  // two\n  b,\n  a);"],
    ["F(a // one\n  , b\n  );", [1, 0], "F(b\n  , a // one\n  );"],
    ["F(a, b, c);", [0, 2], "F(a, c);"],
    ["F(a, b,\n  c, d);", [0, 2, 3], "F(a,\n  c, d);"],
    ["F(\n  a, // one\n  b // two\n);", [0], "F(\n  a // one\n);"],
    ["F(\n  a\n);", [], "F();"],
    ["F();", ["x", "y"], "F(x, y);"],
    ["F(a);", ["x", 0, "y"], "F(x, a, y);"],
    ["F(\n\ta // one\n);", [0, "x"], "F(\n\ta, // one\n\tx\n);"],
    ["int[] n = {\n  a,\n  b,\n};", [1, 0, "x"], "int[] n = {\n  b,\n  a,\n  x,\n};"],
    ["int[] n = { };", ["x"], "int[] n = { x };"],
    ["F(/* one */ a, b);", [1, { index: 0, text: "n: a" }], "F(b, /* one */ n: a);"],
  ])("%j as %j", (code, items, expected) => {
    expect(applyEdits(code, rearrangeList(...listIn(code), items))).toBe(expected);
  });

  test("one element is inserted, removed or moved", () => {
    const code = "F(a, b, c);";
    expect(applyEdits(code, insertInList(...listIn(code), 1, "x"))).toBe("F(a, x, b, c);");
    expect(applyEdits(code, removeFromList(...listIn(code), 0))).toBe("F(b, c);");
    expect(applyEdits(code, moveInList(...listIn(code), 2, 1))).toBe("F(a, c, b);");
  });

  test("an element that stays is not touched, so a fix inside it need not wait", () => {
    const edits = rearrangeList(...listIn("F(a, middle, c);"), [2, 1, 0]);
    expect(edits.filter(({ start, end }) => start < 11 && end > 5)).toEqual([]);
  });

  test("a directive is in the way, unless it is inside an element that stays", () => {
    expect(rearrangeList(...listIn("F(a,\n#if X\n x,\n#endif\n b);"), [1, 0])).toBeUndefined();
    const code = "F(a, b, () => {\n#if X\n#endif\n});";
    expect(rearrangeList(...listIn(code), [2, 1, 0])).toBeUndefined();
    expect(applyEdits(code, rearrangeList(...listIn(code), [1, 0, 2]))).toContain("F(b, a, ()");
  });

  test("in any layout, a reordered list parses, has the new order and keeps every comment", () => {
    const gap = fc
      .array(fc.constantFrom(" ", "\n  ", "/*#*/", "//#\n"), { maxLength: 3 })
      .map((parts) => parts.join(""));
    const order = fc.shuffledSubarray([0, 1, 2, "x"], { minLength: 3 });
    const property = fc.property(fc.array(gap, { minLength: 6, maxLength: 6 }), order, (gaps, items) => {
      const code = `F(${["a", "b", "c"].map((name, at) => gaps[2 * at] + name + gaps[2 * at + 1]).join(",")});`;
      const edits = rearrangeList(...listIn(code), items);
      fc.pre(edits !== undefined);
      const result = applyEdits(code, edits);
      expect(parse(result).errors).toEqual([]);
      expect(listIn(result)[1].map(({ text }) => text)).toEqual(items.map((item) => "abc"[item] ?? item));
      if ([0, 1, 2].every((index) => items.includes(index))) {
        expect(result.split("#")).toHaveLength(code.split("#").length);
      }
    });
    fc.assert(property, seeded(6, 1000));
  });
});

test.each([
  ["using System;\nusing Zoo;\n", "using System;\nusing Mid;\nusing Zoo;\n"],
  ["// Licence\r\nusing Zoo;\r\n", "// Licence\r\nusing Mid;\r\nusing Zoo;\r\n"],
  ["using Art; // why\nusing static Art.Pen;\n", "using Art; // why\nusing Mid;\nusing static Art.Pen;\n"],
  ["using Art;\n#if !X\nusing Bow;\n#endif\n", "using Art;\nusing Mid;\n#if !X\nusing Bow;\n#endif\n"],
  ["using Mid;\n", "using Mid;\n"],
  ["global using Zoo;\nclass C { }", "global using Zoo;\nusing Mid;\nclass C { }"],
  ["namespace N\n{\n    using Art;\n}", "namespace N\n{\n    using Art;\n    using Mid;\n}"],
  ["class C { }\n", "using Mid;\n\nclass C { }\n"],
  ["// Licence\n\n// About C.\nclass C { }", "// Licence\n\nusing Mid;\n\n// About C.\nclass C { }"],
  ["#define X\n#if X\n\nclass C { }\n#endif", "#define X\nusing Mid;\n\n#if X\n\nclass C { }\n#endif"],
])("a using is added to %j", (code, expected) => {
  expect(applyEdits(code, addUsing(parse(code), "Mid"))).toBe(expected);
});

test.each([
  ["X * 2", "a + b", true],
  ["X + 2", "a - b", false],
  ["2 - X", "a - b", true],
  ["a ?? X", "b ?? c", false],
  ["X ?? a", "b ?? c", true],
  ["a ?? X", "throw e", false],
  ['X is ""', "a ?? b", true],
  ["X.Length", "(string)a", true],
  ["X.Length", "a?.b", true],
  ["X.Length", "a.b()", false],
  ["X[0]", "new int[3]", true],
  ["F(X)", "a ? b : c", false],
  ["X ? 1 : 2", "a ? b : c", true],
  ["-X", "-a", true],
  ["!X", "a is null", true],
  ["(T)X", "-a", true],
  ["(int)X", "-a", false],
  ["X switch { _ => 1 }", "a + b", true],
  ["a is X", "1 | 2", true],
  ['$"{X}"', "a ? b : c", true],
  ['$"{X}"', "global::A.B", true],
  ["new List<int> { X }", "a = 1", true],
])("in %s, %s gets parentheses: %s", (context, expression, isWrapped) => {
  const [{ parent: place }] = parse(`_ = ${context};`).identifiers("X");
  expect(parenthesizeFor(expression, place)).toBe(isWrapped ? `(${expression})` : expression);
});

test("code is indented for its place, except inside a string", () => {
  const [place] = parse("{\r\n\t\tX();\r\n}").nodesOfKind("ExpressionStatement");
  expect(indentFor('if (a)\n  F(@"x\ny");\n\nG();', place)).toBe('if (a)\r\n\t\t  F(@"x\ny");\r\n\r\n\t\tG();');
  const [moved] = parse("    F(a,\n      b);").nodesOfKind("InvocationExpression");
  expect(indentFor(moved, place)).toBe("F(a,\r\n\t\t  b)");
  expect(lineBreakAt("a\r\nb", 3)).toBe("\r\n");
});

test.each([
  ["A();\r\n  X();\r\nB();", "A();\r\nB();"],
  ["A(); X();\n", "A();\n"],
  ["  X(); // why\n", "  // why\n"],
])("a statement is removed from %j", (code, expected) => {
  const statement = parse(code)
    .nodesOfKind("ExpressionStatement")
    .find(({ text }) => text === "X();");
  expect(applyEdits(code, [removeWithLine(statement)])).toBe(expected);
});

test("a keyword is escaped, and a contextual one is not", () => {
  expect(["class", "var", "size"].map(escapeIdentifier)).toEqual(["@class", "var", "size"]);
});
