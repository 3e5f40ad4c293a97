import type {
  AnonymousFunctionExpressionSyntax,
  ArrowExpressionClauseSyntax,
  BlockSyntax,
  ExpressionSyntax,
  LocalFunctionStatementSyntax,
  QueryExpressionSyntax,
} from "../../../syntax/index.ts";
import { isExpression, isType, type Node } from "../../../syntax/index.ts";
import { type Bound, type MethodGroup, requireType } from "../../binding/bound.ts";
import { naturalDelegateOf, resolveGroupFor } from "../../binding/conversions/function-conversions.ts";
import { targetTypeOf } from "../../binding/conversions/target-types.ts";
import { asyncResultOf } from "../../binding/expressions/awaiting.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { parameterNodesOf } from "../../binding/expressions/lambdas.ts";
import { bindType } from "../../binding/lookup/type-syntax.ts";
import { symbolOfNode } from "../../binding/node-symbols.ts";
import {
  annotationOf,
  annotationsClash,
  NOT_NULL,
  partsClash,
  withEveryAnnotation,
} from "../../symbols/annotations.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import type { MemberSymbol } from "../../symbols/symbols.ts";
import { findInType, mapParts, type Type, withAnnotation } from "../../symbols/types.ts";
import { isVoid, lambdaSignatureOf } from "../../symbols/well-known.ts";
import { asBound, noteWarnings, passInto } from "./conversions.ts";
import { visit } from "./expressions.ts";
import type { Flow, Results, Value } from "./flow.ts";
import { groupAsWalked } from "./inference.ts";
import { State } from "./state.ts";

/** Walks a lambda, local function or query body without changing the outer state. The result is the values that it returns. */
function visitNestedFunction(flow: Flow, start: State, target: Type | undefined, walk: () => void): Bound[] {
  const { results, nullAssignments } = flow;
  const assigned = nullAssignments.length;
  const own: Results = { target, bounds: [] };
  flow.results = own;
  flow.visitFunctionBody(start, walk);
  flow.results = results;
  nullAssignments.length = assigned;
  return own.bounds;
}

export function visitBody(
  flow: Flow,
  body: BlockSyntax | ArrowExpressionClauseSyntax | ExpressionSyntax | undefined,
): void {
  if (body?.kind === "Block") flow.visitStatement(body);
  else if (body) visitResult(flow, body.kind === "ArrowExpressionClause" ? body.expression : body);
}

/** Walks what is returned or yielded. */
export function visitResult(flow: Flow, node: ExpressionSyntax): void {
  const { target = targetTypeOf(flow.binder, node), bounds } = flow.results;
  const value = visit(flow, node, target);
  bounds.push(asBound(flow, node, value));
  if (target && !isVoid(target)) passInto(flow, node, value, target);
}

export function visitLambda(flow: Flow, node: AnonymousFunctionExpressionSyntax, target: Type | undefined): Value {
  const signature = lambdaSignatureOf(target);
  const types = signature?.parameters.map(({ type }) => type) ?? [];
  const result =
    signature && hasModifier(node, "async") ? asyncResultOf(flow.binder, signature.result) : signature?.result;
  visitLambdaBody(flow, node, types, result);
  const written = (parameterNodesOf(node) ?? []).map(({ type }) => type && bindType(flow.binder, type));
  noteWarnings(flow, node.kind === "SimpleLambdaExpression" ? node.parameter : (node.parameterList ?? node), [
    written.some((type, index) => type && clashes(types[index] ?? type, type, "none")),
  ]);
  return { type: target, state: NOT_NULL };
}

function clashes(from: Type, to: Type, variance: "none" | "out"): boolean {
  return annotationsClash(from, to, variance) || partsClash(from, to, variance);
}

/** A lambda starts in the state in which it is created. */
export function visitLambdaBody(
  flow: Flow,
  node: AnonymousFunctionExpressionSyntax,
  parameterTypes: readonly Type[],
  result: Type | undefined,
): Bound[] {
  return visitNestedFunction(flow, flow.state, result, () => {
    parameterNodesOf(node)?.forEach((parameter, index) => {
      const type = parameter.type ? bindType(flow.binder, parameter.type) : parameterTypes[index];
      if (!type) return;
      flow.variables.set(parameter, { type, mayHoldNull: false });
      flow.store(flow.slotOf(parameter), flow.declaredValue(type));
    });
    visitBody(flow, node.body);
  });
}

