import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { parse, parseFragment } from "../../src/syntax/index.ts";
import { seeded, spliced } from "../support/properties.ts";
import { readCases } from "./cases.ts";
import { faultsOf } from "./invariants.ts";

const SETTINGS = seeded(14, 1500);
const texts = readCases().map(({ text }) => text);

const TRICKY = [
  '"',
  '"""',
  '$"',
  '@"',
  '$$"""',
  "'",
  "\\",
  "/*",
  "*/",
  "//",
  "///",
  "\n",
  "\r\n",
  "\u2028",
  "\0",
  "\ufeff",
];
const DIRECTIVES = ["\n#if A\n", "\n#else\n", "\n#endif\n", "\n#region\n", "\n=======\n", "\n>>>>>>> a\n", "#"];
const piece = fc.constantFrom(...TRICKY, ...DIRECTIVES, ..."{}()[]<>?:;,.= a1@$é");
const anyText = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: piece, maxLength: 30 }));

const mutated = spliced(texts, fc.oneof(piece, fc.constantFrom("", ...texts)));

function holds(arbitrary, check) {
  fc.assert(fc.property(arbitrary, check), SETTINGS);
}

test.each([
  ["any text", anyText],
  ["mutated C#", mutated],
])("%s prints back and has sound wrappers", (_, arbitrary) => {
  holds(arbitrary, (text) => {
    for (const tree of [parse(text), parse(text, { skim: true })]) {
      expect(tree.print()).toBe(text);
      expect(faultsOf(tree)).toEqual([]);
    }
  });
});

test("each piece of trivia belongs to exactly one token", () => {
  holds(mutated, (text) => {
    const { root } = parse(text);
    const pieces = [...root.tokens(), root.endOfFileToken].flatMap((token) => [
      ...token.leadingTrivia,
      token,
      ...token.trailingTrivia,
    ]);
    expect(pieces.map((piece) => piece.text).join("")).toBe(text);
  });
});

test("any fragment prints back", () => {
  const kinds = fc.constantFrom("expression", "statements", "type", "member", "attribute");
  holds(fc.tuple(fc.oneof(anyText, mutated), kinds), ([text, kind]) => {
    expect(parseFragment(text, kind).print()).toBe(text);
  });
});

test("a skimmed tree is the full tree without what lies in the bodies of members", () => {
  holds(mutated, (text) => {
    const full = parse(text);
    if (full.errors.length > 0) return;
    const isBody = (node) => node.kind === "Block" && node.parent.kind.endsWith("Declaration");
    const kept = full.root.descendants().filter((node) => !node.ancestors().some(isBody));
    expect(parse(text, { skim: true }).outline().slice(1)).toEqual(
      kept.map(({ kind, start, end }) => [kind, start, end]),
    );
  });
});
