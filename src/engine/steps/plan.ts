import { keyPattern, type Selection } from "../../fixes/filter/selection.ts";
import { UserError } from "../../util/user-error.ts";
import { summarizeNotes } from "../../workspace/index.ts";
import { sourceOf } from "../loader.ts";
import type { Outcome } from "../outcome.ts";
import type { RunRequest } from "../request.ts";
import { filterPaths } from "../select/path-filter.ts";
import { boundsOf, fixAt } from "../select/scope.ts";
import { codebaseOf } from "../state/codebase.ts";
import { WorkingCopy } from "../state/working-copy.ts";
import { Pool } from "../threads/pool.ts";
import { Job } from "./job.ts";
import { groupSteps, type ReadyStep, readySteps, type StepGroup } from "./prepare.ts";
import { runRefactorStep } from "./refactor-step.ts";
import { isTurnedOn } from "./rule-groups.ts";
import { comparePlaces, StepResults } from "./step-results.ts";
import type { StepRun } from "./step-run.ts";
import { notesOnUnchecked, uncheckedRules } from "./unchecked.ts";
import { runVisitStep } from "./visit-step.ts";

/** What all the steps of a run share. */
interface Run {
  readonly request: RunRequest;
  readonly steps: readonly ReadyStep[];
  readonly workingCopy: WorkingCopy;
  readonly pool: Pool;
  readonly targets: readonly string[];
  readonly selection: Selection;
}

/** Works out what a run would change. It writes nothing. */
export async function plan(request: RunRequest): Promise<Outcome> {
  const { cwd, paths, defines, files, texts, withoutSharing, cacheFolder, like, scope } = request;
  if (scope && like === undefined) throw new UserError("--scope needs --like FILE:LINE:COLUMN to say around where.");
  const steps = readySteps(request);
  return planIn(new WorkingCopy({ cwd, paths, defines, files, texts, withoutSharing, cacheFolder }), steps, request);
}

/** As `plan`, on top of the edits that a working copy has. The outcome's changes include those. */
export async function planIn(
  workingCopy: WorkingCopy,
  steps: readonly ReadyStep[],
  request: RunRequest,
): Promise<Outcome> {
  const { keys = [], fixIds, diagnostics, like } = request;
  const run: Run = {
    request,
    steps,
    workingCopy,
    pool: new Pool(workingCopy, request.threads),
    targets: filterPaths(workingCopy.workspace.targets, request, workingCopy.cwd, workingCopy.workspace.root),
    selection: { keys: keys.length > 0 ? [keyPattern(keys, true)] : [], ids: fixIds && new Set(fixIds), diagnostics },
  };
  try {
    return await execute(like === undefined ? run : await narrowedTo(like, run));
  } finally {
    await run.pool.close();
  }
}

/** The run for the key of the fix at a place, within the request's scope around it. */
async function narrowedTo(like: string, run: Run): Promise<Run> {
  const { request, workingCopy, targets, selection } = run;
  const place = codebaseOf(workingCopy, targets).locate(like);
  const search = { ...request, findOnly: true, onProgress: undefined };
  const found = await execute({ ...run, request: search, targets: [place.path], selection: { keys: [] } });
  const { key, span } = fixAt(workingCopy, place, found.fixes);
  const { files, within } = boundsOf(workingCopy, request.scope ?? "solution", { path: place.path, ...span });
  return {
    ...run,
    targets: targets.filter((path) => files?.has(path) ?? true),
    selection: { ...selection, keys: [...selection.keys, keyPattern([key], false)], within },
  };
}

async function execute(run: Run): Promise<Outcome> {
  const { workingCopy, pool } = run;
  const notes = new Set<string>();
  const stepResults: StepResults[] = [];
  const steps: Outcome["steps"][number][] = [];
  let refused = false;
  for (const group of groupSteps(run.steps, run.request)) {
    const [step] = group;
    if (!group.some((each) => isAskedFor(each, run))) continue;
    const before = workingCopy.snapshot();
    const stepRun = startStep(run, group, notes);
    stepResults.push(stepRun.results);
    if (step.transform.visit && !step.transform.fixAll) await runVisitStep(stepRun);
    else ({ refused } = await runRefactorStep(stepRun));
    if (refused) break;
    steps.push({ title: titleOf(group), changes: workingCopy.changesSince(before) });
  }
  const unchecked = uncheckedRules(run.request, workingCopy.workspace, run.targets);
  const generalNotes = [
    ...notesOnUnchecked(unchecked),
    ...notesOnTargets(run),
    ...summarizeNotes([...workingCopy.workspace.rawNotes, ...pool.notes.values()]),
  ];
  return {
    root: workingCopy.workspace.root,
    fixes: refused ? [] : stepResults.flatMap(({ fixes }) => fixes).sort(comparePlaces),
    skipped: stepResults.flatMap(({ skips }) => skips).sort(comparePlaces),
    changes: refused ? [] : workingCopy.changesSince(new Map()),
    steps: refused ? [] : steps,
    refused,
    notes: [...new Set([...generalNotes, ...notes])],
    ...(run.request.diagnostics && { unchecked }),
    filesSearched: run.targets.length,
  };
}

function startStep(run: Run, group: StepGroup, notes: Set<string>): StepRun {
  const { request, workingCopy, pool, selection } = run;
  const [step] = group;
  const { transform } = step;
  const { includeGenerated = false, findOnly = false } = request;
  const isSequential = request.fixAll === "sequential" && !findOnly;
  const fixAllMode = findOnly || transform.fixAll ? "all" : isSequential ? "first" : "batch";
  const rules = group.map((each) => ({
    step: run.steps.indexOf(each) + 1,
    source: sourceOf(each.transform),
    options: each.options,
    diagnostic: each.diagnostic,
  }));
  const transforms = group.map((each) => each.transform);
  const job = new Job(workingCopy, transforms, {
    rules,
    selection,
    includeGenerated,
    fixAllMode,
  });
  return {
    job,
    results: new StepResults(job),
    pool,
    targets: filterPaths(run.targets, step, workingCopy.cwd, workingCopy.workspace.root),
    isSequential,
    findOnly,
    note: (text) => void notes.add(text),
    onProgress: (pass, done, total) => request.onProgress?.({ step: titleOf(group), pass, done, total }),
  };
}

/** In a run that follows the settings, a step that no file turns on is not even started. */
function isAskedFor({ transform }: ReadyStep, { selection, targets, workingCopy: { workspace } }: Run): boolean {
  const { diagnostics } = selection;
  if (!diagnostics) return true;
  const settings = new Set(targets.flatMap((path) => workspace.analyzerSettingsOf(path)));
  return isTurnedOn(diagnostics, transform, [...settings]);
}

function titleOf(group: StepGroup): string {
  return group.length === 1 ? group[0].title : "style rules";
}

/** Explains a run that had nothing to look at. */
function notesOnTargets({ request, workingCopy: { workspace }, targets }: Run): string[] {
  if (targets.length === 0 && workspace.targets.length > 0) return ["The filters leave no file to look at."];
  const allGenerated = targets.length > 0 && targets.every((path) => workspace.isGenerated(path));
  return allGenerated && !request.includeGenerated
    ? ["Every file is generated. Pass --include-generated to change generated code."]
    : [];
}
