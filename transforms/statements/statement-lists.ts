import { contains, isKind, type Node, type Span, type StatementSyntax, type Trivia } from "../../src/api.ts";

/** The statements of the block, switch section or file that has the statement. An embedded statement has none. */
export function siblingsOf({ parent }: StatementSyntax): readonly StatementSyntax[] {
  if (isKind(parent, "Block", "SwitchSection")) return parent.statements;
  const members = parent?.parent?.kind === "CompilationUnit" ? parent.parent.members : [];
  return members.flatMap((member) => (member.kind === "GlobalStatement" ? member.statement : []));
}

export function statementsAfter(statement: StatementSyntax): readonly StatementSyntax[] {
  const siblings = siblingsOf(statement);
  return siblings.slice(siblings.indexOf(statement) + 1);
}

/** Whether a directive stands between the start of one node and the end of another. */
export function hasDirective(first: Node, last: Node = first): boolean {
  return first.tree.directives.some(({ span }) => contains({ start: first.start, end: last.end }, span));
}

function commentsAmong(trivia: readonly Trivia[]): Trivia[] {
  return trivia.filter(({ kind }) => kind === "SingleLineCommentTrivia" || kind === "MultiLineCommentTrivia");
}

/** The comments on the lines above a node, for a template: each line has `indentation` and a line break. */
export function commentsAbove({ firstToken }: Node, indentation: string): string {
  const lines = commentsAmong(firstToken.leadingTrivia).flatMap(({ text }) => text.split(/\r?\n/));
  return lines.map((line) => `${indentation}${line.trim().replace(/^\*/, " *")}\n`).join("");
}

/** The comments after a node on its last line, each after a space. */
export function commentsBeside({ lastToken }: Node): string {
  return commentsAmong(lastToken.trailingTrivia)
    .map(({ text }) => ` ${text}`)
    .join("");
}

/** From the start of a node to the end of the comments beside it. */
export function withCommentsBeside({ start, end, lastToken }: Node): Span {
  return { start, end: commentsAmong(lastToken.trailingTrivia).at(-1)?.end ?? end };
}
