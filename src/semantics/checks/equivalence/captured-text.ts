import {
  type ExpressionSyntax,
  type InvocationExpressionSyntax,
  isExpression,
  type Node,
} from "../../../syntax/index.ts";
import type { TextEdit } from "../../../text/edits.ts";
import type { Binder } from "../../binding/binder.ts";
import type { Call, UnresolvedCall } from "../../binding/bound.ts";
import {
  argumentNodesOf,
  isCallNode,
  isNameOf,
  resolveCall,
  resolveCollectionElement,
} from "../../binding/expressions/calls.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { extensionScopesAt } from "../../binding/lookup/extensions.ts";
import type { MemberSymbol, ParameterSymbol } from "../../symbols/symbols.ts";
import { COMPILER_SERVICES, findAttribute } from "../../symbols/well-known.ts";
import { type Diagnostic, diagnostic } from "../verdict.ts";
import { firstDiagnostic } from "./facts.ts";
import type { Speculation } from "./speculation.ts";
import { mayCaptureArguments, mayCaptureReceiver } from "./unresolved-libraries.ts";

/** A call that captures an expression's text, or may. */
interface Capture {
  readonly call: Call | UnresolvedCall;
  readonly diagnostic: Diagnostic;
}

/**
 * Refuses an edit inside an argument whose text a `CallerArgumentExpression` parameter receives (§23.5.6.5). The
 * compiler honours the attribute in every language version. `counts` says which calls matter.
 */
export function checkCapturedText(
  binder: Binder,
  edit: TextEdit,
  counts: (call: Call | UnresolvedCall) => boolean = () => true,
): Diagnostic | undefined {
  const { tree } = binder;
  const next = tree.tokenAt(edit.start);
  // Text that is inserted right beside an argument becomes a part of it.
  const beside = (edit.start === edit.end ? [next, next.previous] : []).flatMap((token) =>
    token?.start === edit.start || token?.end === edit.end ? token.parent : [],
  );
  const around = new Set([tree.nodeAt(edit), ...beside].flatMap((node) => [node, ...node.ancestors()]));
  return firstDiagnostic([...around].filter(isExpression), (node) => {
    const capture = captureOf(binder, node);
    return capture && counts(capture.call) ? capture.diagnostic : undefined;
  });
}

