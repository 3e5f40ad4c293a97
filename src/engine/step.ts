import { crc32 } from "node:zlib";
import type { Fix, Location } from "../fixes/fix.ts";
import type { Merged } from "../fixes/merge.ts";
import { changedWhileRead } from "../text/user-error.ts";
import type { FileReport, FileTask, FileVisitor } from "./file-visitor.ts";
import type { Job } from "./job.ts";
import type { Ledger } from "./ledger.ts";
import type { Pool } from "./pool.ts";

/** A step under way on the main thread. */
export interface StepRun {
  readonly job: Job;
  readonly ledger: Ledger;
  readonly pool: Pool;
  /** Where its fixes may start. */
  readonly targets: readonly string[];
  readonly isSequential: boolean;
  readonly findOnly: boolean;
  note(text: string): void;
  onProgress(pass: number, done: number, total: number): void;
}

/** Visits files on all threads and records their skips. */
export async function visitFiles(
  run: StepRun,
  visitor: FileVisitor,
  tasks: readonly FileTask[],
  pass: number,
): Promise<FileReport[]> {
  const { draft } = run.job;
  const reports = await run.pool.visit(visitor, tasks, (done) => run.onProgress(pass, done, tasks.length));
  for (const { path, checksum, skips } of reports) {
    if (checksum !== undefined && checksum !== crc32(draft.historyOf(path).text)) {
      throw changedWhileRead(draft.nameOf(path));
    }
    for (const skip of skips) run.ledger.addSkip(skip, pass);
  }
  return reports;
}

/** A fix that may know its place in the original text better than the draft can work it out. */
export type PlacedFix = Fix & { readonly original?: Location };

/** Records the fixes that the merger took, and makes them in the draft. */
export function makeFixes({ job, ledger }: StepRun, { taken, edits }: Merged<PlacedFix>, pass: number): void {
  for (const fix of taken) {
    ledger.addFix(fix, pass, fix.original);
    job.draft.operate(fix);
  }
  job.draft.edit(edits);
}
