import { dirname } from "node:path";
import { memoized } from "../../util/caches.ts";
import { GitCheckout, type GitSurroundings, isCheckout } from "./git-checkout.ts";
import { GitIgnore } from "./git-ignore.ts";
import { hasEnding, isInside } from "./paths.ts";

/** The git checkout at a repository's root and those inside it: submodules, worktrees and clones. */
export class Checkouts {
  private readonly at = memoized((top: string): GitCheckout => new GitCheckout(top, this.surroundings));

  private readonly patternsOf = memoized((top: string): GitIgnore => {
    const { disk } = this.surroundings;
    return new GitIgnore(disk, top, isCheckout(top, disk) ? this.at(top).excludeFiles() : []);
  });

  /** The top of the innermost checkout around a folder of the repository, or else the root. */
  private readonly topOf = memoized((folder: string): string =>
    folder === this.root || isCheckout(folder, this.surroundings.disk) ? folder : this.topOf(dirname(folder)),
  );

  /** Whether the folder is in a second worktree or clone of a checkout around it, which is no part of the repository. */
  readonly isInCopy = memoized((folder: string): boolean => {
    if (folder === this.root || !isInside(this.root, folder)) return false;
    if (this.isInCopy(dirname(folder))) return true;
    if (!this.isNested(folder)) return false;
    const outer = this.at(this.topOf(dirname(folder)));
    return this.at(folder).isCopyOf(outer) && !outer.submodules().includes(folder);
  });

  constructor(
    private readonly root: string,
    private readonly surroundings: GitSurroundings,
  ) {}

  /** Whether the folder is the top of a checkout within another checkout of the repository. */
  isNested(folder: string): boolean {
    const { disk } = this.surroundings;
    if (folder === this.root || !isCheckout(folder, disk) || !isInside(this.root, folder)) return false;
    return isCheckout(this.topOf(dirname(folder)), disk);
  }

  /** As git has it: the patterns of a checkout end at its submodules, and do not hold for what it tracks. */
  ignores(path: string, isFolder: boolean = false): boolean {
    if (path === this.root || !isInside(this.root, path)) return false;
    const top = this.topOf(dirname(path));
    return this.ignores(top, true) || (this.patternsOf(top).matches(path, isFolder) && !this.at(top).tracks(path));
  }

  /** Tells the user that no fix starts in a nested checkout, unless they would expect none. */
  notePassedOver(top: string): void {
    if (this.ignores(top, true)) return;
    this.surroundings.notes.about(top, "it is a git checkout of its own, so no fix starts there unless it is named.");
  }

  /** Tells the user of each place that may hold files with these endings and that a search does not reach. */
  noteUnseen(endings: readonly string[]): void {
    const { disk, notes } = this.surroundings;
    if (!isCheckout(this.root, disk)) return;
    const outer = this.at(this.root).superproject();
    if (outer) {
      const advice = `To reach them, run the command in ${notes.shown(outer.top)} and name no path in the submodule.`;
      notes.about(this.root, `it is a submodule, so uses in the checkout around it are not looked for. ${advice}`);
    }
    this.noteOffDisk(this.at(this.root), endings);
  }

  private noteOffDisk(checkout: GitCheckout, endings: readonly string[]): void {
    const { disk, notes } = this.surroundings;
    if (checkout.filesOffDisk().some((path) => hasEnding(path, endings))) {
      const advice = "`git sparse-checkout disable` brings them back.";
      notes.about(
        checkout.top,
        `it is a sparse checkout, so uses in the files that are left out are missed. ${advice}`,
      );
    }
    for (const folder of checkout.submodules().filter((path) => isInside(checkout.top, dirname(path)))) {
      if (isCheckout(folder, disk) && disk.findFolder(folder) === folder) this.noteOffDisk(this.at(folder), endings);
      else if (checkout.tracks(folder))
        notes.about(
          folder,
          "this submodule is not checked out, so uses in it are missed. Run `git submodule update --init`.",
        );
    }
  }
}
