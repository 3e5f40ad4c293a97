import {
  contains,
  isMemberDeclaration,
  isStatement,
  type Span,
  type SyntaxTree,
  type Token,
  type Trivia,
} from "../../../src/api.ts";
import { isNode, type Part } from "../syntax.ts";

/** Captured code that stands together in the file, with the comments that go wherever it goes. */
export interface Piece extends Span {
  readonly parts: readonly Part[];
  /** The span with the comments and directives beside it. */
  readonly extent: Span;
  /** A `//` comment after it, which needs the end of a line. */
  readonly lineComment: Trivia | undefined;
}

function isNote({ kind }: Trivia): boolean {
  return kind !== "WhitespaceTrivia" && kind !== "EndOfLineTrivia";
}

function endsInLineComment({ kind }: Trivia): boolean {
  return kind === "SingleLineCommentTrivia" || kind === "SingleLineDocumentationCommentTrivia";
}

export function isOnItsOwnLines(part: Part | undefined): boolean {
  return part !== undefined && isNode(part) && (isStatement(part) || isMemberDeclaration(part));
}

/** `parts` are neighbours within `site`. */
export function pieceOf(first: Part, parts: readonly Part[], site: Span): Piece {
  const last = parts.at(-1) ?? first;
  const [opening, closing] = [isNode(first) ? first.firstToken : first, isNode(last) ? last.lastToken : last];
  const isInside = (trivia: Trivia): boolean => isNote(trivia) && contains(site, trivia);
  const isInline = !isOnItsOwnLines(first);
  const sameLine = isInline ? (opening.previous?.trailingTrivia ?? []) : [];
  const leading = [
    ...(sameLine.some(({ kind }) => kind === "EndOfLineTrivia") ? [] : sameLine),
    ...opening.leadingTrivia,
  ];
  const trailing = [
    ...closing.trailingTrivia,
    ...(!isInline && closing.next?.text === "}" ? closing.next.leadingTrivia : []),
  ].filter(isInside);
  const final = trailing.at(-1);
  const isHeld = isInline && final !== undefined && endsInLineComment(final);
  const end = (isHeld ? trailing.at(-2) : final)?.end ?? last.end;
  return {
    parts,
    start: first.start,
    end: last.end,
    extent: { start: leading.find(isInside)?.start ?? first.start, end },
    lineComment: isHeld ? final : afterComma(closing).filter(isInside).find(endsInLineComment),
  };
}

function afterComma({ next }: Token): readonly Trivia[] {
  return next?.text === "," ? next.trailingTrivia : [];
}

/** Whether the text up to `end` ends in something that takes the rest of its line. */
export function takesRestOfLine(tree: SyntaxTree, end: number): boolean {
  return tree
    .triviaIn({ start: end - 1, end })
    .some((trivia) => trivia.end === end && (endsInLineComment(trivia) || trivia.kind === "DirectiveTrivia"));
}

/** The comments of a site that travel with none of the pieces. */
export function strayComments(tree: SyntaxTree, site: Span, pieces: readonly Piece[]): Trivia[] {
  const travels = (comment: Span): boolean =>
    pieces.some(({ extent, lineComment }) => contains(extent, comment) || lineComment?.start === comment.start);
  return tree.comments(site).filter((comment) => contains(site, comment) && !travels(comment));
}
