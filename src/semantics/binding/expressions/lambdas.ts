import { canReachEnd } from "../../../syntax/control-flow/reachability.ts";
import {
  type AnonymousFunctionExpressionSyntax,
  type BlockSyntax,
  type ExpressionSyntax,
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isBaseObjectCreationExpression,
  isExpression,
  isIncrementOrDecrement,
  isKind,
  isMemberAccessExpression,
  type Node,
  type ParameterSyntax,
  type ReturnStatementSyntax,
} from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import { hasModifier, parameterRefKind } from "../../symbols/source/modifiers.ts";
import { isSameType } from "../../symbols/type-identity.ts";
import { partsOf, type Type, type Unknown, unknown, withoutSpelling } from "../../symbols/types.ts";
import { isVoid, lambdaSignatureOf } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import type { Bound, Lambda } from "../bound.ts";
import { targetTypeOf } from "../conversions/target-types.ts";
import { bindType } from "../lookup/type-syntax.ts";
import { bestCommonType } from "../overloads/inference.ts";
import { bind } from "./expressions.ts";

/** Each level of lambdas in calls of overloads multiplies the tries, here as in the compiler. */
const MOST_TRIALS = 2000;
const TOO_MANY_TRIALS = unknown(`nested lambdas fit their overloads in over ${MOST_TRIALS} ways, which is the limit`);

export function bindLambda(binder: Binder, node: AnonymousFunctionExpressionSyntax): Lambda {
  const written = parameterNodesOf(node);
  const { block, expressionBody } = node;
  const returns = block ? returnsIn(block) : NONE;
  const returned = expressionBody ? [expressionBody] : returns.flatMap(({ expression }) => expression ?? []);
  const trials: Binder[] = [];
  const isImplicit = written?.some(({ type }) => !type);
  const binderWith = (wanted: readonly Type[]): Binder => {
    if (!isImplicit) return binder;
    const outermost = outermostTrial(binder);
    const parameterTypes =
      outermost && outermost.trialsWithin >= MOST_TRIALS ? wanted.map(() => TOO_MANY_TRIALS) : wanted;
    const known = trials.find(({ nesting }) =>
      nesting?.parameterTypes?.every((type, index) => isSameTrial(type, parameterTypes[index])),
    );
    if (known) return known;
    const trial = binder.nested({ region: node, parameterTypes });
    trials.push(trial);
    if (outermost && trials.length > 1) outermost.trialsWithin++;
    return trial;
  };
  return {
    kind: "lambda",
    node,
    parameters: written?.map((one) => ({
      type: one.type && bindType(binder, one.type),
      refKind: parameterRefKind(one),
    })),
    returnType:
      node.kind === "ParenthesizedLambdaExpression" && node.returnType ? bindType(binder, node.returnType) : undefined,
    isAsync: hasModifier(node, "async"),
    fits: {
      void: expressionBody ? isStatementExpression(expressionBody) : returned.length === 0,
      value: !block || (returns.length === returned.length && (returns.length > 0 || !canReachEnd(block))),
    },
    results: (types) => returned.map((expression) => bind(binderWith(types), expression)),
    bindingFailureWith: (types) => firstBindingFailure(binderWith(types), node.body),
  };
}

function outermostTrial(binder: Binder | undefined): Binder | undefined {
  return binder && (outermostTrial(binder.nesting?.outer) ?? (binder.nesting?.parameterTypes && binder));
}

/** Unknown parts match each other, so that nested lambdas over unknown types are still bound once. */
function isSameTrial(left: Type, right: Type | undefined): boolean {
  if (!right || left.kind !== right.kind || isSameType(left, right) === false) return false;
  const others = partsOf(right);
  return partsOf(left).every((part, index) => isSameTrial(part, others[index]));
}

export function parameterNodesOf(node: AnonymousFunctionExpressionSyntax): readonly ParameterSyntax[] | undefined {
  return node.kind === "SimpleLambdaExpression" ? [node.parameter] : node.parameterList?.parameters;
}

/** The `return` statements of a body, without those of the functions in it. */
function returnsIn(block: BlockSyntax): ReturnStatementSyntax[] {
  const found: ReturnStatementSyntax[] = [];
  const pending: Node[] = [block];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "ReturnStatement") found.push(node);
    else if (!isExpression(node) && node.kind !== "LocalFunctionStatement")
      pending.push(...node.children().toReversed());
  }
  return found;
}

export function isStatementExpression(node: ExpressionSyntax): boolean {
  if (node.kind === "ConditionalAccessExpression") return isStatementExpression(node.whenNotNull);
  return (
    isAssignmentExpression(node) ||
    isBaseObjectCreationExpression(node) ||
    isIncrementOrDecrement(node) ||
    isKind(node, "InvocationExpression", "AwaitExpression", "ThrowExpression")
  );
}

function firstBindingFailure(binder: Binder, body: Node): Unknown | undefined {
  const pending = [body];
  let failure: Unknown | undefined;
  for (let node = pending.pop(); node && !failure?.isError; node = pending.pop()) {
    if (isAnonymousFunctionExpression(node)) continue;
    const isAsked =
      node.kind === "InvocationExpression" || node.kind === "ElementAccessExpression" || isMemberAccessExpression(node);
    const bound = isAsked && isExpression(node) ? bind(binder, node) : undefined;
    if (bound?.kind === "unknown" && (!failure || bound.isError)) failure = bound;
    pending.push(...node.children());
  }
  return failure;
}

/** The type of a lambda's parameter that has none written: the one being tried, or else its delegate's. */
export function lambdaParameterType(binder: Binder, lambda: AnonymousFunctionExpressionSyntax, ordinal: number): Type {
  const tried = binder.nesting?.region === lambda ? binder.nesting.parameterTypes?.[ordinal] : undefined;
  if (tried) return tried;
  const target = targetTypeOf(binder, lambda);
  if (target?.kind === "unknown") return unknown(target.reason);
  return lambdaSignatureOf(target)?.parameters[ordinal]?.type ?? unknown("a lambda's delegate type is not known");
}

/** §12.6.3.14. Undefined where the results have no common type. */
export function inferredReturnType(binder: Binder, lambda: Lambda, parameterTypes: readonly Type[]): Type | undefined {
  if (lambda.returnType) return lambda.returnType;
  const { compilation } = binder;
  const results: readonly Bound[] = lambda.results(parameterTypes);
  const type = results.length === 0 ? compilation.keyword("void") : bestCommonType(binder, results);
  if (!type || !lambda.isAsync) return type;
  if (type.kind === "unknown") return withoutSpelling(type);
  return isVoid(type)
    ? compilation.type("System.Threading.Tasks.Task")
    : compilation.type("System.Threading.Tasks.Task`1", type);
}
