import type { Kind } from "../generated/kinds.ts";
import type { Tok } from "../lexer/tokens.ts";
import { NodeField, TokenField } from "./layout.ts";

export const NO_NODE = -1;

/** The first index below `count` that passes a test which, once true, stays true. `count` if there is none. */
export function firstIndex(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Reads the arrays of a tree, in which nodes and tokens are named by their index. Nothing here recurses. */
export class Store {
  readonly nodeCount: number;
  readonly tokenCount: number;
  private readonly nodes: Int32Array;
  private readonly tokens: Int32Array;
  private parents: Int32Array | undefined;

  constructor(nodes: Int32Array, tokens: Int32Array) {
    this.nodes = nodes;
    this.tokens = tokens;
    this.nodeCount = nodes.length / NodeField.Size;
    this.tokenCount = tokens.length / TokenField.Size;
  }

  tokenKind(token: number): Tok {
    return this.tokens[token * TokenField.Size + TokenField.Kind] ?? 0;
  }

  tokenStart(token: number): number {
    return this.tokens[token * TokenField.Size + TokenField.Start] ?? 0;
  }

  tokenEnd(token: number): number {
    return this.tokens[token * TokenField.Size + TokenField.End] ?? 0;
  }

  hasText(token: number): boolean {
    return this.tokenEnd(token) > this.tokenStart(token);
  }

  kind(node: number): Kind {
    return this.nodes[node * NodeField.Size + NodeField.Kind] ?? 0;
  }

  firstToken(node: number): number {
    return this.nodes[node * NodeField.Size + NodeField.FirstToken] ?? 0;
  }

  endToken(node: number): number {
    return this.nodes[node * NodeField.Size + NodeField.EndToken] ?? 0;
  }

  firstDescendant(node: number): number {
    return this.nodes[node * NodeField.Size + NodeField.FirstDescendant] ?? 0;
  }

  start(node: number): number {
    return this.tokenStart(this.firstToken(node));
  }

  end(node: number): number {
    return this.tokenEnd(this.endToken(node) - 1);
  }

  children(node: number): number[] {
    return this.pushChildren(node, []).reverse();
  }

  /** The last child first. */
  private pushChildren(node: number, list: number[]): number[] {
    const first = this.firstDescendant(node);
    for (let child = node - 1; child >= first; child = this.firstDescendant(child) - 1) list.push(child);
    return list;
  }

  /** A node and its descendants, in pre-order. */
  subtree(root: number): number[] {
    const order: number[] = [];
    const pending: number[] = [];
    for (let node: number | undefined = root; node !== undefined; node = pending.pop()) {
      order.push(node);
      this.pushChildren(node, pending);
    }
    return order;
  }

  /** In pre-order. `isWanted` is indexed by kind. */
  nodesOfKinds(isWanted: Uint8Array): number[] {
    const found: number[] = [];
    for (let node = 0; node < this.nodeCount; node++) if (isWanted[this.kind(node)] === 1) found.push(node);
    return found.sort((left, right) => this.firstToken(left) - this.firstToken(right) || right - left);
  }

  parent(node: number): number {
    this.parents ??= this.findParents();
    return this.parents[node] ?? NO_NODE;
  }

  private findParents(): Int32Array {
    const parents = new Int32Array(this.nodeCount).fill(NO_NODE);
    for (let node = 0; node < this.nodeCount; node++) {
      const first = this.firstDescendant(node);
      for (let child = node - 1; child >= first; child = this.firstDescendant(child) - 1) parents[child] = node;
    }
    return parents;
  }

  /** The innermost node that holds a token. */
  owner(token: number): number {
    // Nodes are stored in the order of their ends, so the owner is the first that ends later, or an ancestor of it.
    let node = firstIndex(this.nodeCount, (index) => this.endToken(index) > token);
    if (node === this.nodeCount) return NO_NODE;
    while (node !== NO_NODE && this.firstToken(node) > token) node = this.parent(node);
    return node;
  }

  /** The first token that ends after an offset, or else the last token. */
  tokenEndingAfter(offset: number): number {
    return firstIndex(this.tokenCount - 1, (token) => this.tokenEnd(token) > offset);
  }
}
