import type { Span, TextEdit } from "../../../text/edits.ts";

/** Old code that an edit writes again: its old span, and where it is in the edit's text. */
export interface Piece extends Span {
  readonly offset: number;
  readonly length: number;
}

/** An edit that says which parts of its text are old code. A `code` template makes one. */
export interface TracedEdit extends TextEdit {
  readonly pieces?: readonly Piece[];
}

/** What a fix with `keeps: "shape"` answers for itself. Each span is that of a node in the old code. */
export interface Vouches {
  /** Groups of occurrences of one expression that become one, as the two `x` of `x != null ? x.Y : null` do. */
  readonly merged?: readonly (readonly Span[])[];
  /** Code that may go although it has effects, as `new List<int>()` does for `[]`. */
  readonly dropped?: readonly Span[];
  /** Pieces that may be converted to another type, or the replaced expression if it may have another type. */
  readonly converted?: readonly Span[];
  /** Pieces that may run at another time, under another condition or another number of times. */
  readonly moved?: readonly Span[];
}

/** One fix with `keeps: "shape"`. Its edits are sorted. */
export interface Reshaping {
  readonly edits: readonly TracedEdit[];
  readonly vouches?: Vouches | undefined;
}

/** The same with bare spans in the place of nodes, so that it can be compared and sent to another thread. */
export function plainVouches({ merged, dropped, converted, moved }: Vouches): Vouches {
  const plain = (spans: readonly Span[] = []): Span[] => spans.map(({ start, end }) => ({ start, end }));
  return { merged: merged?.map(plain), dropped: plain(dropped), converted: plain(converted), moved: plain(moved) };
}
