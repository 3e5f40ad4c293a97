import type { Paint, Report } from "../report.ts";
import { asLines, printable } from "../words.ts";
import type { Block } from "./align.ts";
import { type Hunk, headerOf, statusOf, visibleHunks } from "./hunks.ts";
import { type MarkedLine, markWords } from "./marks.ts";

/** The diff for a person to read: any encoding as text, the changed words marked, and no control characters. */
export function formatTerminalDiff(report: Report, paint: Paint): string {
  const files = report.outcome.changes.map((change) => {
    const status = statusOf(change);
    const title = report.nameOf(change.path) + (status === "modified" ? "" : ` (${status})`);
    return `${formatHunks(title, visibleHunks(change), paint)}\n`;
  });
  return files.join("");
}

export function formatHunks(title: string, hunks: readonly Hunk[], paint: Paint): string {
  const lines = hunks.flatMap((hunk) => [
    paint.cyan(headerOf(hunk)),
    ...hunk.blocks.flatMap((block) => formatBlock(block, paint)),
  ]);
  return asLines([paint.bold(printable(title)), ...lines]);
}

function formatBlock(block: Block, paint: Paint): string[] {
  const { removed, added } = markWords(block);
  const marked = (line: MarkedLine): string =>
    line
      .map((piece, index) => (index % 2 === 1 && piece ? paint.inverse(printable(piece)) : printable(piece)))
      .join("");
  return [
    ...block.kept.map((line) => ` ${printable(line)}`),
    ...removed.map((line) => paint.red(`-${marked(line)}`)),
    ...added.map((line) => paint.green(`+${marked(line)}`)),
  ];
}
