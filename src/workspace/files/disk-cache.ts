import { hash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";

/** The build writes a hash of the bundle here, so that no other version of the code reads these entries. */
const BUILD_ID = "@BUILD_ID@";
const MAX_BYTES = 256 * 2 ** 20;
const CHECKSUM_BYTES = 4;
/** An entry, or what a run that was killed left of one. Nothing else in the folder is ever deleted. */
const OWN_NAME = /^[\da-f]{40}\.entry(\.[\da-f-]{36})?$/;

/**
 * Results that can be worked out again, a file to each. An entry appears whole or not at all, and one that is damaged
 * counts as absent. So does one that cannot be read or written: a cache never fails a run.
 */
export class DiskCache {
  private hasPruned = false;

  constructor(
    private readonly folder: string,
    private readonly maxBytes = MAX_BYTES,
  ) {}

  read(key: string): Buffer | undefined {
    const bytes = ignoringErrors(() => readFileSync(this.pathOf(key)));
    if (!bytes || bytes.length < CHECKSUM_BYTES) return undefined;
    const content = bytes.subarray(CHECKSUM_BYTES);
    return bytes.readUInt32LE() === crc32(content, crc32(key)) ? content : undefined;
  }

  write(key: string, content: Buffer): void {
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeUInt32LE(crc32(content, crc32(key)));
    const path = this.pathOf(key);
    const temporary = `${path}.${randomUUID()}`;
    ignoringErrors(() => {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      if (!this.hasPruned) this.prune();
      writeFileSync(temporary, Buffer.concat([checksum, content]));
      renameSync(temporary, path);
    });
  }

  private pathOf(key: string): string {
    return join(this.folder, `${hash("sha1", `${BUILD_ID} ${key}`)}.entry`);
  }

  /** Keeps the newest entries that fit the limit. Once a run is enough, as a run adds little. */
  private prune(): void {
    this.hasPruned = true;
    const entries = readdirSync(this.folder)
      .filter((name) => OWN_NAME.test(name))
      .map((name) => join(this.folder, name))
      .flatMap((path) => {
        const stats = statSync(path, { throwIfNoEntry: false });
        return stats ? { path, size: stats.size, time: stats.mtimeMs } : [];
      });
    let total = 0;
    for (const { path, size } of entries.sort((left, right) => right.time - left.time)) {
      total += size;
      if (total > this.maxBytes) rmSync(path, { force: true });
    }
  }
}

/** Stands for the content of an assembly, since reading hundreds would cost more than the cache saves. */
export function stampOf(path: string): string {
  const stats = ignoringErrors(() => statSync(path));
  return `${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

function ignoringErrors<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch (error) {
    if (typeof error === "object" && error !== null && "code" in error) return undefined;
    throw error;
  }
}
