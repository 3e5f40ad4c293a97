import {
  type AssignmentExpressionSyntax,
  type BinaryExpressionSyntax,
  type ExpressionSyntax,
  isAssignmentExpression,
  isBinaryExpression,
  isType,
  type Node,
  type PostfixUnaryExpressionSyntax,
  type PrefixUnaryExpressionSyntax,
} from "../../../syntax/index.ts";
import { isReferenceType } from "../../symbols/hierarchy.ts";
import { all } from "../../symbols/truth.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import { type Type, type Unknown, unknown, withAnnotation, withoutSpelling } from "../../symbols/types.ts";
import { isEnum, keywordOf, stripNullable, underlyingOf } from "../../symbols/well-known.ts";
import { type Binder, memoized } from "../binder.ts";
import { type Bound, constantOf, maybeConstantOf, requireType, typeOfBound, value } from "../bound.ts";
import { converts, typeConverts } from "../conversions/conversions.ts";
import { functionAround } from "../conversions/target-types.ts";
import { bindType } from "../lookup/type-syntax.ts";
import { betterConversion, dominance } from "../overloads/better-conversion.ts";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../overloads/operator-names.ts";
import {
  COMPARISONS,
  declaredSignatures,
  extensionSignature,
  lifted,
  predefinedSignatures,
  type Signature,
} from "../overloads/operator-signatures.ts";
import { convertConstant, foldBinary, foldUnary } from "./constants.ts";
import { deconstructedType } from "./deconstruction.ts";
import { bind } from "./expressions.ts";

export function bindBinary(binder: Binder, node: BinaryExpressionSyntax): Bound {
  if (node.kind === "IsExpression") return value(binder.compilation.keyword("bool"));
  if (node.kind === "AsExpression")
    return value(
      isType(node.right) ? withAnnotation(bindType(binder, node.right), "nullable") : unknown("`as` has no type"),
    );
  bindLeftmostFirst(binder, node);
  const operands = [bindOperand(binder, node.left), bindOperand(binder, node.right)] as const;
  if (node.kind === "CoalesceExpression") return value(coalescedType(binder, ...operands));
  const operator = plainOperator(node);
  const signature = operatorOf(binder, node);
  if ("kind" in signature) return signature;
  const [left, right] = signature.operands.map((type, index) => {
    const operand = operands[index];
    return operand && convertConstant(maybeConstantOf(operand), type);
  });
  return resultOf(signature, () => foldBinary(operator, left, right, signature.result));
}

/** In the initializer of an enum's member, enum constants have their underlying type (§20.4). */
function bindOperand(binder: Binder, node: ExpressionSyntax): Bound {
  const bound = bind(binder, node);
  const type = bound.kind === "value" && bound.symbol && bound.constant !== undefined ? bound.type : undefined;
  const underlying = type?.kind === "named" ? type.definition.enumUnderlyingType : undefined;
  return underlying && functionAround(node)?.kind === "EnumMemberDeclaration"
    ? value(underlying, maybeConstantOf(bound))
    : bound;
}

const CHAIN_STEP = 64;

/** A long chain such as `a + b + ...` leans left. Binding it from the inside out, in steps, keeps the stack shallow. */
function bindLeftmostFirst(binder: Binder, node: BinaryExpressionSyntax): void {
  if (node.parent && isBinaryExpression(node.parent) && node.parent.left === node) return;
  const chain: ExpressionSyntax[] = [];
  for (let part = node.left; isBinaryExpression(part); part = part.left) chain.push(part);
  for (const part of chain.filter((_, index) => index % CHAIN_STEP === CHAIN_STEP - 1).reverse()) bind(binder, part);
}

/** `&&` is resolved as `&` is, and `+=` as `+`. */
function plainOperator(node: BinaryExpressionSyntax | AssignmentExpressionSyntax): string {
  const { text } = node.operatorToken;
  return isAssignmentExpression(node) || text === "&&" || text === "||" ? text.slice(0, -1) : text;
}

/** The overload that a binary operator or a compound assignment uses. */
export const operatorOf: (
  binder: Binder,
  node: BinaryExpressionSyntax | AssignmentExpressionSyntax,
) => Signature | Unknown = memoized((binder, node) => {
  const operator = plainOperator(node);
  return resolveOperator(binder, node, operator, `op_${BINARY_OPERATORS[operator]}`, [
    bindOperand(binder, node.left),
    bindOperand(binder, node.right),
  ]);
}, unknown("an operator depends on its own result"));

