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
  let token = store.firstToken(node);
  for (const child of store.children(node)) {
    while (token < store.firstToken(child)) children.push(~token++);
    children.push(child);
    token = store.endToken(child);
  }
  while (token < store.endToken(node)) children.push(~token++);
  return children;
}

/** The value of each slot of a node: a wrapper, a list of them, or undefined. */
export function fillSlots<T>(store: Store, node: number, wrap: (child: Child) => T): (T | T[] | undefined)[] {
  const children = childrenAndTokens(store, node);
  let next = 0;

  function peek({ content, accepts }: Matcher): T | undefined {
    const child = children[next];
    if (child === undefined || child >= 0 !== (content.of === "nodes")) return undefined;
    return accepts[child >= 0 ? store.kind(child) : store.tokenKind(~child)] === 1 ? wrap(child) : undefined;
  }

  return slotsOfKind(store.kind(node)).map((slot) => {
    if (slot.count === "one" || slot.count === "optional") {
      const value = peek(slot);
      if (value !== undefined && !slot.isAlias) next++;
      return value;
    }
    const items: T[] = [];
    const separators: T[] = [];
    for (let item = peek(slot); item !== undefined; item = peek(slot)) {
      items.push(item);
      const after = children[++next] ?? 0;
      if (slot.count === "list") continue;
      if (after >= 0 || store.tokenKind(~after) !== Tok.Comma) break;
      separators.push(wrap(after));
      next++;
    }
    return slot.count === "list" ? items : Object.assign(items, { separators });
  });
}
