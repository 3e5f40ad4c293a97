/** A half-open range of UTF-16 offsets, counted after any byte order mark. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces a span with `text`. An empty span inserts. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** Source order, with an insertion ahead of a replacement that starts at the same place. */
export function compareSpans(left: Span, right: Span): number {
  return left.start - right.start || left.end - right.end;
}

/** Applies edits that do not overlap. Insertions at one place keep the order in which they are given. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits.toSorted(compareSpans)) {
    if (edit.start < copied || edit.end < edit.start || edit.end > text.length) {
      throw new RangeError(`The edit at ${edit.start}..${edit.end} overlaps another or lies outside the text.`);
    }
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
