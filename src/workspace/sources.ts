import { Assembly, BadImageError } from "../metadata/assembly.ts";
import { type Conditions, scanConditions } from "../syntax/conditions.ts";
import { memoized } from "../text/caches.ts";
import { type DecodedText, decode, UNREAD } from "../text/encoding.ts";
import type { Disk } from "./files/disk.ts";
import type { SourceReader } from "./model.ts";
import type { Notes } from "./notes.ts";

/** Reads source files and assemblies, each once. A source file that cannot be read counts as empty, with a note. */
export class Sources implements SourceReader {
  /** The bytes of a source file are needed only until they are decoded, so all files use the same memory. */
  private room = Buffer.alloc(0);

  readonly read = memoized((path: string): DecodedText => {
    const bytes = this.disk.bytes(path, (size) => this.roomFor(size));
    if (!bytes) return UNREAD;
    const decoded = decode(bytes, () => this.declaredEncodingOf(path));
    // The compiler's own test for a binary file.
    if (decoded.text.includes("\0\0")) {
      this.notes.about(path, "left out, since it is a binary file.");
      return UNREAD;
    }
    if (decoded.doubt !== undefined) this.notes.about(path, decoded.doubt);
    return decoded;
  });

  readonly conditionsOf = memoized((path: string): Conditions => scanConditions(this.read(path).text));

  readonly openAssembly = memoized((path: string): Assembly | undefined => {
    const bytes = this.machineDisk.bytes(path);
    try {
      return bytes && new Assembly(path, bytes, (note) => this.notes.add("other", note));
    } catch (error) {
      if (!(error instanceof BadImageError)) throw error;
      this.notes.about(path, `left out, since it is no readable assembly: ${error.message}.`);
      return undefined;
    }
  });

  constructor(
    private readonly disk: Disk,
    private readonly machineDisk: Disk,
    private readonly notes: Notes,
    private readonly declaredEncodingOf: (path: string) => string | undefined,
  ) {}

  private roomFor(size: number): Buffer {
    if (this.room.length < size) this.room = Buffer.allocUnsafe(2 * size);
    return this.room;
  }
}
