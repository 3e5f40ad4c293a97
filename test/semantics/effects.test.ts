import { expect, test } from "@jest/globals";
import { effectsOf, mayChangePlaces } from "../../src/index.ts";
import { inspect } from "../support/inspect.ts";

const SURROUNDINGS = `
class Meters { public static implicit operator Meters(int size) => null; public int Size; }
class Slow { static Slow() { } public static int Shared; }
class A {
  const int Limit = 1; int field; static int shared; volatile int flag; int Property => 1;
  int Auto { get; } public virtual int Open { get; }
  static void Static() { } void Instance() { }`;

test.each([
  ["int", "Limit + 1", "inert"],
  ["object", "(object)null", "inert"],
  ["Meters", "default", "inert"],
  ["System.Func<int>", "() => field++", "inert"],
  ["System.Action", "Static", "inert"],
  ["System.Action", "Instance", "reads"],
  ["long", "(parameter)", "reads"],
  ["int", "this.field", "reads"],
  ["int", "A.shared", "reads"],
  ["object", "this", "reads"],
  ["int", "Property", "effects"],
  ["int", "flag", "effects"],
  ["int", "other.Size", "effects"],
  ["int", "Slow.Shared", "effects"],
  ["Meters", "1", "effects"],
  ["int", "late", "effects"],
  ["int", "(int)(object)parameter", "effects"],
  ["int", "missing", "effects"],
  ["object", "typeof(A)", "inert"],
  ["object", "string.Empty", "inert"],
  ["object", "System.Threading.CancellationToken.None", "inert"],
  ["object", "System.Array.Empty<int>()", "inert"],
  ["object", "System.DateTime.Now", "effects"],
  ["object", "new int[0]", "inert"],
  ["object", "new[] { 1, field }", "reads"],
  ["object", "new int[parameter]", "effects"],
  ["int[]", "[1, Property]", "effects"],
  ["object", "parameter + 1", "reads"],
  ["int", "checked(parameter + 1)", "effects"],
  ["int", "parameter / 2", "reads"],
  ["int", "2 / parameter", "effects"],
  ["string", '"a" + other', "effects"],
  ["bool", "other == null && !(parameter > 0)", "reads"],
  ["int", "Auto", "reads"],
  ["int", "Open", "effects"],
])("as %s, %s is classed as %s", async (type, expression, expected) => {
  const code = `${SURROUNDINGS} ${type} Get(int parameter, Meters other, dynamic late) => ${expression}; }`;
  const effects = await inspect(code, ([model]) =>
    effectsOf(model, model.tree.nodesOfKind("ArrowExpressionClause").at(-1).expression),
  );
  expect(effects).toBe(expected);
});

test.each([
  ["inert", "effects", true],
  ["reads", "reads", true],
  ["reads", "effects", false],
  ["effects", "effects", false],
])("%s and %s may change places: %s", (left, right, expected) => {
  expect([mayChangePlaces(left, right), mayChangePlaces(right, left)]).toEqual([expected, expected]);
});
