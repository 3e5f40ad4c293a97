import { on } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { memoized } from "../text/caches.ts";
import { UserError } from "../text/user-error.ts";
import { Draft, type Setup } from "./draft.ts";
import { type FileReport, FileVisitor } from "./file-visitor.ts";
import { Job } from "./job.ts";
import { loadTransform } from "./load.ts";
import { type Answer, type Assignment, claimTasks, REPORT_INTERVAL } from "./round.ts";

async function serve(port: MessagePort, setup: Setup): Promise<void> {
  const draft = new Draft(setup);
  const load = memoized((source: string) => loadTransform(source, setup.cwd));
  for await (const [message] of on(port, "message")) {
    const assignment: Assignment = message;
    const { spec, edits } = assignment;
    for (const batch of edits) draft.edit(batch);
    work(port, new FileVisitor(new Job(draft, await load(spec.source ?? ""), spec)), assignment);
  }
}

function work(port: MessagePort, visitor: FileVisitor, { round, share }: Assignment): void {
  let reports: FileReport[] = [];
  let due = performance.now() + REPORT_INTERVAL;
  const send = (): void => {
    if (reports.length > 0) port.postMessage({ reports, notes: visitor.job.draft.workspace.rawNotes } satisfies Answer);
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

const port = parentPort;
if (port) serve(port, workerData).catch((error: unknown) => report(port, error));