/** Notes whether a method's annotations fit the delegate that it becomes. */
export function convertGroup(flow: Flow, node: ExpressionSyntax, group: MethodGroup, target: Type | undefined): Value {
  const signature = lambdaSignatureOf(target);
  const call = signature && resolveGroupFor(groupAsWalked(flow, group, node), signature.parameters);
  if (signature && call?.kind === "call") {
    const takesLess = call.arguments.some(({ type }, index) =>
      clashes(signature.parameters[index]?.type ?? type, type, "out"),
    );
    noteWarnings(flow, node.lastToken.parent, [takesLess, clashes(call.type, signature.result, "out")]);
  }
  return { type: undefined, state: NOT_NULL };
}

export function reachLocalFunction(flow: Flow, symbol: MemberSymbol): void {
  const declaration = symbol.declarations[0]?.node;
  if (declaration?.kind === "LocalFunctionStatement") flow.useLocalFunction(declaration);
}

/** A local function starts in the join of the states at its uses. If it is unused, its captured variables start as not null. */
export function visitLocalFunctions(flow: Flow, functions: readonly LocalFunctionStatementSyntax[]): void {
  const pending = [...functions];
  while (pending.length > 0) {
    const used = pending.findIndex((one) => flow.localFunctionStates.get(one)?.isReachable);
    for (const node of pending.splice(Math.max(used, 0), 1)) {
      const start = flow.enterLocalFunction(node);
      visitNestedFunction(flow, start.isReachable ? start : withCapturesSet(flow, node), undefined, () => {
        for (const parameter of node.parameterList.parameters) flow.state = flow.state.without(flow.slotOf(parameter));
        visitBody(flow, node.body ?? node.expressionBody);
      });
    }
  }
}

function withCapturesSet(flow: Flow, node: LocalFunctionStatementSyntax): State {
  return node.descendants().reduce((state, name) => {
    const symbol = name.kind === "IdentifierName" ? symbolOfNode(flow.binder, name) : undefined;
    const declaration = symbol?.kind === "local" || symbol?.kind === "parameter" ? symbol.declarations[0] : undefined;
    return declaration ? state.with(flow.slotOf(declaration.node), NOT_NULL) : state;
  }, State.START);
}

/** The delegate type that `var` takes from a function. A result that is inferred for a lambda is oblivious. */
export function naturalTypeOf(flow: Flow, node: ExpressionSyntax): Type | undefined {
  const bound = bind(flow.binder, node);
  if (bound.kind !== "lambda" && bound.kind !== "method-group") return undefined;
  const type = naturalDelegateOf(flow.binder, bound);
  if (!type || bound.kind === "method-group" || bound.returnType) return type;
  return mapParts(type, (part, index) => (index === bound.parameters?.length ? unanalysedType(flow, part) : part));
}

/** The compiler does not infer a query's calls again, so the elements of its result are oblivious. */
export function visitQuery(flow: Flow, node: QueryExpressionSyntax): Value {
  const visitParts = (clause: Node): void => {
    for (const part of clause.children()) {
      if (!isExpression(part)) visitParts(part);
      else if (!isType(part) || bind(flow.binder, part).kind === "value") visit(flow, part);
    }
  };
  visitParts(node.fromClause);
  visitNestedFunction(flow, flow.state, undefined, () => visitParts(node.body));
  const type = mapParts(requireType(bind(flow.binder, node)), (part) => unanalysedType(flow, part));
  return { type, state: NOT_NULL };
}

/**
 * A type that the compiler infers without flow analysis. A `?` inside it stays if it was declared and goes if it was
 * inferred, which the binder does not record.
 */
function unanalysedType(flow: Flow, type: Type): Type {
  const isMarked = (part: Type): boolean => annotationOf(part) === "nullable";
  const inner = mapParts(type, (part) => {
    if (type.kind === "anonymous") return unanalysedType(flow, part);
    return findInType(part, isMarked) ? flow.uncertainType(part) : withEveryAnnotation(part, "oblivious");
  });
  return withAnnotation(inner, "oblivious");
}
