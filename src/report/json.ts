import { countLines, statusOf } from "./diff/hunks.ts";
import type { Report } from "./report.ts";
import { printableLines } from "./words.ts";

/** Of the report's shape. Fields may be added under the same version, but none is removed or changes its meaning. */
const VERSION = 1;

export function formatJson(report: Report): string {
  const { fixes, skipped, changes, notes, refused, filesSearched, unchecked = [] } = report.outcome;
  return toJson({
    version: VERSION,
    fixes: fixes.map((fix) => {
      const { id, transform, key, message, diagnostic, severity } = fix;
      return { transform, ...report.relativePlace(fix), key, message, diagnostic, severity, id };
    }),
    skipped: skipped.map((skip) => ({
      transform: skip.transform,
      ...report.relativePlace(skip),
      code: skip.code,
      reason: skip.reason,
    })),
    files: changes.map((change) => ({
      path: report.nameOf(change.path),
      status: statusOf(change),
      ...countLines(change),
    })),
    notes,
    unchecked,
    failures: report.failures.map(({ path, message }) => ({ path: report.nameOf(path), message })),
    summary: {
      fixes: fixes.length,
      skipped: skipped.length,
      filesChanged: changes.length,
      filesSearched,
      written: report.written,
      refused,
    },
  });
}

/** JSON lets some control characters through; here they become escapes that read back the same. */
export function toJson(value: unknown, indent = 2): string {
  return `${printableLines(JSON.stringify(value, undefined, indent))}\n`;
}
