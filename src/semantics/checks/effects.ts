import { type ExpressionSyntax, isAnonymousFunctionExpression } from "../../syntax/index.ts";
import { constantOf } from "../binding/bound.ts";
import { convertsWithoutOperator, isStringHandler } from "../binding/conversions/conversions.ts";
import { bind } from "../binding/expressions/expressions.ts";
import type { SemanticModel } from "../model/semantic-model.ts";
import { typeAround } from "../symbols/source/declared-symbols.ts";
import { hasModifier } from "../symbols/source/modifiers.ts";
import { SourceField } from "../symbols/source/source-member.ts";
import type { FieldSymbol } from "../symbols/symbols.ts";
import { isIdentical } from "../symbols/type-identity.ts";
import type { Type } from "../symbols/types.ts";
import { lambdaSignatureOf } from "../symbols/well-known.ts";

/**
 * What evaluating an expression can do. An "inert" one gives the same whenever it runs. One that "reads" changes
 * nothing and cannot throw, but its value depends on when it runs. All else, the unknown too, may have "effects".
 */
export type Effects = "inert" | "reads" | "effects";

/** The effects of an expression and of its conversion to `target`, which is the type that its place asks for unless given. */
export function effectsOf(
  model: SemanticModel,
  expression: ExpressionSyntax,
  target: Type | undefined = model.targetTypeOf(expression),
): Effects {
  const own = ownEffectsOf(model, expression);
  return own === "effects" || !target || convertsQuietly(model, expression, target) ? own : "effects";
}

/** Whether two expressions give the same in either order. */
export function mayChangePlaces(left: Effects, right: Effects): boolean {
  return left === "inert" || right === "inert" || (left === "reads" && right === "reads");
}

function ownEffectsOf(model: SemanticModel, node: ExpressionSyntax): Effects {
  if (isAnonymousFunctionExpression(node)) return "inert";
  switch (node.kind) {
    case "DefaultLiteralExpression":
    case "DefaultExpression":
      return "inert";
    case "ParenthesizedExpression":
      return ownEffectsOf(model, node.expression);
    case "SuppressNullableWarningExpression":
      return ownEffectsOf(model, node.operand);
    case "ThisExpression":
    case "BaseExpression":
    case "TypeOfExpression":
    case "DeclarationExpression":
      return "reads";
  }
  const bound = bind(model.binder, node);
  if (constantOf(bound) !== undefined) return "inert";
  if (node.kind === "CastExpression") return effectsOf(model, node.expression);
  const isName = node.kind === "IdentifierName" || node.kind === "GenericName";
  if (!isName && node.kind !== "SimpleMemberAccessExpression") return "effects";
  const symbol = model.symbolOf(node);
  if (symbol?.kind === "local" || symbol?.kind === "parameter" || (isName && bound.kind === "inferred")) return "reads";
  if (symbol?.kind !== "field" && symbol?.kind !== "method") return "effects";
  const isOnThis = isName || node.expression.kind === "ThisExpression" || node.expression.kind === "BaseExpression";
  if (symbol.kind === "field")
    return (symbol.isStatic || isOnThis) && isPlainField(model, node, symbol) ? "reads" : "effects";
  const isUnbound = symbol.isStatic && (isName || !(symbol.isExtension || symbol.containingType.extensionParameter));
  return isUnbound ? "inert" : isOnThis ? "reads" : "effects";
}

/** Reading a volatile field is ordered, and reading another type's static field may run its static constructor. */
function isPlainField({ binder }: SemanticModel, at: ExpressionSyntax, field: FieldSymbol): boolean {
  if (field instanceof SourceField && hasModifier(field.node, "volatile")) return false;
  const { containingType, isStatic } = field;
  return !isStatic || containingType === typeAround(binder, at) || containingType.members(".cctor").length === 0;
}

/** Whether the conversion runs no code of the user's and cannot throw. */
function convertsQuietly({ binder }: SemanticModel, expression: ExpressionSyntax, target: Type): boolean {
  const source = bind(binder, expression);
  if ((source.kind === "lambda" || source.kind === "method-group") && lambdaSignatureOf(target)) return true;
  if (source.kind === "value") {
    if (isIdentical(source.type, target)) return true;
    // A tuple's elements may each take a user-defined conversion.
    const isTuple = source.type.kind === "named" && source.type.definition.name === "ValueTuple";
    if (source.type.kind === "dynamic" || isTuple || isStringHandler(target)) return false;
  }
  return convertsWithoutOperator(binder, source, target) === true;
}
