import { code, defineTransform, replace, walkDownParentheses } from "../../src/api.ts";
import { conditionFor, isBool, literalOf } from "./booleans.ts";

export default defineTransform({
  name: "simplify-conditionals",
  summary: "Write `c`, `c && x` or `c || x` for a `?:` with `true` or `false` in a branch.",
  description:
    "The condition and both branches must have the type `bool`, so `bool?` and types with `operator true` stay.",
  example: {
    before: "class Door { bool Opens(bool isShut, int key) => isShut ? key > 0 : true; }\n",
    after: "class Door { bool Opens(bool isShut, int key) => !isShut || key > 0; }\n",
  },
  diagnostics: ["IDE0075"],
  styleOptions: ["dotnet_style_prefer_simplified_boolean_expressions"],
  mentions: ["true", "false"],
  visit: {
    ConditionalExpression(node, { model, offer }) {
      const { condition, whenTrue, whenFalse } = node;
      const [first, second] = [literalOf(whenTrue), literalOf(whenFalse)];
      if (first === second || ![condition, whenTrue, whenFalse].every((part) => isBool(model, part))) return;
      const test = conditionFor(model, condition, first ?? !second);
      const other = walkDownParentheses(first === undefined ? whenTrue : whenFalse);
      const isWhole = first !== undefined && second !== undefined;
      const result = isWhole ? test : code`${test} ${(first ?? second) ? "||" : "&&"} ${other}`;
      offer({ at: node, key: "conditional", edits: [replace(node, result)], keeps: "shape" });
    },
  },
});
