import { BadImageError } from "./bad-image-error.ts";
import { ByteReader, slice } from "./byte-reader.ts";
import { Heaps } from "./heaps.ts";
import { RowLayouts } from "./row-layout.ts";
import { type ColumnName, TableId, type TableName } from "./schema.ts";
import { Table } from "./table.ts";

const METADATA_SIGNATURE = 0x424a5342;
const PDB_ID_SIZE = 20;
const EXTRA_DATA_FLAG = 0x40;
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
  readonly pdbId: Buffer;
  private readonly rows: Buffer;
  private readonly layouts: RowLayouts;
  private readonly sorted: readonly number[];
  private readonly extents = new Map<TableName, { readonly start: number; readonly end: number }>();
  private readonly tables = new Map<TableName, unknown>();

  constructor(bytes: Buffer) {
    const streams = readStreams(bytes);
    const stream = (name: string): Buffer => streams.get(name) ?? NOTHING;
    this.heaps = new Heaps(stream("#Strings"), stream("#Blob"), stream("#GUID"));
    const pdb = streams.has("#Pdb") ? readPdbHeader(stream("#Pdb")) : undefined;
    this.pdbId = pdb?.id ?? NOTHING;

    this.rows = streams.get("#~") ?? stream("#-");
    const reader = new ByteReader(this.rows, "the table stream", 6);
    const heapFlags = reader.uint8();
    reader.skip(1);
    const present = readBitSet(reader);
    this.sorted = readBitSet(reader);
    const rowCounts = readRowCounts(reader, present);
    if (heapFlags & EXTRA_DATA_FLAG) reader.skip(4);
    if (INDIRECTION_TABLES.some((name) => rowCounts.get(name))) {
      throw new BadImageError("its metadata is in the form for Edit and Continue");
    }
    this.layouts = RowLayouts.for(heapFlags, pdb ? new Map([...pdb.rowCounts, ...rowCounts]) : rowCounts);
    for (const [name, count] of rowCounts) {
      this.extents.set(name, { start: reader.skip(count * this.layouts.of(name).size), end: reader.position });
    }
  }

  table<Name extends TableName>(name: Name): Table<Name> {
    if (!this.tables.has(name)) {
      const { start = 0, end = 0 } = this.extents.get(name) ?? {};
      const sortedBy = this.sorted.includes(TableId[name]) ? SORT_KEYS[name] : undefined;
      this.tables.set(
        name,
        new Table(name, this.rows.subarray(start, end), this.layouts.of(name), this.heaps, sortedBy),
      );
    }
    return this.tables.get(name) as Table<Name>;
  }
}

/** A PDB repeats its assembly's row counts, which decide how wide its references to those tables are. */
function readPdbHeader(bytes: Buffer): { id: Buffer; rowCounts: Map<TableName, number> } {
  const reader = new ByteReader(bytes, "the PDB header");
  const id = reader.take(PDB_ID_SIZE);
  reader.skip(4);
  return { id, rowCounts: readRowCounts(reader, readBitSet(reader)) };
}

function readRowCounts(reader: ByteReader, ids: readonly number[]): Map<TableName, number> {
  const counts = new Map<TableName, number>();
  for (const id of ids) {
    const name = TABLE_NAMES.get(id);
    if (!name) throw new BadImageError(`it has a table of the unknown kind ${id}`);
    counts.set(name, reader.uint32());
  }
  return counts;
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
