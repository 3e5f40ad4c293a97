import type * as Sarif from "sarif";
import type { Outcome, Skip } from "../engine/outcome.ts";
import { SKIP_CODES, type SkipHelp } from "../fixes/api/skip-codes.ts";
import type { Transform } from "../fixes/api/transform.ts";
import { STYLE_RULES } from "../fixes/filter/style-rules.ts";
import { ruleOf } from "./report.ts";

/** GitHub code scanning takes no longer description. */
const LONGEST_DESCRIPTION = 1024;

const SKIP_HELP: ReadonlyMap<string, SkipHelp> = new Map(
  Object.values(SKIP_CODES).flatMap((codes): [string, SkipHelp][] => Object.entries(codes)),
);

export function ruleOfSkip({ transform, code }: Skip): string {
  return `${transform}/${code}`;
}

/** Each rule that has a result, with the three texts that GitHub code scanning requires. */
export function sarifRules({ fixes, skipped }: Outcome, transforms: readonly Transform[]): Sarif.ReportingDescriptor[] {
  const ofFixes = [...new Map(fixes.map((fix) => [ruleOf(fix), fix]))].map(([id, fix]) => {
    const transform = transforms.find(({ name }) => name === fix.transform);
    const summary = transform?.summary || fix.message;
    const advice = `The transform ${fix.transform} of codemod makes this change.`;
    return describe(id, STYLE_RULES.get(id)?.title ?? summary, summary, [advice, transform?.description ?? []].flat());
  });
  const ofSkips = [...new Map(skipped.map((skip) => [ruleOfSkip(skip), skip]))].map(([id, { transform, code }]) => {
    const title = `Skipped by ${transform}: ${code}`;
    const help = SKIP_HELP.get(code);
    return describe(id, title, help?.meaning ?? title, [help?.remedy ?? "The message of each result says why."]);
  });
  return [...ofFixes, ...ofSkips];
}

function describe(id: string, title: string, meaning: string, advice: readonly string[]): Sarif.ReportingDescriptor {
  // Links between the pages of the manual lead nowhere from here.
  const markdown = [meaning, ...advice].join("\n\n").replace(/\[([^\]]+)\]\([\w./-]+\.md[#\w-]*\)/g, "$1");
  return {
    id,
    shortDescription: { text: title.slice(0, LONGEST_DESCRIPTION) },
    fullDescription: { text: meaning.slice(0, LONGEST_DESCRIPTION) },
    help: { text: markdown, markdown },
  };
}
