import { once } from "../cached.ts";
import { type Disk, looseName } from "../files/disk.ts";
import { isInside } from "../files/paths.ts";
import { Pattern } from "../msbuild/globs.ts";
import type { FileStep } from "../msbuild/items.ts";

/** The files that a list of Compile items comes to. */
export class FileSet {
  private readonly contents = once((): ReadonlySet<string> => {
    const matches = new Map<string, string>();
    for (const { include, exclude, remove } of this.steps) {
      const excluded = this.patterns(exclude);
      for (const pattern of this.patterns(include)) {
        for (const { spelled, path } of pattern.find(this.disk, excluded)) matches.set(path, spelled);
      }
      const removed = this.patterns(remove);
      for (const [path, spelled] of removed.length > 0 ? matches : []) {
        if (removed.some((pattern) => pattern.matches(spelled))) matches.delete(path);
      }
    }
    return new Set([...matches.keys()].sort());
  });

  /** The folders and files outside which it has nothing. A classic project's long list comes to one folder. */
  private readonly reach = once((): readonly string[] => {
    const leaving = this.steps.flatMap((step) => step.include).filter((written) => /^[\\/]|:|\.\./.test(written));
    const bases = this.patterns(leaving).map((pattern) => pattern.base);
    return [this.folder, ...bases.filter((base) => !isInside(this.folder, base))].map(looseName);
  });

  constructor(
    private readonly folder: string,
    private readonly steps: readonly FileStep[],
    private readonly disk: Disk,
  ) {}

  /** Sorted. */
  get files(): ReadonlySet<string> {
    return this.contents();
  }

  /** It looks at the disk only if one of the file's `spellings`, as `looseName` gives them, is within its reach. */
  has(path: string, spellings: readonly string[]): boolean {
    return this.reach().some((base) => spellings.some((spelled) => isInside(base, spelled))) && this.files.has(path);
  }

  private patterns(written: readonly string[]): Pattern[] {
    return written.map((text) => new Pattern(this.folder, text));
  }
}
