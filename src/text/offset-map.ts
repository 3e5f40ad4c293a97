import { compareSpans, type Span, type TextEdit } from "./edits.ts";
import { countBefore, SpanSet } from "./span-set.ts";

/** A span of one text, and the span that corresponds to it in another. */
export interface MappedSpan extends Span {
  readonly target: Span;
}

/** Says where the offsets of one text are in another, which differs from it only in some replaced spans. */
export class OffsetMap {
  /**
   * @param replacements Sorted, and not overlapping.
   * @param moves Parts of the replaced spans whose text is written again elsewhere, as a swapped argument's is.
   */
  constructor(
    readonly replacements: readonly MappedSpan[] = [],
    private readonly moves: readonly MappedSpan[] = [],
  ) {}

  /** From a text to what the edits make of it. */
  static of(edits: readonly TextEdit[], moves?: readonly MappedSpan[]): OffsetMap {
    let shift = 0;
    const replacements = edits.toSorted(compareSpans).map(({ start, end, text }) => {
      const target = { start: start + shift, end: start + shift + text.length };
      shift = target.end - end;
      return { start, end, target };
    });
    return new OffsetMap(replacements, moves);
  }

  /** From the other text back to this one. */
  inverse(): OffsetMap {
    const flip = ({ start, end, target }: MappedSpan): MappedSpan => ({ ...target, target: { start, end } });
    return new OffsetMap(this.replacements.map(flip), this.moves.map(flip));
  }

  /** Text that is inserted at the offset goes before it. The start of a replaced span maps to that of its new text. */
  mapOffset(offset: number): number {
    return offset + this.shiftAfter(({ end }) => end <= offset);
  }

  /** Where the character at an offset is, even if it was moved. Undefined if it was removed or replaced. */
  mapCharacter(offset: number): number | undefined {
    if (!this.replacementAt(offset)) return this.mapOffset(offset);
    const move = this.moves.find(({ start, end }) => start <= offset && offset < end);
    return move && offset - move.start + move.target.start;
  }

  /** Leaves out text that is inserted at either end of the span. No replacement may cross an end. */
  mapSpan({ start, end }: Span): Span {
    return { start: this.mapOffset(start), end: end + this.shiftAfter((one) => one.start < end) };
  }

  /** Takes in text that is inserted at either end of the span. No replacement may cross an end. */
  mapSpanInclusive({ start, end }: Span): Span {
    return {
      start: start + this.shiftAfter((one) => one.start < start),
      end: end + this.shiftAfter((one) => one.start <= end),
    };
  }

  /** The given spans and all the new text, as spans of the other text that are sorted and do not touch. */
  mapWithReplacements(spans: readonly Span[]): Span[] {
    return new SpanSet([...spans, ...this.replacements]).spans.map((span) => this.mapSpanInclusive(span));
  }

  /** The replacement that covers the character at an offset. */
  replacementAt(offset: number): MappedSpan | undefined {
    const last = this.lastWhere(({ start }) => start <= offset);
    return last && offset < last.end ? last : undefined;
  }

  /** How far the text moves that follows the last replacement for which `isBefore` holds. */
  private shiftAfter(isBefore: (replacement: Span) => boolean): number {
    const last = this.lastWhere(isBefore);
    return last ? last.target.end - last.end : 0;
  }

  private lastWhere(isBefore: (replacement: Span) => boolean): MappedSpan | undefined {
    return this.replacements[countBefore(this.replacements, isBefore) - 1];
  }
}
