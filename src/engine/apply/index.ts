import { setImmediate } from "node:timers/promises";
import { UserError } from "../../util/user-error.ts";
import type { FileChange } from "../outcome.ts";
import { requireWritable } from "./boundary.ts";
import { type Disk, realDisk } from "./disk.ts";
import type { Journal } from "./journal.ts";
import { BusyError, withLock } from "./lock.ts";
import { prepare } from "./prepare.ts";
import { reversalsOf, rollBack } from "./rollback.ts";
import { Store } from "./store.ts";
import { swapAll } from "./swap.ts";

export interface WriterOptions {
  /** Told what recovery did. */
  readonly onNote?: (note: string) => void;
  readonly disk?: Disk;
}

export interface ApplyOptions extends WriterOptions {
  /** What `undo` calls the run. */
  readonly title?: string;
  /** Called with the new files in place. If it throws, the run is taken back. */
  readonly verify?: () => Promise<void>;
  /** If it is aborted before the run has finished, the run is taken back. */
  readonly signal?: AbortSignal;
}

export interface UndoneRun {
  readonly title: string;
  readonly time: string;
  readonly paths: readonly string[];
}

/** Writes all of the changes or none. If the process dies on the way, `recover` brings the old files back. */
export async function applyChanges(
  root: string,
  changes: readonly FileChange[],
  { title = "codemod", verify, signal, onNote, disk = realDisk }: ApplyOptions = {},
): Promise<void> {
  if (changes.length === 0) return;
  const store = new Store(root, disk);
  await withLock(store, async () => {
    recoverStore(store, onNote);
    try {
      signal?.throwIfAborted();
      const [swaps, journal] = prepare(root, changes, title);
      store.begin(journal);
      swapAll(swaps, disk);
      await deliverSignals();
      signal?.throwIfAborted();
      await verify?.();
      signal?.throwIfAborted();
      store.commit();
    } catch (error) {
      throw abandon(store, error);
    }
  });
}

/** Takes back any run that was cut short in the repository that holds `path`. */
export async function recover(path: string, { onNote, disk = realDisk }: WriterOptions = {}): Promise<void> {
  for (const store of Store.above(path, disk).filter(({ hasPending }) => hasPending)) {
    try {
      await withLock(store, () => recoverStore(store, onNote));
    } catch (error) {
      if (!(error instanceof BusyError)) throw error;
      onNote?.(error.message);
    }
  }
}

/** Restores the files of the last run in the repository that holds `path`, unless any was edited since. */
export async function undo(path: string, { onNote, disk = realDisk }: WriterOptions = {}): Promise<UndoneRun> {
  const nothing = new UserError(`There is no run to undo in ${path}.`);
  const [store] = Store.above(path, disk);
  if (!store) throw nothing;
  return withLock(store, () => {
    // A run that was cut short is the last run: going on to the one before it would undo more than was asked.
    const journal = recoverStore(store, onNote) ?? undoLast(store, onNote);
    if (!journal) throw nothing;
    return { title: journal.title, time: journal.time, paths: journal.files.map((file) => file.path) };
  });
}

function undoLast(store: Store, onNote: WriterOptions["onNote"]): Journal | undefined {
  const last = store.lastRun();
  if (!last) return undefined;
  const reversals = reversalsOf(store.root, last.journal);
  const edited = reversals.filter(({ state }) => state === "edited").map(({ path }) => `\n  ${path}`);
  if (edited.length > 0) {
    throw new UserError(`Cannot undo "${last.journal.title}": these files were edited since.${edited.join("")}`);
  }
  for (const { path, state } of reversals) if (state === "new") requireWritable(path);
  last.reopen();
  for (const note of finishRollback(store, last.journal)) onNote?.(note);
  return last.journal;
}

function recoverStore(store: Store, onNote: WriterOptions["onNote"]): Journal | undefined {
  if (!store.hasPending) return undefined;
  const journal = store.readPending();
  const notes = finishRollback(store, journal);
  onNote?.(`"${journal.title}" was cut short in ${store.root}. Its files are back as they were before it.`);
  for (const note of notes) onNote?.(note);
  return journal;
}

function finishRollback(store: Store, journal: Journal): string[] {
  try {
    return rollBack(store, journal);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const advice = `Once that is put right, the next command restores the files of "${journal.title}".`;
    throw new UserError(`${error.message} ${advice}`, { cause: error });
  }
}

/** Rolls back, and gives the error to throw, which says how the files were left. */
function abandon(store: Store, error: unknown): unknown {
  const notes = store.hasPending ? finishRollback(store, store.readPending()) : [];
  if (!(error instanceof UserError)) return error;
  const state = notes.length > 0 ? "The run was taken back." : "No file was changed.";
  const gap = error.message.endsWith("\n") ? "" : " ";
  return new UserError(error.message + gap + [state, ...notes].join(" "), { cause: error });
}

/** A signal that came during synchronous work is handled when the event loop next polls, between two immediates. */
async function deliverSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
