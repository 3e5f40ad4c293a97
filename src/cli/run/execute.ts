import { resolve } from "node:path";
import envPaths from "env-paths";
import { applyChanges, recover } from "../../engine/apply/index.ts";
import type { Outcome } from "../../engine/outcome.ts";
import type { RunRequest } from "../../engine/request.ts";
import { plan } from "../../engine/steps/plan.ts";
import { Report } from "../../report/report.ts";
import { EXIT, type ExitCode } from "../command.ts";
import { positiveNumber } from "../flags.ts";
import { givenPaths } from "../given-paths.ts";
import { catchingSignals, interruption } from "../interruption.ts";
import { type Repository, repositoriesOf } from "../repositories.ts";
import { err, showNote } from "../terminal.ts";
import { inEach, mergeOutcomes } from "./batch.ts";
import { listedFiles } from "./file-list.ts";
import { filterInput } from "./filter.ts";
import type { Job } from "./job.ts";
import { present } from "./present.ts";
import { progressBar } from "./progress.ts";
import { selectPaths } from "./select.ts";

/** Plans, reviews, writes and reports a job. */
export async function execute(job: Job): Promise<ExitCode> {
  const { settings, cwd } = job;
  if (settings.interactive) (await import("./interactive.ts")).requireTerminal();
  const report =
    settings.stdinPath === undefined ? await runAll(job) : await runFilter(job, resolve(cwd, settings.stdinPath));
  await present(report, job);
  const { refused, changes, skipped } = report.outcome;
  if (refused || report.failures.length > 0) return EXIT.error;
  const failsCheck = (settings.check && changes.length > 0) || (settings.failOnSkip && skipped.length > 0);
  return failsCheck ? EXIT.checkFailed : EXIT.done;
}

function requestOf({ request, settings, cwd }: Job): RunRequest {
  return {
    ...request,
    cwd,
    include: settings.include.filter((glob) => glob !== "-"),
    exclude: settings.exclude,
    includeGenerated: settings.includeGenerated,
    defines: settings.define,
    findOnly: settings.listKeys,
    splitPhases: settings.commit === "step",
    threads: positiveNumber("--workers", settings.workers),
    cacheFolder: settings.cache ? cacheFolder() : undefined,
    onProgress: progressBar(),
  };
}

/** The user's own, which lies outside every repository. */
function cacheFolder(): string {
  return process.env.CODEMOD_CACHE_DIR || envPaths("csharp-codemod", { suffix: "" }).cache;
}

async function runFilter(job: Job, path: string): Promise<Report> {
  await recover(path, { onNote: showNote });
  return new Report(await filterInput(path, requestOf(job), job.settings), { cwd: job.cwd, written: false });
}

async function runAll(job: Job): Promise<Report> {
  const { settings, cwd } = job;
  const request = requestOf(job);
  const jobs = positiveNumber("--jobs", settings.jobs) ?? 1;
  const paths = givenPaths(job.paths, cwd);
  const listed = await listedFiles(settings, cwd);
  const runIn = async (repository: Repository): Promise<Outcome> => {
    for (const path of repository.paths) await recover(path, { onNote: showNote });
    if (settings.commit) (await import("./commit.ts")).requireNothingUnderWay(repository.path);
    const selected = await selectPaths(repository, settings, listed, cwd);
    // To the engine no paths means the whole folder.
    return selected.length > 0 ? runOne(repository, { ...request, paths: selected }, job) : mergeOutcomes([], cwd);
  };
  const { outcomes, failures } = await inEach(repositoriesOf(paths), settings.interactive ? 1 : jobs, runIn);
  const isSingle = outcomes.length === 1 && failures.length === 0;
  const root = (isSingle && outcomes[0]?.root) || cwd;
  return new Report(mergeOutcomes(outcomes, root), { cwd, written: settings.writes, failures });
}

async function runOne(repository: Repository, request: RunRequest, job: Job): Promise<Outcome> {
  const { settings, title, cwd } = job;
  const found = await plan(request);
  const outcome = settings.interactive ? await (await import("./interactive.ts")).review(found, request) : found;
  if (!settings.writes || outcome.changes.length === 0) return outcome;
  const commit = settings.commit && (await (await import("./commit.ts")).prepareCommits(outcome, request, job));
  const verifies = settings.verify || settings.verifyWith !== undefined;
  const verify = verifies ? (await import("./verify.ts")).verifierFor(outcome, repository, settings, cwd) : undefined;
  await catchingSignals(async () => {
    err.showStatus("Writing");
    await applyChanges(outcome.root, outcome.changes, { title, verify, signal: interruption, onNote: showNote });
    commit?.();
  });
  return outcome;
}
