// Sorts the children of a node into the named slots that the grammar table gives its class.
import { Kind } from "../generated/kinds.ts";
import { RESERVED_MODIFIERS, TOKEN_KIND_COUNT, TOKEN_TEXTS, Tok, TokenSet } from "../lexer/tokens.ts";
import { kindsOfClass, NODE_CLASSES, type Slot, type SlotContent } from "../node-classes.ts";
import type { Store } from "./store.ts";

const KIND_COUNT = NODE_CLASSES.flatMap((entry) => entry.kinds).length;

function kindNamed(name: string): Kind {
  return Kind[name as keyof typeof Kind];
}

/** A child of a node: the index of a node, or the bitwise complement of the index of a token. */
export type Child = number;

/** A slot, with what it accepts as a table by token kind or by node kind. */
export interface Matcher extends Slot {
  readonly accepts: Uint8Array;
}

const MODIFIERS = new TokenSet(
  `${RESERVED_MODIFIERS} ref out in this params async partial file required scoped closed safe`,
);
const layouts: (readonly Matcher[] | undefined)[] = [];

export function slotsOfKind(kind: Kind): readonly Matcher[] {
  layouts[kind] ??= NODE_CLASSES.find((entry) => entry.kinds.includes(Kind[kind]))
    ?.slots()
    .map((slot) => ({ ...slot, accepts: acceptedKinds(slot.content) }));
  return layouts[kind] ?? [];
}

const tables = new Map<string, Uint8Array>();

function acceptedKinds(content: SlotContent): Uint8Array {
  const key = JSON.stringify(content);
  const table = tables.get(key) ?? makeTable(content);
  tables.set(key, table);
  return table;
}

function makeTable(content: SlotContent): Uint8Array {
  if (content.of === "nodes") return kindSet(content.classes.flatMap(kindsOfClass));
  return Uint8Array.from({ length: TOKEN_KIND_COUNT }, (_, kind) => {
    if (content.of === "texts") return Number(content.texts.includes(TOKEN_TEXTS[kind] ?? ""));
    if (content.of === "modifiers") return Number(MODIFIERS.has(kind));
    return Number(content.of === "token" || kind === Tok.Identifier);
  });
}

/** A table by node kind, with 1 for the kinds that are named. */
export function kindSet(names: readonly string[]): Uint8Array {
  const table = new Uint8Array(KIND_COUNT);
  for (const name of names) table[kindNamed(name)] = 1;
  return table;
}

/** The nodes and tokens directly under a node, in source order. */
export function childrenAndTokens(store: Store, node: number): Child[] {
  const children: Child[] = [];
  let token = store.endToken(node);
  const first = store.firstDescendant(node);
  for (let child = node - 1; child >= first; child = store.firstDescendant(child) - 1) {
    while (token > store.endToken(child)) children.push(~--token);
    children.push(child);
    token = store.firstToken(child);
  }
  while (token > store.firstToken(node)) children.push(~--token);
  return children.reverse();
}

/** Makes the wrappers of nodes and tokens. */
interface Wrappers {
  readonly store: Store;
  node(index: number): unknown;
  token(index: number): unknown;
}

function fits(store: Store, { content, accepts }: Matcher, child: Child | undefined): child is Child {
  if (child === undefined || child >= 0 !== (content.of === "nodes")) return false;
  return accepts[child >= 0 ? store.kind(child) : store.tokenKind(~child)] === 1;
}

function wrap(tree: Wrappers, child: Child): unknown {
  return child < 0 ? tree.token(~child) : tree.node(child);
}

/**
 * For each slot of a node: a child, a list of wrappers, or undefined. A single child is left for the first use to wrap,
 * since most are punctuation that nobody asks for.
 */
export function fillSlots(tree: Wrappers, node: number): unknown[] {
  const { store } = tree;
  const children = childrenAndTokens(store, node);
  const layout = slotsOfKind(store.kind(node));
  const slots: unknown[] = new Array(layout.length);
  let next = 0;
  for (let position = 0; position < layout.length; position++) {
    const slot = layout[position] as Matcher;
    if (slot.count === "one" || slot.count === "optional") {
      const isThere = fits(store, slot, children[next]);
      slots[position] = isThere ? children[next] : undefined;
      if (isThere && !slot.isAlias) next++;
      continue;
    }
    const first = next;
    const step = slot.count === "list" ? 1 : 2;
    while (fits(store, slot, children[next])) {
      const after = children[++next] ?? 0;
      if (step === 1) continue;
      if (after >= 0 || store.tokenKind(~after) !== Tok.Comma) break;
      next++;
    }
    slots[position] = listOf(tree, children, first, next, step);
  }
  return slots;
}

type List = unknown[] & { separators?: readonly unknown[] };

const NO_ITEMS: readonly unknown[] = [];

function listOf(
  tree: Wrappers,
  children: readonly Child[],
  first: number,
  end: number,
  step: 1 | 2,
): readonly unknown[] {
  if (first === end && step === 1) return NO_ITEMS;
  const items: List = new Array(Math.ceil((end - first) / step));
  for (let index = 0; index < items.length; index++) items[index] = wrap(tree, children[first + index * step] ?? 0);
  if (step === 2) {
    const separators: unknown[] = [];
    for (let index = first + 1; index < end; index += 2) separators.push(wrap(tree, children[index] ?? 0));
    items.separators = separators;
  }
  return items;
}

/** The value of a slot that `fillSlots` gave. */
export function valueOfSlot(tree: Wrappers, slot: unknown): unknown {
  return typeof slot === "number" ? wrap(tree, slot) : slot;
}
