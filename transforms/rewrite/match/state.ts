import type { Node, SemanticModel } from "../../../src/api.ts";
import type { Answer } from "../read/constraints.ts";
import type { Fragment } from "../read/fragment.ts";
import type { Part } from "../syntax.ts";

/** What a match has found so far. Immutable, so that backtracking is free. */
export interface State {
  /** By name, each place of a placeholder in the pattern, with what stands there. */
  readonly captures: ReadonlyMap<string, readonly (readonly Part[])[]>;
  /** What `$_` and `$$$_` stand for. */
  readonly ignored: readonly Part[];
  /** The attributes of a member that the pattern names. */
  readonly attributes: readonly Node[];
  /** Why it may be no match after all. */
  readonly candidateReason?: string;
}

/** Every way in which something matches. */
export type Ways = Iterable<State>;

export const START: State = { captures: new Map(), ignored: [], attributes: [] };

/** What the parts of the matcher ask of each other. */
export interface Matching {
  readonly model: SemanticModel;
  readonly pattern: Fragment;
  readonly usings: readonly string[];
  part(wanted: Part, code: Part, state: State): Ways;
  /** Part for part, without regard to what names mean. */
  structure(wanted: Node, code: Node, state: State): Ways;
  sequence(wanted: readonly Part[], code: readonly Part[], state: State): Ways;
}

/** Keeps the state for yes and drops it for no. For unknown, keeps it with the reason why it may be no match. */
export function provided(answer: Answer, state: State): State[] {
  if (typeof answer === "boolean") return answer ? [state] : [];
  return [{ ...state, candidateReason: state.candidateReason ?? answer.reason }];
}

export function* andThen(ways: Ways, next: (state: State) => Ways): Ways {
  for (const state of ways) yield* next(state);
}
