import {
  defineTransform,
  displayType,
  type ExpressionSyntax,
  replace,
  type SemanticModel,
  type Type,
  type TypeSyntax,
  type VisitContext,
} from "../../src/index.ts";
import { bareType, declaresLocals, isVar } from "./declarations.ts";
import { labelsFor, type Occasion, WHEN_OPTION } from "./occasion.ts";

type Context = VisitContext<{ readonly when: readonly Occasion[] }>;

export default defineTransform({
  name: "use-explicit-type",
  summary: "Write the type in place of `var`.",
  description: `Changes locals, \`for\`, \`foreach\`, \`using\`, \`out\` declarations and the parts of \`(var a, var b)\`. It writes
the shortest name that binds in every configuration, and adds no \`using\` directive.

Where nullable annotations are on, the type gets \`?\` if the variable may hold null, by its initializer or by any later
assignment, in any configuration. A value from a package that is not restored may be null.

\`var\` stays where the type has no name (an anonymous type, at any depth), is not accessible, differs between
configurations, or is marked \`[Obsolete]\` or \`[Experimental]\`. A deconstruction of the form \`var (a, b)\` is left
as it is. The keys are those of \`use-var\`.`,
  example: {
    before: `#nullable enable
class Shelf
{
    string? Find(int place) => null;

    int Count()
    {
        var title = Find(0);
        var shown = title ?? "none";
        return shown.Length;
    }
}
`,
    after: `#nullable enable
class Shelf
{
    string? Find(int place) => null;

    int Count()
    {
        string? title = Find(0);
        string shown = title ?? "none";
        return shown.Length;
    }
}
`,
  },
  options: { when: WHEN_OPTION },
  diagnostics: ["IDE0008"],
  mentions: ["var"],
  visit: {
    VariableDeclaration(declaration, context) {
      if (declaresLocals(declaration))
        offerType(declaration.type, declaration.variables[0]?.initializer?.value, context);
    },
    ForEachStatement({ type }, context) {
      offerType(type, undefined, context);
    },
    DeclarationExpression({ type, designation }, context) {
      if (designation.kind !== "ParenthesizedVariableDesignation") offerType(type, undefined, context);
    },
  },
});

function offerType(written: TypeSyntax, initializer: ExpressionSyntax | undefined, context: Context): void {
  const { model } = context;
  const at = bareType(written);
  if (!isVar(at) || !model.isImplicitType(at)) return;
  const labels = labelsFor(context, at, initializer);
  const plain = model.typeOf(at);
  if (!labels || !plain || partsOf(plain).some(({ kind }) => kind === "anonymous")) return;
  const type = model.annotatedTypeOf(at) ?? plain;
  const gap = partsOf(type).find((part) => part.kind === "unknown");
  const spellings = gap ? [] : spellingsOf(model, type, at);
  if (spellings.length > 0) {
    context.offer({ at, ...labels, alternatives: spellings.map((text) => [replace(at, text)]), keeps: "meaning" });
  } else if (gap) {
    context.skip({
      at,
      ...labels,
      code: "unknown",
      reason: `The type that \`var\` stands for is not known: ${gap.reason}.`,
    });
  } else {
    const reason = `The type ${displayType(type)} is not accessible here, or its name is hidden, so \`var\` must stay.`;
    context.skip({ at, ...labels, code: "unnameable-type", reason });
  }
}

/** The type and all that it is built from. */
function partsOf(type: Type): Type[] {
  if (type.kind === "array" || type.kind === "pointer") return [type, ...partsOf(type.element)];
  return [type, ...(type.kind === "named" ? type.typeArguments.flatMap(partsOf) : [])];
}

/** Each name is also offered with `?`, for another configuration in which the variable may hold null. */
function spellingsOf(model: SemanticModel, type: Type, at: TypeSyntax): string[] {
  const { annotations } = model.nullableContextAt(at);
  const own = model.spellingsOf(type, at, { annotations });
  if (!annotations || !("annotation" in type)) return own;
  const marked = model.spellingsOf({ ...type, annotation: "nullable" }, at, { annotations });
  return [...new Set(own.flatMap((text, index) => [text, marked[index] ?? text]))];
}
