import type { AppliedFix } from "../outcome.ts";

export interface KeyCount {
  readonly transform: string;
  readonly key: string;
  readonly count: number;
  /** The first fix with the key. */
  readonly example: AppliedFix;
}

/** The equivalence keys of the fixes, largest first. */
export function countKeys(fixes: readonly AppliedFix[]): KeyCount[] {
  const counts = new Map<string, KeyCount>();
  for (const fix of fixes) {
    const { transform, key } = fix;
    const { count, example } = counts.get(`${transform}\0${key}`) ?? { count: 0, example: fix };
    counts.set(`${transform}\0${key}`, { transform, key, count: count + 1, example });
  }
  return [...counts.values()].sort((left, right) => right.count - left.count);
}
