import { isMemberAccessExpression, type Node } from "../../../syntax/index.ts";
import type { Call } from "../../binding/bound.ts";
import { MAYBE_NULL, NOT_NULL, type NullState, worstOf } from "../../symbols/annotations.ts";
import { substitute, type TypeMap } from "../../symbols/substitution.ts";
import type { MemberSymbol, ParameterSymbol } from "../../symbols/symbols.ts";
import type { Type } from "../../symbols/types.ts";
import { keywordOf } from "../../symbols/well-known.ts";
import { assignArgument, type Input } from "./calls.ts";
import { has, outgoingState, promisedState, usesOf } from "./contracts.ts";
import { withMembersSet } from "./members.ts";
import { type NullableWalker, type Value, whenNotNull } from "./nullable-walker.ts";
import { type Operand, splitByEquality } from "./operators.ts";
import { LocalState, type Split } from "./state.ts";

/** A call whose arguments have gone in. */
interface MadeCall {
  readonly at: Node;
  readonly call: Call;
  readonly receiver: Value | undefined;
  readonly inputs: readonly Input[];
  readonly map: TypeMap;
}

/** Applies what a member's signature and attributes promise about its result, its arguments and its receiver. */
export function concludeCall(walker: NullableWalker, made: MadeCall): Value {
  const { call, receiver, inputs, map } = made;
  const { symbol } = call;
  for (const { parameter, value } of inputs) {
    for (const [stopsAt] of usesOf(parameter, "DoesNotReturnIf"))
      if (value.split) walker.state = walker.state.meet(stopsAt ? value.split.whenFalse : value.split.whenTrue);
  }
  const outputs = inputs.map((input) => writeOutput(walker, made, input));
  const compared = comparedBy(made);
  const start = compared ? splitByEquality(walker, ...compared) : { whenTrue: walker.state, whenFalse: walker.state };
  const after = (state: LocalState, outcome: boolean): LocalState =>
    inputs.reduce((known, input, index) => learnAbout(walker, known, made, input, outputs[index], outcome), state);
  const learned: Split = { whenTrue: after(start.whenTrue, true), whenFalse: after(start.whenFalse, false) };
  const type = substitute(symbol.type, map);
  const { split } = walker.branch(type, withMembersSet(walker, receiver?.slot, symbol, learned));
  if (has(symbol, "DoesNotReturn")) walker.state = LocalState.UNREACHABLE;
  if (keywordOf(type) === "bool" && walker.state.isReachable) return { type, state: NOT_NULL, split };
  const plain = walker.declaredValue(type);
  return type.kind === "unknown"
    ? plain
    : { ...plain, state: walker.givenBy(symbol, resultState(made, symbol, type)), member: symbol };
}

function resultState(
  { inputs }: MadeCall,
  symbol: MemberSymbol | ParameterSymbol,
  type: Type,
  outcome?: boolean,
): NullState {
  const follows = usesOf(symbol, "NotNullIfNotNull").some(([name]) =>
    inputs.some(({ parameter, value }) => parameter.name === name && value.state === NOT_NULL),
  );
  return follows ? NOT_NULL : outgoingState(symbol, type, outcome);
}

/** Gives a `ref` or `out` argument the worst that the call can leave in it. Undefined for any other argument. */
function writeOutput(
  walker: NullableWalker,
  made: MadeCall,
  { node, parameter, declared, value }: Input,
): Value | undefined {
  if (parameter.refKind !== "ref" && parameter.refKind !== "out") return undefined;
  const type = substitute(declared, made.map);
  const states = [true, false].map((outcome) => outputState(made, parameter, type, outcome));
  const state = walker.givenBy(made.call.symbol, worstOf(states));
  return assignArgument(walker, node, value, type.kind === "unknown" ? walker.uncertainValue(type) : { type, state });
}

function outputState(made: MadeCall, parameter: ParameterSymbol, type: Type, outcome: boolean): NullState {
  const { call, inputs } = made;
  const isExchange = call.symbol.name === "CompareExchange" && call.symbol.containingType.name === "Interlocked";
  const [location, replacement, comparand] = inputs;
  if (!isExchange || !location || !replacement) return resultState(made, parameter, type, outcome);
  // The compiler knows that this fills a location which is null.
  const fills = comparand?.node.kind === "NullLiteralExpression";
  return fills ? replacement.value.state : worstOf([location.value.state, replacement.value.state]);
}

function learnAbout(
  walker: NullableWalker,
  state: LocalState,
  made: MadeCall,
  input: Input,
  output: Value | undefined,
  outcome: boolean,
): LocalState {
  const { parameter, declared, value } = input;
  if (output) {
    const type = substitute(declared, made.map);
    return type.kind === "unknown"
      ? state
      : state.with(output.slot, walker.givenBy(made.call.symbol, outputState(made, parameter, type, outcome)));
  }
  const promised = promisedState(parameter, outcome);
  if (promised === undefined) return state;
  return promised === NOT_NULL ? whenNotNull(state, value) : state.with(value.slot, MAYBE_NULL);
}

/** The operands of `Equals` or `ReferenceEquals`, which the compiler reads as it does `==`. */
function comparedBy({ at, call: { symbol }, receiver, inputs }: MadeCall): readonly [Operand, Operand] | undefined {
  const [first, second, third] = inputs;
  if (!/^(Reference)?Equals$/.test(symbol.name) || !first || third || at.kind !== "InvocationExpression")
    return undefined;
  if (second)
    return !symbol.isStatic || symbol.containingType.fullName === "System.Object" ? [first, second] : undefined;
  const node = isMemberAccessExpression(at.expression) ? at.expression.expression : at;
  return receiver && !symbol.isStatic ? [first, { node, value: { type: receiver.type, state: NOT_NULL } }] : undefined;
}
