import type { FileEdit } from "../../fixes/api/fix.ts";
import { groupByPath } from "../../fixes/edits/merge.ts";
import { compareSpans } from "../../text/edits.ts";
import { countBefore } from "../../text/span-set.ts";

/** Where a name that starts at an offset starts after some edits. What is inserted at its start goes before it. */
export type Follow = (path: string, offset: number) => number;

export function followerOf(edits: readonly FileEdit[]): Follow {
  const steps = new Map(
    [...groupByPath(edits)].map(([path, own]) => {
      let shift = 0;
      const ends = own.toSorted(compareSpans).map(({ start, end, text }) => {
        shift += text.length - (end - start);
        return { end, shift };
      });
      return [path, ends];
    }),
  );
  return (path, offset) => {
    const own = steps.get(path) ?? [];
    return offset + (own[countBefore(own, ({ end }) => end <= offset) - 1]?.shift ?? 0);
  };
}
