import {
  type BinaryExpressionSyntax,
  type ExpressionSyntax,
  isAnonymousFunctionExpression,
  isBinaryExpression,
  isKind,
  type Node,
  type PatternSyntax,
  walkDownParentheses,
} from "../../syntax/index.ts";
import { constantOf } from "../binding/bound.ts";
import { convertsWithoutOperator, isStringHandler } from "../binding/conversions/conversions.ts";
import { bind } from "../binding/expressions/expressions.ts";
import { operatorOf } from "../binding/expressions/operators.ts";
import type { SemanticModel } from "../model/semantic-model.ts";
import { isValueType } from "../symbols/hierarchy.ts";
import { isIdentical } from "../symbols/type-identity.ts";
import type { Type } from "../symbols/types.ts";
import {
  ARRAY_INTERFACES,
  isEnum,
  isNamed,
  isObject,
  keywordOf,
  lambdaSignatureOf,
  spanElementOf,
  stripNullable,
} from "../symbols/well-known.ts";
import { isFixedValue, isPlainStorage } from "./storage.ts";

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

/** The effects of evaluating all of the expressions. */
export function effectsOfAll(model: SemanticModel, parts: readonly ExpressionSyntax[]): Effects {
  let result: Effects = "inert";
  for (const part of parts) {
    result = worseOf(result, effectsOf(model, part));
    if (result === "effects") break;
  }
  return result;
}

function worseOf(left: Effects, right: Effects): Effects {
  return left === "effects" || right === "inert" ? left : right;
}

/** What is evaluated to find the variable that an assignment writes: a receiver and the arguments of an indexer. */
export function operandsOfTarget(model: SemanticModel, target: ExpressionSyntax): ExpressionSyntax[] {
  const node = walkDownParentheses(target);
  if (node.kind === "IdentifierName") return [];
  if (node.kind === "ElementAccessExpression")
    return [node.expression, ...node.argumentList.arguments.map(({ expression }) => expression)];
  if (node.kind !== "SimpleMemberAccessExpression") return [node];
  const isFixed = isKind(node.expression, "ThisExpression", "BaseExpression");
  return isFixed || bind(model.binder, node.expression).kind === "type" ? [] : [node.expression];
}

/** Whether evaluating it twice in a row is as good as once. Unlike one that only reads, it may throw, as `a.b[i]` may. */
export function isRepeatable(model: SemanticModel, expression: ExpressionSyntax): boolean {
  const node = walkDownParentheses(expression);
  const makesObject = (part: Node): boolean =>
    isAnonymousFunctionExpression(part) ||
    isKind(part, "ArrayCreationExpression", "ImplicitArrayCreationExpression", "CollectionExpression");
  if (ownEffectsOf(model, node) !== "effects") return ![node, ...node.descendants()].some(makesObject);
  if (!isKind(node, "SimpleMemberAccessExpression", "ElementAccessExpression")) return false;
  const symbol = model.symbolOf(node);
  const isStored =
    node.kind === "ElementAccessExpression"
      ? hasStoredElements(model.typeOf(node.expression)) && !node.text.includes("..")
      : symbol !== undefined && symbol.kind !== "unknown" && isPlainStorage(model.binder, node, symbol);
  return isStored && operandsOfTarget(model, node).every((operand) => isRepeatable(model, operand));
}

function hasStoredElements(type: Type | undefined): boolean {
  return type?.kind === "array" || keywordOf(type) === "string" || spanElementOf(type) !== undefined;
}

