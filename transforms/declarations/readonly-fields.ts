import {
  addModifier,
  code,
  defineTransform,
  type FieldDeclarationSyntax,
  insertAfter,
  isAssignmentExpression,
  isExpression,
  isMemberDeclaration,
  isMutableValueType,
  partsOfType,
  replace,
  type SemanticModel,
  type SkipReason,
  storageUseOf,
  type TextEdit,
  type TypeDeclarationSyntax,
  unseenUseOf,
  usesInType,
  type VariableDeclaratorSyntax,
  type VisitContext,
} from "../../src/api.ts";
import { forEachType, has, hasAttribute, isInConstructorOf, privateFieldsOf } from "./members.ts";
import { writesThis } from "./this-uses.ts";

export default defineTransform({
  name: "readonly-fields",
  summary: "Mark the private fields `readonly` that only constructors write.",
  description: `Every part of the type is read, in every configuration. A declaration of several fields is split if only some of them qualify. The key is \`field\`.

A field of a mutable struct type stays, since calls on it would work on a copy. So does one that a generator, markup or the reader of its
attribute may write, and a static one that reflection may find.`,
  example: {
    before:
      "class Counter\n{\n    private int step = 1;\n    private int count;\n    public int Next() => count += step;\n}\n",
    after:
      "class Counter\n{\n    private readonly int step = 1;\n    private int count;\n    public int Next() => count += step;\n}\n",
  },
  diagnostics: ["IDE0044"],
  styleOptions: ["dotnet_style_readonly_field"],
  underFix: { order: 1 },
  visit: forEachType(visitType),
});

function visitType(type: TypeDeclarationSyntax, { model, offer, skip, styleOption }: VisitContext): void {
  for (const declaration of privateFieldsOf(type)) {
    if (has(declaration, "readonly", "const", "volatile", "fixed") || declaration.declaration.type.kind === "RefType")
      continue;
    const chosen = declaration.declaration.variables.filter((variable) => {
      const verdict = judge(model, type, variable);
      if (typeof verdict === "object") skip({ at: variable.identifier, key: "field", ...verdict });
      return verdict === true;
    });
    if (!chosen[0]) continue;
    const modifier = addModifier(declaration, "readonly", styleOption("csharp_preferred_modifier_order"));
    offer({ at: chosen[0].identifier, key: "field", edits: editsFor(declaration, chosen, modifier), keeps: "shape" });
  }
}

/** True where the field can be `readonly`, and false where it plainly cannot. */
function judge(
  model: SemanticModel,
  type: TypeDeclarationSyntax,
  variable: VariableDeclaratorSyntax,
): boolean | SkipReason {
  if (isPlainlyAssigned(model, type, variable)) return false;
  const field = model.declaredSymbolOf(variable);
  if (field?.kind !== "field" || isMutableValueType(field.type)) return false;
  const owner = field.containingType;
  if (hasAttribute(field, "ThreadStatic", "DataMember") || hasAttribute(owner, "InlineArray")) return false;
  const { uses, doubt } = usesInType(model, field);
  let obstacle = doubt;
  for (const { kind, node, model: own } of uses) {
    if (kind !== "name" || !isExpression(node) || isInConstructorOf(own, node, field)) continue;
    const use = storageUseOf(own, node);
    const isWrite = use === "assigned" || use === "referenced";
    if (isWrite && own === model) return false;
    if (isWrite) obstacle = { code: "configurations-disagree", reason: `It is written in ${own.configuration.label}.` };
    if (isWrite && own.path !== model.path) return false;
    if (use !== "read")
      obstacle ??= {
        code: field.type.kind === "unknown" ? "unknown" : "not-proven",
        reason: `\`${field.name}\` may be a struct that is changed in place, and that would happen to a copy.`,
      };
  }
  if (owner.typeKind === "struct" && partsOfType(model, owner).some(writesThis)) return false;
  // Reflection can set a readonly field, unless it is static.
  return obstacle ?? unseenUseOf(model, field, { ignoresReflection: !field.isStatic }) ?? true;
}

/** Finds the usual write without binding the other uses. */
function isPlainlyAssigned(
  model: SemanticModel,
  type: TypeDeclarationSyntax,
  variable: VariableDeclaratorSyntax,
): boolean {
  return type.tree.identifiers(variable.identifier.value).some(({ parent: name }) => {
    if (!isAssignmentExpression(name.parent) || name.parent.left !== name || name.parent.right.firstToken.text === "{")
      return false;
    if (name.ancestors().find(isMemberDeclaration)?.kind === "ConstructorDeclaration") return false;
    return model.symbolOf(name) === model.declaredSymbolOf(variable);
  });
}

/** Where only some of the variables are chosen, each gets a declaration of its own. */
function editsFor(
  field: FieldDeclarationSyntax,
  chosen: readonly VariableDeclaratorSyntax[],
  modifier: TextEdit,
): TextEdit[] {
  const { variables, type } = field.declaration;
  if (chosen.length === variables.length) return [modifier];
  const { text } = field.tree;
  const marked = text.slice(field.start, modifier.start) + modifier.text + text.slice(modifier.start, type.end);
  return variables.flatMap((variable, index) => {
    const previous = variables[index - 1];
    if (!previous) return chosen.includes(variable) ? [modifier] : [];
    const head = chosen.includes(variable) ? marked : text.slice(field.start, type.end);
    const between = insertAfter(field, code`;\n${head} `).text;
    return [replace({ start: previous.end, end: variable.start }, between)];
  });
}
