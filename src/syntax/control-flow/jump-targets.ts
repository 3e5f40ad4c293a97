import {
  type CompilationUnitSyntax,
  type ExpressionSyntax,
  type GotoStatementSyntax,
  isCommonForEachStatement,
  isKind,
  type LabeledStatementSyntax,
  type Node,
  type StatementSyntax,
  type SwitchSectionSyntax,
} from "../index.ts";

export function isLoop(node: Node): boolean {
  return isKind(node, "WhileStatement", "DoStatement", "ForStatement") || isCommonForEachStatement(node);
}

/** Whether a `break` inside the node leaves it. */
export function takesBreak(node: Node): boolean {
  return isLoop(node) || node.kind === "SwitchStatement";
}

export function isDefaultSection({ labels }: SwitchSectionSyntax): boolean {
  return labels.some(({ kind }) => kind === "DefaultSwitchLabel");
}

export function topLevelStatementsOf({ members }: CompilationUnitSyntax): StatementSyntax[] {
  return members.flatMap((member) => (member.kind === "GlobalStatement" ? [member.statement] : []));
}

/**
 * Where a `goto` may arrive. `constantValueOf` gives undefined for a value that it does not know; a `goto case` that
 * cannot be matched by value may arrive at any section with a constant label.
 */
export function targetsOfGoto(
  jump: GotoStatementSyntax,
  constantValueOf: (node: ExpressionSyntax) => unknown,
): readonly (LabeledStatementSyntax | SwitchSectionSyntax)[] {
  if (jump.kind === "GotoStatement") {
    const name = jump.expression?.firstToken.value;
    const inScope = jump.ancestors().flatMap(statementsOf).flatMap(labelsOn);
    return inScope.filter(({ identifier }) => identifier.value === name).slice(0, 1);
  }
  const sections = jump.ancestors().find((outer) => outer.kind === "SwitchStatement")?.sections ?? [];
  if (!jump.expression) return sections.filter(isDefaultSection);
  const wanted = constantValueOf(jump.expression);
  const withLabel = (accepts: (value: ExpressionSyntax) => boolean): SwitchSectionSyntax[] =>
    sections.filter(({ labels }) => labels.some((label) => label.kind === "CaseSwitchLabel" && accepts(label.value)));
  const matches = wanted === undefined ? [] : withLabel((value) => constantValueOf(value) === wanted);
  return matches.length > 0 ? matches : withLabel(() => true);
}

/** The statements whose labels have the node as their scope. */
function statementsOf(node: Node): readonly StatementSyntax[] {
  if (node.kind === "Block") return node.statements;
  if (node.kind === "SwitchStatement") return node.sections.flatMap(({ statements }) => statements);
  return node.kind === "CompilationUnit" ? topLevelStatementsOf(node) : [];
}

function labelsOn(statement: StatementSyntax): LabeledStatementSyntax[] {
  return statement.kind === "LabeledStatement" ? [statement, ...labelsOn(statement.statement)] : [];
}
