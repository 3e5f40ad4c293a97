import { defineTransform, type PredefinedTypeSyntax, replace, type VisitContext } from "../../src/api.ts";
import {
  crefWith,
  IN_DECLARATIONS,
  IN_MEMBER_ACCESS,
  KEYWORDS,
  nodesInCrefs,
  preferenceAt,
} from "./predefined-types.ts";

const NAMES: ReadonlyMap<string, string> = new Map([...KEYWORDS].map(([name, keyword]) => [keyword, name]));
const CREF = crefWith(NAMES.keys());

export default defineTransform({
  name: "use-framework-types",
  summary: "Write `Int32` for `int`, and so on for each type keyword.",
  description: `The way back from \`use-type-keywords\`. The name gets \`System.\` where it would not be found without. The key is the keyword.
\`void\`, \`nint\` and \`nuint\` stay.`,
  example: {
    before: "using System;\n\nclass Row\n{\n    string Label(int n) => string.Concat(n, n);\n}\n",
    after: "using System;\n\nclass Row\n{\n    String Label(Int32 n) => String.Concat(n, n);\n}\n",
  },
  diagnostics: ["IDE0049"],
  styleOptions: [IN_DECLARATIONS, IN_MEMBER_ACCESS],
  keepsIL: true,
  visit: {
    PredefinedType: (type, context) => useName(type, false, context),
    CompilationUnit(unit, context) {
      if (!context.isWanted({ preference: preferenceAt(unit, true, "false") })) return;
      for (const node of nodesInCrefs(unit, CREF)) if (node.kind === "PredefinedType") useName(node, true, context);
    },
  },
});

function useName(type: PredefinedTypeSyntax, isInCref: boolean, { model, offer, isWanted }: VisitContext): void {
  const key = type.text;
  const name = NAMES.get(key);
  const preference = preferenceAt(type, isInCref, "false");
  if (!name || !isWanted({ preference })) return;
  const spellings = [...(model.isImported("System", type) ? [name] : []), `System.${name}`, `global::System.${name}`];
  offer({ at: type, key, preference, alternatives: spellings.map((text) => [replace(type, text)]), keeps: "meaning" });
}
