import {
  type BaseObjectCreationExpressionSyntax,
  type ExpressionSyntax,
  type ImplicitObjectCreationExpressionSyntax,
  isAnonymousFunctionExpression,
  type Node,
  type NodeKind,
  type ObjectCreationExpressionSyntax,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import type { Call, CallArgument, UnresolvedCall } from "../../binding/bound.ts";
import { functionAround } from "../../binding/conversions/target-types.ts";
import { constructedType, isCallNode, resolveCall, resolveCollectionElement } from "../../binding/expressions/calls.ts";
import { extensionScopesAt } from "../../binding/lookup/extensions.ts";
import { nullableContextAt } from "../../binding/lookup/nullable-context.ts";
import { matchParameters } from "../../binding/overloads/candidates.ts";
import { isSubstitute } from "../../symbols/assembly-symbol.ts";
import { isValueType } from "../../symbols/hierarchy.ts";
import { findInType, mapParts, type Type, unknown } from "../../symbols/types.ts";
import { lambdaSignatureOf } from "../../symbols/well-known.ts";
import { changes, type Diagnostic, unproven } from "../verdict.ts";
import type { Equivalence } from "./equivalence.ts";
import { compareAnnotations, compareCalls, compareTypes } from "./facts.ts";
import { checkImplicitCreation } from "./legality.ts";
import { checkNativeInteger } from "./native-integers.ts";
import type { Speculation } from "./speculation.ts";
import { checkWrittenNames } from "./written-names.ts";

/** Compares what two creations create, where at least one of them is `new(...)`. */
export function compareCreatedTypes(
  speculation: Speculation,
  was: BaseObjectCreationExpressionSyntax,
  now: BaseObjectCreationExpressionSyntax,
): Equivalence {
  // The target of `new(...)` can only change together with something else, which is compared in its own place.
  if (was.kind === now.kind) return "same";
  const { before, after } = speculation;
  const [ours, theirs] = [constructedType(before.binder, was), constructedType(after.binder, now)];
  const difference =
    compareReceivingCalls(speculation, was, now) ??
    compareTypes("the new object", withoutTupleNames(ours, was), withoutTupleNames(theirs, was)) ??
    checkNativeInteger(after.binder, theirs) ??
    (nullableContextAt(before.binder, was).warnings ? compareAnnotations(ours, theirs, hasContent(was)) : undefined) ??
    (now.kind === "ObjectCreationExpression"
      ? checkTypeAdded(speculation, was, now)
      : checkTypeDropped(after.binder, now));
  return difference ?? "contextual";
}

/**
 * A tuple gets the names of its elements from its place, whichever way it is created. Those in type arguments, as in
 * `List<(int Row, int Column)>`, can be seen only by the creation's arguments and initializer.
 */
function withoutTupleNames(type: Type, creation: BaseObjectCreationExpressionSyntax): Type {
  const bare = type.kind === "named" && type.tupleNames ? { ...type, tupleNames: undefined } : type;
  return hasContent(creation) ? bare : mapParts(bare, (part) => withoutTupleNames(part, creation));
}

function hasContent({ argumentList, initializer }: BaseObjectCreationExpressionSyntax): boolean {
  return initializer !== undefined || (argumentList?.arguments.length ?? 0) > 0;
}

/** This comes first because a call that turns ambiguous is a certain change, while its argument's type is just unknown. */
function compareReceivingCalls(
  speculation: Speculation,
  was: ExpressionSyntax,
  now: ExpressionSyntax,
): Diagnostic | undefined {
  const call = passageOf(speculation.before.binder, was)?.call;
  if (call?.kind === "call") return compareCalls(speculation, call, passageOf(speculation.after.binder, now)?.call);
  return call?.isLateBound ? changes("the call around it is bound at run time") : undefined;
}

function checkTypeAdded(
  speculation: Speculation,
  was: ExpressionSyntax,
  now: ObjectCreationExpressionSyntax,
): Diagnostic | undefined {
  if (now.type.kind === "TupleType") return changes("`new` cannot be followed by a tuple type");
  const { binder } = speculation.before;
  // The compiler infers type arguments a second time, with what it knows about null, and the binder does not.
  const isInferredAgain = nullableContextAt(binder, was).warnings && feedsInference(binder, was);
  if (isInferredAgain) return unproven(unknown("whether an inferred type argument may be null is not worked out"));
  return checkWrittenNames(speculation, was, now.type);
}

function checkTypeDropped(binder: Binder, now: ImplicitObjectCreationExpressionSyntax): Diagnostic | undefined {
  if (feedsInference(binder, now)) return changes("its type would no longer take part in inference");
  return checkImplicitCreation(binder, now) ?? checkUnseenOverloads(binder, now) ?? checkLateFlow(binder, now);
}

/** The compiler learns what the constructor of `new(...)` says about null only after the arguments that follow it. */
function checkLateFlow(binder: Binder, now: ImplicitObjectCreationExpressionSyntax): Diagnostic | undefined {
  const isAmongOthers = outermostCarrierOf(now) !== now || passageOf(binder, now) !== undefined;
  const call = isAmongOthers && nullableContextAt(binder, now).warnings ? resolveCall(binder, now) : undefined;
  const tellsOfNull = ({ parameter, type }: CallArgument): boolean =>
    (parameter.refKind !== "none" && !isValueType(type)) ||
    parameter.attributes.some(({ name }) => /\b(NotNull|DoesNotReturnIf)Attribute$/.test(name));
  return call?.kind === "call" && call.arguments.some(tellsOfNull)
    ? changes("the compiler would know less about null in the arguments after it")
    : undefined;
}

/** The call that receives an expression, alone or as a part of an argument that takes its type from the parameter. */
interface Passage {
  readonly at: Node;
  readonly call: Call | UnresolvedCall | undefined;
  readonly argument: Node;
  /** The expression is the result of a lambda that is the argument, as in `M(() => new())`. */
  readonly isReturned: boolean;
}

/** The nodes that pass their target type on to their parts, as `?:` does in `T x = c ? new() : null`. */
const CARRIERS: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "ParenthesizedExpression",
  "SuppressNullableWarningExpression",
  "CheckedExpression",
  "UncheckedExpression",
  "ConditionalExpression",
  "SwitchExpressionArm",
  "SwitchExpression",
  "ExpressionElement",
  "CollectionExpression",
  "TupleExpression",
]);

