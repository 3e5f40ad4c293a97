import { type EnforcedRule, enforcedRules } from "../../fixes/filter/enforced.ts";
import type { AnalyzerSettings } from "../../workspace/analyzer-settings.ts";
import type { Workspace } from "../../workspace/model.ts";
import type { RunRequest } from "../request.ts";

/** The style rules that the settings of the targets enforce and that no step of the run stands for. */
export function uncheckedRules(request: RunRequest, workspace: Workspace, targets: readonly string[]): EnforcedRule[] {
  const { diagnostics, steps, includeGenerated } = request;
  if (!diagnostics) return [];
  const inForce = new Set<AnalyzerSettings>();
  for (const path of targets) {
    const unseen = workspace.analyzerSettingsOf(path).filter((settings) => !inForce.has(settings));
    if (unseen.length === 0 || (!includeGenerated && workspace.isGenerated(path))) continue;
    for (const settings of unseen) inForce.add(settings);
  }
  const checked = steps.flatMap(({ transform }) => transform.diagnostics ?? []);
  return enforcedRules([...inForce], diagnostics).filter(({ diagnostic }) => !checked.includes(diagnostic));
}

export function notesOnUnchecked(rules: readonly EnforcedRule[]): string[] {
  if (rules.length === 0) return [];
  const ids = rules.map(({ diagnostic }) => diagnostic).join(", ");
  return [`Enforced but not checked: ${ids}. Keep \`dotnet format style\` for ${rules.length > 1 ? "these" : "it"}.`];
}
