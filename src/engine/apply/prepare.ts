import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { encode } from "../../text/encoding.ts";
import { UserError } from "../../util/user-error.ts";
import type { FileChange } from "../outcome.ts";
import { Boundary, requireWritable } from "./boundary.ts";
import { type Access, readIfPresent } from "./disk.ts";
import { hashOf, type Journal } from "./journal.ts";
import { caseTwins, readIfSpelledSo, requireUnchanged, type Swap, sameBytes, temporaryFor } from "./swap.ts";

/** Turns changes into bytes and their journal. It refuses whatever can be seen to fail, and writes nothing. */
export function prepare(root: string, changes: readonly FileChange[], title: string): [Swap[], Journal] {
  const boundary = new Boundary(root);
  const byRealPath = new Map<string, Swap>();
  const twins = caseTwins(changes.map(({ path }) => path));
  for (const change of changes) {
    const swap = swapFor(change, boundary.resolve(change.path), byRealPath.size, twins.has(change.path));
    const earlier = byRealPath.get(swap.path);
    if (!earlier) byRealPath.set(swap.path, swap);
    else if (!sameBytes(earlier.to, swap.to)) {
      throw new UserError(`Cannot write ${swap.path}: a link gives it two names, and their changes differ.`);
    }
  }
  const swaps = [...byRealPath.values()];
  const folders = new Set(swaps.flatMap(({ path, from }) => (from ? [] : missingFolders(dirname(path)))));
  const files = swaps.map(({ path, from, to, access }) => ({
    path: boundary.nameOf(path),
    old: from && access && { bytes: from, access },
    newHash: to && hashOf(to),
  }));
  const time = new Date().toISOString();
  return [swaps, { title, time, files, folders: [...folders].map((folder) => boundary.nameOf(folder)) }];
}

function swapFor({ before, after, encoding }: FileChange, path: string, index: number, hasTwin: boolean): Swap {
  const [from, to] = [before, after].map((text) => (text === undefined ? undefined : encode(text, encoding, path)));
  requireUnchanged({ path, from }, hasTwin ? readIfSpelledSo : readIfPresent);
  requireWritable(path);
  return { path, temporary: temporaryFor(path, index), from, to, access: from && accessOf(path) };
}

function accessOf(path: string): Access {
  const { mode, uid, gid } = statSync(path);
  return { mode: mode & 0o7777, uid, gid };
}

function missingFolders(folder: string): string[] {
  return existsSync(folder) ? [] : [...missingFolders(dirname(folder)), folder];
}
