import {
  addModifier,
  defineTransform,
  isTypeDeclaration,
  type MemberDeclarationSyntax,
  partsOfType,
  type TypeDeclarationSyntax,
  type TypePart,
  unseenPartOf,
  type VisitContext,
} from "../../src/api.ts";
import { has, hasAttribute, hasBackingField } from "./members.ts";
import { effectOnThis, thisUsesIn, writesThis } from "./this-uses.ts";

export default defineTransform({
  name: "readonly-structs",
  summary: "Mark the structs `readonly` whose fields all are.",
  description: `It needs C# 7.2. The key is \`struct\`. A struct stays as it is if, in any part or configuration, it assigns to \`this\`, has an event or
an auto-property with a \`set\`, or changes a parameter of its primary constructor.`,
  example: {
    before: "struct Point\n{\n    public readonly int X;\n    public Point(int x) { X = x; }\n}\n",
    after: "readonly struct Point\n{\n    public readonly int X;\n    public Point(int x) { X = x; }\n}\n",
  },
  diagnostics: ["IDE0250"],
  styleOptions: ["csharp_style_prefer_readonly_struct"],
  underFix: { order: 1 },
  mentions: ["struct"],
  visit: { StructDeclaration: visitStruct, RecordStructDeclaration: visitStruct },
});

function visitStruct(node: TypeDeclarationSyntax, { model, offer, skip, styleOption }: VisitContext): void {
  if (has(node, "readonly") || isMutable({ model, node }) || model.configuration.languageVersion < 7.2) return;
  const type = model.declaredSymbolOf(node);
  const first = type?.declarations[0];
  if (
    type?.kind !== "type" ||
    first?.path !== model.path ||
    first.node.end !== node.end ||
    hasAttribute(type, "InlineArray")
  )
    return;
  const parts = partsOfType(model, type);
  const hasField = parts.some((part) => part.node.members.some((member) => storageOf(member) === "readonly"));
  if (!hasField || parts.some((part) => has(part.node, "readonly") || isMutable(part) || writesThis(part))) return;
  if (parts.some((part) => part.node.parameterList) && parts.some(changesParameter)) return;
  const site = { at: node.identifier, key: "struct" };
  const obstacle = unseenPartOf(model, type, []);
  const edits = [addModifier(node, "readonly", styleOption("csharp_preferred_modifier_order"))];
  if (obstacle) skip({ ...site, ...obstacle });
  else offer({ ...site, edits, keeps: "shape" });
}

function isMutable({ node }: TypePart): boolean {
  const isPositional = node.kind === "RecordStructDeclaration" && Boolean(node.parameterList?.parameters.length);
  return isPositional || node.members.some((member) => storageOf(member) === "mutable");
}

function storageOf(member: MemberDeclarationSyntax): "readonly" | "mutable" | undefined {
  if (has(member, "static", "const")) return undefined;
  if (member.kind === "EventFieldDeclaration") return "mutable";
  if (member.kind === "FieldDeclaration") return has(member, "readonly") ? "readonly" : "mutable";
  if (member.kind !== "PropertyDeclaration" || !hasBackingField(member)) return undefined;
  const isPlain = member.accessorList?.accessors.every(
    ({ kind, body, expressionBody }) => kind !== "SetAccessorDeclaration" && !body && !expressionBody,
  );
  return isPlain ? "readonly" : "mutable";
}

function changesParameter({ model, node }: TypePart): boolean {
  return node.members
    .filter((member) => !isTypeDeclaration(member))
    .flatMap((member) => thisUsesIn(model, member))
    .some(
      (use) => (use.symbol === "unknown" || use.symbol?.kind === "parameter") && effectOnThis(model, use) !== "read",
    );
}
