import type {
  ExpressionSyntax,
  FromClauseSyntax,
  JoinClauseSyntax,
  JoinIntoClauseSyntax,
  LetClauseSyntax,
  Node,
  OrderByClauseSyntax,
  QueryBodySyntax,
  QueryClauseSyntax,
  QueryContinuationSyntax,
  QueryExpressionSyntax,
} from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import type { LocalSymbol } from "../../symbols/symbols.ts";
import { type Type, unknown } from "../../symbols/types.ts";
import { lambdaSignatureOf } from "../../symbols/well-known.ts";
import { type Binder, memoized } from "../binder.ts";
import { type Bound, type Call, type Lambda, requireType, type UnresolvedCall, value } from "../bound.ts";
import { bindType } from "../lookup/type-syntax.ts";
import { invokeByName, resultOfCall } from "./calls.ts";
import { bind } from "./expressions.ts";
import { Local } from "./locals.ts";

export type RangeVariableNode =
  FromClauseSyntax | LetClauseSyntax | JoinClauseSyntax | JoinIntoClauseSyntax | QueryContinuationSyntax;

/** The range variable of this name that a part of a query sees. */
export function rangeVariableIn(binder: Binder, scope: Node, child: Node, name: string): LocalSymbol | undefined {
  const isOwnKey = scope.kind === "JoinClause" && child === scope.rightExpression;
  const isSeeing = scope.kind === "QueryBody" && child !== scope.continuation;
  const visible = isOwnKey ? [scope] : isSeeing ? variablesBefore(scope, child) : NONE;
  const found = visible.find(({ identifier }) => identifier.value === name);
  return found && rangeVariable(binder, found);
}

function variablesBefore(body: QueryBodySyntax, clause: Node): RangeVariableNode[] {
  const owner = body.parent;
  const first =
    owner?.kind === "QueryExpression" ? [owner.fromClause] : owner?.kind === "QueryContinuation" ? [owner] : [];
  return [...first, ...body.clauses.filter(({ end }) => end <= clause.start).flatMap((one) => variableOf(one) ?? [])];
}

function variableOf(clause: QueryClauseSyntax): RangeVariableNode | undefined {
  if (clause.kind === "JoinClause") return clause.into ?? clause;
  return clause.kind === "FromClause" || clause.kind === "LetClause" ? clause : undefined;
}

export const rangeVariable: (binder: Binder, node: RangeVariableNode) => LocalSymbol = memoized(
  (binder, node) =>
    new Local(node.identifier.value, "range", [{ path: binder.path, node }], () => rangeVariableType(binder, node)),
);

function rangeVariableType(binder: Binder, node: RangeVariableNode): Type {
  switch (node.kind) {
    case "LetClause":
      return requireType(bind(binder, node.expression));
    case "QueryContinuation":
      return node.parent?.kind === "QueryBody"
        ? elementOf(binder, node, resultOfBody(binder, node.parent))
        : unknown("`into` has no query");
    case "JoinIntoClause": {
      const join = node.parent;
      const call =
        join?.kind === "JoinClause" && join.parent?.kind === "QueryBody"
          ? joinCall(binder, sourceBefore(binder, join.parent, join), join, PLACEHOLDER)
          : undefined;
      return lambdaParameterOf(call, 3, 1);
    }
    default:
      return node.type ? bindType(binder, node.type) : elementOf(binder, node, sourceOf(binder, node));
  }
}

/** Stands for the anonymous types that carry several range variables from one clause to the next (§12.20.3.8). */
const PLACEHOLDER: Bound = value({ kind: "anonymous", members: NONE, annotation: "not-null" });

/** A lambda that a clause is translated to. Its body does not depend on the trial, as range variables know their types. */
function lambda(count: number, result: (types: readonly Type[]) => Bound): { value: Lambda } {
  const parameters = Array.from({ length: count }, () => ({ type: undefined, refKind: "none" }) as const);
  const fits = { void: false, value: true };
  return {
    value: {
      kind: "lambda",
      node: undefined,
      parameters,
      returnType: undefined,
      isAsync: false,
      fits,
      results: (types) => [result(types)],
      bindingFailureWith: () => undefined,
    },
  };
}

function lambdaParameterOf(call: Call | UnresolvedCall | undefined, argument: number, ordinal: number): Type {
  const type =
    call?.kind === "call" ? lambdaSignatureOf(call.arguments[argument]?.type)?.parameters[ordinal]?.type : call;
  return type ?? unknown("a range variable's type is not known");
}

function elementOf(binder: Binder, at: Node, source: Bound): Type {
  return lambdaParameterOf(invokeByName(binder, at, source, "Select", [lambda(1, () => PLACEHOLDER)]), 0, 0);
}

function sourceOf(binder: Binder, clause: FromClauseSyntax | JoinClauseSyntax): Bound {
  const source = bind(binder, clause.kind === "FromClause" ? clause.expression : clause.inExpression);
  return clause.type
    ? resultOfCall(invokeByName(binder, clause, source, "Cast", NONE, [bindType(binder, clause.type)]))
    : source;
}

