import {
  type ExpressionSyntax,
  type InvocationExpressionSyntax,
  isAnonymousFunctionExpression,
  isKind,
  isMemberAccessExpression,
  type Node,
} from "../../../syntax/index.ts";
import { type Call, requireType, type UnresolvedCall } from "../../binding/bound.ts";
import { collectionElementType } from "../../binding/conversions/collections.ts";
import { argumentNodesOf, type CallNode, isNameOf, resolveCall } from "../../binding/expressions/calls.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { typeOfNode } from "../../binding/node-meaning.ts";
import { annotationOf, NOT_NULL } from "../../symbols/annotations.ts";
import { typeParametersOf } from "../../symbols/overriding.ts";
import { substitute, type TypeMap, typeMap, typeMapOf } from "../../symbols/substitution.ts";
import type { ParameterSymbol } from "../../symbols/symbols.ts";
import type { Type } from "../../symbols/types.ts";
import { NULLABLE } from "../../symbols/well-known.ts";
import { assign, declare, declaredType, deconstruct } from "./assignments.ts";
import { incomingType } from "./contracts.ts";
import { noteWarnings, passInto, seenAs, typesClash } from "./conversions.ts";
import { visit } from "./expressions.ts";
import { type Flow, type Value, whenNotNull } from "./flow.ts";
import { inferAgain } from "./inference.ts";
import { isInstanceMember, visitReceiver } from "./members.ts";
import { concludeCall } from "./postconditions.ts";
import { State } from "./state.ts";

/** An argument that has been walked, or the receiver of an extension method. */
export interface Input {
  readonly node: ExpressionSyntax;
  readonly parameter: ParameterSymbol;
  /** The parameter's type, or its elements' where `params` is expanded, before any type argument is put in. */
  readonly declared: Type;
  readonly value: Value;
}

export function visitInvocation(flow: Flow, node: InvocationExpressionSyntax): Value {
  const { binder } = flow;
  const callee = node.expression;
  if (isNameOf(binder, node)) return { type: requireType(bind(binder, node)), state: NOT_NULL };
  const isGroup = bind(binder, callee).kind !== "value";
  if (isGroup && (isMemberAccessExpression(callee) || callee.kind === "MemberBindingExpression"))
    return visitCall(flow, node, visitReceiver(flow, callee));
  const target = visit(flow, callee);
  return visitCall(flow, node, isGroup ? { type: undefined, state: NOT_NULL, slot: flow.self } : target);
}

/** Walks the arguments of a call whose receiver has been walked. For a constructor, that is the new object. */
export function visitCall(flow: Flow, node: CallNode, receiver: Value | undefined): Value {
  const nodes = argumentNodesOf(node).map(({ expression }) => expression);
  return applyCall(flow, node, resolveCall(flow.binder, node), receiver, nodes);
}

export function applyCall(
  flow: Flow,
  at: Node,
  call: Call | UnresolvedCall | undefined,
  receiver: Value | undefined,
  nodes: readonly ExpressionSyntax[],
): Value {
  if (call?.kind !== "call") return applyUnresolved(flow, at, call, receiver, nodes);
  const { symbol, isReduced, typeArguments } = call;
  const isDereferenced = isInstanceMember(symbol) && symbol.containingType.fullName !== NULLABLE;
  if (receiver && isDereferenced) flow.state = whenNotNull(flow.state, receiver);
  const outer = typeMapOf(isReduced ? call.containingType : seenAs(flow, receiver?.type, call.containingType));
  const bound = typeMap(typeParametersOf(symbol), typeArguments, outer);
  const inputs = [...receiverInput(at, call, receiver), ...visitArguments(flow, at, call, bound)];
  const map = inferAgain(flow, at, call, inputs, outer) ?? bound;
  for (const input of inputs) passArgument(flow, input, map);
  return concludeCall(flow, { at, call, receiver, inputs, map });
}

function receiverInput(at: Node, { isReduced, symbol }: Call, value: Value | undefined): Input[] {
  const parameter = symbol.containingType.extensionParameter ?? symbol.parameters[0];
  if (!isReduced || !value || !parameter || at.kind !== "InvocationExpression") return [];
  const node = isMemberAccessExpression(at.expression) ? at.expression.expression : at;
  return [{ node, parameter, declared: parameter.type, value }];
}

