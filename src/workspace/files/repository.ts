import { join } from "node:path";
import { once } from "../../util/caches.ts";
import type { Checkouts } from "./checkouts.ts";
import type { Disk } from "./disk.ts";
import { hasEnding, isInside, PROJECT_ENDINGS } from "./paths.ts";
import type { Extent } from "./root.ts";
import type { Entry } from "./stores.ts";

/** Folders of tools, which hold no source of the repository's own. */
export const TOOL_FOLDERS: ReadonlySet<string> = new Set([".git", ".hg", ".svn", ".vs", "node_modules"]);

interface Contents {
  readonly files: Set<string>;
  /** Where each symbolic link is, and what it leads to. */
  readonly links: Map<string, string>;
  /** Whether to look in a folder. */
  readonly enters: (folder: string) => boolean;
}

/** The files of a repository, without build output. Links are not followed: what they lead to is found in its own place. */
export class Repository {
  private readonly contents = once((): Contents => {
    const contents: Contents = {
      files: new Set(),
      links: new Map(),
      enters: (folder) => !this.checkouts.isInCopy(folder),
    };
    const { root, isShared, given } = this.extent;
    for (const path of isShared ? given : [root, ...given]) this.collect(path, contents);
    return contents;
  });

  constructor(
    private readonly disk: Disk,
    private readonly extent: Extent,
    private readonly checkouts: Checkouts,
  ) {}

  filesEndingIn(endings: readonly string[]): string[] {
    return [...this.contents().files].filter((path) => hasEnding(path, endings)).sort();
  }

  /** The files under one folder, found without a look at the others. It stays out of nested checkouts, as git does. */
  filesUnder(folder: string, onNested: (top: string) => void): string[] {
    const enters = (inner: string): boolean => {
      const isNested = this.checkouts.isNested(inner);
      if (isNested) onNested(inner);
      return !isNested;
    };
    const contents: Contents = { files: new Set(), links: new Map(), enters };
    this.collect(folder, contents);
    return [...contents.files];
  }

  /** The path, and those that lead to the same file through a link. */
  spellingsOf(path: string): string[] {
    const leading = [...this.contents().links].filter(([, target]) => isInside(target, path));
    return [path, ...leading.map(([link, target]) => link + path.slice(target.length))];
  }

  private collect(path: string, contents: Contents): void {
    if (this.disk.findFolder(path) === undefined) contents.files.add(path);
    else this.walk(path, contents);
  }

  private walk(folder: string, contents: Contents): void {
    const entries = this.disk.list(folder);
    const isShallow = this.extent.isShared && folder === this.extent.root;
    for (const entry of entries) {
      if (entry.isLink) contents.links.set(join(folder, entry.name), entry.path);
      else if (!entry.isFolder) contents.files.add(entry.path);
      else if (!isShallow && !isOutput(entry.name, entries) && contents.enters(entry.path))
        this.walk(entry.path, contents);
    }
  }
}

function isOutput(name: string, siblings: readonly Entry[]): boolean {
  if (/^(bin|obj)$/i.test(name)) return siblings.some((entry) => hasEnding(entry.name, PROJECT_ENDINGS));
  const isUnityCache = /^(Library|Temp)$/.test(name) && siblings.some((entry) => entry.name === "ProjectSettings");
  return isUnityCache || TOOL_FOLDERS.has(name);
}
