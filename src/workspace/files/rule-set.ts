import { basename, dirname } from "node:path";
import { LIMITS } from "../limits.ts";
import type { Notes } from "../notes.ts";
import type { Disk } from "./disk.ts";
import { resolveWritten } from "./paths.ts";
import { descendantsNamed, tryParseXml, type XmlElement, XmlError } from "./xml.ts";

/** What a compilation is told to do with a rule: Roslyn's `ReportDiagnostic`, the least strict first. */
const REPORTS = ["none", "default", "hidden", "info", "warn", "error"] as const;
export type ReportDiagnostic = (typeof REPORTS)[number];

const ACTIONS: ReadonlyMap<string | undefined, ReportDiagnostic> = new Map([
  ["None", "none"],
  ["Default", "default"],
  ["Hidden", "hidden"],
  ["Info", "info"],
  ["Warning", "warn"],
  ["Error", "error"],
]);

/** These come with Visual Studio, and name no style rule. */
const STOCK_NAME = /^(All|Security|Globalization|(Basic|Extended|Minimum|Managed|Mixed|Native)\w+)Rules\.ruleset$/i;

/** By id, the action of each rule in the first of the paths that exists, with those of the rule sets that it includes. */
export function readRuleSet(candidates: readonly string[], disk: Disk, notes: Notes): Map<string, ReportDiagnostic> {
  const seen = new Set<string>();

  function read(paths: readonly string[], depth: number): Map<string, ReportDiagnostic> {
    const rules = new Map<string, ReportDiagnostic>();
    const path = paths.map((candidate) => disk.findFile(candidate)).find((found) => found !== undefined);
    if (path === undefined) {
      if (paths[0] !== undefined && !STOCK_NAME.test(basename(paths[0]))) leaveOut(paths[0], "there is no such file");
      return rules;
    }
    if (seen.has(path)) return rules;
    seen.add(path);
    const root = tryParseXml(disk.text(path) ?? "");
    if (root instanceof XmlError) return leaveOut(path, `it has ${root.message}`);
    if (depth > LIMITS.importDepth)
      return leaveOut(path, `it is included over the limit of ${LIMITS.importDepth} deep`);
    const fault = faultOf(root);
    if (fault !== undefined) return leaveOut(path, fault);
    for (const { attributes } of descendantsNamed(root, "Include")) {
      const action = ACTIONS.get(attributes.Action) ?? "default";
      if (action === "none") continue;
      for (const [id, own] of read([resolveWritten(dirname(path), attributes.Path ?? "")], depth + 1)) {
        const report = action === "default" || own === "none" ? own : action;
        if (REPORTS.indexOf(report) >= REPORTS.indexOf(rules.get(id) ?? "none")) rules.set(id, report);
      }
    }
    for (const { attributes } of descendantsNamed(root, "Rule"))
      rules.set(attributes.Id ?? "", ACTIONS.get(attributes.Action) ?? "default");
    return rules;
  }

  function leaveOut(path: string, cause: string): Map<string, ReportDiagnostic> {
    notes.about(path, `this rule set is left out, since ${cause}.`);
    return new Map();
  }

  return read(candidates, 0);
}

/** Why the compiler would reject the file, if it would. */
function faultOf(root: XmlElement): string | undefined {
  if (root.name !== "RuleSet") return "its root element is not RuleSet";
  const elements = [...descendantsNamed(root, "Include"), ...descendantsNamed(root, "Rule")];
  const wrong = elements.find(({ attributes }) => !ACTIONS.has(attributes.Action));
  return wrong && `the Action at line ${wrong.line} is none of ${[...ACTIONS.keys()].join(", ")}`;
}
