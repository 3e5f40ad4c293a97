import { mkdtempSync } from "node:fs";
import { basename, join } from "node:path";
import { Boundary } from "./boundary.ts";
import { onBehalfOf, readIfPresent } from "./disk.ts";
import { hashOf, type Journal } from "./journal.ts";
import type { Store } from "./store.ts";
import { caseTwins, readIfSpelledSo, type Swap, sameBytes, swapAll, temporaryFor } from "./swap.ts";

/** The way back for one file, and whether the disk has it as it was, as the run left it, or as neither. */
export interface Reversal extends Swap {
  readonly state: "old" | "new" | "edited";
}

export function reversalsOf(root: string, journal: Journal): Reversal[] {
  // A journal is input like any other: it may have come with a clone.
  const boundary = new Boundary(root);
  const twins = caseTwins(journal.files.map(({ path }) => path));
  return journal.files.map(({ path: name, old, newHash }, index) => {
    const path = boundary.resolve(join(boundary.root, name));
    const from = onBehalfOf(path, () => (twins.has(name) ? readIfSpelledSo(path) : readIfPresent(path)));
    const state = sameBytes(from, old?.bytes) ? "old" : (from && hashOf(from)) === newHash ? "new" : "edited";
    return { path, temporary: temporaryFor(path, index), from, to: old?.bytes, access: old?.access, state };
  });
}

/**
 * Takes the pending run back, however far it or an earlier rollback got. A file that someone has edited since stays
 * as it is; the result has a sentence for each.
 */
export function rollBack(store: Store, journal: Journal): string[] {
  const { disk } = store;
  const reversals = reversalsOf(store.root, journal);
  for (const { path, temporary } of reversals) onBehalfOf(path, () => disk.remove(temporary));
  const written = reversals.filter(({ state }) => state === "new");
  swapAll(written, disk);
  const boundary = new Boundary(store.root);
  for (const name of journal.folders.toReversed()) {
    const folder = boundary.resolve(join(boundary.root, name));
    onBehalfOf(folder, () => disk.removeFolder(folder));
  }
  const notes = reversals.filter(({ state }) => state === "edited").map((reversal) => setAside(store, reversal));
  store.dropPending();
  return notes;
}

function setAside(store: Store, { path, to }: Reversal): string {
  const note = `${path} was edited meanwhile and stays as it is.`;
  if (!to) return note;
  return onBehalfOf(store.folder, () => {
    // The ending keeps the copy out of every project's Compile glob.
    const copy = join(mkdtempSync(join(store.folder, "kept-")), `${basename(path)}.old`);
    store.disk.create(copy, to, { flush: true });
    return `${note} Its text from before the run is in ${copy}.`;
  });
}
