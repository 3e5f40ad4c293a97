import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { groupBy } from "../../util/collections.ts";
import { UserError } from "../../util/user-error.ts";
import { looseName } from "../../workspace/files/disk.ts";
import { type Access, type Disk, onBehalfOf, patiently, readIfPresent } from "./disk.ts";

/** One file going from one content to another. Undefined stands for no file. */
export interface Swap {
  readonly path: string;
  readonly temporary: string;
  readonly from: Buffer | undefined;
  readonly to: Buffer | undefined;
  /** Undefined for the defaults of a new file. */
  readonly access: Access | undefined;
}

/** Beside the file, since a rename cannot cross devices, and known from the journal, so that recovery finds it. */
export function temporaryFor(path: string, indexInJournal: number): string {
  return join(dirname(path), `.codemod-${indexInJournal}.tmp`);
}

export function sameBytes(left: Buffer | undefined, right: Buffer | undefined): boolean {
  return left && right ? left.equals(right) : left === right;
}

export function requireUnchanged(
  { path, from }: Pick<Swap, "path" | "from">,
  read: typeof readIfPresent = readIfPresent,
): void {
  const now = onBehalfOf(path, () => read(path));
  if (sameBytes(now, from)) return;
  throw new UserError(`Cannot write ${path}: ${from ? "it has changed since it was read" : "it exists already"}.`);
}

/** The paths that differ from another only in letter case, as after a renaming. Many disks take the two for one file. */
export function caseTwins(paths: readonly string[]): Set<string> {
  return new Set([...groupBy(paths, looseName).values()].filter((group) => new Set(group).size > 1).flat());
}

/** As `readIfPresent`, but a file whose name has other letter case does not count. */
export function readIfSpelledSo(path: string): Buffer | undefined {
  const bytes = readIfPresent(path);
  return bytes && readdirSync(dirname(path)).includes(basename(path)) ? bytes : undefined;
}

/** Everything that needs room on the disk is done before the first file is replaced. */
export function swapAll(swaps: readonly Swap[], disk: Disk): void {
  for (const swap of swaps) onBehalfOf(swap.path, () => stage(swap, disk));
  const twins = caseTwins(swaps.map(({ path }) => path));
  const makesWay = ({ path, to }: Swap): boolean => !to && twins.has(path);
  for (const swap of [...swaps.filter(makesWay), ...swaps.filter((each) => !makesWay(each))])
    onBehalfOf(swap.path, () => patiently(() => replace(swap, disk)));
}

function stage({ temporary, from, to, access }: Swap, disk: Disk): void {
  if (!to) return;
  if (!from) disk.makeFolder(dirname(temporary));
  disk.create(temporary, to, { mode: access?.mode });
  if (access) disk.setAccess(temporary, access);
}

function replace(swap: Swap, disk: Disk): void {
  // Looked at again on every try: the editor that blocked the last one may have been saving.
  requireUnchanged(swap);
  if (swap.to) disk.rename(swap.temporary, swap.path);
  else disk.remove(swap.path);
}
