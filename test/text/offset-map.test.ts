import { expect, test } from "@jest/globals";
import { applyEdits } from "../../src/text/edits.ts";
import { OffsetMap } from "../../src/text/offset-map.ts";

const before = "f(a, bb);";
const edits = [
  { start: 5, end: 7, text: "c" },
  { start: 2, end: 2, text: "x: " },
];
const after = applyEdits(before, edits);
const map = OffsetMap.of(edits);
const textOf = ({ start, end }) => after.slice(start, end);

test("a character is found again, unless it was replaced", () => {
  expect([...before].map((_, offset) => after[map.mapCharacter(offset)] ?? "-").join("")).toBe("f(a, --);");
});

test("an offset follows an insertion, and stays at the start of a replacement", () => {
  expect([2, 5, 7].map((offset) => after.slice(map.mapOffset(offset)))).toEqual(["a, c);", "c);", ");"]);
  expect(map.inverse().mapOffset(after.indexOf(")"))).toBe(before.indexOf(")"));
});

test("a span leaves out or takes in what is inserted at its ends", () => {
  const span = { start: 2, end: 7 };
  expect([map.mapSpan(span), map.mapSpanInclusive(span)].map(textOf)).toEqual(["a, c", "x: a, c"]);
  expect(map.mapWithReplacements([{ start: 0, end: 2 }]).map(textOf)).toEqual(["f(x: ", "c"]);
});

test("a moved character is found in its new place", () => {
  const moves = [{ start: 5, end: 7, target: { start: 2, end: 4 } }];
  const moved = OffsetMap.of([{ start: 2, end: 7, text: "bb" }], moves);
  expect([2, 5, 6, 7].map((offset) => moved.mapCharacter(offset))).toEqual([undefined, 2, 3, 4]);
});
