import { expect, test } from "@jest/globals";
import { addUsing, code, insertBefore, removeWithLine, replace } from "../../src/index.ts";
import { FIXES, outcomeOf } from "./everyday-fixes.ts";
import { run, visiting } from "./transforms.ts";

const PROVEN_BOTH_WAYS = [
  ["braces", "IfStatement", "if", "void F() { if (Test()) size++; }", "void F() { if (Test()) { size++; } }"],
  [
    "compound",
    "SimpleAssignmentExpression",
    "size =",
    "void F() { size = size + Next(); }",
    "void F() { size += Next(); }",
  ],
  [
    "compound",
    "SimpleAssignmentExpression",
    "next.",
    "void F() { next.Auto = next.Auto + 1; }",
    "void F() { next.Auto += 1; }",
  ],
  ["isNull", "EqualsExpression", "name", "bool F() => name == null;", "bool F() => name is null;"],
  ["isNull", "EqualsExpression", "Make", "bool F() => Make() == null;", "bool F() => Make() is null;"],
  ["arrow", "Block", "{ return", "long F() { return size + 1; }", "long F() => size + 1;"],
  ["parentheses", "MultiplyExpression", "size", "int F() => 1 + size * 2;", "int F() => 1 + (size * 2);"],
  ["import", "MethodDeclaration", "int F", "int F() => size + Next();", "int F() => size + Next();"],
];

test.each(["meaning", "shape"].flatMap((keeps) => PROVEN_BOTH_WAYS.map((row) => [keeps, ...row])))(
  "keeping the %s, %s is made (%s at %s)",
  async (keeps, fix, kind, at, before, after) => {
    expect(await outcomeOf(before, kind, at, FIXES[fix], keeps)).toBe(after);
  },
);

test.each([
  [
    "propagate",
    "ConditionalExpression",
    "next !",
    "string F() => next != null ? next.name : null;",
    "string F() => next?.name;",
  ],
  [
    "propagate",
    "ConditionalExpression",
    "next.",
    "string F() => next.next != null ? next.next.name : null;",
    "string F() => next.next?.name;",
  ],
  [
    "coalesce",
    "ConditionalExpression",
    "name",
    'string F() => name != null ? name : Test() ? "a" : "b";',
    'string F() => name ?? (Test() ? "a" : "b");',
  ],
  [
    "conditional",
    "IfStatement",
    "if",
    "int F() { if (Test()) return Next(); else return size; }",
    "int F() { return Test() ? Next() : size; }",
  ],
  ["default", "DefaultExpression", "default", "void F() => Take(default(int), 1);", "void F() => Take(default, 1);"],
  ["swap", "InvocationExpression", "Take", "void F() => Take(1, Next());", "void F() => Take(Next(), 1);"],
  ["negate", "EqualsExpression", "size", "bool F() => size > 1 == false;", "bool F() => !(size > 1);"],
  ["unwrap", "Block", "{ int", "void F() { { int n = 1; Pick(n); } }", "void F() { int n = 1; Pick(n); }"],
  [
    "collection",
    "ObjectCreationExpression",
    "new",
    "List<int> F() => new List<int> { 1, size };",
    "List<int> F() => [1, size];",
  ],
  [
    "initializer",
    "Block",
    "{ var",
    "Box F() { var b = new Box(); b.Auto = Next(); return b; }",
    "Box F() { var b = new Box() { Auto = Next() }; return b; }",
  ],
  ["methodGroup", "SimpleLambdaExpression", "n =>", "Action<int> F() => n => Pick(n);", "Action<int> F() => Pick;"],
  ["readonly", "FieldDeclaration", "int", "int limit = 1;", "readonly int limit = 1;"],
  [
    "invoke",
    "IfStatement",
    "if",
    "event Action E; void F() { if (E != null) E(); }",
    "event Action E; void F() { E?.Invoke(); }",
  ],
  [
    "throw",
    "IfStatement",
    "if",
    "void F(string s) { if (s == null) throw new Exception(); name = s; }",
    "void F(string s) { name = s ?? throw new Exception(); }",
  ],
])("keeping the shape, %s is made (%s at %s)", async (fix, kind, at, before, after) => {
  expect(await outcomeOf(before, kind, at, FIXES[fix], "shape")).toBe(after);
});

const HARMFUL = [
  [
    "methodGroup",
    "ParenthesizedLambdaExpression",
    "() => next",
    "Func<string> F() => () => next.ToString();",
    /into or out of/,
  ],
  [
    "throw",
    "IfStatement",
    "if",
    "void F(string s) { if (s == null) throw new Exception(); Make().name = s; }",
    /may change `s`/,
  ],
  ["isNull", "EqualsExpression", "h ==", "bool F(Handle h) => h == null;", /op_Equality/],
  ["isNull", "EqualsExpression", "s ==", "Expression<Func<string, bool>> F() => s => s == null;", /expression tree/],
  ["isNull", "EqualsExpression", "name", "void F() => Quote(name == null);", /^captured-text/],
  ["isNull", "EqualsExpression", "name", "bool F() => name /* why */ == null;", /^comment-lost/],
  ["compound", "SimpleAssignmentExpression", "Make", "void F() { Make().size = Make().size + 1; }", /would run once/],
  ["compound", "SimpleAssignmentExpression", "size", "void F() { size = Auto + 1; }", /is not `size`/],
  ["propagate", "ConditionalExpression", "Made", "string F() => Made != null ? Made.name : null;", /would run once/],
  ["propagate", "ConditionalExpression", "h !", "string F(Handle h) => h != null ? h.Name : null;", /op_Inequality/],
  ["conditional", "IfStatement", "if", "object F() { if (Test()) return 1; else return 2.0; }", /once converted/],
  ["default", "DefaultExpression", "default", "object F() => default(int);", /would be object and not int/],
  ["default", "DefaultExpression", "default", "void F() => Pick(default(int));", /^(meaning-changes|unknown)/],
  ["swap", "InvocationExpression", "Take", "void F() => Take(size, Next());", /other order/],
  ["twice", "MultiplyExpression", "Next", "int F() => Next() * 2;", /more than once/],
  ["first", "AddExpression", "size", "int F() => size + Next();", /left out/],
  ["eager", "LogicalAndExpression", "size", "bool F() => size > 0 && Test();", /another condition/],
  ["unwrap", "Block", "{ int", "void F() { { int size = 1; Pick(size); } Pick(size); }", /`size` would be/],
  ["collection", "ObjectCreationExpression", "new", "IEnumerable<int> F() => new HashSet<int> { 1, 1 };", /would be/],
];

