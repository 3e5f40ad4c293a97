/** Bounds on input, each far above anything real. docs/projects.md lists them. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  importDepth: 64,
  /** Of XML elements, parentheses, and properties or items that are defined by one another. */
  nesting: 256,
  /** Of a property, or of a list of items. */
  valueLength: 4_000_000,
  itemsOfOneType: 200_000,
  wildcardsInPattern: 10,
  /** In one name of an .editorconfig section, whose matcher backtracks. */
  wildcardsInSection: 6,
  waysThroughSection: 10_000,
  configurationsPerProject: 256,
  /** The conditions of one evaluation that cannot be worked out and are tried apart from the others. */
  doubtsTriedAlone: 8,
  switchesPerProject: 32,
  extraConfigurationsPerProject: 64,
  /** Of the `#if` branches that one proof depends on, for each configuration that they are crossed with. */
  combinationsOfBranches: 64,
} as const;

const EXCESSES = {
  nesting: `an expression or a chain of definitions is over the limit of ${LIMITS.nesting} deep, so its value is unknown.`,
  valueLength: `a value is over the limit of ${LIMITS.valueLength} characters, so it is unknown.`,
  itemsOfOneType: `the items of one type are over the limit of ${LIMITS.itemsOfOneType}. The rest are left out.`,
  wildcardsInPattern: `a path is over the limit of ${LIMITS.wildcardsInPattern} wildcards, and is left out.`,
  wildcardsInSection: `a section is over the limit of ${LIMITS.wildcardsInSection} wildcards in one name, so the file is left out.`,
  waysThroughSection: `the braces of a section give over the limit of ${LIMITS.waysThroughSection} names, so the file is left out.`,
} as const;

type Excess = keyof typeof EXCESSES;

/** Abandons a part of the reading of a file. Its message is a note about the file. */
export class OverLimit extends Error {
  constructor(limit: Excess) {
    super(EXCESSES[limit]);
  }
}

/** @throws OverLimit if the amount is past the limit. */
export function requireWithin(limit: Excess, amount: number): void {
  if (amount > LIMITS[limit]) throw new OverLimit(limit);
}
