import type {
  MemberAccessExpressionSyntax,
  MemberBindingExpressionSyntax,
  SimpleNameSyntax,
} from "../../../syntax/index.ts";
import { typeOfBound } from "../../binding/bound.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { classChain } from "../../binding/lookup/member-lookup.ts";
import { NOT_NULL } from "../../symbols/annotations.ts";
import { skimmedNodeOf } from "../../symbols/source/declaration.ts";
import { substitute, typeMapOf } from "../../symbols/substitution.ts";
import type { MemberSymbol, VariableSymbol } from "../../symbols/symbols.ts";
import { instanceType, type NamedType, type Type } from "../../symbols/types.ts";
import { NULLABLE, tupleElementsOf } from "../../symbols/well-known.ts";
import { incomingState, membersSetBy, outgoingState } from "./contracts.ts";
import { seenAs } from "./conversions.ts";
import { visit } from "./expressions.ts";
import { reachLocalFunction } from "./functions.ts";
import { type NullableWalker, type Value, whenNotNull, whenNull } from "./nullable-walker.ts";
import type { LocalState, Slot, Split } from "./state.ts";

type AccessNode = MemberAccessExpressionSyntax | MemberBindingExpressionSyntax;

export function visitName(walker: NullableWalker, node: SimpleNameSyntax): Value {
  const bound = bind(walker.binder, node);
  if (bound.kind === "method-group") for (const { symbol } of bound.members) reachLocalFunction(walker, symbol);
  if (bound.kind !== "value") return walker.uncertainValue(typeOfBound(bound));
  const { symbol } = bound;
  if (symbol?.kind === "local" || symbol?.kind === "parameter") return readVariable(walker, symbol);
  return readMember(walker, { type: undefined, state: NOT_NULL, slot: walker.self }, node);
}

function readVariable(walker: NullableWalker, symbol: VariableSymbol): Value {
  if (symbol.kind === "local" && symbol.localKind === "range") return { type: symbol.type, state: NOT_NULL };
  const declaration = skimmedNodeOf(symbol.declarations[0]);
  const variable = declaration && walker.variables.get(declaration);
  const type = variable?.type ?? symbol.type;
  const value = { ...walker.declaredValue(type), variable };
  const isPlain = symbol.kind === "local" || type.kind === "unknown";
  return walker.tracked(
    isPlain ? value : { ...value, state: incomingState(symbol, type) },
    walker.slotOf(declaration ?? symbol),
  );
}

/** Walks what stands before the dot. Undefined where that is a type or a namespace. */
export function visitReceiver(walker: NullableWalker, node: AccessNode): Value | undefined {
  if (node.kind === "MemberBindingExpression") return walker.accessed;
  const { kind } = bind(walker.binder, node.expression);
  return kind === "type" || kind === "namespace" ? undefined : visit(walker, node.expression);
}

export function visitMemberAccess(walker: NullableWalker, node: AccessNode): Value {
  const receiver = visitReceiver(walker, node);
  const bound = bind(walker.binder, node);
  const isLifted = bound.kind === "value" && bound.containingType?.definition.fullName === NULLABLE;
  if (receiver && isLifted && node.name.text === "HasValue") {
    const split = { whenTrue: whenNotNull(walker.state, receiver), whenFalse: whenNull(walker.state, receiver) };
    return walker.branch(bound.type, split);
  }
  if (receiver) {
    const symbol = bound.kind === "value" ? bound.symbol : undefined;
    const isOwn =
      bound.kind === "method-group"
        ? bound.members.length > 0
        : symbol?.kind !== "property" || isInstanceMember(symbol);
    const after = isOwn ? whenNotNull(walker.state, receiver) : walker.state;
    walker.state = bound.kind === "unknown" ? walker.either(after, walker.state) : after;
  }
  return readMember(walker, receiver, node);
}

export function isInstanceMember({ isStatic, containingType }: MemberSymbol): boolean {
  return !isStatic && containingType.typeKind !== "extension";
}

/** The field, property or event that a name stands for, on a receiver that has been walked. */
export function readMember(
  walker: NullableWalker,
  receiver: Value | undefined,
  node: SimpleNameSyntax | AccessNode,
): Value {
  const bound = bind(walker.binder, node);
  const part = receiver && readPart(walker, receiver, node.lastToken.value);
  if (part) return part;
  if (bound.kind !== "value") return walker.uncertainValue(typeOfBound(bound));
  const { symbol, containingType, constant } = bound;
  if (typeof constant === "string" || (bound.type.kind === "dynamic" && !symbol))
    return { type: bound.type, state: NOT_NULL };
  if (
    !symbol ||
    !containingType ||
    !("refKind" in symbol && "isStatic" in symbol) ||
    symbol.containingType.typeKind === "extension"
  )
    return walker.uncertainValue(bound.type);
  const value = memberValue(walker, receiver, symbol, containingType);
  const split = withMembersSet(walker, receiver?.slot, symbol, walker.splitOf(value));
  return split.whenTrue === walker.state && split.whenFalse === walker.state
    ? value
    : { ...value, split: walker.branch(value.type, split).split };
}

export function memberValue(
  walker: NullableWalker,
  receiver: Value | undefined,
  member: MemberSymbol,
  containing: NamedType,
): Value {
  const type = substitute(member.type, typeMapOf(seenAs(walker, receiver?.type, containing)));
  const plain = walker.declaredValue(type);
  const value =
    type.kind === "unknown" ? plain : { ...plain, state: walker.givenBy(member, outgoingState(member, type)), member };
  return walker.tracked(value, memberSlot(walker, receiver?.slot, member));
}

export function memberSlot(walker: NullableWalker, receiver: Slot | undefined, member: MemberSymbol): Slot | undefined {
  return member.isStatic ? walker.slotOf(member) : receiver?.member(member);
}

/** An anonymous type's member or a tuple's element. */
function readPart(walker: NullableWalker, receiver: Value, name: string): Value | undefined {
  const { type, slot } = receiver;
  const member = type?.kind === "anonymous" ? type.members.find((one) => one.name === name) : undefined;
  if (member) return walker.tracked(walker.declaredValue(member.type), slot?.member(name));
  if (type?.kind !== "named") return undefined;
  const named = type.tupleNames?.indexOf(name) ?? -1;
  return readElement(walker, receiver, named >= 0 ? named : Number(/^Item(\d+)$/.exec(name)?.[1]) - 1);
}

export function readElement(walker: NullableWalker, { type, slot }: Value, index: number): Value | undefined {
  const element: Type | undefined = tupleElementsOf(type)?.[index];
  return element && walker.tracked(walker.declaredValue(element), slot?.member(index));
}

/** Applies `MemberNotNull` and `MemberNotNullWhen`. */
export function withMembersSet(
  walker: NullableWalker,
  receiver: Slot | undefined,
  symbol: MemberSymbol,
  split: Split,
): Split {
  const after = (state: LocalState, outcome: boolean): LocalState =>
    membersNamed(symbol, membersSetBy(symbol, outcome)).reduce(
      (known, member) => known.with(memberSlot(walker, receiver, member), NOT_NULL),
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
