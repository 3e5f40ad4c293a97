import type { Node, SeparatedList, Token, Trivia } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import { endsLine, skipSpaces } from "./layout.ts";

/**
 * An element of a separated list with the comments that are about it. In `a, // first` followed by `b` on
 * the next line, `a` is the body, the comma the joint, the comment the tail, and the line break the glue.
 */
export interface Slot {
  readonly element: Node;
  /** The element, the comments ahead of it, and those between it and a comma or bracket on the same line. */
  readonly body: Span;
  /** The comments that end its line, with the spaces before them; empty if there are none. */
  readonly tail: Span;
}

export function slotsOf(list: SeparatedList<Node>): Slot[] {
  const slots: Slot[] = [];
  for (const [index, element] of list.entries()) {
    const { tree } = element;
    const opening = element.firstToken.previous?.end ?? element.start;
    // What follows an opening bracket on its line is about the whole list.
    const from = Math.max(tailAt(element, opening).end, slots.at(-1)?.tail.end ?? 0);
    const start = commentsIn(element, from, element.start)[0]?.start ?? element.start;
    const ownTail = tailAt(element, element.end);
    const isAtLineEnd = endsLine(tree.text, ownTail.end);
    const end = isAtLineEnd ? element.end : endOfComments(element, element.end);
    const comma: Token | undefined = list.separators[index];
    const tail = isAtLineEnd && (comma || ownTail.end > ownTail.start) ? ownTail : tailAt(element, comma?.end ?? end);
    slots.push({ element, body: { start, end }, tail });
  }
  return slots;
}

/** The comments from the offset on, if nothing but comments follows on its line. */
function tailAt(near: Node, start: number): Span {
  const end = endOfComments(near, start);
  return { start, end: endsLine(near.tree.text, end) ? end : start };
}

/** The end of the run of comments that follows the offset on its line. */
function endOfComments(near: Node, offset: number): number {
  const { tree } = near;
  let end = offset;
  for (const comment of commentsIn(near, offset, tree.tokenAt(offset).start)) {
    if (comment.start !== skipSpaces(tree.text, end)) break;
    end = comment.end;
  }
  return end;
}

function commentsIn({ tree }: Node, start: number, end: number): Trivia[] {
  return start < end
    ? tree.comments({ start, end }).filter((comment) => comment.start >= start && comment.end <= end)
    : [];
}
