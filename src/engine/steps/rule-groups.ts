import { blame } from "../../fixes/api/failure.ts";
import type { Transform } from "../../fixes/api/transform.ts";
import { searchableTextsOf, searchFor } from "../../fixes/filter/mentions.ts";
import { type DiagnosticFilter, includesRule, isAtLeast, severityOf } from "../../fixes/filter/severity.ts";
import { HandlerTable, type Rule } from "../../fixes/verify/handler-table.ts";
import { cached, idOf } from "../../util/caches.ts";
import { groupBy } from "../../util/collections.ts";
import type { AnalyzerSettings } from "../../workspace/analyzer-settings.ts";
import { isBuiltIn } from "../loader.ts";
import type { Job } from "./job.ts";

/** The rules of one `underFix.order`, which share a walk. */
export interface RuleGroup {
  readonly order: number;
  readonly handlers: HandlerTable;
}

interface ReadyRule extends Rule {
  readonly order: number;
  readonly isMentionedIn: ((text: string) => boolean) | undefined;
}

/** Tells which of a job's rules a file needs, without parsing it. */
export class RuleGroups {
  private readonly rules: readonly ReadyRule[];
  private readonly bySettings = new Map<string, readonly ReadyRule[]>();
  private readonly byRules = new Map<string, readonly RuleGroup[]>();

  constructor(private readonly job: Job) {
    this.rules = job.transforms.map((_, index) => readyRule(job, index));
  }

  /** The rules that the file's settings turn on and whose words its text has, lowest order first. */
  of(path: string): readonly RuleGroup[] {
    let texts: readonly string[] | undefined;
    const rules = this.turnedOnIn(path).filter(({ isMentionedIn }) => {
      if (!isMentionedIn) return true;
      texts ??= searchableTextsOf(this.job.workingCopy.solution.textOf(path));
      return texts.some(isMentionedIn);
    });
    return cached(this.byRules, rules.map(({ index }) => index).join(), () =>
      [...groupBy(rules, ({ order }) => order)]
        .sort(([left], [right]) => left - right)
        .map(([order, own]) => ({ order, handlers: new HandlerTable(own) })),
    );
  }

  private turnedOnIn(path: string): readonly ReadyRule[] {
    const { job, rules } = this;
    const filter = job.spec.selection.diagnostics;
    if (!filter) return rules;
    const settings = job.workingCopy.workspace.analyzerSettingsOf(path);
    return cached(this.bySettings, settings.map(idOf).join(), () =>
      rules.filter(({ index }) => isTurnedOn(filter, job.transformOf({ rule: index }), settings)),
    );
  }
}

/** Whether some settings can ask for any fix of a transform. A plugin may have options of its own, so it always runs. */
export function isTurnedOn(
  filter: DiagnosticFilter,
  transform: Transform,
  settings: readonly AnalyzerSettings[],
): boolean {
  const isOn = (rule: string): boolean =>
    includesRule(filter, rule) &&
    settings.some((each) => isAtLeast(severityOf(each, rule, undefined), filter.severity));
  return !isBuiltIn(transform) || transform.diagnostics?.some(isOn) === true;
}

function readyRule(job: Job, index: number): ReadyRule {
  const { name, visit = {}, mentions, underFix } = job.transformOf({ rule: index });
  const { options, source } = job.ruleOf({ rule: index });
  try {
    const words = typeof mentions === "function" ? mentions(options) : mentions;
    return {
      index,
      options,
      visitor: typeof visit === "function" ? visit(options) : visit,
      order: underFix?.order ?? 0,
      isMentionedIn: words && searchFor(words),
    };
  } catch (error) {
    throw blame(error, name, source);
  }
}
