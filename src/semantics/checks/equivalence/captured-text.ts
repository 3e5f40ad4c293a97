import {
  type ExpressionSyntax,
  type InvocationExpressionSyntax,
  isCommonForEachStatement,
  isExpression,
  isKind,
  type Node,
  type SyntaxTree,
} from "../../../syntax/index.ts";
import type { TextEdit } from "../../../text/edits.ts";
import type { Binder } from "../../binding/binder.ts";
import type { Call, UnresolvedCall } from "../../binding/bound.ts";
import { isStringHandler } from "../../binding/conversions/conversions.ts";
import { targetTypeOf } from "../../binding/conversions/target-types.ts";
import {
  argumentNodesOf,
  isCallNode,
  isNameOf,
  resolveCall,
  resolveCollectionElement,
} from "../../binding/expressions/calls.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { extensionScopesAt } from "../../binding/lookup/extensions.ts";
import { ancestryOf } from "../../symbols/hierarchy.ts";
import type { MemberSymbol, ParameterSymbol } from "../../symbols/symbols.ts";
import { unknown } from "../../symbols/types.ts";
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
  return firstDiagnostic(capturableAround(binder.tree, edit), (node) => {
    const capture = captureOf(binder, node);
    return capture && counts(capture.call) ? capture.diagnostic : undefined;
  });
}

/** False where syntax alone shows that no call can capture the edited text. */
export function mayBeCaptured(tree: SyntaxTree, edit: TextEdit): boolean {
  return capturableAround(tree, edit).length > 0;
}

function capturableAround(tree: SyntaxTree, edit: TextEdit): ExpressionSyntax[] {
  const next = tree.tokenAt(edit.start);
  // Text that is inserted right beside an argument becomes a part of it.
  const beside = (edit.start === edit.end ? [next, next.previous] : []).flatMap((token) =>
    token?.start === edit.start || token?.end === edit.end ? token.parent : [],
  );
  const around = new Set([tree.nodeAt(edit), ...beside].flatMap((node) => [node, ...node.ancestors()]));
  return [...around].filter(isCapturable);
}

/** Whether it is an argument or a receiver, of a call that is written or that the compiler makes. */
function isCapturable(node: Node): node is ExpressionSyntax {
  const { parent } = node;
  if (!isExpression(node)) return false;
  if (parent?.kind === "SimpleMemberAccessExpression") return parent.parent?.kind === "InvocationExpression";
  const isElement = isKind(parent, "CollectionInitializerExpression", "ComplexElementInitializerExpression");
  return (
    isElement ||
    isKind(parent, "Argument", "AttributeArgument", "Interpolation", "ExpressionElement") ||
    unnamedCallOn(node) !== undefined
  );
}

/** The name of the method whose receiver a node is, where no `.Name(` follows it. */
function unnamedCallOn(node: Node): string | undefined {
  const { parent } = node;
  if (parent?.kind === "AwaitExpression") return "GetAwaiter";
  if (isCommonForEachStatement(parent) && parent.expression === node)
    return parent.awaitKeyword ? "GetAsyncEnumerator" : "GetEnumerator";
  if (parent?.kind === "ConditionalAccessExpression" && parent.expression === node)
    return parent.whenNotNull.firstToken.next?.value;
  const isTakenApart = parent?.kind === "SimpleAssignmentExpression" && parent.right === node;
  return isTakenApart && isKind(parent.left, "TupleExpression", "DeclarationExpression") ? "Deconstruct" : undefined;
}

/** The same for the arguments that lie wholly inside an edit, which does not write them again as they are. */
export function checkRewrittenArguments({ before, edits }: Speculation): Diagnostic | undefined {
  const { tree } = before.node;
  // Another edit may write the whole argument list again.
  const isMoved = ({ parent }: Node): boolean => {
    const list = parent?.kind === "Argument" ? parent.parent : undefined;
    return list !== undefined && edits.some(({ text }) => text.includes(list.text));
  };
  const isRewritten = (edit: TextEdit, node: Node): boolean =>
    edit.start <= node.start && node.end <= edit.end && !edit.text.includes(node.text) && !isMoved(node);
  const calls = edits.filter(({ start, end }) => /[([]/.test(tree.text.slice(start, end)));
  return firstDiagnostic(calls, (edit) => {
    const inner = tree.nodeAt(edit).descendants().filter(isCapturable);
    return firstDiagnostic(inner, (node) =>
      isRewritten(edit, node) ? captureOf(before.binder, node)?.diagnostic : undefined,
    );
  });
}

function captureOf(binder: Binder, node: ExpressionSyntax): Capture | undefined {
  return (
    checkArgument(binder, node) ??
    checkReceiver(binder, node) ??
    checkElement(binder, node) ??
    checkUnnamedCall(binder, node)
  );
}

/** The overload of such a call is not worked out, so it is enough that one of its candidates captures. */
function checkUnnamedCall(binder: Binder, node: ExpressionSyntax): Capture | undefined {
  const capturing = candidatesFor(binder, node).find(captures);
  if (!capturing) return undefined;
  const reason = `${capturing.name} may receive this text at run time`;
  return { call: { ...unknown(reason), candidates: [capturing] }, diagnostic: diagnostic("captured-text", reason) };
}

function candidatesFor(binder: Binder, node: ExpressionSyntax): MemberSymbol[] {
  const extensionsNamed = (name: string): MemberSymbol[] =>
    extensionScopesAt(binder, node, name).flatMap(({ members }) => members.map(({ symbol }) => symbol));
  const name = unnamedCallOn(node);
  if (name) return extensionsNamed(name);
  let whole = isKind(node.parent, "Interpolation", "ExpressionElement") ? node.parent.parent : undefined;
  const isHole = whole?.kind === "InterpolatedStringExpression";
  while (isHole && isKind(whole?.parent, "AddExpression", "ParenthesizedExpression")) whole = whole.parent;
  const type = isExpression(whole) ? targetTypeOf(binder, whole) : undefined;
  if (type?.kind !== "named" || (isHole && !isStringHandler(type))) return [];
  const owners = [type, ...ancestryOf(type.definition).classes];
  const own = owners.flatMap(({ definition }) => definition.members(isHole ? "AppendFormatted" : "Add"));
  return isHole ? own : [...own, ...extensionsNamed("Add")];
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
