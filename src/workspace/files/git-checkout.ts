import { spawnSync } from "node:child_process";
import { dirname, join, resolve } from "node:path";
import { once } from "../../util/caches.ts";
import type { Machine } from "../machine.ts";
import type { Notes } from "../notes.ts";
import type { Disk } from "./disk.ts";
import { foldersUpFrom } from "./paths.ts";

/** A hook is told by these where its own checkout is, which may not be the one that is asked about. */
const HOOK_VARIABLES = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

export interface GitSurroundings {
  readonly disk: Disk;
  readonly machine: Machine;
  readonly notes: Notes;
}

/** Whether the folder is the top of a git checkout. */
export function isCheckout(folder: string, disk: Disk): boolean {
  return disk.list(folder).some((entry) => entry.name === ".git");
}

/** What git knows about one working tree. git itself is started only for what its text files do not tell. */
export class GitCheckout {
  /** In a worktree or a submodule, .git is a file that names the real folder. */
  private readonly ownFolder = once((): string =>
    resolve(this.top, /^gitdir: (.*)/.exec(this.text(this.top, ".git"))?.[1] ?? ".git"),
  );

  /** The one that all worktrees of a repository share. */
  private readonly commonFolder = once((): string => {
    const folder = resolve(this.ownFolder(), this.text(this.ownFolder(), "commondir").trim());
    return this.surroundings.disk.findFolder(folder) ?? folder;
  });

  /** By absolute path, each entry of the index and whether it has the skip-worktree bit. */
  private readonly index = once((): ReadonlyMap<string, boolean> => {
    const { disk, notes } = this.surroundings;
    if (disk.findFile(join(this.ownFolder(), "index")) === undefined) return new Map();
    const listed = this.ask("ls-files", "-z", "-t");
    if (listed === undefined) notes.about(this.top, "`git ls-files` fails here, so no file counts as tracked.");
    const entries = listed?.split("\0").filter(Boolean) ?? [];
    return new Map(entries.map((entry) => [join(this.top, entry.slice("S ".length)), entry.startsWith("S")]));
  });

  constructor(
    readonly top: string,
    private readonly surroundings: GitSurroundings,
  ) {}

  /** Of a file or a submodule. */
  tracks(path: string): boolean {
    return this.index().has(path);
  }

  /** The files of ignore patterns that hold in the whole checkout, weakest first. */
  excludeFiles(): string[] {
    const { home, env } = this.surroundings.machine;
    const userFolder = join(env.XDG_CONFIG_HOME || join(home, ".config"), "git");
    const configs = [this.text(home, ".gitconfig"), this.text(userFolder, "config"), this.config()];
    const mayBeSet = configs.some((text) => /excludesfile|\[include/i.test(text));
    const named = mayBeSet ? this.ask("config", "--path", "--get", "core.excludesFile")?.trim() : undefined;
    return [resolve(this.top, named || join(userFolder, "ignore")), join(this.commonFolder(), "info", "exclude")];
  }

  /** The tracked files that a sparse checkout keeps off the disk. */
  filesOffDisk(): string[] {
    const { disk } = this.surroundings;
    if (disk.findFile(join(this.ownFolder(), "info", "sparse-checkout")) === undefined) return [];
    return [...this.index()].flatMap(([path, isSkipped]) => (isSkipped && disk.find(path) === undefined ? path : []));
  }

  /** Their folders, whether they are checked out or not. */
  submodules(): string[] {
    return valuesIn(this.text(this.top, ".gitmodules"), "path").map((path) => resolve(this.top, path));
  }

  /** The checkout of which this one is a submodule. */
  superproject(): GitCheckout | undefined {
    const { disk } = this.surroundings;
    const top = foldersUpFrom(dirname(this.top)).find((folder) => disk.find(join(folder, ".git")) !== undefined);
    const outer = top === undefined ? undefined : new GitCheckout(top, this.surroundings);
    return outer?.submodules().includes(this.top) ? outer : undefined;
  }

  /** Whether the two are worktrees or clones of one repository. */
  isCopyOf(other: GitCheckout): boolean {
    const names = other.repositoryNames();
    return this.repositoryNames().some((name) => names.includes(name));
  }

  /** Where the repository is, and where its remotes are. */
  private repositoryNames(): string[] {
    const remotes = this.config().match(/^\s*\[remote [^[]*/gm) ?? [];
    const names = [this.commonFolder(), ...remotes.flatMap((section) => valuesIn(section, "url"))];
    return names.map((name) => name.replace(/([\\/]\.|[\\/]?\.git)?[\\/]?$/, ""));
  }

  private config(): string {
    return this.text(this.commonFolder(), "config");
  }

  private text(...parts: string[]): string {
    return this.surroundings.disk.text(join(...parts)) ?? "";
  }

  /** Undefined if git fails or is not installed. The file system monitor is a program that a checkout may name. */
  private ask(...args: string[]): string | undefined {
    const { status, stdout } = spawnSync("git", ["-c", "core.fsmonitor=", ...args], {
      cwd: this.top,
      env: { ...process.env, ...HOOK_VARIABLES },
      encoding: "utf8",
      maxBuffer: Number.POSITIVE_INFINITY,
    });
    return status === 0 ? stdout : undefined;
  }
}

/** The values of a key in the text of a git configuration file. */
function valuesIn(config: string, key: string): string[] {
  const lines = config.matchAll(new RegExp(`^[ \\t]*${key}[ \\t]*=(.*)`, "gim"));
  return Array.from(lines, ([, value = ""]) => value.trim().replace(/^"(.*)"$/, "$1"));
}
