import {
  indentationAt,
  isExpression,
  isKind,
  isStatement,
  isType,
  type Node,
  parenthesizeFor,
  type Span,
  type SyntaxTree,
  startsLine,
  type TextEdit,
} from "../../../src/api.ts";
import type { Match } from "../match/sites.ts";
import type { Fragment, Hole } from "../read/fragment.ts";
import { isEmbedded, isNode, type Part } from "../syntax.ts";
import { isOnItsOwnLines, type Piece, pieceOf, strayComments, takesRestOfLine } from "./comments.ts";
import { fitted, moved, type Style } from "./layout.ts";
import { needsBraces } from "./statements.ts";

/** The replacement for one match. */
export interface Rendered {
  readonly text: string;
  /** The comments of the match that found no place in the text. */
  readonly comments: readonly string[];
}

interface LineBreak extends Span {
  readonly indentation: string;
}

/** Writes a replacement with the captured code in its holes. */
export class Renderer {
  private text = "";
  /** Comments that wait for the end of a line. */
  private held: string[] = [];
  /** The line cannot go on, as it ends in a comment or a directive. */
  private isLineClosed = false;
  /** The line break that the code had before the dot that follows a capture. */
  private breakBeforeDot = "";
  private readonly written: Piece[] = [];

  constructor(
    private readonly tree: SyntaxTree,
    private readonly match: Match,
    private readonly replacement: Fragment,
    private readonly style: Style,
  ) {}

  /** `span` is the part of the replacement's text to write, and `changes` are edits of it. */
  render(span: Span, changes: readonly TextEdit[]): Rendered {
    const holes = [...this.replacement.holes.values()];
    const fillings = holes.map((hole) => (this.partsOf(hole).length > 0 ? hole : this.removalOf(hole)));
    const steps = [...holes.flatMap((hole) => this.breakFor(hole) ?? []), ...changes, ...fillings];
    let cursor = span.start;
    for (const step of steps.sort((left, right) => left.start - right.start || left.end - right.end)) {
      this.write(fitted(this.replacement, { start: cursor, end: Math.max(cursor, step.start) }, this.style));
      if ("text" in step) this.write(step.text);
      else if ("name" in step) this.fill(step);
      else if (!this.isAtLineStart) this.breakLine(step.indentation);
      cursor = Math.max(cursor, step.end);
    }
    this.write(fitted(this.replacement, { start: cursor, end: Math.max(cursor, span.end) }, this.style));
    if (this.isLineClosed && !/^[ \t]*[\r\n]/.test(this.tree.text.slice(this.match.end, this.match.end + 200)))
      this.breakLine(this.style.indentation);
    const strays = strayComments(this.tree, this.match, this.written).map(({ text }) => text);
    return { text: this.text, comments: [...strays, ...this.held] };
  }

  private partsOf({ name }: Hole): readonly Part[] {
    return this.match.captures.get(name)?.[0] ?? [];
  }

  /** An empty list takes its comma, or its line, with it. */
  private removalOf(hole: Hole): TextEdit {
    const siblings = hole.node.parent?.children() ?? [];
    const later = siblings.slice(siblings.indexOf(hole.node) + 1);
    const isEmpty = (node: Node): boolean => {
      const other = this.replacement.holes.get(node);
      return other !== undefined && this.partsOf(other).length === 0;
    };
    if (!later.every(isEmpty)) return { start: hole.start, end: later[0]?.start ?? hole.end, text: "" };
    const { previous } = hole.node.firstToken;
    return { start: (previous?.text === "," ? previous.start : previous?.end) ?? hole.start, end: hole.end, text: "" };
  }

