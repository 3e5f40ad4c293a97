import { on } from "node:events";
import type { MessagePort } from "node:worker_threads";
import { memoized } from "../../util/caches.ts";
import { UserError } from "../../util/user-error.ts";
import type { TransformLoader } from "../loader.ts";
import { type Setup, WorkingCopy } from "../state/working-copy.ts";
import { type FileReport, FileVisitor } from "../steps/file-visitor.ts";
import { Job } from "../steps/job.ts";
import { type Answer, type Assignment, claimTasks, REPORT_INTERVAL } from "./round.ts";

/** Visits the files that the main thread assigns, until it stops this worker. */
export function serve(port: MessagePort, setup: Setup, loader: TransformLoader): void {
  takeAssignments(port, setup, loader).catch((error: unknown) => report(port, error));
}

async function takeAssignments(port: MessagePort, setup: Setup, loader: TransformLoader): Promise<void> {
  const workingCopy = new WorkingCopy(setup);
  const load = memoized((source: string) => loader.loadTransform(source, setup.cwd));
  for await (const [message] of on(port, "message")) {
    const assignment: Assignment = message;
    const { spec, edits } = assignment;
    for (const batch of edits) workingCopy.edit(batch);
    const transforms = await Promise.all(spec.rules.map(({ source = "" }) => load(source)));
    work(port, new FileVisitor(new Job(workingCopy, transforms, spec)), assignment);
  }
}

function work(port: MessagePort, visitor: FileVisitor, { round, share }: Assignment): void {
  let reports: FileReport[] = [];
  let due = performance.now() + REPORT_INTERVAL;
  const send = (): void => {
    if (reports.length > 0)
      port.postMessage({ reports, notes: visitor.job.workingCopy.workspace.rawNotes } satisfies Answer);
    reports = [];
    due = performance.now() + REPORT_INTERVAL;
  };
  for (const task of claimTasks(round, share)) {
    reports.push(visitor.visit(task));
    if (performance.now() > due) send();
  }
  send();
}

function report(port: MessagePort, error: unknown): void {
  // An error loses its class on the way to another thread.
  if (!(error instanceof UserError)) throw error;
  port.postMessage({ userError: error.message } satisfies Answer);
}
