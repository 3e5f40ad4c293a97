import type { FileChange } from "../../engine/outcome.ts";
import { align, type Block } from "./align.ts";

/** Changed lines with the lines around them. */
export interface Hunk {
  /** The number of its first line, from 1. */
  readonly oldStart: number;
  readonly newStart: number;
  readonly blocks: Block[];
}

export type FileStatus = "created" | "deleted" | "modified";

const CONTEXT = 3;

export function statusOf({ before, after }: FileChange): FileStatus {
  return before === undefined ? "created" : after === undefined ? "deleted" : "modified";
}

/** The lines as an editor shows them, without their ends. */
export function visibleLines(text: string): string[] {
  const lines = text.split(/\r\n|\r|\n/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

/** For reading rather than for applying. */
export function visibleHunks({ before = "", after = "" }: FileChange): Hunk[] {
  return hunksOf(visibleLines(before), visibleLines(after));
}

export function hunksOf(before: readonly string[], after: readonly string[], firstLine = 1): Hunk[] {
  const hunks: Hunk[] = [];
  let [oldLine, newLine] = [firstLine, firstLine];
  for (const block of align(before, after)) {
    const { kept, removed, added } = block;
    const isChange = removed.length + added.length > 0;
    const open = hunks.at(-1);
    oldLine += kept.length;
    newLine += kept.length;
    if (open && isChange && kept.length <= 2 * CONTEXT) {
      open.blocks.push(block);
    } else {
      open?.blocks.push({ kept: kept.slice(0, CONTEXT), removed: [], added: [] });
      const lead = kept.slice(-CONTEXT);
      const blocks = [{ kept: lead, removed, added }];
      if (isChange) hunks.push({ oldStart: oldLine - lead.length, newStart: newLine - lead.length, blocks });
    }
    oldLine += removed.length;
    newLine += added.length;
  }
  return hunks;
}

/** Such as `@@ -4,7 +4,8 @@`. */
export function headerOf({ oldStart, newStart, blocks }: Hunk): string {
  const range = (start: number, side: "removed" | "added"): string => {
    const length = blocks.reduce((sum, block) => sum + block.kept.length + block[side].length, 0);
    return `${length === 0 ? start - 1 : start},${length}`;
  };
  return `@@ -${range(oldStart, "removed")} +${range(newStart, "added")} @@`;
}

export function countLines(change: FileChange): { added: number; removed: number } {
  const blocks = align(visibleLines(change.before ?? ""), visibleLines(change.after ?? ""));
  const total = (side: "removed" | "added"): number => blocks.reduce((sum, block) => sum + block[side].length, 0);
  return { added: total("added"), removed: total("removed") };
}
