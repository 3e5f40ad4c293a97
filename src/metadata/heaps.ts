import { ByteReader, slice } from "./byte-reader.ts";

const GUID_SIZE = 16;

/** The streams that tables point into (ECMA-335 II.24.2.3 to 5). */
export class Heaps {
  private asciiStrings: string | undefined;

  constructor(
    private readonly strings: Buffer,
    private readonly blobs: Buffer,
    private readonly guids: Buffer,
  ) {}

  string(offset: number): string {
    // Names are nearly always ASCII, and cutting them from one string costs far less than decoding each.
    this.asciiStrings ??= this.strings.toString("latin1");
    let end = offset;
    for (let byte = this.strings[end]; byte !== 0; byte = this.strings[++end]) {
      if (byte === undefined || byte >= 0x80) return new ByteReader(this.strings, "a name", offset).terminatedString();
    }
    return this.asciiStrings.slice(offset, end);
  }

  blob(offset: number): Buffer {
    if (offset === 0) return this.blobs.subarray(0, 0);
    const reader = new ByteReader(this.blobs, "a blob", offset);
    return reader.take(reader.compressed());
  }

  /** In lower case with hyphens; empty for index 0. */
  guid(index: number): string {
    if (index === 0) return "";
    const bytes = Buffer.from(slice(this.guids, (index - 1) * GUID_SIZE, GUID_SIZE, "a GUID"));
    const groups = [bytes.subarray(0, 4).reverse(), bytes.subarray(4, 6).reverse(), bytes.subarray(6, 8).reverse()];
    return [...groups, bytes.subarray(8, 10), bytes.subarray(10)].map((group) => group.toString("hex")).join("-");
  }
}
