import {
  areEquivalent,
  code,
  defineTransform,
  type ExpressionSyntax,
  type IfStatementSyntax,
  isAssignmentExpression,
  isKind,
  isReferenceType,
  isValueType,
  type Node,
  replace,
  type SemanticModel,
  type Template,
  type TextEdit,
  underlyingOf,
  type VisitContext,
  walkDownParentheses,
} from "../../src/api.ts";
import {
  canBeNull,
  isNullLiteral,
  type NullTest,
  nullTestOf,
  refusalOfNullTest,
  soleStatementOf,
  withoutObjectCast,
} from "./null-test.ts";
import { replaceGuard } from "./statements.ts";

export default defineTransform({
  name: "null-propagation",
  summary: "Turn a null test before a member access into `?.`.",
  description: `The keys are \`expression\` for \`?:\`, and \`statement\` for an \`if\` around one call or, from C# 14, one assignment. A site is
skipped if its \`==\` is user-defined, if reading the value twice may differ from reading it once, or if a comment would be lost.`,
  example: {
    before: `class Note
{
    string? Tidy(string? text) => text == null ? null : text.Trim();

    void Close(System.IDisposable file)
    {
        if (file != null)
        {
            file.Dispose();
        }
    }
}
`,
    after: `class Note
{
    string? Tidy(string? text) => text?.Trim();

    void Close(System.IDisposable file)
    {
        file?.Dispose();
    }
}
`,
  },
  diagnostics: ["IDE0031"],
  styleOptions: ["dotnet_style_null_propagation"],
  mentions: ["null"],
  visit: {
    ConditionalExpression(node, context) {
      const { model } = context;
      const test = guardOf(model, node.condition);
      if (!test || !isNullLiteral(test.isNull ? node.whenTrue : node.whenFalse)) return;
      const value = walkDownParentheses(test.isNull ? node.whenFalse : node.whenTrue);
      const receiver = receiverIn(value, withoutObjectCast(model, test.operand));
      if (!receiver || !canBeNull(model.typeOf(node) ?? model.targetTypeOf(node))) return;
      // `?.` gives `T?`, which a method group, a pointer and an unconstrained type parameter do not have.
      const type = model.typeOf(value);
      if (!type || type.kind === "pointer" || !(isReferenceType(type) || isValueType(type))) return;
      propagate(node, test, receiver, value, (written) => [replace(node, written)], context);
    },
    IfStatement(node, context) {
      const { model } = context;
      const reset = resetIn(model, node);
      const inner = reset ? reset.parent?.children()[0] : soleStatementOf(node);
      if (inner?.kind !== "ExpressionStatement") return;
      const test = guardOf(model, node.condition);
      if (!test || test.isNull) return;
      const { expression } = inner;
      const assigns = isAssignmentExpression(expression);
      if (assigns && (model.configuration.languageVersion < 14 || expression.right.kind === "RefExpression")) return;
      const receiver = receiverIn(assigns ? expression.left : expression, withoutObjectCast(model, test.operand));
      if (!receiver) return;
      const editsOf = (written: Template): TextEdit[] =>
        reset ? [replace(node, code`${written};\n${reset}`)] : replaceGuard(node, inner, written);
      propagate(node, test, receiver, expression, editsOf, context);
    },
  },
});

function guardOf(model: SemanticModel, condition: ExpressionSyntax): NullTest | undefined {
  if (model.configuration.languageVersion < 6) return undefined;
  const node = walkDownParentheses(condition);
  if (node.kind !== "LogicalNotExpression") return nullTestOf(model, node);
  const test = nullTestOf(model, node.operand);
  return test && { ...test, isNull: !test.isNull };
}

/** The `x = null;` of `if (x != null) { x.M(); x = null; }`, where storing null over null does nothing. */
function resetIn(model: SemanticModel, guard: IfStatementSyntax): Node | undefined {
  const statements = guard.statement.kind === "Block" && !guard.else ? guard.statement.statements : [];
  const last = statements.length === 2 && isKind(guard.parent, "Block", "SwitchSection") ? statements[1] : undefined;
  const store = last?.kind === "ExpressionStatement" ? last.expression : undefined;
  if (store?.kind !== "SimpleAssignmentExpression" || !isNullLiteral(store.right)) return undefined;
  const test = guardOf(model, guard.condition);
  const symbol = test && areEquivalent(test.operand, store.left) ? model.symbolOf(store.left) : undefined;
  return symbol?.kind === "local" || symbol?.kind === "parameter" || symbol?.kind === "field" ? last : undefined;
}

/** The occurrence of `tested` that a chain of accesses and calls starts from. */
function receiverIn(chain: ExpressionSyntax, tested: ExpressionSyntax): ExpressionSyntax | undefined {
  const isAccess = isKind(chain, "SimpleMemberAccessExpression", "ElementAccessExpression");
  if (isAccess && areEquivalent(chain.expression, tested)) return chain.expression;
  const goesOn = isAccess || isKind(chain, "InvocationExpression", "ConditionalAccessExpression");
  return goesOn ? receiverIn(chain.expression, tested) : undefined;
}

function propagate(
  at: Node,
  test: NullTest,
  receiver: ExpressionSyntax,
  whole: ExpressionSyntax,
  editsOf: (written: Template) => TextEdit[],
  { model, offer, skip }: VisitContext,
): void {
  const site = { at, key: at.kind === "IfStatement" ? "statement" : "expression" };
  const type = model.typeOf(receiver);
  const access = receiver.parent;
  if (!access || (type?.kind !== "unknown" && !canBeNull(type))) return;
  // In `Color.Parse(text)`, a value with the name of its type stands for that type (§12.8.7.2).
  if (model.symbolOf(receiver)?.kind === "type") return;
  let last: Node = receiver;
  if (underlyingOf(type)) {
    const isValue = access.kind === "SimpleMemberAccessExpression" && access.name.text === "Value";
    if (isValue && access === whole) return;
    if (!isValue || !isKind(access.parent, "SimpleMemberAccessExpression", "ElementAccessExpression")) {
      const reason = "After `?.` the member would be looked up in the value, and not in the nullable that holds it.";
      skip({ ...site, code: "binds-differently", reason });
      return;
    }
    last = access;
  }
  const refusal = refusalOfNullTest(model, test);
  if (refusal) {
    skip({ ...site, ...refusal });
    return;
  }
  const { tree } = whole;
  const restStart = last.lastToken.next?.start ?? last.end;
  const gap = { tree, start: last.end, end: restStart };
  const edits = editsOf(code`${receiver}${gap}?${{ tree, start: restStart, end: whole.end }}`);
  const merged = [[withoutObjectCast(model, test.operand), receiver]];
  const reset = at.kind === "IfStatement" && resetIn(model, at);
  offer({ ...site, edits, keeps: "shape", vouches: { merged, dropped: [test.node], moved: reset ? [reset] : [] } });
}
