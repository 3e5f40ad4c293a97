import {
  areEquivalent,
  code,
  contains,
  defineTransform,
  type ExpressionSyntax,
  type IfStatementSyntax,
  type Node,
  quote,
  remove,
  replace,
  type SemanticModel,
  underlyingOf,
  walkDownParentheses,
} from "../../src/api.ts";
import {
  canBeNull,
  isSameAsFallback,
  nullTestOf,
  type Refusal,
  refusalOfNullTest,
  soleStatementOf,
} from "./null-test.ts";
import { removeStatement, soleDeclaratorOf, statementBefore } from "./statements.ts";
import { unsharedVariableOf } from "./variables.ts";

export default defineTransform({
  name: "coalesce-after-assignment",
  summary: "Merge a null test into the assignment before it, with `??`.",
  description: `The keys are \`throw\` and \`default\`, for what the test does about null. The variable then never holds the null, so a site is
skipped if other code could see that: for a field, a property, a captured variable, or one that is assigned inside \`try\`. It is also
skipped if its \`==\` is user-defined, if \`var\` would become another type, or if a comment would be lost.`,
  example: {
    before: `class Settings
{
    string Home()
    {
        var home = System.Environment.GetEnvironmentVariable("HOME");
        if (home == null)
        {
            throw new System.InvalidOperationException();
        }
        return home;
    }
}
`,
    after: `class Settings
{
    string Home()
    {
        var home = System.Environment.GetEnvironmentVariable("HOME") ?? throw new System.InvalidOperationException();
        return home;
    }
}
`,
  },
  diagnostics: ["IDE0270"],
  styleOptions: ["dotnet_style_coalesce_expression"],
  mentions: ["null"],
  visit: {
    IfStatement(guard, { model, offer, skip }) {
      const inner = soleStatementOf(guard);
      const test = inner && nullTestOf(model, guard.condition);
      if (!inner || !test?.isNull || test.form === "call") return;
      const variable = walkDownParentheses(test.operand);
      const throws = inner.kind === "ThrowStatement";
      const fallback = throws ? inner.expression : valueAssignedBy(inner, variable);
      const previous = fallback && statementBefore(guard);
      if (!fallback || !previous || (throws && model.configuration.languageVersion < 7)) return;
      const declarator = soleDeclaratorOf(previous);
      const declares = variable.kind === "IdentifierName" && declarator?.identifier.value === variable.identifier.value;
      const value = declares ? declarator?.initializer?.value : valueAssignedBy(previous, variable);
      if (!value || !canBeNull(model.typeOf(value)) || value.kind === "ArrayInitializerExpression") return;
      if (fallback.tokens().some((token) => token.value === variable.lastToken.value && isUse(token.parent))) return;
      if (!throws && !isSameAsFallback(model, fallback, model.typeOf(variable))) return;
      const site = { at: guard, key: throws ? "throw" : "default" };
      const refusal =
        refusalOfNullTest(model, test) ??
        refusalOfType(model, variable, value, previous) ??
        (declares ? undefined : refusalOfStore(model, variable, guard));
      if (refusal) return skip({ ...site, ...refusal });
      const isAdjacent = guard.tree.text.slice(previous.end, guard.start).trim() === "";
      const edits = [
        replace(value, throws ? code`${value} ?? throw ${fallback}` : code`${value} ?? ${fallback}`),
        isAdjacent ? remove({ start: previous.end, end: guard.end }) : removeStatement(guard),
      ];
      // A nullable value is unwrapped by `??`, and wrapped again for the variable.
      const converted = underlyingOf(model.typeOf(value)) ? [value, fallback] : [];
      offer({ ...site, edits, keeps: "shape", vouches: { dropped: [test.node], converted } });

      function isUse(name: Node): boolean {
        return model.symbolOf(name) === model.symbolOf(variable);
      }
    },
  },
});

function valueAssignedBy(statement: Node, variable: ExpressionSyntax): ExpressionSyntax | undefined {
  const assignment = statement.kind === "ExpressionStatement" ? statement.expression : undefined;
  if (assignment?.kind !== "SimpleAssignmentExpression" || assignment.right.kind === "RefExpression") return undefined;
  return areEquivalent(assignment.left, variable) ? assignment.right : undefined;
}

/** `??` tests the value before it is converted to the variable's type, and unwraps a nullable one. */
function refusalOfType(
  model: SemanticModel,
  variable: ExpressionSyntax,
  value: ExpressionSyntax,
  previous: Node,
): Refusal | undefined {
  const type = model.typeOf(variable);
  if (!type || !/^(identity|reference)$/.test(model.classifyConversion(value, type)))
    return { code: "not-proven", reason: `${quote(value)} is converted before it is tested, and \`??\` tests first.` };
  const isVar = previous.kind === "LocalDeclarationStatement" && model.isImplicitType(previous.declaration.type);
  if (!isVar || !underlyingOf(type)) return undefined;
  return { code: "meaning-changes", reason: `${quote(variable)} would no longer be nullable. Write its type out.` };
}

/** The null is no longer stored, so nothing may be able to read the variable while the fallback runs or after it throws. */
function refusalOfStore(
  model: SemanticModel,
  variable: ExpressionSyntax,
  guard: IfStatementSyntax,
): Refusal | undefined {
  const symbol = unsharedVariableOf(model, variable);
  const attempts = guard.ancestors().filter(({ kind }) => kind === "TryStatement");
  const declaration = symbol?.declarations[0]?.node;
  const isHidden =
    symbol &&
    !model.usesOf(symbol).some(({ isCaptured }) => isCaptured) &&
    attempts.every((attempt) => declaration && contains(attempt, declaration));
  if (isHidden) return undefined;
  return {
    code: "not-proven",
    reason: `${quote(variable)} would not be set to null first, and other code can see it.`,
  };
}
