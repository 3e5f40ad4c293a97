import { defineTransform, isInNameOf, isKind, keywordOf, quote, replace, walkUpParentheses } from "../../src/api.ts";

export default defineTransform({
  name: "typeof-to-nameof",
  summary: "Write `nameof(T)` for `typeof(T).Name`.",
  description:
    "It stays where the two differ: for a type parameter, a generic type, an array, an alias and a `file` type.",
  example: {
    before: "class Order { string Kind() => typeof(Order).Name; }\n",
    after: "class Order { string Kind() => nameof(Order); }\n",
  },
  diagnostics: ["IDE0082"],
  mentions: ["typeof"],
  visit: {
    TypeOfExpression({ parent: access, type: written }, { model, offer, skip }) {
      if (access?.kind !== "SimpleMemberAccessExpression" || access.name.text !== "Name") return;
      if (model.configuration.languageVersion < 6 || isInNameOf(access.name)) return;
      const type = model.typeOf(written);
      if (type?.kind !== "named" || type.typeArguments.length > 0 || keywordOf(type) === "void") return;
      const { name, declarations } = type.definition;
      const isKeyword = written.kind === "PredefinedType";
      const isFileLocal = declarations.some(({ node }) => node.childTokens().some(({ text }) => text === "file"));
      if (isFileLocal || (!isKeyword && written.lastToken.value !== name)) {
        const reason = `At run time, the type has another name than ${quote(written)}.`;
        skip({ at: access, key: "name", code: "meaning-changes", reason });
        return;
      }
      const { parent } = walkUpParentheses(access);
      const isCompared = isKind(parent, "EqualsExpression", "NotEqualsExpression");
      if (isCompared && [parent.left, parent.right].some((side) => model.constantOf(side) !== undefined)) {
        const reason = "The comparison would become a constant, and the compiler would warn of unreachable code.";
        skip({ at: access, key: "name", code: "not-proven", reason });
        return;
      }
      const spellings = isKeyword ? [name, `System.${name}`] : [written.text];
      const alternatives = spellings.map((spelling) => [replace(access, `nameof(${spelling})`)]);
      offer({ at: access, key: "name", alternatives, keeps: "shape", vouches: { dropped: [access] } });
    },
  },
});
