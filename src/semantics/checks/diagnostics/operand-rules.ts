import {
  type BinaryExpressionSyntax,
  type ExpressionSyntax,
  isBinaryExpression,
  isKind,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { type Bound, constantOf, typeOfBound, value } from "../../binding/bound.ts";
import { converts } from "../../binding/conversions/conversions.ts";
import { storageOf } from "../../binding/expressions/constants.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { operatorOf } from "../../binding/expressions/operators.ts";
import { isPlainValueType, isValueType } from "../../symbols/hierarchy.ts";
import { isSameType } from "../../symbols/type-identity.ts";
import { keywordOf, stripNullable, tupleElementsOf } from "../../symbols/well-known.ts";
import { mayCast } from "./casts.ts";

const ARITHMETIC: Readonly<Record<string, (left: bigint, right: bigint) => bigint>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
};

/** Why an expression does not suit the built-in operation that takes it, or its own operands do not suit each other. */
export function misuseOfOperand(binder: Binder, node: ExpressionSyntax, bound: Bound): string | false {
  const { parent } = node;
  const { compilation } = binder;
  const isTestedForNull =
    isKind(parent, "ConditionalAccessExpression", "CoalesceExpression", "CoalesceAssignmentExpression") &&
    parent?.start === node.start;
  const type = typeOfBound(bound);
  if (isTestedForNull && type && isPlainValueType(type)) return "cannot be null";
  if (parent?.kind === "ForStatement" && parent.condition === node)
    return converts(binder, bound, compilation.keyword("bool")) === false && "is no condition";
  const access = parent?.kind === "Argument" ? parent.parent?.parent : undefined;
  if (access?.kind === "ElementAccessExpression" && typeOfBound(bind(binder, access.expression))?.kind === "array") {
    const indexes = ["Int64", "UInt64", "Index", "Range"].filter((name) => compilation.definition(`System.${name}`));
    if (indexes.every((name) => converts(binder, bound, compilation.type(`System.${name}`)) === false))
      return "is no index";
  }
  return isBinaryExpression(node) && (misuseOfEquality(binder, node) || misuseOfConstants(binder, node, bound));
}

/** References are compared only where they could be the same (§12.12.7). */
function misuseOfEquality(binder: Binder, node: BinaryExpressionSyntax): string | false {
  if (node.kind !== "EqualsExpression" && node.kind !== "NotEqualsExpression") return false;
  const signature = operatorOf(binder, node);
  if ("kind" in signature || signature.member) return false;
  // Where no operator applies, the binder gives the operands' own types.
  const [left, right] = signature.operands.map(stripNullable);
  if (left?.kind !== "named" || right?.kind !== "named" || tupleElementsOf(left) || tupleElementsOf(right))
    return false;
  const hasTypeless = [node.left, node.right].some((operand) => !typeOfBound(bind(binder, operand)));
  if (hasTypeless || (storageOf(left) && isSameType(left, right))) return false;
  return (
    (isValueType(left) || isValueType(right) || !mayCast(binder, value(left), right)) && "compares what cannot be equal"
  );
}

/** §12.23: these are errors at compile time. */
function misuseOfConstants(binder: Binder, node: BinaryExpressionSyntax, bound: Bound): string | false {
  const [left, right, result] = [bind(binder, node.left), bind(binder, node.right), bound].map(constantOf);
  const operator = node.operatorToken.text;
  if (right === 0n && /^[/%]$/.test(operator))
    return !/^(float|double)$/.test(keywordOf(typeOfBound(bound)) ?? "") && "divides by zero";
  if (typeof left !== "bigint" || typeof right !== "bigint" || typeof result !== "bigint") return false;
  const isUnchecked = node.ancestors().some((outer) => isKind(outer, "UncheckedExpression", "UncheckedStatement"));
  return !isUnchecked && (ARITHMETIC[operator]?.(left, right) ?? result) !== result && "overflows";
}
