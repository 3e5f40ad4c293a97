import { blame, isStackOverflow } from "../../fixes/api/failure.ts";
import {
  type Fix,
  inFile,
  type Labels,
  type Location,
  locationOf,
  type ProposedSkip,
  type VerifiedFix,
} from "../../fixes/api/fix.ts";
import type { RefactorContext } from "../../fixes/api/transform.ts";
import { compareFixes, groupByPath, merge, normalizeEdits } from "../../fixes/edits/merge.ts";
import { TOO_MANY_CONFIGURATIONS } from "../../fixes/verify/over-limit.ts";
import { requireSynchronous } from "../../fixes/verify/visit.ts";
import type { Solution } from "../../semantics/index.ts";
import { UserError } from "../../util/user-error.ts";
import { isCSharpSource } from "../../workspace/csharp-files.ts";
import { codebaseOf } from "../state/codebase.ts";
import { FileVisitor } from "./file-visitor.ts";
import { Guards } from "./guards.ts";
import type { Job } from "./job.ts";
import { siteOf } from "./step-results.ts";
import { makeFixes, type PlacedFix, type StepRun, visitFiles } from "./step-run.ts";
import { brokenByEdits, firstSyntaxError } from "./syntax-errors.ts";
import { tooDeepSkip } from "./too-deep.ts";
import { WaitingList } from "./waiting-list.ts";

/** What a transform said in one call. */
interface Answers {
  readonly fixes: PlacedFix[];
  readonly skips: ProposedSkip[];
  readonly refusals: ProposedSkip[];
}

const CONFLICT = {
  code: "conflicts",
  reason:
    "The fix overlaps another that was made, and was not offered again afterwards. Run again to see if it is needed.",
} as const;

/**
 * Runs a transform that has `refactor` or `fixAll`, and says whether it was refused. It is asked again only while fixes
 * wait, and only those are taken from its answers: a refactoring need not recognise its own work.
 */
export async function runRefactorStep(run: StepRun): Promise<{ refused: boolean }> {
  const { job, results } = run;
  let waiting: WaitingList | undefined;
  for (let pass = 1; waiting === undefined || waiting.remaining.length > 0; pass++) {
    const answers = ask(run, pass, await findingsFor(run, waiting, pass));
    const { fixes, skips, refusals } = guard(job, waiting ? stillOpen(job, answers, waiting) : wanted(run, answers));
    for (const skip of [...refusals, ...skips]) results.addSkip(skip, pass);
    const lost = waiting?.remaining ?? [];
    for (const { original } of lost) {
      if (!results.hasSkipAt(original)) results.addSkip({ at: original, ...CONFLICT }, pass, original);
    }
    if (refusals.length > 0 || lost.some(({ fix }) => fix.required)) return { refused: true };
    if (run.findOnly) {
      for (const fix of fixes) results.addFix(fix, pass);
      break;
    }
    waiting = makeThoseThatFit(run, fixes, pass);
  }
  return { refused: false };
}

/** It always makes the first, so fewer wait after each pass. */
function makeThoseThatFit(run: StepRun, fixes: readonly PlacedFix[], pass: number): WaitingList {
  const { job, results } = run;
  const merged = merge(fixes, run.isSequential ? 1 : undefined);
  const waiters = merged.waiting.map((fix) => ({ fix, original: fix.original ?? job.workingCopy.originalOf(fix.at) }));
  const waiting = new WaitingList(job, waiters, (id) => results.hasFix(id));
  makeFixes(run, merged, pass);
  for (const path of merged.edits.keys()) requireParses(job, path);
  return waiting;
}

async function findingsFor(run: StepRun, waiting: WaitingList | undefined, pass: number): Promise<VerifiedFix[]> {
  if (!run.job.transformOf().fixAll) return [];
  const open = waiting && new Set(waiting.remaining.map(({ original }) => original.path));
  const tasks = run.targets.filter((path) => open?.has(path) ?? true).map((path) => ({ path }));
  return (await visitFiles(run, new FileVisitor(run.job), tasks, pass)).flatMap(({ findings }) => findings);
}

/** Asks again until the transform has seen each combination of the `#if` branches that its answers depend on. */
function ask(run: StepRun, pass: number, findings: readonly VerifiedFix[]): Answers {
  const { result, isOverLimit } = run.job.workingCopy.solution.analyseCrossed((solution) => {
    const notes: string[] = [];
    return { notes, answers: askIn(solution, { ...run, note: (text) => void notes.push(text) }, pass, findings) };
  });
  const { answers, notes } = result;
  for (const note of notes) run.note(note);
  for (const { at, required } of isOverLimit ? answers.fixes.splice(0) : [])
    (required ? answers.refusals : answers.skips).push({ at, ...TOO_MANY_CONFIGURATIONS });
  return answers;
}