/** The same for the arguments that lie wholly inside an edit, which does not write them again as they are. */
export function checkRewrittenArguments({ before: { binder }, edits }: Speculation): Diagnostic | undefined {
  const isRewritten = (edit: TextEdit, node: Node): boolean =>
    edit.start <= node.start && node.end <= edit.end && !edit.text.includes(node.text);
  const calls = edits.filter(({ start, end }) => /[([]/.test(binder.tree.text.slice(start, end)));
  return firstDiagnostic(calls, (edit) => {
    const inner = binder.tree.nodeAt(edit).descendants().filter(isExpression);
    return firstDiagnostic(inner, (node) =>
      isRewritten(edit, node) ? captureOf(binder, node)?.diagnostic : undefined,
    );
  });
}

function captureOf(binder: Binder, node: ExpressionSyntax): Capture | undefined {
  return checkArgument(binder, node) ?? checkReceiver(binder, node) ?? checkElement(binder, node);
}

function checkArgument(binder: Binder, node: ExpressionSyntax): Capture | undefined {
  const owner = node.parent?.parent?.parent;
  if (!owner || !isCallNode(owner) || !argumentNodesOf(owner).some(({ expression }) => expression === node))
    return undefined;
  if (owner.kind === "InvocationExpression" && isKnownToCaptureNothing(binder, owner)) return undefined;
  const call = resolveCall(binder, owner);
  if (call?.kind !== "unknown") return call && checkParameter(call, parameterOf(call, node));
  // An index from the end or a range goes to members that take nothing but integers (§18.4).
  if (owner.kind === "ElementAccessExpression" && call.candidates?.length === 0 && bind(binder, owner).kind === "value")
    return undefined;
  const hasCapturingExtension = owner.kind === "InvocationExpression" && extensionsFor(binder, owner).some(captures);
  return checkUnresolved(call, hasCapturingExtension || mayCaptureArguments(binder, owner));
}

function checkReceiver(binder: Binder, node: ExpressionSyntax): Capture | undefined {
  const access = node.parent;
  const owner = access?.parent;
  const isReceiver = access?.kind === "SimpleMemberAccessExpression" && access.expression === node;
  if (!isReceiver || owner?.kind !== "InvocationExpression" || owner.expression !== access) return undefined;
  const hasCapturingExtension = extensionsFor(binder, owner).some(captures);
  const isKnown = (): boolean => bind(binder, access).kind !== "unknown" || bind(binder, node).kind === "type";
  if (!hasCapturingExtension && (!mayCaptureReceiver(binder, node) || isKnown())) return undefined;
  const call = resolveCall(binder, owner);
  if (call?.kind !== "call") return call && checkUnresolved(call, true);
  const { containingType, parameters } = call.symbol;
  return call.isReduced ? checkParameter(call, containingType.extensionParameter ?? parameters[0]) : undefined;
}

/** An element of a collection initializer is an argument of `Add`. */
function checkElement(binder: Binder, node: ExpressionSyntax): Capture | undefined {
  const { parent } = node;
  const element = parent?.kind === "ComplexElementInitializerExpression" ? parent : node;
  if (element.parent?.kind !== "CollectionInitializerExpression" || node.kind === "ComplexElementInitializerExpression")
    return undefined;
  const call = resolveCollectionElement(binder, element);
  return call.kind === "call" ? checkParameter(call, parameterOf(call, node)) : checkUnresolved(call, true);
}

function parameterOf(call: Call, argument: Node): ParameterSymbol | undefined {
  return call.arguments.find(({ expression }) => expression === argument)?.parameter;
}

function checkParameter(call: Call, parameter: ParameterSymbol | undefined): Capture | undefined {
  const capturing = call.symbol.parameters.find(
    (by) => parameter && capturedBy(by) === parameter.name && !call.arguments.some((given) => given.parameter === by),
  );
  const reason = `the parameter ${capturing?.name} of ${call.symbol.name} receives this text at run time`;
  return capturing && { call, diagnostic: diagnostic("captured-text", reason) };
}

function checkUnresolved(call: UnresolvedCall, mayCapture: boolean): Capture | undefined {
  const { candidates = [], isLateBound, reason } = call;
  const isHarmless = isLateBound || (candidates.length > 0 ? !candidates.some(captures) : !mayCapture);
  if (isHarmless) return undefined;
  return { call, diagnostic: diagnostic("unknown", `the call around it may capture its text, and ${reason}`) };
}

/** A test by name alone, which spares most calls their overload resolution. */
function isKnownToCaptureNothing(binder: Binder, invocation: InvocationExpressionSyntax): boolean {
  if (isNameOf(binder, invocation)) return true;
  const group = bind(binder, invocation.expression);
  if (group.kind !== "method-group" || group.gap) return false;
  const members = [...group.members.map(({ symbol }) => symbol), ...extensionsFor(binder, invocation)];
  return members.length > 0 && !members.some(captures);
}

function extensionsFor(binder: Binder, { expression: callee }: InvocationExpressionSyntax): MemberSymbol[] {
  if (callee.kind !== "SimpleMemberAccessExpression" && callee.kind !== "MemberBindingExpression") return [];
  const scopes = extensionScopesAt(binder, callee, callee.name.identifier.value);
  return scopes.flatMap(({ members }) => members.map(({ symbol }) => symbol));
}

function captures({ parameters }: MemberSymbol): boolean {
  return parameters.some((parameter) => capturedBy(parameter) !== undefined);
}

/** The name of the parameter whose argument's text this one receives. */
function capturedBy({ isOptional, attributes }: ParameterSymbol): unknown {
  return isOptional
    ? findAttribute(attributes, `${COMPILER_SERVICES}.CallerArgumentExpressionAttribute`)?.arguments[0]
    : undefined;
}
