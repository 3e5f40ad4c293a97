import {
  type AccessorDeclarationSyntax,
  addModifier,
  defineTransform,
  type IndexerDeclarationSyntax,
  isKind,
  type MethodDeclarationSyntax,
  type PropertyDeclarationSyntax,
  removeModifier,
  type SemanticModel,
  type TypeDeclarationSyntax,
  type VisitContext,
} from "../../src/api.ts";
import { has } from "./members.ts";
import { effectOnThis, thisUsesIn } from "./this-uses.ts";

type Property = PropertyDeclarationSyntax | IndexerDeclarationSyntax;

export default defineTransform({
  name: "readonly-members",
  summary: "Mark the members of a struct `readonly` that do not change it.",
  description: `It needs C# 8. The keys are \`method\`, \`property\` and \`accessor\`. Where every accessor of a property qualifies, the property gets the modifier.

A member stays as it is if it writes a field, takes a reference to one, or calls anything on the struct or on a struct inside it that is not
\`readonly\` itself. So does one that only throws.`,
  example: {
    before:
      "struct Counter\n{\n    int count;\n    public void Add() => count++;\n    public bool IsZero => count == 0;\n}\n",
    after:
      "struct Counter\n{\n    int count;\n    public void Add() => count++;\n    public readonly bool IsZero => count == 0;\n}\n",
  },
  diagnostics: ["IDE0251"],
  styleOptions: ["csharp_style_prefer_readonly_struct_member"],
  // After `readonly-structs`, which may make it needless.
  underFix: { order: 1.5 },
  mentions: ["struct"],
  visit: { StructDeclaration: visitStruct, RecordStructDeclaration: visitStruct },
});

function visitStruct(node: TypeDeclarationSyntax, context: VisitContext): void {
  const { model, offer, styleOption } = context;
  if (has(node, "readonly") || model.configuration.languageVersion < 8) return;
  if (model.declaredSymbolOf(node)?.declarations.some((part) => has(part.node, "readonly"))) return;
  const order = styleOption("csharp_preferred_modifier_order");
  for (const member of node.members) {
    if (!isKind(member, "MethodDeclaration", "PropertyDeclaration", "IndexerDeclaration")) continue;
    if (has(member, "readonly", "static", "partial")) continue;
    if ((member.kind === "MethodDeclaration" ? member.returnType : member.type).kind === "RefType") continue;
    if (member.kind !== "MethodDeclaration" && member.accessorList) visitAccessors(member, context, order);
    else if (onlyReads(model, member)) {
      const isMethod = member.kind === "MethodDeclaration";
      const at = isMethod ? member.identifier : (member.expressionBody?.arrowToken ?? member);
      offer({
        at,
        key: isMethod ? "method" : "property",
        edits: [addModifier(member, "readonly", order)],
        keeps: "shape",
      });
    }
  }
}

/** The modifier may not be on every accessor (CS8661), nor on the only one (CS8664). */
function visitAccessors(property: Property, { model, offer }: VisitContext, order: string | undefined): void {
  const accessors = property.accessorList?.accessors ?? [];
  const chosen = accessors.filter(
    (accessor) =>
      accessor.kind !== "InitAccessorDeclaration" && !has(accessor, "readonly") && onlyReads(model, accessor),
  );
  const [first] = chosen;
  if (!first) return;
  const marks = accessors.flatMap(({ modifiers }) => modifiers.filter(({ text }) => text === "readonly"));
  const isWhole = chosen.length + marks.length === accessors.length;
  const edits = isWhole
    ? [addModifier(property, "readonly", order), ...marks.map(removeModifier)]
    : [addModifier(first, "readonly", order)];
  offer({ at: first.keyword, key: isWhole ? "property" : "accessor", edits, keeps: "shape" });
}

function onlyReads(
  model: SemanticModel,
  owner: MethodDeclarationSyntax | Property | AccessorDeclarationSyntax,
): boolean {
  const block = isKind(owner, "PropertyDeclaration", "IndexerDeclaration") ? undefined : owner.body;
  const body = block ?? owner.expressionBody?.expression;
  const only = block?.statements.length === 1 ? block.statements[0] : body;
  if (!body || isKind(only, "ThrowStatement", "ThrowExpression")) return false;
  const self = owner.kind === "MethodDeclaration" ? model.declaredSymbolOf(owner) : undefined;
  return thisUsesIn(model, body).every((use) => (self && use.symbol === self) || effectOnThis(model, use) === "read");
}
