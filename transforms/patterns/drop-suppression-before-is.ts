import {
  code,
  defineTransform,
  type ExpressionSyntax,
  excerpt,
  remove,
  replace,
  type Token,
  type VisitContext,
} from "../../src/api.ts";

export default defineTransform({
  name: "drop-suppression-before-is",
  summary: "Remove the `!` of `x !is T`, which reads as a negation and does nothing.",
  description:
    "The key is `suppression`. It stays before a `var` pattern, where it says that the variable is not null.",
  example: {
    before: `class Filter
{
    bool IsText(object item) => item !is string;
}
`,
    after: `class Filter
{
    bool IsText(object item) => item is string;
}
`,
  },
  diagnostics: ["IDE0080"],
  keepsIL: true,
  visit: {
    IsExpression: ({ left, operatorToken }, context) => drop(left, operatorToken, context),
    IsPatternExpression({ expression, isKeyword, pattern }, context) {
      if (expression.kind !== "SuppressNullableWarningExpression") return;
      if (![pattern, ...pattern.descendants()].some(({ kind }) => kind === "VarPattern"))
        return drop(expression, isKeyword, context);
      const reason = "Without `!`, the variable of the `var` pattern could be null, which brings new warnings.";
      context.skip({ at: expression.operatorToken, key: "suppression", code: "meaning-changes", reason });
    },
  },
});

function drop(value: ExpressionSyntax, keyword: Token, { offer }: VisitContext): void {
  const test = value.parent;
  if (value.kind !== "SuppressNullableWarningExpression" || !test) return;
  const isBare = /^ *! *$/.test(value.tree.text.slice(value.operand.end, keyword.start));
  const edit = isBare ? replace(test, code`${value.operand} ${excerpt(keyword, test)}`) : remove(value.operatorToken);
  offer({ at: value.operatorToken, key: "suppression", edits: [edit], keeps: "shape" });
}
