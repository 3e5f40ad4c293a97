// Where spans of a text lie once it is edited. The edits must be sorted.
import type { Span, TextEdit } from "./edits.ts";
import { countBefore, SpanSet } from "./span-set.ts";

/** Where a part of one text is in the other, by its index. */
type Counterparts = (index: number) => Span | undefined;

/** Where the text of each edit lies once they are applied. */
export function spansAfter(edits: readonly TextEdit[]): Span[] {
  let shift = 0;
  return edits.map(({ start, end, text }) => {
    const span = { start: start + shift, end: start + shift + text.length };
    shift += text.length - (end - start);
    return span;
  });
}

/** Where spans lie once the edits are applied, each widened by the edits that touch it. */
export function followSpans(spans: readonly Span[], edits: readonly TextEdit[]): Span[] {
  const moved = spansAfter(edits);
  return new SpanSet([...spans, ...edits]).spans.map((span) => widen(span, edits, (index) => moved[index]));
}

/** Where each span lies once the edits are applied, none of which crosses its ends. */
export function followEach(spans: readonly Span[], edits: readonly TextEdit[]): Span[] {
  const moved = spansAfter(edits);
  const counterpart: Counterparts = (index) => moved[index];
  return spans.map(({ start, end }) => ({
    start: start + shiftAfter(edits, counterpart, (edit) => edit.end <= start),
    end: end + shiftAfter(edits, counterpart, (edit) => edit.start < end),
  }));
}

/** Maps a span that cuts none of the sorted `parts` to the other side of a change. */
export function widen({ start, end }: Span, parts: readonly Span[], counterpart: Counterparts): Span {
  return {
    start: start + shiftAfter(parts, counterpart, (part) => part.start < start),
    end: end + shiftAfter(parts, counterpart, (part) => part.start <= end),
  };
}

/** How far the text moves that follows the last part for which `isBefore` holds. */
function shiftAfter(parts: readonly Span[], counterpart: Counterparts, isBefore: (part: Span) => boolean): number {
  const last = countBefore(parts, isBefore) - 1;
  return (counterpart(last)?.end ?? 0) - (parts[last]?.end ?? 0);
}
