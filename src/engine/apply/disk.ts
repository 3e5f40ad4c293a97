import fs from "node:fs";
import { getSystemErrorMap } from "node:util";
import { UserError } from "../../util/user-error.ts";

/** Every call by which the applier changes the disk. */
export interface Disk {
  /** Fails if the file exists. With `flush`, returns once the bytes would outlast a power cut. */
  create(path: string, bytes: Buffer, options?: { flush?: boolean; mode?: number }): void;
  setAccess(path: string, access: Access): void;
  rename(from: string, to: string): void;
  /** Does nothing if the file is absent. */
  remove(path: string): void;
  makeFolder(path: string): void;
  removeFolder(path: string): void;
}

/** Who may do what with a file. */
export interface Access {
  readonly mode: number;
  readonly uid: number;
  readonly gid: number;
}

export const realDisk: Disk = {
  create: (path, bytes, options) => fs.writeFileSync(path, bytes, { ...options, flag: "wx" }),
  setAccess(path, { mode, uid, gid }) {
    // Only root may give a file away; for anyone else it becomes theirs, as it would in an editor.
    ignoring(["EPERM", "EINVAL", "ENOTSUP"], () => fs.chownSync(path, uid, gid));
    fs.chmodSync(path, mode);
  },
  rename: fs.renameSync,
  remove: (path) => ignoring(["ENOENT"], () => fs.unlinkSync(path)),
  makeFolder: (path) => fs.mkdirSync(path, { recursive: true }),
  removeFolder: (path) => ignoring(["ENOENT", "ENOTEMPTY", "EEXIST"], () => fs.rmdirSync(path)),
};

export function errorCode(error: unknown): string | undefined {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : undefined;
}

/** The action's result, or undefined if it fails with one of these codes. */
export function ignoring<T>(codes: readonly string[], action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (codes.includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}

/** Undefined where there is no such file. */
export function readIfPresent(path: string): Buffer | undefined {
  return ignoring(["ENOENT"], () => fs.readFileSync(path));
}

/** Runs an action, and turns a fault of the system into one that names the user's file rather than a temporary one. */
export function onBehalfOf<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    const known = code && [...getSystemErrorMap().values()].find(([name]) => name === code);
    throw known ? new UserError(`Cannot write ${path}: ${known[1]}.`, { cause: error }) : error;
  }
}

/** How Windows answers while an editor, an indexer or a virus scanner has the file open. */
const BLOCKED = ["EPERM", "EACCES", "EBUSY"];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];

/** Tries again, for about a second and a half, while another program blocks the file. */
export function patiently(action: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      action();
      return;
    } catch (error) {
      if (!BLOCKED.includes(errorCode(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  action();
}
