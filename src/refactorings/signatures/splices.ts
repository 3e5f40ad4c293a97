import { type FileEdit, inFile } from "../../fixes/api/fix.ts";
import { type ListItem, rearrangeList } from "../../fixes/edits/lists.ts";
import { compareOuterFirst } from "../../fixes/edits/merge.ts";
import type { Node, SeparatedList } from "../../syntax/index.ts";
import { contains, type Span, type TextEdit } from "../../text/edits.ts";
import { groupBy } from "../../util/collections.ts";

/** New text, or a copy of a span with all the splices inside it made. */
export type Piece = string | Span;

/** An edit that can move code which other edits change, as when a swapped argument holds another call. */
export interface Splice extends Span {
  readonly pieces: readonly Piece[];
}

export interface FileSplice extends Splice {
  readonly path: string;
}

export function splice({ start, end }: Span, ...pieces: readonly Piece[]): Splice {
  const plain = (piece: Piece): Piece => (typeof piece === "string" ? piece : { start: piece.start, end: piece.end });
  return { start, end, pieces: pieces.map(plain) };
}

export function spliceOf(edit: TextEdit): Splice {
  return splice(edit, edit.text);
}

/** What goes to a place in a list: an element with text put before it, or new text. */
export type ListEntry = { readonly index: number; readonly prefix: string } | string;

/** Stands around an element's index in the text that `rearrangeList` writes. No source text holds a noncharacter. */
const MARK = "\uffff";

/** `rearrangeList` as splices. */
export function spliceList(
  owner: Node,
  list: SeparatedList<Node>,
  entries: readonly ListEntry[],
): Splice[] | undefined {
  const rearranged = (isRewritten: (element: Node) => boolean): TextEdit[] | undefined => {
    const items = entries.map((entry, place): ListItem => {
      if (typeof entry === "string") return entry;
      const { index, prefix } = entry;
      const element = list[index];
      // Two elements of the same text change places too, although that takes no edit.
      const isMoved = entries.length === list.length && index !== place;
      return prefix || isMoved || (element && isRewritten(element))
        ? { index, text: prefix + MARK + index + MARK }
        : index;
    });
    return rearrangeList(owner, list, items);
  };
  const trial = rearranged(() => false);
  const edits = trial && rearranged((element) => trial.some((edit) => contains(edit, element)));
  return edits?.map((edit) =>
    splice(edit, ...edit.text.split(MARK).map((part, place) => (place % 2 === 0 ? part : (list[Number(part)] ?? "")))),
  );
}

/** One text with its splices made. */
class PatchedText {
  readonly edits: TextEdit[] = [];
  private readonly copies: (Span & { readonly shift: number })[] = [];
  private readonly splices: readonly Splice[];
  private written = "";

  constructor(
    private readonly text: string,
    splices: readonly Splice[],
  ) {
    const distinct = new Map(splices.map((one) => [JSON.stringify([one.start, one.end, one.pieces]), one]));
    this.splices = [...distinct.values()].sort(compareOuterFirst);
    this.write({ start: 0, end: text.length }, (edit) => this.edits.push(edit));
  }

  positionOf(offset: number): number | undefined {
    const copy = this.copies.find(({ start, end }) => start <= offset && offset < end);
    return copy && offset + copy.shift;
  }

  private write(span: Span, report?: (edit: TextEdit) => void): void {
    let copied = span.start;
    for (const { start, end, pieces } of this.splices) {
      // A splice of exactly the copied span fills the place that the span leaves.
      const fillsItsPlace = !report && start === span.start && end === span.end;
      if (start < copied || end > span.end || fillsItsPlace) continue;
      this.copy(copied, start);
      const from = this.written.length;
      for (const piece of pieces) {
        if (typeof piece === "string") this.written += piece;
        else this.write(piece);
      }
      report?.({ start, end, text: this.written.slice(from) });
      copied = end;
    }
    this.copy(copied, span.end);
  }

  private copy(start: number, end: number): void {
    this.copies.push({ start, end, shift: this.written.length - start });
    this.written += this.text.slice(start, end);
  }
}

/** Splices as plain edits, and where they leave each character. */
export class Patch {
  private readonly files = new Map<string, PatchedText>();

  constructor(splices: readonly FileSplice[], textOf: (path: string) => string) {
    for (const [path, own] of groupBy(splices, (one) => one.path)) {
      this.files.set(path, new PatchedText(textOf(path), own));
    }
  }

  get edits(): FileEdit[] {
    return [...this.files].flatMap(([path, { edits }]) => inFile(path, edits));
  }

  /** Undefined for a character that is removed. */
  readonly positionOf = (path: string, offset: number): number | undefined => {
    const file = this.files.get(path);
    return file ? file.positionOf(offset) : offset;
  };
}
