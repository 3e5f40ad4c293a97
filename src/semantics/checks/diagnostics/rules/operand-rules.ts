import {
  type BinaryExpressionSyntax,
  type ExpressionSyntax,
  isKind,
  walkDownParentheses,
} from "../../../../syntax/index.ts";
import type { Binder } from "../../../binding/binder.ts";
import { type Bound, constantOf, requireType, typeOfBound } from "../../../binding/bound.ts";
import { converts } from "../../../binding/conversions/conversions.ts";
import { isIntegral, isNumeric, wrap } from "../../../binding/conversions/numeric.ts";
import { targetTypeOf } from "../../../binding/conversions/target-types.ts";
import { storageOf } from "../../../binding/expressions/constants.ts";
import { bind } from "../../../binding/expressions/expressions.ts";
import { operatorOf } from "../../../binding/expressions/operators.ts";
import { callOfNode, symbolOfNode } from "../../../binding/node-symbols.ts";
import { isPatternOperand, writeTo } from "../../../binding/positions.ts";
import {
  acceptsNull,
  ancestryOf,
  isPlainValueType,
  isReferenceType,
  isRefLike,
  isValueType,
} from "../../../symbols/hierarchy.ts";
import { isIdentical } from "../../../symbols/type-identity.ts";
import type { Type } from "../../../symbols/types.ts";
import { findInType } from "../../../symbols/types.ts";
import {
  delegateSignatureOf,
  isEnum,
  isNamed,
  isObject,
  keywordOf,
  stripNullable,
  tupleElementsOf,
} from "../../../symbols/well-known.ts";
import { DECIMAL_LIMIT, isUnchecked, mayHaveType } from "./casts.ts";
import { classRow, notProven, type Objection, type Row, row, unless, warning } from "./rule.ts";

const ARITHMETIC: Readonly<Record<string, (left: bigint, right: bigint) => bigint>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
};