function ownEffectsOf(model: SemanticModel, node: ExpressionSyntax): Effects {
  if (isAnonymousFunctionExpression(node)) return "inert";
  switch (node.kind) {
    case "DefaultLiteralExpression":
    case "DefaultExpression":
    case "TypeOfExpression":
    case "SizeOfExpression":
    case "OmittedArraySizeExpression":
    case "Utf8StringLiteralExpression":
      return "inert";
    case "ParenthesizedExpression":
    case "CheckedExpression":
    case "UncheckedExpression":
      return ownEffectsOf(model, node.expression);
    case "SuppressNullableWarningExpression":
      return ownEffectsOf(model, node.operand);
    case "ThisExpression":
    case "BaseExpression":
    case "DeclarationExpression":
      return "reads";
    case "ArrayInitializerExpression":
      return effectsOfAll(model, node.expressions);
  }
  if (constantOf(bind(model.binder, node)) !== undefined) return "inert";
  return isBinaryExpression(node) ? effectsOfOperator(model, node) : effectsOfOperation(model, node);
}

function effectsOfOperation(model: SemanticModel, node: ExpressionSyntax): Effects {
  switch (node.kind) {
    case "IdentifierName":
    case "GenericName":
      return effectsOfName(model, node, undefined);
    case "SimpleMemberAccessExpression":
      return effectsOfName(model, node, node.expression);
    case "CastExpression": {
      const isNumeric = [node, node.expression].every((part) => isNumber(model.typeOf(part)));
      return isNumeric && !isChecked(node) ? ownEffectsOf(model, node.expression) : effectsOf(model, node.expression);
    }
    case "UnaryMinusExpression":
    case "UnaryPlusExpression":
    case "BitwiseNotExpression":
    case "LogicalNotExpression": {
      const mayOverflow = node.kind === "UnaryMinusExpression" && isChecked(node);
      return isPrimitive(model.typeOf(node.operand)) && !mayOverflow ? ownEffectsOf(model, node.operand) : "effects";
    }
    case "ConditionalExpression":
      return effectsOfAll(model, [node.condition, node.whenTrue, node.whenFalse]);
    case "IsPatternExpression":
      return isPlainPattern(node.pattern) ? ownEffectsOf(model, node.expression) : "effects";
    case "TupleExpression":
      return effectsOfAll(
        model,
        node.arguments.map(({ expression }) => expression),
      );
    case "ImplicitArrayCreationExpression":
      return ownEffectsOf(model, node.initializer);
    case "ArrayCreationExpression": {
      const isFixed = (size: ExpressionSyntax): boolean =>
        size.kind === "OmittedArraySizeExpression" || typeof model.constantOf(size) === "bigint";
      if (!node.type.rankSpecifiers.every(({ sizes }) => sizes.every(isFixed))) return "effects";
      return node.initializer ? ownEffectsOf(model, node.initializer) : "inert";
    }
    case "CollectionExpression": {
      const elements = node.elements.flatMap((one) => (one.kind === "ExpressionElement" ? one.expression : []));
      const isPlain = elements.length === node.elements.length && isPlainCollection(model.targetTypeOf(node));
      return isPlain ? effectsOfAll(model, elements) : "effects";
    }
    case "InterpolatedStringExpression": {
      const holes = node.contents.filter((content) => content.kind === "Interpolation");
      const isPlain = holes.every((hole) => !hole.formatClause && isPrimitive(model.typeOf(hole.expression)));
      const values = holes.map(({ expression }) => expression);
      return isPlain ? worseOf("reads", effectsOfAll(model, values)) : "effects";
    }
    case "InvocationExpression": {
      const symbol = node.argumentList.arguments.length === 0 ? model.symbolOf(node) : undefined;
      return symbol?.kind === "method" && isFixedValue(symbol) ? "inert" : "effects";
    }
    default:
      return "effects";
  }
}

function effectsOfName(model: SemanticModel, node: ExpressionSyntax, receiver: ExpressionSyntax | undefined): Effects {
  const symbol = model.symbolOf(node);
  if (symbol?.kind === "local" || symbol?.kind === "parameter") return "reads";
  if (!receiver && bind(model.binder, node).kind === "inferred") return "reads";
  if (!symbol || !("isVirtual" in symbol)) return "effects";
  const isOnThis = !receiver || isKind(receiver, "ThisExpression", "BaseExpression");
  if (symbol.kind === "method") {
    const isUnbound =
      symbol.isStatic && !(receiver && (symbol.isExtension || symbol.containingType.extensionParameter));
    return isUnbound ? "inert" : isOnThis ? "reads" : "effects";
  }
  if (isFixedValue(symbol)) return "inert";
  if (!isPlainStorage(model.binder, node, symbol)) return "effects";
  if (symbol.isStatic || isOnThis) return "reads";
  // A reference may be null, and a struct cannot.
  const type = model.typeOf(receiver);
  return type && isValueType(type) ? worseOf("reads", ownEffectsOf(model, receiver)) : "effects";
}

