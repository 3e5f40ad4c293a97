import {
  code,
  defineTransform,
  type Excerpt,
  type ExpressionSyntax,
  isAnonymousFunctionExpression,
  isAssignmentExpression,
  isBinaryPattern,
  isExpression,
  isKind,
  type Node,
  quote,
  replace,
  type SemanticModel,
  type Span,
  type Template,
  type Token,
  type Type,
  type VisitContext,
  walkUpParentheses,
} from "../../src/api.ts";
import { canBeNull, nullTestOf, type Refusal, refusalOfNullTest } from "../null-tests/null-test.ts";
import { type Comparison, type Condition, conditionOf, isJunction, mayTestOneValue, testsIn } from "./conditions.ts";
import { patternConstant } from "./operands.ts";
import { isSoundPattern } from "./outcomes.ts";

export default defineTransform({
  name: "combine-patterns",
  summary: "Turn several tests of one value into a pattern with `and`, `or` and `not`.",
  description: `The key is \`combined\`. It needs C# 9, and takes only a whole condition. A pattern reads its value once and calls no operator,
so a site is skipped if the value comes from a call or a property with a body, or has a user-defined \`==\`. It is also skipped if the
compiler might refuse the pattern, as it does one that can never match.`,
  example: {
    before: `class Calendar
{
    bool IsWeekend(int day) => day == 6 || day == 7;
    bool IsMonth(int month) => month >= 1 && month <= 12;
}
`,
    after: `class Calendar
{
    bool IsWeekend(int day) => day is 6 or 7;
    bool IsMonth(int month) => month is >= 1 and <= 12;
}
`,
  },
  diagnostics: ["IDE0078"],
  styleOptions: ["csharp_style_prefer_pattern_matching"],
  visit: { LogicalAndExpression: combine, LogicalOrExpression: combine, LogicalNotExpression: combine },
});

function combine(node: ExpressionSyntax, { model, offer, skip }: VisitContext): void {
  if (!isWholeCondition(node) || !mayTestOneValue(node) || model.configuration.languageVersion < 9) return;
  const condition = conditionOf(model, node);
  if (!condition || isTrivial(model, condition) || hasBarredVariable(condition, true)) return;
  const input = model.typeOf(condition.target);
  if (!input || model.mayBeInExpressionTree(node)) return;
  const site = { at: node, key: "combined" };
  const tests = testsIn(condition);
  const comparisons = tests.filter((test) => test.kind === "comparison");
  const refusal =
    comparisons.map((one) => refusalOfComparison(model, one, input)).find(Boolean) ??
    refusalOfPattern(model, condition, input);
  if (refusal) {
    skip({ ...site, ...refusal });
    return;
  }
  const targets = tests.map(({ target }) => target);
  const edits = [replace(node, code`${condition.target} is ${write(model, condition, input)}`)];
  const vouches = {
    merged: targets.length > 1 ? [targets] : [],
    converted: [...targets, ...comparisons.map(({ constant }) => constant)],
    dropped: comparisons.map((one) => one.node),
  };
  offer({ ...site, edits, keeps: "shape", vouches });
}

function isWholeCondition(node: ExpressionSyntax): boolean {
  const { parent } = walkUpParentheses(node);
  if (!isExpression(parent) || parent.kind === "ConditionalExpression") return true;
  return isAnonymousFunctionExpression(parent) || isAssignmentExpression(parent);
}

/** One comparison reads no better as a pattern. */
function isTrivial(model: SemanticModel, condition: Condition): boolean {
  if (condition.kind !== "not") return !isJunction(condition);
  const { operand } = condition;
  if (operand.kind === "type") return model.constantOf(operand.name) !== undefined;
  return operand.kind === "comparison" || (operand.kind === "pattern" && operand.pattern.kind === "ConstantPattern");
}

/** A pattern declares nothing under `or`, nor under a `not` other than its outermost. */
function hasBarredVariable(condition: Condition, isOutermost: boolean): boolean {
  const declares = (part: Condition): boolean =>
    testsIn(part).some(
      (test) =>
        test.kind === "pattern" && test.pattern.descendants().some((one) => isKind(one, "SingleVariableDesignation")),
    );
  if (condition.kind === "or") return declares(condition);
  if (condition.kind === "not") return isOutermost ? hasBarredVariable(condition.operand, false) : declares(condition);
  return (
    isJunction(condition) && (hasBarredVariable(condition.left, false) || hasBarredVariable(condition.right, false))
  );
}

function refusalOfComparison(model: SemanticModel, { node, constant }: Comparison, input: Type): Refusal | undefined {
  if (input.kind === "unknown")
    return { code: "unknown", reason: `${quote(node)} may call a user-defined operator: ${input.reason}.` };
  if (!patternConstant(model, input, constant))
    return { code: "not-proven", reason: `A pattern is not known to compare as ${quote(node)} does.` };
  const test = nullTestOf(model, node);
  if (test) return refusalOfNullTest(model, test);
  if (!model.userDefinedOperatorOf(node)) return undefined;
  return { code: "meaning-changes", reason: `${quote(node)} calls a user-defined operator, and a pattern would not.` };
}

function refusalOfPattern(model: SemanticModel, condition: Condition, input: Type): Refusal | undefined {
  // These fail for null, so their negation can always match.
  const operand = condition.kind === "not" ? condition.operand : undefined;
  const looksInside = operand?.kind === "pattern" && isKind(operand.pattern, "RecursivePattern", "ListPattern");
  const isSound = looksInside ? canBeNull(input) : isSoundPattern(model, condition, input);
  if (isSound && model.constantOf(condition.target) === undefined) return undefined;
  const reason = "The compiler may refuse this as a pattern: a part of it may be needless, or unable to match.";
  return { code: "not-proven", reason };
}

/** `outer` is the combinator that the pattern comes to stand under. */
function write(model: SemanticModel, condition: Condition, input: Type, outer?: "not" | "and" | "or"): Template {
  const enclosed = (inner: Template, isNeeded: boolean): Template => (isNeeded ? code`(${inner})` : inner);
  switch (condition.kind) {
    case "comparison": {
      const constant = patternConstant(model, input, condition.constant);
      return condition.operator === "==" ? code`${constant}` : code`${condition.operator} ${constant}`;
    }
    case "type":
      return code`${condition.name}`;
    case "pattern":
      return code`${condition.pattern}`;
    case "not": {
      const { operand } = condition;
      if (
        operand.kind !== "pattern" ||
        operand.pattern.kind !== "NotPattern" ||
        isBinaryPattern(operand.pattern.pattern)
      )
        return code`not ${write(model, operand, input, "not")}`;
      return code`${operand.pattern.pattern}`;
    }
    default: {
      const { kind, node, left, right } = condition;
      const [before, after] = gapsAround(node, node.operatorToken);
      const inner = code`${write(model, left, input, kind)}${before}${kind}${after}${write(model, right, input, kind)}`;
      const hadParentheses = outer !== undefined && node.parent?.kind === "ParenthesizedExpression";
      return enclosed(inner, hadParentheses || outer === "not" || (outer === "and" && kind === "or"));
    }
  }
}

/** The line breaks and comments on each side of an operator, or else a space. */
function gapsAround({ tree }: Node, operator: Token): (Excerpt | string)[] {
  const spans: Span[] = [
    { start: operator.previous?.end ?? operator.start, end: operator.start },
    { start: operator.end, end: operator.next?.start ?? operator.end },
  ];
  return spans.map((span) => (span.start === span.end ? " " : { tree, ...span }));
}
