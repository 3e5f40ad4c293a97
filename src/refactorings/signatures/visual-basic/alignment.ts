import { indentationAt, lineStartOf } from "../../../fixes/edits/layout.ts";
import type { VisualBasicFile } from "../../../syntax/visual-basic/index.ts";
import type { TextEdit } from "../../../text/edits.ts";

/** The insertions, and the spaces that keep the body of each multi-line lambda under a header which they push right. */
export function withBodiesShifted(file: VisualBasicFile, insertions: readonly TextEdit[]): TextEdit[] {
  const { text } = file;
  const shifts = new Map<number, number>();
  for (const { start, lines } of file.blockLambdas()) {
    const lineStart = lineStartOf(text, start);
    const margin = lineStart + indentationAt(text, start).length;
    const endColumn = indentationAt(text, lines.at(-1) ?? start).length;
    const hangsOnHeader = margin === start || endColumn > margin - lineStart;
    const before = insertions.filter((edit) => lineStart <= edit.start && edit.start <= start);
    const width = before.reduce((sum, edit) => sum + edit.text.length, 0);
    for (const line of hangsOnHeader && width > 0 ? lines : []) shifts.set(line, (shifts.get(line) ?? 0) + width);
  }
  const edits = new Map([...shifts].map(([start, width]) => [start, " ".repeat(width)]));
  for (const { start, text: name } of insertions) edits.set(start, (edits.get(start) ?? "") + name);
  return [...edits].map(([start, inserted]) => ({ start, end: start, text: inserted }));
}
