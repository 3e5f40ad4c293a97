import { expect, test } from "@jest/globals";
import { nearest } from "../../src/util/nearest.ts";

const NAMES = ["reorder-targ", "use-var", "use-explicit-type", "run", "list"];

test.each([
  ["reorder-trag", "reorder-targ"],
  ["usevar", "use-var"],
  ["USE-VAR", "use-var"],
  ["rnu", "run"],
  ["reorder", "reorder-targ"],
  ["explicit", "use-explicit-type"],
  ["banana", undefined],
  ["", undefined],
])("the nearest to %j is %s", (word, expected) => {
  expect(nearest(word, NAMES)).toBe(expected);
});
