import type { Diagnostic, SemanticModel } from "../../semantics/index.ts";
import type { ProposedSkip } from "../api/fix.ts";
import { DISAGREEMENT, inConfiguration, type Proposal } from "./agreement.ts";

/** A check's diagnostic, and the configuration that it is about. */
export interface ModelDiagnostic extends Diagnostic {
  readonly model: SemanticModel;
}

interface Wording {
  /** What leads up to the check's own clause. */
  readonly lead: string;
  readonly advice?: string;
  /** The offer was simply wrong here, which is no news if it was a guess. */
  readonly isWrong?: boolean;
}

const WORDINGS: Readonly<Record<Diagnostic["code"], Wording>> = {
  "meaning-changes": { lead: "The change would alter the meaning", isWrong: true },
  "does-not-bind": { lead: "The new code would not compile", isWrong: true },
  "new-warning": { lead: "The new code would get a compiler warning", isWrong: true },
  "syntax-breaks": { lead: "The new code would not parse", isWrong: true },
  unknown: { lead: "The change cannot be proven safe" },
  "not-proven": { lead: "The change cannot be proven safe" },
  "comment-lost": { lead: "The change is not made", advice: "Move it out of the way and run again." },
  "language-version": { lead: "The language is too old", advice: "Raise LangVersion in the project file." },
  "captured-text": { lead: "The program could see the change" },
};

/** What to tell the user about a proposal that failed its proof, if anything. */
export function explain(
  proposal: Proposal,
  diagnostics: readonly ModelDiagnostic[],
): ProposedSkip<Proposal["at"]> | undefined {
  const diagnostic = diagnostics.find(({ code }) => code !== "unknown") ?? diagnostics[0];
  if (diagnostic === undefined) return undefined;
  const { at, models, optional } = proposal;
  const { code, model } = diagnostic;
  const { lead, advice, isWrong } = WORDINGS[code];
  const reason = `${lead}: ${diagnostic.reason.replace(/\.$/, "")}.${advice ? ` ${advice}` : ""}`;
  if (models.every((own) => diagnostics.some((each) => each.model === own))) {
    const isBadGuess = isWrong || (code === "not-proven" && proposal.keeps === "meaning");
    return optional && isBadGuess ? undefined : { at, code, reason };
  }
  return {
    at,
    code: code === "unknown" ? code : DISAGREEMENT,
    reason: inConfiguration(reason, model.configuration.label),
  };
}
