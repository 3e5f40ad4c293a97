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
import { skimmedNodeOf } from "../../symbols/source/declaration.ts";
import { hasModifier } from "../../symbols/source/modifiers.ts";
import type { MemberSymbol } from "../../symbols/symbols.ts";
import { findInType, mapParts, type Type, withAnnotation } from "../../symbols/types.ts";
import { isVoid, lambdaSignatureOf } from "../../symbols/well-known.ts";
import { asBound, noteWarnings, passInto } from "./conversions.ts";
import { visit } from "./expressions.ts";
import { groupAsWalked } from "./inference.ts";
import type { NullableWalker, Results, Value } from "./nullable-walker.ts";
import { LocalState } from "./state.ts";

/** Walks a lambda, local function or query body without changing the outer state. The result is the values that it returns. */
function visitNestedFunction(
  walker: NullableWalker,
  start: LocalState,
  target: Type | undefined,
  walk: () => void,
): Bound[] {
  const { results, nullAssignments } = walker;
  const assigned = nullAssignments.length;
  const own: Results = { target, bounds: [] };
  walker.results = own;
  walker.visitFunctionBody(start, walk);
  walker.results = results;
  nullAssignments.length = assigned;
  return own.bounds;
}

export function visitBody(
  walker: NullableWalker,
  body: BlockSyntax | ArrowExpressionClauseSyntax | ExpressionSyntax | undefined,
): void {
  if (body?.kind === "Block") walker.visitStatement(body);
  else if (body) visitResult(walker, body.kind === "ArrowExpressionClause" ? body.expression : body);
}

/** Walks what is returned or yielded. */
export function visitResult(walker: NullableWalker, node: ExpressionSyntax): void {
  const { target = targetTypeOf(walker.binder, node), bounds } = walker.results;
  const value = visit(walker, node, target);
  bounds.push(asBound(walker, node, value));
  if (target && !isVoid(target)) passInto(walker, node, value, target);
}

export function visitLambda(
  walker: NullableWalker,
  node: AnonymousFunctionExpressionSyntax,
  target: Type | undefined,
): Value {
  const signature = lambdaSignatureOf(target);
  const types = signature?.parameters.map(({ type }) => type) ?? [];
  const result =
    signature && hasModifier(node, "async") ? asyncResultOf(walker.binder, signature.result) : signature?.result;
  visitLambdaBody(walker, node, types, result);
  const written = (parameterNodesOf(node) ?? []).map(({ type }) => type && bindType(walker.binder, type));
  noteWarnings(walker, node.kind === "SimpleLambdaExpression" ? node.parameter : (node.parameterList ?? node), [
    written.some((type, index) => type && clashes(types[index] ?? type, type, "none")),
  ]);
  return { type: target, state: NOT_NULL };
}

function clashes(from: Type, to: Type, variance: "none" | "out"): boolean {
  return annotationsClash(from, to, variance) || partsClash(from, to, variance);
}

/** A lambda starts in the state in which it is created. */
export function visitLambdaBody(
  walker: NullableWalker,
  node: AnonymousFunctionExpressionSyntax,
  parameterTypes: readonly Type[],
  result: Type | undefined,
): Bound[] {
  return visitNestedFunction(walker, walker.state, result, () => {
    parameterNodesOf(node)?.forEach((parameter, index) => {
      const type = parameter.type ? bindType(walker.binder, parameter.type) : parameterTypes[index];
      if (!type) return;
      walker.variables.set(parameter, { type, mayHoldNull: false });
      walker.store(walker.slotOf(parameter), walker.declaredValue(type));
    });
    visitBody(walker, node.body);
  });
}

