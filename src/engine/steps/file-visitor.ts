import { crc32 } from "node:zlib";
import { blame, isStackOverflow } from "../../fixes/api/failure.ts";
import { locationOf, type ProposedSkip } from "../../fixes/api/fix.ts";
import type { Visitor } from "../../fixes/api/transform.ts";
import { searchableTextsOf, searchFor } from "../../fixes/filter/mentions.ts";
import { type VisitResult, visitFile } from "../../fixes/verify/visit.ts";
import type { Span } from "../../text/edits.ts";
import { SpanSet } from "../../text/span-set.ts";
import type { Job } from "./job.ts";
import { brokenByEdits, firstSyntaxError } from "./syntax-errors.ts";

export interface FileTask {
  readonly path: string;
  /** The step has edited the file, so it must still parse. */
  readonly isEdited?: boolean;
  /** What to visit; everything if absent. For a transform that runs `once`, the very sites that are left. */
  readonly regions?: readonly Span[];
}

export interface FileReport extends VisitResult {
  readonly path: string;
  /** Of the text that the findings are for, since each thread reads the disk at a moment of its own. */
  readonly checksum?: number;
  /** The file is too deeply nested for the stack of the thread that tried it. */
  readonly overflowed?: boolean;
}

/** Runs a job's handlers over one file after another, on one thread. */
export class FileVisitor {
  private readonly visitor: Visitor;
  private readonly holdsWord: ((text: string) => boolean) | undefined;

  constructor(readonly job: Job) {
    const { name, visit = {}, mentions } = job.transform;
    const { options, source } = job.spec;
    try {
      this.visitor = typeof visit === "function" ? visit(options) : visit;
      const words = typeof mentions === "function" ? mentions(options) : mentions;
      this.holdsWord = words && searchFor(words);
    } catch (error) {
      throw blame(error, name, source);
    }
  }

  visit(task: FileTask): FileReport {
    const { path } = task;
    const { workingCopy } = this.job;
    workingCopy.makeRoom();
    if (!task.isEdited && !this.isWorthParsing(path)) return emptyReport(path);
    try {
      return this.analyse(task);
    } catch (error) {
      // A handler's errors have been blamed on the transform already, so this one is the toolkit's own.
      if (!isStackOverflow(error)) throw blame(error, "codemod's own analysis", undefined, workingCopy.nameOf(path));
      workingCopy.forgetAnalysis();
      return { ...emptyReport(path), overflowed: true };
    } finally {
      workingCopy.solution.release(path);
    }
  }

  private isWorthParsing(path: string): boolean {
    const { workingCopy, spec } = this.job;
    if (this.holdsWord && !searchableTextsOf(workingCopy.solution.textOf(path)).some(this.holdsWord)) return false;
    return spec.includeGenerated || !workingCopy.workspace.isGenerated(path);
  }

  private analyse({ path, isEdited, regions }: FileTask): FileReport {
    const { job } = this;
    const { workingCopy, spec, transform } = job;
    const fault = firstSyntaxError(workingCopy.solution, path);
    if (fault && isEdited) throw brokenByEdits(job, fault);
    if (fault) {
      const reason = `The file has a syntax error, so it is left as it is: ${fault.message}`;
      return emptyReport(path, [{ at: fault.at, code: "syntax-error", reason }]);
    }
    const result = visitFile({
      path,
      models: workingCopy.solution.models(path),
      visitor: this.visitor,
      options: spec.options,
      followsSettings: spec.selection.diagnostics !== undefined,
      fixAllMode: spec.fixAllMode,
      once: transform.once === true,
      regions: regions && new SpanSet(regions),
      settings: () => workingCopy.workspace.settingsOf(path),
      wants(site, tree) {
        const at = locationOf(path, site.at);
        if (transform.once && regions?.every(({ start, end }) => start !== at.start || end !== at.end)) return false;
        // With a `fixAll`, what the user chooses from are its answers and not the findings.
        const isChosen = site.key === undefined || transform.fixAll !== undefined || job.isChosen(at, site.key);
        return isChosen && job.isSelected(at, site) && !job.isSuppressed(tree, at, site);
      },
      blame: (error, node) =>
        blame(error, transform.name, spec.source, workingCopy.describe(workingCopy.originalOf(locationOf(path, node)))),
    });
    return {
      path,
      ...result,
      checksum: result.findings.length > 0 ? crc32(workingCopy.solution.textOf(path)) : undefined,
    };
  }
}

export function emptyReport(path: string, skips: readonly ProposedSkip[] = []): FileReport {
  return { path, findings: [], skips, waiting: 0, revisit: [] };
}
