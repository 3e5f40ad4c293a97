import { hash } from "node:crypto";
import type { Fix } from "../../fixes/api/fix.ts";
import { UserError } from "../../util/user-error.ts";
import type { Job } from "./job.ts";

/** How many passes a file may go without coming nearer to an end. */
const PATIENCE = 32;

/** Watches the passes over one file, and stops the run if they would never end. */
export class ConvergenceCheck {
  /** For the digest of each text so far, how many passes had been made. */
  private readonly texts = new Map<string, number>();
  /** For each pass, a fix of each key, described. */
  private readonly passes: string[][] = [];
  private readonly names = new Set<string>();
  private firstCount: number | undefined;
  private leastCount = Number.POSITIVE_INFINITY;
  private leastLength = Number.POSITIVE_INFINITY;
  private stalled = 0;

  constructor(
    private readonly job: Job,
    private readonly path: string,
  ) {}

  /** Call it before a pass's fixes are applied. `waiting` more were found. */
  observe(fixes: readonly Fix[], waiting: number): void {
    const { text } = this.job.workingCopy.historyOf(this.path);
    const digest = hash("sha1", text);
    const since = this.texts.get(digest);
    if (since !== undefined) throw this.error("undo each other", this.passes.slice(since));
    this.texts.set(digest, this.passes.length);
    for (const fix of fixes) this.names.add(this.job.transformOf(fix).name);
    this.passes.push([...new Map(fixes.map((fix) => [fix.key, fix])).values()].map((fix) => this.describe(fix)));

    // Fewer fixes or less text than ever before cannot go on for ever. Fixes that multiply use patience up faster.
    const count = fixes.length + waiting;
    this.firstCount ??= count;
    const isProgress = count < this.leastCount || text.length < this.leastLength;
    this.stalled = isProgress ? 0 : this.stalled + Math.max(1, count / this.firstCount);
    this.leastCount = Math.min(this.leastCount, count);
    this.leastLength = Math.min(this.leastLength, text.length);
    if (this.stalled > PATIENCE)
      throw this.error("never settle, as each makes room for another", this.passes.slice(-2));
  }

  private describe({ at, key }: Fix): string {
    const { workingCopy } = this.job;
    return `"${key}" at ${workingCopy.describe(workingCopy.originalOf(at))}`;
  }

  private error(fault: string, passes: readonly string[][]): UserError {
    const fixes = [...new Set(passes.flat())].slice(0, 6).join(", ");
    return new UserError(`Fixes of ${[...this.names].join(", ")} ${fault}, so nothing was changed: ${fixes}.`);
  }
}
