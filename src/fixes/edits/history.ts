import { diffArrays } from "diff";
import { applyEdits, type Span, type TextEdit } from "../../text/edits.ts";
import { type MappedSpan, OffsetMap } from "../../text/offset-map.ts";
import { countBefore, SpanSet } from "../../text/span-set.ts";
import { cached } from "../../util/caches.ts";

/** Past this many changed words, a place within a replacement is reported at the replacement's start. */
const MAX_DIFF_LENGTH = 1000;

/** A text through any number of edits, able to say where a place in it was at first. Its value never changes. */
export class History {
  private details: Map<MappedSpan, OffsetMap> | undefined;
  private present: string | undefined;

  /** @param source The original, or a way to get it that spares the history from holding it. */
  constructor(
    private readonly source: string | (() => string),
    private readonly batches: readonly (readonly TextEdit[])[] = [],
    /** From the present text to the original. No two of its replacements touch. */
    private readonly toOriginal: OffsetMap = new OffsetMap(),
  ) {}

  get original(): string {
    return typeof this.source === "string" ? this.source : this.source();
  }

  get text(): string {
    this.present ??= this.batches.reduce(applyEdits, this.original);
    return this.present;
  }

  /** Frees the present text, which is made again from the edits when it is next needed. */
  forgetText(): void {
    this.present = undefined;
  }

  /** The history after sorted edits of the present text. */
  after(edits: readonly TextEdit[]): History {
    const toNext = OffsetMap.of(edits);
    const changes = new SpanSet([...this.toOriginal.replacements, ...edits]).spans.map((span) => {
      const { start, end } = toNext.mapSpanInclusive(span);
      return { start, end, target: this.toOriginal.mapSpanInclusive(span) };
    });
    const next = new History(this.source, [...this.batches, edits], new OffsetMap(changes));
    if (this.present !== undefined) next.present = applyEdits(this.present, edits);
    return next;
  }

  /** Where a span of the present text was. Text that was written since is where the text that it replaced was. */
  originalOf({ start, end }: Span): Span {
    const first = this.originalOfCharacter(start).start;
    return { start: first, end: end > start ? Math.max(first, this.originalOfCharacter(end - 1).end) : first };
  }

  /** The same edit against the original. Undefined if it changes text that was written since. */
  originalEdit(edit: TextEdit): TextEdit | undefined {
    const { replacements } = this.toOriginal;
    const before = replacements[countBefore(replacements, (change) => change.start < edit.end) - 1];
    if (before && before.end > edit.start) return undefined;
    const start = this.toOriginal.mapOffset(edit.start);
    return { start, end: start + edit.end - edit.start, text: edit.text };
  }

  private originalOfCharacter(offset: number): Span {
    const change = this.toOriginal.replacementAt(offset);
    const offsets = change ? this.detailsOf(change) : this.toOriginal;
    const start = offsets.mapOffset(offset);
    return offsets.replacementAt(offset)?.target ?? { start, end: start + 1 };
  }

  /** A replacement often holds much of the old text, such as a call's arguments, and a word diff finds that again. */
  private detailsOf(change: MappedSpan): OffsetMap {
    this.details ??= new Map();
    return cached(this.details, change, () => new OffsetMap(changedWords(change, this.original, this.text)));
  }
}

function changedWords(change: MappedSpan, original: string, text: string): MappedSpan[] {
  const wordsOf = (whole: string, { start, end }: Span): string[] => whole.slice(start, end).match(/\w+|\W/g) ?? [];
  const parts = diffArrays(wordsOf(original, change.target), wordsOf(text, change), {
    maxEditLength: MAX_DIFF_LENGTH,
  });
  if (!parts) return [change];
  let [now, then] = [change.start, change.target.start];
  const details: MappedSpan[] = [{ start: now, end: now, target: { start: then, end: then } }];
  for (const { added, removed, value } of parts) {
    const length = value.join("").length;
    const open = (added || removed) && details.at(-1)?.end === now ? details.pop() : undefined;
    const [start, originalStart] = [open?.start ?? now, open?.target.start ?? then];
    if (!removed) now += length;
    if (!added) then += length;
    if (added || removed) details.push({ start, end: now, target: { start: originalStart, end: then } });
  }
  return details;
}
