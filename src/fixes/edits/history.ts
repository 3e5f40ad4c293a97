import { diffArrays } from "diff";
import { applyEdits, type Span, type TextEdit } from "../../text/edits.ts";
import { spansAfter, widen } from "../../text/follow.ts";
import { countBefore, SpanSet } from "../../text/span-set.ts";
import { cached } from "../../util/caches.ts";

/** A span of the present text, and the span of the original that it took the place of. */
interface Change extends Span {
  readonly original: Span;
}

/** Past this many changed words, a place within a replacement is reported at the replacement's start. */
const MAX_DIFF_LENGTH = 1000;

/** A text through any number of edits, able to say where a place in it was at first. Its value never changes. */
export class History {
  private details: Map<Change, readonly Change[]> | undefined;
  private present: string | undefined;

  /** @param source The original, or a way to get it that spares the history from holding it. */
  constructor(
    private readonly source: string | (() => string),
    private readonly batches: readonly (readonly TextEdit[])[] = [],
    /** Sorted, with a gap between any two. */
    private readonly changes: readonly Change[] = [],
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
    const moved = spansAfter(edits);
    const changes = new SpanSet([...this.changes, ...edits]).spans.map((span) => {
      const { start, end } = widen(span, edits, (index) => moved[index]);
      return { start, end, original: widen(span, this.changes, (index) => this.changes[index]?.original) };
    });
    const next = new History(this.source, [...this.batches, edits], changes);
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
    const before = this.changes[countBefore(this.changes, (change) => change.start < edit.end) - 1];
    if (before && before.end > edit.start) return undefined;
    const touching = this.changes[countBefore(this.changes, (change) => change.end <= edit.start) - 1];
    const shift = touching ? touching.original.end - touching.end : 0;
    return { start: edit.start + shift, end: edit.end + shift, text: edit.text };
  }

  private originalOfCharacter(offset: number): Span {
    const outer = lastChangeFrom(this.changes, offset);
    const change = outer && offset < outer.end ? lastChangeFrom(this.detailsOf(outer), offset) : outer;
    if (change && offset < change.end) return change.original;
    const start = change ? offset - change.end + change.original.end : offset;
    return { start, end: start + 1 };
  }

  /** A replacement often holds much of the old text, such as a call's arguments, and a word diff finds that again. */
  private detailsOf(change: Change): readonly Change[] {
    this.details ??= new Map();
    return cached(this.details, change, () => changedWords(change, this.original, this.text));
  }
}

function lastChangeFrom(changes: readonly Change[], offset: number): Change | undefined {
  return changes[countBefore(changes, (change) => change.start <= offset) - 1];
}

function changedWords(change: Change, original: string, text: string): Change[] {
  const wordsOf = (whole: string, { start, end }: Span): string[] => whole.slice(start, end).match(/\w+|\W/g) ?? [];
  const parts = diffArrays(wordsOf(original, change.original), wordsOf(text, change), {
    maxEditLength: MAX_DIFF_LENGTH,
  });
  if (!parts) return [change];
  let [now, then] = [change.start, change.original.start];
  const details: Change[] = [{ start: now, end: now, original: { start: then, end: then } }];
  for (const { added, removed, value } of parts) {
    const length = value.join("").length;
    const open = (added || removed) && details.at(-1)?.end === now ? details.pop() : undefined;
    const [start, originalStart] = [open?.start ?? now, open?.original.start ?? then];
    if (!removed) now += length;
    if (!added) then += length;
    if (added || removed) details.push({ start, end: now, original: { start: originalStart, end: then } });
  }
  return details;
}
