// Neighbouring statements, and the edits that merge one into another.
import {
  code,
  type IfStatementSyntax,
  isKind,
  type Node,
  remove,
  removeWithLine,
  replace,
  type StatementSyntax,
  startsLine,
  type Template,
  type TextEdit,
  type VariableDeclaratorSyntax,
} from "../../src/api.ts";

/** The statements of the same block or switch section, this one included. None for an embedded statement. */
export function siblingsOf({ parent }: Node): readonly StatementSyntax[] {
  return isKind(parent, "Block", "SwitchSection") ? parent.statements : [];
}

export function statementBefore(statement: StatementSyntax): StatementSyntax | undefined {
  const siblings = siblingsOf(statement);
  return siblings[siblings.indexOf(statement) - 1];
}

/** The variable of a statement that declares just one, and is neither `const`, `using`, `scoped` nor `ref`. */
export function soleDeclaratorOf(statement: Node | undefined): VariableDeclaratorSyntax | undefined {
  if (statement?.kind !== "LocalDeclarationStatement" || statement.usingKeyword || statement.modifiers.length > 0)
    return undefined;
  const { type, variables } = statement.declaration;
  return variables.length === 1 && !isKind(type, "RefType", "ScopedType") ? variables[0] : undefined;
}

/**
 * Removes a statement. The blank lines after it go too if `next`, which takes over its work, follows it, or if they
 * would come to stand after a `{` or after other blank lines.
 */
export function removeStatement(statement: Node, next?: Node): TextEdit {
  const { tree, start, end, firstToken, lastToken } = statement;
  const gap = tree.text.slice(end, lastToken.next?.start);
  const blankLines = /^\s*\n/.exec(gap)?.[0];
  const lead = tree.text.slice(firstToken.previous?.end, start);
  const opensParagraph = /\n\s*\n[ \t]*$/.test(lead) || firstToken.previous?.text === "{";
  const alone = removeWithLine(statement);
  if (!blankLines || !startsLine(tree.text, start)) return alone;
  if (lastToken.next?.text === "}" && gap.trim() === "")
    return remove({ start: start - lead.length + lead.trimEnd().length, end });
  const isFollowed = next !== undefined && next.start === lastToken.next?.start;
  return opensParagraph || isFollowed ? remove({ start: alone.start, end: end + blankLines.length }) : alone;
}

/** Puts an expression statement in the place of an `if` around `inner`. After `else`, its braces stay. */
export function replaceGuard(guard: IfStatementSyntax, inner: Node, expression: Template): TextEdit[] {
  if (guard.parent?.kind !== "ElseClause" || guard.statement === inner) return [replace(guard, code`${expression};`)];
  const header = { start: guard.parent.elseKeyword.end, end: guard.closeParenToken.end };
  return [remove(header), replace(inner, code`${expression};`)];
}
