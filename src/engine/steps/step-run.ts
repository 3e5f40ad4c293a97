import { crc32 } from "node:zlib";
import type { Fix, Location } from "../../fixes/api/fix.ts";
import type { Merged } from "../../fixes/edits/merge.ts";
import { changedWhileRead } from "../../util/user-error.ts";
import { VerdictCache } from "../cache/verdict-cache.ts";
import type { Pool } from "../threads/pool.ts";
import type { FileReport, FileTask, FileVisitor } from "./file-visitor.ts";
import type { Job } from "./job.ts";
import type { StepResults } from "./step-results.ts";

/** A step under way on the main thread. */
export interface StepRun {
  readonly job: Job;
  readonly results: StepResults;
  readonly pool: Pool;
  /** Where its fixes may start. */
  readonly targets: readonly string[];
  readonly isSequential: boolean;
  readonly findOnly: boolean;
  note(text: string): void;
  onProgress(pass: number, done: number, total?: number): void;
}

/** Visits files on all threads and records their skips. */
export async function visitFiles(
  run: StepRun,
  visitor: FileVisitor,
  tasks: readonly FileTask[],
  pass: number,
): Promise<FileReport[]> {
  const { workingCopy } = run.job;
  const cache = pass === 1 ? VerdictCache.for(run.job) : undefined;
  const known = tasks.map(({ path }) => (cache && visitor.isWorthParsing(path) ? cache.reportOf(path) : undefined));
  const open = tasks.filter((_, index) => !known[index]);
  const spared = tasks.length - open.length;
  const fresh = await run.pool.visit(visitor, open, (done) => run.onProgress(pass, spared + done, tasks.length));
  cache?.save(fresh);
  let next = 0;
  const reports = known.flatMap((report) => report ?? fresh[next++] ?? []);
  for (const { path, checksum, skips } of reports) {
    if (checksum !== undefined && checksum !== crc32(workingCopy.historyOf(path).text)) {
      throw changedWhileRead(workingCopy.nameOf(path));
    }
    for (const skip of skips) run.results.addSkip(skip, pass);
  }
  return reports;
}

/** A fix that may know its place in the original text better than the working copy can work it out. */
export type PlacedFix = Fix & { readonly original?: Location };

/** Records the fixes that the merger took, and makes them in the working copy. */
export function makeFixes({ job, results }: StepRun, { taken, edits }: Merged<PlacedFix>, pass: number): void {
  for (const fix of taken) {
    results.addFix(fix, pass, fix.original);
    job.workingCopy.operate(fix);
  }
  job.workingCopy.edit(edits);
}
