import { describe, expect, test } from "@jest/globals";
import { Kind } from "../../src/syntax/generated/kinds.ts";
import { parse } from "../../src/syntax/index.ts";
import { readCases, sketch } from "./cases.ts";
import { faultsOf } from "./invariants.ts";

const cases = readCases();

test.each(cases)("$file: $code", ({ text, span, expected }) => {
  const tree = parse(text);
  expect(tree.errors.length > 0 ? "error" : sketch(text, tree.outline(), span)).toBe(expected);
  expect(tree.print()).toBe(text);
  expect(faultsOf(tree)).toEqual([]);
});

test("the cases reach every kind of node", () => {
  const reached = new Set(
    cases.flatMap(({ text }) =>
      parse(text)
        .outline()
        .map(([kind]) => kind),
    ),
  );
  expect(Object.values(Kind).filter((kind) => typeof kind === "string" && !reached.has(kind))).toEqual([]);
});

describe("the language version", () => {
  test.each([
    ["class C { int P => field; }", 14, "FieldExpression"],
    ["class C { record A(int b) { } }", 9, "RecordDeclaration"],
    ["class extension { extension(int a) { } }", 14, "ExtensionBlockDeclaration"],
    ["class C { partial C(); }", 14, "ConstructorDeclaration"],
    ["class C { union A(int b) { } }", 15, "UnionDeclaration"],
    ["F([with(a)]);", 15, "WithElement"],
  ])("%s changes in %d", (text, version, kind) => {
    const [older, newer] = [version - 1, version].map((languageVersion) => parse(text, { languageVersion }));
    expect([older.errors, newer.errors]).toEqual([[], []]);
    expect([older.nodesOfKind(kind).length, newer.nodesOfKind(kind).length]).toEqual([0, 1]);
  });

  test("`scoped` names a lambda parameter's type before 14", () => {
    const typeIn = (languageVersion) =>
      parse("F((scoped a) => a);", { languageVersion }).nodesOfKind("Parameter")[0].type;
    expect([typeIn(13)?.text, typeIn(14)]).toEqual(["scoped", undefined]);
  });
});