/** Notes whether a method's annotations fit the delegate that it becomes. */
export function convertGroup(
  walker: NullableWalker,
  node: ExpressionSyntax,
  group: MethodGroup,
  target: Type | undefined,
): Value {
  const signature = lambdaSignatureOf(target);
  const call = signature && resolveGroupFor(groupAsWalked(walker, group, node), signature.parameters);
  if (signature && call?.kind === "call") {
    const takesLess = call.arguments.some(({ type }, index) =>
      clashes(signature.parameters[index]?.type ?? type, type, "out"),
    );
    noteWarnings(walker, node.lastToken.parent, [takesLess, clashes(call.type, signature.result, "out")]);
  }
  return { type: undefined, state: NOT_NULL };
}

export function reachLocalFunction(walker: NullableWalker, symbol: MemberSymbol): void {
  const declaration = skimmedNodeOf(symbol.declarations[0]);
  if (declaration?.kind === "LocalFunctionStatement") walker.useLocalFunction(declaration);
}

/** A local function starts in the join of the states at its uses. If it is unused, its captured variables start as not null. */
export function visitLocalFunctions(walker: NullableWalker, functions: readonly LocalFunctionStatementSyntax[]): void {
  const pending = [...functions];
  while (pending.length > 0) {
    const used = pending.findIndex((one) => walker.localFunctionStates.get(one)?.isReachable);
    for (const node of pending.splice(Math.max(used, 0), 1)) {
      const start = walker.enterLocalFunction(node);
      visitNestedFunction(walker, start.isReachable ? start : withCapturesSet(walker, node), undefined, () => {
        for (const parameter of node.parameterList.parameters)
          walker.state = walker.state.without(walker.slotOf(parameter));
        visitBody(walker, node.body ?? node.expressionBody);
      });
    }
  }
}

function withCapturesSet(walker: NullableWalker, node: LocalFunctionStatementSyntax): LocalState {
  return node.descendants().reduce((state, name) => {
    const symbol = name.kind === "IdentifierName" ? symbolOfNode(walker.binder, name) : undefined;
    const declaration = symbol?.kind === "local" || symbol?.kind === "parameter" ? symbol.declarations[0] : undefined;
    return declaration ? state.with(walker.slotOf(declaration.node), NOT_NULL) : state;
  }, LocalState.START);
}

/** The delegate type that `var` takes from a function. A result that is inferred for a lambda is oblivious. */
export function naturalTypeOf(walker: NullableWalker, node: ExpressionSyntax): Type | undefined {
  const bound = bind(walker.binder, node);
  if (bound.kind !== "lambda" && bound.kind !== "method-group") return undefined;
  const type = naturalDelegateOf(walker.binder, bound);
  if (!type || bound.kind === "method-group" || bound.returnType) return type;
  return mapParts(type, (part, index) => (index === bound.parameters?.length ? unanalysedType(walker, part) : part));
}

/** The compiler does not infer a query's calls again, so the elements of its result are oblivious. */
export function visitQuery(walker: NullableWalker, node: QueryExpressionSyntax): Value {
  const visitParts = (clause: Node): void => {
    for (const part of clause.children()) {
      if (!isExpression(part)) visitParts(part);
      else if (!isType(part) || bind(walker.binder, part).kind === "value") visit(walker, part);
    }
  };
  visitParts(node.fromClause);
  visitNestedFunction(walker, walker.state, undefined, () => visitParts(node.body));
  const type = mapParts(requireType(bind(walker.binder, node)), (part) => unanalysedType(walker, part));
  return { type, state: NOT_NULL };
}

/**
 * A type that the compiler infers without flow analysis. A `?` inside it stays if it was declared and goes if it was
 * inferred, which the binder does not record.
 */
function unanalysedType(walker: NullableWalker, type: Type): Type {
  const isMarked = (part: Type): boolean => annotationOf(part) === "nullable";
  const inner = mapParts(type, (part) => {
    if (type.kind === "anonymous") return unanalysedType(walker, part);
    return findInType(part, isMarked) ? walker.uncertainType(part) : withEveryAnnotation(part, "oblivious");
  });
  return withAnnotation(inner, "oblivious");
}
