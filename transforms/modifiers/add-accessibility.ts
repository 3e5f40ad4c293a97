import { addModifier, defineTransform, hasSlot, type VisitContext } from "../../src/api.ts";
import {
  ACCESSIBILITY_SETTING,
  accessibilityModifiersOf,
  defaultAccessibilityOf,
  hasModifier,
  type Member,
  nameOf,
  onMembers,
} from "./members.ts";

export default defineTransform({
  name: "add-accessibility",
  summary: "Write the accessibility that a declaration has by default.",
  description: `A part of a partial type gets the accessibility of the whole type. Members of interfaces get \`public\` only where
\`${ACCESSIBILITY_SETTING}\` is \`always\`. The key is the modifier, such as \`private\`.
Partial methods and properties stay as they are. A partial type with just one known part is skipped, as a generated part may make it public.`,
  example: {
    before: "class Tally\n{\n    static int count;\n}\n",
    after: "internal class Tally\n{\n    private static int count;\n}\n",
  },
  diagnostics: ["IDE0040"],
  styleOptions: [ACCESSIBILITY_SETTING],
  keepsIL: true,
  visit: onMembers(add),
});

function add(member: Member, { model, offer, skip, styleOption }: VisitContext): void {
  let key = accessibilityModifiersOf(member).length === 0 ? defaultAccessibilityOf(member) : undefined;
  if (!key) return;
  const isAlways = styleOption(ACCESSIBILITY_SETTING) === "always";
  if (key === "public" && !(isAlways && model.configuration.languageVersion >= 8)) return;
  const preference = { setting: ACCESSIBILITY_SETTING, value: isAlways ? "always" : "for_non_interface_members" };
  const at = nameOf(member);
  if (hasModifier(member, "partial")) {
    const type = model.declaredSymbolOf(member);
    if (type?.kind !== "type" || type.declarations.length < 2) {
      const reason =
        "No other part of this partial type is known, and a generated one may give it another accessibility. Write it by hand.";
      skip({ at, key, preference, code: "unknown", reason });
      return;
    }
    const isFileLocal = type.declarations.some(
      ({ node }) => hasSlot(node, "modifiers") && node.modifiers.some(({ text }) => text === "file"),
    );
    if (isFileLocal) return;
    key = type.accessibility;
  }
  const edits = [addModifier(member, key, styleOption("csharp_preferred_modifier_order"))];
  offer({ at, key, preference, edits, keeps: "meaning" });
}
