import { dirname, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { memoized } from "../cached.ts";
import type { Disk } from "./disk.ts";
import { isInside } from "./paths.ts";

interface Rules {
  /** Relative to the repository's root, weakest first. */
  readonly patterns: readonly string[];
  readonly matcher: Ignore;
}

/** What git ignores, by the .gitignore files and info/exclude. */
export class GitIgnore {
  private readonly rulesIn = memoized((folder: string): Rules => {
    const outer = folder === this.root ? rulesOf(this.excluded()) : this.rulesIn(dirname(folder));
    const hasOwn = this.disk.list(folder).some((entry) => entry.name === ".gitignore");
    if (!hasOwn) return outer;
    const own = this.patternsIn(join(folder, ".gitignore")).map((pattern) => rebase(pattern, this.nameOf(folder)));
    return rulesOf([...outer.patterns, ...own]);
  });

  constructor(
    private readonly disk: Disk,
    private readonly root: string,
  ) {}

  ignores(file: string): boolean {
    if (file === this.root || !isInside(this.root, file)) return false;
    return this.rulesIn(dirname(file)).matcher.ignores(this.nameOf(file));
  }

  private nameOf(path: string): string {
    return relative(this.root, path).replaceAll(sep, "/");
  }

  /** In a worktree or a submodule, .git is a file that names the real folder. */
  private excluded(): string[] {
    const pointer = /^gitdir: (.*)/.exec(this.disk.text(join(this.root, ".git")) ?? "")?.[1];
    const own = resolve(this.root, pointer ?? ".git");
    const common = resolve(own, this.disk.text(join(own, "commondir"))?.trim() ?? ".");
    return this.patternsIn(join(common, "info", "exclude"));
  }

  private patternsIn(file: string): string[] {
    return (this.disk.text(file) ?? "").split(/[\r\n]+/).filter((line) => line.trim() !== "" && !line.startsWith("#"));
  }
}

function rulesOf(patterns: readonly string[]): Rules {
  // git sets core.ignoreCase by the file system, which by default is case-blind on these two.
  const ignorecase = process.platform === "win32" || process.platform === "darwin";
  return { patterns, matcher: ignore({ ignorecase, allowRelativePaths: true }).add(patterns) };
}

/** A pattern of the .gitignore in `folder`, as the root's would have to put it. */
function rebase(pattern: string, folder: string): string {
  if (folder === "") return pattern;
  const negation = pattern.startsWith("!") ? "!" : "";
  const body = pattern.slice(negation.length);
  const isAnchored = body.trimEnd().slice(0, -1).includes("/");
  return `${negation}/${folder.replace(/[\\*?[\]]/g, "\\$&")}/${isAnchored ? body.replace(/^\//, "") : `**/${body}`}`;
}
