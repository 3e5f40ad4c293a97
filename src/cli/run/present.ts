import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { formatJson } from "../../report/json.ts";
import { formatFixLines, formatKeys, formatKeysAsJson, formatSkipLines, formatStat } from "../../report/lists.ts";
import type { Report } from "../../report/report.ts";
import { formatSummary } from "../../report/summary.ts";
import { err, out, showError, showNote } from "../terminal.ts";
import type { Job } from "./job.ts";
import type { Settings } from "./settings.ts";

type Formatter = (report: Report, job: Job) => Promise<string | Buffer>;

/** What standard output can hold. */
const RESULTS = {
  json: async (report) => formatJson(report),
  html: async (report, { title }) => (await import("../../report/html/index.ts")).formatHtml(report, title),
  sarif: async (report, { version, request }) => {
    const transforms = request.steps.map(({ transform }) => transform);
    return (await import("../../report/sarif.ts")).formatSarif(report, version, transforms);
  },
  github: async (report) => (await import("../../report/github.ts")).formatGithub(report),
  keys: async (report, { settings }) =>
    settings.format === "json" ? formatKeysAsJson(report) : formatKeys(report, out.paint),
  stat: async (report) => formatStat(report, out.paint),
  diff: async (report) =>
    out.isTerminal || out.paint.isColorSupported
      ? (await import("../../report/diff/terminal.ts")).formatTerminalDiff(report, out.paint)
      : (await import("../../report/diff/patch.ts")).formatPatch(report),
  check: async (report) => formatFixLines(report),
} satisfies Record<string, Formatter>;

export function resultKind(settings: Settings): keyof typeof RESULTS | "filtered" | "summary" {
  if (settings.listKeys) return "keys";
  if (settings.format !== "text") return settings.format;
  if (settings.stat) return "stat";
  if (settings.dryRun) return "diff";
  if (settings.check) return "check";
  return settings.stdin ? "filtered" : "summary";
}

/** Standard output holds the one result that was asked for. The summary goes there only where it is that result. */
export async function present(report: Report, job: Job): Promise<void> {
  const { settings } = job;
  const kind = resultKind(settings);
  err.showStatus("");
  if (kind !== "summary" && kind !== "filtered") out.write(await RESULTS[kind](report, job));
  if (settings.failOnSkip && settings.format === "text") {
    (kind === "check" || kind === "summary" ? out : err).write(formatSkipLines(report));
  }
  for (const note of report.outcome.notes) showNote(note);
  for (const { path, message } of report.failures) showError(`${report.nameOf(path)}: ${message}`);
  const channel = kind === "summary" ? out : err;
  // An editor that pipes its buffer through may show standard error as a fault.
  const isQuiet =
    kind === "filtered" ? report.outcome.skipped.length === 0 : kind === "keys" && report.outcome.fixes.length > 0;
  if (!isQuiet) channel.write(formatSummary(report, channel.paint, settings.showSkipped));
  if (job.dotnetReport !== undefined) await saveDotnetReport(report, job.dotnetReport);
}

async function saveDotnetReport(report: Report, place: string): Promise<void> {
  const { formatDotnetReport } = await import("../../report/dotnet-format.ts");
  const path = resolve(report.cwd, place, /\.json$/i.test(place) ? "" : "format-report.json");
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, formatDotnetReport(report));
}
