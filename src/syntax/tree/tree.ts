import type { Span } from "../../text/edits.ts";
import { append } from "../../util/collections.ts";
import { readDocComment } from "../docs/doc-comment.ts";
import { Kind } from "../generated/kinds.ts";
import type { Node, NodeKind, NodeOfKind } from "../generated/nodes.ts";
import { identifierValue } from "../lexer/characters.ts";
import type { DirectiveRecord, PreprocessorState } from "../lexer/preprocessor.ts";
import type { Gap } from "../lexer/source.ts";
import { Tok } from "../lexer/tokens.ts";
import type { Directive, DocComment, OutlineEntry, ParseError, SyntaxTree, Token, Trivia } from "../model.ts";
import { NodeView } from "./node.ts";
import { kindSet } from "./slots.ts";
import { firstIndex, NO_NODE, type Store } from "./store.ts";
import { TokenView } from "./token.ts";
import { isComment, readTrivia } from "./trivia.ts";

/** What a parse starts from. */
export interface Input {
  readonly source: string;
  /** The offset of `source` in its file: 0 unless it is a piece of one. */
  readonly base: number;
  readonly state: PreprocessorState;
  readonly languageVersion: number;
  readonly isSkimmed: boolean;
  /** For a piece: the text of the whole file, and the parent of the piece's outermost nodes. */
  readonly host?: { readonly text: string; readonly parent: Node | undefined };
}

/** What a parse yields. */
export interface Output {
  readonly store: Store;
  readonly errors: readonly ParseError[];
  readonly gaps: readonly Gap[];
  readonly directives: readonly DirectiveRecord[];
}

/** What makes the text of an identifier differ from its value, apart from `@`. */
const HIDDEN_SPELLING = /\\[uU]|\p{Cf}/u;

const SEARCHES_BEFORE_INDEX = 8;

export class Tree<Root extends Node = Node> implements SyntaxTree<Root> {
  readonly input: Input;
  readonly store: Store;
  readonly text: string;
  readonly errors: readonly ParseError[];
  readonly isSkimmed: boolean;
  private readonly output: Output;
  private directiveViews: readonly Directive[] | undefined;
  private nodeViews: (Node | undefined)[] | undefined;
  private tokenViews: (Token | undefined)[] | undefined;
  private gapsByStart: ReadonlyMap<number, Gap> | undefined;
  private docsByToken: Map<Token, DocComment | undefined> | undefined;
  private searchCount = 0;
  private identifierIndex: ReadonlyMap<string, readonly number[]> | undefined;
  private hasHiddenSpellings: boolean | undefined;

  constructor(input: Input, output: Output) {
    this.input = input;
    this.store = output.store;
    this.text = input.host?.text ?? input.source;
    this.errors = output.errors;
    this.isSkimmed = input.isSkimmed;

    this.output = output;
  }

  get root(): Root {
    return this.node(this.store.nodeCount - 1) as Root;
  }

  get directives(): readonly Directive[] {
    this.directiveViews ??= this.output.directives.map(({ content, span, isActive }) => ({
      span,
      isActive,
      ...content,
    }));
    return this.directiveViews;
  }

  get inactiveSpans(): readonly Span[] {
    return this.output.gaps
      .filter((gap) => gap.kind === "DisabledTextTrivia")
      .map(({ start, end }) => ({ start, end }));
  }

  slice(start: number, end: number): string {
    return this.input.source.slice(start - this.input.base, end - this.input.base);
  }

  node(index: number): Node {
    this.nodeViews ??= new Array(this.store.nodeCount);
    // The slots are getters that the class gets at run time, from the same table as the types.
    this.nodeViews[index] ??= new NodeView(this, index) as unknown as Node;
    return this.nodeViews[index];
  }

  nodes(indexes: readonly number[]): Node[] {
    return indexes.map((index) => this.node(index));
  }

  /** Above the root of a piece lies the node that the piece stands in. */
  nodeOrHost(index: number): Node | undefined {
    return index === NO_NODE ? this.input.host?.parent : this.node(index);
  }

  token(index: number): Token {
    this.tokenViews ??= new Array(this.store.tokenCount);
    this.tokenViews[index] ??= new TokenView(this, index);
    return this.tokenViews[index];
  }

  /** The nearest token in a direction that has text or ends the file. */
  neighbour(index: number, direction: 1 | -1): Token | undefined {
    const { store } = this;
    for (let token = index + direction; token >= 0 && token < store.tokenCount; token += direction) {
      if (store.hasText(token) || token === store.tokenCount - 1) return this.token(token);
    }
    return undefined;
  }

  /** The state of the preprocessor at an offset. */
  stateAt(offset: number): PreprocessorState {
    const { directives } = this.output;
    const passed = firstIndex(directives.length, (index) => (directives[index]?.span.start ?? 0) >= offset);
    return directives[passed - 1]?.stateAfter ?? this.input.state;
  }

  nodesOfKind<K extends NodeKind>(...kinds: readonly K[]): NodeOfKind<K>[] {
    return this.nodes(this.store.nodesOfKinds(kindSet(kinds))) as NodeOfKind<K>[];
  }

  tokenAt(offset: number): Token {
    return this.token(this.tokenIndexAt(offset));
  }

