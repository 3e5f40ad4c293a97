import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { type Location, locationOf } from "../../fixes/api/fix.ts";
import { cached } from "../../util/caches.ts";
import { UserError } from "../../util/user-error.ts";
import type { Note } from "../../workspace/model.ts";
import { outOfMemory } from "../state/heap-watch.ts";
import type { WorkingCopy } from "../state/working-copy.ts";
import { emptyReport, type FileReport, type FileTask, type FileVisitor } from "../steps/file-visitor.ts";
import type { JobSpec } from "../steps/job.ts";
import {
  type Answer,
  type Assignment,
  claimTasks,
  newRound,
  REPORT_INTERVAL,
  type Round,
  type Share,
} from "./round.ts";
import { TimeEstimate } from "./time-estimate.ts";

/** It exists only in a build. From the sources, all work is done on the main thread. */
const WORKER_FILE = new URL("./worker.cjs", import.meta.url);
const WORKER_STACK_MB = 64;
/** A thread must start, warm up and index declarations for itself, which fewer files do not pay for. */
const FILES_PER_THREAD = 1500;
/** Nor does less work than this, in milliseconds. */
const TIME_PER_THREAD = 2000;
/** Each thread holds an index of its own, so memory grows with their number. */
const MAX_THREADS = 8;

interface Helper {
  readonly worker: Worker;
  /** How much of the working copy's log it has been sent. */
  editsSeen: number;
}

/** Shares files out between the main thread and workers, which it starts when they are first needed. */
export class Pool {
  /** What the workers' workspaces had to say. */
  readonly notes = new Map<string, Note>();
  private readonly helpers: Helper[] = [];
  private reports = new Map<string, FileReport>();
  private failure: Error | undefined;
  private wake: () => void = () => undefined;

  constructor(
    private readonly workingCopy: WorkingCopy,
    private readonly threads: number | undefined,
  ) {}

  /** A report for each task, in their order. `onProgress` is told how many are done. */
  async visit(
    visitor: FileVisitor,
    tasks: readonly FileTask[],
    onProgress: (done: number) => void,
  ): Promise<FileReport[]> {
    const { spec } = visitor.job;
    await this.workHere(visitor, newRound(tasks), onProgress);
    await this.waitFor(tasks.length, onProgress);

    // A worker has far more stack, and the result must not depend on which thread came to a file first.
    const tooDeep = tasks.filter(({ path }) => this.reports.get(path)?.overflowed);
    if (tooDeep.length > 0 && canUseWorkers(spec)) {
      for (const { path } of tooDeep) this.reports.delete(path);
      this.assign(0, newRound(tooDeep), { thread: 0, threads: 1 }, spec);
      await this.waitFor(tasks.length, () => undefined);
    }
    const { reports } = this;
    this.reports = new Map();
    return tasks.map(({ path }) => {
      const report = reports.get(path);
      return report && !report.overflowed ? report : tooDeepReport(path);
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.helpers.splice(0).map(({ worker }) => worker.removeAllListeners("exit").terminate()));
  }

  /** Works on the main thread, and calls in workers: at once for many files, and later for few that prove slow. */
  private async workHere(visitor: FileVisitor, round: Round, onProgress: (done: number) => void): Promise<void> {
    const { spec } = visitor.job;
    const count = round.tasks.length;
    let threads = 1;
    const growTo = (wanted: number): void => {
      const total = Math.min(count, this.threads ?? Math.min(wanted, availableParallelism(), MAX_THREADS));
      if (total <= threads || !canUseWorkers(spec)) return;
      for (; threads < total; threads++) this.assign(threads - 1, round, { thread: threads, threads: total }, spec);
    };
    growTo(Math.max(Math.floor(count / FILES_PER_THREAD), this.helpers.length + 1));
    const estimate = new TimeEstimate(count, performance.now());
    let due = performance.now() + REPORT_INTERVAL;
    for (const task of claimTasks(round, { thread: 0, threads })) {
      this.reports.set(task.path, visitor.visit(task));
      if (performance.now() < due) continue;
      // Lets in the workers' answers, and signals.
      await setImmediate();
      if (this.failure) throw this.failure;
      onProgress(this.reports.size);
      growTo(Math.floor((threads * estimate.timeLeft(this.reports.size, performance.now())) / TIME_PER_THREAD));
      due = performance.now() + REPORT_INTERVAL;
    }
  }

  private async waitFor(count: number, onProgress: (done: number) => void): Promise<void> {
    for (;;) {
      if (this.failure) throw this.failure;
      onProgress(this.reports.size);
      if (this.reports.size === count) return;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }

  private assign(index: number, round: Round, share: Share, spec: JobSpec): void {
    const helper = this.helpers[index] ?? this.startHelper();
    const edits = this.workingCopy.log.slice(helper.editsSeen);
    helper.editsSeen = this.workingCopy.log.length;
    helper.worker.postMessage({ round, share, spec, edits } satisfies Assignment);
  }

  private startHelper(): Helper {
    const worker = new Worker(WORKER_FILE, {
      workerData: this.workingCopy.setup,
      resourceLimits: { stackSizeMb: WORKER_STACK_MB },
    });
    worker.on("message", (answer: Answer) => this.receive(answer));
    worker.on("error", (error: NodeJS.ErrnoException) =>
      this.fail(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? outOfMemory() : error),
    );
    worker.on("exit", (code) => this.fail(new Error(`A worker stopped early, with code ${code}.`)));
    const helper = { worker, editsSeen: 0 };
    this.helpers.push(helper);
    return helper;
  }

  private receive(answer: Answer): void {
    if ("userError" in answer) this.fail(new UserError(answer.userError));
    else {
      for (const report of answer.reports) this.reports.set(report.path, withSharedStrings(report));
      for (const note of answer.notes) this.notes.set(`${note.topic} ${note.text}`, note);
      this.wake();
    }
  }

  private fail(error: Error): void {
    this.failure ??= error;
    this.wake();
  }
}

function canUseWorkers({ rules }: JobSpec): boolean {
  return rules.every(({ source }) => source !== undefined) && existsSync(WORKER_FILE);
}

function tooDeepReport(path: string): FileReport {
  const reason = `The code is nested too deeply for the stack, which is limited to ${WORKER_STACK_MB} MB. Split it up.`;
  return emptyReport(path, [{ at: locationOf(path, { start: 0, end: 0 }), code: "too-deep", reason }]);
}

/** A message between threads has a copy of a path, a key or a reason for each use, and they would outweigh the rest. */
function withSharedStrings(report: FileReport): FileReport {
  const strings = new Map<string, string>();
  const shared = (text: string): string => cached(strings, text, () => text);
  const placed = (at: Location): Location => locationOf(shared(at.path), at);
  return {
    ...report,
    findings: report.findings.map((finding) => ({
      ...finding,
      at: placed(finding.at),
      key: shared(finding.key),
      edits: finding.edits.map(({ path, start, end, text }) => ({
        path: shared(path),
        start,
        end,
        text: shared(text),
      })),
    })),
    skips: report.skips.map((skip) => ({ ...skip, at: placed(skip.at), reason: shared(skip.reason) })),
  };
}
