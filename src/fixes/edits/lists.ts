import type { Node, SeparatedList } from "../../syntax/index.ts";
import { contains, type Span, type TextEdit } from "../../text/edits.ts";
import { insertAfter, remove, replace } from "./basic.ts";
import { endsLine, indentationAt, lineBreakAt, skipSpaces, startsLine } from "./layout.ts";
import { type Slot, slotsOf } from "./list-slots.ts";

/** What goes to a place in a list: the element with that index, new text, or an element with new text of its own. */
export type ListItem = number | string | { readonly index: number; readonly text: string };

/** What stands between two elements, apart from the comments that end the line. */
interface Frame {
  readonly joint: string;
  readonly glue: string;
}

interface Placed {
  /** Undefined for new text. */
  readonly index: number | undefined;
  /** Undefined where the element keeps its text. */
  readonly text: string | undefined;
}

/**
 * Makes a comma-separated list hold `items`. Comments travel with their element and go if it goes; the line breaks stay
 * where the author had them; elements that stay in place are not touched. Undefined where a directive is in the way.
 * `owner` is the node that has the list, such as an argument list.
 */
export function rearrangeList(
  owner: Node,
  list: SeparatedList<Node>,
  items: readonly ListItem[],
): TextEdit[] | undefined {
  const placed = items.map((item) => toPlaced(item, list.length));
  const slots = slotsOf(list);
  const [first, last] = [slots[0], slots.at(-1)];
  if (!first || !last) return fillEmpty(owner, placed);
  const staying = stayingItems(placed, slots.length);
  const kept = [...staying].map(({ index }) => list[index ?? -1]).filter((element) => element !== undefined);
  const whole = {
    start: first.element.firstToken.previous?.end ?? first.body.start,
    end: owner.tree.tokenAt(Math.max(last.tail.end, list.separators.at(-1)?.end ?? 0)).start,
  };
  if (hasDirective(owner, whole, kept)) return undefined;
  if (placed.length === 0) return [emptyOut(owner.tree.text, whole, first.body.start, last.tail.end, list)];
  const frames = framesFor(placed, slots);
  return frames && render(placed, staying, slots, frames);
}

export function insertInList(
  owner: Node,
  list: SeparatedList<Node>,
  index: number,
  text: string,
): TextEdit[] | undefined {
  return rearrangeList(owner, list, indexesOf(list).toSpliced(index, 0, text));
}

export function removeFromList(owner: Node, list: SeparatedList<Node>, index: number): TextEdit[] | undefined {
  return rearrangeList(owner, list, indexesOf(list).toSpliced(index, 1));
}

/** Moves an element so that its index becomes `to`. */
export function moveInList(owner: Node, list: SeparatedList<Node>, from: number, to: number): TextEdit[] | undefined {
  return rearrangeList(owner, list, indexesOf(list).toSpliced(from, 1).toSpliced(to, 0, from));
}

function indexesOf(list: readonly Node[]): ListItem[] {
  return [...list.keys()];
}

function toPlaced(item: ListItem, length: number): Placed {
  if (typeof item === "string") return { index: undefined, text: item };
  const placed = typeof item === "number" ? { index: item, text: undefined } : item;
  if (!(placed.index >= 0 && placed.index < length)) throw new RangeError(`The list has no element ${placed.index}.`);
  return placed;
}

/** The unchanged elements that need no edit, as they keep their order: in a list of the same length, their index. */
function stayingItems(placed: readonly Placed[], length: number): Set<Placed> {
  let last = -1;
  const stays = ({ index, text }: Placed, position: number): boolean => {
    if (index === undefined || text !== undefined || index <= last) return false;
    if (placed.length === length && index !== position) return false;
    last = index;
    return true;
  };
  return new Set(placed.filter(stays));
}

function hasDirective({ tree }: Node, within: Span, except: readonly Span[]): boolean {
  return tree.directives.some(
    ({ span }) => contains(within, span) && !except.some((element) => contains(element, span)),
  );
}

