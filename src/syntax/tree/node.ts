import { Kind } from "../generated/kinds.ts";
import type { Node } from "../generated/nodes.ts";
import { SLOT_NAMES } from "../generated/slot-names.ts";
import type { NodeBase, Token } from "../model.ts";
import { childrenAndTokens, fillSlots, slotsOfKind, valueOfSlot } from "./slots.ts";
import type { Tree } from "./tree.ts";

/** The one class behind every node type, so that code which handles many kinds of node still sees one shape. */
export class NodeView implements NodeBase<string> {
  readonly kind: string;
  readonly start: number;
  readonly end: number;
  readonly tree: Tree;
  readonly index: number;
  private parentNode: Node | undefined;
  private slots: readonly unknown[] | undefined;

  constructor(tree: Tree, index: number) {
    const { store } = tree;
    this.kind = Kind[store.kind(index)];
    this.start = store.start(index);
    this.end = store.end(index);
    this.tree = tree;
    this.index = index;
  }

  get text(): string {
    return this.tree.slice(this.start, this.end);
  }

  get parent(): Node | undefined {
    this.parentNode ??= this.tree.nodeOrHost(this.tree.store.parent(this.index));
    return this.parentNode;
  }

  get firstToken(): Token {
    return this.tree.token(this.tree.store.firstToken(this.index));
  }

  get lastToken(): Token {
    const { store } = this.tree;
    let last = store.endToken(this.index) - 1;
    while (last > store.firstToken(this.index) && this.tree.token(last).isMissing) last--;
    return this.tree.token(last);
  }

  children(): readonly Node[] {
    return this.tree.nodes(this.tree.store.children(this.index));
  }

  descendants(): Node[] {
    return this.tree.nodes(this.tree.store.subtree(this.index).slice(1));
  }

  ancestors(): Node[] {
    const ancestors: Node[] = [];
    for (let node = this.parent; node !== undefined; node = node.parent) ancestors.push(node);
    return ancestors;
  }

  tokens(): Token[] {
    const { store } = this.tree;
    const tokens: Token[] = [];
    for (let token = store.firstToken(this.index); token < store.endToken(this.index); token++) {
      if (store.hasText(token)) tokens.push(this.tree.token(token));
    }
    return tokens;
  }

  childTokens(): Token[] {
    const { store } = this.tree;
    return childrenAndTokens(store, this.index)
      .filter((child) => child < 0 && store.hasText(~child))
      .map((child) => this.tree.token(~child));
  }

  /** Keeps a log line or a failed assertion from printing the whole tree. */
  toJSON(): object {
    return { kind: this.kind, start: this.start, end: this.end, text: this.text };
  }

  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return this.toJSON();
  }

  // Each slot name of the grammar is a getter here. It gives undefined on a node whose class has no such slot.
  static {
    for (const name of SLOT_NAMES) {
      const positions: number[] = [];
      Object.defineProperty(NodeView.prototype, name, {
        get(this: NodeView): unknown {
          const { tree, index } = this;
          const kind = tree.store.kind(index);
          positions[kind] ??= slotsOfKind(kind).findIndex((slot) => slot.name === name);
          const position = positions[kind];
          if (position < 0) return undefined;
          this.slots ??= fillSlots(tree, index);
          return valueOfSlot(tree, this.slots[position]);
        },
      });
    }
  }
}
