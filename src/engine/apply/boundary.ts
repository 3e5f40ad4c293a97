import { accessSync, constants, existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { UserError } from "../../util/user-error.ts";
import { relativePath } from "../../workspace/files/paths.ts";
import { onBehalfOf } from "./disk.ts";

/** Decides where a path really leads, and refuses any that leaves the repository or enters git's own files. */
export class Boundary {
  private readonly realFolders = new Map<string, string>();
  readonly root: string;

  constructor(root: string) {
    this.root = this.realFolder(root);
  }

  /** The path with every link followed. The file need not exist. */
  resolve(path: string): string {
    const real = onBehalfOf(path, () =>
      lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
        ? realpathSync.native(path)
        : join(this.realFolder(dirname(path)), basename(path)),
    );
    const inside = this.nameOf(real);
    const parts = inside.toLowerCase().split("/");
    if (isAbsolute(inside) || parts[0] === ".." || parts.includes(".git") || parts.includes(".codemod")) {
      const via = real === path ? "it is" : `it leads to ${real},`;
      throw new UserError(`Cannot write ${path}: ${via} outside the working files of ${this.root}.`);
    }
    return real;
  }

  /** A real path as a journal has it. */
  nameOf(path: string): string {
    return relativePath(this.root, path);
  }

  private realFolder(folder: string): string {
    let real = this.realFolders.get(folder);
    if (real === undefined) {
      const isMissing = !existsSync(folder) && dirname(folder) !== folder;
      real = isMissing ? join(this.realFolder(dirname(folder)), basename(folder)) : realpathSync.native(folder);
      this.realFolders.set(folder, real);
    }
    return real;
  }
}

/** A rename would replace a read-only file without complaint, but its owner, or their version control, said no. */
export function requireWritable(path: string): void {
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  if (mode === undefined) return;
  if ((mode & 0o222) === 0) throw new UserError(`Cannot write ${path}: it is read-only.`);
  onBehalfOf(path, () => accessSync(path, constants.W_OK));
}
