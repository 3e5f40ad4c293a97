import { ByteReader } from "./byte-reader.ts";
import { MetadataRoot } from "./metadata-root.ts";
import { rowOf, type Token, tokenOf } from "./tokens.ts";

export interface SourcePoint {
  /** The source file's path as the compiler was given it. */
  readonly document: string;
  /** From 1. */
  readonly line: number;
}

/** The kinds of custom debug information that we read. */
const SOURCE_LINK = "cc110556-a091-4d38-9fec-25ab9a351a6a";
const TYPE_DEFINITION_DOCUMENTS = "932e74bc-dba9-4478-8d46-0f32a7bab3d3";

/** Debug information in the Portable PDB format. Every method may throw `BadImageError`. */
export class PortablePdb {
  private readonly metadata: MetadataRoot;

  constructor(bytes: Buffer) {
    this.metadata = new MetadataRoot(bytes);
  }

  /** Starts with the GUID that the assembly's CodeView entry has. */
  get id(): Buffer {
    return this.metadata.pdbId;
  }

  /** The first line that has code of the method; undefined if it has none. */
  startOf(method: Token): SourcePoint | undefined {
    // The code of an async method or an iterator is in its state machine.
    const machines = this.metadata.table("StateMachineMethod");
    const [machine] = machines.rowsWhere("kickoff", rowOf(method));
    return this.firstPoint(machine ? machines.get(machine, "moveNext") : rowOf(method));
  }

  /** The compiler records these only for a type whose methods do not lead to them. */
  documentsOf(type: Token): string[] {
    const record = this.customInformation(type, TYPE_DEFINITION_DOCUMENTS);
    if (!record) return [];
    const reader = new ByteReader(record, "a type's documents");
    const documents: string[] = [];
    while (reader.remaining > 0) documents.push(this.documentName(reader.compressed()));
    return documents;
  }

  /** The JSON that maps documents to addresses. */
  sourceLink(): string | undefined {
    return this.customInformation(tokenOf("Module", 1), SOURCE_LINK)?.toString("utf8");
  }

  private firstPoint(row: number): SourcePoint | undefined {
    const methods = this.metadata.table("MethodDebugInformation");
    if (row > methods.rowCount) return undefined;
    const reader = new ByteReader(methods.blob(row, "sequencePoints"), "a method's sequence points");
    if (reader.remaining === 0) return undefined;
    reader.compressed(); // The signature of its locals.
    let document = methods.get(row, "document") || reader.compressed();
    for (let isFirst = true; reader.remaining > 0; isFirst = false) {
      const offset = reader.compressed();
      if (offset === 0 && !isFirst) {
        document = reader.compressed();
        continue;
      }
      const [lines, columns] = [reader.compressed(), reader.compressed()];
      const isHidden = lines === 0 && columns === 0;
      if (!isHidden) return { document: this.documentName(document), line: reader.compressed() };
    }
    return undefined;
  }

  private documentName(row: number): string {
    const reader = new ByteReader(this.metadata.table("Document").blob(row, "name"), "a document's name");
    const separator = reader.uint8();
    const parts: string[] = [];
    while (reader.remaining > 0) parts.push(this.metadata.heaps.blob(reader.compressed()).toString("utf8"));
    return parts.join(separator === 0 ? "" : String.fromCharCode(separator));
  }

  private customInformation(parent: Token, kind: string): Buffer | undefined {
    const table = this.metadata.table("CustomDebugInformation");
    const row = table.rowsWhere("parent", parent).find((each) => table.guid(each, "kind") === kind);
    return row ? table.blob(row, "value") : undefined;
  }
}
