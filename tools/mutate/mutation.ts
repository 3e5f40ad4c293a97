import type { Step } from "../../src/engine/request.ts";
import type { Edit, Expectation } from "../oracle/judge.ts";

/** One edit to ask for. */
export interface Mutation {
  /** No two edits share one. */
  readonly description: string;
  /** Makes the edit, or refuses it. */
  readonly step: Step;
  readonly expectation: Expectation;
  /** The same edit with no check, by which a refusal is judged. */
  readonly unchecked: Edit;
}

/** Gives a random edit, or nothing where the choice that it made leads to none. */
export type Mutator = () => Mutation | undefined;
