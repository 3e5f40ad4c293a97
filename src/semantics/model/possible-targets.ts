import { isMemberAccessExpression, type Node } from "../../syntax/index.ts";
import type { Binder } from "../binding/binder.ts";
import { type Argument, typeOfBound, value } from "../binding/bound.ts";
import { argumentsOf, isCallNode } from "../binding/expressions/calls.ts";
import { bind } from "../binding/expressions/expressions.ts";
import { isAccessible } from "../binding/lookup/accessibility.ts";
import { candidatesFor, matchParameters } from "../binding/overloads/candidates.ts";
import { symbolKey } from "../display/symbol-key.ts";
import { ancestryOf } from "../symbols/hierarchy.ts";
import { typeParametersOf } from "../symbols/overriding.ts";
import type { MemberSymbol } from "../symbols/symbols.ts";
import { allTypeParameters, findInType, namedType, type Type, unknown } from "../symbols/types.ts";
import type { Use } from "./call-sites.ts";
import { versionsOf } from "./families.ts";

const ANYTHING = unknown("it may be of any type");

/** Whether a use that is not resolved may be of one of these members, as far as its arguments and its place can tell. */
export function mayReach(
  { model, node, candidateReason, isConversion }: Use,
  members: readonly MemberSymbol[],
): boolean {
  if (!candidateReason) return false;
  const { binder } = model;
  return members.some((member) => {
    const key = symbolKey(member);
    const isCandidate = candidateReason.candidates.some((one) => symbolKey(one) === key);
    if (!isCandidate && (candidateReason.anyMember === undefined || member.isStatic)) return false;
    if (!isCandidate && !mayBeReceiver(binder, node, member)) return false;
    const seen = versionsOf(member.containingType, binder.compilation)
      .flatMap((type) => type.members(member.name))
      .find((one) => symbolKey(one) === key);
    if (!isCandidate && !(seen ? isAccessible(binder, node, seen) : candidateReason.isLateBound)) return false;
    return (
      isConversion ||
      (hasShapeOf(binder, node, member) && (!seen || isCandidate || mayTakeArguments(binder, node, seen)))
    );
  });
}

/**
 * A missing package knows no type in source but through its type arguments. So a property of one of its types, as in
 * `mock.Object.M()`, has only those to offer.
 */
function mayBeReceiver(binder: Binder, node: Node, { containingType }: MemberSymbol): boolean {
  const callee = node.kind === "InvocationExpression" ? node.expression : undefined;
  const receiver = callee?.kind === "SimpleMemberAccessExpression" ? callee.expression : undefined;
  const holder =
    receiver?.kind === "SimpleMemberAccessExpression" ? typeOfBound(bind(binder, receiver.expression)) : undefined;
  // A type without arguments may as well be a source generator's, which can know any type.
  if (holder?.kind !== "unknown" || !holder.spelling?.typeArguments.length) return true;
  const mayHaveMember = (type: Type): boolean => {
    if (type.kind !== "named") return type !== holder && type.kind !== "array";
    const { classes, interfaces, unknownClass } = ancestryOf(type.definition);
    return (
      unknownClass !== undefined ||
      [type, ...classes, ...interfaces].some(({ definition }) => definition.fullName === containingType.fullName)
    );
  };
  return findInType(holder, mayHaveMember) !== undefined;
}

function argumentsAt(binder: Binder, node: Node): Argument[] {
  if (isCallNode(node)) return argumentsOf(binder, node);
  return node.kind === "ComplexElementInitializerExpression"
    ? node.expressions.map((one) => ({ value: bind(binder, one) }))
    : [];
}

function typeArgumentCountAt(node: Node): number {
  const callee = node.kind === "InvocationExpression" ? node.expression : undefined;
  const name = isMemberAccessExpression(callee) || callee?.kind === "MemberBindingExpression" ? callee.name : callee;
  return name?.kind === "GenericName" ? name.typeArgumentList.arguments.length : 0;
}

/** By the number and the names of the arguments, with and without a receiver for an extension. */
function hasShapeOf(binder: Binder, node: Node, member: MemberSymbol): boolean {
  const { parameters, containingType } = member;
  if (containingType.typeKind === "extension") return true;
  const count = typeArgumentCountAt(node);
  if (count > 0 && member.name !== "Invoke" && count !== typeParametersOf(member).length) return false;
  const args = argumentsAt(binder, node);
  const forms = member.kind === "method" && member.isExtension ? [args, [{ value: value(ANYTHING) }, ...args]] : [args];
  const isOpen = parameters.at(-1)?.isParams === true;
  return forms.some(
    (form) => matchParameters(parameters, form, false) ?? (isOpen && matchParameters(parameters, form, true)),
  );
}

/** Whether the arguments could convert, whatever the type arguments are. */
function mayTakeArguments(binder: Binder, node: Node, symbol: MemberSymbol): boolean {
  const origin = symbol.containingType;
  const containingType = namedType(
    origin,
    allTypeParameters(origin).map(() => ANYTHING),
  );
  const typeArguments = typeParametersOf(symbol).map(() => ANYTHING);
  const invocation = { at: node, arguments: argumentsAt(binder, node), typeArguments };
  return candidatesFor(binder, { symbol, containingType, origin }, invocation).length > 0;
}
