import { expect, test } from "@jest/globals";
import { addUsing, remove, replace } from "../../src/index.ts";
import { dropThis, run, visiting } from "./transforms.ts";

const twoFrameworks = (code) => ({
  "A.csproj": `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>
    <TargetFrameworks>net8.0;net10.0</TargetFrameworks></PropertyGroup></Project>`,
  "A.cs": code,
});

const SHADOWED = "class A { int x, y; int F(int x) => this.x + this.y; }";

test("a fix that changes the meaning is skipped, and its neighbour is made", async () => {
  const { text, places, skipped } = await run(dropThis(), SHADOWED);
  expect(text).toContain("=> this.x + y;");
  expect([places, skipped.map(({ column }) => column)]).toEqual([["1:46"], [37]]);
});

test("an optional fix that changes the meaning is not worth a skip, but one that is unknown is", async () => {
  expect((await run(dropThis({ optional: true }), SHADOWED)).skips).toEqual([]);
  const { changes, skipped } = await run(dropThis({ optional: true }), "class A : Missing { int F() => this.x; }");
  expect([changes.length, skipped.length]).toEqual([0, 1]);
});

test("two fixes that are each safe are not made together", async () => {
  const dropType = visiting({
    ObjectCreationExpression(creation, { offer }) {
      const edits = [remove({ start: creation.newKeyword.end, end: creation.type.end })];
      offer({ at: creation, key: "new", edits, keeps: "meaning" });
    },
  });
  const code = "class A { void F(bool b) { var a = b ? new A() : new A(); } }";
  expect((await run(dropType, code)).text).toContain("b ? new() : new A()");
});

test("the first alternative that holds is taken", async () => {
  const shorten = visiting({
    QualifiedName(name, { offer }) {
      if (name.text !== "N.M.B") return;
      offer({ at: name, key: "name", alternatives: [[replace(name, "B")], [replace(name, "M.B")]], keeps: "meaning" });
    },
  });
  const code = "namespace N { class B { N.M.B b; } namespace M { class B { N.M.B b; } } }";
  expect((await run(shorten, code)).text).toBe("namespace N { class B { M.B b; } namespace M { class B { B b; } } }");
});

test("a fix that keeps only binding may change the meaning, but must bind", async () => {
  const { text } = await run(dropThis({ keeps: "binding" }), SHADOWED);
  expect(text).toContain("=> x + y;");
  const broken = visiting({
    ThisExpression: (at, { offer }) => offer({ at, key: "", edits: [replace(at, "nothing")], keeps: "binding" }),
  });
  expect((await run(broken, SHADOWED)).changes).toEqual([]);
});

test("a fix must hold in every configuration, and the one in which it does not is named", async () => {
  const code = "class A { int x; int F() {\n#if NET10_0\nint x = 1;\n#endif\nreturn this.x; } }";
  const { changes, skipped } = await run(dropThis({ optional: true }), twoFrameworks(code));
  expect(changes).toEqual([]);
  expect(skipped).toMatchObject([{ code: "configurations-disagree", reason: expect.stringContaining("net10.0") }]);
});

test("only the configurations in which the text is active have a say", async () => {
  const code = "class A { int x; int F() {\n#if RARE\nreturn this.x;\n#else\nreturn -this.x;\n#endif\n} }";
  expect(await run(dropThis(), twoFrameworks(code))).toMatchObject({ text: code.replaceAll("this.", ""), skips: [] });
});

test.each([
  [(isOld) => (isOld ? [] : ["2"]), "F(1);", ["3:3 configurations-disagree"]],
  [(isOld) => (isOld ? ["3"] : ["2"]), "F(1);", ["3:3 configurations-disagree"]],
  [(isOld) => (isOld ? ["3", "4"] : ["2", "4"]), "F(4);", []],
])("configurations must offer the same edits (%#)", async (choices, expected, skips) => {
  const transform = visiting({
    NumericLiteralExpression(at, { offer, model }) {
      const alternatives = choices(model.configuration.symbols.has("NET8_0")).map((text) => [replace(at, text)]);
      if (at.text === "1" && alternatives.length > 0) offer({ at, key: "", alternatives, keeps: "nothing" });
    },
  });
  const result = await run(transform, twoFrameworks("#if NET8_0\n#endif\nF(1);\n#if NET8_0\nG();\n#endif"));
  expect([result.text.split("\n")[2], result.skips]).toEqual([expected, skips]);
});

test("a fix is checked together with the using that it adds", async () => {
  const importing = (namespace) =>
    visiting({
      QualifiedName(name, { offer }) {
        if (name.text !== "N.B") return;
        offer({ at: name, key: "", edits: [replace(name, "B"), ...addUsing(name.tree, namespace)], keeps: "meaning" });
      },
    });
  const files = {
    "A.cs": "class A { N.B one; N.B two; }",
    "B.cs": "namespace N { class B { } } namespace M { class B { } }",
  };
  expect(await run(importing("N"), files)).toMatchObject({
    text: "using N;\n\nclass A { B one; B two; }",
    skips: [],
  });
  expect((await run(importing("M"), files)).changes).toEqual([]);
});

const LAYOUTS = [
  ["in one configuration", (code) => code],
  ["member by member", twoFrameworks],
];

test.each(LAYOUTS)("a using directive does not go while another fix comes to need it, %s", async (_, filesOf) => {
  const transform = visiting({
    UsingDirective: (at, { offer }) => offer({ at, key: "using", edits: [remove(at)], keeps: "meaning" }),
    QualifiedName: (at, { offer }) => offer({ at, key: "name", edits: [replace(at, "B")], keeps: "meaning" }),
  });
  const rest = "class A { N.B one; } namespace N { class B { } }";
  expect((await run(transform, filesOf(`using N;${rest}`))).text).toBe(rest);
});

test.each(LAYOUTS)("a fix that a type's handler offers is proven with those of its members, %s", async (_, filesOf) => {
  const transform = visiting({
    ClassDeclaration({ tree }, { offer }) {
      for (const { type: at } of tree.nodesOfKind("VariableDeclaration"))
        offer({ at, key: "var", edits: [replace(at, "var")], keeps: "meaning" });
    },
    ObjectCreationExpression: (at, { offer }) =>
      offer({ at, key: "new", edits: [replace(at, "new()")], keeps: "meaning" }),
  });
  const { text } = await run(transform, filesOf("class A { void F() { A a = new A(); } }"));
  expect(text).toContain("var a = new A();");
});

test("a symbol's declaration has its real body", async () => {
  const dropEmptyCalls = visiting({
    ExpressionStatement(statement, { model, offer }) {
      const body = model.symbolOf(statement.expression)?.declarations?.[0]?.node.body;
      if (body?.statements.length === 0)
        offer({ at: statement, key: "call", edits: [replace(statement, "")], keeps: "binding" });
    },
  });
  const files = {
    "A.cs": "class A { void F(B b) { b.Count();b.Idle(); } }",
    "B.cs": "class B { int total; public void Count() { total++; } public void Idle() { } }",
  };
  expect((await run(dropEmptyCalls, files)).text).toBe("class A { void F(B b) { b.Count(); } }");
});
