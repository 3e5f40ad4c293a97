import type {
  DiscardDesignationSyntax,
  ExpressionSyntax,
  ForEachStatementSyntax,
  Node,
  SingleVariableDesignationSyntax,
  Token,
  VariableDeclaratorSyntax,
} from "../../../syntax/index.ts";
import { cached } from "../../../util/caches.ts";
import type { Binder } from "../../binding/binder.ts";
import type { Bound } from "../../binding/bound.ts";
import {
  canHoldNull,
  hasNestedAnnotations,
  isUnconstrained,
  MAYBE_NULL,
  NOT_NULL,
  NULL_IF_ARGUMENT_IS,
  type NullState,
  stateOf,
  withEveryAnnotation,
} from "../../symbols/annotations.ts";
import type { MemberSymbol } from "../../symbols/symbols.ts";
import type { Type } from "../../symbols/types.ts";
import { Slot, type Split, State } from "./state.ts";

export type DeclarationNode =
  VariableDeclaratorSyntax | ForEachStatementSyntax | SingleVariableDesignationSyntax | DiscardDesignationSyntax;

/** Where a jump or a call of a local function arrives. */
export type Place = Node | Token;

/** What an expression gives. */
export interface Value {
  /** With its nested annotations; `state` stands for the one on top. Undefined for `null` and the like. */
  readonly type: Type | undefined;
  readonly state: NullState;
  readonly slot?: Slot;
  /** For something that can be assigned, its type as declared. */
  readonly declared?: Type;
  readonly variable?: Variable;
  readonly member?: MemberSymbol;
  /** The slots that are not null if this is not, as `a` and `a.B` for `a?.B`. */
  readonly implies?: readonly Slot[];
  readonly split?: Split;
  /** For `a?.M()`: the states in which `M` leaves things. They hold as long as the flow is in the state `after`. */
  readonly access?: Split & { readonly after: State };
  /** The parts of a tuple that is written out. */
  readonly elements?: readonly Value[];
}

export interface Variable {
  readonly type: Type;
  /** Whether anything that may be null is ever put in it. */
  mayHoldNull: boolean;
}

/** A variable that is to be analysed as if it were declared with another type, or with `var` if there is none. */
export interface Retyping {
  readonly declaration: DeclarationNode;
  readonly type: Type | undefined;
}

/** What the function being walked returns. */
export interface Results {
  readonly target: Type | undefined;
  readonly bounds: Bound[];
}

/**
 * How a walk settles what it cannot know, such as the contract of a method from a missing package. The rules are
 * monotonic, so what both outlooks agree on is certain.
 */
export type Outlook = "best" | "worst";

/** One walk over a member's code: where it stands, and what it has found. The rules are this folder's functions. */
export class Flow {
  state: State = State.START;
  isUncertain = false;
  /** Set when a jump or a call changes the state at a place that the walk has passed. */
  isStale = false;
  results: Results = { target: undefined, bounds: [] };
  /** What the innermost `?.` is applied to. */
  accessed: Value | undefined;
  readonly self = new Slot();
  readonly values = new Map<ExpressionSyntax, Value>();
  /** By the node that declares each, a lambda's parameters included. */
  readonly variables = new Map<Node, Variable>();
  /** The nodes whose conversion the compiler would warn about, each with a text that tells its faults apart. */
  readonly warnings = new Map<Node, string>();
  /** The states that reach a label, a local function, a `case`, or the end or the next turn of a loop. */
  readonly arrivals = new Map<Place, State>();
  /** Every assignment of something that may be null, in order: a `catch` can follow any of them. */
  readonly nullAssignments: (readonly [Slot, NullState])[] = [];
  private readonly slots = new Map<unknown, Slot>();
  private readonly passed = new Set<Place>();

  constructor(
    readonly binder: Binder,
    private readonly outlook: Outlook,
    readonly retyping?: Retyping,
  ) {}

