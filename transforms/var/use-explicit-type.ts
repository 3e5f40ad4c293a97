import {
  type DeclarationExpressionSyntax,
  defineTransform,
  type ExpressionSyntax,
  insertBefore,
  remove,
  replace,
  type TextEdit,
  type TypeSyntax,
  type VisitContext,
} from "../../src/api.ts";
import { bareType, declaresLocals, isVar } from "./declarations.ts";
import { labelsFor, VAR_OPTIONS, type VarPreference, WHEN_OPTION } from "./preference.ts";
import { spellingsFor } from "./spellings.ts";

type Context = VisitContext<{ readonly when: readonly VarPreference[]; readonly deconstructions: boolean }>;

export default defineTransform({
  name: "use-explicit-type",
  summary: "Write the type in place of `var`.",
  description: `Changes locals, \`for\`, \`foreach\`, \`using\`, \`out\` declarations and the parts of a deconstruction. It writes the
shortest name that binds in every configuration, and adds no \`using\` directive. \`var (a, _)\` has to change its form, to
\`(int a, _)\`, and does so only with \`--deconstructions\` or under \`codemod fix\`.

Where nullable annotations are on, the type gets \`?\` if the variable may hold null, by its initializer or by any later
assignment, in any configuration. A value from a package that is not restored may be null.

\`var\` stays where the type has no name (an anonymous type, at any depth), is not accessible, differs between
configurations, or is marked \`[Obsolete]\` or \`[Experimental]\`. The keys are those of \`use-var\`.`,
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
  options: {
    when: WHEN_OPTION,
    deconstructions: { type: "boolean", description: "Also turn `var (a, b)` into `(int a, int b)`." },
  },
  diagnostics: ["IDE0008"],
  styleOptions: VAR_OPTIONS,
  keepsIL: true,
  mentions: ["var"],
  visit: {
    VariableDeclaration(declaration, context) {
      if (declaresLocals(declaration))
        offerType(declaration.type, declaration.variables[0]?.initializer?.value, context);
    },
    ForEachStatement({ type }, context) {
      offerType(type, undefined, context);
    },
    DeclarationExpression(declaration, context) {
      if (declaration.designation.kind !== "ParenthesizedVariableDesignation")
        offerType(declaration.type, undefined, context);
      else if (context.options.deconstructions || context.followsSettings) offerTypes(declaration, context);
    },
  },
});

function offerType(written: TypeSyntax, initializer: ExpressionSyntax | undefined, context: Context): void {
  const { model } = context;
  const at = bareType(written);
  const labels = isVar(at) && model.isImplicitType(at) ? labelsFor(context, at, initializer) : undefined;
  const spellings = labels && spellingsFor(model, at, at);
  if (!labels || !spellings) return;
  if ("code" in spellings) context.skip({ at, ...labels, ...spellings });
  else context.offer({ at, ...labels, alternatives: spellings.map((text) => [replace(at, text)]), keeps: "meaning" });
}

/** `var (a, b)` gets a type for each of its variables, or stays. */
function offerTypes({ type: at, designation, parent }: DeclarationExpressionSyntax, context: Context): void {
  const { model } = context;
  const labels = labelsFor(context, at, parent?.kind === "SimpleAssignmentExpression" ? parent.right : undefined);
  const variables = designation.descendants().filter((node) => node.kind === "SingleVariableDesignation");
  if (!labels || variables.length === 0) return;
  const choices: TextEdit[][] = [];
  for (const variable of variables) {
    const spellings = spellingsFor(model, variable, at);
    if (!Array.isArray(spellings)) {
      if (spellings) context.skip({ at, ...labels, ...spellings });
      return;
    }
    choices.push(spellings.map((text) => insertBefore(variable, `${text} `)));
  }
  const count = Math.max(...choices.map(({ length }) => length));
  const alternatives = Array.from({ length: count }, (_, index) => [
    remove({ start: at.start, end: designation.start }),
    ...choices.flatMap((edits) => edits[index] ?? edits.slice(-1)),
  ]);
  context.offer({ at, ...labels, alternatives, keeps: "meaning" });
}
