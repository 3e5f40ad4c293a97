import {
  defineTransform,
  type ExpressionSyntax,
  type InitializerExpressionSyntax,
  isKind,
  replace,
  type VisitContext,
} from "../../src/api.ts";
import { convertBuilder, convertCreate, convertEmpty } from "./factories.ts";
import { convertFluent } from "./fluent.ts";
import { fitOf, isSpan, mayBeCollection, PREFERENCE, runtimeVersionOf } from "./targets.ts";
import { bracesToBrackets, hasPlainElements, report } from "./writing.ts";

export default defineTransform({
  name: "collection-expressions",
  summary:
    "Write arrays, empty collections, `stackalloc`, `Create`, builders and `ToList()` as collection expressions.",
  description: `It needs C# 12. The keys are \`array\` (IDE0300), \`empty\` (IDE0301), \`stackalloc\` (IDE0302), \`create\` (IDE0303),
\`builder\` (IDE0304) and \`fluent\` (IDE0305).

\`[...]\` is written only where it builds an object of the same class and the same overload is called. So an array or a list behind
\`IEnumerable<T>\` is skipped even under \`when_types_loosely_match\`. So are a span that may outlive its block, a type's own \`ToArray\`
or \`Empty\`, and \`new T[0]\`, which is an object of its own where \`[]\` is shared. These differences remain: a list's \`Capacity\` may
be smaller, an empty span equals \`default\`, and spreading null may throw \`NullReferenceException\` where LINQ throws \`ArgumentNullException\`.`,
  example: {
    before: `class Sizes
{
    int[] known = new int[] { 1, 2 };
    int[] none = System.Array.Empty<int>();
}
`,
    after: `class Sizes
{
    int[] known = [1, 2];
    int[] none = [];
}
`,
  },
  diagnostics: ["IDE0300", "IDE0301", "IDE0302", "IDE0303", "IDE0304", "IDE0305"],
  styleOptions: [PREFERENCE],
  visit: {
    ArrayCreationExpression: (node, context) => convertArray(node, node.initializer, context),
    ImplicitArrayCreationExpression: (node, context) => convertArray(node, node.initializer, context),
    StackAllocArrayCreationExpression: (node, context) => convertStackAlloc(node, node.initializer, context),
    ImplicitStackAllocArrayCreationExpression: (node, context) => convertStackAlloc(node, node.initializer, context),
    ArrayInitializerExpression(node, context) {
      if (node.parent?.kind === "EqualsValueClause") convertArray(node, node, context);
    },
    SimpleMemberAccessExpression(access, context) {
      const { parent: call, name } = access;
      const word = name.identifier.value;
      if (word === "Empty") convertEmpty(access, context);
      else if (call?.kind !== "InvocationExpression") return;
      else if (word === "Create" || word === "CreateRange") convertCreate(call, name, context);
      else if (word === "CreateBuilder") convertBuilder(call, name, context);
      else if (/^To(Immutable)?(Array|List|HashSet)$/.test(name.text)) convertFluent(call, context);
    },
  },
});

function convertArray(
  expression: ExpressionSyntax,
  initializer: InitializerExpressionSyntax | undefined,
  context: VisitContext,
): void {
  const { model, skip } = context;
  const labels = { key: "array", diagnostic: "IDE0300" };
  const hasNoRoom = expression.kind === "ArrayCreationExpression" && expression.type.rankSpecifiers[0]?.text === "[0]";
  if (initializer ? !hasPlainElements(initializer) : !hasNoRoom) return;
  if (!mayBeCollection(expression, context) || !context.isWanted(labels)) return;
  const target = model.targetTypeOf(expression);
  const type = expression === initializer ? target : model.typeOf(expression);
  const fit = type?.kind === "array" && type.rank === 1 && fitOf(expression, type, context);
  if (!fit) return;
  const isCopied = isSpan(target) || isKind(expression.parent, "AttributeArgument");
  if (!initializer?.expressions.length && !isCopied && fit === "same") {
    const reason =
      "This array is an object of its own, and `[]` is shared. If nothing locks or compares it, write `[]`.";
    skip({ at: expression, ...labels, code: "not-proven", reason });
    return;
  }
  const edits = initializer ? bracesToBrackets(expression, initializer) : [replace(expression, "[]")];
  report({ at: expression, ...labels, expression, fit, edits }, context);
}

function convertStackAlloc(
  expression: ExpressionSyntax,
  initializer: InitializerExpressionSyntax | undefined,
  context: VisitContext,
): void {
  const { model } = context;
  const labels = { key: "stackalloc", diagnostic: "IDE0302" };
  // Before .NET 8 a collection expression puts its elements on the heap.
  if (!initializer || !hasPlainElements(initializer) || runtimeVersionOf(model) < 8) return;
  if (!mayBeCollection(expression, context) || !context.isWanted(labels) || !isSpan(model.targetTypeOf(expression)))
    return;
  const fit = fitOf(expression, model.typeOf(expression), context);
  if (fit)
    report({ at: expression, ...labels, expression, fit, edits: bracesToBrackets(expression, initializer) }, context);
}
