/**
 * How deep expressions, statements, types, patterns and declarations may lie within each other. A chain of binary
 * or conditional operators, of calls and member accesses, or of `else if` counts as one level, however long it is.
 */
export const MAX_NESTING = 800;

/** Abandons a parse before it can run out of stack. */
export class TooDeep extends Error {
  readonly offset: number;

  constructor(offset: number) {
    super(`The code is nested too deeply to be read: the limit is ${MAX_NESTING} levels.`);
    this.offset = offset;
  }
}
