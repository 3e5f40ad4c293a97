import { basename, dirname, join } from "node:path";
import { decode } from "../../text/encoding.ts";
import { memoized } from "../../util/caches.ts";
import type { Notes } from "../notes.ts";
import { foldersUpFrom } from "./paths.ts";
import type { Allocate, Entry, Store } from "./stores.ts";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program holds it",
  ENOENT: "there is no such file",
};

/**
 * A view of a store that lists each folder once. It finds a path whatever its letter case, as Windows does, and
 * answers with the one true spelling, links followed, so that paths can be compared as strings.
 */
export class Disk {
  /** Sorted by name. The folder's path is spelled as this class gives it. */
  readonly list = memoized((folder: string): readonly Entry[] =>
    this.store.list(folder).sort((left, right) => (left.name < right.name ? -1 : 1)),
  );

  readonly findFolder = memoized((path: string): string | undefined => {
    const exact = this.store.realFolder(path);
    if (exact !== undefined || dirname(path) === path) return exact;
    const entry = this.entryAt(path);
    return entry?.isFolder ? entry.path : undefined;
  });

  private readonly namesIn = memoized((folder: string): ReadonlyMap<string, Entry> => {
    const names = new Map<string, Entry>();
    for (const entry of this.list(folder)) names.set(looseName(entry.name), entry).set(`/${entry.name}`, entry);
    return names;
  });

  constructor(
    private readonly store: Store,
    private readonly notes: Notes,
  ) {}

  findFile(path: string): string | undefined {
    const entry = this.entryAt(path);
    return entry?.isFolder === false ? entry.path : undefined;
  }

  /** A file or a folder. */
  find(path: string): string | undefined {
    return this.findFile(path) ?? this.findFolder(path);
  }

  /** The nearest folder, from this one up, that holds a file of that name or relative path. */
  folderAboveWith(folder: string, name: string): string | undefined {
    return foldersUpFrom(folder).find((above) => this.findFile(join(above, name)) !== undefined);
  }

  /** What a folder holds, whatever the spelling of its path. Empty if there is no such folder. */
  entriesIn(...parts: string[]): readonly Entry[] {
    const folder = this.findFolder(join(...parts));
    return folder === undefined ? [] : this.list(folder);
  }

  /** Undefined, with a note, if the file cannot be read. */
  bytes(path: string, allocate: Allocate = Buffer.allocUnsafe): Buffer | undefined {
    try {
      return this.store.read(path, allocate);
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      this.notes.about(path, `left out, since ${CAUSES[code] ?? message}.`);
      return undefined;
    }
  }

  /** The text of a file that is read but never edited. Undefined if there is none. */
  text(path: string): string | undefined {
    const file = this.findFile(path);
    const bytes = file === undefined ? undefined : this.bytes(file);
    return bytes && decode(bytes).text;
  }

  private entryAt(path: string): Entry | undefined {
    const folder = this.findFolder(dirname(path));
    if (folder === undefined) return undefined;
    const [names, name] = [this.namesIn(folder), basename(path)];
    return names.get(`/${name}`) ?? names.get(looseName(name));
  }
}

/** macOS may keep an accent apart from its letter where a project file has them as one character. */
export function looseName(name: string): string {
  return name.normalize().toLowerCase();
}
