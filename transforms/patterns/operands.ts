// Which types and constants a pattern can test a value for, with the meaning that an operator had.
import {
  code,
  type ExpressionSyntax,
  isValueType,
  keywordOf,
  type SemanticModel,
  type Template,
  type Type,
  underlyingOf,
  walkDownParentheses,
} from "../../src/api.ts";
import { canBeNull } from "../null-tests/null-test.ts";

/** Whether every value of one type, null aside, is also one of the other. */
export function isSubtype(model: SemanticModel, from: Type, to: Type): boolean {
  return /^(identity|reference|boxing)$/.test(model.classifyConversion(from, to));
}

export function isInterface(type: Type): boolean {
  return type.kind === "named" && type.definition.typeKind === "interface";
}

/** Whether a pattern may name the type. `is` and `as` take more: nullable types, `dynamic` and static classes. */
export function isPatternType(type: Type | undefined): type is Type {
  if (type?.kind === "named") return !underlyingOf(type) && !type.definition.isStatic;
  return type?.kind === "array" || type?.kind === "parameter";
}

/** Whether some values of `input` match a type pattern and some do not. Any other test is an error under `not` (§11.2.2). */
export function mayMatchType(model: SemanticModel, input: Type | undefined, type: Type | undefined): boolean {
  if (!input || !isPatternType(type) || input.kind === "unknown") return false;
  if (!canBeNull(input)) return input.kind === "parameter" && !isSubtype(model, input, type);
  if (input.kind === "dynamic" || input.kind === "parameter" || type.kind === "parameter") return true;
  const value = underlyingOf(input) ?? input;
  const isOpen = (one: Type): boolean => one.kind === "named" && !one.definition.isSealed && !isValueType(one);
  if ((isInterface(value) && isOpen(type)) || (isInterface(type) && isOpen(value))) return true;
  return isSubtype(model, value, type) || isSubtype(model, type, value);
}

/**
 * A constant as a pattern must have it, to match the values of `input` that `==` finds equal to it. Undefined where it
 * cannot: `==` compares an `object` by reference, finds nothing equal to NaN, and may widen the value.
 */
export function patternConstant(model: SemanticModel, input: Type, constant: ExpressionSyntax): Template | undefined {
  const value = model.constantOf(constant);
  if (walkDownParentheses(constant).kind === "DefaultLiteralExpression" || Number.isNaN(value)) return undefined;
  if (value === null)
    return constant.kind === "NullLiteralExpression" && canBeNull(input) ? code`${constant}` : undefined;
  const type = underlyingOf(input) ?? input;
  const keyword = keywordOf(type);
  const isEnum = type.kind === "named" && type.definition.typeKind === "enum";
  if (typeof value === "object" || value === undefined || keyword === "object" || !(keyword || isEnum))
    return undefined;
  if (/^(identity|numeric|constant)$/.test(model.classifyConversion(constant, type))) return code`${constant}`;
  const own = model.typeOf(constant);
  const isCode = keyword === "char" && keywordOf(own) === "int" && typeof value === "bigint";
  if (!isCode || value < 0n || value > 0xffffn) return undefined;
  return code`(char)${constant}`;
}
