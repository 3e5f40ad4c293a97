import type { FileEdit, Fix, Labels, Location, ProposedSkip } from "../../fixes/api/fix.ts";
import { compareText } from "../../fixes/edits/merge.ts";
import { rulesOf } from "../../fixes/filter/selection.ts";
import { cached } from "../../util/caches.ts";
import type { AppliedFix, Place, Skip } from "../outcome.ts";
import type { Job } from "./job.ts";

interface SkipsAtSite {
  readonly pass: number;
  readonly end: number;
  readonly skips: Skip[];
}

/** What one step has done and left, with places in the original text. Tell it before the working copy is edited. */
export class StepResults {
  private readonly applied = new Map<string, Omit<AppliedFix, "edits"> & { edits: readonly FileEdit[] }>();
  private readonly skipped = new Map<string, SkipsAtSite>();

  constructor(private readonly job: Job) {}

  get fixes(): AppliedFix[] {
    return [...this.applied.values()];
  }

  hasFix(id: string): boolean {
    return this.applied.has(id);
  }

  hasSkipAt(original: Location): boolean {
    return this.skipped.has(siteOf(original));
  }

  get skips(): Skip[] {
    return [...this.skipped.values()].flatMap(({ skips }) => skips);
  }

  /** Fixes with one place and key are reported as one. A skip of an earlier pass at that place is withdrawn. */
  addFix(fix: Fix, pass: number, at: Location = this.job.workingCopy.originalOf(fix.at)): void {
    const { workingCopy } = this.job;
    const transform = this.job.transformOf(fix);
    const id = this.job.idOf(at, fix);
    const rules = rulesOf(transform, fix);
    const edits = this.originalEdits(fix.edits);
    const known = this.applied.get(id);
    if (known) known.edits = known.edits.concat(edits);
    else {
      const { path, line, column } = workingCopy.placeOf(at);
      const { key, message = transform.summary } = fix;
      const diagnostic = rules.length === 1 ? rules[0] : undefined;
      const span = { start: at.start, end: at.end };
      const severity = this.job.severityOf(fix);
      this.applied.set(id, {
        id,
        path,
        line,
        column,
        span,
        transform: transform.name,
        key,
        message,
        diagnostic,
        severity,
        edits,
      });
    }
    const earlier = this.skipped.get(siteOf(at, fix));
    if (earlier && earlier.pass < pass && earlier.end === at.end) this.skipped.delete(siteOf(at, fix));
  }

  /** A later pass adds nothing about a place that an earlier one has reported. */
  addSkip(skip: ProposedSkip, pass: number, at: Location = this.job.workingCopy.originalOf(skip.at)): void {
    const { code, reason } = skip;
    const { workingCopy } = this.job;
    const transform = this.job.transformOf(skip);
    const site = cached(this.skipped, siteOf(at, skip), (): SkipsAtSite => ({ pass, end: at.end, skips: [] }));
    if (site.pass < pass || site.skips.some((skip) => skip.code === code && skip.reason === reason)) return;
    site.skips.push({ ...workingCopy.placeOf(at), transform: transform.name, code, reason });
  }

  private originalEdits(edits: readonly FileEdit[]): FileEdit[] {
    const originals = edits.map((edit) => {
      const original = this.job.workingCopy.historyOf(edit.path).originalEdit(edit);
      if (!original || original.start === edit.start) return original && edit;
      return { path: edit.path, start: original.start, end: original.end, text: original.text };
    });
    return originals.every((edit) => edit !== undefined) ? originals : [];
  }
}

export function comparePlaces(left: Place, right: Place): number {
  return compareText(left.path, right.path) || left.line - right.line || left.column - right.column;
}

export function siteOf({ path, start }: Location, { rule = 0 }: Labels = {}): string {
  return `${rule}:${start}:${path}`;
}
