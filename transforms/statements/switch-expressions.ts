import {
  type AssignmentExpressionSyntax,
  areEquivalent,
  code,
  defineTransform,
  type ExpressionSyntax,
  indentUnitOf,
  isAssignmentExpression,
  isKind,
  isSameType,
  joinCode,
  keywordOf,
  type Node,
  type ProposedSkip,
  replace,
  type SemanticModel,
  type StatementSyntax,
  type SwitchLabelSyntax,
  type SwitchStatementSyntax,
  type Template,
  type TemplatePart,
  type VisitContext,
} from "../../src/api.ts";
import {
  commentsAbove,
  commentsBeside,
  hasDirective,
  siblingsOf,
  statementsAfter,
  withCommentsBeside,
} from "./statement-lists.ts";
import { armsConvertAlike, leavesValueOver, mayGoLast } from "./switch-arms.ts";

export default defineTransform({
  name: "switch-expressions",
  summary: "Turn a `switch` statement whose sections each return, assign or throw into a switch expression.",
  description: `The key is \`expression\`. It needs C# 8, and C# 9 for a section with several labels. Without \`default\`, the \`return\` or
\`throw\` after the statement becomes the last arm. A site is skipped where the arms would meet in a common type that changes a
value, as \`0\` and \`0.0\` do on the way to \`object\`, and where the other labels may leave nothing for \`_\`.`,
  example: {
    before: `class Words
{
    string Of(int size)
    {
        switch (size)
        {
            case 0: return "none";
            default: return "some";
        }
    }
}
`,
    after: `class Words
{
    string Of(int size)
    {
        return size switch
        {
            0 => "none",
            _ => "some",
        };
    }
}
`,
  },
  diagnostics: ["IDE0066"],
  styleOptions: ["csharp_style_prefer_switch_expression"],
  mentions: ["switch"],
  visit: { SwitchStatement: convert },
});

interface Arm {
  /** The section, or the statement after the switch. */
  readonly source: Node;
  readonly labels: readonly SwitchLabelSyntax[];
  readonly statement: StatementSyntax;
  readonly action: "return" | "throw" | AssignmentExpressionSyntax;
  readonly value: ExpressionSyntax;
}

function convert(node: SwitchStatementSyntax, { model, offer, skip, settings }: VisitContext): void {
  const arms = armsOf(node, model.configuration.languageVersion);
  const last = arms?.at(-1);
  if (!arms || !last) return;
  const end = last.labels.length === 0 ? last.statement : node;
  const results = arms.filter(({ action }) => action !== "throw");
  const action = results[0]?.action ?? "throw";
  if (hasDirective(node, end) || !results.every((arm) => isSameAction(arm.action, action))) return;
  // Control goes on from an assignment to the statement after the switch, so that is no arm.
  if (end !== node && typeof action !== "string") return;
  const valued = action === "throw" ? arms : results;
  const obstacle = obstacleTo(model, node, arms, valued);
  if (obstacle) {
    skip({ at: node, key: "expression", ...obstacle });
    return;
  }
  const unit = indentUnitOf(model.tree, settings);
  const lines = arms.map((arm) => {
    const above =
      commentsAbove(arm.source, unit) + (arm.source === arm.statement ? "" : commentsAbove(arm.statement, unit));
    const keyword = valued.includes(arm) ? "" : "throw ";
    return code`${above}${unit}${patternOf(arm)} => ${keyword}${arm.value},${commentsBeside(arm.statement)}\n`;
  });
  const value = code`${node.expression} switch\n{\n${lines}};`;
  const declarator = typeof action === "string" ? undefined : declaratorBefore(node, action);
  const head = typeof action === "string" ? code`${action}` : code`${action.left} ${action.operatorToken.text}`;
  const span = { start: declarator?.end ?? node.start, end: end === node ? node.end : withCommentsBeside(end).end };
  const targets = results.flatMap((arm) => (typeof arm.action === "string" ? [] : arm.action.left));
  const constants = arms.flatMap(({ labels }) =>
    labels.flatMap((label) => (label.kind === "CaseSwitchLabel" ? label.value : [])),
  );
  offer({
    at: node,
    key: "expression",
    edits: [replace(span, declarator ? code` = ${value}` : code`${head} ${value}`)],
    keeps: "shape",
    vouches: {
      merged: targets.length > 1 && !declarator ? [targets] : [],
      converted: [...valued.map((arm) => arm.value), ...constants],
      moved: [last.value, ...targets.filter(({ kind }) => kind === "IdentifierName")],
    },
  });
}

/** With the arm that takes all other values last. Undefined if there is none, or if a section is no arm. */
function armsOf(node: SwitchStatementSyntax, version: number): Arm[] | undefined {
  const arms: Arm[] = [];
  for (const section of version < 8 ? [] : node.sections) {
    const {
      labels,
      statements: [statement, next, more],
    } = section;
    const arm = statement && !more && (!next || next.kind === "BreakStatement") && armOf(section, labels, statement);
    const canJoin = version >= 9 && labels.every((label) => !whenClauseOf(label));
    if (!arm || (labels.length > 1 && !canJoin && !labels.some(isDefault))) return undefined;
    arms.push(arm);
  }
  const [following] = statementsAfter(node);
  const rest = arms.find(({ labels }) => labels.some(isDefault)) ?? (following && armOf(following, [], following));
  if (!rest || arms.length === 0 || (rest.labels.length === 0 && typeof rest.action !== "string")) return undefined;
  return [...arms.filter((arm) => arm !== rest), rest];
}

