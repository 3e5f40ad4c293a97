import type { FileEdit, Fix, Location, Obstacle } from "../fixes/fix.ts";
import { compareText } from "../fixes/merge.ts";
import { rulesOf } from "../fixes/selection.ts";
import type { Job } from "./job.ts";
import type { AppliedFix, Place, Skip } from "./outcome.ts";

interface SkipsAtSite {
  readonly pass: number;
  readonly end: number;
  readonly skips: Skip[];
}

/** What one step has done and left, with places in the original text. Tell it before the draft is edited. */
export class Ledger {
  private readonly applied = new Map<string, AppliedFix & { readonly edits: FileEdit[] }>();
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
  addFix(fix: Fix, pass: number, at: Location = this.job.draft.originalOf(fix.at)): void {
    const { draft, transform } = this.job;
    const id = this.job.idOf(at, fix.key);
    const rules = rulesOf(transform, fix);
    const entry = this.applied.get(id) ?? {
      id,
      ...draft.placeOf(at),
      span: { start: at.start, end: at.end },
      transform: transform.name,
      key: fix.key,
      message: fix.message ?? transform.summary,
      ...(rules.length === 1 && { diagnostic: rules[0] }),
      severity: this.job.severityOf(fix),
      edits: [],
    };
    this.applied.set(id, entry);
    for (const edit of this.originalEdits(fix.edits)) entry.edits.push(edit);
    const earlier = this.skipped.get(siteOf(at));
    if (earlier && earlier.pass < pass && earlier.end === at.end) this.skipped.delete(siteOf(at));
  }

  /** A later pass adds nothing about a place that an earlier one has reported. */
  addSkip(obstacle: Obstacle, pass: number, at: Location = this.job.draft.originalOf(obstacle.at)): void {
    const { code, reason } = obstacle;
    const { draft, transform } = this.job;
    const site = this.skipped.get(siteOf(at)) ?? { pass, end: at.end, skips: [] };
    this.skipped.set(siteOf(at), site);
    if (site.pass < pass || site.skips.some((skip) => skip.code === code && skip.reason === reason)) return;
    site.skips.push({ ...draft.placeOf(at), transform: transform.name, code, reason });
  }

  private originalEdits(edits: readonly FileEdit[]): FileEdit[] {
    const originals = edits.flatMap(({ path, ...edit }) => {
      const original = this.job.draft.historyOf(path).originalEdit(edit);
      return original ? [{ path, ...original }] : [];
    });
    return originals.length === edits.length ? originals : [];
  }
}

export function comparePlaces(left: Place, right: Place): number {
  return compareText(left.path, right.path) || left.line - right.line || left.column - right.column;
}

export function siteOf({ path, start }: Location): string {
  return `${start}:${path}`;
}