  /** The slot of a variable's declaration, of a static member, or of the expression that makes a temporary value. */
  slotOf(key: unknown): Slot {
    return cached(this.slots, key, () => new Slot());
  }

  either<T>(best: T, worst: T): T {
    this.isUncertain ||= best !== worst;
    return this.outlook === "best" ? best : worst;
  }

  /** The state of what a member gives. Where a stand-in says that it may be null, the real one may not say so. */
  givenBy({ containingType }: MemberSymbol, state: NullState): NullState {
    return state !== NOT_NULL && containingType.assembly.isOverAnnotated ? this.either(NOT_NULL, state) : state;
  }

  /** A type whose annotations cannot be told. */
  uncertainType(type: Type): Type {
    if (!hasNestedAnnotations(type) && !canHoldNull(type)) return type;
    return withEveryAnnotation(type, this.either("not-null", "nullable"));
  }

  uncertainValue(type: Type | undefined): Value {
    if (!type) return { type, state: NOT_NULL };
    return { type: this.uncertainType(type), state: canHoldNull(type) ? this.either(NOT_NULL, MAYBE_NULL) : NOT_NULL };
  }

  /** A value of which only the declared type is known. */
  declaredValue(type: Type): Value {
    return type.kind === "unknown" ? this.uncertainValue(type) : { type, state: stateOf(type), declared: type };
  }

  /** The value with what has been learned about its slot. */
  tracked(value: Value, slot: Slot | undefined): Value {
    const isTracked = slot && value.type && canHoldNull(value.type);
    return { ...value, slot, state: isTracked ? this.state.get(slot, value.state) : value.state };
  }

  store(slot: Slot, { state, slot: source }: Value): void {
    if (state !== NOT_NULL) this.nullAssignments.push([slot, state]);
    this.state = this.state.withMembers(slot, source).with(slot, state);
  }

  /** Goes on from both outcomes of a condition, and keeps them apart for whatever tests it. */
  branch(type: Type | undefined, split: Split): Value {
    this.state = split.whenTrue.join(split.whenFalse);
    return { type, state: NOT_NULL, split };
  }

  splitOf({ split }: Value): Split {
    return split ?? { whenTrue: this.state, whenFalse: this.state };
  }

  /** Records that the present state reaches a place. */
  reach(place: Place): void {
    const known = this.arrivals.get(place) ?? State.UNREACHABLE;
    const joined = known.join(this.state);
    this.arrivals.set(place, joined);
    this.isStale ||= joined !== known && this.passed.has(place);
  }

  /** The state in which a place is reached so far. If that changes later, the walk is done again. */
  enter(place: Place): State {
    this.passed.add(place);
    return this.arrivals.get(place) ?? State.UNREACHABLE;
  }
}

/** The slots that are not null if the value is not. */
export function slotsBehind({ slot, implies = [] }: Value): readonly Slot[] {
  return slot ? [slot, ...implies] : implies;
}

/** The state once a value is known not to be null. */
export function whenNotNull(state: State, value: Value): State {
  const { access } = value;
  const start = access?.after === state ? access.whenTrue.join(access.whenFalse) : state;
  return slotsBehind(value).reduce((known, slot) => known.with(slot, NOT_NULL), start);
}

/** The state once a value is known to be null. */
export function whenNull(state: State, value: Value): State {
  const { type, slot } = value;
  if (!type || !slot || !canHoldNull(type)) return state;
  return withoutMembers(state.with(slot, stateIfNull(value)), slot);
}

/** The members of null cannot be reached, so they count as not null. */
export function withoutMembers(state: State, slot: Slot | undefined): State {
  const members = [...(slot?.members.values() ?? [])];
  return members.reduce((result, member) => withoutMembers(result.with(member, NOT_NULL), member), state);
}

/** That a `T` turns out to be null shows only that its type argument is nullable. */
export function stateIfNull({ type, state }: Value): NullState {
  return type && isUnconstrained(type) && state !== MAYBE_NULL ? NULL_IF_ARGUMENT_IS : MAYBE_NULL;
}
