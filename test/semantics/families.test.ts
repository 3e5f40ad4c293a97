import { expect, test } from "@jest/globals";
import { displaySymbol, symbolKey } from "../../src/index.ts";
import { inspect } from "../support/inspect.ts";

const firstMethod = (model) => model.declaredSymbolOf(model.tree.nodesOfKind("MethodDeclaration")[0]);
const owners = (members) => members.map(({ containingType }) => containingType.name).sort();

test.each([
  [
    "class A { public virtual void M() { } } class B : A { public override void M() { } } class C : B { public new void M() { } }",
    "A B",
  ],
  [
    "class B : A { public override void M(int a) { } public void M() { } } abstract class A { public abstract void M(int b); }",
    "A B",
  ],
  [
    "interface I<T> { void M(T a); } class A : I<int> { public void M(int a) { } } class B : I<string> { public void M(int a) { } void I<string>.M(string a) { } }",
    "A B I",
  ],
  [
    "class A { public void M() { } } interface I { void M(); } class B : A, I { } struct C : I { public void M() { } }",
    "A C I",
  ],
  ["class A : I { public void M() { } void I.M() { } } interface I { void M(); }", "A"],
  ["interface I { void M(); } class A : I { public void M() { } } class B : A { public new void M() { } }", "A I"],
  ["interface I { void M() { } } interface J : I { void I.M() { } }", "I J"],
  ["interface I { static abstract void M(); } class A : I { public static void M() { } }", "A I"],
  ["class A {\n#if X\nvoid M(int a) { }\n#else\nvoid M(long a) { }\n#endif\nvoid M(string a) { } }", "A A"],
])("the family of the first method in %s", async (code, expected) => {
  const family = await inspect(code, ([model], codebase) => codebase.familyOf(firstMethod(model)));
  expect([owners(family.members).join(" "), family.outside, family.doubts]).toEqual([expected, [], []]);
});

test("a family says what it reaches outside the source", async () => {
  const code = "class A { public void Dispose() { } } class B : A, System.IDisposable { }";
  const family = await inspect(code, ([model], codebase) => codebase.familyOf(firstMethod(model)));
  expect(family.outside.map((member) => displaySymbol(member))).toEqual(["void System.IDisposable.Dispose()"]);
});

test.each([
  ["class A : Missing { public override void M() { } }", 1],
  ["class A : IMissing { public void M() { } }", 1],
  ["class A : IMissing { internal void M() { } }", 0],
  ["interface I { void M(); } class A : Missing, I { }", 1],
  ["class A { public virtual void M(Missing a) { } } class B : A { public override void M(Missing a) { } }", 0],
])("the doubts about the first method in %s", async (code, count) => {
  const family = await inspect(code, ([model], codebase) => codebase.familyOf(firstMethod(model)));
  expect(family.doubts).toHaveLength(count);
});

test("a key is the same in every configuration, though #if chooses the modifiers", async () => {
  const code = "class A {\n#if X\npublic\n#endif\nvoid M() { } void N() { } }";
  const keys = await inspect(code, (models) =>
    models.map((model) =>
      model.tree.nodesOfKind("MethodDeclaration").map((node) => symbolKey(model.declaredSymbolOf(node))),
    ),
  );
  expect([keys.length, new Set(keys.flat()).size]).toEqual([2, 2]);
});
