import type { TextEdit } from "../../../text/edits.ts";
import { cached } from "../../../util/caches.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import { HOLDS, type Verdict } from "../verdict.ts";
import { checkCapturedText, checkRewrittenArguments, mayBeCaptured } from "./captured-text.ts";
import { Comparison } from "./comparison.ts";
import { checkCrefs, crefAt } from "./crefs.ts";
import { firstDiagnostic } from "./facts.ts";
import { speculate } from "./speculation.ts";
import { checkDirectives, checkTrivia } from "./trivia.ts";

const verdicts = new WeakMap<SemanticModel, Map<string, Verdict>>();

/** Whether the edits, all together, leave every symbol, type, conversion, constant and comment as it is. */
export function checkMeaning(model: SemanticModel, edits: readonly TextEdit[]): Verdict {
  const known = cached(verdicts, model, () => new Map<string, Verdict>());
  const key = edits.map(({ start, end, text }) => `${start} ${end} ${text.length} ${text}`).join();
  return cached(known, key, () => {
    const inCrefs = edits.filter((edit) => crefAt(model.tree, edit));
    const inCode = inCrefs.length > 0 ? edits.filter((edit) => !inCrefs.includes(edit)) : edits;
    return (inCrefs.length > 0 ? checkCrefs(model.binder, inCrefs) : undefined) ?? compareCode(model, inCode);
  });
}

function compareCode(model: SemanticModel, edits: readonly TextEdit[]): Verdict {
  const speculations = speculate(model, edits);
  if (!Array.isArray(speculations)) return speculations;
  const inArguments = edits.filter((edit) => mayBeCaptured(model.tree, edit));
  return (
    firstDiagnostic(
      speculations,
      (speculation) =>
        new Comparison(model, speculation).run() ??
        checkRewrittenArguments(speculation) ??
        checkTrivia(speculation) ??
        checkDirectives(speculation),
    ) ??
    firstDiagnostic(inArguments, (edit) => checkCapturedText(model.binder, edit)) ??
    HOLDS
  );
}
