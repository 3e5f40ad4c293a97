import { diffArrays } from "diff";

/** Items that both sides share, then the items that differ up to the next shared one. */
export interface Block {
  readonly kept: string[];
  readonly removed: string[];
  readonly added: string[];
}

type Match = readonly [oldIndex: number, newIndex: number];

/** The shortest diff costs the square of its length. Beyond this a longer one has to do. */
const MAX_EDIT_LENGTH = 400;

/** Lines up two lists of lines or words. Only the last block can be without a difference. */
export function align(before: readonly string[], after: readonly string[]): Block[] {
  const blocks: Block[] = [];
  let kept: string[] = [];
  let [oldNext, newNext] = [0, 0];
  const end: Match = [before.length, after.length];
  for (const [oldIndex, newIndex] of [...matches(before, after), end]) {
    if (oldIndex > oldNext || newIndex > newNext) {
      blocks.push({ kept, removed: before.slice(oldNext, oldIndex), added: after.slice(newNext, newIndex) });
      kept = [];
    }
    const item = before[oldIndex];
    if (item !== undefined) kept.push(item);
    [oldNext, newNext] = [oldIndex + 1, newIndex + 1];
  }
  return kept.length > 0 ? [...blocks, { kept, removed: [], added: [] }] : blocks;
}

function matches(before: readonly string[], after: readonly string[]): Match[] {
  return matchesInPlace(before, after) ?? shortestMatches(before, after) ?? nearbyMatches(before, after);
}

/** The usual case, in one sweep: some items were replaced by new ones, and none moved. */
function matchesInPlace(before: readonly string[], after: readonly string[]): Match[] | undefined {
  if (before.length !== after.length) return undefined;
  const removed = new Set(before.filter((item, index) => item !== after[index]));
  const found: Match[] = [];
  for (const [index, item] of after.entries()) {
    if (item === before[index]) found.push([index, index]);
    else if (removed.has(item)) return undefined;
  }
  return found;
}

/** An item that the other side lacks cannot match. Without those, what a codemod leaves differs little or not at all. */
function shortestMatches(before: readonly string[], after: readonly string[]): Match[] | undefined {
  const [oldShared, newShared] = [sharedIndexes(before, after), sharedIndexes(after, before)];
  const parts = diffArrays(oldShared, newShared, {
    comparator: (oldIndex, newIndex) => before[oldIndex] === after[newIndex],
    maxEditLength: MAX_EDIT_LENGTH,
  });
  let oldAt = 0;
  return parts?.flatMap(({ added, removed, value }) => {
    const start = oldAt;
    if (!added) oldAt += value.length;
    return added || removed ? [] : value.map((newIndex, offset): Match => [oldShared[start + offset] ?? 0, newIndex]);
  });
}

function sharedIndexes(items: readonly string[], others: readonly string[]): number[] {
  const present = new Set(others);
  const indexes: number[] = [];
  for (const [index, item] of items.entries()) if (present.has(item)) indexes.push(index);
  return indexes;
}

/** Lines up a short stretch at a time, so the cost is in step with the length. */
function nearbyMatches(before: readonly string[], after: readonly string[]): Match[] {
  const stretch = MAX_EDIT_LENGTH / 2;
  const found: Match[] = [];
  let [oldAt, newAt] = [0, 0];
  while (oldAt < before.length && newAt < after.length) {
    const near = shortestMatches(before.slice(oldAt, oldAt + stretch), after.slice(newAt, newAt + stretch)) ?? [];
    for (const [oldIndex, newIndex] of near) found.push([oldAt + oldIndex, newAt + newIndex]);
    const [oldLast, newLast] = near.at(-1) ?? [stretch - 1, stretch - 1];
    [oldAt, newAt] = [oldAt + oldLast + 1, newAt + newLast + 1];
  }
  return found;
}
