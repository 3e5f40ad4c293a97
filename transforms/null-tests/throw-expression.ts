import {
  areEquivalent,
  code,
  defineTransform,
  type ExpressionSyntax,
  effectsOf,
  type IfStatementSyntax,
  isKind,
  isReferenceType,
  isRepeatable,
  type Node,
  quote,
  replace,
  type SemanticModel,
  walkDownParentheses,
} from "../../src/api.ts";
import { canBeNull, nullTestOf, type Refusal, refusalOfNullTest, soleStatementOf } from "./null-test.ts";
import { removeStatement, siblingsOf } from "./statements.ts";

export default defineTransform({
  name: "throw-expression",
  summary: "Merge a null test that throws into the assignment of the value, with `?? throw`.",
  description: `The key is \`assignment\`. The test then runs later, so a site is skipped if code with effects would run before it. Only a
constructor may still fill in its new object first. A site is also skipped if its \`==\` is user-defined, or if a comment would be lost.`,
  example: {
    before: `class User
{
    readonly string name;

    User(string name)
    {
        if (name == null)
            throw new System.ArgumentNullException(nameof(name));
        this.name = name;
    }
}
`,
    after: `class User
{
    readonly string name;

    User(string name)
    {
        this.name = name ?? throw new System.ArgumentNullException(nameof(name));
    }
}
`,
  },
  diagnostics: ["IDE0016"],
  styleOptions: ["csharp_style_throw_expression"],
  mentions: ["throw"],
  visit: {
    IfStatement(guard, { model, offer, skip }) {
      const thrown = soleStatementOf(guard);
      if (thrown?.kind !== "ThrowStatement" || !thrown.expression || guard.parent?.kind !== "Block") return;
      const test = nullTestOf(model, guard.condition);
      const variable = test && walkDownParentheses(test.operand);
      if (!test?.isNull || test.form !== "equality" || variable?.kind !== "IdentifierName") return;
      const later = siblingsOf(guard).filter(({ start }) => start > guard.start);
      const store = later.find((one) => areEquivalent(assignmentIn(one)?.right ?? one, variable));
      const assignment = store && assignmentIn(store);
      if (!store || !assignment) return;
      const symbol = model.symbolOf(variable);
      if (symbol?.kind !== "local" && symbol?.kind !== "parameter") return;
      const { languageVersion } = model.configuration;
      const mayBeValue = symbol.type.kind === "parameter" && !isReferenceType(symbol.type);
      if (languageVersion < 7 || !canBeNull(symbol.type) || mayBeValue) return;
      // The SDK leaves a variable that is declared to take null.
      if (isReferenceType(symbol.type) && "annotation" in symbol.type && symbol.type.annotation === "nullable") return;
      const isEarly = ({ start }: Node): boolean => start > guard.end && start < assignment.right.start;
      if (model.usesOf(symbol).some(({ node }) => isEarly(node))) return;
      const site = { at: thrown, key: "assignment" };
      const between = later.slice(0, later.indexOf(store));
      const refusal =
        refusalOfNullTest(model, test) ?? refusalOfDelay(model, guard, thrown.expression, between, assignment.left);
      if (refusal) return skip({ ...site, ...refusal });
      const { right } = assignment;
      const edits = [removeStatement(guard, store), replace(right, code`${right} ?? throw ${thrown.expression}`)];
      const target = model.typeOf(assignment.left);
      const isPlain = target && /^(identity|boxing)$/.test(model.classifyConversion(right, target));
      const vouches = { dropped: [test.node], moved: [thrown.expression], converted: isPlain ? [right] : [] };
      offer({ ...site, edits, keeps: "shape", vouches });
    },
  },
});

function assignmentIn(
  statement: Node,
): { readonly left: ExpressionSyntax; readonly right: ExpressionSyntax } | undefined {
  const expression = statement.kind === "ExpressionStatement" ? statement.expression : undefined;
  return expression?.kind === "SimpleAssignmentExpression" ? expression : undefined;
}

/** The statements in between, and the operands of the target, come to run before the test. */
function refusalOfDelay(
  model: SemanticModel,
  guard: IfStatementSyntax,
  exception: ExpressionSyntax,
  between: readonly Node[],
  target: ExpressionSyntax,
): Refusal | undefined {
  const mayFill = between.length > 0 && isObjectUnseen(model, guard) && !model.analyzeDataFlow(exception).usesThis;
  const blocker =
    between.find((statement) => !mayFill || !fillsObject(model, statement)) ??
    (operandsOf(model, target).some((operand) => effectsOf(model, operand) === "effects") ? target : undefined);
  return blocker && { code: "reorders-effects", reason: `${quote(blocker)} would run before the test for null.` };
}

function operandsOf(model: SemanticModel, target: ExpressionSyntax): ExpressionSyntax[] {
  const symbol = model.symbolOf(target);
  // The getter of a property that returns by reference runs before the value is evaluated.
  if (symbol?.kind === "property" && symbol.refKind !== "none") return [target];
  if (target.kind === "IdentifierName" || target.kind === "FieldExpression") return [];
  if (target.kind === "ElementAccessExpression")
    return [target.expression, ...target.argumentList.arguments.map(({ expression }) => expression)];
  if (target.kind !== "SimpleMemberAccessExpression") return [target];
  return model.symbolOf(target.expression)?.kind === "type" ? [] : [target.expression];
}

/** Whether the test is in a constructor that has not handed out its object, so that the object is lost if it throws. */
function isObjectUnseen(model: SemanticModel, guard: IfStatementSyntax): boolean {
  const owner = guard.parent?.parent;
  if (owner?.kind !== "ConstructorDeclaration" || owner.initializer?.kind === "ThisConstructorInitializer")
    return false;
  const symbol = model.declaredSymbolOf(owner);
  if (symbol?.kind !== "method" || symbol.isStatic || symbol.containingType.members("Finalize").length > 0)
    return false;
  const { baseType } = symbol.containingType;
  if (baseType?.kind !== "named" || !/^System\.(Object|Attribute|EventArgs)$/.test(baseType.definition.fullName))
    return false;
  const earlier = siblingsOf(guard).filter(({ start }) => start < guard.start);
  return earlier.every((statement) => fillsObject(model, statement) || !model.analyzeDataFlow(statement).usesThis);
}

/** Whether the statement only stores a value that is at hand in a field or an auto-property of `this`. */
function fillsObject(model: SemanticModel, statement: Node): boolean {
  const assignment = assignmentIn(statement);
  if (!assignment) return false;
  const { left, right } = assignment;
  const isOwn = left.kind === "SimpleMemberAccessExpression" && left.expression.kind === "ThisExpression";
  const member = isOwn || left.kind === "IdentifierName" ? model.symbolOf(left) : undefined;
  if ((member?.kind !== "field" && member?.kind !== "property") || member.isStatic) return false;
  const hasSetterBody = member.declarations.some(
    ({ node }) =>
      isKind(node, "PropertyDeclaration") && node.accessorList?.accessors.some(({ text }) => /[{=]/.test(text)),
  );
  return !hasSetterBody && isRepeatable(model, left) && effectsOf(model, right) !== "effects";
}
