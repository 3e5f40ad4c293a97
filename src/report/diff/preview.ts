import type { AppliedFix, Place } from "../../engine/outcome.ts";
import { applyEdits, type TextEdit } from "../../text/edits.ts";
import { groupBy } from "../../util/collections.ts";
import type { Report, Source } from "../report.ts";
import { type Hunk, hunksOf, visibleLines } from "./hunks.ts";

export interface FileDiff {
  readonly path: string;
  readonly hunks: readonly Hunk[];
}

const LINES_AROUND = 2;

/** What one fix does alone. One that has no edits of its own against the old text shows just its place. */
export function previewOf(fix: AppliedFix, report: Report): FileDiff[] {
  if (fix.edits.length === 0) return [excerptAt(fix, report)];
  const byFile = [...groupBy(fix.edits, (edit) => edit.path)];
  return byFile.map(([path, edits]) => ({ path, hunks: hunksAround(edits, report.sourceOf(path)) }));
}

/** The line of a place, as a diff in which nothing changes. */
export function excerptAt({ path, line }: Place, report: Report): FileDiff {
  const kept = [report.sourceOf(path).lines.lineText(line)];
  return { path, hunks: [{ oldStart: line, newStart: line, blocks: [{ kept, removed: [], added: [] }] }] };
}

/** Only the lines near the edits are compared, so that a file with thousands of fixes is not read once for each. */
function hunksAround(edits: readonly TextEdit[], { text, lines }: Source): Hunk[] {
  const first = lines.positionOf(edits.reduce((least, edit) => Math.min(least, edit.start), text.length)).line;
  const last = lines.positionOf(edits.reduce((most, edit) => Math.max(most, edit.end), 0)).line;
  const firstLine = Math.max(1, first - LINES_AROUND);
  const start = lines.offsetOf({ line: firstLine, column: 1 }) ?? 0;
  const before = text.slice(start, lines.offsetOf({ line: last + LINES_AROUND + 1, column: 1 }));
  const shifted = edits.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }));
  return hunksOf(visibleLines(before), visibleLines(applyEdits(before, shifted)), firstLine);
}
