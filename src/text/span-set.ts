import { compareSpans, type Span } from "./edits.ts";

/** How many items at the front of a list satisfy `isBefore`, which must hold for a prefix and for nothing after. */
export function countBefore<Item>(items: readonly Item[], isBefore: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A set of offsets that answers in logarithmic time. */
export class SpanSet {
  /** Sorted, with a gap between any two. */
  readonly spans: readonly Span[];

  constructor(spans: readonly Span[]) {
    const joined: { start: number; end: number }[] = [];
    for (const { start, end } of spans.toSorted(compareSpans)) {
      const last = joined.at(-1);
      if (last && start <= last.end) last.end = Math.max(last.end, end);
      else joined.push({ start, end });
    }
    this.spans = joined;
  }

  has(offset: number): boolean {
    return this.covers({ start: offset, end: offset + 1 });
  }

  covers({ start, end }: Span): boolean {
    const span = this.lastFrom(start);
    return span !== undefined && end <= span.end;
  }

  touches({ start, end }: Span): boolean {
    const span = this.lastFrom(end);
    return span !== undefined && start <= span.end;
  }

  private lastFrom(offset: number): Span | undefined {
    return this.spans[countBefore(this.spans, (span) => span.start <= offset) - 1];
  }
}

/** Those of some spans, which are sorted and do not overlap, that overlap or meet another. */
export function spansTouching<Item extends Span>(spans: readonly Item[], { start, end }: Span): Item[] {
  return spans.slice(
    countBefore(spans, (span) => span.end < start),
    countBefore(spans, (span) => span.start <= end),
  );
}
