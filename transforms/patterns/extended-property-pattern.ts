import { defineTransform, remove, replace } from "../../src/api.ts";

export default defineTransform({
  name: "extended-property-pattern",
  summary: "Turn `{ A: { B: 1 } }` into `{ A.B: 1 }`.",
  description:
    "The inner pattern must test one member, and have no type and no variable. The key is `nested`. It needs C# 10.",
  example: {
    before: `class Mail
{
    bool IsEmpty(System.Exception error) => error is { Message: { Length: 0 } };
}
`,
    after: `class Mail
{
    bool IsEmpty(System.Exception error) => error is { Message.Length: 0 };
}
`,
  },
  diagnostics: ["IDE0170"],
  styleOptions: ["csharp_style_prefer_extended_property_pattern"],
  keepsIL: true,
  visit: {
    Subpattern({ parent, expressionColon, pattern }, { model, offer }) {
      if (parent?.kind !== "PropertyPatternClause" || !expressionColon || pattern.kind !== "RecursivePattern") return;
      if (pattern.type || pattern.designation || pattern.positionalPatternClause) return;
      const [inner, other] = pattern.propertyPatternClause?.subpatterns ?? [];
      if (!inner?.expressionColon || other || model.configuration.languageVersion < 10) return;
      const edits = [
        replace({ start: expressionColon.expression.end, end: inner.start }, "."),
        remove({ start: inner.end, end: pattern.end }),
      ];
      offer({ at: expressionColon, key: "nested", edits, keeps: "shape" });
    },
  },
});
