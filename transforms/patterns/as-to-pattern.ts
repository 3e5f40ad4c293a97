import {
  type BinaryExpressionSyntax,
  code,
  contains,
  defineTransform,
  type ExpressionSyntax,
  effectsOf,
  isExpression,
  isKind,
  type Node,
  type NodeKind,
  quote,
  replace,
  type SemanticModel,
  type VariableDeclaratorSyntax,
  walkUpParentheses,
} from "../../src/api.ts";
import { type NullTest, nullTestOf, refusalOfNullTest, withoutObjectCast } from "../null-tests/null-test.ts";
import { removeStatement, soleDeclaratorOf } from "../null-tests/statements.ts";
import {
  ancestorsWithin,
  isFunction,
  isGoto,
  isInLocalFunction,
  isLoop,
  isStableIn,
  scopeOfVariableIn,
} from "../null-tests/variables.ts";
import { canDeclare, mayBeBoxedAnew, suitsPattern } from "./pattern-variables.ts";

const RUNS_FIRST_CHILD_FIRST: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "IfStatement",
  "ReturnStatement",
  "LocalDeclarationStatement",
  "VariableDeclaration",
  "VariableDeclarator",
  "EqualsValueClause",
  "ParenthesizedExpression",
  "LogicalNotExpression",
  "ConditionalExpression",
]);

export default defineTransform({
  name: "as-to-pattern",
  summary: "Turn `as` and a null test of its result into a type pattern.",
  description: `The key is \`local\`. The variable must be read only where the test has found a value. The operand of \`as\` moves to the test,
so a site is skipped if it could have another value there, or has effects and would run later or not at all.`,
  example: {
    before: `class Ruler
{
    int Measure(object item)
    {
        var text = item as string;
        if (text != null)
            return text.Length;
        return 0;
    }
}
`,
    after: `class Ruler
{
    int Measure(object item)
    {
        if (item is string text)
            return text.Length;
        return 0;
    }
}
`,
  },
  diagnostics: ["IDE0019"],
  styleOptions: ["csharp_style_pattern_matching_over_as_with_null_check"],
  visit: {
    AsExpression(cast, { model, offer, skip }) {
      const declarator = declaratorFor(model, cast);
      const statement = declarator?.parent?.parent;
      const scope = statement?.parent;
      if (!declarator || !statement || !isKind(scope, "Block", "SwitchSection")) return;
      const local = soleDeclaratorOf(statement) && model.declaredSymbolOf(declarator);
      if (local?.kind !== "local") return;
      const [first, ...uses] = model.usesOf(local);
      const isAssigned = cast.parent?.kind === "SimpleAssignmentExpression";
      if (!first || (isAssigned && first.node.parent !== cast.parent)) return;
      const test = testOf(model, isAssigned ? cast.parent : first.node);
      if (!test || refusalOfNullTest(model, test) || uses.some((use) => isInLocalFunction(use, scope))) return;
      if (!canDeclare(model, cast.left, cast.right) || !suitsPattern(model, local, cast.right, uses)) return;
      const around = ancestorsWithin(test.node, scope);
      const inner = scopeOfVariableIn(test.node) ?? scope;
      if (around.some(isFunction) || !uses.every((use) => contains(inner, use.node))) return;
      const site = { at: statement, key: "local" };
      // A loop or a `goto` lets the test run again, after the variable or the operand has changed.
      const mayRepeat = around.some(isLoop) || scope.descendants().some(isGoto);
      if (
        mayRepeat &&
        (isAssigned ? uses.some(({ isCaptured }) => isCaptured) : uses.some(({ usage }) => usage !== "read"))
      )
        return;
      const typed = code`${cast.right} ${declarator.identifier}`;
      const hasNot = model.configuration.languageVersion >= 9;
      const negative = hasNot ? code`${cast.left} is not ${typed}` : code`!(${cast.left} is ${typed})`;
      const edits = [
        removeStatement(statement, around.at(-1)),
        replace(test.node, test.isNull ? negative : code`${cast.left} is ${typed}`),
      ];
      if (!isAssigned && !mayMove(model, cast.left, statement, test.node, mayRepeat)) {
        const reason = `${quote(cast.left)} would be evaluated at ${quote(test.node)}, where it may give something else.`;
        return skip({ ...site, code: "reorders-effects", reason });
      }
      // The engine finds a read that the pattern leaves unassigned. Such code is no site of this rule.
      offer({ ...site, edits, keeps: "shape", optional: true, vouches: { moved: [cast.left] } });
    },
  },
});

/** The variable that `as` initializes, or that it is assigned to if that has no initializer. */
function declaratorFor(model: SemanticModel, { parent }: BinaryExpressionSyntax): VariableDeclaratorSyntax | undefined {
  if (parent?.kind === "EqualsValueClause")
    return isKind(parent.parent, "VariableDeclarator") ? parent.parent : undefined;
  if (parent?.kind !== "SimpleAssignmentExpression" || parent.parent?.kind !== "ParenthesizedExpression")
    return undefined;
  const symbol = parent.left.kind === "IdentifierName" ? model.symbolOf(parent.left) : undefined;
  const declaration = symbol?.kind === "local" ? symbol.declarations[0]?.node : undefined;
  const own = declaration && model.tree.nodeAt(declaration);
  return own?.kind === "VariableDeclarator" && !own.initializer ? own : undefined;
}

function testOf(model: SemanticModel, value: Node | undefined): NullTest | undefined {
  if (!isExpression(value)) return undefined;
  let operand = walkUpParentheses(value);
  if (operand.parent?.kind === "CastExpression" && withoutObjectCast(model, operand.parent) === operand)
    operand = walkUpParentheses(operand.parent);
  const node = operand.parent;
  if (node?.kind === "IsExpression" && node.right.text === "object")
    return { node, operand, isNull: false, form: "pattern" };
  const test = isExpression(node) ? nullTestOf(model, node) : undefined;
  return test && (test.form === "equality" || test.isNull) ? test : undefined;
}

/** Whether evaluating `operand` at the test is as good as evaluating it in the statement. */
function mayMove(
  model: SemanticModel,
  operand: ExpressionSyntax,
  statement: Node,
  test: Node,
  mayRepeat: boolean,
): boolean {
  if (mayRepeat && mayBeBoxedAnew(model, operand)) return false;
  const end = mayRepeat ? (statement.parent?.end ?? test.end) : test.end;
  if (isStableIn(model, operand, { start: statement.start, end })) return true;
  if (mayRepeat) return false;
  const onlyReads = effectsOf(model, operand) !== "effects";
  let child = test;
  for (; child.parent && child.parent !== statement.parent; child = child.parent) {
    const { parent } = child;
    const isLogical = isKind(parent, "LogicalAndExpression", "LogicalOrExpression");
    if (isLogical && parent.right === child && onlyReads && effectsOf(model, parent.left) !== "effects") continue;
    const isFirst = child === (parent.kind === "VariableDeclaration" ? parent.variables[0] : parent.children()[0]);
    if (!isFirst || !(isLogical || RUNS_FIRST_CHILD_FIRST.has(parent.kind))) return false;
  }
  return child.start === statement.lastToken.next?.start;
}
