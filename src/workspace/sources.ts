import { crc32 } from "node:zlib";
import { Assembly, BadImageError } from "../metadata/assembly.ts";
import { type Conditions, scanConditions } from "../syntax/preprocessor/branches.ts";
import { type DecodedText, decode, UNREAD } from "../text/encoding.ts";
import { cached, memoized } from "../util/caches.ts";
import { changedWhileRead } from "../util/user-error.ts";
import type { Disk } from "./files/disk.ts";
import { type DiskCache, stampOf } from "./files/disk-cache.ts";
import type { SourceReader } from "./model.ts";
import type { Notes } from "./notes.ts";

/** Reads source files and assemblies, and keeps them. A source file that cannot be read counts as empty, with a note. */
export class Sources implements SourceReader {
  hasDamagedAssembly = false;
  /** The bytes of a source file are needed only until they are decoded, so all files use the same memory. */
  private room = Buffer.alloc(0);

  private readonly texts = new Map<string, DecodedText>();
  /** Of the texts that were forgotten, which edits may have been made for. */
  private readonly checksums = new Map<string, number>();
  private readonly conditions = new Map<string, Conditions>();

  readonly openAssembly = memoized((path: string): Assembly | undefined => {
    const bytes = this.machineDisk.bytes(path);
    try {
      this.hasDamagedAssembly ||= !bytes;
      return (
        bytes &&
        new Assembly(path, bytes, (note) => {
          this.hasDamagedAssembly = true;
          this.notes.add("other", note);
        })
      );
    } catch (error) {
      if (!(error instanceof BadImageError)) throw error;
      this.hasDamagedAssembly = true;
      this.notes.about(path, `left out, since it is no readable assembly: ${error.message}.`);
      return undefined;
    }
  });

  constructor(
    private readonly disk: Disk,
    private readonly machineDisk: Disk,
    private readonly notes: Notes,
    private readonly declaredEncodingOf: (path: string) => string | undefined,
    private readonly cache: DiskCache | undefined,
  ) {}

  keptForAssemblies<Data>(paths: readonly string[], make: () => Data): Data | undefined {
    if (!this.cache) return undefined;
    const key = `assemblies ${paths.map((path) => `${path} ${stampOf(path)}`).join("\n")}`;
    const kept = this.cache.read(key);
    if (kept) return JSON.parse(kept.toString());
    const data = make();
    // The note about a damaged assembly must come in every run.
    if (!this.hasDamagedAssembly) this.cache.write(key, Buffer.from(JSON.stringify(data)));
    return data;
  }

  read(path: string): DecodedText {
    return cached(this.texts, path, () => {
      const decoded = this.readAfresh(path);
      const earlier = this.checksums.get(path);
      if (earlier === undefined || earlier === crc32(decoded.text)) return decoded;
      throw changedWhileRead(this.notes.shown(path));
    });
  }

  conditionsOf(path: string): Conditions {
    return cached(this.conditions, path, () => scanConditions(this.read(path).text));
  }

  forgetTexts(): void {
    for (const [path, { text }] of this.texts) cached(this.checksums, path, () => crc32(text));
    this.texts.clear();
    this.conditions.clear();
  }

  private readAfresh(path: string): DecodedText {
    const bytes = this.disk.bytes(path, (size) => this.roomFor(size));
    if (!bytes) return UNREAD;
    const decoded = decode(bytes, () => this.declaredEncodingOf(path));
    // The compiler's own test for a binary file.
    if (decoded.text.includes("\0\0")) {
      this.notes.about(path, "left out, since it is a binary file.");
      return UNREAD;
    }
    if (decoded.warning !== undefined) this.notes.about(path, decoded.warning);
    return decoded;
  }

  private roomFor(size: number): Buffer {
    if (this.room.length < size) this.room = Buffer.allocUnsafe(2 * size);
    return this.room;
  }
}
