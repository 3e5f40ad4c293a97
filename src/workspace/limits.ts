/** Bounds on input, each far above anything real. docs/projects.md lists them. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  importDepth: 64,
  /** Of XML elements, parentheses in a condition, and properties that are defined by one another. */
  nesting: 256,
  propertyLength: 1024 * 1024,
  itemsOfOneType: 200_000,
  wildcardsInPattern: 10,
  configurationsPerProject: 256,
  extraConfigurationsPerProject: 64,
} as const;