function armOf(source: Node, labels: readonly SwitchLabelSyntax[], statement: StatementSyntax): Arm | undefined {
  if (!isKind(statement, "ReturnStatement", "ThrowStatement", "ExpressionStatement") || !statement.expression)
    return undefined;
  const { kind, expression } = statement;
  const assignment = kind === "ExpressionStatement" && isAssignmentExpression(expression) ? expression : undefined;
  const value = assignment?.right ?? expression;
  const action = kind === "ExpressionStatement" ? assignment : kind === "ReturnStatement" ? "return" : "throw";
  return action && value.kind !== "RefExpression" ? { source, labels, statement, action, value } : undefined;
}

function whenClauseOf(label: SwitchLabelSyntax): Node | undefined {
  return label.kind === "CasePatternSwitchLabel" ? label.whenClause : undefined;
}

function isDefault(label: SwitchLabelSyntax): boolean {
  if (label.kind !== "CasePatternSwitchLabel") return label.kind === "DefaultSwitchLabel";
  const { pattern, whenClause } = label;
  return (
    !whenClause && pattern.kind === "VarPattern" && pattern.designation.kind !== "ParenthesizedVariableDesignation"
  );
}

function isSameAction(left: Arm["action"], right: Arm["action"]): boolean {
  if (typeof left === "string" || typeof right === "string") return left === right;
  return left.kind === right.kind && areEquivalent(left.left, right.left);
}

function patternOf({ labels }: Arm): Template {
  if (labels.length === 0 || labels.some(({ kind }) => kind === "DefaultSwitchLabel")) return code`_`;
  const parts = labels.map((label): TemplatePart => {
    if (label.kind !== "CasePatternSwitchLabel") return label.kind === "CaseSwitchLabel" ? label.value : undefined;
    return [label.pattern, label.whenClause && code` when ${label.whenClause.condition}`];
  });
  return joinCode(parts, " or ");
}

/** The `x` of `T x;` right before a switch that assigns it. */
function declaratorBefore(node: SwitchStatementSyntax, { left, kind }: AssignmentExpressionSyntax): Node | undefined {
  const siblings = siblingsOf(node);
  const previous = siblings[siblings.indexOf(node) - 1];
  if (previous?.kind !== "LocalDeclarationStatement" || kind !== "SimpleAssignmentExpression") return undefined;
  const [only, other] = previous.declaration.variables;
  const isAdjacent = node.tree.text.slice(previous.end, node.start).trim() === "";
  return isAdjacent && !other && only?.text === left.text ? only : undefined;
}

function obstacleTo(
  model: SemanticModel,
  node: SwitchStatementSyntax,
  arms: readonly Arm[],
  valued: readonly Arm[],
): Pick<ProposedSkip, "code" | "reason"> | undefined {
  const input = model.typeOf(node.expression);
  if (!input || input.kind === "unknown")
    return { code: "unknown", reason: "The type of the tested value is not known." };
  const labels = arms.slice(0, -1).flatMap((arm) => arm.labels);
  const mayConvert =
    input.kind === "named" &&
    !keywordOf(input) &&
    input.definition.name !== "Nullable" &&
    input.definition.members("op_Implicit").length > 0;
  if (mayConvert && labels.some(({ kind }) => kind === "CaseSwitchLabel"))
    return {
      code: "not-proven",
      reason: "A switch statement may convert the tested value, and a switch expression does not.",
    };
  if (!mayGoLast(model, node, arms.at(-1)?.labels ?? []))
    return {
      code: "meaning-changes",
      reason: "A `case` beside `default` would be lost in `_`, and its values could go to another arm.",
    };
  if (!leavesValueOver(model, labels, input))
    return {
      code: "not-proven",
      reason: "The other labels may cover every value, and then the last arm would be an error.",
    };
  const [first] = valued;
  const values = valued.map(({ value }) => value);
  if (!first || first.action === "throw") {
    const types = values.map((value) => model.typeOf(value));
    const hasCommonType = types.some((to) => to && types.every((from) => from && model.isAssignable(from, to)));
    return hasCommonType ? undefined : { code: "does-not-bind", reason: "The exceptions have no common type." };
  }
  const { action } = first;
  const target = action === "return" ? model.targetTypeOf(first.value) : model.typeOf(action.left);
  if (!target || target.kind === "unknown") return { code: "unknown", reason: "The type of the result is not known." };
  if (action !== "return" && action.kind !== "SimpleAssignmentExpression") {
    const variable = model.symbolOf(action.left);
    const isSettled =
      variable?.kind === "local" &&
      !model.usesOf(variable).some(({ isCaptured, usage }) => isCaptured || usage === "reference");
    const tests = [node.expression, ...labels];
    if (
      !isSettled ||
      action.kind === "CoalesceAssignmentExpression" ||
      model.analyzeDataFlow(...tests).writtenInside.has(variable)
    )
      return { code: "reorders-effects", reason: "The variable would be read before the value is tested." };
    if (!values.every((value) => isSameType(model.typeOf(value) ?? input, target)))
      return {
        code: "not-proven",
        reason: "The operands have other types than the variable, and may take other operators.",
      };
  }
  return armsConvertAlike(model, values, target)
    ? undefined
    : {
        code: "meaning-changes",
        reason: "The arms would be converted to a common type first. Cast one to the type of the result.",
      };
}
