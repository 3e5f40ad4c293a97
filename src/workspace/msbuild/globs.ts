import { sep } from "node:path";
import { type Disk, looseName } from "../files/disk.ts";
import { isInside, resolveWritten } from "../files/paths.ts";
import { TOOL_FOLDERS } from "../files/repository.ts";
import { requireWithin } from "../limits.ts";
import { regexOf } from "./glob-regex.ts";

/** A file as a pattern reaches it, and where it really is. The two differ behind a symbolic link. */
export interface Match {
  readonly spelled: string;
  readonly path: string;
}

export function hasWildcard(written: string): boolean {
  return written.includes("*") || written.includes("?");
}

export function requireFewWildcards(written: string): void {
  requireWithin("wildcardsInPattern", written.match(/\*+/g)?.length ?? 0);
}

/** A path, perhaps with wildcards. Letter case and the kind of slash do not count. */
export class Pattern {
  /** The part before the first name with a wildcard, absolute. */
  readonly base: string;
  /** The rest, with forward slashes. Empty for a plain path. */
  private readonly glob: string;
  private readonly looseBase: string;

  constructor(folder: string, written: string) {
    const wildcard = written.search(/[*?]/);
    const split =
      wildcard < 0
        ? written.length
        : Math.max(written.lastIndexOf("/", wildcard), written.lastIndexOf("\\", wildcard)) + 1;
    this.base = resolveWritten(folder, written.slice(0, split));
    this.glob = looseName(written.slice(split)).replace(/[\\/]+/g, "/");
    this.looseBase = looseName(this.base);
  }

  get isPlain(): boolean {
    return this.glob === "";
  }

  /** `path` is as `looseName` gives it. */
  matches(path: string): boolean {
    if (this.isPlain) return path === this.looseBase;
    if (path === this.looseBase || !isInside(this.looseBase, path)) return false;
    const rest = path.slice(this.looseBase.length + (this.looseBase.endsWith(sep) ? 0 : 1));
    return regexOf(this.glob).test(sep === "/" ? rest : rest.replaceAll(sep, "/"));
  }

  /** The files that match it and none of `excluded`. */
  find(disk: Disk, excluded: readonly Pattern[] = []): Match[] {
    const isExcluded = (path: string): boolean => excluded.some((pattern) => pattern.matches(path));
    if (this.isPlain) {
      const path = disk.findFile(this.base);
      return path === undefined || isExcluded(this.looseBase) ? [] : [{ spelled: this.looseBase, path }];
    }
    const wholeFolders = excluded.filter((pattern) => /(^|\/)\*\*(\/\*)?$/.test(pattern.glob));
    const matches: Match[] = [];
    const visited = new Set<string>();
    const visit = (folder: string, spelledFolder: string, levels: number): void => {
      visited.add(folder);
      for (const { name, path, isFolder, isLink } of disk.list(folder)) {
        const spelled = spelledFolder + sep + looseName(name);
        if (!isFolder) {
          if (this.matches(spelled) && !isExcluded(spelled)) matches.push({ spelled, path });
        } else if (
          levels > 1 &&
          !TOOL_FOLDERS.has(name) &&
          !(isLink && (visited.has(path) || isInside(path, folder)))
        ) {
          if (!wholeFolders.some((pattern) => pattern.matches(`${spelled}${sep}*`))) visit(path, spelled, levels - 1);
        }
      }
    };
    const start = disk.findFolder(this.base);
    // An empty property before `\**` would send the search over the whole drive.
    if (start === undefined || start.endsWith(sep)) return [];
    visit(start, this.looseBase, this.glob.includes("**") ? Number.POSITIVE_INFINITY : this.glob.split("/").length);
    return matches;
  }
}
