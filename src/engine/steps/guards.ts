import { resolve } from "node:path";
import type { Fix, ProposedSkip, SkipReason } from "../../fixes/api/fix.ts";
import { parse } from "../../syntax/index.ts";
import { cached } from "../../util/caches.ts";
import { looseName } from "../../workspace/files/disk.ts";
import type { Job } from "./job.ts";
import { firstSyntaxError, isCSharp } from "./syntax-errors.ts";

/** Says whether the files that fixes touch may be touched. It is good for one pass. */
export class Guards {
  private readonly reasons = new Map<string, SkipReason | undefined>();

  /** The files in `parsed` are known to have no syntax errors. */
  constructor(
    private readonly job: Job,
    private readonly parsed: ReadonlySet<string> = new Set(),
  ) {}

  /** The fix with absolute paths for its new files. */
  resolvePaths(fix: Fix): Fix {
    if (!fix.creates && !fix.renames) return fix;
    const { root } = this.job.workingCopy.workspace;
    return {
      ...fix,
      creates: fix.creates?.map(({ path, text }) => ({ path: resolve(root, path), text })),
      renames: fix.renames?.map(({ from, to }) => ({ from: resolve(root, from), to: resolve(root, to) })),
    };
  }

  /** Why the fix cannot be made whole, if it cannot. */
  skipFor({ at, edits, creates = [], renames = [] }: Fix): ProposedSkip | undefined {
    const changed = new Set([...edits.map(({ path }) => path), ...renames.map(({ from }) => from)]);
    const found = [
      ...[...changed].map((path) => this.toChanging(path)),
      ...renames.map(({ from, to }) => (this.isSameFile(from, to) ? undefined : this.toCreating(to))),
      ...creates.map(({ path, text }) => this.toCreating(path) ?? this.toText(path, text)),
    ].find((found) => found !== undefined);
    return found && { at, ...found };
  }

  private toChanging(path: string): SkipReason | undefined {
    return cached(this.reasons, path, () => this.toPlace(path) ?? this.toContent(path));
  }

  private toContent(path: string): SkipReason | undefined {
    const { workingCopy, spec } = this.job;
    const subject = `The fix would change ${workingCopy.nameOf(path)}`;
    const isGenerated = workingCopy.workspace.isGenerated(path);
    if (isGenerated && !spec.includeGenerated) {
      const reason = `${subject}, which is generated. Change its generator too, and pass --include-generated.`;
      return { code: "generated-code", reason };
    }
    if (!isGenerated && workingCopy.workspace.isIgnored(path)) {
      return { code: "ignored-file", reason: `${subject}, which git ignores. Stop ignoring it, or delete it.` };
    }
    const fault = this.parsed.has(path) ? undefined : firstSyntaxError(workingCopy.solution, path);
    const place = fault && workingCopy.describe(workingCopy.originalOf(fault.at));
    return (
      fault && { code: "syntax-error", reason: `${subject}, which has a syntax error at ${place}: ${fault.message}` }
    );
  }

  /** On a disk that ignores letter case, a name that differs only in that leads to the file itself. */
  private isSameFile(from: string, to: string): boolean {
    return from !== to && looseName(from) === looseName(to) && this.job.workingCopy.followLinks(to) === from;
  }

  private toCreating(path: string): SkipReason | undefined {
    const { workingCopy } = this.job;
    const reason = `The fix would create ${workingCopy.nameOf(path)}, which exists. Move that file out of the way.`;
    return this.toPlace(path) ?? (workingCopy.isTaken(path) ? { code: "file-exists", reason } : undefined);
  }

  private toText(path: string, text: string): SkipReason | undefined {
    const [error] = isCSharp(path) ? parse(text).errors : [];
    const name = this.job.workingCopy.nameOf(path);
    return error && { code: "syntax-breaks", reason: `The new file ${name} does not parse: ${error.message}` };
  }

  private toPlace(path: string): SkipReason | undefined {
    const { workingCopy } = this.job;
    if (workingCopy.workspace.isInRepository(workingCopy.followLinks(path))) return undefined;
    return {
      code: "outside-repository",
      reason: `The fix would write ${workingCopy.nameOf(path)}, which is outside the repository.`,
    };
  }
}
