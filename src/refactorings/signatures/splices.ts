import { type FileEdit, inFile } from "../../fixes/api/fix.ts";
import { type ListItem, rearrangeList } from "../../fixes/edits/lists.ts";
import { compareOuterFirst } from "../../fixes/edits/merge.ts";
import type { Node, SeparatedList } from "../../syntax/index.ts";
import { contains, type Span, type TextEdit } from "../../text/edits.ts";
import type { MappedSpan } from "../../text/offset-map.ts";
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
  const plainEdits = rearranged(() => false);
  const edits = plainEdits && rearranged((element) => plainEdits.some((edit) => contains(edit, element)));
  return edits?.map((edit) =>
    splice(edit, ...edit.text.split(MARK).map((part, place) => (place % 2 === 0 ? part : (list[Number(part)] ?? "")))),
  );
}

/** One text with its splices made. */
class SplicedText {
  readonly edits: TextEdit[] = [];
  /** The code that splices copy, and where it goes. */
  readonly moves: MappedSpan[] = [];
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

  /** Writes a span with the splices inside it made. `report` is given for the whole text, and not for a copied piece. */
  private write(span: Span, report?: (edit: TextEdit) => void): void {
    let copied = span.start;
    for (const { start, end, pieces } of this.splices) {
      // A splice of exactly the copied span says what goes where that span was, so it is no part of the copy.
      const fillsItsPlace = !report && start === span.start && end === span.end;
      if (start < copied || end > span.end || fillsItsPlace) continue;
      this.copy(copied, start, !report);
      const from = this.written.length;
      for (const piece of pieces) {
        if (typeof piece === "string") this.written += piece;
        else this.write(piece);
      }
      report?.({ start, end, text: this.written.slice(from) });
      copied = end;
    }
    this.copy(copied, span.end, !report);
  }

  private copy(start: number, end: number, isMove: boolean): void {
    const from = this.written.length;
    this.written += this.text.slice(start, end);
    if (isMove) this.moves.push({ start, end, target: { start: from, end: this.written.length } });
  }
}

/** Splices as plain edits, and by path the code that those move. */
export function resolveSplices(
  splices: readonly FileSplice[],
  textOf: (path: string) => string,
): { readonly edits: FileEdit[]; readonly moves: Map<string, MappedSpan[]> } {
  const files = [...groupBy(splices, ({ path }) => path)].map(
    ([path, own]) => [path, new SplicedText(textOf(path), own)] as const,
  );
  return {
    edits: files.flatMap(([path, { edits }]) => inFile(path, edits)),
    moves: new Map(files.map(([path, { moves }]) => [path, moves])),
  };
}