/** §12.9 to §12.18. The binder reports operands that no operator takes. */
export const OPERATOR_RULES: readonly Row[] = [
  classRow<BinaryExpressionSyntax>("BinaryExpression", misuseOfConstants, misuseOfNullOperand, misuseOfSigns),
  row(["EqualsExpression", "NotEqualsExpression"], misuseOfEquality, misuseOfElementNames),
  row(
    [
      "EqualsExpression",
      "NotEqualsExpression",
      "LessThanExpression",
      "LessThanOrEqualExpression",
      "GreaterThanExpression",
      "GreaterThanOrEqualExpression",
    ],
    (binder, { left, right }) => isSameVariable(binder, left, right) && warning("compares a variable with itself"),
    misuseOfRange,
  ),
  row(["LogicalAndExpression", "LogicalOrExpression"], (binder, node) => {
    const type = requireType(bind(binder, node));
    if (type.kind === "unknown" || type.kind === "dynamic" || keywordOf(type) === "bool") return false;
    return unless(symbolOfNode(binder, node) ? undefined : false, "needs Boolean operands");
  }),
  row(
    ["BitwiseOrExpression"],
    (binder, { left, right }) =>
      [left, right].some((operand) => isSignExtended(binder, operand)) &&
      notProven("has an operand that is sign-extended"),
  ),
  row(
    ["PreIncrementExpression", "PreDecrementExpression", "PostIncrementExpression", "PostDecrementExpression"],
    (binder, node) => {
      const type = stripNullable(requireType(bind(binder, node.operand)));
      if (type.kind === "unknown" || isEnum(type) || isNumeric(keywordOf(type)) || keywordOf(type) === "char")
        return false;
      const name = node.operatorToken.text === "++" ? "op_Increment" : "op_Decrement";
      return unless(
        type.kind === "named" ? type.definition.members(name).length > 0 : undefined,
        "has no such operator",
      );
    },
  ),
  row(["IndexExpression"], (binder, { operand }) => !fits(binder, operand, "System.Int32") && "needs an int"),
  row(
    ["RangeExpression"],
    (binder, { leftOperand, rightOperand }) =>
      [leftOperand, rightOperand].some((operand) => operand && !fits(binder, operand, "System.Index")) &&
      "needs indexes",
  ),
  row(["ConditionalAccessExpression"], (binder, node) => {
    const type = typeOfBound(bind(binder, node.whenNotNull));
    const isOpen = type?.kind === "parameter" && !isReferenceType(type) && !isValueType(type);
    const isDropped = node.parent?.kind === "ExpressionStatement";
    return !!type && (isOpen || isRefLike(type)) && !isDropped && "has a type that cannot be made nullable";
  }),
  row(["ConditionalExpression"], (binder, node) => {
    if ((node.whenTrue.kind === "RefExpression") !== (node.whenFalse.kind === "RefExpression"))
      return "has one branch by reference";
    if (node.whenTrue.kind === "ThrowExpression" && node.whenFalse.kind === "ThrowExpression") return "has no type";
    return (
      binder.compilation.languageVersion < 9 &&
      !typeOfBound(bind(binder, node)) &&
      "needs C# 9 to take its type from its place"
    );
  }),
  row(["UnaryMinusExpression"], (binder, node) => {
    const [operand, result] = [bind(binder, node.operand), bind(binder, node)].map(constantOf);
    return (
      typeof operand === "bigint" &&
      typeof result === "bigint" &&
      result !== -operand &&
      !isUnchecked(node) &&
      "overflows"
    );
  }),
  row(
    ["SuppressNullableWarningExpression"],
    (_, node) =>
      (walkDownParentheses(node.operand).kind === node.kind ||
        isPatternOperand(node) ||
        (!!writeTo(node) && node.parent?.kind !== "Argument")) &&
      "cannot have `!` here",
  ),
  row(["ElementAccessExpression"], (binder, node) => {
    const [type, index] = [requireType(bind(binder, node.expression)), node.argumentList.arguments[0]?.expression];
    if (
      type.kind !== "named" ||
      !index ||
      callOfNode(binder, node)?.kind === "call" ||
      !isNamed(typeOfBound(bind(binder, index)), "System.Index")
    )
      return false;
    // An indexer that takes an int only through a type argument does not count.
    const { classes, interfaces } = ancestryOf(type.definition);
    const indexers = [type, ...classes, ...interfaces].flatMap(({ definition }) => definition.members("this[]"));
    return (
      indexers.length > 0 &&
      !indexers.some(({ parameters }) => keywordOf(parameters[0]?.type) === "int") &&
      "has no indexer that takes an int"
    );
  }),
  row(["UnaryPlusExpression", "BitwiseNotExpression", "LogicalNotExpression", "AwaitExpression"]),
  row(["ParenthesizedExpression", "CheckedExpression", "UncheckedExpression", "ThrowExpression"]),
];

function fits(binder: Binder, node: ExpressionSyntax, fullName: string): boolean {
  return converts(binder, bind(binder, node), binder.compilation.type(fullName)) !== false;
}

/** Why an expression does not suit the built-in operation that takes it. */
export function misuseOfOperand(binder: Binder, node: ExpressionSyntax, bound: Bound): Objection {
  const { parent } = node;
  const isTestedForNull =
    isKind(parent, "ConditionalAccessExpression", "CoalesceExpression", "CoalesceAssignmentExpression") &&
    parent?.start === node.start;
  const type = typeOfBound(bound);
  if (isTestedForNull && type && isPlainValueType(type)) return "cannot be null";
  const isCoalesced = isTestedForNull && parent?.kind === "CoalesceExpression";
  if (isCoalesced && type?.kind === "parameter" && !isReferenceType(type) && binder.compilation.languageVersion < 8)
    return "may be a value type, which `??` takes only from C# 8";
  if (parent?.kind === "ForStatement" && parent.condition === node)
    return !fits(binder, node, "System.Boolean") && "is no condition";
  const access = parent?.kind === "Argument" ? parent.parent?.parent : undefined;
  const array = access?.kind === "ElementAccessExpression" ? typeOfBound(bind(binder, access.expression)) : undefined;
  if (array?.kind !== "array" && parent?.kind !== "ArrayRankSpecifier") return false;
  if (node.kind === "OmittedArraySizeExpression") return false;
  if (array?.kind === "array" && array.rank !== parent?.parent?.children().length)
    return "is one of a wrong number of indexes";
  if (Number(constantOf(bound)) < 0) return array ? warning("is negative") : "is negative";
  const others = array?.kind === "array" && array.rank === 1 ? ["System.Index", "System.Range"] : [];
  const indexes = ["System.Int64", "System.UInt64", ...others].filter((name) => binder.compilation.definition(name));
  return !indexes.some((name) => fits(binder, node, name)) && "is no index";
}

