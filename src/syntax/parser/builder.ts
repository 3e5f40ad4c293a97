import type { Kind } from "../generated/kinds.ts";
import type { Tok } from "../lexer/tokens.ts";
import { NodeField, TokenField } from "../tree/layout.ts";

/** The number of tokens stored so far. A node that is finished with a mark takes all that was stored since. */
export type Mark = number;

// One parse runs at a time, so all of them share these.
let scratchTokens: Int32Array = new Int32Array(TokenField.Size << 12);
let scratchNodes: Int32Array = new Int32Array(NodeField.Size << 12);

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}

/** Small copies come out of Node's shared pool, since a buffer of its own costs more than parsing a statement. */
function copyOf(array: Int32Array, length: number): Int32Array {
  const { buffer, byteOffset } = Buffer.allocUnsafe(length * Int32Array.BYTES_PER_ELEMENT);
  const copy = new Int32Array(buffer, byteOffset, length);
  copy.set(array.subarray(0, length));
  return copy;
}

/** Writes the arrays of a tree: see tree/layout.ts. Nodes are named by their index. */
export class Builder {
  mark: Mark = 0;
  nodeCount = 0;
  private tokens = scratchTokens;
  private nodes = scratchNodes;

  protected store(kind: Tok, start: number, end: number): void {
    const at = this.mark++ * TokenField.Size;
    if (at === this.tokens.length) this.tokens = scratchTokens = doubled(this.tokens);
    const { tokens } = this;
    tokens[at + TokenField.Kind] = kind;
    tokens[at + TokenField.Start] = start;
    tokens[at + TokenField.End] = end;
  }

  /** Makes a node of every token and node since the mark. */
  finish(kind: Kind, mark: Mark): void {
    const index = this.nodeCount++;
    const at = index * NodeField.Size;
    if (at === this.nodes.length) this.nodes = scratchNodes = doubled(this.nodes);
    const { nodes } = this;
    let first = index;
    while (first > 0 && (nodes[(first - 1) * NodeField.Size + NodeField.FirstToken] ?? 0) >= mark) {
      first = nodes[(first - 1) * NodeField.Size + NodeField.FirstDescendant] ?? 0;
    }
    nodes[at + NodeField.Kind] = kind;
    nodes[at + NodeField.FirstToken] = mark;
    nodes[at + NodeField.EndToken] = this.mark;
    nodes[at + NodeField.FirstDescendant] = first;
  }

  /** The node that was finished last. */
  get last(): number {
    return this.nodeCount - 1;
  }

  get lastKind(): Kind {
    return this.kindOf(this.nodeCount - 1);
  }

  kindOf(node: number): Kind {
    return this.nodes[node * NodeField.Size + NodeField.Kind] ?? 0;
  }

  markOf(node: number): Mark {
    return this.nodes[node * NodeField.Size + NodeField.FirstToken] ?? 0;
  }

  previousSibling(node: number): number {
    return (this.nodes[node * NodeField.Size + NodeField.FirstDescendant] ?? 0) - 1;
  }

  /** For a node whose role is known only from what follows it. */
  changeKind(node: number, kind: Kind): void {
    this.nodes[node * NodeField.Size + NodeField.Kind] = kind;
  }

  /** Takes the last node away and leaves its children. */
  unwrap(): void {
    this.nodeCount--;
  }

  storedKind(token: Mark): Tok {
    return this.tokens[token * TokenField.Size + TokenField.Kind] ?? 0;
  }

  changeStoredKind(token: Mark, kind: Tok): void {
    this.tokens[token * TokenField.Size + TokenField.Kind] = kind;
  }

  storedStart(token: Mark): number {
    return this.tokens[token * TokenField.Size + TokenField.Start] ?? 0;
  }

  storedEnd(token: Mark): number {
    return this.tokens[token * TokenField.Size + TokenField.End] ?? 0;
  }

  /** Copies of the arrays, trimmed to size. */
  arrays(): { tokens: Int32Array; nodes: Int32Array } {
    return {
      tokens: copyOf(this.tokens, this.mark * TokenField.Size),
      nodes: copyOf(this.nodes, this.nodeCount * NodeField.Size),
    };
  }
}