function askIn(
  solution: Solution,
  { job, targets, note, onProgress }: StepRun,
  pass: number,
  findings: readonly VerifiedFix[],
): Answers {
  const { spec, workingCopy } = job;
  const transform = job.transformOf();
  const { options, source } = job.ruleOf();
  const answers: Answers = { fixes: [], skips: [], refusals: [] };
  const seen = new Set<string>();
  const context: RefactorContext = {
    codebase: codebaseOf(workingCopy, targets, (path) => onProgress(pass, seen.add(path).size), solution),
    options,
    includeGenerated: spec.includeGenerated,
    offer: (fix) => void answers.fixes.push(normalized(job, fix)),
    skip: (skip) => void answers.skips.push(skip),
    refuse: (skip) => void answers.refusals.push(skip),
    note,
  };
  try {
    requireSynchronous(findings.length > 0 ? transform.fixAll?.(findings, context) : transform.refactor?.(context));
  } catch (error) {
    if (!isStackOverflow(error)) throw blame(error, transform.name, source);
    const skip = tooDeepSkip(workingCopy);
    if (skip) return { fixes: [], skips: [], refusals: [skip] };
    throw new UserError(`${transform.name} ran out of stack, though no code is deeply nested. Nothing was changed.`);
  }
  return answers;
}

function normalized({ workingCopy }: Job, fix: Fix): Fix {
  const { at, key, edits = [] } = fix;
  if (typeof at?.path !== "string" || typeof key !== "string" || edits.some(({ path }) => typeof path !== "string")) {
    throw new TypeError("A fix needs a `key`, and a `path` in `at` and in each edit: see `locationOf` and `inFile`.");
  }
  const inOrder = [...groupByPath(edits)].flatMap(([path, own]) =>
    inFile(path, normalizeEdits(workingCopy.historyOf(path).text, own)),
  );
  return { ...fix, at: locationOf(at.path, at), edits: inOrder };
}

/** Findings were selected before `fixAll` saw them, and a required fix is selected by being asked for. */
function wanted({ job, targets }: StepRun, { fixes, skips, refusals }: Answers): Answers {
  const targetSet = new Set(targets);
  const wants = (site: Labels & { readonly at: Location }): boolean => {
    const { at } = site;
    if (job.transformOf().fixAll) return true;
    if (!job.isSelected(at, site)) return false;
    const models = isCSharpSource(job.workingCopy.workspace, at.path) ? job.workingCopy.solution.models(at.path) : [];
    return !models.some(({ tree }) => job.isSuppressed(tree, at, site));
  };
  const startsInTarget = ({ at }: Fix): boolean => job.transformOf().fixAll !== undefined || targetSet.has(at.path);
  return {
    fixes: fixes.filter((fix) => job.isChosen(fix.at, fix) && (fix.required || (startsInTarget(fix) && wants(fix)))),
    skips: skips.filter(wants),
    refusals,
  };
}

function stillOpen(job: Job, { fixes, skips, refusals }: Answers, waiting: WaitingList): Answers {
  const sites = new Set(waiting.remaining.map(({ original }) => siteOf(original)));
  return {
    fixes: fixes.toSorted(compareFixes).flatMap((fix) => {
      const waiter = waiting.claim(fix);
      return waiter ? [{ ...fix, original: waiter.original }] : [];
    }),
    skips: skips.filter(({ at }) => sites.has(siteOf(job.workingCopy.originalOf(at)))),
    refusals,
  };
}

/** Turns the fixes that touch a file which they must not into skips or refusals, and drops those that do nothing. */
function guard(job: Job, { fixes, skips, refusals }: Answers): Answers {
  const guards = new Guards(job);
  const result: Answers = { fixes: [], skips: [...skips], refusals: [...refusals] };
  for (const fix of fixes.map((each) => guards.resolvePaths(each))) {
    const skip = guards.skipFor(fix);
    if (skip) (fix.required ? result.refusals : result.skips).push(skip);
    else if (fix.edits.length > 0 || fix.creates?.length || fix.renames?.length) result.fixes.push(fix);
  }
  return result;
}

function requireParses(job: Job, path: string): void {
  const fault = firstSyntaxError(job.workingCopy.solution, path);
  job.workingCopy.solution.release(path);
  if (fault) throw brokenByEdits(job, fault);
}
