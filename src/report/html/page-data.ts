/** What the page's script reads. It is all text, and reaches the document only as text. */
export interface PageData {
  readonly title: string;
  readonly totals: readonly string[];
  readonly notes: readonly string[];
  readonly views: readonly View[];
}

export interface View {
  readonly title: string;
  readonly groups: readonly Group[];
}

export interface Group {
  readonly title: string;
  readonly cards: readonly Card[];
}

export interface Card {
  readonly place: string;
  readonly message: string;
  readonly tables: readonly Table[];
}

/** One hunk. `caption` is empty where the card's place already names the file. */
export interface Table {
  readonly caption: string;
  readonly rows: readonly Row[];
}

/** The two sides of a row; null where a side has no line. A line that did not change is on both. */
export type Row = readonly [changed: 0 | 1, before: Line | null, after: Line | null];

/** A line's number, then its text in pieces, of which every second one changed. */
export type Line = readonly [number: number, ...pieces: string[]];
