import type { Piece, TracedEdit } from "../../semantics/index.ts";
import {
  isBinaryPattern,
  isExpression,
  isMemberDeclaration,
  isStatement,
  isType,
  type Node,
  parseFragment,
  type SyntaxTree,
  type Token,
} from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import { indentationAt, lineBreakAt, reindent } from "./layout.ts";
import { parenthesizeFor } from "./parentheses.ts";

/** Old code that need not be one node, such as several statements or the `.B(c)` of `a.B(c)`. */
export interface Excerpt extends Span {
  readonly tree: SyntaxTree<Node>;
}

/** What may stand in a hole of a template. A string is new text, a list is its items in a row, and undefined is nothing. */
export type TemplatePart = string | Node | Token | Excerpt | Template | undefined | readonly TemplatePart[];

/** New code with pieces of the old code in it. It becomes text when `replace`, `insertBefore` or `insertAfter` places it. */
export class Template {
  /** @internal */
  constructor(readonly parts: readonly (string | Excerpt)[]) {}
}

/**
 * Builds new code from old: ``code`${operand} is null` ``. A piece gets parentheses where it needs them, and so does the
 * whole. Later lines get the indentation and the line break of the place, and a piece's those of its line in the template.
 */
export function code(texts: TemplateStringsArray, ...holes: readonly TemplatePart[]): Template {
  return new Template(texts.flatMap((text, index) => [text, ...flatten(holes[index])]));
}

/** The parts with a separator between them, as for a list of arguments. */
export function joinCode(parts: readonly TemplatePart[], separator: string): Template {
  return new Template(parts.flatMap((part, index) => [index > 0 ? separator : "", ...flatten(part)]));
}

/** The old code from the start of one node or token to the end of another, with the comments in between. */
export function excerpt(first: Node | Token, last: Node | Token): Excerpt {
  return {
    tree: "tree" in first && "firstToken" in first ? first.tree : first.parent.tree,
    start: first.start,
    end: last.end,
  };
}

function flatten(part: TemplatePart): (string | Excerpt)[] {
  if (part === undefined || typeof part === "string") return [part ?? ""];
  if (part instanceof Template) return [...part.parts];
  if (!("start" in part)) return part.flatMap(flatten);
  return ["isIdentifier" in part ? excerpt(part, part) : part];
}

/** The edit that writes a template in the place of `span`. `near` is the node, token or span that the caller gave. */
export function writeTemplate({ parts }: Template, { start, end }: Span, near: Span): TracedEdit {
  const tree = [near, ...parts].map(treeOf).find(Boolean);
  if (!tree) return { start, end, text: parts.join("") };
  const lineBreak = lineBreakAt(tree.text, start);
  const indentation = indentationAt(tree.text, near.start);
  const enclosed = piecesToEnclose(tree, parts, { start, end });
  const pieces: Piece[] = [];
  let text = "";
  for (const [index, part] of parts.entries()) {
    if (typeof part === "string") {
      text += part.replace(/\r?\n(?=(\r?\n)?)/g, (_, blank?: string) => lineBreak + (blank ? "" : indentation));
      continue;
    }
    const own = /[\r\n]/.test(text) ? indentationAt(text, text.length) : indentation;
    const written = reindent(part.tree, part, indentationAt(part.tree.text, part.start), own, lineBreak);
    const [open, close] = enclosed.has(index) ? "()" : ["", ""];
    text += open;
    pieces.push({ start: part.start, end: part.end, offset: text.length, length: written.length });
    text += written + close;
  }
  if (!needsParentheses(text, near, { start, end })) return { start, end, text, pieces };
  return { start, end, text: `(${text})`, pieces: pieces.map((piece) => ({ ...piece, offset: piece.offset + 1 })) };
}

function isNode(span: string | Span): span is Node {
  return typeof span === "object" && "firstToken" in span;
}

function treeOf(part: string | Span): SyntaxTree<Node> | undefined {
  if (typeof part === "string") return undefined;
  if ("isIdentifier" in part) return (part as Token).parent.tree;
  return "tree" in part ? (part as Excerpt).tree : undefined;
}

function needsParentheses(text: string, near: Span, { start, end }: Span): boolean {
  if (!isNode(near) || !isExpression(near) || start === end) return false;
  const { root, errors } = parseFragment(text, "expression");
  return errors.length === 0 && parenthesizeFor(root, near) !== root.text;
}

/** Parses the new statement or member with a name in the place of each piece, to see what stands around that piece. */
function piecesToEnclose(tree: SyntaxTree<Node>, parts: readonly (string | Excerpt)[], span: Span): Set<number> {
  const mayNeed = (part: string | Excerpt): part is Node =>
    isNode(part) && (isBinaryPattern(part) || (isExpression(part) && !isType(part)));
  const inner = tree.nodeAt(span);
  const unit = [inner, ...inner.ancestors()].find((node) => isStatement(node) || isMemberDeclaration(node));
  if (!unit || !parts.some(mayNeed)) return new Set();
  const nameOf = (index: number): string => `__piece${index}`;
  const sketch = parts.map((part, index) => {
    if (typeof part === "string") return part;
    return mayNeed(part) ? nameOf(index) : part.tree.text.slice(part.start, part.end);
  });
  const text = tree.text.slice(unit.start, span.start) + sketch.join("") + tree.text.slice(span.end, unit.end);
  const sketched = parseFragment(text, isStatement(unit) ? "statements" : "member");
  const needs = (part: string | Excerpt, index: number): boolean => {
    const place = sketched.identifiers(nameOf(index))[0]?.parent;
    if (!place || !mayNeed(part)) return false;
    if (!isBinaryPattern(part)) return parenthesizeFor(part, place) !== part.text;
    const around = place.parent?.parent?.kind;
    return around === "NotPattern" || (around === "AndPattern" && part.kind === "OrPattern");
  };
  return new Set([...parts.keys()].filter((index) => needs(parts[index] ?? "", index)));
}