function resultOf({ result, member, isLifted }: Signature, fold: () => ReturnType<typeof foldBinary>): Bound {
  if (member) return { ...value(result), symbol: member.symbol, containingType: member.containingType };
  return value(result, isLifted ? undefined : fold());
}

/** §12.4.4 and §12.4.5. */
function resolveOperator(
  binder: Binder,
  at: Node,
  operator: string,
  name: string,
  operands: readonly Bound[],
): Signature | Unknown {
  const { compilation } = binder;
  const types = operands.map(typeOfBound);
  const special = types.find((type) => type?.kind === "unknown") ?? types.find((type) => type?.kind === "dynamic");
  if (special)
    return special.kind === "unknown"
      ? withoutSpelling(special)
      : { operands: operands.map(() => special), result: special };
  const withLifted = (signatures: readonly Signature[]): readonly Signature[] =>
    types.some((type) => !type || underlyingOf(type))
      ? signatures.flatMap((one) => [one, lifted(compilation, operator, one) ?? []].flat())
      : signatures;

  const declared: Signature[] = [];
  for (const type of types) {
    const own = type ? declaredSignatures(binder, at, name, type) : [];
    if ("kind" in own) return own;
    declared.push(
      ...own.filter(
        (one) => one.operands.length === operands.length && !declared.some((other) => isSameOperator(one, other)),
      ),
    );
  }
  const best =
    bestSignature(binder, withLifted(declared), operands) ??
    pointerSignature(binder, operator, types) ??
    bestSignature(
      binder,
      withLifted(likelySignatures(predefinedSignatures(compilation, operator, types), types)),
      operands,
    );
  if (best) return best;
  // What is left of `==` compares references, strings, tuples or with null.
  const isEquality = operator === "==" || operator === "!=";
  const extension =
    isEquality && types.every((type) => !type || isReferenceType(type))
      ? undefined
      : extensionSignature(binder, at, name, operands);
  if (extension) return extension;
  if (isEquality) {
    const common = types.find(Boolean) ?? compilation.keyword("object");
    return { operands: types.map((type) => type ?? common), result: compilation.keyword("bool") };
  }
  return unknown(`no operator ${operator} is known for these operands`);
}

/** An overload that takes exactly the operands' types is the best, and spares comparing all the others. */
function likelySignatures(
  signatures: readonly Signature[],
  types: readonly (Type | undefined)[],
): readonly Signature[] {
  const exact = signatures.find(({ operands }) =>
    operands.every((operand, index) => types[index] && isIdentical(operand, types[index])),
  );
  return exact ? [exact] : signatures;
}

function isSameOperator({ member: left }: Signature, { member: right }: Signature): boolean {
  return (
    left !== undefined &&
    left.symbol === right?.symbol &&
    isIdentical(left.containingType, right.containingType) === true
  );
}

function bestSignature(
  binder: Binder,
  signatures: readonly Signature[],
  operands: readonly Bound[],
): Signature | Unknown | undefined {
  const fits = signatures.map((signature) =>
    all(operands, (operand, index) => converts(binder, operand, signature.operands[index] ?? signature.result)),
  );
  const applicable = signatures.filter((_, index) => fits[index] !== false);
  if (fits.includes(undefined)) return unknown("the conversions of an operator's operands are not known");
  const compare = (one: Signature, other: Signature): ReturnType<typeof dominance> =>
    dominance(
      operands.map((operand, index) =>
        betterConversion(binder, operand, one.operands[index] ?? one.result, other.operands[index] ?? other.result),
      ),
    );
  const best = applicable.find((one) => applicable.every((other) => other === one || compare(one, other) === 1));
  if (best || applicable.length === 0) return best;
  const unbeaten = applicable.filter((one) => !applicable.some((other) => compare(other, one) === 1));
  const [first] = unbeaten;
  const isSettled =
    first && (first.operands.some(isEnum) || unbeaten.every(({ result }) => isIdentical(result, first.result)));
  return isSettled ? first : unknown("no one overload of an operator is best");
}