  private tokenIndexAt(offset: number): number {
    const { store } = this;
    let token = store.tokenEndingAfter(offset);
    while (!store.hasText(token) && token < store.tokenCount - 1) token++;
    return token;
  }

  nodeAt({ start, end }: Span): Node {
    const { store } = this;
    let node = store.owner(this.tokenIndexAt(start));
    while (node !== NO_NODE && (store.start(node) > start || store.end(node) < end)) node = store.parent(node);
    return node === NO_NODE ? this.root : this.node(node);
  }

  /** A search is quicker than an index until several names have been asked for. */
  identifiers(name: string): Token[] {
    if (++this.searchCount <= SEARCHES_BEFORE_INDEX) return this.searchIdentifiers(name);
    this.identifierIndex ??= this.indexIdentifiers();
    return this.identifierIndex.get(name)?.map((token) => this.token(token)) ?? [];
  }

  private indexIdentifiers(): Map<string, number[]> {
    const { store } = this;
    const index = new Map<string, number[]>();
    for (let token = 0; token < store.tokenCount; token++) {
      if (store.tokenKind(token) === Tok.Identifier)
        append(index, identifierValue(this.slice(store.tokenStart(token), store.tokenEnd(token))), token);
    }
    return index;
  }

  private searchIdentifiers(name: string): Token[] {
    const { store } = this;
    const { source, base } = this.input;
    this.hasHiddenSpellings ??= HIDDEN_SPELLING.test(source);
    const found: Token[] = [];
    for (let token = 0; token < store.tokenCount; token++) {
      if (store.tokenKind(token) !== Tok.Identifier) continue;
      const [start, end] = [store.tokenStart(token), store.tokenEnd(token)];
      const extra = end - start - name.length;
      const isSpelled = extra === 0 && source.startsWith(name, start - base);
      const mayBeEscaped = extra > 0 && (this.hasHiddenSpellings || source[start - base] === "@");
      if (isSpelled || (mayBeEscaped && identifierValue(this.slice(start, end)) === name))
        found.push(this.token(token));
    }
    return found;
  }

  /** Between two neighbouring tokens, or before the first. */
  triviaBetween(left: Token | undefined, right: Token): Trivia[] {
    return this.readTrivia(left?.end ?? this.input.base, right.start);
  }

  private readTrivia(start: number, end: number): Trivia[] {
    // The lexer's gaps come first, so a skipped run replaces a stray character at its start.
    this.gapsByStart ??= new Map(this.output.gaps.map((gap) => [gap.start, gap]));
    return readTrivia(this.slice(start, end), { start, end }, this.gapsByStart);
  }

  /** Calls `visit` for each token with text that may touch the span, with the start of the trivia before it. */
  private forEachToken(span: Span | undefined, visit: (triviaStart: number, token: number) => void): void {
    const { store } = this;
    const first = span === undefined ? 0 : store.tokenEndingAfter(span.start);
    let triviaStart = this.neighbour(first, -1)?.end ?? this.input.base;
    for (let token = first; token < store.tokenCount && triviaStart < (span?.end ?? Infinity); token++) {
      if (!store.hasText(token) && token < store.tokenCount - 1) continue;
      visit(triviaStart, token);
      triviaStart = store.tokenEnd(token);
    }
  }

  /** The trivia in the span, from only those runs of it that hold `needle`. */
  private findTrivia(span: Span | undefined, needle: string): Trivia[] {
    const found: Trivia[][] = [];
    this.forEachToken(span, (start, token) => {
      const end = this.store.tokenStart(token);
      if (end > start && this.slice(start, end).includes(needle)) found.push(this.readTrivia(start, end));
    });
    return found.flat().filter(({ start, end }) => span === undefined || (start < span.end && end > span.start));
  }

  triviaIn(span: Span): Trivia[] {
    return this.findTrivia(span, "");
  }

  comments(span?: Span): Trivia[] {
    return this.findTrivia(span, "/").filter(isComment);
  }

  docCommentOf(declaration: Node): DocComment | undefined {
    return this.docCommentBefore(declaration.firstToken);
  }

  docComments(): DocComment[] {
    const found: DocComment[] = [];
    this.forEachToken(undefined, (start, token) => {
      if (!/\/\/\/|\/\*\*/.test(this.slice(start, this.store.tokenStart(token)))) return;
      const comment = this.docCommentBefore(this.token(token));
      if (comment !== undefined) found.push(comment);
    });
    return found;
  }

  private docCommentBefore(token: Token): DocComment | undefined {
    this.docsByToken ??= new Map();
    if (!this.docsByToken.has(token)) this.docsByToken.set(token, readDocComment(token, this.input));
    return this.docsByToken.get(token);
  }

  outline(): OutlineEntry[] {
    const { store } = this;
    return store
      .subtree(store.nodeCount - 1)
      .map((node) => [Kind[store.kind(node)] as NodeKind, store.start(node), store.end(node)]);
  }

  print(): string {
    let text = "";
    this.forEachToken(undefined, (triviaStart, token) => {
      const start = this.store.tokenStart(token);
      for (const trivia of this.readTrivia(triviaStart, start)) text += trivia.text;
      text += this.slice(start, this.store.tokenEnd(token));
    });
    return text;
  }
}