  /** Code that had a line of its own keeps one, together with the argument of the replacement that holds it. */
  private breakFor(hole: Hole): LineBreak | undefined {
    const { tree, match, style } = this;
    const [first] = this.partsOf(hole);
    const { extent } = first ? pieceOf(first, [first], match) : { extent: match };
    if (!first || extent.start <= match.start || !startsLine(tree.text, extent.start)) return undefined;
    const outers = [hole.node, ...hole.node.ancestors()];
    const statement = outers.findIndex(isStatement);
    const holder =
      outers
        .slice(0, statement < 0 ? undefined : statement)
        .findLast((outer) => isKind(outer, "OmittedTypeArgument", "Argument", "AttributeArgument")) ?? hole.node;
    const before = holder.firstToken.previous?.text ?? "";
    const opensList = /^[([{]$/.test(before) && /[([{]\s*\n/.test(tree.text.slice(match.start, first.start));
    if (!isOnItsOwnLines(first) && !opensList && !(/^(,|=|=>)$/.test(before) && !startsStatement(first)))
      return undefined;
    const own = indentationAt(tree.text, first.start);
    const indentation = own.startsWith(style.indentation) ? own : style.indentation;
    return { start: holder.start, end: holder.start, indentation };
  }

  private get indentation(): string {
    return /[\r\n]/.test(this.text) ? indentationAt(this.text, this.text.length) : this.style.indentation;
  }

  private get isAtLineStart(): boolean {
    return /(^|[\r\n])[ \t]*$/.test(this.text.slice(-200));
  }

  private breakLine(indentation: string): void {
    const comments = this.held.splice(0).map((comment) => ` ${comment}`);
    this.text = this.text.trimEnd() + comments.join("") + this.style.lineBreak + indentation;
    this.isLineClosed = false;
  }

  /** Writes text of the replacement's own. A comment that waits goes after its next comma, or to the end of its line. */
  private write(literal: string): void {
    if (literal === "") return;
    let rest = literal;
    if (rest.startsWith(".") && this.breakBeforeDot) this.breakLine(this.breakBeforeDot);
    this.breakBeforeDot = "";
    if (this.isLineClosed && !/^[ \t]*[\r\n]/.test(rest)) {
      this.breakLine(this.indentation);
      rest = rest.trimStart();
    }
    this.isLineClosed = false;
    const [head] = (this.held.length > 0 && /^[^\r\n,"'/]*(,[ \t]*|(?=[\r\n]))/.exec(rest)) || [];
    if (head === undefined) this.text += rest;
    else {
      const [, next = "", tail = ""] = /^(\r?\n[ \t]*)?(.*)$/s.exec(rest.slice(head.length)) ?? [];
      this.text += head;
      this.breakLine(next ? next.replace(/[\r\n]/g, "") : this.style.indentation + this.style.unit);
      this.text += tail;
    }
  }

  private fill(hole: Hole): void {
    const parts = this.partsOf(hole);
    const hasBraces = isEmbedded(hole.node) && isStatement(hole.node) && needsBraces(parts.filter(isNode), hole.node);
    if (hasBraces) this.write("{ ");
    for (const [index, run] of runsOf(parts).entries()) {
      if (index > 0) this.write(", ");
      if (run[0]) this.place(pieceOf(run[0], run, this.match), hole);
    }
    if (hasBraces) this.write(" }");
  }

  private place(piece: Piece, hole: Hole): void {
    const { tree, match } = this;
    const { extent, parts } = piece;
    const [first] = parts;
    const from = indentationAt(tree.text, piece.start);
    const to = this.indentation;
    const text = (start: number, end: number): string => moved(tree, { start, end }, from, to);
    // An argument's name belongs to the call that it was in, unless a list carries it over.
    const start =
      !hole.isList && first && isNode(first) && first.kind === "Argument"
        ? (first.refKindKeyword ?? first).start
        : piece.start;
    const isWrapped =
      first &&
      isNode(first) &&
      isExpression(first) &&
      !isType(first) &&
      isNode(hole.at) &&
      parenthesizeFor(first, hole.at) !== first.text;
    const code = isWrapped && parts.length === 1 ? `(${text(start, piece.end)})` : text(start, piece.end);
    if (tree.text[extent.start] === "#" && indentationAt(tree.text, extent.start) === "")
      this.text = this.text.replace(/[ \t]+$/, "");
    this.text += text(extent.start, piece.start) + code + text(piece.end, extent.end);
    this.isLineClosed = extent.end > piece.end && takesRestOfLine(tree, extent.end);
    this.breakBeforeDot =
      /^[ \t]*\r?\n([ \t]+)\./.exec(tree.text.slice(piece.lineComment?.end ?? extent.end, match.end))?.[1] ?? "";
    if (piece.lineComment && !this.written.some((other) => other.start === piece.start))
      this.held.push(piece.lineComment.text);
    this.written.push(piece);
  }
}

/** Whether the captured code was at the start of a statement, so that the line break before it belonged to the statement. */
function startsStatement(part: Part): boolean {
  return isNode(part) && part.ancestors().some((outer) => outer.start === part.start && isStatement(outer));
}

/** Splits a list where its items are no neighbours in the code: named arguments out of order, or a receiver. */
function runsOf(parts: readonly Part[]): Part[][] {
  const runs: Part[][] = [];
  for (const part of parts) {
    const previous = runs.at(-1)?.at(-1);
    const next = previous && (isNode(previous) ? previous.lastToken : previous).next;
    const isNeighbour = (next?.text === "," ? next.next : next)?.start === part.start;
    if (isNeighbour) runs.at(-1)?.push(part);
    else runs.push([part]);
  }
  return runs;
}
