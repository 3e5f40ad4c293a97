import { AbstractFlowPass, type CaseTest, type Exits } from "../../../syntax/control-flow/abstract-flow-pass.ts";
import type {
  CatchDeclarationSyntax,
  CommonForEachStatementSyntax,
  DiscardDesignationSyntax,
  ExpressionSyntax,
  ForEachStatementSyntax,
  LocalFunctionStatementSyntax,
  Node,
  SingleVariableDesignationSyntax,
  SwitchStatementSyntax,
  VariableDeclarationSyntax,
  VariableDeclaratorSyntax,
} from "../../../syntax/index.ts";
import { cached } from "../../../util/caches.ts";
import type { Binder } from "../../binding/binder.ts";
import { type Bound, constantOf } from "../../binding/bound.ts";
import { bind } from "../../binding/expressions/expressions.ts";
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
import { visit, visitCondition } from "./expressions.ts";
import { visitLocalFunctions, visitResult } from "./functions.ts";
import { LocalState, NULL_STATES, Slot, type Split } from "./state.ts";
import { visitForEachExpression, visitSwitchGoverningExpression, visitVariableDeclaration } from "./statements.ts";

export type DeclarationNode =
  VariableDeclaratorSyntax | ForEachStatementSyntax | SingleVariableDesignationSyntax | DiscardDesignationSyntax;

/** The result of visiting an expression: its type and null state, and what else a test of it would tell. */
export interface Value {
  /** Its nested annotations count; the top-level one is replaced by `state`. Undefined for `null` and the like. */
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
  /** For `a?.M()`: the states after `M` has run and returned true or false. Valid only while the current state is `after`. */
  readonly access?: Split & { readonly after: LocalState };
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
 * What a walk assumes where it lacks a fact, such as the annotations of a method from a missing package: not null at
 * best, maybe null at worst. The truth lies between the two, so a result that both walks give is certain.
 */
export type Outlook = "best" | "worst";

/** One walk of null states over a member's code, and its findings. The rules are this folder's functions. */
export class NullableWalker extends AbstractFlowPass<LocalState> {
  /** Whether the outlook has decided anything, so that a walk with the other one could differ. */
  isUncertain = false;
  /** Set when a use of a local function changes its starting state after its body was walked. */
  isStale = false;
  results: Results = { target: undefined, bounds: [] };
  /** What the innermost `?.` is applied to. */
  accessed: Value | undefined;
  /** How control leaves the root, once it is walked. */
  exits: Exits<LocalState> = { end: LocalState.UNREACHABLE, branches: new Map() };
  readonly self = new Slot();
  readonly values = new Map<ExpressionSyntax, Value>();
  /** By the node that declares each, a lambda's parameters included. */
  readonly variables = new Map<Node, Variable>();
  /** The nodes whose conversion the compiler would warn about, each with a text that tells its faults apart. */
  readonly warnings = new Map<Node, string>();
  /** For each local function, the join of the states at its uses. */
  readonly localFunctionStates = new Map<Node, LocalState>();
  /** Every assignment of something that may be null, in order: a `catch` can follow any of them. */
  readonly nullAssignments: (readonly [Slot, NullState])[] = [];
  private readonly slots = new Map<unknown, Slot>();
  private readonly visitedLocalFunctions = new Set<Node>();

  constructor(
    readonly binder: Binder,
    private readonly outlook: Outlook,
    readonly retyping?: Retyping,
  ) {
    super(NULL_STATES, LocalState.START);
  }

  protected visitExpression(node: ExpressionSyntax): void {
    visit(this, node);
  }

  protected override visitCondition(node: ExpressionSyntax): Split {
    return visitCondition(this, node);
  }

  protected override constantValueOf(node: ExpressionSyntax): unknown {
    return constantOf(bind(this.binder, node));
  }

  protected override visitVariableDeclaration(node: VariableDeclarationSyntax): void {
    visitVariableDeclaration(this, node);
  }

  protected override visitReturnValue(node: ExpressionSyntax): void {
    visitResult(this, node);
  }

