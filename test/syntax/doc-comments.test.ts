import { expect, test } from "@jest/globals";
import { parse } from "../../src/syntax/index.ts";

function documented(comment) {
  const text = `class C {\n  // a\n  ${comment}\n  [A] void M() { }\n  void N() { }\n}`;
  const tree = parse(text);
  const [method, other] = tree.nodesOfKind("MethodDeclaration");
  return { tree, method, other, doc: tree.docCommentOf(method), slice: ({ start, end }) => text.slice(start, end) };
}

test.each([
  "/// <summary>a <b/> <!-- <c> --> 1 < 2</summary>\r\n  /// <param\n  ///  name = 'x'>y\n  /// </param>",
  '/** <summary>a <b/> <![CDATA[<c>]]></summary>\n   * <param\n   * name="x">y\n   * </param> */',
])("the elements of %j", (comment) => {
  const { tree, method, other, doc, slice } = documented(comment);
  expect(slice(doc.span)).toBe(comment);
  expect(doc.elements.map(({ name, parent }) => [name, parent?.name])).toEqual([
    ["summary", undefined],
    ["b", "summary"],
    ["param", undefined],
  ]);
  const param = doc.elements[2];
  expect(slice(param.span)).toBe(comment.slice(comment.indexOf("<param"), comment.indexOf("</param>") + 8));
  expect(param.attributes.map(({ name, value, valueSpan }) => [name, value, slice(valueSpan)])).toEqual([
    ["name", "x", "x"],
  ]);
  expect(doc.owner).toBe(method);
  expect(tree.docComments().map((found) => found === doc)).toEqual([true]);
  expect(tree.docCommentOf(other)).toBeUndefined();
});

test.each(["//// <a/>", "/*** <a/> */", "/**/"])("%s is no doc comment", (comment) => {
  expect(documented(comment).tree.docComments()).toEqual([]);
});

test.each([
  ["M", undefined, "M", undefined],
  ["M()", undefined, "M", []],
  [
    "global::A{T}.B.M{U, V}(Func{T, U}, ref readonly int[], out T?)",
    "global::A{T}.B",
    "M{U, V}",
    ["Func{T, U}", "ref readonly int[]", "out T?"],
  ],
  ["A&lt;T&gt;.M(B&lt;T&gt;)", "A&lt;T&gt;", "M", ["B&lt;T&gt;"]],
  ["string.Join(string, (int, int))", "string", "Join", ["string", "(int, int)"]],
  ["int", undefined, "int", undefined],
  ["A.this[int]", "A", undefined, ["int"]],
  ["operator checked +(A, B)", undefined, undefined, ["A", "B"]],
  ["A.operator &lt;&lt;(A, int)", "A", undefined, ["A", "int"]],
  ["A.operator &amp;&amp;", "A", undefined, undefined],
  ["A.implicit operator int(A)", "A", undefined, ["A"]],
  ["E.extension{T}(int).M(long)", "E", "M", ["long"]],
])("the cref %s", (value, qualifier, name, parameters) => {
  const { doc, slice } = documented(`/// <see cref="${value}"/>`);
  const [cref] = doc.crefs;
  expect([slice(cref.span), cref.qualifier?.text, cref.name?.text]).toEqual([value, qualifier, name]);
  expect(cref.parameters?.map((parameter) => slice(parameter.span))).toEqual(parameters);
});

test("the types in a cref are nodes under the declaration", () => {
  const { doc, method } = documented('/// <see cref="M(in List{T})"/>');
  const [{ modifiers, type }] = doc.crefs[0].parameters;
  const [argument] = type.typeArgumentList.arguments;
  expect([modifiers, type.kind, argument.text]).toEqual([["in"], "GenericName", "T"]);
  expect(argument.ancestors()[2]).toBe(method);
});

test.each(["T:System.String", "M(", ""])("the cref %j is left out", (value) => {
  expect(documented(`/// <see cref="${value}"/>`).doc.crefs).toEqual([]);
});
