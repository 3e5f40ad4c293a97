import type { Unknown } from "../types.ts";

/** Why edits are not proven. The reason is a clause, such as "the name would mean something else". */
export interface Refusal {
  readonly holds: false;
  /** "meaning-changes" is certain, and "unknown" is not. */
  readonly code:
    | "meaning-changes"
    | "unknown"
    | "syntax-breaks"
    | "comment-lost"
    | "captured-text"
    | "does-not-bind"
    | "language-version";
  readonly reason: string;
}

export type Verdict = { readonly holds: true } | Refusal;

export const HOLDS: Verdict = { holds: true };

export function refusal(code: Refusal["code"], reason: string): Refusal {
  return { holds: false, code, reason };
}

export function changes(reason: string): Refusal {
  return refusal("meaning-changes", reason);
}

export function unproven({ reason, isError }: Unknown): Refusal {
  return refusal(isError ? "meaning-changes" : "unknown", reason);
}
