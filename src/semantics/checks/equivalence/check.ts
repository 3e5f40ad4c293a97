import { isComment } from "../../../syntax/index.ts";
import type { TextEdit } from "../../../text/edits.ts";
import { cached } from "../../../util/caches.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import { type Diagnostic, diagnostic, HOLDS, type Verdict } from "../verdict.ts";
import { checkCapturedText, checkRewrittenArguments } from "./captured-text.ts";
import { Comparison } from "./comparison.ts";
import { checkCrefs, crefAt } from "./crefs.ts";
import { firstDiagnostic } from "./facts.ts";
import { type Speculation, speculate } from "./speculation.ts";

const verdicts = new WeakMap<SemanticModel, Map<string, Verdict>>();

/** Whether the edits, all together, leave every symbol, type, conversion, constant and comment as it is. */
export function checkMeaning(model: SemanticModel, edits: readonly TextEdit[]): Verdict {
  const known = cached(verdicts, model, () => new Map<string, Verdict>());
  const key = edits.map(({ start, end, text }) => `${start} ${end} ${text.length} ${text}`).join();
  return cached(known, key, () => {
    const inCrefs = edits.filter((edit) => crefAt(model.tree, edit));
    const inCode = inCrefs.length > 0 ? edits.filter((edit) => !inCrefs.includes(edit)) : edits;
    return checkCrefs(model.binder, inCrefs) ?? compareCode(model, inCode);
  });
}

function compareCode({ binder }: SemanticModel, edits: readonly TextEdit[]): Verdict {
  const speculations = speculate(binder, edits);
  if (!Array.isArray(speculations)) return speculations;
  return (
    firstDiagnostic(
      speculations,
      (speculation) =>
        new Comparison(speculation).run() ?? checkRewrittenArguments(speculation) ?? checkTrivia(speculation),
    ) ??
    firstDiagnostic(edits, (edit) => checkCapturedText(binder, edit)) ??
    HOLDS
  );
}

/** Every comment and directive that an edit covers must be in the text that the edits write. */
export function checkTrivia({ before, edits }: Speculation): Diagnostic | undefined {
  const { tree } = before.binder;
  const squeezed = (text: string): string => text.replace(/\s+/g, " ").trim();
  const covered = edits.filter(({ start, end }) => /[/#]/.test(tree.text.slice(start, end)));
  let written = squeezed(edits.map(({ text }) => text).join(" "));
  return firstDiagnostic(covered, (edit) =>
    firstDiagnostic(tree.triviaIn(edit), (trivia) => {
      const { kind, text, start, end } = trivia;
      if (kind === "WhitespaceTrivia" || kind === "EndOfLineTrivia" || start < edit.start || end > edit.end)
        return undefined;
      if (!written.includes(squeezed(text)))
        return diagnostic("comment-lost", `a ${isComment(trivia) ? "comment" : "directive"} would be lost`);
      written = written.replace(squeezed(text), "");
      return undefined;
    }),
  );
}
