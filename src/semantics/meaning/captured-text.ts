import { type ExpressionSyntax, isExpression, type Node } from "../../syntax/index.ts";
import type { TextEdit } from "../../text/edits.ts";
import type { Binder } from "../binding/binder.ts";
import type { Call, UnresolvedCall } from "../binding/bound.ts";
import { argumentNodesOf, isCallNode, isNameOf, resolveCall, resolveCollectionElement } from "../binding/calls.ts";
import { bind } from "../binding/expressions.ts";
import { extensionScopesAt } from "../binding/extensions.ts";
import type { MemberSymbol, ParameterSymbol } from "../symbols.ts";
import { COMPILER_SERVICES, findAttribute } from "../well-known.ts";
import { firstRefusal } from "./facts.ts";
import { type Refusal, refusal } from "./verdict.ts";

/** Says which calls count. */
type CallFilter = (call: Call | UnresolvedCall) => boolean;

/** Refuses an edit inside an argument whose text a `CallerArgumentExpression` parameter receives (§23.5.6.5). */
export function checkCapturedText(
  binder: Binder,
  edit: TextEdit,
  counts: CallFilter = () => true,
): Refusal | undefined {
  const { tree } = binder;
  const isInsertion = edit.start === edit.end;
  const next = tree.tokenAt(edit.start);
  // Text that is inserted right beside an argument becomes a part of it.
  const touched = isInsertion
    ? [next, next.previous].flatMap((token) =>
        token?.start === edit.start || token?.end === edit.end ? token.parent : [],
      )
    : [];
  const around = [tree.nodeAt(edit), ...touched].flatMap((node) => [node, ...node.ancestors()]);
  const expressions = [...new Set(around)].filter(isExpression);
  return firstRefusal(expressions, (expression) => checkExpression(binder, expression, counts));
}

function checkExpression(binder: Binder, node: ExpressionSyntax, counts: CallFilter): Refusal | undefined {
  const check: typeof checkCall = (call, ...rest) => (call && counts(call) ? checkCall(call, ...rest) : undefined);
  const { parent } = node;
  if (parent?.kind === "CollectionInitializerExpression" && node.kind !== "ComplexElementInitializerExpression")
    return check(resolveCollectionElement(binder, node), node, true);
  if (parent?.kind === "ComplexElementInitializerExpression")
    return check(resolveCollectionElement(binder, parent), node, true);
  const isReceiver = parent?.kind === "SimpleMemberAccessExpression" && parent.expression === node;
  const call = isReceiver ? parent.parent : parent?.parent?.parent;
  if (!call || !isCallNode(call)) return undefined;
  const isPassed = isReceiver
    ? call.kind === "InvocationExpression" && call.expression === parent
    : argumentNodesOf(call).some(({ expression }) => expression === node);
  if (!isPassed) return undefined;
  if (
    call.kind === "InvocationExpression" &&
    (isNameOf(binder, call) || !mayCapture(binder, call.expression, isReceiver))
  )
    return undefined;
  return check(resolveCall(binder, call), isReceiver ? undefined : node, false);
}

/** `argument` is undefined for the receiver, which only an extension method can capture. */
function checkCall(
  call: Call | UnresolvedCall | undefined,
  argument: Node | undefined,
  isAddition: boolean,
): Refusal | undefined {
  if (!call || (call.kind === "unknown" && call.isLateBound)) return undefined;
  if (call.kind === "unknown") {
    const isHarmless = call.candidates?.length
      ? call.candidates.every((member) => capturesOf(member).length === 0)
      : isAddition;
    return isHarmless ? undefined : refusal("unknown", `the call around it may capture its text, and ${call.reason}`);
  }
  const receiver = call.isReduced
    ? (call.symbol.containingType.extensionParameter ?? call.symbol.parameters[0])
    : undefined;
  const parameter = argument ? call.arguments.find(({ expression }) => expression === argument)?.parameter : receiver;
  const captor = capturesOf(call.symbol).find(
    ({ by, name }) => name === parameter?.name && !call.arguments.some((given) => given.parameter === by),
  );
  return (
    captor &&
    refusal("captured-text", `the parameter ${captor.by.name} of ${call.symbol.name} receives this text at run time`)
  );
}

/** A test by name alone, which spares most calls their overload resolution. */
function mayCapture(binder: Binder, callee: ExpressionSyntax, isReceiver: boolean): boolean {
  const isOnType = callee.kind === "SimpleMemberAccessExpression" && bind(binder, callee.expression).kind === "type";
  if (isReceiver && isOnType) return false;
  const group = bind(binder, callee);
  if (group.kind !== "method-group" || group.gap) return true;
  const scopes = group.receiver ? extensionScopesAt(binder, group.at, group.name) : [];
  const members = [...group.members, ...scopes.flatMap((scope) => scope.members)];
  return members.length === 0 || members.some(({ symbol }) => capturesOf(symbol).length > 0);
}

function capturesOf({ parameters }: MemberSymbol): { by: ParameterSymbol; name: unknown }[] {
  return parameters.flatMap((by) => {
    const attribute =
      by.isOptional && findAttribute(by.attributes, `${COMPILER_SERVICES}.CallerArgumentExpressionAttribute`);
    return attribute ? [{ by, name: attribute.arguments[0] }] : [];
  });
}
