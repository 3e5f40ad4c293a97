import { countKeys } from "../engine/select/keys.ts";
import { countLines } from "./diff/hunks.ts";
import { toJson } from "./json.ts";
import { levelOf, type Paint, type Report, ruleOf } from "./report.ts";
import { asLines, columnWidth, printable } from "./words.ts";

const BAR_WIDTH = 30;
const EXAMPLE_WIDTH = 70;

/** A line for each fix, in the form of a compiler's message. */
export function formatFixLines(report: Report): string {
  const lines = report.outcome.fixes.map(
    (fix) => `${report.placeOf(fix)}: ${levelOf(fix)} ${ruleOf(fix)}: ${fix.message}`,
  );
  return asLines(lines.map(printable));
}

/** A line for each skip, in the same form. */
export function formatSkipLines(report: Report): string {
  const lines = report.outcome.skipped.map(
    (skip) => `${report.placeOf(skip)}: warning ${skip.transform}/${skip.code}: ${skip.reason}`,
  );
  return asLines(lines.map(printable));
}

/** The lines added and removed in each file. */
export function formatStat(report: Report, paint: Paint): string {
  const files = report.outcome.changes.map((change) => ({
    name: printable(report.nameOf(change.path)),
    ...countLines(change),
  }));
  const most = files.reduce((largest, { added, removed }) => Math.max(largest, added + removed), 0);
  const nameWidth = columnWidth(files.map(({ name }) => name));
  const bar = (sign: string, lines: number): string => sign.repeat(Math.ceil(lines * Math.min(1, BAR_WIDTH / most)));
  const rows = files.map(({ name, added, removed }) => {
    const total = String(added + removed).padStart(String(most).length);
    return ` ${name.padEnd(nameWidth)} | ${total} ${paint.green(bar("+", added))}${paint.red(bar("-", removed))}`;
  });
  return asLines(rows);
}

/** Each key with its count and one example, largest first. */
export function formatKeys(report: Report, paint: Paint): string {
  const keys = countKeys(report.outcome.fixes);
  const hasSeveralTransforms = keys.some(({ transform }) => transform !== keys[0]?.transform);
  const countWidth = String(keys[0]?.count).length;
  const transformWidth = columnWidth(keys.map(({ transform }) => transform));
  const keyWidth = columnWidth(keys.map(({ key }) => key));
  const rows = keys.map(({ transform, key, count, example }) => {
    const code = report.sourceOf(example.path).lines.lineText(example.line).trim().slice(0, EXAMPLE_WIDTH);
    const place = `${hasSeveralTransforms ? `${transform.padEnd(transformWidth)}  ` : ""}${report.placeOf(example)}`;
    const columns = [String(count).padStart(countWidth), paint.bold(printable(key).padEnd(keyWidth))];
    return [...columns, paint.dim(printable(place)), printable(code)].join("  ");
  });
  return asLines(rows);
}

export function formatKeysAsJson(report: Report): string {
  const keys = countKeys(report.outcome.fixes).map(({ transform, key, count, example }) => ({
    transform,
    key,
    count,
    example: report.relativePlace(example),
  }));
  return toJson({ version: 1, keys });
}
