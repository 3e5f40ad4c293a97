import type { Truth } from "./types.ts";

/** No if any is no; otherwise unknown if any is unknown. */
export function all<T>(items: readonly T[], test: (item: T, index: number) => Truth): Truth {
  let result: Truth = true;
  let index = 0;
  for (const item of items) {
    const answer = test(item, index++);
    if (answer === false) return false;
    if (answer === undefined) result = undefined;
  }
  return result;
}

/** Yes if any is yes; otherwise unknown if any is unknown. */
export function any<T>(items: readonly T[], test: (item: T, index: number) => Truth): Truth {
  return not(all(items, (item, index) => not(test(item, index))));
}

export function not(answer: Truth): Truth {
  return answer === undefined ? undefined : !answer;
}

export function and(left: Truth, right: Truth): Truth {
  return left === false || right === false ? false : left && right;
}

export function or(left: Truth, right: Truth): Truth {
  return not(and(not(left), not(right)));
}
