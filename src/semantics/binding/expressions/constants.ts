import {
  type EnumMemberDeclarationSyntax,
  type LiteralExpressionSyntax,
  literalValue,
  type VariableDeclaratorSyntax,
} from "../../../syntax/index.ts";
import { isReferenceType } from "../../symbols/hierarchy.ts";
import { writtenMemberOf } from "../../symbols/source/declared-symbols.ts";
import type { Constant } from "../../symbols/symbols.ts";
import { type Type, type Unknown, unknown } from "../../symbols/types.ts";
import { type Keyword, keywordOf, READ_ONLY_SPAN } from "../../symbols/well-known.ts";
import type { Binder } from "../binder.ts";
import { type Bound, isUnknownConstant, maybeConstantOf, value } from "../bound.ts";
import { bitsOf, isIntegral, isNumeric, wrap } from "../conversions/numeric.ts";
import { bind } from "./expressions.ts";

type Folded = Constant | Unknown | undefined;

const UNFOLDED = unknown("a constant's value is not worked out");

export function bindLiteral({ compilation }: Binder, node: LiteralExpressionSyntax): Bound {
  const literal = literalValue(node.token);
  switch (node.kind) {
    case "NullLiteralExpression":
      return { kind: "null" };
    case "DefaultLiteralExpression":
      return { kind: "default" };
    case "TrueLiteralExpression":
    case "FalseLiteralExpression":
      return value(compilation.keyword("bool"), node.kind === "TrueLiteralExpression");
    case "StringLiteralExpression":
      return value(compilation.keyword("string"), literal ?? UNFOLDED);
    case "Utf8StringLiteralExpression":
      return value(compilation.type(READ_ONLY_SPAN, compilation.keyword("byte")));
    case "CharacterLiteralExpression":
      return value(
        compilation.keyword("char"),
        typeof literal === "string" && literal ? BigInt(literal.charCodeAt(0)) : UNFOLDED,
      );
    case "NumericLiteralExpression":
      return value(compilation.keyword(numberKeyword(node.text.toLowerCase(), literal)), literal ?? UNFOLDED);
    case "ArgListExpression":
      return value(compilation.type("System.RuntimeArgumentHandle"));
  }
}

/** §6.4.5.3 and §6.4.5.4. */
function numberKeyword(text: string, literal: Constant | undefined): Keyword {
  if (typeof literal !== "bigint") return text.endsWith("f") ? "float" : text.endsWith("m") ? "decimal" : "double";
  const suffix = /[ul]*$/.exec(text)?.[0] ?? "";
  const allowed = (["int", "uint", "long"] as const).filter(
    (keyword) => (!suffix.includes("u") || keyword === "uint") && (!suffix.includes("l") || keyword === "long"),
  );
  return allowed.find((keyword) => wrap(literal, keyword) === literal) ?? "ulong";
}

/** The keyword of the type in which a type's constants are held: for an enum, its underlying type. */
export function storageOf(type: Type): Keyword | undefined {
  return keywordOf((type.kind === "named" && type.definition.enumUnderlyingType) || type);
}

/** A constant after a conversion, or undefined where the result is not constant (§12.23). */
export function convertConstant(constant: Folded, to: Type): Folded {
  if (constant === undefined) return undefined;
  if (to.kind === "unknown") return to;
  if (constant === null) return isReferenceType(to) ? null : undefined;
  const keyword = storageOf(to);
  if (isUnknownConstant(constant)) return keyword && keyword !== "object" ? constant : undefined;
  if (typeof constant === "string") return keyword === "string" ? constant : undefined;
  if (typeof constant === "boolean") return keyword === "bool" ? constant : undefined;
  if (!isNumeric(keyword)) return undefined;
  if (!isIntegral(keyword)) return keyword === "float" ? Math.fround(Number(constant)) : Number(constant);
  if (typeof constant === "bigint") return wrap(constant, keyword);
  return Number.isFinite(constant) ? wrap(BigInt(Math.trunc(constant)), keyword) : UNFOLDED;
}

