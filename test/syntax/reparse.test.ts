import { expect, test } from "@jest/globals";
import { isMemberDeclaration, isStatement, parse, reparse } from "../../src/syntax/index.ts";
import { readCases } from "./cases.ts";

const outlineOf = (node) => [node, ...node.descendants()].map(({ kind, start, end }) => [kind, start, end]);

/** The outermost statement or member with this text. */
function find(text, part, options) {
  const isUnit = (node) => isStatement(node) || isMemberDeclaration(node);
  return parse(text, options)
    .root.descendants()
    .find((node) => isUnit(node) && node.text === part);
}

test("every part of every valid case reads the same on its own", () => {
  for (const { text } of readCases().filter(({ expected }) => expected !== "error")) {
    const tree = parse(text);
    const others = tree.nodesOfKind("UsingDirective", "AttributeList");
    for (const node of [
      ...tree.root.descendants().filter((n) => isStatement(n) || isMemberDeclaration(n)),
      ...others,
    ]) {
      const fresh = reparse(node, node.text);
      expect([text, fresh && outlineOf(fresh)]).toEqual([text, outlineOf(node)]);
    }
  }
});

test("the new node stands in the old one's place", () => {
  const old = find("class C { void M() { a(); } }", "a();");
  const fresh = reparse(old, "b(/* c */ 1);");
  expect(fresh.parent).toBe(old.parent);
  expect([fresh.start, fresh.expression.argumentList.text]).toEqual([old.start, "(/* c */ 1)"]);
  expect(fresh.expression.ancestors().at(-1)).toBe(old.tree.root);
  expect(fresh.tree.text).toBe("class C { void M() { b(/* c */ 1); } }");
  expect(fresh.tree.comments().map((comment) => comment.start)).toEqual([old.start + 2]);
  expect(reparse(fresh, "d();").parent).toBe(old.parent);
});

test.each([
  ["class C { async void M() { a(); } }", "await (b);", "AwaitExpression"],
  ["class C { async void M() { void L() { a(); } } }", "await (b);", "InvocationExpression"],
  ["class C { void M() { F(async () => { a(); }); } }", "await (b);", "AwaitExpression"],
  ["{ a(); }", "await (b);", "AwaitExpression"],
  ["class C { int P { get { a(); } } }", "field;", "FieldExpression"],
  ["class C { A P { get; } = () => { a(); }; }", "field;", "IdentifierName"],
  ["_ = from b in c select F(() => { a(); });", "select;", undefined],
  ["#define A\n{ a(); }", "b\n#if A\n()\n#endif\n;", "InvocationExpression"],
])("in %j, %j keeps the context", (text, newText, kind) => {
  expect(reparse(find(text, "a();"), newText)?.expression.kind).toBe(kind);
});

test("a node may start inside an #if group and end outside it", () => {
  const method = "void M(int a)\n#else\nvoid M()\n#endif\n{ }";
  const old = find(`class C {\n#if A\n${method} }`, method, { symbols: new Set(["A"]) });
  expect(reparse(old, method.replace("int", "long")).parameterList.text).toBe("(long a)");
  expect(reparse(old, "void M() { }")).toBeUndefined();
});

test.each([
  ["{ a(); }", "b("],
  ["{ a(); }", "b(); c();"],
  ["{ a(); }", ""],
  ["{ a(); }", "b(); // c"],
  ["{ a(); }", "b();\n#if A\n"],
  ["{ if (b) a(); else c(); }", "while (d) if (e) f();"],
])("in %j, %j is refused", (text, newText) => {
  expect(reparse(find(text, "a();"), newText)).toBeUndefined();
});
