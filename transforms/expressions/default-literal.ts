import { defineTransform, isKind, isSameType, replace, walkUpParentheses } from "../../src/api.ts";

export default defineTransform({
  name: "default-literal",
  summary: "Shorten `default(T)` to `default` where the place has that type.",
  description: `It needs C# 7.1. The type stays where it decides an overload or an inferred type, where the value is converted to
another type, and in patterns.`,
  example: {
    before: "class Box<T> where T : struct { T Empty() => default(T); }\n",
    after: "class Box<T> where T : struct { T Empty() => default; }\n",
  },
  diagnostics: ["IDE0034"],
  styleOptions: ["csharp_prefer_simple_default_expression"],
  mentions: ["default"],
  visit: {
    DefaultExpression(node, { model, offer }) {
      if (model.configuration.languageVersion < 7.1) return;
      if (isKind(walkUpParentheses(node).parent, "ConstantPattern", "RelationalPattern", "CaseSwitchLabel")) return;
      const [type, target] = [model.typeOf(node), model.targetTypeOf(node)];
      if (!type || !target || !isSameType(type, target)) return;
      offer({ at: node, key: "default", edits: [replace(node, "default")], keeps: "shape", optional: true });
    },
  },
});
