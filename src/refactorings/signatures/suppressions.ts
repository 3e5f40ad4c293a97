import { documentationIdOf } from "../../semantics/index.ts";
import { planSignature, spansInId } from "./documentation.ts";
import type { Plan } from "./plan.ts";

/** Makes the `Target` of a `[SuppressMessage]` follow, which is a documentation id with `~` before it or not. */
export function planSuppressions(plan: Plan): void {
  const { codebase, change } = plan;
  const ids = new Set(change.family.members.flatMap((member) => documentationIdOf(member) ?? []));
  for (const path of codebase.filesMentioning("SuppressMessage")) {
    const text = codebase.textOf(path);
    if (![...ids].some((id) => text.includes(id))) continue;
    // The return type may follow the parameters.
    for (const { 1: value = "", index } of text.matchAll(/(?<=\bTarget\s*=\s*@?"~?)([MP]:[^"~]*)/g)) {
      const valueSpan = { start: index, end: index + value.length };
      const [model] = ids.has(value) ? codebase.models(path) : [];
      if (!model) continue;
      if (change.additions.length === 0 && change.parameters.length > 0)
        planSignature(plan, model, valueSpan, spansInId({ value, valueSpan }));
      else
        plan.notes.add(
          `${codebase.placeOf({ path, ...valueSpan })} suppresses a warning by the old signature. Change it by hand.`,
        );
    }
  }
}
