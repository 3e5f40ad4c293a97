import { expect, test } from "@jest/globals";
import { resolveOptions } from "../../src/fixes/api/options.ts";
import { defineTransform } from "../../src/fixes/api/transform.ts";

const SPECS = {
  includePublic: { type: "boolean", description: "" },
  phase: { type: "string", choices: ["names", "all"], default: "all", description: "" },
  order: { type: "list", description: "" },
  where: { type: "list", verbatim: true, description: "" },
};

test("defaults are filled in, and either case of a name is taken", () => {
  expect(resolveOptions("t", SPECS, {})).toEqual({ includePublic: false, phase: "all", order: [], where: [] });
  expect(resolveOptions("t", SPECS, { "include-public": true, order: ["a, b", "c"], where: "A<B, C>" })).toEqual({
    includePublic: true,
    phase: "all",
    order: ["a", "b", "c"],
    where: ["A<B, C>"],
  });
});

test.each([
  [{ colour: 1 }, "t has no option --colour. Its options are --include-public, --phase"],
  [{ phase: "late" }, 't: --phase takes names, all, not "late".'],
  [{ phase: ["names", "all"] }, "takes one value"],
  [{ includePublic: "maybe" }, "is true or false"],
  [{ order: [{}] }, "takes text"],
])("%j is an error", (given, message) => {
  expect(() => resolveOptions("t", SPECS, given)).toThrow(message);
});

test("a required option must be given", () => {
  expect(() => resolveOptions("t", { to: { type: "string", required: true, description: "" } }, {})).toThrow(
    "--to is required",
  );
});

test.each([
  [{ summary: "", visit: {} }, "needs a `name`"],
  [{ name: "t", summary: "" }, "either `visit` or `refactor`"],
  [{ name: "t", summary: "", refactor() {}, fixAll() {} }, "needs `visit`"],
  [{ name: "t", summary: "", visit: {}, options: { size: { type: "number" } } }, "needs a `type`"],
])("the faulty definition %# is an error", (definition, message) => {
  expect(() => defineTransform(definition)).toThrow(message);
});
