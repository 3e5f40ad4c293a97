import type { TracedEdit } from "../../semantics/index.ts";
import { compareSpans, type Span, type TextEdit } from "../../text/edits.ts";
import { countBefore } from "../../text/span-set.ts";
import { append } from "../../util/collections.ts";
import type { FileEdit, Fix } from "../api/fix.ts";

/** Order by UTF-16 code units, which no locale changes. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Source order, with an outer span ahead of those within it. */
export function compareOuterFirst(left: Span, right: Span): number {
  return left.start - right.start || right.end - left.end;
}

/** The order in which fixes get their turn. It is total, so the order in which they were found cannot matter. */
export function compareFixes(left: Fix, right: Fix): number {
  const contentOf = (fix: Fix): string => JSON.stringify([fix.edits, fix.creates, fix.renames, fix.message]);
  return (
    compareText(left.at.path, right.at.path) ||
    compareOuterFirst(left.at, right.at) ||
    compareText(left.key, right.key) ||
    compareText(contentOf(left), contentOf(right))
  );
}

/**
 * One fix's edits of one text as the merger needs them: sorted, without repeats and edits that change nothing, and with
 * insertions at one place joined in the order given. Throws if they overlap or lie outside the text.
 */
export function normalizeEdits(text: string, edits: readonly TracedEdit[]): TracedEdit[] {
  const result: TracedEdit[] = [];
  let previous: TextEdit | undefined;
  for (const edit of edits.toSorted(compareSpans)) {
    const { start, end } = edit;
    if (!(start >= 0 && start <= end && end <= text.length) || typeof edit.text !== "string") {
      throw new RangeError(`The edit at ${start}..${end} lies outside the text, or has no text of its own.`);
    }
    if ((previous && isSame(previous, edit)) || text.slice(start, end) === edit.text) continue;
    previous = edit;
    const last = result.at(-1);
    if (last && start < last.end) throw new RangeError(`Two edits of one fix overlap at ${start}..${end}.`);
    if (last?.start === end) result[result.length - 1] = joinInsertions(last, edit);
    else result.push({ start, end, text: edit.text, ...(edit.pieces && { pieces: edit.pieces }) });
  }
  return result;
}

function joinInsertions({ start, end, text, pieces = [] }: TracedEdit, next: TracedEdit): TracedEdit {
  const all = [...pieces, ...(next.pieces ?? []).map((piece) => ({ ...piece, offset: piece.offset + text.length }))];
  return { start, end, text: text + next.text, ...(all.length > 0 && { pieces: all }) };
}

export function groupByPath(edits: Iterable<FileEdit>): Map<string, TextEdit[]> {
  const groups = new Map<string, TextEdit[]>();
  for (const { path, start, end, text } of edits) append(groups, path, { start, end, text });
  return groups;
}

/** Gathers fixes that can be made together, each whole. Their edits must be normalized. */
export class Merger {
  /** By path, sorted, each once. */
  readonly edits = new Map<string, TextEdit[]>();
  /** By path, what is to become of a file that is created or renamed. */
  private readonly fates = new Map<string, string>();

  fits(fix: Fix): boolean {
    return (
      fix.edits.every((edit) => this.editFits(edit)) &&
      fatesOf(fix).every(([path, fate]) => (this.fates.get(path) ?? fate) === fate)
    );
  }

  /** Takes the fix if it fits, and says whether it did. */
  add(fix: Fix): boolean {
    if (!this.fits(fix)) return false;
    for (const { path, start, end, text } of fix.edits) {
      const edit = { start, end, text };
      const taken = this.edits.get(path) ?? [];
      this.edits.set(path, taken);
      const index = placeAmong(taken, edit);
      const next = taken[index];
      if (!next || !isSame(next, edit)) taken.splice(index, 0, edit);
    }
    for (const [path, fate] of fatesOf(fix)) this.fates.set(path, fate);
    return true;
  }

  private editFits(edit: FileEdit): boolean {
    const taken = this.edits.get(edit.path) ?? [];
    const index = placeAmong(taken, edit);
    const [previous, next] = [taken[index - 1], taken[index]];
    if (next && isSame(next, edit)) return true;
    return !(previous && collide(previous, edit)) && !(next && collide(edit, next));
  }
}

export interface Merged<Item extends Fix> {
  readonly taken: readonly Item[];
  /** Each conflicts with a fix that was taken. */
  readonly waiting: readonly Item[];
  readonly edits: ReadonlyMap<string, readonly TextEdit[]>;
}

/** The batch provider: identical edits collapse, and a fix that conflicts with an earlier one waits whole. */
export function merge<Item extends Fix>(fixes: readonly Item[], limit: number = fixes.length): Merged<Item> {
  const merger = new Merger();
  const taken: Item[] = [];
  const waiting: Item[] = [];
  for (const fix of fixes.toSorted(compareFixes)) (taken.length < limit && merger.add(fix) ? taken : waiting).push(fix);
  return { taken, waiting, edits: merger.edits };
}

function placeAmong(taken: readonly TextEdit[], edit: TextEdit): number {
  return countBefore(taken, (other) => compareSpans(other, edit) < 0);
}

function isSame(left: TextEdit, right: TextEdit): boolean {
  return left.start === right.start && left.end === right.end && left.text === right.text;
}

/** Edits that start at one place collide even if one is an insertion, since neither fix chose which goes first. */
function collide(first: Span, second: Span): boolean {
  return second.start < first.end || second.start === first.start;
}

function fatesOf({ creates = [], renames = [] }: Fix): (readonly [string, string])[] {
  return [
    ...creates.map(({ path, text }) => [path, `holds ${text}`] as const),
    ...renames.flatMap(({ from, to }) => [[from, `goes to ${to}`] as const, [to, `comes from ${from}`] as const]),
  ];
}
