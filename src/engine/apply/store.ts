import { existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UserError } from "../../util/user-error.ts";
import { type Disk, ignoring, onBehalfOf, patiently, readIfPresent } from "./disk.ts";
import { type Journal, journalFromBytes, journalToBytes } from "./journal.ts";

const FOLDER = ".codemod";
const FINISHED = /^\d+\.journal$/;
const RUNS_KEPT = 10;
const IGNORE_ALL = Buffer.from("*\n");

/**
 * A repository's `.codemod` folder. A journal's name is its state: `pending.journal` is a run that must be rolled
 * back, and a numbered one is a run that finished. So one rename commits a run, and one rename starts its undo.
 */
export class Store {
  readonly folder: string;
  private readonly pendingPath: string;

  constructor(
    readonly root: string,
    readonly disk: Disk,
  ) {
    this.folder = join(root, FOLDER);
    this.pendingPath = join(this.folder, "pending.journal");
  }

  /** The stores at and above a path, nearest first, up to the top of its git repository. */
  static above(path: string, disk: Disk): Store[] {
    const here = existsSync(join(path, FOLDER)) ? [new Store(path, disk)] : [];
    const isTop = dirname(path) === path || existsSync(join(path, ".git"));
    return isTop ? here : [...here, ...Store.above(dirname(path), disk)];
  }

  create(): void {
    onBehalfOf(this.folder, () => {
      this.disk.makeFolder(this.folder);
      if (lstatSync(this.folder).isSymbolicLink()) throw new UserError(`${this.folder} is a link. Remove it to go on.`);
      const ignoreFile = join(this.folder, ".gitignore");
      if (readIfPresent(ignoreFile)?.equals(IGNORE_ALL)) return;
      this.disk.remove(ignoreFile);
      ignoring(["EEXIST"], () => this.disk.create(ignoreFile, IGNORE_ALL));
    });
  }

  get hasPending(): boolean {
    return existsSync(this.pendingPath);
  }

  readPending(): Journal {
    return read(this.pendingPath);
  }

  begin(journal: Journal): void {
    const workingCopy = join(this.folder, "working copy.journal");
    onBehalfOf(this.pendingPath, () => {
      this.disk.remove(workingCopy);
      try {
        // It holds the text of files that others may not be allowed to read.
        this.disk.create(workingCopy, journalToBytes(journal), { flush: true, mode: 0o600 });
        this.move(workingCopy, this.pendingPath);
      } finally {
        this.disk.remove(workingCopy);
      }
    });
  }

  commit(): void {
    const numbers = this.finishedRuns();
    for (const number of numbers.slice(RUNS_KEPT - 1)) this.disk.remove(this.pathOf(number));
    this.move(this.pendingPath, this.pathOf((numbers[0] ?? 0) + 1));
  }

  dropPending(): void {
    onBehalfOf(this.pendingPath, () => patiently(() => this.disk.remove(this.pendingPath)));
  }

  /** The last run that finished, and the way to make it pending again. */
  lastRun(): { journal: Journal; reopen: () => void } | undefined {
    const [number] = this.finishedRuns();
    if (number === undefined) return undefined;
    const path = this.pathOf(number);
    return { journal: read(path), reopen: () => this.move(path, this.pendingPath) };
  }

  /** Newest first. */
  private finishedRuns(): number[] {
    const names = readdirSync(this.folder).filter((name) => FINISHED.test(name));
    return names.map((name) => Number.parseInt(name, 10)).sort((left, right) => right - left);
  }

  private pathOf(run: number): string {
    return join(this.folder, `${run}.journal`);
  }

  private move(from: string, to: string): void {
    onBehalfOf(to, () => patiently(() => this.disk.rename(from, to)));
  }
}

function read(path: string): Journal {
  return journalFromBytes(readFileSync(path), path);
}