function visitArguments(flow: Flow, at: Node, call: Call, map: TypeMap): Input[] {
  return call.arguments.flatMap(({ expression: node, parameter }) => {
    if (!node) return [];
    const isGathered = call.isExpanded && parameter.isParams;
    const declared = (isGathered && collectionElementType(flow.binder, at, parameter.type)) || parameter.type;
    return [{ node, parameter, declared, value: visitArgument(flow, node, substitute(declared, map)) }];
  });
}

/** A lambda is walked later, once its parameters' types are inferred. An `out var` is declared later, after the call. */
function visitArgument(flow: Flow, node: ExpressionSyntax, target: Type | undefined): Value {
  if (isAnonymousFunctionExpression(node)) return { type: undefined, state: NOT_NULL };
  if (node.kind !== "DeclarationExpression") return visit(flow, node, target);
  const { designation } = node;
  const type = designation.kind === "ParenthesizedVariableDesignation" ? undefined : declaredType(flow, designation);
  return { type, state: NOT_NULL, declared: type };
}

function passArgument(flow: Flow, { node, parameter, declared, value }: Input, map: TypeMap): void {
  const type = incomingType(parameter, substitute(declared, map));
  if (isAnonymousFunctionExpression(node)) visit(flow, node, type);
  else if (parameter.refKind !== "out") passInto(flow, node, value, type);
  // After warning about an argument, the compiler takes it to be not null, so as not to warn about it again.
  if (flow.warnings.has(node) && annotationOf(type) === "not-null") flow.state = whenNotNull(flow.state, value);
  if (parameter.refKind === "ref" && node.parent && value.type)
    noteWarnings(flow, node.parent, [typesClash(flow, value.type, type, "none")]);
}

/** Puts what a call leaves in a `ref` or `out` argument. */
export function assignArgument(flow: Flow, node: ExpressionSyntax, target: Value, value: Value): Value {
  if (node.kind !== "DeclarationExpression") return assign(flow, node, target, value);
  const { designation } = node;
  if (designation.kind !== "ParenthesizedVariableDesignation")
    return assign(flow, node, declare(flow, designation, value.type), value);
  deconstruct(flow, designation, value);
  return value;
}

/**
 * A call of an unknown method. The best outlook assumes attributes that prove its arguments not null, or that it does not
 * return. The worst assumes none, and that it leaves null in `ref` and `out` arguments.
 */
function applyUnresolved(
  flow: Flow,
  at: Node,
  call: UnresolvedCall | undefined,
  receiver: Value | undefined,
  nodes: readonly ExpressionSyntax[],
): Value {
  const isOpen = call !== undefined && !call.isLateBound;
  const learn = (state: State): void => {
    flow.state = isOpen ? flow.either(state, flow.state) : flow.state;
  };
  if (receiver && isOpen) learn(whenNotNull(flow.state, receiver));
  else if (receiver) flow.state = whenNotNull(flow.state, receiver);
  for (const node of nodes) {
    const isWritten = node.parent?.kind === "Argument" && /^(ref|out)$/.test(node.parent.refKindKeyword?.text ?? "");
    const value = isAnonymousFunctionExpression(node) ? visit(flow, node) : visitArgument(flow, node, undefined);
    if (isWritten) assignArgument(flow, node, value, flow.uncertainValue(value.type ?? typeOfNode(flow.binder, node)));
    else if (isOpen && value.type) passInto(flow, node, value, flow.uncertainType(value.type));
    if (!isWritten)
      learn(value.split ? value.split.whenTrue.meet(value.split.whenFalse) : whenNotNull(flow.state, value));
  }
  if (endsBranch(at)) learn(State.UNREACHABLE);
  const type = call?.type ?? call;
  return isOpen ? flow.uncertainValue(type) : { type, state: NOT_NULL };
}

/** Whether a call ends a branch, as the throw helper does in `if (x == null) Fail();`. */
function endsBranch({ parent: statement }: Node): boolean {
  if (statement?.kind !== "ExpressionStatement") return false;
  const isLast = statement.parent?.kind === "Block" && statement.parent.statements.at(-1) === statement;
  const owner = (isLast ? statement.parent : statement)?.parent;
  return isKind(owner, "IfStatement", "ElseClause", "CatchClause", "SwitchSection");
}
