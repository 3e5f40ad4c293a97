import { type ExpressionSyntax, isMemberDeclaration, type Node } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import type { Binder } from "../binding/binder.ts";
import { type CallNode, isCallNode, isNameOf, resolveCall } from "../binding/calls.ts";
import { bind } from "../binding/expressions.ts";
import { extensionScopesAt } from "../binding/extensions.ts";
import type { MemberSymbol, ParameterSymbol } from "../symbols.ts";
import { COMPILER_SERVICES, findAttribute } from "../well-known.ts";
import { type Refusal, refusal } from "./verdict.ts";

/** Refuses an edit inside an argument whose text a `CallerArgumentExpression` parameter receives (§23.5.6.5). */
export function checkCapturedText(binder: Binder, edit: Span): Refusal | undefined {
  if (binder.compilation.languageVersion < 10) return undefined;
  for (let node: Node | undefined = binder.tree.nodeAt(edit); node && !isMemberDeclaration(node); node = node.parent) {
    const { parent } = node;
    const isArgument =
      (parent?.kind === "Argument" || parent?.kind === "AttributeArgument") && parent.expression === node;
    const isReceiver = parent?.kind === "SimpleMemberAccessExpression" && parent.expression === node;
    const call = isArgument
      ? parent.parent?.parent
      : isReceiver && parent.parent?.kind === "InvocationExpression"
        ? parent.parent
        : undefined;
    const fault = call && isCallNode(call) && checkCall(binder, call, isArgument ? parent.expression : undefined);
    if (fault) return fault;
  }
  return undefined;
}

/** `argument` is undefined for the receiver, which only an extension method can capture. */
function checkCall(binder: Binder, node: CallNode, argument: ExpressionSyntax | undefined): Refusal | undefined {
  if (node.kind === "InvocationExpression" && (isNameOf(binder, node) || !mayCapture(binder, node.expression)))
    return undefined;
  const call = resolveCall(binder, node);
  if (!call || (call.kind === "unknown" && call.isLateBound)) return undefined;
  if (call.kind === "unknown") {
    const isHarmless = call.candidates?.length && call.candidates.every((member) => capturesOf(member).length === 0);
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
function mayCapture(binder: Binder, callee: ExpressionSyntax): boolean {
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
