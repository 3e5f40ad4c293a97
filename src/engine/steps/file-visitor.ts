import { crc32 } from "node:zlib";
import { blame, isStackOverflow } from "../../fixes/api/failure.ts";
import { locationOf, type ProposedSkip } from "../../fixes/api/fix.ts";
import type { HandlerTable } from "../../fixes/verify/handler-table.ts";
import { withMembersAround } from "../../fixes/verify/sections.ts";
import { type VisitResult, visitFile } from "../../fixes/verify/visit.ts";
import type { Span } from "../../text/edits.ts";
import { SpanSet } from "../../text/span-set.ts";
import { concat } from "../../util/collections.ts";
import type { Job } from "./job.ts";
import { type RuleGroup, RuleGroups } from "./rule-groups.ts";
import { brokenByEdits, firstSyntaxError } from "./syntax-errors.ts";

export interface FileTask {
  readonly path: string;
  /** The step has edited the file, so it must still parse. */
  readonly isEdited?: boolean;
  /** What to visit; everything if absent. For a transform that runs `once`, the very sites that are left. */
  readonly regions?: readonly Span[];
  /** Rules of a higher order than this have not had their turn, so they visit everything. */
  readonly visitedOrder?: number;
}

export interface FileReport extends VisitResult {
  readonly path: string;
  /** The order of the rules that the findings come from. */
  readonly order?: number;
  /** The other files whose text was read. Undefined where the report must not be kept, as after meeting a damaged assembly. */
  readonly reads?: readonly string[];
  /** Of the text that the findings are for, since each thread reads the disk at a moment of its own. */
  readonly checksum?: number;
  /** The file is too deeply nested for the stack of the thread that tried it. */
  readonly overflowed?: boolean;
}

/** Runs a job's handlers over one file after another, on one thread. */
export class FileVisitor {
  private readonly ruleGroups: RuleGroups;

  constructor(readonly job: Job) {
    this.ruleGroups = new RuleGroups(job);
  }

  visit(task: FileTask): FileReport {
    const { path } = task;
    const { workingCopy } = this.job;
    workingCopy.makeRoom();
    if (!task.isEdited && !this.isWorthParsing(path)) return emptyReport(path);
    try {
      const [report, paths] = workingCopy.solution.recordReads(() => this.analyse(task, this.ruleGroups.of(path)));
      const reads = [...paths].filter((other) => other !== path);
      return workingCopy.workspace.hasDamagedAssembly ? report : { ...report, reads };
    } catch (error) {
      // A handler's errors have been blamed on the transform already, so this one is the toolkit's own.
      if (!isStackOverflow(error)) throw blame(error, "codemod's own analysis", undefined, workingCopy.nameOf(path));
      workingCopy.forgetAnalysis();
      return { ...emptyReport(path), overflowed: true };
    } finally {
      workingCopy.solution.release(path);
    }
  }

  isWorthParsing(path: string): boolean {
    const { workingCopy, spec } = this.job;
    return this.ruleGroups.of(path).length > 0 && (spec.includeGenerated || !workingCopy.workspace.isGenerated(path));
  }

  /** Goes through the groups of rules until one finds something to change. */
  private analyse(task: FileTask, groups: readonly RuleGroup[]): FileReport {
    const { job } = this;
    const { solution } = job.workingCopy;
    const { path, isEdited, visitedOrder = Number.POSITIVE_INFINITY } = task;
    const fault = firstSyntaxError(solution, path);
    if (fault && isEdited) throw brokenByEdits(job, fault);
    if (fault) {
      const reason = `The file has a syntax error, so it is left as it is: ${fault.message}`;
      return emptyReport(path, [{ at: fault.at, code: "syntax-error", reason }]);
    }
    const followsSettings = job.spec.selection.diagnostics !== undefined;
    const models = solution.models(path);
    const regions =
      task.regions && followsSettings && !job.transformOf().once
        ? withMembersAround(models, task.regions)
        : task.regions;
    let report = emptyReport(path);
    for (const { order, handlers } of groups) {
      const result = this.walk(path, handlers, order > visitedOrder ? undefined : regions);
      const [findings, skips] = [concat(report.findings, result.findings), concat(report.skips, result.skips)];
      report = { ...result, path, order, findings, skips };
      if (findings.length > 0 && job.spec.fixAllMode !== "all") break;
    }
    if (report.findings.length === 0) return report;
    const { revisit, skips } = report;
    // One rule's fix may settle another's skip. The next pass reports those again that still hold.
    const again =
      followsSettings && job.spec.fixAllMode !== "all" && revisit && new SpanSet(withMembersAround(models, revisit));
    return {
      ...report,
      skips: again ? skips.filter(({ at }) => !again.touches(at)) : skips,
      checksum: crc32(solution.textOf(path)),
    };
  }

  private walk(path: string, handlers: HandlerTable, regions: readonly Span[] | undefined): VisitResult {
    const { job } = this;
    const { workingCopy, spec } = job;
    const { once = false, fixAll } = job.transformOf();
    return visitFile({
      path,
      models: workingCopy.solution.models(path),
      handlers,
      followsSettings: spec.selection.diagnostics !== undefined,
      fixAllMode: spec.fixAllMode,
      once,
      regions: regions && new SpanSet(regions),
      settings: () => workingCopy.workspace.settingsOf(path),
      mayWant: (labels) => job.mayWant(path, labels),
      wants(site, tree) {
        const at = locationOf(path, site.at);
        if (once && regions?.every(({ start, end }) => start !== at.start || end !== at.end)) return false;
        // With a `fixAll`, what the user chooses from are its answers and not the findings.
        const isChosen = site.key === undefined || fixAll !== undefined || job.isChosen(at, site);
        return isChosen && job.isSelected(at, site) && !job.isSuppressed(tree, at, site);
      },
      blame(error, node, rule) {
        const place = workingCopy.describe(workingCopy.originalOf(locationOf(path, node)));
        return blame(error, job.transformOf({ rule }).name, job.ruleOf({ rule }).source, place);
      },
    });
  }
}

export function emptyReport(path: string, skips: readonly ProposedSkip[] = []): FileReport {
  return { path, findings: [], skips, waiting: 0, revisit: [] };
}
