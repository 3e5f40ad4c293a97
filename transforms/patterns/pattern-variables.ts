// What a local must be like to become the variable of a type pattern.
import {
  type ExpressionSyntax,
  isAssignmentExpression,
  isKind,
  isReferenceType,
  isSameType,
  type LocalSymbol,
  type SemanticModel,
  type VariableUse,
} from "../../src/api.ts";
import { mayWrite } from "../null-tests/variables.ts";
import { isPatternType } from "./operands.ts";

/** Whether `value is T name` is legal. C# 7.0 could not match a value whose type is a type parameter. */
export function canDeclare(model: SemanticModel, value: ExpressionSyntax, typeName: ExpressionSyntax): boolean {
  const [input, type] = [model.typeOf(value), model.typeOf(typeName)];
  const needed = input?.kind === "parameter" || type?.kind === "parameter" ? 7.1 : 7;
  if (!input || model.configuration.languageVersion < needed || typeName.kind === "NullableType") return false;
  return isPatternType(type) && typeName.kind !== "TupleType";
}

/** Whether the local has just that type, and is never given a null, of which a pattern's variable would warn. */
export function suitsPattern(
  model: SemanticModel,
  local: LocalSymbol,
  typeName: ExpressionSyntax,
  uses: readonly VariableUse[],
): boolean {
  const type = model.typeOf(typeName);
  if (!type || !isSameType(type, local.type)) return false;
  return !uses.some((use) => mayWrite(use) && model.nullableContextAt(use.node).warnings && mayStoreNull(model, use));
}

function mayStoreNull(model: SemanticModel, { node }: VariableUse): boolean {
  if (!isAssignmentExpression(node.parent)) return true;
  const type = model.annotatedTypeOf(node.parent.right);
  if (isKind(node.parent.right, "ImplicitObjectCreationExpression", "CollectionExpression")) return false;
  return !type || !("annotation" in type) || type.annotation === "nullable";
}

/** Whether the value may be a struct, of which each conversion to a reference makes a copy. */
export function mayBeBoxedAnew(model: SemanticModel, value: ExpressionSyntax): boolean {
  const type = model.typeOf(value);
  return !type || isReferenceType(type) !== true;
}
