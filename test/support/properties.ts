import fc from "fast-check";
import { isExpression, isStatement, isType, parse } from "../../src/syntax/index.ts";

const { CODEMOD_PROPERTY_SEED, CODEMOD_PROPERTY_SECONDS } = process.env;

/** What `fc.assert` takes. The environment can give another seed, and a time in place of the count, as `npm run fuzz` does. */
export function seeded(seed, numRuns) {
  const length = CODEMOD_PROPERTY_SECONDS
    ? { numRuns: Number.POSITIVE_INFINITY, interruptAfterTimeLimit: 1000 * Number(CODEMOD_PROPERTY_SECONDS) }
    : { numRuns };
  return { seed: Number(CODEMOD_PROPERTY_SEED ?? seed), ...length };
}

/** For a test that handles all its inputs at once. */
export function sampled(arbitrary, seed, numRuns) {
  return fc.sample(arbitrary, { seed: seeded(seed, numRuns).seed, numRuns });
}

/** Spread evenly, where fast-check would favour the ends of a text. */
const position = fc.noBias(fc.nat());

/** One of the texts, with up to `maxLength` short runs of characters replaced by one of `pieces`. */
export function spliced(texts, pieces, maxLength = 3) {
  const splice = fc.record({ at: position, length: fc.nat(6), piece: pieces });
  return fc.tuple(fc.constantFrom(...texts), fc.array(splice, { maxLength })).map(([original, splices]) =>
    splices.reduce((text, { at, length, piece }) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + piece + text.slice(start + length);
    }, original),
  );
}

const SORTS = [
  (root) => root.tokens().filter(({ isIdentifier }) => isIdentifier),
  ...[isType, isExpression, isStatement].map((isOfSort) => (root) => root.descendants().filter(isOfSort)),
];

/** C# in which names, types, expressions and statements stand in the place of others. It mostly parses, and seldom compiles. */
export function grafted(texts, maxLength) {
  const graft = fc.record({ partsOf: fc.constantFrom(...SORTS), from: position, to: position });
  const grafts = fc.array(graft, { minLength: 1, maxLength, size: "max" });
  return fc.tuple(fc.constantFrom(...texts), grafts).map(([original, all]) =>
    all.reduce((text, { partsOf, from, to }) => {
      const parts = partsOf(parse(text).root);
      const [scion, place] = [parts[from % parts.length], parts[to % parts.length]];
      return place ? text.slice(0, place.start) + scion.text + text.slice(place.end) : text;
    }, original),
  );
}
