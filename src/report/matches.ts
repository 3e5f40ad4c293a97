import { toJson } from "./json.ts";
import type { Paint, Report } from "./report.ts";
import { asLines, printable } from "./words.ts";

/** Of the shape of a search's JSON, which changes as the report's does. */
const VERSION = 1;
const CONTEXT_WIDTH = 120;

/** A line for each match: its place, and its first line of code with the match in colour. */
export function formatMatches(report: Report, paint: Paint): string {
  const lines = report.outcome.fixes.map((match) => {
    const line = report.sourceOf(match.path).lines.lineText(match.line);
    const start = match.column - 1;
    const end = start + match.span.end - match.span.start;
    const before = line.slice(0, start).trimStart().slice(-CONTEXT_WIDTH);
    const after = line.slice(end, end + CONTEXT_WIDTH).trimEnd();
    const code = printable(before) + paint.red(printable(line.slice(start, end))) + printable(after);
    return `${paint.dim(`${printable(report.placeOf(match))}:`)} ${code}`;
  });
  return asLines(lines);
}

export function formatMatchesAsJson(report: Report): string {
  const { fixes, skipped, notes, filesSearched } = report.outcome;
  const matches = fixes.map(({ path, line, column, span }) => {
    const { text, lines } = report.sourceOf(path);
    const { line: endLine, column: endColumn } = lines.positionOf(span.end);
    return { path: report.nameOf(path), line, column, endLine, endColumn, text: text.slice(span.start, span.end) };
  });
  return toJson({
    version: VERSION,
    matches,
    skipped: skipped.map((skip) => ({ ...report.relativePlace(skip), code: skip.code, reason: skip.reason })),
    notes,
    summary: { matches: matches.length, skipped: skipped.length, filesSearched },
  });
}
