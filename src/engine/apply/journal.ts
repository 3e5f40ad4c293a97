import { createHash } from "node:crypto";
import { UserError } from "../../util/user-error.ts";
import type { Access } from "./disk.ts";

/**
 * All that is needed to take a run back. On the disk it is one line of JSON, then the old bytes of each file in turn.
 * Journals outlive the release that wrote them: a change to the format needs a new version, and a reader for the old.
 */
export interface Journal {
  readonly title: string;
  /** ISO 8601. */
  readonly time: string;
  readonly files: readonly JournalFile[];
  /** The folders that the run made, outer first. */
  readonly folders: readonly string[];
}

export interface JournalFile {
  /** From the repository's top, with forward slashes. */
  readonly path: string;
  /** Undefined for a file that the run made. */
  readonly old: { readonly bytes: Buffer; readonly access: Access } | undefined;
  /** Undefined for a file that the run deleted. */
  readonly newHash: string | undefined;
}

interface Header extends Omit<Journal, "files"> {
  readonly version: number;
  readonly files: readonly {
    readonly path: string;
    readonly old?: Access & { readonly size: number; readonly hash: string };
    readonly newHash?: string;
  }[];
}

const VERSION = 1;

export function hashOf(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("hex");
}

export function journalToBytes({ title, time, folders, files }: Journal): Buffer {
  const header: Header = {
    version: VERSION,
    title,
    time,
    folders,
    files: files.map(({ path, old, newHash }) => ({
      path,
      old: old && { ...old.access, size: old.bytes.length, hash: hashOf(old.bytes) },
      newHash,
    })),
  };
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...files.flatMap(({ old }) => old?.bytes ?? [])]);
}

/** `path` names the journal in errors. */
export function journalFromBytes(bytes: Buffer, path: string): Journal {
  try {
    const headerEnd = bytes.indexOf("\n");
    const header: Header = JSON.parse(bytes.toString("utf8", 0, headerEnd));
    if (header.version > VERSION) {
      throw new UserError(`${path} has format ${header.version}, which needs a newer codemod than this one.`);
    }
    const files = readFiles(header, bytes.subarray(headerEnd + 1));
    return { title: header.title, time: header.time, folders: [...header.folders], files };
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`${path} is damaged, so its run cannot be taken back. Delete it to go on.`, { cause: error });
  }
}

function readFiles(header: Header, body: Buffer): JournalFile[] {
  let offset = 0;
  return header.files.map(({ path, old, newHash }) => {
    if (typeof path !== "string") throw new TypeError("A file has no path.");
    if (!old) return { path, old, newHash };
    const { size, hash, mode, uid, gid } = old;
    const bytes = body.subarray(offset, offset + size);
    offset += size;
    if (hashOf(bytes) !== hash) throw new RangeError(`The bytes of ${path} do not match their hash.`);
    return { path, old: { bytes, access: { mode, uid, gid } }, newHash };
  });
}
