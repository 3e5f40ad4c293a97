import {
  code,
  defineTransform,
  type ExpressionSyntax,
  isReferenceType,
  quote,
  replace,
  type VisitContext,
  walkDownParentheses,
  walkUpParentheses,
} from "../../src/api.ts";
import { canBeNull, nullTestOf, withoutObjectCast } from "./null-test.ts";

export default defineTransform({
  name: "use-is-null",
  summary: "Turn `ReferenceEquals(x, null)` and `(object)x == null` into `x is null`.",
  description: `The keys are \`call\` and \`cast\`. The opposite test becomes \`is not null\`, or \`is object\` before C# 9. Expression trees
cannot hold a pattern, so they stay as they are.`,
  example: {
    before: `class Guard
{
    bool Lacks(string name) => ReferenceEquals(name, null);
    bool Has(string name) => (object)name != null;
}
`,
    after: `class Guard
{
    bool Lacks(string name) => name is null;
    bool Has(string name) => name is not null;
}
`,
  },
  diagnostics: ["IDE0041"],
  styleOptions: ["dotnet_style_prefer_is_null_check_over_reference_equality_method"],
  mentions: ["null"],
  visit: { InvocationExpression: usePattern, EqualsExpression: usePattern, NotEqualsExpression: usePattern },
});

function usePattern(node: ExpressionSyntax, { model, offer, skip }: VisitContext): void {
  const test = nullTestOf(model, node);
  if (!test) return;
  const isCall = node.kind === "InvocationExpression";
  const operand = isCall ? test.operand : withoutObjectCast(model, test.operand);
  if (!isCall && operand === test.operand) return;
  const { languageVersion } = model.configuration;
  const type = model.typeOf(operand);
  if (languageVersion < 7 || !type) return;
  const mayBeValue = type.kind === "parameter" && !isReferenceType(type);
  if (mayBeValue && (!isCall || languageVersion < 8 || !canBeNull(type))) return;
  const site = { at: isCall ? node.expression.lastToken : node, key: isCall ? "call" : "cast" };
  if (type.kind === "unknown") {
    skip({ ...site, code: "unknown", reason: `${quote(operand)} may be a struct: ${type.reason}.` });
    return;
  }
  if (!canBeNull(type)) {
    skip({ ...site, code: "does-not-bind", reason: `${quote(operand)} is never null. Remove the test.` });
    return;
  }
  const { parent } = walkUpParentheses(node);
  const whole = isCall && parent?.kind === "LogicalNotExpression" ? parent : node;
  const pattern = test.isNull && whole === node ? "null" : languageVersion < 9 ? "object" : "not null";
  const edits = [replace(whole, code`${walkDownParentheses(operand)} is ${pattern}`)];
  // The operand is no longer boxed, which gave null exactly where the pattern finds it.
  offer({ ...site, edits, keeps: "shape", vouches: { converted: [operand] } });
}
