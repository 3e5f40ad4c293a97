import type { Vouches } from "../../semantics/index.ts";
import type { Span, TextEdit } from "../../text/edits.ts";
import type { SkipCode } from "./skip-codes.ts";

/** A span of a file. The path is absolute. */
export interface Location extends Span {
  readonly path: string;
}

export interface FileEdit extends TextEdit {
  readonly path: string;
}

/** What a fix does to files as a whole. A relative path starts at the repository's top folder. */
export interface FileOperations {
  readonly creates?: readonly { readonly path: string; readonly text: string }[];
  /** Edits to a renamed file name it by its old path. */
  readonly renames?: readonly { readonly from: string; readonly to: string }[];
}

/** The .editorconfig style option under which `codemod fix` makes a change. */
export interface StylePreference {
  /** Such as `csharp_style_var_elsewhere`. */
  readonly setting: string;
  /** The value that asks for the change. */
  readonly value: string;
  /** True where that value holds unless .editorconfig says otherwise. Needless for an option of the SDK. */
  readonly isDefault?: boolean;
  /** The severity where .editorconfig gives none. If absent, that of the SDK's option, or else `hidden`. */
  readonly defaultSeverity?: Severity;
}

export type Severity = "hidden" | "info" | "warn" | "error";

/** What users select fixes and skips by. */
export interface Labels {
  /** The equivalence key: fixes that a user would accept or decline together share one. */
  readonly key?: string;
  /** The analyzer rule that asks for the same change. Needless where the transform declares just one. */
  readonly diagnostic?: string;
  /** Needless where the rule is one of the SDK's and all its style options ask for the same change. */
  readonly preference?: StylePreference;
  /** @internal Which of the transforms that run together it comes from, counted from 0. */
  readonly rule?: number;
}

/**
 * What the engine proves before it accepts a fix: that every symbol, type, conversion and constant stays the same;
 * that this holds for the pieces which a new shape carries over; that the new code binds; or only that it parses.
 */
export type Guarantee = "meaning" | "shape" | "binding" | "nothing";

interface OfferBase extends Labels, FileOperations {
  /** A node, a token or any other span: where the fix is reported. */
  readonly at: Span;
  readonly key: string;
  /** The transform's summary if absent. */
  readonly message?: string;
  readonly keeps: Guarantee;
  /** With "shape": what the transform answers for itself, where the engine would otherwise refuse. */
  readonly vouches?: Vouches;
  /** With "shape" or "binding": the transform knows that the target framework has what the new code uses, even if another stands in. */
  readonly trustsStandIns?: boolean;
  /** The offer is a guess: if it turns out to change the meaning, that is not worth a skip in the report. */
  readonly optional?: boolean;
  /** Plain data for the transform's `fixAll`. */
  readonly data?: unknown;
}

/** A fix within the visited file. Of `alternatives`, the first that holds in every configuration is taken. */
export type ProposedFix = OfferBase &
  (
    | { readonly edits: readonly TextEdit[]; readonly alternatives?: undefined }
    | { readonly alternatives: readonly (readonly TextEdit[])[]; readonly edits?: undefined }
  );

/** A fix in any number of files, made whole or not at all. The transform answers for its meaning. */
export interface Fix extends Labels, FileOperations {
  readonly at: Location;
  readonly key: string;
  /** The transform's summary if absent. */
  readonly message?: string;
  readonly edits: readonly FileEdit[];
  /** The user asked for this very change, so the run is refused if it cannot be made. */
  readonly required?: boolean;
}

/** An offer that held in every configuration. It is a fix, so `fixAll` can offer it as it is. */
export interface VerifiedFix extends Fix {
  readonly data?: unknown;
}

/** Why a site is left as it is. */
export interface ProposedSkip<At extends Span = Location> extends Labels {
  readonly at: At;
  /** Stable, in kebab case, such as `used-as-delegate`. */
  readonly code: SkipCode;
  /** A sentence that says what stands in the way, where, and what to do about it. */
  readonly reason: string;
}

/** A skip that has yet to be given its place. */
export type SkipReason = Pick<ProposedSkip, "code" | "reason">;

/** Says which file a node, a token or any other span is in. */
export function locationOf(path: string, { start, end }: Span): Location {
  return { path, start, end };
}

/** Says which file edits are for. */
export function inFile(path: string, edits: readonly TextEdit[]): FileEdit[] {
  return edits.map(({ start, end, text }) => ({ path, start, end, text }));
}

/** @deprecated Use `ProposedFix`. */
export type Offer = ProposedFix;
/** @deprecated Use `VerifiedFix`. */
export type Finding = VerifiedFix;
/** @deprecated Use `ProposedSkip`. */
export type Obstacle<At extends Span = Location> = ProposedSkip<At>;
