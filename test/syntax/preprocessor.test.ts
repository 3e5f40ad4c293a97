import { describe, expect, test } from "@jest/globals";
import { parse } from "../../src/syntax/index.ts";
import {
  activeBranches,
  activeSignature,
  scanConditions,
  staysInBody,
} from "../../src/syntax/preprocessor/branches.ts";

const SYMBOL_SETS = [[], ["A"], ["B"], ["A", "B"], ["Other"]].map((names) => new Set(names));

test("symbols choose the text", () => {
  const text = "#if A\nclass X { }\n#elif !B\n  class Y { }\n#else\n#if A\n'\n#endif\n#endif\n";
  const tree = parse(text, { symbols: new Set(["A"]) });
  expect([tree.root.members[0].text, parse(text).root.members[0].text]).toEqual(["class X { }", "class Y { }"]);
  expect(tree.inactiveSpans.map(({ start, end }) => text.slice(start, end))).toEqual(["  class Y { }\n", "'\n"]);
  expect(tree.directives.map(({ isActive }) => isActive)).toEqual([true, true, true, false, false, true]);
});

test.each([
  ["#nullable enable", { kind: "nullable", setting: "enable", target: undefined }],
  ["# nullable restore warnings // a", { kind: "nullable", setting: "restore", target: "warnings" }],
  ["#pragma warning disable CS1 , 2 // a", { kind: "pragmaWarning", action: "disable", codes: ["CS1", "2"] }],
  ["#pragma warning restore", { kind: "pragmaWarning", action: "restore", codes: [] }],
  ["#!/usr/bin/env dotnet", { kind: "shebang" }],
  ["#:package A@1.0", { kind: "ignored" }],
])("%s", (line, content) => {
  const { directives, errors } = parse(`${line}\r\nF();`);
  expect(directives).toEqual([{ ...content, span: { start: 0, end: line.length }, isActive: true }]);
  expect(errors).toEqual([]);
});

test.each(["F();\n#:package A", "\n#!a"])("%j comes too late", (text) => {
  expect(parse(text).errors).toHaveLength(1);
});

describe("two symbol sets have the same signature exactly when they give the same tree", () => {
  test.each([
    "a();",
    "#if A\na();\n#elif B\nb();\n#else\nc();\n#endif",
    "#if A || B\na();\n#if A != B // c\nb();\n#endif\n#endif",
    "#define A\n#undef B\n#if A && !B\na();\n#endif",
    '_ = @"\n#if A\n";\n#if B\nb();\n#endif',
    '_ = @"\n#if A\n#endif\n";',
    "#if false\n/*\n#endif\n#if A\na();\n#endif",
    "#if !A\n/*\n#else\na();\n#if B\nb();\n#endif\n// */\n#endif",
  ])("%j", (text) => {
    const conditions = scanConditions(text);
    const groupsOf = (keys) => keys.map((key) => keys.indexOf(key));
    expect(groupsOf(SYMBOL_SETS.map((symbols) => activeSignature(conditions, symbols)))).toEqual(
      groupsOf(SYMBOL_SETS.map((symbols) => parse(text, { symbols }).outline().join())),
    );
  });
});

test("the structure of the conditions", () => {
  const conditions = scanConditions("#if B\n#if A\n#error no\n#endif\n#else\n#endif");
  expect(conditions.symbols).toEqual(["A", "B"]);
  expect(conditions.branches.map(({ parent, earlier }) => [parent, earlier])).toEqual([
    [undefined, []],
    [0, []],
    [undefined, [0]],
  ]);
  expect(conditions.failing).toEqual([1]);
  expect(activeBranches(conditions, new Set(["A"]))).toEqual([false, false, true]);
  expect(activeSignature(scanConditions("#region\n#endregion"), new Set())).toBe("");
});

test.each([
  ["F();", true],
  ['if (a) { F("}"); } // }', true],
  ["} void N() {", false],
  ["try {", false],
  ["#nullable disable", false],
])("a branch of %j stays in its body: %s", (code, expected) => {
  const text = `class A { void M() {\n#if X\n${code}\n#else\n#endif\n} }`;
  expect(scanConditions(text).branches.map((branch) => staysInBody(text, branch))).toEqual([expected, true]);
});
