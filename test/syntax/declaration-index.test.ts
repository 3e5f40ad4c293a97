import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { declarationIndexOfTree } from "../../src/semantics/symbols/source/outline.ts";
import { declarationIndexOf } from "../../src/syntax/declaration-index.ts";
import { parse } from "../../src/syntax/index.ts";
import { seeded, spliced } from "../support/properties.ts";
import { readCases } from "./cases.ts";

const namesIn = ({ types }) => types.map(({ namespace, name }) => `${namespace}:${name}`);
const declarationIndex = (text, ...symbols) => declarationIndexOf(text, new Set(symbols));

test.each([
  [
    "namespace A.B { class C { class D { } } namespace E { enum F { } } struct @G; } record H;",
    "A.B:C A.B.E:F A.B:G :H",
  ],
  ["namespace A; /* class X */ [Y(new[] { 1 })] record struct /**/ \\u0042(int N); interface C { }", "A:B A:C"],
  ["class A { string s = \"} class X {\"; char c = '}'; } class B { }", ":A :B"],
  ["#if X\nclass A { }\n#else\nclass B { }\n#endif", ":B"],
  ["delegate void A(); class B { }", ":A :B"],
])("%j declares %s", (text, names) => {
  expect(namesIn(declarationIndex(text)).join(" ")).toBe(names);
});

test("tells static classes, global usings and global attributes", () => {
  const text = "global using A; using static B; [assembly: C] class D { } static partial class E { }";
  expect(declarationIndex(text)).toMatchObject({ hasGlobalUsings: true, hasGlobalAttributes: true });
  expect(declarationIndex(text).types.map(({ isStatic }) => isStatic)).toEqual([false, true]);
  expect(declarationIndex("using A; [B] class C { }")).toMatchObject({
    hasGlobalUsings: false,
    hasGlobalAttributes: false,
  });
});

test.each([
  ["int a = 1;", true],
  ["using A; using var b = C();", true],
  ["void F() { } class A { }", true],
  ["A a = delegate (int b) { };", true],
  ["extern alias A; global using B; using C = D; using static E; [F] class G { int h; } delegate void I();", false],
  ["namespace A { class B { }; }", false],
])("%j may have top-level statements: %s", (text, expected) => {
  expect(declarationIndex(text).hasStatements).toBe(expected);
});

test.each(["class A { void M() { }", "class A { } }", "namespace { }"])("leaves %j to the parser", (text) => {
  expect(declarationIndex(text)).toBeUndefined();
});

test("finds all that the parser does in a file without errors", () => {
  const texts = readCases().map(({ text }) => text);
  const check = (text) => {
    const tree = parse(text);
    const found = tree.errors.length === 0 && declarationIndex(text);
    if (!found) return;
    const parsed = declarationIndexOfTree(tree);
    expect(found.namespaces).toEqual(parsed.namespaces);
    expect(namesIn(found)).toEqual(expect.arrayContaining(namesIn(parsed).filter((name) => !name.endsWith(":"))));
  };
  texts.forEach(check);
  fc.assert(fc.property(spliced(texts, fc.constantFrom("", ...texts)), check), seeded(15, 1000));
});
