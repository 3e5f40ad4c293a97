// The ways to test a value for null, and whether a test asks nothing else.
import {
  type ExpressionSyntax,
  isKind,
  isValueType,
  keywordOf,
  type Node,
  type ProposedSkip,
  quote,
  type SemanticModel,
  type Type,
  underlyingOf,
  walkDownParentheses,
} from "../../src/api.ts";

export type Refusal = Pick<ProposedSkip, "code" | "reason">;

export interface NullTest {
  readonly node: ExpressionSyntax;
  readonly operand: ExpressionSyntax;
  /** Whether the test is true for null. */
  readonly isNull: boolean;
  /** `x == null`, `x is null` or `ReferenceEquals(x, null)`, each with its opposite. */
  readonly form: "equality" | "pattern" | "call";
}

/** The types of .NET whose `==` takes nothing but a null reference for null. */
const PLAIN_EQUALITY =
  /^System\.(Type|Uri|Version|Reflection\.(Assembly|Module|MethodBase|(Member|Method|Constructor|Field|Property|Event)Info))$/;

export function isNullLiteral(node: ExpressionSyntax): boolean {
  return walkDownParentheses(node).kind === "NullLiteralExpression";
}

/** Reads a condition as a test for null. The model is asked only about a call of `ReferenceEquals`. */
export function nullTestOf(model: SemanticModel, condition: ExpressionSyntax): NullTest | undefined {
  const node = walkDownParentheses(condition);
  if (node.kind === "EqualsExpression" || node.kind === "NotEqualsExpression") {
    const operand = besideNull(node.left, node.right);
    return operand && { node, operand, isNull: node.kind === "EqualsExpression", form: "equality" };
  }
  if (node.kind === "IsPatternExpression") {
    const inner = node.pattern.kind === "NotPattern" ? node.pattern.pattern : node.pattern;
    if (inner.kind !== "ConstantPattern" || !isNullLiteral(inner.expression)) return undefined;
    return { node, operand: node.expression, isNull: inner === node.pattern, form: "pattern" };
  }
  if (node.kind !== "InvocationExpression" || node.expression.lastToken.value !== "ReferenceEquals") return undefined;
  const [first, second] = node.argumentList.arguments;
  const operand = first && second && besideNull(first.expression, second.expression);
  const method = operand && model.symbolOf(node);
  const isOfObject = method?.kind === "method" && method.containingType.fullName === "System.Object";
  return operand && isOfObject ? { node, operand, isNull: true, form: "call" } : undefined;
}

function besideNull(left: ExpressionSyntax, right: ExpressionSyntax): ExpressionSyntax | undefined {
  if (isNullLiteral(left) === isNullLiteral(right)) return undefined;
  return isNullLiteral(left) ? right : left;
}

/** The `x` of `(object)x`, and any other expression as it is. */
export function withoutObjectCast(model: SemanticModel, expression: ExpressionSyntax): ExpressionSyntax {
  const node = walkDownParentheses(expression);
  const isCast = node.kind === "CastExpression" && /\bobject\b/i.test(node.type.text);
  return isCast && keywordOf(model.typeOf(node.type)) === "object" ? node.expression : expression;
}

/** Whether `is null`, `?.` and `??` take a value of the type. */
export function canBeNull(type: Type | undefined): boolean {
  if (!type || type.kind === "unknown" || type.kind === "pointer" || type.kind === "function-pointer") return false;
  return underlyingOf(type) !== undefined || isValueType(type) !== true;
}

/** Why a test may not be taken for a plain comparison of the operand with null, which is all that `?.`, `??` and `is` do. */
export function refusalOfNullTest(model: SemanticModel, { node, operand, form }: NullTest): Refusal | undefined {
  const type = model.typeOf(operand);
  if (type?.kind === "unknown")
    return { code: "unknown", reason: `${quote(operand)} may have an \`==\` of its own, and ${type.reason}.` };
  // A nullable value is compared with null by `HasValue`, whatever operators its struct has (§12.12.10).
  if (form !== "equality" || underlyingOf(type)) return undefined;
  const operator = model.userDefinedOperatorOf(node);
  if (operator?.kind === "unknown")
    return { code: "unknown", reason: `${quote(node)} may call a user-defined operator: ${operator.reason}.` };
  const target = model.targetTypeOf(operand);
  const isConverted = target && model.classifyConversion(operand, target) === "user-defined";
  if (!isConverted && (!operator || PLAIN_EQUALITY.test(operator.containingType.fullName))) return undefined;
  const reason = `${quote(node)} calls a user-defined operator, and the new code would not. Write \`is null\` if that is meant.`;
  return { code: "meaning-changes", reason };
}

/**
 * Whether a value that was converted to `type` gives the same after `??` or `??=`. For a nullable type, these first try the
 * underlying type: `default` is then 0 and no longer null, and another user-defined conversion may be chosen.
 */
export function isSameAsFallback(model: SemanticModel, expression: ExpressionSyntax, type: Type | undefined): boolean {
  if (!type || !underlyingOf(type)) return true;
  const value = walkDownParentheses(expression);
  if (value.kind === "SuppressNullableWarningExpression") return isSameAsFallback(model, value.operand, type);
  return value.kind !== "DefaultLiteralExpression" && model.classifyConversion(value, type) !== "user-defined";
}

/** The statement of an `if` without `else`, out of its braces, if it has just one. */
export function soleStatementOf(statement: Node): Node | undefined {
  if (!isKind(statement, "IfStatement") || statement.else) return undefined;
  const body = statement.statement;
  if (body.kind !== "Block") return body;
  return body.statements.length === 1 ? body.statements[0] : undefined;
}
