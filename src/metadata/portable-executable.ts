import { BadImageError } from "./bad-image-error.ts";
import { ByteReader, slice } from "./byte-reader.ts";

const DOS_SIGNATURE = 0x5a4d;
const PE_SIGNATURE = 0x4550;
const PE_HEADER_POINTER = 0x3c;
const PE32_PLUS = 0x20b;
const DEBUG_DIRECTORY = 6;
const CLI_DIRECTORY = 14;
const DEBUG_ENTRY_SIZE = 28;

interface Section {
  readonly address: number;
  readonly size: number;
  readonly fileOffset: number;
}

export interface DebugEntry {
  readonly type: number;
  readonly data: Buffer;
}

/** The container of an assembly (ECMA-335 II.25), read only as far as it leads to metadata and debug information. */
export class PortableExecutable {
  private readonly directories: Buffer;
  private readonly sections: readonly Section[];

  constructor(private readonly bytes: Buffer) {
    const header = new ByteReader(bytes, "the PE header");
    if (bytes.length < 2 || header.uint16() !== DOS_SIGNATURE) throw new BadImageError("it is not a PE file");
    header.position = PE_HEADER_POINTER;
    header.position = header.uint32();
    if (header.uint32() !== PE_SIGNATURE) throw new BadImageError("it is not a PE file");
    header.skip(2);
    const sectionCount = header.uint16();
    header.skip(12);
    const optionalSize = header.uint16();
    header.skip(2);
    const optional = header.take(optionalSize);
    const isWide = new ByteReader(optional, "the PE header").uint16() === PE32_PLUS;
    this.directories = optional.subarray(isWide ? 112 : 96);
    this.sections = header.list(sectionCount, () => readSection(header.take(40)));
  }

  metadata(): Buffer {
    const cliHeader = this.directory(CLI_DIRECTORY, "the CLI header");
    if (!cliHeader) throw new BadImageError("it is a native library, with no .NET metadata");
    const reader = new ByteReader(cliHeader, "the CLI header", 8);
    return this.at(reader.uint32(), reader.uint32(), "the metadata");
  }

  debugEntries(): DebugEntry[] {
    const directory = this.directory(DEBUG_DIRECTORY, "the debug directory");
    if (!directory) return [];
    const reader = new ByteReader(directory, "the debug directory");
    return reader.list(Math.floor(directory.length / DEBUG_ENTRY_SIZE), () => {
      const entry = reader.take(DEBUG_ENTRY_SIZE);
      const data = slice(this.bytes, entry.readUInt32LE(24), entry.readUInt32LE(16), "a debug entry");
      return { type: entry.readUInt32LE(12), data };
    });
  }

  private directory(index: number, what: string): Buffer | undefined {
    if (this.directories.length < (index + 1) * 8) return undefined;
    const address = this.directories.readUInt32LE(index * 8);
    return address === 0 ? undefined : this.at(address, this.directories.readUInt32LE(index * 8 + 4), what);
  }

  private at(address: number, length: number, what: string): Buffer {
    const section = this.sections.find((each) => address >= each.address && address < each.address + each.size);
    if (!section) throw new BadImageError(`${what} lies in no section`);
    return slice(this.bytes, section.fileOffset + address - section.address, length, what);
  }
}

function readSection(header: Buffer): Section {
  return { address: header.readUInt32LE(12), size: header.readUInt32LE(16), fileOffset: header.readUInt32LE(20) };
}
