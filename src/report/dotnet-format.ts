import { createHash } from "node:crypto";
import { basename } from "node:path";
import { groupBy } from "../util/collections.ts";
import { toJson } from "./json.ts";
import { levelOf, type Report, ruleOf } from "./report.ts";

/** The `format-report.json` of `dotnet format`, for the tools that read it. Its paths are absolute. */
export function formatDotnetReport({ outcome }: Report): string {
  const files = [...groupBy(outcome.fixes, (fix) => fix.path)].map(([path, fixes]) => ({
    DocumentId: { ProjectId: { Id: guidOf(outcome.root) }, Id: guidOf(path) },
    FileName: basename(path),
    FilePath: path,
    FileChanges: fixes.map((fix) => ({
      LineNumber: fix.line,
      CharNumber: fix.column,
      DiagnosticId: ruleOf(fix),
      FormatDescription: `${levelOf(fix)} ${ruleOf(fix)}: ${fix.message}`,
    })),
  }));
  return toJson(files);
}

function guidOf(name: string): string {
  const digits = createHash("sha256").update(name).digest("hex");
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}