function effectsOfOperator(model: SemanticModel, node: BinaryExpressionSyntax): Effects {
  const { kind, left, right } = node;
  if (kind === "IsExpression" || kind === "AsExpression") return ownEffectsOf(model, left);
  if (kind === "CoalesceExpression") {
    const [type, result] = [model.typeOf(left), model.typeOf(node)];
    const keepsType = type && result && isIdentical(stripNullable(type), stripNullable(result));
    return keepsType ? effectsOfAll(model, [left, right]) : "effects";
  }
  const signature = operatorOf(model.binder, node);
  if ("kind" in signature || signature.result.kind === "dynamic") return "effects";
  const types = [left, right].map((operand) => model.typeOf(operand));
  if (!types.every((type) => !type || isPrimitive(type))) {
    const comparesReferences = /^[=!]=$/.test(node.operatorToken.text) && !signature.member;
    const isPlain = comparesReferences && types.some((type) => !type || isValueType(type) === false);
    if (!isPlain) return "effects";
  }
  const mayOverflow = isKind(node, "AddExpression", "SubtractExpression", "MultiplyExpression");
  if (mayOverflow && isNumber(signature.result) && isChecked(node)) return "effects";
  if (kind === "DivideExpression" || kind === "ModuloExpression") {
    const divisor = model.constantOf(right);
    const isReal = /^(float|double)$/.test(keywordOf(stripNullable(signature.result)) ?? "");
    if (!isReal && !(typeof divisor === "bigint" && divisor > 0n)) return "effects";
  }
  return effectsOfAll(model, [left, right]);
}

/** The types whose operators run no code of the user's. Those of `decimal` may throw. */
function isPrimitive(type: Type | undefined): boolean {
  const plain = type && stripNullable(type);
  return isNumber(plain) || keywordOf(plain) === "bool" || keywordOf(plain) === "string";
}

function isNumber(type: Type | undefined): boolean {
  return isEnum(type) || /^(char|float|double|s?byte|u?short|n?u?int|u?long)$/.test(keywordOf(type) ?? "");
}

/** The `checked` or `unchecked` around a node, if there is one. */
export function overflowContextOf(node: Node): "checked" | "unchecked" | undefined {
  for (const outer of node.ancestors()) {
    if (isKind(outer, "CheckedExpression", "CheckedStatement")) return "checked";
    if (isKind(outer, "UncheckedExpression", "UncheckedStatement")) return "unchecked";
  }
  return undefined;
}

function isChecked(node: Node): boolean {
  return overflowContextOf(node) === "checked";
}

/** It declares nothing, and calls no property and no `Deconstruct`. */
function isPlainPattern(pattern: PatternSyntax): boolean {
  if (isKind(pattern, "AndPattern", "OrPattern")) return isPlainPattern(pattern.left) && isPlainPattern(pattern.right);
  if (isKind(pattern, "NotPattern", "ParenthesizedPattern")) return isPlainPattern(pattern.pattern);
  return isKind(pattern, "ConstantPattern", "RelationalPattern", "TypePattern");
}

/** The compiler fills these without calling code of the user's. */
function isPlainCollection(type: Type | undefined): boolean {
  const names = [...ARRAY_INTERFACES, "System.Collections.Generic.List`1"];
  return type?.kind === "array" || spanElementOf(type) !== undefined || names.some((name) => isNamed(type, name));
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
  if (source.kind === "branches" && source.type) return isIdentical(source.type, target) === true || isObject(target);
  return convertsWithoutOperator(binder, source, target) === true;
}
