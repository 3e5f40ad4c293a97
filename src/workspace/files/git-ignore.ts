import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { memoized } from "../cached.ts";
import type { Disk } from "./disk.ts";
import { hasEnding, isInside } from "./paths.ts";

interface Rules {
  /** Relative to the repository's root, weakest first. */
  readonly patterns: readonly string[];
  readonly matcher: Ignore;
  /** For a file ending, a quick test that passes every name which some rule could ignore. */
  readonly sieveFor: (ending: string) => Ignore;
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

  private readonly ignoresFolder = memoized(
    (folder: string): boolean =>
      folder !== this.root && this.rulesIn(dirname(folder)).matcher.ignores(`${this.nameOf(folder)}/`),
  );

  constructor(
    private readonly disk: Disk,
    private readonly root: string,
  ) {}

  ignores(file: string): boolean {
    if (file === this.root || !isInside(this.root, file)) return false;
    const folder = dirname(file);
    const { matcher, sieveFor } = this.rulesIn(folder);
    // The usual .gitignore has hundreds of rules, of which few could match a C# file.
    return sieveFor(extname(file)).ignores(basename(file))
      ? matcher.ignores(this.nameOf(file))
      : this.ignoresFolder(folder);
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
  const matcherOf = (rules: readonly string[]): Ignore => ignore({ ignorecase, allowRelativePaths: true }).add(rules);
  const names = patterns
    .filter((pattern) => !pattern.startsWith("!"))
    .map((pattern) => pattern.slice(pattern.lastIndexOf("/") + 1));
  const sieveFor = memoized((ending: string) =>
    matcherOf(names.filter((name) => couldEndIn(name, ending)).map((name) => `/${name}`)),
  );
  return { patterns, matcher: matcherOf(patterns), sieveFor };
}

function couldEndIn(namePattern: string, ending: string): boolean {
  const tail = namePattern.split(/[*?\]\\ ]/).at(-1) ?? "";
  return namePattern !== "" && (tail === "" || hasEnding(tail, [ending]) || hasEnding(ending, [tail]) || ending === "");
}

/** A pattern of the .gitignore in `folder`, as the root's would have to put it. */
function rebase(pattern: string, folder: string): string {
  if (folder === "") return pattern;
  const negation = pattern.startsWith("!") ? "!" : "";
  const body = pattern.slice(negation.length);
  const isAnchored = body.trimEnd().slice(0, -1).includes("/");
  return `${negation}/${folder.replace(/[\\*?[\]]/g, "\\$&")}/${isAnchored ? body.replace(/^\//, "") : `**/${body}`}`;
}
