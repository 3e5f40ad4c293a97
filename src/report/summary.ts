import type { Skip } from "../engine/outcome.ts";
import { groupBy, largestFirst } from "../util/collections.ts";
import type { Paint, Report } from "./report.ts";
import { asLines, count, printable } from "./words.ts";

/** With one example each, these fit on a screen. */
const REASONS_SHOWN = 6;
const EXCERPT_WIDTH = 160;

/** What was skipped and why, then what changed. With `everySkip`, each skip has its source line. */
export function formatSummary(report: Report, paint: Paint, everySkip: boolean): string {
  const { skipped, refused } = report.outcome;
  const skips = everySkip || refused ? allSkips(report, paint) : commonSkips(report, paint);
  return asLines([...(skipped.length > 0 ? [...skips, ""] : []), closingLine(report, paint)]);
}

function closingLine({ outcome, written, failures }: Report, paint: Paint): string {
  const { fixes, skipped, changes, refused, filesSearched, unchecked = [] } = outcome;
  const rest = [`${count(filesSearched, "file")} searched`];
  if (skipped.length > 0) rest.unshift(`${count(skipped.length, "site")} skipped`);
  if (unchecked.length > 0) rest.push(`${count(unchecked.length, "enforced rule")} not checked`);
  const failed =
    failures.length > 0 ? paint.red(` ${count(failures.length, "repository", "repositories")} failed.`) : "";
  if (changes.length === 0) {
    const verdict = refused ? paint.red("Refused: nothing was changed") : "Nothing to change";
    return `${paint.bold(verdict)} (${rest.join(", ")}).${failed}`;
  }
  const byTransform = [...groupBy(fixes, (fix) => fix.transform)].map(([name, own]) => `${own.length} ${name}`);
  if (byTransform.length > 1) rest.unshift(...byTransform.map(printable));
  const total = `${count(fixes.length, "fix", "fixes")} in ${count(changes.length, "file")}`;
  const verdict = written ? paint.green(`Made ${total}`) : `Would make ${total}`;
  return `${paint.bold(verdict)} (${rest.join(", ")}).${written ? "" : " Nothing was written."}${failed}`;
}

function commonSkips(report: Report, paint: Paint): string[] {
  const reasons = largestFirst(report.outcome.skipped, (skip) => skip.code);
  const lines = reasons
    .slice(0, REASONS_SHOWN)
    .flatMap(([code, skips]) => [heading(code, skips, paint), ...skips.slice(0, 1).map((skip) => entry(skip, report))]);
  const hidden = report.outcome.skipped.length - Math.min(reasons.length, REASONS_SHOWN);
  return hidden > 0 ? [...lines, paint.dim(`--show-skipped lists the other ${count(hidden, "site")}.`)] : lines;
}

function allSkips(report: Report, paint: Paint): string[] {
  return largestFirst(report.outcome.skipped, (skip) => skip.code).flatMap(([code, skips]) => [
    heading(code, skips, paint),
    ...skips.flatMap((skip) => [entry(skip, report), ...excerpt(skip, report, paint)]),
  ]);
}

function heading(code: string, skips: readonly Skip[], paint: Paint): string {
  return paint.yellow(`Skipped ${count(skips.length, "site")}: ${printable(code)}`);
}

function entry(skip: Skip, report: Report): string {
  return printable(`  ${report.placeOf(skip)}: ${skip.reason}`);
}

/** The source line, with a caret under the place. */
function excerpt({ path, line, column }: Skip, report: Report, paint: Paint): string[] {
  const text = report.sourceOf(path).lines.lineText(line).replaceAll("\t", " ");
  if (text.trim() === "") return [];
  const start = Math.max(0, column - 1 - EXCERPT_WIDTH / 2);
  const lead = printable(text.slice(start, column - 1).trimStart());
  const rest = printable(text.slice(column - 1, start + EXCERPT_WIDTH));
  return [`      ${paint.dim(lead + rest)}`, `      ${" ".repeat(lead.length)}${paint.yellow("^")}`];
}
