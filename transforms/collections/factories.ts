// The static members and builders that make a collection.
import {
  code,
  type ExpressionSyntax,
  type InvocationExpressionSyntax,
  indentUnitOf,
  isSameType,
  type MemberAccessExpressionSyntax,
  remove,
  replace,
  type TemplatePart,
  type VisitContext,
} from "../../src/api.ts";
import { matchesAfter, storeOf } from "../statements/initializers.ts";
import { hasDirective, statementsAfter } from "../statements/statement-lists.ts";
import { matchOf } from "./additions.ts";
import { isEnumeratedPlainly } from "./fluent.ts";
import {
  allowsLooseMatch,
  fitOf,
  hasBuilder,
  IMMUTABLE,
  isSpan,
  mayBeCollection,
  nameOf,
  runtimeVersionOf,
} from "./targets.ts";
import { brackets, isWholeValue, matchesToBrackets, report } from "./writing.ts";

/** IDE0301: `Array.Empty<T>()`, `ImmutableArray<T>.Empty` and the like. */
export function convertEmpty(access: MemberAccessExpressionSyntax, context: VisitContext): void {
  const { model, skip } = context;
  const { parent, name } = access;
  const expression = parent?.kind === "InvocationExpression" ? parent : access;
  const labels = { key: "empty", diagnostic: "IDE0301" };
  if (access.expression.kind === "PredefinedType" || !mayBeCollection(expression, context) || !context.isWanted(labels))
    return;
  const [member, type] = [model.symbolOf(expression), model.typeOf(expression)];
  if (!member || !("isVirtual" in member) || !member.isStatic) return;
  const owner = member.containingType.fullName;
  const isKnown =
    member.kind === "method"
      ? /^System\.(Array|Linq\.Enumerable)$/.test(owner)
      : isSpan(type) || owner.startsWith(IMMUTABLE);
  let fit =
    isKnown || (member.kind !== "method" && nameOf(type) === owner) ? fitOf(expression, type, context) : undefined;
  if (!fit) return;
  if (!isKnown) {
    skip({
      at: name,
      ...labels,
      code: "not-proven",
      reason: "`[]` would make a new object, and need not be like this one.",
    });
    return;
  }
  const target = model.targetTypeOf(expression);
  // Behind a read-only interface `[]` is the shared empty array, which `Enumerable.Empty` is only from .NET 9 on.
  if (owner === "System.Linq.Enumerable" && runtimeVersionOf(model) < 9) fit = "other-class";
  else if (type?.kind === "array" && target?.kind === "named" && fit === "other-class" && allowsLooseMatch(context)) {
    if (!/\.I(Enumerable|ReadOnly\w+)`1$/.test(nameOf(target))) return;
    if (target.typeArguments.every((element) => isSameType(element, type.element))) fit = "same";
  } else if (isSpan(target)) fit = "same";
  report({ at: name, ...labels, expression, fit, edits: [replace(expression, "[]")] }, context);
}

/** IDE0303: `ImmutableArray.Create(1, 2)` and `CreateRange(xs)`. */
export function convertCreate(
  invocation: InvocationExpressionSyntax,
  at: ExpressionSyntax,
  context: VisitContext,
): void {
  const { model } = context;
  const labels = { key: "create", diagnostic: "IDE0303" };
  if (!mayBeCollection(invocation, context) || !context.isWanted(labels)) return;
  const call = model.callOf(invocation);
  if (call?.kind !== "call" || call.symbol.containingType.namespace !== IMMUTABLE || !hasBuilder(call.type)) return;
  if (call.typeArguments.length !== 1 || invocation.argumentList.arguments.some(({ nameColon }) => nameColon)) return;
  const elements = call.arguments.map(({ expression, parameter }): TemplatePart => {
    if (!expression || expression.firstToken.text === "..") return undefined;
    if (parameter.type.kind === "parameter" || (parameter.isParams && call.isExpanded)) return expression;
    const isSource = call.symbol.name === "CreateRange" && call.arguments.length === 1;
    return isSource && isEnumeratedPlainly(model.typeOf(expression)) ? code`.. ${expression}` : undefined;
  });
  const fit = elements.every(Boolean) && fitOf(invocation, call.type, context);
  if (fit)
    report({ at, ...labels, expression: invocation, fit, edits: [replace(invocation, brackets(elements))] }, context);
}

/** IDE0304: a builder that is filled and then turned into its collection at once. */
export function convertBuilder(
  creation: InvocationExpressionSyntax,
  at: ExpressionSyntax,
  context: VisitContext,
): void {
  const { model, settings, skip } = context;
  const labels = { key: "builder", diagnostic: "IDE0304" };
  const store = storeOf(creation);
  if (store?.target.kind !== "VariableDeclarator" || !context.isWanted(labels)) return;
  const [call, builder] = [model.callOf(creation), model.declaredSymbolOf(store.target)];
  if (call?.kind !== "call" || call.symbol.containingType.namespace !== IMMUTABLE || builder?.kind !== "local") return;
  const isCapacity = (argument: ExpressionSyntax | undefined): boolean =>
    !!argument && typeof model.constantOf(argument) === "bigint";
  if (call.typeArguments.length !== 1 || !call.arguments.every(({ expression }) => isCapacity(expression))) return;
  const matches = matchesAfter(store, (one) => matchOf(one, ["Add"]));
  const next = statementsAfter(store.statement)[matches.length];
  const [use, other] = model.usesOf(builder).slice(matches.length);
  const result = use?.node.parent?.parent;
  if (
    !next ||
    other ||
    result?.kind !== "InvocationExpression" ||
    result.end > next.end ||
    hasDirective(store.statement, next)
  )
    return;
  const method = result.expression.lastToken.text;
  const isFull = method === "MoveToImmutable" && creation.argumentList.arguments[0]?.text === String(matches.length);
  if (!isFull && !/^(Drain)?ToImmutable$/.test(method)) return;
  const fit = mayBeCollection(result, context) && fitOf(result, model.typeOf(result), context);
  if (!fit) return;
  if (!isWholeValue(result) || result.end !== next.lastToken.previous?.end) {
    skip({
      at,
      ...labels,
      code: "reorders-effects",
      reason: "The elements would be evaluated in the middle of another expression.",
    });
    return;
  }
  const edits = [
    remove({ start: store.statement.start, end: next.start }),
    matchesToBrackets(result, [], matches, indentUnitOf(model.tree, settings)),
  ];
  report({ at, ...labels, expression: result, fit, edits, dropped: [creation] }, context);
}
