import type {
  MemberAccessExpressionSyntax,
  MemberBindingExpressionSyntax,
  SimpleNameSyntax,
} from "../../../syntax/index.ts";
import { typeOfBound } from "../../binding/bound.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { classChain } from "../../binding/lookup/member-lookup.ts";
import { NOT_NULL } from "../../symbols/annotations.ts";
import { substitute, typeMapOf } from "../../symbols/substitution.ts";
import type { MemberSymbol, VariableSymbol } from "../../symbols/symbols.ts";
import { instanceType, type NamedType, type Type } from "../../symbols/types.ts";
import { NULLABLE, tupleElementsOf } from "../../symbols/well-known.ts";
import { incomingState, membersSetBy, outgoingState } from "./contracts.ts";
import { seenAs } from "./conversions.ts";
import { visit } from "./expressions.ts";
import { type Flow, type Value, whenNotNull, whenNull } from "./flow.ts";
import { reachLocalFunction } from "./functions.ts";
import type { Slot, Split, State } from "./state.ts";

type AccessNode = MemberAccessExpressionSyntax | MemberBindingExpressionSyntax;

export function visitName(flow: Flow, node: SimpleNameSyntax): Value {
  const bound = bind(flow.binder, node);
  if (bound.kind === "method-group") for (const { symbol } of bound.members) reachLocalFunction(flow, symbol);
  if (bound.kind !== "value") return flow.uncertainValue(typeOfBound(bound));
  const { symbol } = bound;
  if (symbol?.kind === "local" || symbol?.kind === "parameter") return readVariable(flow, symbol);
  return readMember(flow, { type: undefined, state: NOT_NULL, slot: flow.self }, node);
}

function readVariable(flow: Flow, symbol: VariableSymbol): Value {
  if (symbol.kind === "local" && symbol.localKind === "range") return { type: symbol.type, state: NOT_NULL };
  const declaration = symbol.declarations[0]?.node;
  const variable = declaration && flow.variables.get(declaration);
  const type = variable?.type ?? symbol.type;
  const value = { ...flow.declaredValue(type), variable };
  const isPlain = symbol.kind === "local" || type.kind === "unknown";
  return flow.tracked(
    isPlain ? value : { ...value, state: incomingState(symbol, type) },
    flow.slotOf(declaration ?? symbol),
  );
}

/** Walks what stands before the dot. Undefined where that is a type or a namespace. */
export function visitReceiver(flow: Flow, node: AccessNode): Value | undefined {
  if (node.kind === "MemberBindingExpression") return flow.accessed;
  const { kind } = bind(flow.binder, node.expression);
  return kind === "type" || kind === "namespace" ? undefined : visit(flow, node.expression);
}

export function visitMemberAccess(flow: Flow, node: AccessNode): Value {
  const receiver = visitReceiver(flow, node);
  const bound = bind(flow.binder, node);
  const isLifted = bound.kind === "value" && bound.containingType?.definition.fullName === NULLABLE;
  if (receiver && isLifted && node.name.text === "HasValue") {
    const split = { whenTrue: whenNotNull(flow.state, receiver), whenFalse: whenNull(flow.state, receiver) };
    return flow.branch(bound.type, split);
  }
  if (receiver) {
    const symbol = bound.kind === "value" ? bound.symbol : undefined;
    const isOwn =
      bound.kind === "method-group"
        ? bound.members.length > 0
        : symbol?.kind !== "property" || isInstanceMember(symbol);
    const after = isOwn ? whenNotNull(flow.state, receiver) : flow.state;
    flow.state = bound.kind === "unknown" ? flow.either(after, flow.state) : after;
  }
  return readMember(flow, receiver, node);
}

export function isInstanceMember({ isStatic, containingType }: MemberSymbol): boolean {
  return !isStatic && containingType.typeKind !== "extension";
}

/** The field, property or event that a name stands for, on a receiver that has been walked. */
export function readMember(flow: Flow, receiver: Value | undefined, node: SimpleNameSyntax | AccessNode): Value {
  const bound = bind(flow.binder, node);
  const part = receiver && readPart(flow, receiver, node.lastToken.value);
  if (part) return part;
  if (bound.kind !== "value") return flow.uncertainValue(typeOfBound(bound));
  const { symbol, containingType, constant } = bound;
  if (typeof constant === "string" || (bound.type.kind === "dynamic" && !symbol))
    return { type: bound.type, state: NOT_NULL };
  if (
    !symbol ||
    !containingType ||
    !("refKind" in symbol && "isStatic" in symbol) ||
    symbol.containingType.typeKind === "extension"
  )
    return flow.uncertainValue(bound.type);
  const value = memberValue(flow, receiver, symbol, containingType);
  const split = withMembersSet(flow, receiver?.slot, symbol, flow.splitOf(value));
  return split.whenTrue === flow.state && split.whenFalse === flow.state
    ? value
    : { ...value, split: flow.branch(value.type, split).split };
}

export function memberValue(
  flow: Flow,
  receiver: Value | undefined,
  member: MemberSymbol,
  containing: NamedType,
): Value {
  const type = substitute(member.type, typeMapOf(seenAs(flow, receiver?.type, containing)));
  const plain = flow.declaredValue(type);
  const value =
    type.kind === "unknown" ? plain : { ...plain, state: flow.givenBy(member, outgoingState(member, type)), member };
  return flow.tracked(value, memberSlot(flow, receiver?.slot, member));
}

export function memberSlot(flow: Flow, receiver: Slot | undefined, member: MemberSymbol): Slot | undefined {
  return member.isStatic ? flow.slotOf(member) : receiver?.member(member);
}

/** An anonymous type's member or a tuple's element. */
function readPart(flow: Flow, receiver: Value, name: string): Value | undefined {
  const { type, slot } = receiver;
  const member = type?.kind === "anonymous" ? type.members.find((one) => one.name === name) : undefined;
  if (member) return flow.tracked(flow.declaredValue(member.type), slot?.member(name));
  if (type?.kind !== "named") return undefined;
  const named = type.tupleNames?.indexOf(name) ?? -1;
  return readElement(flow, receiver, named >= 0 ? named : Number(/^Item(\d+)$/.exec(name)?.[1]) - 1);
}

export function readElement(flow: Flow, { type, slot }: Value, index: number): Value | undefined {
  const element: Type | undefined = tupleElementsOf(type)?.[index];
  return element && flow.tracked(flow.declaredValue(element), slot?.member(index));
}

/** Applies `MemberNotNull` and `MemberNotNullWhen`. */
export function withMembersSet(flow: Flow, receiver: Slot | undefined, symbol: MemberSymbol, split: Split): Split {
  const after = (state: State, outcome: boolean): State =>
    membersNamed(symbol, membersSetBy(symbol, outcome)).reduce(
      (known, member) => known.with(memberSlot(flow, receiver, member), NOT_NULL),
      state,
    );
  return { whenTrue: after(split.whenTrue, true), whenFalse: after(split.whenFalse, false) };
}

/** The members that an attribute of `symbol` means by these names. */
export function membersNamed({ containingType }: MemberSymbol, names: readonly string[]): MemberSymbol[] {
  return names.flatMap((name) =>
    [...classChain(instanceType(containingType))].flatMap((level) =>
      level.kind === "named" ? level.definition.members(name) : [],
    ),
  );
}
