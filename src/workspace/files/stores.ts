import { closeSync, type Dirent, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, sep } from "node:path";
import { cached } from "../../util/caches.ts";
import { LIMITS } from "../limits.ts";

export interface Entry {
  readonly name: string;
  /** For a symbolic link, what it leads to. */
  readonly path: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

/** Where files are kept. */
export interface Store {
  /** The files and folders in a folder. Empty if it cannot be listed. */
  list(folder: string): Entry[];
  /** The folder's path with links followed, if there is such a folder. */
  realFolder(path: string): string | undefined;
  /** Throws an error whose message is the cause. */
  read(path: string, allocate: Allocate): Buffer;
}

/** Gives room for at least this many bytes. */
export type Allocate = (size: number) => Buffer;

export const diskStore: Store = {
  list(folder: string): Entry[] {
    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    const found = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    return found.map((entry) => entryOf(entry, prefix + entry.name)).filter((entry) => entry !== undefined);
  },
  realFolder(path: string): string | undefined {
    return attempt(() =>
      statSync(path, { throwIfNoEntry: false })?.isDirectory() ? realpathSync.native(path) : undefined,
    );
  },
  read(path: string, allocate: Allocate): Buffer {
    const file = openSync(path, "r");
    try {
      const { size } = fstatSync(file);
      if (size > LIMITS.fileBytes) throw new Error(`it is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB`);
      const bytes = allocate(size);
      let filled = 0;
      for (let count = 1; filled < size && count > 0; filled += count)
        count = readSync(file, bytes, filled, size - filled, null);
      return bytes.subarray(0, filled);
    } finally {
      closeSync(file);
    }
  },
};

/** Undefined for a dead link, and for a pipe or device, which a read could wait on for ever. */
function entryOf(entry: Dirent, path: string): Entry | undefined {
  const isLink = entry.isSymbolicLink();
  const real = isLink ? attempt(() => realpathSync.native(path)) : path;
  if (real === undefined) return undefined;
  const kind = isLink ? attempt(() => statSync(real)) : entry;
  if (!kind?.isFile() && !kind?.isDirectory()) return undefined;
  return { name: entry.name, path: real, isFolder: kind.isDirectory(), isLink };
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Texts by absolute path, as a store. `folder` exists even if it holds none of them. */
export function memoryStore(texts: ReadonlyMap<string, string>, folder: string): Store {
  const folders = new Map<string, Map<string, Entry>>([[folder, new Map()]]);
  const add = (path: string, isFolder: boolean): void => {
    const parent = dirname(path);
    if (parent === path) return;
    cached(folders, parent, () => new Map()).set(path, { name: basename(path), path, isFolder, isLink: false });
    add(parent, true);
  };
  add(folder, true);
  for (const path of texts.keys()) add(path, false);
  return {
    list: (path: string): Entry[] => [...(folders.get(path)?.values() ?? [])],
    realFolder: (path: string): string | undefined => (folders.has(path) ? path : undefined),
    read(path: string): Buffer {
      const text = texts.get(path);
      if (text === undefined) throw new Error("there is no such file");
      return Buffer.from(text);
    },
  };
}
