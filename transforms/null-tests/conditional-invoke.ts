import {
  areEquivalent,
  code,
  defineTransform,
  delegateSignatureOf,
  type ExpressionSyntax,
  type IfStatementSyntax,
  isAnonymousFunctionExpression,
  isKind,
  isSameType,
  type Node,
  type SemanticModel,
  walkDownParentheses,
} from "../../src/api.ts";
import { nullTestOf, refusalOfNullTest, soleStatementOf } from "./null-test.ts";
import { removeStatement, replaceGuard, soleDeclaratorOf, statementBefore } from "./statements.ts";

export default defineTransform({
  name: "conditional-invoke",
  summary: "Turn a null test and a call of a delegate into `?.Invoke`.",
  description: `The key is \`copy\` where a local that only holds the delegate goes too, and \`call\` elsewhere. A site is skipped if reading
the delegate twice may differ from reading it once, or if a comment would be lost.`,
  example: {
    before: `class Door
{
    event System.Action Opened;

    void Open()
    {
        var handler = Opened;
        if (handler != null)
        {
            handler();
        }
    }
}
`,
    after: `class Door
{
    event System.Action Opened;

    void Open()
    {
        Opened?.Invoke();
    }
}
`,
  },
  diagnostics: ["IDE1005"],
  styleOptions: ["csharp_style_conditional_delegate_call"],
  mentions: ["null"],
  visit: {
    IfStatement(guard, { model, offer, skip }) {
      const inner = soleStatementOf(guard);
      if (inner?.kind !== "ExpressionStatement" || inner.expression.kind !== "InvocationExpression") return;
      const test = nullTestOf(model, guard.condition);
      if (test?.form !== "equality" || test.isNull) return;
      const { expression, argumentList } = inner.expression;
      const isExplicit = expression.kind === "SimpleMemberAccessExpression" && expression.name.text === "Invoke";
      const callee = isExplicit ? expression.expression : expression;
      if (!areEquivalent(callee, test.operand) || model.configuration.languageVersion < 6) return;
      if (!delegateSignatureOf(model.typeOf(callee))) return;
      const copy = copyBefore(model, guard, callee);
      const site = { at: inner, key: copy ? "copy" : "call" };
      const refusal = refusalOfNullTest(model, test);
      if (refusal) return skip({ ...site, ...refusal });
      const edits = replaceGuard(guard, inner, code`${copy?.value ?? callee}?.Invoke${argumentList}`);
      const removal = copy ? [removeStatement(copy.statement, guard)] : [];
      const vouches = { merged: copy ? [] : [[test.operand, callee]], dropped: [inner.expression] };
      offer({ ...site, edits: [...removal, ...edits], keeps: "shape", vouches });
    },
  },
});

/** The statement before the `if`, where it copies the delegate into a local that only the test and the call use. */
function copyBefore(
  model: SemanticModel,
  guard: IfStatementSyntax,
  callee: ExpressionSyntax,
): { readonly statement: Node; readonly value: ExpressionSyntax } | undefined {
  const statement = statementBefore(guard);
  const declarator = soleDeclaratorOf(statement);
  if (!statement || !declarator?.initializer) return undefined;
  const local = model.declaredSymbolOf(declarator);
  if (local?.kind !== "local" || model.symbolOf(callee) !== local || model.usesOf(local).length !== 2) return undefined;
  const value = walkDownParentheses(declarator.initializer.value);
  const type = model.typeOf(value);
  const isTargetTyped =
    isAnonymousFunctionExpression(value) ||
    isKind(
      value,
      "DefaultLiteralExpression",
      "ImplicitObjectCreationExpression",
      "ConditionalExpression",
      "SwitchExpression",
    );
  const isMethodGroup = value.kind !== "InvocationExpression" && model.symbolOf(value)?.kind === "method";
  return type && isSameType(type, local.type) && !isTargetTyped && !isMethodGroup ? { statement, value } : undefined;
}