export function defaultConstant(type: Type): Folded {
  const keyword = storageOf(type);
  if (keyword === "bool") return false;
  return isNumeric(keyword) ? convertConstant(0n, type) : convertConstant(null, type);
}

export function constantInitializer(
  binder: Binder,
  { initializer }: VariableDeclaratorSyntax,
  type: Type,
): Constant | Unknown {
  const bound = initializer && bind(binder, initializer.value);
  const constant =
    bound?.kind === "default" ? defaultConstant(type) : convertConstant(bound && maybeConstantOf(bound), type);
  return constant === undefined ? UNFOLDED : constant;
}

/** Counts on from the last member with an initializer, in a loop, since an enum may have thousands. */
export function enumMemberValue(binder: Binder, member: EnumMemberDeclarationSyntax): Constant | Unknown {
  const members = member.parent?.kind === "EnumDeclaration" ? member.parent.members : [member];
  const index = members.indexOf(member);
  const anchor = members.findLastIndex((other, at) => at <= index && other.equalsValue);
  const source = members[anchor];
  if (!source?.equalsValue) return BigInt(index);
  const symbol = source === member ? undefined : writtenMemberOf(binder, source);
  const start = symbol?.kind === "field" ? symbol.constant : maybeConstantOf(bind(binder, source.equalsValue.value));
  return typeof start === "bigint" ? start + BigInt(index - anchor) : UNFOLDED;
}

const INTEGER_OPERATIONS: Record<string, (left: bigint, right: bigint) => bigint | undefined> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => (right === 0n ? undefined : left / right),
  "%": (left, right) => (right === 0n ? undefined : left % right),
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
};

const REAL_OPERATIONS: Record<string, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
};

const BOOLEAN_OPERATIONS: Record<string, (left: boolean, right: boolean) => boolean> = {
  "&": (left, right) => left && right,
  "|": (left, right) => left || right,
  "^": (left, right) => left !== right,
};

const COMPARISONS: Record<string, (left: NonNullable<Constant>, right: NonNullable<Constant>) => boolean> = {
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
};

/** A predefined operator on operands that are already converted to its parameter types. */
export function foldBinary(operator: string, left: Folded, right: Folded, result: Type): Folded {
  if (left === undefined || right === undefined) return undefined;
  if (isUnknownConstant(left) || isUnknownConstant(right)) return UNFOLDED;
  if (operator === "==" || operator === "!=") return (left === right) === (operator === "==");
  const keyword = storageOf(result);
  if (keyword === "string") return `${left ?? ""}${right ?? ""}`;
  if (left === null || right === null) return undefined;
  const compared = COMPARISONS[operator]?.(left, right);
  if (compared !== undefined) return compared;
  if (typeof left === "boolean" && typeof right === "boolean") return BOOLEAN_OPERATIONS[operator]?.(left, right);
  if (typeof left === "number" && typeof right === "number")
    return convertConstant(REAL_OPERATIONS[operator]?.(left, right), result);
  if (typeof left !== "bigint" || typeof right !== "bigint") return undefined;
  const bits = bitsOf(keyword);
  const count = right & BigInt(bits - 1);
  const shifted = { "<<": left << count, ">>": left >> count, ">>>": BigInt.asUintN(bits, left) >> count }[operator];
  return convertConstant(shifted ?? INTEGER_OPERATIONS[operator]?.(left, right) ?? UNFOLDED, result);
}

export function foldUnary(operator: string, operand: Folded, result: Type): Folded {
  if (typeof operand === "boolean") return !operand;
  if (typeof operand !== "bigint" && typeof operand !== "number")
    return isUnknownConstant(operand) ? operand : undefined;
  return convertConstant(operator === "-" ? -operand : operator === "~" ? ~operand : operand, result);
}
