import {
  addUsing,
  defineTransform,
  type ExpressionSyntax,
  type FieldDeclarationSyntax,
  isExpression,
  isInNameOf,
  isKind,
  type Node,
  parseFragment,
  remove,
  replace,
  type TextEdit,
  unseenUseOf,
  usesInType,
  type VisitContext,
} from "../../src/api.ts";
import { accessOf, forEachType, hasAttribute, privateFieldsOf } from "./members.ts";

const NAMESPACE = "System.Threading";
const OBJECT = /^((global::)?System\.)?[oO]bject\??$/;
const NOT_SERIALIZABLE = { code: "meaning-changes", reason: "The type is serializable, and a `Lock` is not." } as const;

export default defineTransform({
  name: "lock-objects",
  summary: "Make a `System.Threading.Lock` of each private `object` field that is only locked.",
  description: `It needs C# 13 and .NET 9 in every target framework. The key is \`field\`. A field stays if any part or configuration uses it in another way,
since \`Monitor\` does not see the lock of a \`Lock\`, or yields while holding it.`,
  example: {
    before:
      "using System.Threading;\n\nclass Till\n{\n    readonly object gate = new object();\n    void Open() { lock (gate) { } }\n}\n",
    after:
      "using System.Threading;\n\nclass Till\n{\n    readonly Lock gate = new();\n    void Open() { lock (gate) { } }\n}\n",
  },
  diagnostics: ["IDE0330"],
  styleOptions: ["csharp_prefer_system_threading_lock"],
  underFix: { order: 1 },
  mentions: ["object", "Object"],
  visit: forEachType((type, context) => {
    for (const field of privateFieldsOf(type)) if (OBJECT.test(field.declaration.type.text)) visitField(field, context);
  }),
});

function visitField(declaration: FieldDeclarationSyntax, { model, offer, skip }: VisitContext): void {
  const { type, variables } = declaration.declaration;
  const [variable] = variables;
  if (!variable || variables.length > 1 || model.configuration.languageVersion < 13) return;
  const field = model.declaredSymbolOf(variable);
  const find = (name: string): unknown =>
    model.lookUpFragment(parseFragment(name, "type").root, declaration, "type")?.symbols[0];
  const lock = find(`global::${NAMESPACE}.Lock`);
  if (field?.kind !== "field" || !lock) return;
  const { uses, doubt } = usesInType(model, field);
  const values: ExpressionSyntax[] = variable.initializer ? [variable.initializer.value] : [];
  const converted: Node[] = [];
  let isLocked = false;
  for (const { node, kind, model: own } of uses) {
    if (kind !== "name" || !isExpression(node)) continue;
    const access = accessOf(node);
    const { parent } = access;
    if (own === model) converted.push(node, access);
    if (
      parent?.kind === "LockStatement" &&
      !parent.descendants().some((inner) => inner.kind === "YieldReturnStatement")
    )
      isLocked = true;
    else if (
      parent?.kind === "SimpleAssignmentExpression" &&
      parent.left === access &&
      parent.parent?.kind === "ExpressionStatement"
    ) {
      if (own.path !== model.path) return;
      values.push(parent.right);
    } else if (!isInNameOf(node)) return;
  }
  if (!isLocked || !values.every(isNewObject)) return;
  const site = { at: variable.identifier, key: "field" };
  const isStored =
    hasAttribute(field.containingType, "Serializable") && !field.isStatic && !hasAttribute(field, "NonSerialized");
  const obstacle = doubt ?? (isStored ? NOT_SERIALIZABLE : unseenUseOf(model, field));
  if (obstacle) {
    skip({ ...site, ...obstacle });
    return;
  }
  const written = type.kind === "NullableType" ? type.elementType : type;
  const creations = values.flatMap((value) =>
    value.kind === "ObjectCreationExpression" ? [remove({ start: value.newKeyword.end, end: value.type.end })] : [],
  );
  const spelt = (name: string): TextEdit[] => [replace(written, name), ...creations];
  const meant = find("Lock");
  const imported = meant ? [] : [[...addUsing(model.tree, NAMESPACE), ...spelt("Lock")]];
  const alternatives = [...(meant === lock ? [spelt("Lock")] : imported), spelt(`${NAMESPACE}.Lock`)];
  const own = values.filter(({ tree }) => tree === model.tree);
  offer({ ...site, alternatives, keeps: "shape", vouches: { converted: [...converted, ...own], dropped: own } });
}

function isNewObject(value: ExpressionSyntax): boolean {
  if (!isKind(value, "ObjectCreationExpression", "ImplicitObjectCreationExpression") || value.initializer) return false;
  return value.kind === "ImplicitObjectCreationExpression" || OBJECT.test(value.type.text);
}
