import { defineTransform, modifierRank, type Node, replace, type Token, type VisitContext } from "../../src/api.ts";
import { onMembers } from "./members.ts";

const SETTING = "csharp_preferred_modifier_order";

export default defineTransform({
  name: "order-modifiers",
  summary: "Sort the modifiers of each declaration.",
  description: `The order is that of \`${SETTING}\`. Modifiers that it does not list go last, and \`const\`, \`fixed\`, \`ref\`
and \`partial\` stay where the language wants them. Comments keep their place. The key is \`modifiers\`.
Modifiers with a directive between them are skipped.`,
  example: {
    before: "static public class Limits\n{\n    readonly static private int depth = 8;\n}\n",
    after: "public static class Limits\n{\n    private static readonly int depth = 8;\n}\n",
  },
  diagnostics: ["IDE0036"],
  styleOptions: [SETTING],
  keepsIL: true,
  visit: {
    ...onMembers(sort),
    DestructorDeclaration: sort,
    GetAccessorDeclaration: sort,
    SetAccessorDeclaration: sort,
    InitAccessorDeclaration: sort,
  },
});

function sort({ modifiers, tree }: Node & { readonly modifiers: readonly Token[] }, context: VisitContext): void {
  const [first] = modifiers;
  const last = modifiers.at(-1);
  if (!first || !last || first === last) return;
  const order = context.styleOption(SETTING);
  const sorted = modifiers.toSorted((left, right) => modifierRank(left.text, order) - modifierRank(right.text, order));
  if (sorted.every((modifier, index) => modifier === modifiers[index])) return;
  if (tree.directives.some(({ span }) => first.start < span.start && span.start < last.start)) {
    const reason = "A directive stands between the modifiers. Sort them by hand.";
    context.skip({ at: first, key: "modifiers", code: "not-proven", reason });
    return;
  }
  const edits = modifiers.map((modifier, index) => replace(modifier, sorted[index] ?? modifier));
  context.offer({ at: first, key: "modifiers", edits, keeps: "meaning" });
}
