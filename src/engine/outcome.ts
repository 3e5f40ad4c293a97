import type { FileEdit, Severity } from "../fixes/api/fix.ts";
import type { EnforcedRule } from "../fixes/filter/enforced.ts";
import type { Span } from "../text/edits.ts";
import type { Encoding } from "../text/encoding.ts";
import type { Position } from "../text/lines.ts";

/** A place in a file as it was before the run. The path is absolute. */
export interface Place extends Position {
  readonly path: string;
}

export type { FileEdit };

export interface AppliedFix extends Place {
  /** The same for the same fix in another run over the same files. */
  readonly id: string;
  /** What the fix is about, in the file as it was. */
  readonly span: Span;
  readonly transform: string;
  readonly key: string;
  readonly message: string;
  /** The analyzer rule that asks for the same change, such as IDE0090. */
  readonly diagnostic?: string | undefined;
  /** What .editorconfig gives that rule, in a run that follows it. */
  readonly severity?: Severity;
  /** Against the files as they were before the run. Empty where the fix edits text that an earlier fix wrote. */
  readonly edits: readonly FileEdit[];
}

export interface Skip extends Place {
  readonly transform: string;
  /** Stable, in kebab case, such as `used-as-delegate`. */
  readonly code: string;
  /** A sentence that says what stands in the way, where, and what to do about it. */
  readonly reason: string;
}

export interface FileChange {
  readonly path: string;
  /** Undefined for a new file. */
  readonly before: string | undefined;
  /** Undefined for a file that goes, such as the old name of a renamed one. */
  readonly after: string | undefined;
  readonly encoding: Encoding;
}

/** What a run would do. Nothing has been written. Every list is sorted by path and place. */
export interface Outcome {
  /** The repository's top folder. */
  readonly root: string;
  readonly fixes: readonly AppliedFix[];
  readonly skipped: readonly Skip[];
  readonly changes: readonly FileChange[];
  /** The changes step by step, each on the result of the one before, for one commit a step. */
  readonly steps: readonly { readonly title: string; readonly changes: readonly FileChange[] }[];
  /** A refactoring that was asked for by name cannot be done: `skipped` says why, and there are no changes. */
  readonly refused: boolean;
  readonly notes: readonly string[];
  /** In a run that follows .editorconfig, the style rules that are enforced and that it did not check. */
  readonly unchecked?: readonly EnforcedRule[];
  readonly filesSearched: number;
}
