import type { Place } from "../engine/outcome.ts";
import { relativePath } from "../workspace/files/paths.ts";
import { levelOf, type Report, ruleOf } from "./report.ts";
import { asLines, printable } from "./words.ts";

const COMMANDS = { info: "notice", warning: "warning", error: "error" } as const;

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function formatGithub({ outcome, top }: Report): string {
  const annotate = (level: string, { path, line, column }: Place, title: string, message: string): string => {
    const file = asProperty(relativePath(top, path));
    return `::${level} file=${file},line=${line},col=${column},title=${asProperty(title)}::${asData(message)}`;
  };
  return asLines([
    ...outcome.fixes.map((fix) => annotate(COMMANDS[levelOf(fix)], fix, ruleOf(fix), fix.message)),
    ...outcome.skipped.map((skip) => annotate("notice", skip, `${skip.transform} skipped (${skip.code})`, skip.reason)),
  ]);
}

function asData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function asProperty(text: string): string {
  return asData(text).replace(/[:,]/g, encodeURIComponent);
}
