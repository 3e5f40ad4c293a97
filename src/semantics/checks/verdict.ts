import type { Unknown } from "../symbols/types.ts";

/** Why edits are not proven. The reason is a clause, such as "the name would mean something else". */
export interface Diagnostic {
  readonly holds: false;
  /** "meaning-changes" says that the edits are wrong, and "unknown" that this cannot be told. */
  readonly code:
    | "meaning-changes"
    | "unknown"
    | "not-proven"
    | "syntax-breaks"
    | "comment-lost"
    | "captured-text"
    | "does-not-bind"
    | "new-warning"
    | "language-version";
  readonly reason: string;
  /** Where the cause starts in the edited text, if that is known. */
  readonly offset?: number;
}

export type Verdict = { readonly holds: true } | Diagnostic;

export const HOLDS: Verdict = { holds: true };

export function diagnostic(code: Diagnostic["code"], reason: string): Diagnostic {
  return { holds: false, code, reason };
}

export function changes(reason: string): Diagnostic {
  return diagnostic("meaning-changes", reason);
}

export function unproven({ reason, isError }: Unknown): Diagnostic {
  return diagnostic(isError ? "meaning-changes" : "unknown", reason);
}

/** The check does not know the construct completely. The edits may well be right. */
export function notProven(reason: string): Diagnostic {
  return diagnostic("not-proven", reason);
}
