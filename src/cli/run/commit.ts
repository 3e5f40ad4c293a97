import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { FileChange, Outcome } from "../../engine/outcome.ts";
import type { RunRequest } from "../../engine/request.ts";
import { count } from "../../report/words.ts";
import { encode } from "../../text/encoding.ts";
import { UserError } from "../../util/user-error.ts";
import { relativePath } from "../../workspace/files/paths.ts";
import { describeError } from "../mistakes.ts";
import { showNote } from "../terminal.ts";
import { Git } from "./git.ts";
import type { Job } from "./job.ts";
import { type Piece, piecesOf } from "./pieces.ts";

/** By path, what git calls each file that can be committed. */
type Names = ReadonlyMap<string, string>;

/**
 * What git keeps while an operation waits for the user, as a file or as a reference. A commit made then would conclude
 * the operation without its work, or be lost with it.
 */
const OPERATIONS: ReadonlyMap<string, string> = new Map([
  ["rebase-merge", "a rebase"],
  ["rebase-apply/applying", "`git am`"],
  ["rebase-apply", "a rebase"],
  ["MERGE_HEAD", "a merge"],
  ["SQUASH_MSG", "a squash merge"],
  ["CHERRY_PICK_HEAD", "a cherry-pick"],
  ["REVERT_HEAD", "a revert"],
  ["sequencer", "a cherry-pick or revert"],
  ["BISECT_LOG", "a bisection"],
]);

export function requireNothingUnderWay(path: string): void {
  const git = new Git(path, "--commit");
  const names = [...OPERATIONS.keys()];
  const files = git.run(["rev-parse", ...names.flatMap((name) => ["--git-path", name])]).split("\n");
  // In the reftable format a reference is no file.
  const objects = git.run(["cat-file", "--batch-check"], { input: `${names.join("\n")}\n` }).split("\n");
  const operation = [...OPERATIONS].find(
    ([name], index) =>
      existsSync(resolve(git.top, files[index] ?? name)) ||
      (name.endsWith("_HEAD") && objects[index]?.includes(" commit ")),
  )?.[1];
  if (operation) throw new UserError(`--commit: ${operation} is under way in ${git.top}. Finish or abort it first.`);
  const [conflict] = git.list("diff", "--name-only", "--diff-filter=U");
  if (conflict) throw new UserError(`--commit: ${conflict} has a conflict. Resolve it first.`);
}

/** Refuses what would stand in the way of committing, and gives the function to call once the files are written. */
export async function prepareCommits(outcome: Outcome, request: RunRequest, job: Job): Promise<() => void> {
  const git = new Git(outcome.root, "--commit");
  const names = committableNames(git, outcome.changes);
  git.run(["var", "GIT_COMMITTER_IDENT"]);
  const pieces = await piecesOf(outcome, request, job.settings);
  return () => {
    const scratch = mkdtempSync(join(tmpdir(), "codemod-"));
    try {
      for (const piece of pieces) commit(git, piece, names, scratch, job.title);
    } catch (error) {
      const state = 'The files are changed, but not all is committed; "codemod undo" restores them.';
      throw new UserError(`${describeError(error)}\n${state}`, { cause: error });
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  };
}

function committableNames(git: Git, changes: readonly FileChange[]): Names {
  const top = realpathSync(git.top);
  const nameOf = (path: string): string =>
    existsSync(path) ? relativePath(top, realpathSync(path)) : relativePath(git.top, path);
  const status = git.list("status", "--porcelain", "--no-renames", "--untracked-files=all");
  const dirty = new Set(status.map((entry) => entry.slice("XY ".length)));
  const entries = git.list("ls-files", "-v");
  const tracked = new Set(entries.map((entry) => entry.slice("H ".length)));
  // The status does not show changes to a file that is marked assume-unchanged or skip-worktree.
  const unwatched = new Set(entries.filter((entry) => !entry.startsWith("H")).map((entry) => entry.slice("H ".length)));
  const isDirty = (name: string): boolean =>
    dirty.has(name) ||
    (unwatched.has(name) && git.run(["hash-object", "--", name]) !== git.run(["rev-parse", `:0:${name}`]));
  const files = changes.map(({ path, before }) => ({ path, name: nameOf(path), isNew: before === undefined }));
  const blocking = files.filter(({ name }) => isDirty(name)).map(({ name }) => `\n  ${name}`);
  if (blocking.length > 0) {
    throw new UserError(
      `--commit: these files have uncommitted changes. Commit or stash them first.${blocking.join("")}`,
    );
  }
  const strays = files.filter(({ name, isNew }) => !isNew && !tracked.has(name));
  if (strays[0])
    showNote(
      `The commits leave out ${count(strays.length, "file")} that git does not track, such as ${strays[0].name}.`,
    );
  return new Map(files.filter((file) => !strays.includes(file)).map(({ path, name }) => [path, name]));
}

/**
 * The working files already have their last text, so a piece's texts are staged from a scratch folder, into an index of
 * its own. That also keeps whatever else the user has staged out of the commit.
 */
function commit(git: Git, { title, changes }: Piece, names: Names, scratch: string, command: string): void {
  const tree = mkdtempSync(join(scratch, "tree-"));
  const staged = changes.flatMap((change) => {
    const name = names.get(change.path);
    if (name !== undefined) writeCopy(change, join(tree, name));
    return name ?? [];
  });
  if (staged.length === 0) return;
  const input = staged.join("\0");
  const env = { GIT_INDEX_FILE: join(scratch, "index") };
  const inTree = { ...env, GIT_DIR: git.run(["rev-parse", "--absolute-git-dir"]).trim(), GIT_WORK_TREE: tree };
  git.run(["read-tree", "HEAD"], { env });
  git.run(["update-index", "--add", "--remove", "-z", "--stdin"], { input, env: inTree, cwd: tree });
  git.run(["commit", "--quiet", "--file=-"], { input: `${title}\n\nMade by \`${command}\`.\n`, env });
  git.run(["reset", "--quiet", "--pathspec-from-file=-", "--pathspec-file-nul"], { input });
  showNote(`Committed ${git.run(["log", "-1", "--no-show-signature", "--format=%h %s"]).trim()}`);
}

function writeCopy({ path, after, encoding }: FileChange, copy: string): void {
  if (after === undefined) return;
  mkdirSync(dirname(copy), { recursive: true });
  writeFileSync(copy, encode(after, encoding, path), { mode: statSync(path, { throwIfNoEntry: false })?.mode });
}
