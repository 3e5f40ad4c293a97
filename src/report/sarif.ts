import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Sarif from "sarif";
import type { AppliedFix, FileEdit, Place, Skip } from "../engine/outcome.ts";
import type { Transform } from "../fixes/api/transform.ts";
import { groupBy } from "../util/collections.ts";
import { relativePath } from "../workspace/files/paths.ts";
import { toJson } from "./json.ts";
import { levelOf, type Report, ruleOf } from "./report.ts";
import { ruleOfSkip, sarifRules } from "./sarif-rules.ts";

const BASE = "SRCROOT";
const LEVELS = { info: "note", warning: "warning", error: "error" } as const;

/** SARIF 2.1.0: a result with its replacements for each fix, and a note for each skip. */
export function formatSarif(report: Report, toolVersion: string, transforms: readonly Transform[]): string {
  const { fixes, skipped, notes } = report.outcome;
  const results = [...fixes.map((fix) => fixResult(fix, report)), ...skipped.map((skip) => skipResult(skip, report))];
  const rules = sarifRules(report.outcome, transforms);
  const toolExecutionNotifications: Sarif.Notification[] = [
    ...notes.map((note) => ({ level: "note" as const, message: { text: note } })),
    ...report.failures.map(({ message }) => ({ level: "error" as const, message: { text: message } })),
  ];
  const run: Sarif.Run = {
    tool: { driver: { name: "codemod", version: toolVersion, rules } },
    invocations: [{ executionSuccessful: report.failures.length === 0, toolExecutionNotifications }],
    originalUriBaseIds: { [BASE]: { uri: pathToFileURL(join(report.top, "/")).href } },
    columnKind: "utf16CodeUnits",
    newlineSequences: ["\r\n", "\n", "\r", "\u0085", "\u2028", "\u2029"],
    results,
  };
  const log: Sarif.Log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return toJson(log);
}

function fixResult(fix: AppliedFix, report: Report): Sarif.Result {
  const message = { text: fix.message };
  const [first, ...rest] = [...groupBy(fix.edits, (edit) => edit.path)].map(([path, edits]) => ({
    artifactLocation: artifactOf(path, report),
    replacements: edits.map((edit) => replacementOf(edit, report)),
  }));
  return {
    ruleId: ruleOf(fix),
    level: LEVELS[levelOf(fix)],
    message,
    locations: [locationOf(fix, report)],
    fixes: first && [{ description: message, artifactChanges: [first, ...rest] }],
    properties: { key: fix.key },
  };
}

function skipResult(skip: Skip, report: Report): Sarif.Result {
  const ruleId = ruleOfSkip(skip);
  return { ruleId, level: "note", message: { text: skip.reason }, locations: [locationOf(skip, report)] };
}

function replacementOf({ path, start, end, text }: FileEdit, report: Report): Sarif.Replacement {
  const { lines } = report.sourceOf(path);
  const [from, to] = [lines.positionOf(start), lines.positionOf(end)];
  return {
    deletedRegion: { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column },
    insertedContent: { text },
  };
}

function locationOf({ path, line, column }: Place, report: Report): Sarif.Location {
  const region = { startLine: line, startColumn: column };
  return { physicalLocation: { artifactLocation: artifactOf(path, report), region } };
}

function artifactOf(path: string, { top }: Report): Sarif.ArtifactLocation {
  return { uri: relativePath(top, path).split("/").map(encodeURIComponent).join("/"), uriBaseId: BASE };
}
