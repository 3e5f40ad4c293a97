import { basename } from "node:path";
import { cached, once } from "../../util/caches.ts";
import type { Disk } from "../files/disk.ts";
import { Pattern } from "../msbuild/globs.ts";
import type { FileStep } from "../msbuild/items.ts";

/** The file sets of one project. Equal lists are matched against the disk once. */
export class FileSets {
  private readonly bySteps = new Map<string, FileSet>();

  constructor(
    private readonly folder: string,
    private readonly disk: Disk,
  ) {}

  of(steps: readonly FileStep[]): FileSet {
    return cached(this.bySteps, JSON.stringify(steps), () => new FileSet(this.folder, steps, this.disk));
  }
}

/** The files that a list of Compile items comes to. */
export class FileSet {
  private readonly notFound = new Set<string>();

  private readonly contents = once((): ReadonlySet<string> => {
    const matches = new Map<string, string>();
    for (const { include, exclude, remove } of this.steps) {
      const excluded = this.patterns(exclude);
      for (const pattern of this.patterns(include)) {
        for (const { spelled, path } of pattern.find(this.disk, excluded)) matches.set(path, spelled);
        if (pattern.isPlain && this.disk.findFile(pattern.base) === undefined)
          this.notFound.add(basename(pattern.base));
      }
      const removed = this.patterns(remove);
      for (const [path, spelled] of removed.length > 0 ? matches : []) {
        if (removed.some((pattern) => pattern.matches(spelled))) matches.delete(path);
      }
    }
    return new Set(matches.keys());
  });

  constructor(
    private readonly folder: string,
    private readonly steps: readonly FileStep[],
    private readonly disk: Disk,
  ) {}

  get files(): ReadonlySet<string> {
    return this.contents();
  }

  /** The names of the files that are listed one by one and are not there, such as those that a build step writes. */
  get absent(): readonly string[] {
    this.contents();
    return [...this.notFound];
  }

  private patterns(written: readonly string[]): Pattern[] {
    return written.map((text) => new Pattern(this.folder, text));
  }
}
