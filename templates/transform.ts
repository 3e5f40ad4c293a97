import { defineTransform, documentationIdOf, replace } from "csharp-codemod";

export default defineTransform({
  name: "NAME",
  summary: "Use ToLowerInvariant in place of ToLower, which depends on the current culture.",
  // Files without this word are never parsed in full.
  mentions: ["ToLower"],
  visit: {
    SimpleMemberAccessExpression(access, { model, offer, skip }) {
      if (access.name.text !== "ToLower") return;
      const symbol = model.symbolOf(access);
      if (symbol?.kind === "unknown") {
        skip({ at: access, code: "unknown", reason: `This may be the method of string, but ${symbol.reason}.` });
      } else if (symbol && documentationIdOf(symbol) === "M:System.String.ToLower") {
        const edits = [replace(access.name, "ToLowerInvariant")];
        // The edit is made only where the result compiles. Every version of .NET has the new method, restored or not.
        offer({ at: access, key: "ToLower", edits, keeps: "binding", trustsStandIns: true });
      }
    },
  },
});
