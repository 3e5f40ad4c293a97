import type { Fix } from "../../fixes/api/fix.ts";
import { merge } from "../../fixes/edits/merge.ts";
import { OffsetMap } from "../../text/offset-map.ts";
import { cached } from "../../util/caches.ts";
import { ConvergenceCheck } from "./convergence-check.ts";
import { type FileReport, type FileTask, FileVisitor } from "./file-visitor.ts";
import { Guards } from "./guards.ts";
import { makeFixes, type StepRun, visitFiles } from "./step-run.ts";

/** Runs transforms that have `visit` and no `fixAll`, pass after pass, until they find nothing more. */
export async function runVisitStep(run: StepRun): Promise<void> {
  const visitor = new FileVisitor(run.job);
  const watches = new Map<string, ConvergenceCheck>();
  let pending: FileTask[] = run.targets.map((path) => ({ path }));
  for (let pass = 1; pending.length > 0; pass++) {
    const tasks = pending.splice(0, run.isSequential ? 1 : pending.length);
    const next = await visitFiles(run, visitor, tasks, pass).then((reports) =>
      concludePass(run, reports, pass, watches),
    );
    pending = [...next, ...pending];
  }
}

/** Makes the fixes of a pass, and gives the tasks of the next. The reports are large, and nothing keeps them after this. */
function concludePass(
  run: StepRun,
  allReports: readonly FileReport[],
  pass: number,
  watches: Map<string, ConvergenceCheck>,
): FileTask[] {
  const reports = allReports.filter(({ findings }) => findings.length > 0);
  const guards = new Guards(run.job, new Set(reports.map(({ path }) => path)));
  const allowed = reports.map((report) => ({ report, fixes: allowedFixes(run, guards, report, pass) }));
  const all = allowed.flatMap(({ fixes }) => fixes);
  if (run.findOnly) {
    for (const fix of all) run.results.addFix(fix, pass);
    return [];
  }
  const merged = merge(all);
  const delayed = new Set(merged.waiting.map(({ at }) => at.path));
  const next: FileTask[] = [];
  for (const { report, fixes } of allowed) {
    const { path, waiting, revisit, order } = report;
    const edits = merged.edits.get(path);
    if (!edits && !delayed.has(path)) continue;
    // Most files change in one pass only, and need no watching.
    if (pass > 1 && edits) cached(watches, path, () => new ConvergenceCheck(run.job, path)).observe(fixes, waiting);
    const isLocal = revisit && edits && !delayed.has(path);
    const left = [...(revisit ?? []), ...merged.waiting.map(({ at }) => at).filter((at) => at.path === path)];
    const offsets = OffsetMap.of(edits ?? []);
    const regions = run.job.transformOf().once
      ? left.map((span) => offsets.mapSpan(span))
      : isLocal
        ? offsets.mapWithReplacements(revisit)
        : undefined;
    next.push({ path, isEdited: true, regions, visitedOrder: order });
  }
  makeFixes(run, merged, pass);
  return next;
}

function allowedFixes(run: StepRun, guards: Guards, { findings }: FileReport, pass: number): Fix[] {
  return findings
    .map((finding) => guards.resolvePaths(finding))
    .filter((fix) => {
      const skip = guards.skipFor(fix);
      if (skip) run.results.addSkip(skip, pass);
      return !skip;
    });
}
