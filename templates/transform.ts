import { defineTransform, documentationIdOf, replace } from "csharp-codemod";

export default defineTransform({
  name: "NAME",
  summary: "Use DateTime.UtcNow in place of DateTime.Now.",
  // Files without this word are never parsed in full.
  mentions: ["Now"],
  visit: {
    SimpleMemberAccessExpression(access, { model, offer, skip }) {
      if (access.name.text !== "Now") return;
      const symbol = model.symbolOf(access);
      if (symbol?.kind === "unknown") {
        skip({ at: access, code: "unknown", reason: `This may be the clock, but ${symbol.reason}.` });
      } else if (symbol && documentationIdOf(symbol) === "P:System.DateTime.Now") {
        // The edit is made only where the result compiles. Every version of .NET has UtcNow, restored or not.
        offer({
          at: access,
          key: "Now",
          edits: [replace(access.name, "UtcNow")],
          keeps: "binding",
          trustsStandIns: true,
        });
      }
    },
  },
});
