import {
  defineTransform,
  type ExpressionSyntax,
  isKind,
  isSameType,
  type SemanticModel,
  type TypeSyntax,
  type VariableDeclarationSyntax,
  type VariableDeclaratorSyntax,
  type VisitContext,
} from "../../src/api.ts";
import { bareType, borrowsType, declaresLocals, isVar, writeVar } from "./declarations.ts";
import { labelsFor, VAR_OPTIONS, type VarPreference, WHEN_OPTION } from "./preference.ts";
import { splitDeclaration, whyNotSplittable } from "./split.ts";

type Context = VisitContext<{ readonly when: readonly VarPreference[]; readonly splitDeclarators: boolean }>;

export default defineTransform({
  name: "use-var",
  summary: "Write `var` where the variable's type stays exactly the same.",
  description: `Changes locals, \`for\`, \`foreach\`, \`using\`, \`out\` declarations and the parts of a deconstruction. Tuple
names and the nullable annotations inside the type must stay as they are, and no nullable warning may be added.

A declaration keeps its type where the initializer takes its own from it: a lambda, a method group, \`null\`, \`default\`,
\`new()\`, a collection expression, or \`stackalloc\` for a span.

The keys are the IDE's three cases: \`built-in\` (\`int\`, \`string\`, \`object\` and so on, and arrays of them), \`apparent\` (the
initializer shows the type, as \`new\`, a cast, \`Guid.Parse\` and \`ToList\` do) and \`elsewhere\`.`,
  example: {
    before: `class Shelf
{
    int Count(string[] titles)
    {
        Shelf spare = new Shelf();
        long total = 0;
        foreach (string title in titles) total += title.Length;
        return (int)total;
    }
}
`,
    after: `class Shelf
{
    int Count(string[] titles)
    {
        var spare = new Shelf();
        long total = 0;
        foreach (var title in titles) total += title.Length;
        return (int)total;
    }
}
`,
  },
  options: {
    when: WHEN_OPTION,
    splitDeclarators: {
      type: "boolean",
      description: "Split `int a = 1, b = 2;` into one statement for each variable, since `var` takes only one.",
    },
  },
  diagnostics: ["IDE0007"],
  styleOptions: VAR_OPTIONS,
  keepsIL: true,
  visit: {
    VariableDeclaration(declaration, context) {
      if (isVar(declaration.type) || !declaresLocals(declaration)) return;
      const matching = declaration.variables.filter((one) => mayKeepType(context.model, declaration.type, one));
      const [first] = matching;
      if (!first) return;
      if (declaration.variables.length > 1) offerSplit(declaration, matching, context);
      else offerVar(declaration.type, first.initializer?.value, context);
    },
    ForEachStatement({ type }, context) {
      if (!isVar(type)) offerVar(type, undefined, context);
    },
    DeclarationExpression({ type }, context) {
      if (!isVar(type)) offerVar(type, undefined, context);
    },
  },
});

/** False where the types plainly differ. What is not known is left to the proof, which says what is missing. */
function mayKeepType(model: SemanticModel, type: TypeSyntax, { initializer }: VariableDeclaratorSyntax): boolean {
  const value = initializer?.value;
  if (!value || borrowsType(value)) return false;
  if (isKind(value, "StackAllocArrayCreationExpression", "ImplicitStackAllocArrayCreationExpression"))
    return bareType(type).kind === "PointerType";
  const [declared, own] = [model.typeOf(bareType(type)), model.typeOf(value)];
  return declared !== undefined && own !== undefined && isSameType(declared, own) !== false;
}

/** Without an initializer, as in `foreach` or `out int x`, the fix is optional: no skip is reported if it is wrong. */
function offerVar(written: TypeSyntax, initializer: ExpressionSyntax | undefined, context: Context): void {
  const at = bareType(written);
  const labels = labelsFor(context, at, initializer);
  if (labels) context.offer({ at, ...labels, edits: [writeVar(at)], keeps: "meaning", optional: !initializer });
}

function offerSplit(
  declaration: VariableDeclarationSyntax,
  matching: readonly VariableDeclaratorSyntax[],
  context: Context,
): void {
  const at = bareType(declaration.type);
  const wanted = matching.filter(({ initializer }) => labelsFor(context, at, initializer?.value));
  const labels = wanted[0] && labelsFor(context, at, wanted[0].initializer?.value);
  if (!labels || context.followsSettings) return;
  const cause = whyNotSplittable(declaration);
  if (cause || !context.options.splitDeclarators) {
    const reason = `\`var\` takes one variable to a declaration${cause ? `, and ${cause}.` : ". Pass --split-declarators to split this one."}`;
    context.skip({ at, ...labels, code: "several-declarators", reason });
    return;
  }
  const safe = wanted.filter((variable) => context.keepsMeaning(splitDeclaration(declaration, [variable])));
  const edits = splitDeclaration(declaration, safe.length > 0 ? safe : wanted);
  context.offer({ at, ...labels, edits, keeps: "meaning" });
}
