import { COLUMNS, type ColumnType, type TableName } from "./schema.ts";
import { tagBits } from "./tokens.ts";

export interface Column {
  readonly type: ColumnType;
  readonly offset: number;
  readonly size: number;
}

/** Where each column lies in a row. */
export interface RowLayout {
  readonly size: number;
  readonly columns: ReadonlyMap<string, Column>;
}

const WIDE_HEAP_FLAGS = { string: 1, guid: 2, blob: 4 };
/** With fewer rows, a table fits two bytes even in the coded index with the longest tag. */
const ALWAYS_NARROW = 1 << 11;

/** The layouts of an image's tables, which depend on the sizes of its heaps and of its other tables (II.24.2.6). */
export class RowLayouts {
  /** Most assemblies are small, and so have the same layouts. Working them out is most of the cost of opening one. */
  private static readonly shared = new Map<string, RowLayouts>();
  private readonly layouts = new Map<TableName, RowLayout>();

  private constructor(
    private readonly heapFlags: number,
    private readonly rowCounts: ReadonlyMap<TableName, number>,
  ) {}

  static for(heapFlags: number, rowCounts: ReadonlyMap<TableName, number>): RowLayouts {
    let key = `${heapFlags}`;
    for (const [name, count] of rowCounts) {
      if (count >= ALWAYS_NARROW) key += ` ${name}:${Math.clz32(count)}`;
    }
    const layouts = RowLayouts.shared.get(key) ?? new RowLayouts(heapFlags, rowCounts);
    RowLayouts.shared.set(key, layouts);
    return layouts;
  }

  of(table: TableName): RowLayout {
    let layout = this.layouts.get(table);
    if (!layout) {
      layout = this.arrange(COLUMNS[table]);
      this.layouts.set(table, layout);
    }
    return layout;
  }

  private arrange(types: Readonly<Record<string, ColumnType>>): RowLayout {
    const columns = new Map<string, Column>();
    let offset = 0;
    for (const [name, type] of Object.entries(types)) {
      const size = this.sizeOf(type);
      columns.set(name, { type, offset, size });
      offset += size;
    }
    return { size: offset, columns };
  }

  private sizeOf(type: ColumnType): number {
    if (typeof type === "number") return type;
    if (type === "string" || type === "guid" || type === "blob") return this.heapFlags & WIDE_HEAP_FLAGS[type] ? 4 : 2;
    const tables = typeof type === "string" ? [type] : type;
    const limit = 1 << (16 - tagBits(tables));
    return tables.some((table) => table && (this.rowCounts.get(table) ?? 0) >= limit) ? 4 : 2;
  }
}
