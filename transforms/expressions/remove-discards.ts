import { defineTransform, isKind, isName, remove } from "../../src/api.ts";

export default defineTransform({
  name: "remove-discards",
  summary: "Drop the `_` after the type in a pattern.",
  description:
    "It needs C# 9. The discard stays where the name alone would mean something else than the type, such as a constant.",
  example: {
    before: "class Kind { int Of(object value) => value switch { string _ => 1, _ => 0 }; }\n",
    after: "class Kind { int Of(object value) => value switch { string => 1, _ => 0 }; }\n",
  },
  diagnostics: ["IDE0110"],
  keepsIL: true,
  visit: {
    DiscardDesignation(discard, { model, offer }) {
      const { parent: pattern, firstToken } = discard;
      if (!firstToken.previous || model.configuration.languageVersion < 9) return;
      if (pattern?.kind === "DeclarationPattern") {
        const { type } = pattern;
        const isType = isName(type) && model.lookUpFragment(type, pattern, "value")?.type?.kind === "named";
        if (!isType && !isKind(type, "PredefinedType", "ArrayType")) return;
      } else if (pattern?.kind === "RecursivePattern") {
        // Without the discard, `(x) _` is a pattern in parentheses.
        const isBare = !pattern.type && !pattern.propertyPatternClause;
        if (isBare && pattern.positionalPatternClause?.subpatterns.length === 1) return;
      } else return;
      const edits = [remove({ start: firstToken.previous.end, end: discard.end })];
      offer({ at: discard, key: "discard", edits, keeps: "shape" });
    },
  },
});