export function isSameVariable(binder: Binder, left: ExpressionSyntax, right: ExpressionSyntax): boolean {
  const [one, other] = [left, right].map((node) => walkDownParentheses(node).text.replace(/^this\./, ""));
  if (one !== other || /[([]/.test(one ?? "")) return false;
  const [ours, theirs] = [left, right].map((node) => symbolOfNode(binder, walkDownParentheses(node)));
  const isVariable = ours?.kind === "local" || ours?.kind === "parameter" || ours?.kind === "field";
  return (
    isVariable &&
    ours === theirs &&
    constantOf(bind(binder, left)) === undefined &&
    left.parent?.parent?.kind !== "ObjectInitializerExpression"
  );
}

/** What is left of `==` where no operator is declared compares references, tuples, or with null (§12.12.7). */
function misuseOfEquality(binder: Binder, node: BinaryExpressionSyntax): Objection {
  const signature = operatorOf(binder, node);
  if ("kind" in signature) return false;
  const operands = [bind(binder, node.left), bind(binder, node.right)];
  const [left, right] = operands.map(typeOfBound);
  const error = "compares what cannot be equal";
  if (!left || !right) {
    const type = left ?? right;
    const other = operands[left ? 1 : 0];
    if (!type) return operands.some(({ kind }) => kind !== "null") && error;
    if (other?.kind === "null" && isPlainValueType(type) && !isRefLike(type))
      return signature.member || storageOf(type) ? misuseOfLiftedNull(signature.operands) : error;
    if (signature.member || storageOf(type) || acceptsNull(type) !== false) return false;
    return other?.kind === "null" ? isRefLike(type) && error : unless(tupleElementsOf(type) ? undefined : false, error);
  }
  if (signature.member) return false;
  const [first, second] = signature.operands.map(stripNullable);
  if (!first || !second || first.kind === "dynamic") return false;
  const isStringOrDelegate = (type: Type): boolean => keywordOf(type) === "string" || !!delegateSignatureOf(type);
  if (isIdentical(first, second) && storageOf(first) && !isObject(first)) return false;
  if (tupleElementsOf(first) || tupleElementsOf(second)) {
    const [ours, theirs] = [first, second].map((type) =>
      tupleElementsOf(type)?.map((element) => storageOf(stripNullable(element))),
    );
    if (ours?.length !== theirs?.length) return error;
    const isAlike =
      ours?.every((storage, index) => storage && storage === theirs?.[index]) &&
      ![first, second].some((type) => findInType(type, isEnum));
    return unless(isAlike || (ours?.every(Boolean) && isIdentical(first, second)) || undefined, error);
  }
  if (isReferenceType(left) === false || isReferenceType(right) === false) return error;
  const declaresEquality = (type: Type): boolean =>
    isStringOrDelegate(type) || (type.kind === "named" && type.definition.members("op_Equality").length > 0);
  const isCast = [node.left, node.right].some((one) => walkDownParentheses(one).kind === "CastExpression");
  if (!isCast && declaresEquality(left) !== declaresEquality(right) && mayHaveType(binder, left, right))
    return warning("compares references, which may not be meant");
  return unless(mayHaveType(binder, left, right), error);
}

function misuseOfLiftedNull(operands: readonly Type[]): Objection {
  return operands.some((type) => isValueType(type)) && warning("has the same result for every value");
}

/** A lifted operator with the operand `null` has a result that is known (CS0458, CS0464). */
function misuseOfNullOperand(binder: Binder, node: BinaryExpressionSyntax): Objection {
  if (["==", "!=", "??", "as", "is"].includes(node.operatorToken.text)) return false;
  if (![node.left, node.right].some((operand) => bind(binder, operand).kind === "null")) return false;
  const signature = operatorOf(binder, node);
  return !("kind" in signature) && misuseOfLiftedNull(signature.operands);
}

/** No integral type holds both a `ulong` and a signed value, and neither `float` nor `decimal` is better (CS0034). */
function misuseOfSigns(binder: Binder, node: BinaryExpressionSyntax): Objection {
  const keywords = [node.left, node.right].map((operand) =>
    keywordOf(stripNullable(requireType(bind(binder, operand)))),
  );
  if (!keywords.every(isIntegral) || !/^([-+*/%]|[=!<>]=|[<>])$/.test(node.operatorToken.text)) return false;
  const signature = operatorOf(binder, node);
  return (
    !("kind" in signature) &&
    signature.operands.some((type) => !isIntegral(keywordOf(stripNullable(type)))) &&
    "mixes a signed operand with an unsigned one that is too wide for it"
  );
}

/** A name in a tuple literal that the other side does not have is ignored (CS8383). */
function misuseOfElementNames(binder: Binder, { left, right }: BinaryExpressionSyntax): Objection {
  const isIgnored = (operand: ExpressionSyntax, other: ExpressionSyntax): boolean => {
    const literal = walkDownParentheses(operand);
    if (literal.kind !== "TupleExpression") return false;
    const type = stripNullable(requireType(bind(binder, other)));
    const names = type.kind === "named" ? type.tupleNames : undefined;
    return literal.arguments.some(
      ({ nameColon }, index) => nameColon && nameColon.name.identifier.value !== names?.[index],
    );
  };
  return (isIgnored(left, right) || isIgnored(right, left)) && warning("has an element name that is ignored");
}

/** An integer is compared with a constant that its type cannot hold (CS0652). */
function misuseOfRange(binder: Binder, { left, right }: BinaryExpressionSyntax): Objection {
  const operands = [bind(binder, left), bind(binder, right)];
  const constant = operands.map(constantOf).find((one) => one !== undefined);
  const variable = operands.find((operand) => constantOf(operand) === undefined);
  const keyword = variable && keywordOf(stripNullable(requireType(variable)));
  const isFixed = isIntegral(keyword) && keyword !== "nint" && keyword !== "nuint";
  return (
    isFixed &&
    typeof constant === "bigint" &&
    wrap(constant, keyword) !== constant &&
    warning("compares with a constant that is out of range")
  );
}

/** Whether a signed value is widened for `|`, of which the compiler may warn (CS0675). */
function isSignExtended(binder: Binder, operand: ExpressionSyntax): boolean {
  const inner = walkDownParentheses(operand);
  const source = bind(binder, inner.kind === "CastExpression" ? inner.expression : inner);
  const [from, to] = [keywordOf(typeOfBound(source)), keywordOf(targetTypeOf(binder, operand))];
  return constantOf(source) === undefined && /^(sbyte|short|int)$/.test(from ?? "") && /^u?long$/.test(to ?? "");
}

/** §12.23: these are errors at compile time. */
function misuseOfConstants(binder: Binder, node: BinaryExpressionSyntax): Objection {
  const operator = node.operatorToken.text;
  if (!/^[-+*/%]$/.test(operator)) return false;
  const bound = bind(binder, node);
  const [left, right, result] = [bind(binder, node.left), bind(binder, node.right), bound].map(constantOf);
  if ((right === 0n || right === 0) && /^[/%]$/.test(operator))
    return !/^(float|double)$/.test(keywordOf(typeOfBound(bound)) ?? "") && "divides by zero";
  // A `decimal` is folded as a `double`, which cannot tell on which side of its limit a value near it lies.
  if (keywordOf(typeOfBound(bound)) === "decimal")
    return typeof result === "number" && Math.abs(result) >= DECIMAL_LIMIT && notProven("may overflow");
  if (typeof left !== "bigint" || typeof right !== "bigint" || typeof result !== "bigint") return false;
  return !isUnchecked(node) && (ARITHMETIC[operator]?.(left, right) ?? result) !== result && "overflows";
}
