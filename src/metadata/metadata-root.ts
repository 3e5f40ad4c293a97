import { BadImageError } from "./bad-image-error.ts";
import { ByteReader, slice } from "./byte-reader.ts";
import { Heaps } from "./heaps.ts";
import { COLUMNS, type ColumnName, type ColumnType, TableId, type TableName } from "./schema.ts";
import { type Column, type RowLayout, Table } from "./table.ts";
import { tagBits } from "./tokens.ts";

const METADATA_SIGNATURE = 0x424a5342;
const PDB_ID_SIZE = 20;
const EXTRA_DATA_FLAG = 0x40;
const WIDE_HEAP_FLAGS = { string: 1, guid: 2, blob: 4 };
const NOTHING = Buffer.alloc(0);
const TABLE_NAMES = new Map(Object.entries(TableId).map(([name, id]) => [id as number, name as TableName]));
const INDIRECTION_TABLES: readonly TableName[] = ["FieldPtr", "MethodPtr", "ParamPtr", "EventPtr", "PropertyPtr"];

/** The primary keys of the tables that we search and that II.22 wants sorted. */
const SORT_KEYS: { readonly [Name in TableName]?: ColumnName<Name> } = {
  InterfaceImpl: "class",
  Constant: "parent",
  CustomAttribute: "parent",
  MethodSemantics: "association",
  MethodImpl: "class",
  NestedClass: "nested",
  GenericParam: "owner",
  GenericParamConstraint: "owner",
  CustomDebugInformation: "parent",
};

/** The streams and tables of an assembly or a portable PDB (ECMA-335 II.24). Only the headers are read at once. */
export class MetadataRoot {
  readonly heaps: Heaps;
  /** What ties a PDB to its assembly; empty in an assembly. */
  readonly pdbId: Buffer = NOTHING;
  private readonly heapFlags: number;
  private readonly sorted: ReadonlySet<number>;
  /** In a PDB, these include the tables of its assembly, which decide how wide references to them are. */
  private readonly rowCounts = new Map<TableName, number>();
  private readonly tables = new Map<TableName, unknown>();

  constructor(bytes: Buffer) {
    const streams = readStreams(bytes);
    const stream = (name: string): Buffer => streams.get(name) ?? NOTHING;
    this.heaps = new Heaps(stream("#Strings"), stream("#Blob"), stream("#GUID"));
    if (streams.has("#Pdb")) {
      const pdb = new ByteReader(stream("#Pdb"), "the PDB header");
      this.pdbId = pdb.take(PDB_ID_SIZE);
      pdb.skip(4);
      this.readRowCounts(pdb, readBitSet(pdb));
    }
    const reader = new ByteReader(streams.get("#~") ?? stream("#-"), "the table stream", 6);
    this.heapFlags = reader.uint8();
    reader.skip(1);
    const present = readBitSet(reader);
    this.sorted = new Set(readBitSet(reader));
    const counts = this.readRowCounts(reader, present);
    if (this.heapFlags & EXTRA_DATA_FLAG) reader.skip(4);
    if (INDIRECTION_TABLES.some((name) => this.rowCounts.get(name))) {
      throw new BadImageError("its metadata is in the form for Edit and Continue");
    }
    for (const [name, count] of counts) this.tables.set(name, this.readTable(name, count, reader));
  }

  table<Name extends TableName>(name: Name): Table<Name> {
    if (!this.tables.has(name)) this.tables.set(name, this.readTable(name, 0, new ByteReader(NOTHING, name)));
    return this.tables.get(name) as Table<Name>;
  }

  private readRowCounts(reader: ByteReader, ids: readonly number[]): [TableName, number][] {
    return ids.map((id) => {
      const name = TABLE_NAMES.get(id);
      if (!name) throw new BadImageError(`it has a table of the unknown kind ${id}`);
      const count = reader.uint32();
      this.rowCounts.set(name, count);
      return [name, count];
    });
  }

  private readTable<Name extends TableName>(name: Name, rowCount: number, reader: ByteReader): Table<Name> {
    const layout = this.layoutOf(name);
    const sortedBy = this.sorted.has(TableId[name]) ? SORT_KEYS[name] : undefined;
    return new Table(name, reader.take(rowCount * layout.size), layout, this.heaps, sortedBy);
  }

  private layoutOf(table: TableName): RowLayout {
    const types: Readonly<Record<string, ColumnType>> = COLUMNS[table];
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

function readStreams(bytes: Buffer): Map<string, Buffer> {
  const reader = new ByteReader(bytes, "the metadata header");
  if (reader.uint32() !== METADATA_SIGNATURE) throw new BadImageError("its metadata has the wrong signature");
  reader.skip(8);
  reader.skip(reader.uint32() + 2);
  const streams = reader.list(reader.uint16(), (): [string, Buffer] => {
    const contents = slice(bytes, reader.uint32(), reader.uint32(), "a metadata stream");
    const name = reader.terminatedString();
    reader.skip(-reader.position & 3);
    return [name, contents];
  });
  return new Map(streams);
}

/** The positions of the set bits in a 64-bit mask. */
function readBitSet(reader: ByteReader): number[] {
  const positions: number[] = [];
  for (const base of [0, 32]) {
    for (let bits = reader.uint32(); bits !== 0; bits &= bits - 1) positions.push(base + 31 - Math.clz32(bits & -bits));
  }
  return positions;
}