function carrierOf(node: Node): Node | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  if (CARRIERS.has(parent.kind) || (parent.kind === "Argument" && parent.parent?.kind === "TupleExpression"))
    return parent;
  const owner = parent.kind === "ReturnStatement" ? functionAround(parent) : parent;
  return owner && isAnonymousFunctionExpression(owner) ? owner : undefined;
}

function outermostCarrierOf(node: Node): Node {
  const carrier = carrierOf(node);
  return carrier ? outermostCarrierOf(carrier) : node;
}

function passageOf(binder: Binder, expression: ExpressionSyntax): Passage | undefined {
  const argument = outermostCarrierOf(expression);
  const isReturned = isAnonymousFunctionExpression(argument);
  const { parent } = argument;
  const owner = parent?.kind === "Argument" ? parent.parent?.parent : undefined;
  if (owner && isCallNode(owner)) return { at: owner, call: resolveCall(binder, owner), argument, isReturned };
  const element =
    parent?.kind === "ComplexElementInitializerExpression"
      ? parent
      : parent?.kind === "CollectionInitializerExpression" && parent.expressions.find((one) => one === argument);
  return element ? { at: element, call: resolveCollectionElement(binder, element), argument, isReturned } : undefined;
}

/** Whether the expression is among those from which an array's type or a method's type arguments are inferred. */
function feedsInference(binder: Binder, expression: ExpressionSyntax): boolean {
  let owner = outermostCarrierOf(expression).parent;
  while (owner?.kind === "ArrayInitializerExpression") owner = owner.parent;
  if (owner?.kind === "ImplicitArrayCreationExpression") return true;

  const { at, call, argument, isReturned } = passageOf(binder, expression) ?? {};
  const hasTypeArguments = at?.kind === "InvocationExpression" && at.expression.lastToken.text === ">";
  if (call?.kind !== "call" || hasTypeArguments) return false;
  const declared = call.arguments.find((one) => one.expression === argument)?.parameter.type;
  const type = (isReturned && lambdaSignatureOf(declared)?.result) || declared;
  const isInferred = (part: Type): boolean => part.kind === "parameter" && part.definition.owner === call.symbol;
  return type !== undefined && findInType(type, isInferred) !== undefined;
}

/** `new(...)` converts to every type, so any overload that the binder cannot see would compete for it. */
function checkUnseenOverloads(binder: Binder, creation: ExpressionSyntax): Diagnostic | undefined {
  const { at, call } = passageOf(binder, creation) ?? {};
  if (!at || call?.kind !== "call") return undefined;
  const { name, containingType } = call.symbol;
  const gap = call.isReduced && extensionScopesAt(binder, at, name).find((scope) => scope.gap)?.gap;
  if (gap) return unproven(unknown(`there may be other extension methods named ${name}: ${gap.reason}`));
  const args = call.arguments.map(() => ({}));
  const hasRival = containingType
    .members(name)
    .some((other) => other !== call.symbol && matchParameters(other.parameters, args, false));
  return !hasRival || !isSubstitute(containingType.assembly)
    ? undefined
    : unproven(unknown(`the target framework is not installed, and its overloads of ${name} may differ`));
}
