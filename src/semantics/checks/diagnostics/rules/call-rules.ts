import {
  type AnonymousFunctionExpressionSyntax,
  type ArgumentSyntax,
  type ExpressionSyntax,
  hasSlot,
  type InvocationExpressionSyntax,
  isAnonymousFunctionExpression,
  type Node,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { type Bound, constantOf, requireType, typeOfBound, value } from "../../../binding/bound.ts";
import { functionAround, resultTypeAround } from "../../../binding/conversions/target-types.ts";
import { invokeByName } from "../../../binding/expressions/calls.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { isInvoked } from "../../../binding/expressions/member-access.ts";
import { isInNameOf, lookUpSimpleName } from "../../../binding/lookup/simple-names.ts";
import { callOfNode, symbolOfNode } from "../../../binding/node-symbols.ts";
import { displayType } from "../../../symbols/display-type.ts";
import { isReferenceType, isRefLike } from "../../../symbols/hierarchy.ts";
import { typeParametersOf } from "../../../symbols/overriding.ts";
import { hasModifier } from "../../../symbols/source/modifiers.ts";
import { typeMap, typeMapOf } from "../../../symbols/substitution.ts";
import type { MemberSymbol } from "../../../symbols/symbols.ts";
import { isIdentical } from "../../../symbols/type-identity.ts";
import { findAttribute, isVoid } from "../../../symbols/well-known.ts";
import { misuseOfObsolete } from "./obsolete.ts";
import { classRow, notProven, type Objection, onBound, type Row, row, warning } from "./rule.ts";
import { misuseOfTypeArguments } from "./type-rules.ts";
import { isWritable } from "./variables.ts";

/** §12.6, §12.8.10, §12.19 and §12.20: calls, their arguments, and functions as values. */
export const CALL_RULES: readonly Row[] = [
  row([
    "ArgumentList",
    "BracketedArgumentList",
    "ElementAccessExpression",
    "MemberBindingExpression",
    "ElementBindingExpression",
  ]),
  row(["ThisExpression", "BaseExpression", "FieldExpression", "RefExpression"]),
  row(["BaseConstructorInitializer", "ThisConstructorInitializer", "PrimaryConstructorBaseType"], misuseOfObsolete),
  row(["ThisConstructorInitializer"], (binder, node) => {
    const called = symbolOfNode(binder, node);
    return called?.kind === "method" && called.declarations[0]?.node.start === node.parent?.start && "calls itself";
  }),
  row(["Argument"], misuseOfArgument),
  row(["InvocationExpression"], misuseOfDroppedTask, (binder, node) => {
    const call = callOfNode(binder, node);
    if (call?.kind !== "call") return call?.isLateBound && notProven("is bound at run time");
    const { symbol, typeArguments, isReduced } = call;
    if (symbol.name === "Finalize" && symbol.parameters.length === 0) return "calls a finalizer";
    const receiver = node.expression.kind === "SimpleMemberAccessExpression" ? node.expression.expression : undefined;
    if (receiver && isReduced && symbol.parameters[0]?.refKind === "ref" && !isWritable(binder, receiver, "referenced"))
      return "needs a receiver that can be written to";
    const isBoxed =
      receiver &&
      symbol.containingType.typeKind === "class" &&
      !isReduced &&
      isRefLike(requireType(bind(binder, receiver)));
    if (isBoxed) return "would box a ref struct";
    const parameters = typeParametersOf(symbol);
    return misuseOfTypeArguments(
      binder,
      node,
      parameters,
      typeMap(parameters, typeArguments, typeMapOf(call.containingType)),
    );
  }),
  row(["IdentifierName", "GenericName", "SimpleMemberAccessExpression"], onBound(misuseOfMethodGroup)),
  classRow<AnonymousFunctionExpressionSyntax>("AnonymousFunctionExpression"),
  row([
    "QueryExpression",
    "QueryBody",
    "WhereClause",
    "OrderByClause",
    "AscendingOrdering",
    "DescendingOrdering",
    "SelectClause",
    "GroupClause",
  ]),
  row(["FromClause", "LetClause", "JoinClause", "JoinIntoClause", "QueryContinuation"], (binder, node) => {
    const query = node.ancestors().find(({ kind }) => kind === "QueryExpression") ?? node;
    const name = node.identifier.value;
    const outer = lookUpSimpleName(binder, { at: query, name, typeArguments: [], usage: "value" });
    const isVariable =
      outer?.kind === "value" && (outer.symbol?.kind === "local" || outer.symbol?.kind === "parameter");
    return isVariable && `declares ${name}, a name that is taken here`;
  }),
];

/** §12.6.2.3. */
function misuseOfArgument(binder: Binder, node: ArgumentSyntax): Objection {
  const { expression, refKindKeyword, parent } = node;
  const written = refKindKeyword?.text ?? "none";
  const call = parent?.parent && parent.kind !== "TupleExpression" ? callOfNode(binder, parent.parent) : undefined;
  if (call?.kind !== "call") return call === undefined && written !== "none" && "cannot be passed by reference";
  const argument = call.arguments.find((one) => one.expression === expression);
  if (!argument) return false;
  const { refKind } = argument.parameter;
  if (written === "none" && expression.kind === "InterpolatedStringExpression") return false;
  if (refKind === "ref readonly" && written === "none") return warning("should be passed with `in` or `ref`");
  if (refKind === "in" && written === "ref") return warning("should be passed with `in`");
  const isAllowed =
    written === refKind ||
    (refKind === "in" && written === "none") ||
    (refKind === "ref readonly" && written !== "out");
  if (!isAllowed)
    return refKind === "none" ? `cannot be passed with \`${written}\`` : `must be passed with \`${refKind}\``;
  if (written === "none") return false;
  const type = typeOfBound(bind(binder, expression));
  if (type && isIdentical(type, argument.type) === false)
    return `must be a variable of the type ${displayType(argument.type)}`;
  const symbol = symbolOfNode(binder, expression);
  if (symbol?.kind === "field" && isVolatile(symbol) && call.symbol.containingType.name !== "Interlocked")
    return warning("is volatile, and would not be treated so");
  const isVariable =
    symbol?.kind === "local" ||
    symbol?.kind === "parameter" ||
    symbol?.kind === "field" ||
    isWritable(binder, expression, "referenced");
  return written === "in" && (!isVariable || constantOf(bind(binder, expression)) !== undefined) && "is no variable";
}

function isVolatile({ declarations }: MemberSymbol): boolean {
  const field = declarations[0]?.node.parent?.parent;
  return field?.kind === "FieldDeclaration" && hasModifier(field, "volatile");
}

/** CS4014: in an async function any awaitable result that is dropped, and elsewhere that of an async method. */
function misuseOfDroppedTask(binder: Binder, node: InvocationExpressionSyntax): Objection {
  let whole: Node = node;
  while (whole.parent?.kind === "ConditionalAccessExpression" && whole.parent.whenNotNull === whole)
    whole = whole.parent;
  const { parent } = whole;
  const isBody = parent?.kind === "ArrowExpressionClause" || isAnonymousFunctionExpression(parent);
  if (parent?.kind !== "ExpressionStatement" && !(isBody && isVoid(resultTypeAround(binder, whole)))) return false;
  const call = callOfNode(binder, node);
  if (call?.kind !== "call" || isVoid(call.type)) return false;
  const isAsync = (owner: Node | undefined): boolean =>
    !!owner && hasSlot(owner, "modifiers") && hasModifier(owner, "async");
  const owner = functionAround(node);
  const isWatched = isAsync(owner) || owner?.kind === "GlobalStatement" || isAsync(call.symbol.declarations[0]?.node);
  return (
    isWatched && invokeByName(binder, node, value(call.type), "GetAwaiter").kind === "call" && warning("is not awaited")
  );
}

/** §10.8. */
function misuseOfMethodGroup(binder: Binder, node: ExpressionSyntax, bound: Bound): Objection {
  if (bound.kind !== "method-group" || isInvoked(node) || isInNameOf(node)) return false;
  const method = symbolOfNode(binder, node);
  if (method?.kind !== "method") return false;
  const declaration = method.declarations[0]?.node;
  const isPartial = declaration?.kind === "MethodDeclaration" && hasModifier(declaration, "partial");
  if (isPartial && method.declarations.length === 1) return "is a partial method without a body";
  if (findAttribute(method.attributes, "System.Diagnostics.ConditionalAttribute"))
    return "is conditional, and cannot be a delegate";
  const receiver = bound.receiver && typeOfBound(bound.receiver);
  if (!receiver) return false;
  const isBarred =
    isRefLike(receiver) ||
    method.containingType.name === "Nullable" ||
    (method.isExtension && !isReferenceType(receiver));
  return isBarred && "has a receiver that a delegate cannot hold";
}
