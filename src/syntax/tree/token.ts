import type { Node } from "../generated/nodes.ts";
import { identifierValue } from "../lexer/characters.ts";
import { Tok } from "../lexer/tokens.ts";
import type { Token, Trivia } from "../model.ts";
import type { Tree } from "./tree.ts";
import { isDocComment } from "./trivia.ts";

export class TokenView implements Token {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly kind: Tok;
  private readonly tree: Tree;
  private readonly index: number;
  private decoded: string | undefined;

  constructor(tree: Tree, index: number) {
    this.start = tree.store.tokenStart(index);
    this.end = tree.store.tokenEnd(index);
    this.text = tree.slice(this.start, this.end);
    this.kind = tree.store.tokenKind(index);
    this.tree = tree;
    this.index = index;
  }

  get value(): string {
    this.decoded ??= this.isIdentifier ? identifierValue(this.text) : this.text;
    return this.decoded;
  }

  get isIdentifier(): boolean {
    return this.kind === Tok.Identifier;
  }

  get isMissing(): boolean {
    return this.start === this.end && this.kind !== Tok.EndOfFile && this.kind !== Tok.Omitted;
  }

  get parent(): Node {
    return this.tree.nodeOrHost(this.tree.store.owner(this.index)) ?? this.tree.root;
  }

  get next(): Token | undefined {
    return this.tree.neighbour(this.index, 1);
  }

  get previous(): Token | undefined {
    return this.tree.neighbour(this.index, -1);
  }

  get leadingTrivia(): readonly Trivia[] {
    if (this.start === this.end && this.kind !== Tok.EndOfFile) return [];
    const { previous } = this;
    const between = this.tree.triviaBetween(previous, this);
    return previous === undefined ? between : between.slice(trailingCount(between));
  }

  get trailingTrivia(): readonly Trivia[] {
    const { next } = this;
    if (this.start === this.end || next === undefined) return [];
    const between = this.tree.triviaBetween(this, next);
    return between.slice(0, trailingCount(between));
  }

  /** Keeps a log line or a failed assertion from printing the whole tree. */
  toJSON(): object {
    return { start: this.start, end: this.end, text: this.text };
  }

  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return this.toJSON();
  }
}

/** How much of the trivia between two tokens belongs to the first. A doc comment always belongs to the second. */
function trailingCount(between: readonly Trivia[]): number {
  for (const [index, trivia] of between.entries()) {
    if (isDocComment(trivia)) return index;
    if (trivia.kind === "EndOfLineTrivia") return index + 1;
  }
  return between.length;
}
