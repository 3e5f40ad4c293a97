// Operators that can be written in two ways.
import {
  type AssignmentExpressionSyntax,
  type BinaryExpressionSyntax,
  type IsPatternExpressionSyntax,
  isBinaryExpression,
  type Node,
  walkDownParentheses,
} from "../../../syntax/index.ts";
import { constantOf, requireType } from "../../binding/bound.ts";
import { typeConverts } from "../../binding/conversions/conversions.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { operatorOf } from "../../binding/expressions/operators.ts";
import { BINARY_OPERATORS } from "../../binding/overloads/operator-names.ts";
import { quote } from "../../display/quote.ts";
import { mayBeInExpressionTree } from "../../model/expression-trees.ts";
import { ancestryOf, isReferenceType } from "../../symbols/hierarchy.ts";
import { isIdentical } from "../../symbols/type-identity.ts";
import type { Type } from "../../symbols/types.ts";
import { isEnum, isObject, keywordOf, stripNullable, underlyingOf } from "../../symbols/well-known.ts";
import { isRepeatable, operandsOfTarget } from "../effects.ts";
import { changes, notProven, unproven } from "../verdict.ts";
import {
  type Comparer,
  checkVersion,
  type Equivalence,
  isDiagnostic,
  oldAndNew,
  unknownPair,
  weakerEquivalence,
} from "./equivalence.ts";
import { unwrapped } from "./parentheses.ts";
import { haveSameTokens } from "./tokens.ts";

/** `x = x + y` and `x += y` (§12.21.4). */
export function compareAssignments(
  comparer: Comparer,
  simple: AssignmentExpressionSyntax,
  compound: AssignmentExpressionSyntax,
  isSimpleOld: boolean,
): Equivalence {
  const { model, speculation } = comparer;
  const [was, now] = oldAndNew(simple, compound, isSimpleOld);
  const operation = walkDownParentheses(simple.right);
  const isAlike =
    isBinaryExpression(operation) &&
    operation.kind !== "CoalesceExpression" &&
    `${operation.operatorToken.text}=` === compound.operatorToken.text &&
    haveSameTokens(simple.left, walkDownParentheses(operation.left));
  const namesMember =
    was.parent?.kind === "ObjectInitializerExpression" || was.parent?.kind === "WithInitializerExpression";
  if (!isAlike || namesMember || was.parent?.kind === "ConditionalAccessExpression") return unknownPair(was, now);
  const operands = weakerEquivalence(
    comparer.compare(was.left, now.left),
    comparer.compare(...oldAndNew(operation.right, compound.right, isSimpleOld)),
  );
  if (isDiagnostic(operands)) return operands;
  const repeated = operandsOfTarget(model, was.left).find((operand) => !isRepeatable(model, operand));
  if (repeated) return notProven(`${quote(repeated)} may have effects, and would run another number of times`);
  const target = bind(speculation.before.binder, was.left);
  const signature = operatorOf(speculation.before.binder, isSimpleOld ? operation : compound);
  if ("kind" in signature) return unproven(signature);
  const type = requireType(target);
  const isEvent = target.kind === "value" && target.symbol?.kind === "event";
  if (isEvent || signature.result.kind === "dynamic" || mayHaveCompoundOperator(type, operation))
    return notProven(`${quote(compound)} may be an operation of its own`);
  const fits = isSimpleOld || typeConverts(speculation.before.binder, signature.result, type);
  if (!fits) return notProven(`${quote(simple.right)} may need a cast`);
  return operands === "same" ? "same" : unknownPair(was, now);
}

/** Since C# 14 a type can define `+=` apart from `+`. */
function mayHaveCompoundOperator(type: Type, { operatorToken }: BinaryExpressionSyntax): boolean {
  const plain = stripNullable(type);
  if (keywordOf(plain) || isEnum(plain) || plain.kind === "pointer") return false;
  if (plain.kind !== "named") return true;
  const names = ["op_", "op_Checked"].map((prefix) => `${prefix}${BINARY_OPERATORS[operatorToken.text]}Assignment`);
  const { unknownClass, classes } = ancestryOf(plain.definition);
  const owners = [plain.definition, ...classes.map(({ definition }) => definition)];
  return unknownClass !== undefined || owners.some((owner) => names.some((name) => owner.members(name).length > 0));
}

/** `x == null` and `x is null`, or `x != null` and `x is not null`. */
export function compareNullTests(
  comparer: Comparer,
  equality: BinaryExpressionSyntax,
  test: IsPatternExpressionSyntax,
  isEqualityOld: boolean,
): Equivalence {
  const { model, speculation } = comparer;
  const [was, now] = oldAndNew<Node>(equality, test, isEqualityOld);
  const isNull = (node: Node): boolean => unwrapped(node).kind === "NullLiteralExpression";
  const pattern = unwrapped(test.pattern);
  const isNegated = pattern.kind === "NotPattern";
  const operand = isNull(equality.right) ? equality.left : isNull(equality.left) ? equality.right : undefined;
  if (!operand || !isNull(isNegated ? pattern.pattern : pattern)) return unknownPair(was, now);
  if (isNegated !== (equality.kind === "NotEqualsExpression")) return changes("the test would be turned around");
  const operands = comparer.compare(...oldAndNew(operand, test.expression, isEqualityOld));
  if (operands !== "same") return isDiagnostic(operands) ? operands : unknownPair(was, now);
  const { binder } = isEqualityOld ? speculation.before : speculation.after;
  const signature = operatorOf(binder, equality);
  if ("kind" in signature) return unproven(signature);
  const bound = bind(binder, operand);
  const type = requireType(bound);
  if (type.kind === "unknown") return unproven(type);
  // Against null, a nullable value is only asked whether it has a value (§12.12.10).
  const isNullable = underlyingOf(type) !== undefined && (!signature.member || signature.isLifted);
  const isBuiltIn =
    !signature.member ||
    /^System\.(String|(Multicast)?Delegate)$/.test(signature.member.symbol.containingType.fullName);
  if (!isNullable && !isBuiltIn) return changes(`${quote(equality)} calls an operator that its type defines`);
  const isDirect = signature.member || signature.operands.every((one) => isObject(one) || isIdentical(one, type));
  const isReference = isReferenceType(type) && type.kind !== "dynamic" && isDirect;
  if ((!isNullable && !isReference) || constantOf(bound) !== undefined) return unknownPair(was, now);
  if (!isEqualityOld) return "same";
  if (mayBeInExpressionTree(model, was))
    return notProven("the code may be in an expression tree, which takes no pattern");
  return checkVersion(comparer, quote(test), isNegated ? 9 : type.kind === "parameter" ? 8 : 7) ?? "same";
}
