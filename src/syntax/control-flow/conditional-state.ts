/** The two states after a condition: one for each outcome. */
export interface ConditionalState<State> {
  readonly whenTrue: State;
  readonly whenFalse: State;
}

export function negated<State>({ whenTrue, whenFalse }: ConditionalState<State>): ConditionalState<State> {
  return { whenTrue: whenFalse, whenFalse: whenTrue };
}
