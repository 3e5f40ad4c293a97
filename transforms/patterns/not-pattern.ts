import { code, defineTransform, type ExpressionSyntax, type Node, quote, replace, type Token } from "../../src/api.ts";
import { mayMatchType } from "./operands.ts";

export default defineTransform({
  name: "not-pattern",
  summary: "Turn `!(x is T)` into `x is not T`.",
  description: `The key is \`not\`. It needs C# 9, and leaves expression trees, which cannot hold a pattern. A site is skipped if a pattern
cannot test for the type, or would take its name for a constant.`,
  example: {
    before: `class Filter
{
    bool IsBlank(object item) => !(item is string text) || text == "";
}
`,
    after: `class Filter
{
    bool IsBlank(object item) => item is not string text || text == "";
}
`,
  },
  diagnostics: ["IDE0083"],
  styleOptions: ["csharp_style_prefer_not_pattern"],
  visit: {
    LogicalNotExpression(node, { model, offer, skip }) {
      const test = node.operand.kind === "ParenthesizedExpression" ? node.operand.expression : undefined;
      const parts = test && partsOf(test);
      if (!test || !parts) return;
      const { value, keyword, pattern, name } = parts;
      if (model.configuration.languageVersion < 9 || model.mayBeInExpressionTree(node)) return;
      const site = { at: keyword, key: "not" };
      const isType = name !== undefined && model.constantOf(name) === undefined;
      const mayMatch = !isType || mayMatchType(model, model.typeOf(value), model.typeOf(name));
      if (!mayMatch || model.constantOf(value) !== undefined) {
        const reason = `A pattern is an error if it can never match, and ${quote(test)} is not known to go both ways.`;
        return skip({ ...site, code: "not-proven", reason });
      }
      offer({ ...site, edits: [replace(node, code`${value} is not ${pattern}`)], keeps: "shape" });
    },
  },
});

interface TypeTest {
  readonly value: ExpressionSyntax;
  readonly keyword: Token;
  readonly pattern: Node;
  /** The type, or after the `is` operator a constant too. */
  readonly name?: ExpressionSyntax;
}

function partsOf(test: ExpressionSyntax): TypeTest | undefined {
  if (test.kind === "IsExpression")
    return { value: test.left, keyword: test.operatorToken, pattern: test.right, name: test.right };
  if (test.kind !== "IsPatternExpression") return undefined;
  const { expression: value, isKeyword: keyword, pattern } = test;
  if (pattern.kind === "DeclarationPattern") return { value, keyword, pattern, name: pattern.type };
  return pattern.kind === "ConstantPattern" ? { value, keyword, pattern } : undefined;
}
