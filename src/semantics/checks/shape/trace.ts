import {
  isAnonymousFunctionExpression,
  isBaseMethodDeclaration,
  isExpression,
  isKind,
  isMemberDeclaration,
  type Node,
  type SyntaxTree,
  type Token,
} from "../../../syntax/index.ts";
import { contains, type Span, type TextEdit } from "../../../text/edits.ts";
import { OffsetMap } from "../../../text/offset-map.ts";
import { changesImports } from "../edited-code.ts";
import type { Reshaping, TracedEdit, Vouches } from "./reshaping.ts";

/** One copy of an old node in the new text. */
export interface Copy extends Span {
  /** Where a token of the old node, given by its start, is in this copy. Undefined if another fix replaces it. */
  tokenAt(offset: number): number | undefined;
}

/** Follows the code that one fix reshapes into the text that all the edits together make. */
export class Trace {
  /** Without those of `using` directives. */
  readonly edits: readonly TracedEdit[];
  readonly vouches: Vouches;
  /** The smallest node that holds the edits and all that the fix vouches for. */
  readonly root: Node;
  /** The part of it that is reshaped: of a block or a declaration, only the children that the edits touch. */
  readonly span: Span;
  private readonly offsets: OffsetMap;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly newTree: SyntaxTree<Node>,
    { edits, vouches = {} }: Reshaping,
    private readonly allEdits: readonly TextEdit[],
  ) {
    this.edits = edits.filter((edit) => !changesImports(tree, edit));
    this.vouches = vouches;
    this.offsets = OffsetMap.of(allEdits);
    const { merged = [], dropped = [], converted = [], moved = [] } = vouches;
    const pieces = this.edits.flatMap((edit) => edit.pieces ?? []);
    const removed = pieces.filter((piece) => this.edits.some((edit) => contains(edit, piece)));
    const parts = [...this.edits, ...removed, ...merged.flat(), ...dropped, ...converted, ...moved];
    const hull = hullOf(parts.length > 0 ? parts : edits);
    let node = tree.nodeAt(hull);
    // An insertion belongs to the smallest node that takes it in, as a modifier does to its declaration.
    while (hull.start === hull.end && node.parent && !counterpartOf(node, newTree, this.mapAround(node)))
      node = node.parent;
    this.root = node.kind === "Block" && isBodyOfLambda(node, hull) ? (node.parent ?? node) : node;
    const isList =
      isMemberDeclaration(this.root) || isKind(this.root, "Block", "SwitchSection", "AccessorList", "CompilationUnit");
    this.span = isList ? hullOf([hull, ...this.root.children().filter((child) => overlaps(child, hull))]) : this.root;
  }

  /** Where the reshaped code, or a node around it, is afterwards. */
  mapAround({ start, end }: Span): Span {
    const [first, last] = [this.edits[0], this.edits.at(-1)];
    const plain = this.offsets.mapSpan({ start, end });
    return {
      start: first?.start === start ? this.startOfText(first) : plain.start,
      end: last?.end === end ? this.startOfText(last) + last.text.length : plain.end,
    };
  }

  /** Every place where all of an old node is afterwards: where it stood, and wherever a template wrote it. */
  copiesOf(node: Span): Copy[] {
    const copies: Copy[] = [];
    if (!this.edits.some((edit) => overlaps(edit, node)))
      copies.push({ ...this.offsets.mapSpan(node), tokenAt: (offset) => this.offsets.mapCharacter(offset) });
    for (const edit of this.edits) {
      for (const piece of edit.pieces?.filter((one) => contains(one, node)) ?? []) {
        const written = edit.text.slice(piece.offset, piece.offset + piece.length);
        const base = this.startOfText(edit) + piece.offset;
        const old = this.tree.text.slice(piece.start, piece.end);
        const tokenAt = (offset: number): number => base + offsetInReindented(old, written, offset - piece.start);
        copies.push({ start: tokenAt(node.start), end: tokenAt(node.end - 1) + 1, tokenAt });
      }
    }
    return copies;
  }

  /** Whether text that is inserted at its end becomes a part of the node, as an initializer does of `new A()`. */
  isExtended(node: Node): boolean {
    const isAtEnd = this.edits.some(({ start, end }) => start === node.end && end === node.end);
    return isAtEnd && !counterpartOf(node, this.newTree, this.offsets.mapSpan(node));
  }

  /** Whether another fix edits the span. That fix answers for what it makes of it. */
  isEditedByOthers(span: Span): boolean {
    const isOwn = (edit: Span): boolean => this.edits.some((own) => own.start === edit.start && own.end === edit.end);
    return this.allEdits.some((edit) => contains(span, edit) && !isOwn(edit));
  }

  /**
   * Whether the node is a method or a property that the fix does not edit, and that has no initializer to take part in the
   * order of effects. Only a name that the fix declares can change its meaning.
   */
  leavesAlone(node: Node): boolean {
    const hasOnlyBodies = isBaseMethodDeclaration(node) || (node.kind === "PropertyDeclaration" && !node.initializer);
    return hasOnlyBodies && !this.edits.some(({ start, end }) => start <= node.end && node.start <= end);
  }

  /** Whether another fix replaces all of the span. */
  isReplacedByOthers(span: Span): boolean {
    return this.allEdits.some((edit) => contains(edit, span)) && !this.edits.some((edit) => overlaps(edit, span));
  }

  /** The old token that is at an offset of the new text. Undefined where an edit wrote that text. */
  oldTokenAt(offset: number): Token | undefined {
    const old = this.offsets.inverse().mapCharacter(offset);
    return old === undefined ? undefined : this.tree.tokenAt(old);
  }

  /** Where a token that no edit covers is afterwards. */
  mapToken(offset: number): number | undefined {
    return this.offsets.mapCharacter(offset);
  }

  isVouched(what: "dropped" | "moved", node: Span): boolean {
    return this.vouches[what]?.some((span) => contains(span, node)) === true;
  }

  mayConvert(node: Node): boolean {
    return this.vouches.converted?.some((span) => isSameExpression(this.tree.nodeAt(span), node)) === true;
  }

  private startOfText({ start, end }: TextEdit): number {
    return this.offsets.replacements.find((one) => one.start === start && one.end === end)?.target.start ?? start;
  }
}

