// Where a collection expression builds the same object as the expression that it replaces.
import {
  type ExpressionSyntax,
  isAnonymousFunctionExpression,
  isKind,
  isSameType,
  type Node,
  type SemanticModel,
  type Type,
  type VisitContext,
  walkUpParentheses,
} from "../../src/api.ts";

export const PREFERENCE = "dotnet_style_prefer_collection_expression";
export const LIST = "System.Collections.Generic.List`1";
export const IMMUTABLE = "System.Collections.Immutable";

/** "same" builds the same. The SDK suggests "other-class" and "shorter-life" too, but they are not safe. */
export type Fit = "same" | "other-class" | "shorter-life";

export function nameOf(type: Type | undefined): string {
  return type?.kind === "named" ? type.definition.fullName : "";
}

export function isSpan(type: Type | undefined): boolean {
  return /^System\.(ReadOnly)?Span`1$/.test(nameOf(type));
}

export function hasBuilder(type: Type | undefined): boolean {
  return (
    type?.kind === "named" &&
    type.definition.attributes.some(({ name }) => name.endsWith(".CollectionBuilderAttribute"))
  );
}

/** The major version of .NET, and 0 for .NET Framework and .NET Standard. */
export function runtimeVersionOf({ configuration }: SemanticModel): number {
  return Number(/^net(\d+)\.\d/.exec(configuration.targetFramework)?.[1] ?? 0);
}

/** Tells by syntax and settings alone whether a collection expression could stand here. */
export function mayBeCollection(expression: ExpressionSyntax, context: VisitContext): boolean {
  if (context.model.configuration.languageVersion < 12 || !givesTargetType(expression)) return false;
  return !context.followsSettings || !/^(false|never)$/.test(context.styleOption(PREFERENCE) ?? "");
}

function givesTargetType(expression: Node): boolean {
  const node = walkUpParentheses(expression);
  const { parent } = node;
  if (isKind(parent, "SimpleAssignmentExpression", "CoalesceAssignmentExpression", "CoalesceExpression"))
    return parent.right === node && parent.left.text !== "_" && parent.parent?.kind !== "SimpleAssignmentExpression";
  if (parent?.kind === "EqualsValueClause") return parent.parent?.parent?.children()[0]?.text !== "var";
  if (parent?.kind === "Argument") return !parent.refKindKeyword && parent.parent?.kind !== "TupleExpression";
  if (parent?.kind === "ArrayInitializerExpression") return parent.parent?.kind !== "ImplicitArrayCreationExpression";
  return (
    isAnonymousFunctionExpression(parent) ||
    isKind(parent, "ReturnStatement", "YieldReturnStatement", "ArrowExpressionClause", "AttributeArgument") ||
    isKind(parent, "ConditionalExpression", "SwitchExpressionArm", "ExpressionElement")
  );
}

export function allowsLooseMatch({ followsSettings, styleOption }: VisitContext): boolean {
  return !followsSettings || styleOption(PREFERENCE) === "when_types_loosely_match";
}

/** How a collection expression compares with an expression of the type. Undefined where the SDK suggests none. */
export function fitOf(expression: ExpressionSyntax, type: Type | undefined, context: VisitContext): Fit | undefined {
  const { model } = context;
  const target = model.targetTypeOf(expression);
  if (!type || !target || type.kind === "unknown" || target.kind === "unknown") return undefined;
  const [own, wanted] = [type, target].map((one) => model.elementTypeOfCollection(one, expression));
  if (!wanted || wanted.kind === "unknown" || model.mayBeInExpressionTree(expression)) return undefined;
  if (nameOf(target).startsWith(IMMUTABLE) && !hasBuilder(target)) return undefined;
  const hasSameElements = own !== undefined && isSameType(own, wanted);
  if (isSpan(target) && hasSameElements && (type.kind === "array" || isSpan(type)))
    return outlivesUses(model, expression, target) ? "same" : "shorter-life";
  if (isSameType(type, target)) return "same";
  // The language promises a `List<T>` behind the two interfaces that can change a collection.
  if (nameOf(type) === LIST && hasSameElements && /\.I(List|Collection)`1$/.test(nameOf(target))) return "same";
  const isOpen = target.kind === "array" || (target.kind === "named" && target.definition.typeKind === "interface");
  return isOpen && allowsLooseMatch(context) && !/Set|Observable/.test(nameOf(type)) ? "other-class" : undefined;
}

/** A collection expression's span lives only as long as its block, unless it is empty or holds constant primitives. */
function outlivesUses(model: SemanticModel, expression: ExpressionSyntax, target: Type): boolean {
  const initializer = expression.children().find((child) => child.kind === "ArrayInitializerExpression");
  const elements = initializer?.kind === "ArrayInitializerExpression" ? initializer.expressions : undefined;
  if (expression.lastToken.value === "Empty" || elements?.length === 0) return true;
  const element = target.kind === "named" ? nameOf(target.typeArguments[0]) : "";
  const isData =
    nameOf(target).includes("ReadOnly") && /^System\.(Boolean|Char|S?Byte|U?Int\d+|Single|Double)$/.test(element);
  if (isData && elements?.every((one) => /^(bigint|number|boolean)$/.test(typeof model.constantOf(one)))) return true;
  const declarator = expression.parent?.parent;
  if (declarator?.kind !== "VariableDeclarator") return isConsumed(model, expression);
  const variable = model.declaredSymbolOf(declarator);
  return variable?.kind === "local" && model.usesOf(variable).every(({ node }) => isConsumed(model, node));
}

/** Whether the code around a span uses it up and keeps no reference to its memory. */
function isConsumed(model: SemanticModel, span: ExpressionSyntax): boolean {
  const { parent } = span;
  if (parent?.kind === "ForEachStatement") return parent.type.kind !== "RefType";
  const user =
    parent?.kind === "Argument"
      ? parent.parent?.parent
      : parent?.parent?.kind === "InvocationExpression" && parent.kind === "SimpleMemberAccessExpression"
        ? parent.parent
        : parent;
  if (!isKind(user, "InvocationExpression", "ElementAccessExpression", "SimpleMemberAccessExpression")) return false;
  const result = model.typeOf(user);
  if (!result || result.kind === "unknown" || user.parent?.kind === "RefExpression") return false;
  if (result.kind === "named" && result.definition.isRefLike) return isConsumed(model, user);
  const call = user.kind === "InvocationExpression" ? model.callOf(user) : undefined;
  if (call?.kind !== "call") return call === undefined;
  const mayStore = call.containingType.definition.isRefLike && !isSpan(call.containingType);
  return (
    !mayStore &&
    call.symbol.parameters.every(
      ({ refKind, type }) => refKind === "none" || type.kind !== "named" || !type.definition.isRefLike,
    )
  );
}
