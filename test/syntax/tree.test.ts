import { describe, expect, test } from "@jest/globals";
import {
  isBinaryExpression,
  isExpression,
  isStatement,
  isType,
  literalValue,
  parse,
  parseFragment,
} from "../../src/syntax/index.ts";

const texts = (items) => items.map((item) => item.text);
const spanOf = (text, part) => ({ start: text.indexOf(part), end: text.indexOf(part) + part.length });

describe("named children", () => {
  test.each([
    ["F(a: ref b);", "Argument", { nameColon: "a:", refKindKeyword: "ref", expression: "b" }],
    ["F(b);", "Argument", { nameColon: undefined, refKindKeyword: undefined, expression: "b" }],
    ["_ = a >>> b;", "UnsignedRightShiftExpression", { left: "a", operatorToken: ">>>", right: "b" }],
    ["_ = ..b;", "RangeExpression", { leftOperand: undefined, rightOperand: "b" }],
    ["for (; a; b, c) ;", "ForStatement", { initializers: [], condition: "a", incrementors: ["b", "c"] }],
    ["for (a; ; ) ;", "ForStatement", { declaration: undefined, initializers: ["a"], condition: undefined }],
    [
      "F(async async => a);",
      "SimpleLambdaExpression",
      { modifiers: ["async"], parameter: "async", body: "a", block: undefined },
    ],
    ["F(T () => { });", "ParenthesizedLambdaExpression", { returnType: "T", body: "{ }", expressionBody: undefined }],
    ["class async { async() { } }", "ConstructorDeclaration", { modifiers: [], identifier: "async" }],
    ["void F(scoped ref A scoped = b) { }", "Parameter", { modifiers: ["scoped", "ref"], type: "A", default: "= b" }],
    ["using A = int[];", "UsingDirective", { alias: "A =", name: undefined, namespaceOrType: "int[]" }],
    ["using static A.B;", "UsingDirective", { staticKeyword: "static", name: "A.B", namespaceOrType: "A.B" }],
    ["_ = a is { B: c };", "Subpattern", { nameColon: "B:", expressionColon: "B:", pattern: "c" }],
    ["record struct A;", "RecordStructDeclaration", { keyword: "record", classOrStructKeyword: "struct", members: [] }],
  ])("%s", (text, kind, slots) => {
    const [node] = parse(text).nodesOfKind(kind);
    const read = (name) => (Array.isArray(node[name]) ? texts(node[name]) : node[name]?.text);
    expect(Object.fromEntries(Object.keys(slots).map((name) => [name, read(name)]))).toEqual(slots);
  });

  test("a list knows its separators, and wrappers are cached", () => {
    const tree = parse("_ = [a, b, ];");
    const [collection] = tree.nodesOfKind("CollectionExpression");
    expect(collection.elements.separators.map((comma) => comma.start)).toEqual([6, 9]);
    expect(collection.elements[1].expression).toBe(tree.nodeAt({ start: 8, end: 9 }));
  });

  test("guards follow the compiler's classes", () => {
    const { root } = parseFragment("a + b", "expression");
    expect([isExpression, isBinaryExpression, isType, isStatement].map((guard) => guard(root))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect([isType(root.left), isType(root.parent)]).toEqual([true, false]);
  });
});

describe("searching", () => {
  const text = "F(G(@x), /* c */ \\u0078.xx, select); // d\nvar x = from a in b select a;";
  const tree = parse(text);

  test("nodesOfKind gives source order, outer first", () => {
    const found = parse("a.B().C(D());").nodesOfKind("InvocationExpression", "ArgumentList");
    expect(texts(found)).toEqual(["a.B().C(D())", "a.B()", "()", "(D())", "D()", "()"]);
  });

  test("identifiers go by value and leave keywords out", () => {
    expect(texts(tree.identifiers("x"))).toEqual(["@x", "\\u0078", "x"]);
    expect(tree.identifiers("select").map((token) => token.start)).toEqual([text.indexOf("select")]);
  });

  test("tokenAt and nodeAt", () => {
    expect(texts([0, 5, text.indexOf("c */"), text.length].map((offset) => tree.tokenAt(offset)))).toEqual([
      "F",
      "@x",
      "\\u0078",
      "",
    ]);
    expect(tree.nodeAt(spanOf(text, "G(@")).text).toBe("G(@x)");
    expect(tree.nodeAt(spanOf(text, "/* c */")).kind).toBe("ArgumentList");
    expect(tree.nodeAt(spanOf(text, "; // d\nvar"))).toBe(tree.root);
  });

  test("comments and trivia in a span", () => {
    expect(texts(tree.comments())).toEqual(["/* c */", "// d"]);
    expect(texts(tree.comments(tree.root.members[0]))).toEqual(["/* c */"]);
    expect(texts(tree.triviaIn(spanOf(text, "d\nvar x")))).toEqual(["// d", "\n", " "]);
  });
});

describe("tokens", () => {
  test("trailing trivia ends with the line, or before a doc comment", () => {
    const [a, semicolon, b, , c] = parse("a; /* 1 */ // 2\r\n  // 3\nb; /// 4\nc;").root.tokens();
    expect(texts(semicolon.trailingTrivia)).toEqual([" ", "/* 1 */", " ", "// 2", "\r\n"]);
    expect(texts(b.leadingTrivia)).toEqual(["  ", "// 3", "\n"]);
    expect(c.leadingTrivia.map((trivia) => trivia.kind)).toEqual([
      "SingleLineDocumentationCommentTrivia",
      "EndOfLineTrivia",
    ]);
    expect([a.previous, semicolon.next === b]).toEqual([undefined, true]);
  });

  test("a token that is not there is missing, and others pass over it", () => {
    const [parameter] = parse("static class A { extension(int) { } }").nodesOfKind("Parameter");
    expect([parameter.identifier.isMissing, parameter.lastToken.text, parameter.lastToken.next.text]).toEqual([
      true,
      "int",
      ")",
    ]);
  });

  test.each([
    ["0x_FF", 255n],
    ["0b11u", 3n],
    ["18446744073709551615", 2n ** 64n - 1n],
    ["1_0.5e1", 105],
    ["0.1f", Math.fround(0.1)],
    ["2d", 2],
    ["'\\x41'", "A"],
    ['"a\\n\\\\u0041\\U0001F600"u8', "a\n\\u0041😀"],
    ['@"a""\\n"', 'a"\\n'],
    ['""', ""],
    ['"""a"b"""', 'a"b'],
    ['"""\r\n   a\r\n\r\n  b\r\n  """', " a\r\n\r\nb"],
    ['"""\r\n\r\n  """', ""],
    ["null", null],
    ["true", true],
    ["a", undefined],
  ])("the value of %j", (text, value) => {
    expect(literalValue(parseFragment(text, "expression").root.firstToken)).toBe(value);
  });

  test.each([
    ['$"{{\\t{a}}}"', ["{\t", "}"]],
    ['$@"""\\t{a}"', ['"\\t']],
    ['$$"""\n  {a {{b}}  c\n   d\n  """', ["{a ", "  c\n d"]],
  ])("the text of %j", (text, values) => {
    const parts = parseFragment(text, "expression").nodesOfKind("InterpolatedStringText");
    expect(parts.map((part) => literalValue(part.textToken))).toEqual(values);
  });
});

test("skimming is not misled by braces in strings, comments and inactive text", () => {
  const body = `{ F("}", '}', @"\\", $"{a}}}", """}"""); /* } */ // }\n#if A\n}\n#endif\n{ } }`;
  const tree = parse(`class C { void M() ${body} int P { get { F(); } } }`, { skim: true });
  expect([tree.isSkimmed, tree.errors, tree.directives.length]).toEqual([true, [], 2]);
  expect(tree.nodesOfKind("Block").map((block) => [block.text, block.statements])).toEqual([
    [body, []],
    ["{ F(); }", []],
  ]);
});

test.each([
  ["expression", "await (a)", "AwaitExpression", 0],
  ["expression", "a b", "IdentifierName", 1],
  ["statements", "a(); return;", "Block", 0],
  ["type", "A<B>[]", "ArrayType", 0],
  ["member", "int P => 1;", "PropertyDeclaration", 0],
  ["attribute", "[A(1)]", "AttributeList", 0],
  ["attribute", "A(1)", "Attribute", 0],
])("the %s fragment %s", (fragment, text, kind, errors) => {
  const tree = parseFragment(text, fragment);
  expect([tree.root.kind, tree.errors.length]).toEqual([kind, errors]);
});
