import { PATTERN_OPTIONS } from "../../../transforms/rewrite/options.ts";
import type { Outcome } from "../../engine/outcome.ts";
import { plan } from "../../engine/steps/plan.ts";
import { loader } from "../../loader.ts";
import { formatSkipLines } from "../../report/lists.ts";
import { formatMatches, formatMatchesAsJson } from "../../report/matches.ts";
import { Report } from "../../report/report.ts";
import { count } from "../../report/words.ts";
import { UserError } from "../../util/user-error.ts";
import { defineCommand, EXIT } from "../command.ts";
import { FORMAT } from "../common-options.ts";
import { givenPaths } from "../given-paths.ts";
import { repositoriesOf } from "../repositories.ts";
import { mergeOutcomes } from "../run/batch.ts";
import { progressBar } from "../run/progress.ts";
import { FILES } from "../run/settings.ts";
import { err, out, showNote } from "../terminal.ts";

const { include, exclude, includeGenerated, define } = FILES;

export default defineCommand({
  name: "search",
  operands: "PATTERN [PATH]...",
  summary: "List the code that matches a typed pattern.",
  options: {
    ...PATTERN_OPTIONS,
    pattern: { type: "string", description: "The pattern, in place of the first operand." },
    include,
    exclude,
    includeGenerated: { ...includeGenerated, description: "Search generated files too." },
    define,
    format: FORMAT,
    check: { type: "boolean", description: "Exit 2 if anything matches." },
  },
  async run(operands, { pattern: flagged, where, using, kind, format, check, define: defines, ...filters }, { cwd }) {
    const [pattern, ...typedPaths] = flagged === undefined ? operands : [flagged, ...operands];
    if (pattern === undefined) throw new UserError("Give a pattern, as in: codemod search '$TASK.Result'");
    const steps = [
      { transform: await loader.loadTransform("rewrite", cwd), options: { pattern, where, using, kind, find: true } },
    ];
    const request = { ...filters, steps, cwd, defines, findOnly: true, onProgress: progressBar() };
    const outcomes: Outcome[] = [];
    for (const { paths } of repositoriesOf(givenPaths(typedPaths, cwd)))
      outcomes.push(await plan({ ...request, paths }));
    const report = new Report(mergeOutcomes(outcomes, cwd), { cwd, written: false });
    const { fixes, skipped, notes, filesSearched } = report.outcome;

    err.showStatus("");
    out.write(format === "json" ? formatMatchesAsJson(report) : formatMatches(report, out.paint));
    if (format === "text") err.write(formatSkipLines(report));
    for (const note of notes) showNote(note);
    const doubts = skipped.length > 0 ? `${count(skipped.length, "site")} undecided, ` : "";
    err.write(`${count(fixes.length, "match", "matches")} (${doubts}${count(filesSearched, "file")} searched).\n`);
    return check && fixes.length > 0 ? EXIT.checkFailed : EXIT.done;
  },
});
