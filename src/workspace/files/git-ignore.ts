import { dirname, join, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { memoized } from "../../util/caches.ts";
import type { Disk } from "./disk.ts";

interface Rules {
  /** Relative to the repository's root, weakest first. */
  readonly patterns: readonly string[];
  readonly matcher: Ignore;
  readonly clues: readonly Clue[];
}

/** What a path must have for one ignoring pattern to match it. */
interface Clue {
  readonly needsFolder: boolean;
  /** The pattern's runs of plain text, in lower case. The path ends in the last. */
  readonly runs: readonly string[];
}

/** The ignore patterns of one checkout: those of its .gitignore files, over those of `excludeFiles`. */
export class GitIgnore {
  private readonly rulesIn = memoized((folder: string): Rules => {
    const outer =
      folder === this.root
        ? rulesOf(this.excludeFiles.flatMap((file) => this.patternsIn(file)))
        : this.rulesIn(dirname(folder));
    const hasOwn = this.disk.list(folder).some((entry) => entry.name === ".gitignore");
    if (!hasOwn) return outer;
    const own = this.patternsIn(join(folder, ".gitignore")).map((pattern) => rebase(pattern, this.nameOf(folder)));
    return rulesOf([...outer.patterns, ...own]);
  });

  private readonly ignoresFolder = memoized((folder: string): boolean => this.matches(folder, true));

  constructor(
    private readonly disk: Disk,
    private readonly root: string,
    private readonly excludeFiles: readonly string[],
  ) {}

  /** The path lies in the checkout. */
  matches(path: string, isFolder: boolean): boolean {
    if (path === this.root) return false;
    if (this.ignoresFolder(dirname(path))) return true;
    const { matcher, clues } = this.rulesIn(dirname(path));
    const name = this.nameOf(path);
    // The usual .gitignore has hundreds of patterns, and this spares most paths their regular expressions.
    const lower = `/${name.toLowerCase()}`;
    const couldMatch = ({ needsFolder, runs }: Clue): boolean =>
      (isFolder || !needsFolder) && lower.endsWith(runs.at(-1) ?? "") && runs.every((run) => lower.includes(run));
    return clues.some(couldMatch) && matcher.ignores(isFolder ? `${name}/` : name);
  }

  private nameOf(path: string): string {
    return path.slice(join(this.root, sep).length).replaceAll(sep, "/");
  }

  private patternsIn(file: string): string[] {
    return (this.disk.text(file) ?? "").split(/[\r\n]+/).filter((line) => line.trim() !== "" && !line.startsWith("#"));
  }
}

function rulesOf(patterns: readonly string[]): Rules {
  // git sets core.ignoreCase by the file system, which by default is case-blind on these two.
  const ignorecase = process.platform === "win32" || process.platform === "darwin";
  const matcher = ignore({ ignorecase, allowRelativePaths: true }).add(patterns);
  return { patterns, matcher, clues: patterns.filter((pattern) => !pattern.startsWith("!")).map(clueOf) };
}

function clueOf(pattern: string): Clue {
  const text = pattern.trimEnd().toLowerCase();
  return { needsFolder: text.endsWith("/"), runs: text.replace(/\/$/, "").split(/\/?\*\*\/?|\[.*\]|[*?\\]/) };
}

/** A pattern of the .gitignore in `folder`, as the root's would have to put it. */
function rebase(pattern: string, folder: string): string {
  if (folder === "") return pattern;
  const negation = pattern.startsWith("!") ? "!" : "";
  const body = pattern.slice(negation.length);
  const isAnchored = body.trimEnd().slice(0, -1).includes("/");
  return `${negation}/${folder.replace(/[\\*?[\]]/g, "\\$&")}/${isAnchored ? body.replace(/^\//, "") : `**/${body}`}`;
}
