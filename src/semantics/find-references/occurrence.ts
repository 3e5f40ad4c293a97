import type { Cref, Node } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import type { CodeSymbol } from "../symbols/symbols.ts";

/**
 * How a place refers to a symbol. "documentation" is a `cref`, or the name in `<param>` and its like. "string" is an
 * attribute's argument, as in `[MemberNotNull("Name")]`. "call" has arguments and no name of what it calls, as `new(1)`,
 * `base(1)` and `list[1]` do. "implicit" is not written at all, as the call of `GetEnumerator` in `foreach` is not.
 */
export type OccurrenceKind = "declaration" | "name" | "documentation" | "string" | "call" | "implicit";

/** A place that refers to symbols, in one configuration. Its span is that of the name, where one is written. */
export interface Occurrence extends Span {
  readonly kind: OccurrenceKind;
  /** The declaration, the simple name, the documented declaration, the string, the call or the construct. */
  readonly node: Node;
  /**
   * Empty for what has no symbol, such as a label or an anonymous type's member. A record's positional parameter
   * names its property too, and a constructor's name its type.
   */
  readonly symbols: readonly CodeSymbol[];
  /** The symbols are overloads, and any one of them would do, as in `nameof(Write)`. */
  readonly isGroup?: boolean;
  /** The name is that of a using alias, which stands for the symbol. */
  readonly isAlias?: boolean;
  readonly cref?: Cref;
  /** Set where what it refers to cannot be told. `symbols` is empty then. */
  readonly candidateReason?: CandidateReason;
  /** @deprecated Use `candidateReason`. */
  readonly doubt?: CandidateReason;
}

/** What is known about a place that cannot be resolved. */
export interface CandidateReason {
  /** A clause, such as "the type Mock was not found". */
  readonly reason: string;
  /** The known symbols that it may refer to. */
  readonly candidates: readonly CodeSymbol[];
  /** Set where the receiver could be of any type: any instance member of this name may be meant, or a parameter of one. */
  readonly anyMember?: string;
  readonly isLateBound?: boolean;
}

/** @deprecated Use `CandidateReason`. */
export type Doubt = CandidateReason;

/** The part of an occurrence that binding gives. */
export type Referent = Pick<Occurrence, "symbols" | "isGroup" | "isAlias" | "candidateReason">;

export const NOTHING: Referent = { symbols: [] };

export function occurrence(kind: OccurrenceKind, node: Node, { start, end }: Span, referent: Referent): Occurrence {
  return { ...referent, doubt: referent.candidateReason, kind, node, start, end };
}