/** §24.6.7 and §24.6.8. */
function pointerSignature(
  { compilation }: Binder,
  operator: string,
  types: readonly (Type | undefined)[],
): Signature | undefined {
  const pointers = types.filter((type) => type?.kind === "pointer" || type?.kind === "function-pointer");
  const [pointer] = pointers;
  if (!pointer) return undefined;
  const result = COMPARISONS.includes(operator)
    ? compilation.keyword("bool")
    : pointers.length > 1
      ? compilation.keyword("long")
      : pointer;
  return { operands: types.map((type) => type ?? pointer), result };
}

/** §12.15. */
function coalescedType(binder: Binder, left: Bound, right: Bound): Type {
  const [own, other] = [typeOfBound(left), typeOfBound(right)];
  if (!own) return other ?? unknown("neither side of ?? has a type");
  if (own.kind === "unknown") return withoutSpelling(own);
  if (other?.kind === "unknown") return withoutSpelling(other);
  if (other?.kind === "dynamic") return other;
  const annotation =
    right.kind === "null" || right.kind === "default"
      ? "nullable"
      : other && "annotation" in other
        ? other.annotation
        : "not-null";
  for (const type of new Set([stripNullable(own), own])) {
    const fits = converts(binder, right, type);
    if (fits !== false)
      return fits ? withAnnotation(type, annotation) : unknown("the conversions between the sides of ?? are not known");
  }
  return other && typeConverts(binder, stripNullable(own), other) !== false
    ? other
    : unknown("the sides of ?? have no common type");
}

export function bindUnary(binder: Binder, node: PrefixUnaryExpressionSyntax | PostfixUnaryExpressionSyntax): Bound {
  const { compilation } = binder;
  const operand = bindOperand(binder, node.operand);
  if (node.kind === "SuppressNullableWarningExpression") {
    return operand.kind === "value" ? { ...operand, type: withAnnotation(operand.type, "not-null") } : operand;
  }
  const type = requireType(operand);
  const operator = node.operatorToken.text;
  switch (operator) {
    case "++":
    case "--":
      return value(type);
    case "&":
      return value(type.kind === "unknown" ? type : { kind: "pointer", element: type });
    case "*":
      return value(type.kind === "pointer" ? type.element : unknown("the type after * is not known"));
    case "^":
      return value(
        underlyingOf(type) ? compilation.nullable(compilation.type("System.Index")) : compilation.type("System.Index"),
      );
    default: {
      const least =
        operator === "-" &&
        node.operand.kind === "NumericLiteralExpression" &&
        leastInteger(binder, node.operand.text, operand);
      if (least) return least;
      const signature = resolveOperator(binder, node, operator, `op_${UNARY_OPERATORS[operator]}`, [operand]);
      if ("kind" in signature) return signature;
      return resultOf(signature, () =>
        foldUnary(operator, convertConstant(maybeConstantOf(operand), signature.result), signature.result),
      );
    }
  }
}

/** `-2147483648` is an `int` and `-9223372036854775808` a `long`, though their digits alone are not (§6.4.5.3). */
function leastInteger({ compilation }: Binder, text: string, operand: Bound): Bound | undefined {
  const magnitude = constantOf(operand);
  if (typeof magnitude !== "bigint" || /u|^0[xb]/i.test(text)) return undefined;
  if (magnitude === 2n ** 31n && keywordOf(typeOfBound(operand)) === "uint")
    return value(compilation.keyword("int"), -magnitude);
  return magnitude === 2n ** 63n ? value(compilation.keyword("long"), -magnitude) : undefined;
}

export function bindAssignment(binder: Binder, node: AssignmentExpressionSyntax): Bound {
  if (node.left.kind === "TupleExpression" || node.left.kind === "DeclarationExpression")
    return value(deconstructedType(binder, node.left));
  const left = bind(binder, node.left);
  if (left.kind === "inferred") return value(requireType(bind(binder, node.right)));
  if (
    left.kind === "value" &&
    left.symbol?.kind === "event" &&
    node.kind !== "SimpleAssignmentExpression" &&
    node.kind !== "CoalesceAssignmentExpression"
  ) {
    return value(binder.compilation.keyword("void"));
  }
  const type = requireType(left);
  const underlying = node.kind === "CoalesceAssignmentExpression" ? underlyingOf(type) : undefined;
  const narrows = underlying && converts(binder, bind(binder, node.right), underlying);
  if (underlying && narrows === undefined) return unknown("the type on the right of ??= is not known");
  return value(underlying && narrows ? underlying : type);
}
