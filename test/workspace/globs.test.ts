import { expect, test } from "@jest/globals";
import fc from "fast-check";
import picomatch from "picomatch";
import { regexOf } from "../../src/workspace/msbuild/glob-regex.ts";
import { seeded } from "../support/properties.ts";

const pathOf = (name) => fc.array(name, { minLength: 1, maxLength: 4 }).map((names) => names.join("/"));
const wordOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 3 });

test("wildcards match what they do in a glob library", () => {
  const globs = pathOf(fc.oneof(fc.constant("**"), wordOf("a", "b", "?", "*a", "*b"), wordOf("a", "b*")));
  const property = fc.property(globs, fc.array(pathOf(wordOf("a", "b")), { minLength: 50 }), (glob, paths) => {
    const reference = picomatch(glob.replace(/(^|\/)\*\*$/, "$1**/*"));
    expect(paths.filter((path) => regexOf(glob).test(path))).toEqual(paths.filter((path) => reference(path)));
  });
  fc.assert(property, seeded(1, 300));
});

test.each([
  ["**/*.*", "a/makefile", true],
  ["[a]{b,c}(d)+*.cs", "[a]{b,c}(d)+x.cs", true],
  ["[a]*.cs", "a.cs", false],
  [`${"*a".repeat(10)}b`, "a".repeat(200), false],
  [`${"**/a/".repeat(10)}b`, `${"a/".repeat(100)}c`, false],
])("%s and %s: %s", (glob, path, expected) => {
  expect(regexOf(glob).test(path)).toBe(expected);
});
