import type { Note } from "../../workspace/model.ts";
import type { EditsByPath } from "../state/working-copy.ts";
import type { FileReport, FileTask } from "../steps/file-visitor.ts";
import type { JobSpec } from "../steps/job.ts";

/** One pass over some files, shared out between threads. */
export interface Round {
  /** Sorted by path, which keeps the files of a project together. */
  readonly tasks: readonly FileTask[];
  /** For each task, whether a thread has taken it. In shared memory. */
  readonly claims: Int32Array;
}

/** Which stretch of a round a thread starts with. */
export interface Share {
  readonly thread: number;
  readonly threads: number;
}

/** What a worker is told. */
export interface Assignment {
  readonly round: Round;
  readonly share: Share;
  readonly spec: JobSpec;
  /** The batches of edits that the worker has not seen yet. */
  readonly edits: readonly EditsByPath[];
}

/** What a worker answers, any number of times in a round. */
export type Answer =
  { readonly reports: readonly FileReport[]; readonly notes: readonly Note[] } | { readonly userError: string };

/** How long a thread works before it passes on what it has, in milliseconds. */
export const REPORT_INTERVAL = 50;

export function newRound(tasks: readonly FileTask[]): Round {
  return { tasks, claims: new Int32Array(new SharedArrayBuffer(tasks.length * Int32Array.BYTES_PER_ELEMENT)) };
}

/**
 * The tasks that fall to a thread. It starts with a stretch of its own, so that it indexes few projects, and then
 * helps the others from the far end of theirs.
 */
export function* claimTasks({ tasks, claims }: Round, { thread, threads }: Share): Generator<FileTask> {
  const { length } = tasks;
  const start = Math.floor((length * thread) / threads);
  const own = Math.floor((length * (thread + 1)) / threads) - start;
  for (let count = 0; count < length; count++) {
    const index = count < own ? start + count : (start - 1 - (count - own) + length) % length;
    const task = tasks[index];
    if (task && Atomics.exchange(claims, index, 1) === 0) yield task;
  }
}