function fillEmpty(owner: Node, placed: readonly Placed[]): TextEdit[] | undefined {
  const opening = owner.childTokens().findLast(({ text }) => ["(", "[", "{", "<"].includes(text));
  if (!opening) throw new TypeError(`The empty list of this ${owner.kind} has no brackets.`);
  if (hasDirective(owner, { start: opening.end, end: opening.next?.start ?? opening.end }, [])) return undefined;
  const text = placed.map((item) => item.text).join(", ");
  const space = opening.text === "{" ? " " : "";
  return text === "" ? [] : [insertAfter(opening, space + text + (opening.next?.start === opening.end ? space : ""))];
}

/** Brackets close up unless a comment is left between them. Braces keep the space before the closing one. */
function emptyOut(text: string, whole: Span, start: number, tailEnd: number, list: SeparatedList<Node>): TextEdit {
  const end = Math.max(tailEnd, list.separators.at(-1)?.end ?? 0);
  const isBare = (text.slice(whole.start, start) + text.slice(end, whole.end)).trim() === "";
  return remove(isBare ? { start: whole.start, end: text[whole.end] === "}" ? end : whole.end } : { start, end });
}

/** A frame for each item. Undefined if one with a comment of its own would have to be dropped or repeated. */
function framesFor(placed: readonly Placed[], slots: readonly Slot[]): Frame[] | undefined {
  const frames = slots.map(({ element: { tree }, body, tail }, index) => ({
    joint: tree.text.slice(body.end, tail.start),
    glue: tree.text.slice(tail.end, slots[index + 1]?.body.start ?? tail.end),
  }));
  if (placed.length === slots.length) return frames;
  if (frames.some(({ joint, glue }) => (joint + glue).includes("/"))) return undefined;
  const between = frames.length > 1 ? frames.slice(0, -1) : slots.map(firstFrame);
  const inner = placed.slice(0, -1).flatMap(({ index }, position) => {
    // Where elements between two neighbours go, a line break between those stays.
    const from = Math.min(index ?? position, between.length - 1);
    const choices = between.slice(from, Math.max(from + 1, placed[position + 1]?.index ?? 0));
    return choices.find(({ glue }) => /[\r\n]/.test(glue)) ?? choices.slice(0, 1);
  });
  return [...inner, ...frames.slice(-1)];
}

/** For a list of one element, which shows only whether elements get lines of their own. */
function firstFrame({ element: { tree }, body }: Slot): Frame {
  return { joint: ",", glue: startsLine(tree.text, body.start) ? newLineAt(tree.text, body.start) : " " };
}

function newLineAt(text: string, offset: number): string {
  return lineBreakAt(text, offset) + indentationAt(text, offset);
}

/** Writes the new list out, as one edit for each stretch between elements that stay. */
function render(
  placed: readonly Placed[],
  staying: ReadonlySet<Placed>,
  slots: readonly Slot[],
  frames: readonly Frame[],
): TextEdit[] {
  const source = slots[0]?.element.tree.text ?? "";
  const edits: TextEdit[] = [];
  let [start, end] = [slots[0]?.body.start ?? 0, slots.at(-1)?.tail.end ?? 0];
  let pending = "";
  const flush = (upTo: number): void => {
    if (source.slice(start, upTo) !== pending) edits.push(replace({ start, end: upTo }, pending));
    pending = "";
  };
  for (const [position, item] of placed.entries()) {
    const slot = slots[item.index ?? -1];
    const { joint = "", glue = "" } = frames[position] ?? {};
    const isLast = position === placed.length - 1;
    if (slot) pending += source.slice(slot.body.start, slot.element.start);
    if (slot && staying.has(item)) {
      flush(slot.element.start);
      start = slot.element.end;
    } else pending += item.text ?? slot?.element.text;
    if (slot) pending += source.slice(slot.element.end, slot.body.end);
    const tail = slot ? source.slice(slot.tail.start, slot.tail.end) : "";
    // What followed on the line must not land in a `//` comment.
    const needsBreak = tail.includes("//") && !(isLast ? endsLine(source, end) : /^[ \t]*[\r\n]/.test(glue));
    const newLine = needsBreak && slot ? newLineAt(source, slot.body.start) : undefined;
    pending += joint + tail + (newLine === undefined ? glue : newLine + glue.trimStart());
    if (isLast && newLine !== undefined) end = skipSpaces(source, end);
  }
  flush(end);
  return edits;
}
