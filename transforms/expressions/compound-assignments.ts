import {
  type AssignmentExpressionSyntax,
  areEquivalent,
  type BinaryExpressionSyntax,
  code,
  contains,
  defineTransform,
  type ExpressionSyntax,
  type IfStatementSyntax,
  isBinaryExpression,
  isKind,
  isReferenceType,
  isRepeatable,
  keywordOf,
  quote,
  replace,
  type SemanticModel,
  underlyingOf,
  type VisitContext,
  walkDownParentheses,
} from "../../src/api.ts";
import { isSameAsFallback, nullTestOf, refusalOfNullTest } from "../null-tests/null-test.ts";

const OPERATORS = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>", "??"];
const COALESCE = { diagnostic: "IDE0074", key: "coalesce" };

export default defineTransform({
  name: "compound-assignments",
  summary: "Write `x += y`, `x++` and `x ??= y` where an assignment repeats its target.",
  description: `The key \`operator\` is for \`x = x + y\` and its like, \`x = x ?? y\` too. The key \`coalesce\` is for \`x ?? (x = y)\` and
\`if (x == null) x = y;\`. An assignment stays if finding its target has effects, if the type has a \`+=\` or a \`==\` of its own,
or if a setter would no longer run.`,
  example: {
    before: `class Tally
{
    int total;
    string name;
    void Add(int step) { total = total + step; }
    string Name() => name ?? (name = "none");
}
`,
    after: `class Tally
{
    int total;
    string name;
    void Add(int step) { total += step; }
    string Name() => name ??= "none";
}
`,
  },
  diagnostics: ["IDE0054", "IDE0074"],
  styleOptions: ["dotnet_style_prefer_compound_assignment"],
  visit: { SimpleAssignmentExpression: compound, CoalesceExpression: coalesce, IfStatement: guarded },
});

function compound(assignment: AssignmentExpressionSyntax, { model, offer, skip }: VisitContext): void {
  const { left, parent } = assignment;
  const operation = walkDownParentheses(assignment.right);
  if (!isBinaryExpression(operation) || !OPERATORS.includes(operation.operatorToken.text)) return;
  if (isKind(parent, "ObjectInitializerExpression", "WithInitializerExpression")) return;
  if (!areEquivalent(left, operation.left) || !isVariable(model, left)) return;
  const { right, operatorToken } = operation;
  const labels = { at: assignment.operatorToken, diagnostic: "IDE0054", key: "operator" };
  const vouches = { merged: [[left, operation.left]] };
  if (operation.kind === "CoalesceExpression") {
    if (model.configuration.languageVersion < 8 || right.kind === "ThrowExpression") return;
    if (!isRepeatable(model, left)) {
      skip({
        ...labels,
        code: "drops-effects",
        reason: `With \`??=\`, ${quote(left)} would not always be set.`,
      });
      return;
    }
    offer({ ...labels, edits: [replace(assignment, code`${left} ??= ${right}`)], keeps: "shape", vouches });
    return;
  }
  const isStep = isKind(operation, "AddExpression", "SubtractExpression") && right.text === "1";
  if (isStep && /^(n?u?int|u?long|float|double|decimal)$/.test(keywordOf(model.typeOf(left)) ?? "")) {
    const sign = operatorToken.text.repeat(2);
    const isUnused = parent?.kind === "ExpressionStatement" || parent?.kind === "ForStatement";
    const edits = [replace(assignment, isUnused ? code`${left}${sign}` : code`${sign}${left}`)];
    offer({ ...labels, edits, keeps: "shape", vouches });
    return;
  }
  const edits = [replace({ start: assignment.operatorToken.start, end: operatorToken.end }, `${operatorToken.text}=`)];
  if (operation !== assignment.right) edits.push(replace({ start: operation.end, end: assignment.end }, ""));
  offer({ ...labels, edits, keeps: "meaning" });
}

function coalesce(node: BinaryExpressionSyntax, { model, offer }: VisitContext): void {
  const assignment = walkDownParentheses(node.right);
  if (assignment.kind !== "SimpleAssignmentExpression" || !canCoalesce(model, node.left, assignment)) return;
  const edits = [replace(node, code`${node.left} ??= ${assignment.right}`)];
  const vouches = { merged: [[node.left, assignment.left]] };
  offer({ at: node.operatorToken, ...COALESCE, edits, keeps: "shape", vouches });
}

function guarded(node: IfStatementSyntax, { model, offer }: VisitContext): void {
  const { statement, tree } = node;
  const only = statement.kind === "Block" && statement.statements.length === 1 ? statement.statements[0] : statement;
  if (node.else || only?.kind !== "ExpressionStatement") return;
  const [assignment, condition] = [only.expression, walkDownParentheses(node.condition)];
  if (assignment.kind !== "SimpleAssignmentExpression") return;
  const test = nullTestOf(model, condition);
  if (!test?.isNull || test.form === "call" || !canCoalesce(model, test.operand, assignment)) return;
  const tested = test.operand;
  if (tree.directives.some(({ span }) => contains(node, span))) return;
  const type = model.typeOf(tested);
  if (!type || !(isReferenceType(type) || underlyingOf(type) || type.kind === "parameter")) return;
  if (refusalOfNullTest(model, test)) return;
  const comments = tree.comments(node).filter((comment) => !contains(assignment.right, comment));
  const above = comments.filter(({ start }) => start < only.end).map(({ text }) => `${text}\n`);
  const below = comments.filter(({ start }) => start >= only.end).map(({ text }) => `${text}\n`);
  const edits = [replace(node, code`${above}${below}${tested} ??= ${assignment.right};`)];
  offer({ at: node, ...COALESCE, edits, keeps: "shape", vouches: { merged: [[tested, assignment.left]] } });
}

function canCoalesce(
  model: SemanticModel,
  tested: ExpressionSyntax,
  { left, right }: AssignmentExpressionSyntax,
): boolean {
  if (model.configuration.languageVersion < 8 || !areEquivalent(tested, left)) return false;
  return isVariable(model, left) && isSameAsFallback(model, right, model.typeOf(left));
}

/** A name, or names with dots between them of which only the last may be a property. */
function isVariable(model: SemanticModel, target: ExpressionSyntax, isLast = true): boolean {
  const node = walkDownParentheses(target);
  if (isKind(node, "ThisExpression", "BaseExpression")) return true;
  if (!isKind(node, "IdentifierName", "SimpleMemberAccessExpression")) return false;
  if (node.kind === "SimpleMemberAccessExpression" && !isVariable(model, node.expression, false)) return false;
  const symbol = model.symbolOf(node);
  return symbol?.kind !== "property" || (isLast && symbol.refKind === "none");
}
