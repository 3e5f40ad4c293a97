import {
  code,
  defineTransform,
  type ExpressionSyntax,
  isSameType,
  type Node,
  replace,
  type SemanticModel,
  type Template,
  type VisitContext,
} from "../../src/api.ts";
import { canBeNull } from "./null-test.ts";

export default defineTransform({
  name: "null-check-over-type-check",
  summary: "Turn a type test that can only fail for null, such as `is object`, into a null test.",
  description: "The tested type is the value's own class or one of its base classes. The key is `null`. It needs C# 9.",
  example: {
    before: `class Guard
{
    bool Has(string name) => name is object;
    bool Lacks(string name) => name is not string;
}
`,
    after: `class Guard
{
    bool Has(string name) => name is not null;
    bool Lacks(string name) => name is null;
}
`,
  },
  diagnostics: ["IDE0150"],
  styleOptions: ["csharp_style_prefer_null_check_over_type_check"],
  visit: {
    IsExpression(node, context) {
      if (onlyFailsForNull(context.model, node.left, node.right))
        testNull(node, code`${node.left} is not null`, context);
    },
    IsPatternExpression({ expression, pattern }, context) {
      if (pattern.kind !== "NotPattern") return;
      const inner = pattern.pattern;
      const type = inner.kind === "TypePattern" ? inner.type : inner.kind === "ConstantPattern" && inner.expression;
      if (type && onlyFailsForNull(context.model, expression, type)) testNull(pattern, code`null`, context);
    },
  },
});

function onlyFailsForNull(model: SemanticModel, value: ExpressionSyntax, typeName: ExpressionSyntax): boolean {
  if (model.configuration.languageVersion < 9 || model.symbolOf(typeName)?.kind !== "type") return false;
  const [from, to] = [model.typeOf(value), model.typeOf(typeName)];
  if (!from || !to || !canBeNull(from) || model.constantOf(value) !== undefined) return false;
  if (isSameType(from, to)) return from.kind !== "dynamic";
  const hasBaseClass = from.kind === "array" || (from.kind === "named" && from.definition.typeKind !== "interface");
  const isClass = to.kind === "named" && to.definition.typeKind === "class";
  return hasBaseClass && isClass && /^(reference|boxing)$/.test(model.classifyConversion(from, to));
}

function testNull(at: Node, written: Template, { model, offer }: VisitContext): void {
  if (!model.mayBeInExpressionTree(at)) offer({ at, key: "null", edits: [replace(at, written)], keeps: "shape" });
}
