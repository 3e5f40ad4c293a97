// Reads a condition as tests of one value, joined by `&&`, `||` and `!`.
import {
  areEquivalent,
  type BinaryExpressionSyntax,
  type ExpressionSyntax,
  isBinaryExpression,
  isLiteralExpression,
  type PatternSyntax,
  type SemanticModel,
  walkDownParentheses,
} from "../../src/api.ts";

export type Condition = Test | Negation | Junction;
export type Test = Comparison | TypeTest | PatternTest;

/** With the constant on the right. `!=` is the negation of `==`. */
export interface Comparison {
  readonly kind: "comparison";
  readonly node: BinaryExpressionSyntax;
  readonly target: ExpressionSyntax;
  readonly operator: string;
  readonly constant: ExpressionSyntax;
}

export interface TypeTest {
  readonly kind: "type";
  readonly target: ExpressionSyntax;
  /** A type, or the name of a constant. */
  readonly name: ExpressionSyntax;
}

export interface PatternTest {
  readonly kind: "pattern";
  readonly target: ExpressionSyntax;
  readonly pattern: PatternSyntax;
}

export interface Negation {
  readonly kind: "not";
  readonly target: ExpressionSyntax;
  readonly operand: Condition;
}

export interface Junction {
  readonly kind: "and" | "or";
  readonly node: BinaryExpressionSyntax;
  readonly target: ExpressionSyntax;
  readonly left: Condition;
  readonly right: Condition;
}

const MIRRORED: Readonly<Record<string, string>> = {
  "==": "==",
  "!=": "!=",
  "<": ">",
  ">": "<",
  "<=": ">=",
  ">=": "<=",
};

/** Whether the syntax alone allows the reading, so that most conditions are never bound. */
export function mayTestOneValue(expression: ExpressionSyntax): boolean {
  return candidatesIn(expression).length > 0;
}

function candidatesIn(expression: ExpressionSyntax): ExpressionSyntax[] {
  const node = walkDownParentheses(expression);
  if (node.kind === "LogicalNotExpression") return candidatesIn(node.operand);
  if (node.kind === "IsPatternExpression") return [node.expression];
  if (!isBinaryExpression(node)) return [];
  if (node.kind === "IsExpression") return [node.left];
  if (node.operatorToken.text in MIRRORED) return [node.left, node.right].filter((side) => !isLiteralExpression(side));
  if (node.kind !== "LogicalAndExpression" && node.kind !== "LogicalOrExpression") return [];
  const right = candidatesIn(node.right);
  return right.length > 0
    ? candidatesIn(node.left).filter((one) => right.some((other) => areEquivalent(one, other)))
    : [];
}

export function conditionOf(model: SemanticModel, expression: ExpressionSyntax): Condition | undefined {
  const node = walkDownParentheses(expression);
  if (node.kind === "LogicalNotExpression") {
    const operand = conditionOf(model, node.operand);
    return operand && negated(operand);
  }
  if (node.kind === "IsPatternExpression") return { kind: "pattern", target: node.expression, pattern: node.pattern };
  if (!isBinaryExpression(node)) return undefined;
  if (node.kind === "IsExpression") return { kind: "type", target: node.left, name: node.right };
  if (node.kind !== "LogicalAndExpression" && node.kind !== "LogicalOrExpression") return comparisonOf(model, node);
  const left = conditionOf(model, node.left);
  const right = left && conditionOf(model, node.right);
  if (!left || !right || !areEquivalent(left.target, right.target)) return undefined;
  return { kind: node.kind === "LogicalAndExpression" ? "and" : "or", node, target: left.target, left, right };
}

function comparisonOf(model: SemanticModel, node: BinaryExpressionSyntax): Condition | undefined {
  const written = node.operatorToken.text;
  const isConstant = (side: ExpressionSyntax): boolean => {
    const value = model.constantOf(side);
    return value === null || (value !== undefined && typeof value !== "object");
  };
  const [isLeft, isRight] = [isConstant(node.left), isConstant(node.right)];
  const operator = isRight ? written : MIRRORED[written];
  if (!operator || !(written in MIRRORED) || isLeft === isRight) return undefined;
  const [target, constant] = isRight ? [node.left, node.right] : [node.right, node.left];
  const comparison = { kind: "comparison", node, target, operator, constant } as const;
  return operator === "!=" ? negated({ ...comparison, operator: "==" }) : comparison;
}

function negated(operand: Condition): Condition {
  if (operand.kind === "not") return operand.operand;
  if (isJunction(operand) && operand.left.kind === "not" && operand.right.kind === "not") {
    const kind = operand.kind === "and" ? "or" : "and";
    return { ...operand, kind, left: operand.left.operand, right: operand.right.operand };
  }
  return { kind: "not", target: operand.target, operand };
}

export function isJunction(condition: Condition): condition is Junction {
  return condition.kind === "and" || condition.kind === "or";
}

/** In source order. */
export function testsIn(condition: Condition): Test[] {
  if (isJunction(condition)) return [...testsIn(condition.left), ...testsIn(condition.right)];
  return condition.kind === "not" ? testsIn(condition.operand) : [condition];
}
