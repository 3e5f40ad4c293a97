import { areEquivalent, generateUniqueLocalName, parse, parseFragment } from "../../src/api.ts";

test.each([
  ["text", "text2"],
  ["other", "other"],
  ["long", "@long"],
  ["value", "value1"],
])("a new local %s is called %s", (base, name) => {
  const tree = parse("class C { int other; void M(string @text) {\n#if A\nint text1;\n#endif\nreturn; } }");
  expect(generateUniqueLocalName(base, tree.nodesOfKind("ReturnStatement")[0])).toBe(name);
});

test.each([
  ["(a . /* c */ @b)", "a.b", true],
  ["a.b", "a.c", false],
  ["(a + b) * c", "a + b * c", false],
])("%s and %s are equivalent: %s", (left, right, expected) => {
  expect(areEquivalent(parseFragment(left, "expression").root, parseFragment(right, "expression").root)).toBe(expected);
});
