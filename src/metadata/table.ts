import { groupBy } from "../util/collections.ts";
import { BadImageError } from "./bad-image-error.ts";
import type { Heaps } from "./heaps.ts";
import type { Column, RowLayout } from "./row-layout.ts";
import type { ColumnName, TableName } from "./schema.ts";
import { decodeIndex, encodeIndex } from "./tokens.ts";

/** The rows from `start` up to, but not including, `end`. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

export function mapRows<Item>({ start, end }: RowRange, read: (row: number) => Item): Item[] {
  const items: Item[] = [];
  for (let row = start; row < end; row++) items.push(read(row));
  return items;
}

/** One metadata table, read in place. Rows count from 1. */
export class Table<Name extends TableName> {
  readonly rowCount: number;
  private readonly indexes = new Map<string, Map<number, number[]>>();

  constructor(
    private readonly name: Name,
    private readonly bytes: Buffer,
    private readonly layout: RowLayout,
    private readonly heaps: Heaps,
    /** The column that the rows are sorted by, if the image says that they are. */
    private readonly sortedBy: string | undefined,
  ) {
    this.rowCount = bytes.length / layout.size;
  }

  get allRows(): RowRange {
    return { start: 1, end: this.rowCount + 1 };
  }

  /** A constant, a heap offset or a row number; for a coded index, a token. */
  get(row: number, name: ColumnName<Name>): number {
    const column = this.column(name);
    const value = this.read(row, column);
    return typeof column.type === "object" ? decodeIndex(column.type, value) : value;
  }

  string(row: number, name: ColumnName<Name>): string {
    return this.heaps.string(this.get(row, name));
  }

  blob(row: number, name: ColumnName<Name>): Buffer {
    return this.heaps.blob(this.get(row, name));
  }

  guid(row: number, name: ColumnName<Name>): string {
    return this.heaps.guid(this.get(row, name));
  }

  /** The rows whose column holds `value`, given as `get` returns it. */
  rowsWhere(name: ColumnName<Name>, value: number): readonly number[] {
    const column = this.column(name);
    const stored = typeof column.type === "object" ? encodeIndex(column.type, value) : value;
    if (name !== this.sortedBy) return this.index(name).get(stored) ?? [];
    const rows: number[] = [];
    for (
      let row = this.firstRowFrom(column, stored);
      row <= this.rowCount && this.read(row, column) === stored;
      row++
    ) {
      rows.push(row);
    }
    return rows;
  }

  /** The rows of `target` that a row owns: its run ends where that of the next row starts (II.22). */
  run(row: number, name: ColumnName<Name>, target: { readonly rowCount: number }): RowRange {
    const limit = target.rowCount + 1;
    const start = this.get(row, name);
    return { start: start || limit, end: row < this.rowCount ? Math.min(this.get(row + 1, name), limit) : limit };
  }

  /** The row whose run holds `targetRow`. */
  ownerOf(name: ColumnName<Name>, targetRow: number): number {
    return this.firstRowFrom(this.column(name), targetRow + 1) - 1;
  }

  private column(name: string): Column {
    const column = this.layout.columns.get(name);
    if (!column) throw new Error(`The ${this.name} table has no column ${name}.`);
    return column;
  }

  private read(row: number, { offset, size }: Column): number {
    if (row < 1 || row > this.rowCount) throw new BadImageError(`the ${this.name} table has no row ${row}`);
    const position = (row - 1) * this.layout.size + offset;
    return size === 2 ? this.bytes.readUInt16LE(position) : this.bytes.readUInt32LE(position);
  }

  /** In an ascending column, the first row that holds `value` or more. */
  private firstRowFrom(column: Column, value: number): number {
    let low = 1;
    let high = this.rowCount + 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.read(middle, column) < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private index(name: string): Map<number, number[]> {
    let index = this.indexes.get(name);
    if (!index) {
      const column = this.column(name);
      const rows = mapRows(this.allRows, (row) => row);
      index = groupBy(rows, (row) => this.read(row, column));
      this.indexes.set(name, index);
    }
    return index;
  }
}
