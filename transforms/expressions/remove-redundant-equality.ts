import {
  type BinaryExpressionSyntax,
  defineTransform,
  type ExpressionSyntax,
  replace,
  type Token,
  type VisitContext,
} from "../../src/api.ts";
import { conditionFor, isBool, literalOf } from "./booleans.ts";

export default defineTransform({
  name: "remove-redundant-equality",
  summary: "Drop the comparison of a `bool` with `true` or `false`.",
  description:
    "`x == true` and `x is true` become `x`, and `x == false` becomes `!x`. The comparison of a `bool?` stays.",
  example: {
    before: "class Door { bool Opens(bool isFree) => isFree == true; }\n",
    after: "class Door { bool Opens(bool isFree) => isFree; }\n",
  },
  diagnostics: ["IDE0100"],
  mentions: ["true", "false"],
  visit: {
    EqualsExpression: compare,
    NotEqualsExpression: compare,
    IsPatternExpression(node, context) {
      const literal = node.pattern.kind === "ConstantPattern" ? literalOf(node.pattern.expression) : undefined;
      if (literal !== undefined) simplify(node, node.isKeyword, node.expression, literal, context);
    },
  },
});

function compare(node: BinaryExpressionSyntax, context: VisitContext): void {
  const right = literalOf(node.right);
  const literal = right ?? literalOf(node.left);
  if (literal === undefined) return;
  const wanted = literal === (node.kind === "EqualsExpression");
  simplify(node, node.operatorToken, right === undefined ? node.right : node.left, wanted, context);
}

function simplify(
  node: ExpressionSyntax,
  at: Token,
  value: ExpressionSyntax,
  wanted: boolean,
  { model, offer }: VisitContext,
): void {
  if (!isBool(model, value)) return;
  offer({ at, key: "equality", edits: [replace(node, conditionFor(model, value, wanted))], keeps: "shape" });
}
