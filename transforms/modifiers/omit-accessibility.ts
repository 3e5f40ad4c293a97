import { defineTransform, removeModifier, type VisitContext } from "../../src/api.ts";
import {
  ACCESSIBILITY_SETTING,
  accessibilityModifiersOf,
  defaultAccessibilityOf,
  type Member,
  nameOf,
  onMembers,
} from "./members.ts";

export default defineTransform({
  name: "omit-accessibility",
  summary: "Drop an accessibility modifier that says what holds by default.",
  description: `\`codemod fix\` does this where \`${ACCESSIBILITY_SETTING}\` is \`omit_if_default\`, and for the members of
interfaces also where it is \`for_non_interface_members\`. The key is the modifier, such as \`private\`. Partial members stay as they are.`,
  example: {
    before: "internal class Tally\n{\n    private static int count;\n}\n",
    after: "class Tally\n{\n    static int count;\n}\n",
  },
  diagnostics: ["IDE0040"],
  styleOptions: [ACCESSIBILITY_SETTING],
  keepsIL: true,
  visit: onMembers(omit),
});

function omit(member: Member, { offer, styleOption }: VisitContext): void {
  const [modifier, second] = accessibilityModifiersOf(member);
  if (!modifier || second || modifier.text !== defaultAccessibilityOf(member)) return;
  if (member.parent?.kind === "ExtensionBlockDeclaration") return;
  const key = modifier.text;
  const sparesInterfaces = key === "public" && styleOption(ACCESSIBILITY_SETTING) === "for_non_interface_members";
  const preference = {
    setting: ACCESSIBILITY_SETTING,
    value: sparesInterfaces ? "for_non_interface_members" : "omit_if_default",
  };
  offer({ at: nameOf(member), key, preference, edits: [removeModifier(modifier)], keeps: "meaning" });
}