  protected override visitLockExpression(node: ExpressionSyntax): void {
    const value = visit(this, node);
    this.state = whenNotNull(this.state, value);
  }

  protected override visitForEachExpression(node: CommonForEachStatementSyntax): () => void {
    return visitForEachExpression(this, node);
  }

  protected override visitSwitchGoverningExpression(node: SwitchStatementSyntax): CaseTest<LocalState> {
    return visitSwitchGoverningExpression(this, node);
  }

  protected override visitCatchDeclaration(node: CatchDeclarationSyntax): void {
    this.state = this.state.with(this.slotOf(node), NOT_NULL);
  }

  protected override visitLocalFunctions(functions: readonly LocalFunctionStatementSyntax[]): void {
    visitLocalFunctions(this, functions);
  }

  protected override trackNonMonotonicChanges(): (state: LocalState) => LocalState {
    const first = this.nullAssignments.length;
    return (state) =>
      this.nullAssignments.slice(first).reduce((known, [slot, value]) => known.join(known.with(slot, value)), state);
  }

  /** The slot of a variable's declaration, of a static member, or of the expression that makes a temporary value. */
  slotOf(key: unknown): Slot {
    return cached(this.slots, key, () => new Slot());
  }

  /** Picks by the outlook, for a fact that is not known. */
  either<T>(best: T, worst: T): T {
    this.isUncertain ||= best !== worst;
    return this.outlook === "best" ? best : worst;
  }

  /** The state of a member's result. "Maybe null" is uncertain if the assembly has more annotations than the one it stands in for. */
  givenBy({ containingType }: MemberSymbol, state: NullState): NullState {
    return state !== NOT_NULL && containingType.assembly.isOverAnnotated ? this.either(NOT_NULL, state) : state;
  }

  /** A type whose annotations are not known, with all of them set by the outlook. */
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
    this.unsplit(split);
    return { type, state: NOT_NULL, split };
  }

  splitOf({ split }: Value): Split {
    return split ?? this.split();
  }

  /** Records that a local function is called, or made a delegate, in the current state. */
  useLocalFunction(node: Node): void {
    const known = this.localFunctionStates.get(node) ?? LocalState.UNREACHABLE;
    const joined = known.join(this.state);
    this.localFunctionStates.set(node, joined);
    this.isStale ||= joined !== known && this.visitedLocalFunctions.has(node);
  }

  /** The starting state of a local function, from its uses so far. If a later use changes it, the walk is repeated. */
  enterLocalFunction(node: Node): LocalState {
    this.visitedLocalFunctions.add(node);
    return this.localFunctionStates.get(node) ?? LocalState.UNREACHABLE;
  }
}

/** The slots that are not null if the value is not. */
export function slotsBehind({ slot, implies = [] }: Value): readonly Slot[] {
  return slot ? [slot, ...implies] : implies;
}

/** The state once a value is known not to be null. */
export function whenNotNull(state: LocalState, value: Value): LocalState {
  const { access } = value;
  const start = access?.after === state ? access.whenTrue.join(access.whenFalse) : state;
  return slotsBehind(value).reduce((known, slot) => known.with(slot, NOT_NULL), start);
}

/** The state once a value is known to be null. */
export function whenNull(state: LocalState, value: Value): LocalState {
  const { type, slot } = value;
  if (!type || !slot || !canHoldNull(type)) return state;
  return withoutMembers(state.with(slot, stateIfNull(value)), slot);
}

/** Marks the members of a null slot as not null. They cannot be read on this path, so it must not weaken them at a join. */
export function withoutMembers(state: LocalState, slot: Slot | undefined): LocalState {
  const members = [...(slot?.members.values() ?? [])];
  return members.reduce((result, member) => withoutMembers(result.with(member, NOT_NULL), member), state);
}

/** The state of a value that a test found null. For an unconstrained `T`, that shows only that the type argument is nullable. */
export function stateIfNull({ type, state }: Value): NullState {
  return type && isUnconstrained(type) && state !== MAYBE_NULL ? NULL_IF_ARGUMENT_IS : MAYBE_NULL;
}
