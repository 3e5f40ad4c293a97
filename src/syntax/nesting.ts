/**
 * How deep expressions, statements, types, patterns and declarations may lie within each other. Chains that lean left,
 * such as `a + b + c` and `a.B().C()`, and chains of `else if` count as one level.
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
