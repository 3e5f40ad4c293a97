import {
  areEquivalent,
  type ConditionalExpressionSyntax,
  code,
  defineTransform,
  isReferenceType,
  replace,
  underlyingOf,
  type VisitContext,
  walkDownParentheses,
} from "../../src/api.ts";
import { nullTestOf, refusalOfNullTest } from "./null-test.ts";

export default defineTransform({
  name: "coalesce",
  summary: "Turn a `?:` that only tests for null into `??`.",
  description: `The keys are \`reference\` (IDE0029) and \`nullable\` (IDE0030). A site is skipped if its \`==\` is user-defined, if reading
the value twice may differ from reading it once, or if \`??\` would have another type than \`?:\` had.`,
  example: {
    before: `class Page
{
    string Title(string name) => name != null ? name : "Untitled";
    int Size(int? limit) => limit.HasValue ? limit.Value : 10;
}
`,
    after: `class Page
{
    string Title(string name) => name ?? "Untitled";
    int Size(int? limit) => limit ?? 10;
}
`,
  },
  diagnostics: ["IDE0029", "IDE0030"],
  styleOptions: ["dotnet_style_coalesce_expression"],
  mentions: ["null", "HasValue"],
  visit: {
    ConditionalExpression(node, context) {
      coalesceReference(node, context);
      coalesceNullable(node, context);
    },
  },
});

function coalesceReference(node: ConditionalExpressionSyntax, { model, offer, skip }: VisitContext): void {
  const test = nullTestOf(model, node.condition);
  if (test?.form !== "equality") return;
  const [fallback, value] = test.isNull ? [node.whenTrue, node.whenFalse] : [node.whenFalse, node.whenTrue];
  if (!areEquivalent(test.operand, value)) return;
  const type = model.typeOf(test.operand);
  if (!type || (type.kind !== "unknown" && !isReferenceType(type))) return;
  const site = { at: node, key: "reference", diagnostic: "IDE0029" };
  const refusal = refusalOfNullTest(model, test);
  if (refusal) {
    skip({ ...site, ...refusal });
    return;
  }
  const edits = [replace(node, code`${walkDownParentheses(value)} ?? ${walkDownParentheses(fallback)}`)];
  // The fallback may stand between the two reads, but never runs between them.
  const vouches = { merged: [[test.operand, value]], dropped: [test.node], moved: [fallback] };
  offer({ ...site, edits, keeps: "shape", vouches });
}

function coalesceNullable(node: ConditionalExpressionSyntax, { model, offer }: VisitContext): void {
  const condition = walkDownParentheses(node.condition);
  const isNegated = condition.kind === "LogicalNotExpression";
  const test = isNegated ? walkDownParentheses(condition.operand) : condition;
  if (test.kind !== "SimpleMemberAccessExpression" || test.name.text !== "HasValue") return;
  const value = walkDownParentheses(isNegated ? node.whenFalse : node.whenTrue);
  if (value.kind !== "SimpleMemberAccessExpression" || value.name.text !== "Value") return;
  const nullable = test.expression;
  if (!areEquivalent(nullable, value.expression) || !underlyingOf(model.typeOf(nullable))) return;
  const fallback = walkDownParentheses(isNegated ? node.whenTrue : node.whenFalse);
  const edits = [replace(node, code`${nullable} ?? ${fallback}`)];
  // `??` unwraps the value as `.Value` did. The engine still compares the type of the whole.
  const vouches = { merged: [[nullable, value.expression]], converted: [nullable], moved: [fallback] };
  offer({ at: node, key: "nullable", diagnostic: "IDE0030", edits, keeps: "shape", vouches });
}
