import { align, type Block } from "./align.ts";

/** A line in pieces, of which those at odd indexes changed. */
export type MarkedLine = string[];

export interface MarkedLines {
  readonly removed: MarkedLine[];
  readonly added: MarkedLine[];
}

const WORD = /[\p{L}\p{N}_]+|[ \t]+|./gsu;

/** Finds the words that differ between a block's removed and added lines. */
export function markWords({ removed, added }: Block): MarkedLines {
  if (removed.length === 0 || added.length === 0) {
    return { removed: removed.map((line) => [line]), added: added.map((line) => [line]) };
  }
  if (removed.length !== added.length) return markText(removed.join("\n"), added.join("\n"));
  const pairs = removed.map((line, index) => markText(line, added[index] ?? ""));
  return { removed: pairs.flatMap((pair) => pair.removed), added: pairs.flatMap((pair) => pair.added) };
}

function markText(before: string, after: string): MarkedLines {
  const blocks = align(before.match(WORD) ?? [], after.match(WORD) ?? []);
  const side = (name: "removed" | "added"): MarkedLine[] =>
    splitLines(blocks.flatMap((block) => [block.kept.join(""), block[name].join("")]));
  return { removed: side("removed"), added: side("added") };
}

function splitLines(pieces: readonly string[]): MarkedLine[] {
  const lines: MarkedLine[] = [[]];
  for (const [index, piece] of pieces.entries()) {
    const [first = "", ...rest] = piece.split("\n");
    lines.at(-1)?.push(first);
    for (const start of rest) lines.push(index % 2 === 1 ? ["", start] : [start]);
  }
  return lines;
}
