import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { History } from "../../src/fixes/edits/history.ts";
import { merge, normalizeEdits } from "../../src/fixes/edits/merge.ts";
import { applyEdits } from "../../src/text/edits.ts";
import { seeded } from "../support/properties.ts";

const TEXT = "0123456789abcdefghij";
const SEEDED = seeded(4, 500);

/** Edits that fit together, from sorted cuts of a text. */
const editsOf = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(3), fc.constantFrom("", "X", "Y Y")), { minLength: 1, maxLength: 3 })
    .map((cuts) => {
      let free = 0;
      const edits = cuts
        .toSorted(([left], [right]) => left - right)
        .flatMap(([start, length, added]) => {
          if (start < free) return [];
          free = Math.min(start + length, text.length);
          return [{ start, end: free, text: added }];
        });
      return normalizeEdits(text, edits);
    });

const anyFix = fc
  .record({ start: fc.nat(4), first: editsOf(TEXT), second: fc.option(editsOf(TEXT)), created: fc.option(fc.nat(1)) })
  .map(({ start, first, second, created }) => ({
    at: { path: "a", start, end: start + 1 },
    key: "key",
    edits: [
      ...first.map((edit) => ({ path: "a", ...edit })),
      ...(second ?? []).map((edit) => ({ path: "b", ...edit })),
    ],
    creates: created === null ? [] : [{ path: "new", text: `${created}` }],
  }));

const twoOrders = fc
  .array(anyFix, { maxLength: 8 })
  .chain((fixes) => fc.tuple(fc.constant(fixes), fc.shuffledSubarray(fixes, { minLength: fixes.length })));

test("the result does not depend on the order of the fixes", () => {
  fc.assert(
    fc.property(twoOrders, ([one, other]) => void expect(merge(other)).toEqual(merge(one))),
    SEEDED,
  );
});

test("the edits are exactly those of the fixes that were taken, and fit together", () => {
  const asSet = (edits) => new Set(edits.map(({ path, start, end, text }) => `${path} ${start} ${end} ${text}`));
  const property = fc.property(twoOrders, ([fixes]) => {
    const { taken, waiting, edits } = merge(fixes);
    const made = [...edits].flatMap(([path, own]) => own.map((edit) => ({ path, ...edit })));
    expect(asSet(made)).toEqual(asSet(taken.flatMap((fix) => fix.edits)));
    expect(asSet(made).size).toBe(made.length);
    expect(taken.length + waiting.length).toBe(fixes.length);
    expect(taken.length > 0).toBe(fixes.length > 0);
    expect(new Set(taken.flatMap(({ creates }) => creates.map(({ text }) => text))).size).toBeLessThan(2);
    for (const own of edits.values()) expect(() => applyEdits(TEXT, own)).not.toThrow();
  });
  fc.assert(property, SEEDED);
});

test.each([
  ["identical edits", [2, 4, "x"], [2, 4, "x"], 2],
  ["adjacent replacements", [2, 4, "x"], [4, 6, "y"], 2],
  ["an insertion at the end of a replacement", [2, 4, "x"], [4, 4, "y"], 2],
  ["an insertion at the start of a replacement", [2, 4, "x"], [2, 2, "y"], 1],
  ["different insertions at one place", [2, 2, "x"], [2, 2, "y"], 1],
  ["nested edits", [2, 8, "x"], [4, 5, "y"], 1],
])("%s", (_, first, second, taken) => {
  const fixOf = ([start, end, text]) => ({
    at: { path: "a", start, end },
    key: "",
    edits: [{ path: "a", start, end, text }],
  });
  expect(merge([fixOf(first), fixOf(second)]).taken).toHaveLength(taken);
});

test("edits of one fix must not overlap", () => {
  const edits = [
    { start: 1, end: 5, text: "" },
    { start: 3, end: 7, text: "" },
  ];
  expect(() => normalizeEdits(TEXT, edits)).toThrow("overlap");
});

test("through any passes, a character that survives is traced to where it was", () => {
  const passes = (history, left) =>
    left === 0 ? fc.constant(history) : editsOf(history.text).chain((edits) => passes(history.after(edits), left - 1));
  const original = "a,b;c.d-e+f*g/h=i!j?";
  const property = fc.property(passes(new History(original), 3), (history) => {
    for (const [offset, character] of [...history.text].entries()) {
      if (!original.includes(character)) continue;
      const { start, end } = history.originalOf({ start: offset, end: offset + 1 });
      expect(original.slice(start, end)).toContain(character);
      const edit = history.originalEdit({ start: offset, end: offset + 1, text: "" });
      if (edit) expect(original.slice(edit.start, edit.end)).toBe(character);
    }
  });
  fc.assert(property, SEEDED);
});
