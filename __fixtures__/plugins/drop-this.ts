import { defineTransform, replace } from "csharp-codemod";

export default defineTransform({
  name: "drop-this",
  summary: "Remove `this.` where the name means the same without it.",
  mentions: ["this"],
  options: { only: { type: "list", description: "The names to shorten; all if absent." } },
  visit: {
    SimpleMemberAccessExpression(access, { offer, skip, options }) {
      if (access.expression.kind !== "ThisExpression") return;
      const name: string = access.name.text;
      if (name === "Explode") throw new RangeError("No such luck.");
      if (name === "Keep") return skip({ at: access, code: "kept", reason: "It asks to be kept." });
      if (options.only.length > 0 && !options.only.includes(name)) return;
      offer({ at: access, key: "this", edits: [replace(access, access.name)], keeps: "meaning" });
    },
  },
});