function isSameExpression(left: Node, right: Node): boolean {
  if (left.kind === "ParenthesizedExpression") return isSameExpression(left.expression, right);
  return right.kind === "ParenthesizedExpression" ? isSameExpression(left, right.expression) : left === right;
}

function isBodyOfLambda(block: Node, edited: Span): boolean {
  return isAnonymousFunctionExpression(block.parent) && (edited.start === block.start || edited.end === block.end);
}

function hullOf(spans: readonly Span[]): Span {
  return {
    start: spans.reduce((least, { start }) => Math.min(least, start), Infinity),
    end: spans.reduce((most, { end }) => Math.max(most, end), 0),
  };
}

/** An insertion overlaps only what it splits. */
export function overlaps(left: Span, right: Span): boolean {
  return left.start < right.end && right.start < left.end;
}

/** Where a character that is no white space is in a text that differs from `old` only in its white space. */
function offsetInReindented(old: string, written: string, offset: number): number {
  if (old === written) return offset;
  let left = old.slice(0, offset).replace(/\s/g, "").length;
  for (let index = 0; index < written.length; index++)
    if (/\S/.test(written.charAt(index)) && left-- === 0) return index;
  return written.length;
}

/** The node of the new tree that has exactly the span and can stand for `old`. */
export function counterpartOf(old: Node, tree: SyntaxTree<Node>, span: Span): Node | undefined {
  let node: Node | undefined = tree.nodeAt(span);
  for (; node?.tree === tree && node.start === span.start && node.end === span.end; node = node.parent)
    if (node.kind === old.kind || (isExpression(old) && isExpression(node))) return node;
  return undefined;
}
