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
import { inferAgain } from "./inference.ts";
import { isInstanceMember, visitReceiver } from "./members.ts";
import { type NullableWalker, type Value, whenNotNull } from "./nullable-walker.ts";
import { concludeCall } from "./postconditions.ts";
import { LocalState } from "./state.ts";

/** An argument that has been walked, or the receiver of an extension method. */
export interface Input {
  readonly node: ExpressionSyntax;
  readonly parameter: ParameterSymbol;
  /** The parameter's type, or its elements' where `params` is expanded, before any type argument is put in. */
  readonly declared: Type;
  readonly value: Value;
}

export function visitInvocation(walker: NullableWalker, node: InvocationExpressionSyntax): Value {
  const { binder } = walker;
  const callee = node.expression;
  if (isNameOf(binder, node)) return { type: requireType(bind(binder, node)), state: NOT_NULL };
  const isGroup = bind(binder, callee).kind !== "value";
  if (isGroup && (isMemberAccessExpression(callee) || callee.kind === "MemberBindingExpression"))
    return visitCall(walker, node, visitReceiver(walker, callee));
  const target = visit(walker, callee);
  return visitCall(walker, node, isGroup ? { type: undefined, state: NOT_NULL, slot: walker.self } : target);
}

/** Walks the arguments of a call whose receiver has been walked. For a constructor, that is the new object. */
export function visitCall(walker: NullableWalker, node: CallNode, receiver: Value | undefined): Value {
  const nodes = argumentNodesOf(node).map(({ expression }) => expression);
  return applyCall(walker, node, resolveCall(walker.binder, node), receiver, nodes);
}

export function applyCall(
  walker: NullableWalker,
  at: Node,
  call: Call | UnresolvedCall | undefined,
  receiver: Value | undefined,
  nodes: readonly ExpressionSyntax[],
): Value {
  if (call?.kind !== "call") return applyUnresolved(walker, at, call, receiver, nodes);
  const { symbol, isReduced, typeArguments } = call;
  const isDereferenced = isInstanceMember(symbol) && symbol.containingType.fullName !== NULLABLE;
  if (receiver && isDereferenced) walker.state = whenNotNull(walker.state, receiver);
  const outer = typeMapOf(isReduced ? call.containingType : seenAs(walker, receiver?.type, call.containingType));
  const bound = typeMap(typeParametersOf(symbol), typeArguments, outer);
  const inputs = [...receiverInput(at, call, receiver), ...visitArguments(walker, at, call, bound)];
  const map = inferAgain(walker, at, call, inputs, outer) ?? bound;
  for (const input of inputs) passArgument(walker, input, map);
  return concludeCall(walker, { at, call, receiver, inputs, map });
}

function receiverInput(at: Node, { isReduced, symbol }: Call, value: Value | undefined): Input[] {
  const parameter = symbol.containingType.extensionParameter ?? symbol.parameters[0];
  if (!isReduced || !value || !parameter || at.kind !== "InvocationExpression") return [];
  const node = isMemberAccessExpression(at.expression) ? at.expression.expression : at;
  return [{ node, parameter, declared: parameter.type, value }];
}

function visitArguments(walker: NullableWalker, at: Node, call: Call, map: TypeMap): Input[] {
  return call.arguments.flatMap(({ expression: node, parameter }) => {
    if (!node) return [];
    const isGathered = call.isExpanded && parameter.isParams;
    const declared = (isGathered && collectionElementType(walker.binder, at, parameter.type)) || parameter.type;
    return [{ node, parameter, declared, value: visitArgument(walker, node, substitute(declared, map)) }];
  });
}

/** A lambda is walked later, once its parameters' types are inferred. An `out var` is declared later, after the call. */
function visitArgument(walker: NullableWalker, node: ExpressionSyntax, target: Type | undefined): Value {
  if (isAnonymousFunctionExpression(node)) return { type: undefined, state: NOT_NULL };
  if (node.kind !== "DeclarationExpression") return visit(walker, node, target);
  const { designation } = node;
  const type = designation.kind === "ParenthesizedVariableDesignation" ? undefined : declaredType(walker, designation);
  return { type, state: NOT_NULL, declared: type };
}

function passArgument(walker: NullableWalker, { node, parameter, declared, value }: Input, map: TypeMap): void {
  const type = incomingType(parameter, substitute(declared, map));
  if (isAnonymousFunctionExpression(node)) visit(walker, node, type);
  else if (parameter.refKind !== "out") passInto(walker, node, value, type);
  // After warning about an argument, the compiler takes it to be not null, so as not to warn about it again.
  if (walker.warnings.has(node) && annotationOf(type) === "not-null") walker.state = whenNotNull(walker.state, value);
  if (parameter.refKind === "ref" && node.parent && value.type)
    noteWarnings(walker, node.parent, [typesClash(walker, value.type, type, "none")]);
}

/** Puts what a call leaves in a `ref` or `out` argument. */
export function assignArgument(walker: NullableWalker, node: ExpressionSyntax, target: Value, value: Value): Value {
  if (node.kind !== "DeclarationExpression") return assign(walker, node, target, value);
  const { designation } = node;
  if (designation.kind !== "ParenthesizedVariableDesignation")
    return assign(walker, node, declare(walker, designation, value.type), value);
  deconstruct(walker, designation, value);
  return value;
}

/**
 * A call of an unknown method. The best outlook assumes attributes that prove its arguments not null, or that it does not
 * return. The worst assumes none, and that it leaves null in `ref` and `out` arguments.
 */
function applyUnresolved(
  walker: NullableWalker,
  at: Node,
  call: UnresolvedCall | undefined,
  receiver: Value | undefined,
  nodes: readonly ExpressionSyntax[],
): Value {
  const isOpen = call !== undefined && !call.isLateBound;
  const learn = (state: LocalState): void => {
    walker.state = isOpen ? walker.either(state, walker.state) : walker.state;
  };
  if (receiver && isOpen) learn(whenNotNull(walker.state, receiver));
  else if (receiver) walker.state = whenNotNull(walker.state, receiver);
  for (const node of nodes) {
    const isWritten = node.parent?.kind === "Argument" && /^(ref|out)$/.test(node.parent.refKindKeyword?.text ?? "");
    const value = isAnonymousFunctionExpression(node) ? visit(walker, node) : visitArgument(walker, node, undefined);
    if (isWritten)
      assignArgument(walker, node, value, walker.uncertainValue(value.type ?? typeOfNode(walker.binder, node)));
    else if (isOpen && value.type) passInto(walker, node, value, walker.uncertainType(value.type));
    if (!isWritten)
      learn(value.split ? value.split.whenTrue.meet(value.split.whenFalse) : whenNotNull(walker.state, value));
  }
  if (endsBranch(at)) learn(LocalState.UNREACHABLE);
  const type = call?.type ?? call;
  return isOpen ? walker.uncertainValue(type) : { type, state: NOT_NULL };
}

/** Whether a call ends a branch, as the throw helper does in `if (x == null) Fail();`. */
function endsBranch({ parent: statement }: Node): boolean {
  if (statement?.kind !== "ExpressionStatement") return false;
  const isLast = statement.parent?.kind === "Block" && statement.parent.statements.at(-1) === statement;
  const owner = (isLast ? statement.parent : statement)?.parent;
  return isKind(owner, "IfStatement", "ElseClause", "CatchClause", "SwitchSection");
}