test.each(HARMFUL)("a harmful %s is refused (%s at %s): %s", async (fix, kind, at, before, reason) => {
  expect(await outcomeOf(before, kind, at, FIXES[fix], "shape")).toMatch(reason);
  expect(await outcomeOf(before, kind, at, FIXES[fix], "meaning")).toMatch(/^[a-z-]+: The /);
});

test.each([
  [
    "first",
    "AddExpression",
    "size",
    "int F() => size + Next();",
    (node) => ({ dropped: [node.right] }),
    "int F() => size;",
  ],
  [
    "twice",
    "MultiplyExpression",
    "Next",
    "int F() => Next() * 2;",
    (node) => ({ moved: [node.left] }),
    "int F() => Next() + Next();",
  ],
  [
    "default",
    "DefaultExpression",
    "default",
    "long F() => default(int);",
    (node) => ({ converted: [node] }),
    "long F() => default;",
  ],
])("a transform can vouch for %s", async (fix, kind, at, before, vouchesOf, after) => {
  const fixOf = (node) => ({ edits: FIXES[fix](node), vouches: vouchesOf(node) });
  expect(await outcomeOf(before, kind, at, fixOf, "shape")).toBe(after);
});

test("a template indents its pieces, but not inside a string, and ends lines as the file does", async () => {
  const addBraces = visiting({
    IfStatement(node, { offer }) {
      if (node.statement.kind === "Block") return;
      const edits = [replace(node, code`if (${node.condition})\n{\n  ${node.statement}\n}`)];
      offer({ at: node, key: "braces", edits, keeps: "shape" });
    },
  });
  const file = (body) => `class A {\r\n  void F(bool b, string s) {\r\n    ${body}\r\n  }\r\n}`;
  const { text } = await run(addBraces, file('if (b) F(b,\r\n      @"x\r\n y");'));
  expect(text).toBe(file('if (b)\r\n    {\r\n      F(b,\r\n        @"x\r\n y");\r\n    }'));
});

test("shapes that lie in one another are all made", async () => {
  const isNull = visiting({
    EqualsExpression(node, { offer }) {
      const edits = [replace({ start: node.operatorToken.start, end: node.end }, "is null")];
      offer({ at: node, key: "null", edits, keeps: "shape" });
    },
  });
  const { text } = await run(isNull, "class A { string G(bool b) => null; bool F(string s) => G(s == null) == null; }");
  expect(text).toContain("G(s is null) is null");
});

const nullTests = (more = () => []) =>
  visiting({
    EqualsExpression(node, { offer }) {
      const edits = [replace(node, code`${node.left} is null`), ...more(node)];
      offer({ at: node, key: "null", edits, keeps: "shape" });
    },
  });

test("a shape is proven in every configuration", async () => {
  const { text, skips } = await run(nullTests(), {
    "A.cs": "class A { bool F(B b) => b == null; bool G(string s) => s == null; }",
    "B.cs": `class B {
#if DEBUG
  public static bool operator ==(B a, B b) => true; public static bool operator !=(B a, B b) => false;
#endif
}`,
    "A.csproj":
      '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>',
  });
  expect([text, skips]).toEqual([
    "class A { bool F(B b) => b == null; bool G(string s) => s is null; }",
    ["1:26 configurations-disagree"],
  ]);
});

test("a shape may come with a using directive", async () => {
  const before = "// Licence\n\nclass A { A next; bool F(A a) => a.next == null; }";
  const { text } = await run(
    nullTests((node) => addUsing(node.tree, "System.Text")),
    before,
  );
  expect(text).toBe("// Licence\n\nusing System.Text;\n\nclass A { A next; bool F(A a) => a.next is null; }");
});

test("a shape may take several statements, and move a declaration", async () => {
  const inline = visiting({
    Block({ statements: [declaration, use] }, { offer }) {
      if (declaration?.kind !== "LocalDeclarationStatement") return;
      const [variable] = use.condition.argumentList.arguments;
      const edits = [
        removeWithLine(declaration),
        insertBefore(variable.expression, code`${declaration.declaration.type} `),
      ];
      offer({ at: declaration, key: "out", edits, keeps: "shape" });
    },
  });
  const file = (body) => `class A { bool G(out int n) => (n = 1) > 0; int F() { ${body} return n; return -n; } }`;
  const { text, skipped } = await run(inline, file("int n; if (G(out n))"));
  expect([text, skipped]).toEqual([file("if (G(out int n))"), []]);
});