function joinCall(binder: Binder, source: Bound, join: JoinClauseSyntax, result: Bound): Call | UnresolvedCall {
  const keys = [join.leftExpression, join.rightExpression].map((key) => lambda(1, () => bind(binder, key)));
  return invokeByName(binder, join, source, join.into ? "GroupJoin" : "Join", [
    { value: sourceOf(binder, join) },
    ...keys,
    lambda(2, () => result),
  ]);
}

/** The sequence that reaches a clause. */
function sourceBefore(binder: Binder, body: QueryBodySyntax, end: Node): Bound {
  const owner = body.parent;
  const first =
    owner?.kind === "QueryExpression"
      ? sourceOf(binder, owner.fromClause)
      : owner?.parent?.kind === "QueryBody" && resultOfBody(binder, owner.parent);
  const before = body.clauses.filter((clause) => clause.end <= end.start);
  return before.reduce(
    (source, clause) => applyClause(binder, source, clause, PLACEHOLDER),
    first || unknown("a query has no source"),
  );
}

/** §12.20.3. `result` is what a clause that joins two sequences makes of each pair. */
function applyClause(binder: Binder, source: Bound, clause: QueryClauseSyntax, result: Bound): Bound {
  const selector = (expression: ExpressionSyntax): { value: Lambda } => lambda(1, () => bind(binder, expression));
  switch (clause.kind) {
    case "FromClause":
      return resultOfCall(
        invokeByName(binder, clause, source, "SelectMany", [
          lambda(1, () => sourceOf(binder, clause)),
          lambda(2, () => result),
        ]),
      );
    case "LetClause":
      return resultOfCall(invokeByName(binder, clause, source, "Select", [lambda(1, () => PLACEHOLDER)]));
    case "WhereClause":
      return resultOfCall(invokeByName(binder, clause, source, "Where", [selector(clause.condition)]));
    case "JoinClause":
      return resultOfCall(joinCall(binder, source, clause, result));
    case "OrderByClause":
      return applyOrderings(binder, source, clause).at(-1) ?? source;
  }
}

/** The sequence after each ordering. */
function applyOrderings(binder: Binder, source: Bound, clause: OrderByClauseSyntax): Bound[] {
  let ordered = source;
  return clause.orderings.map(({ kind, expression }, index) => {
    const name = (index === 0 ? "OrderBy" : "ThenBy") + (kind === "DescendingOrdering" ? "Descending" : "");
    ordered = resultOfCall(invokeByName(binder, clause, ordered, name, [lambda(1, () => bind(binder, expression))]));
    return ordered;
  });
}

/** The result of each call that a body is translated to. */
export function stepsOfQuery(binder: Binder, body: QueryBodySyntax): Bound[] {
  const first = body.parent?.kind === "QueryExpression" ? [body.parent.fromClause] : NONE;
  const casts = [...first, ...body.clauses].flatMap((clause) =>
    (clause.kind === "FromClause" || clause.kind === "JoinClause") && clause.type ? [sourceOf(binder, clause)] : [],
  );
  const steps = body.clauses.flatMap((clause) => {
    const source = sourceBefore(binder, body, clause);
    return clause.kind === "OrderByClause"
      ? applyOrderings(binder, source, clause)
      : [applyClause(binder, source, clause, PLACEHOLDER)];
  });
  return [...casts, ...steps, resultOfBody(binder, body)];
}

/** The result of a body, before any `into`. */
const resultOfBody: (binder: Binder, body: QueryBodySyntax) => Bound = memoized((binder, body) => {
  const { selectOrGroup: end, clauses } = body;
  const selected = end.kind === "SelectClause" ? end.expression : end.groupExpression;
  const [only, ...others] = variablesBefore(body, end);
  const isIdentity =
    others.length === 0 && selected.kind === "IdentifierName" && selected.identifier.value === only?.identifier.value;
  const last = clauses.at(-1);
  if (end.kind === "SelectClause" && (last?.kind === "FromClause" || last?.kind === "JoinClause")) {
    return applyClause(binder, sourceBefore(binder, body, last), last, bind(binder, selected));
  }
  const source = sourceBefore(binder, body, end);
  if (end.kind === "SelectClause" && isIdentity && last) return source;
  const parts =
    end.kind === "SelectClause" ? [selected] : isIdentity ? [end.byExpression] : [end.byExpression, selected];
  const args = parts.map((part) => lambda(1, () => bind(binder, part)));
  return resultOfCall(invokeByName(binder, end, source, end.kind === "SelectClause" ? "Select" : "GroupBy", args));
}, unknown("a query depends on its own result"));

export function bindQuery(binder: Binder, query: QueryExpressionSyntax): Bound {
  let { body } = query;
  while (body.continuation) body = body.continuation.body;
  const result = resultOfBody(binder, body);
  return result.kind === "value" ? value(result.type) : result;
}
