import type { Kind } from "../generated/kinds.ts";
import type { Lexer } from "../lexer/lexer.ts";
import type { Gap } from "../lexer/source.ts";
import { isQueryKeyword, isWord, TOKEN_TEXTS, Tok, TokenSet } from "../lexer/tokens.ts";
import type { ParseError } from "../model.ts";
import { MAX_NESTING, TooDeep } from "../nesting.ts";
import { trailingTriviaEnd } from "../tree/trivia.ts";
import { Builder, type Mark } from "./builder.ts";

/** Flags for the places in which the same tokens read differently. */
export enum Context {
  None = 0,
  /** `await` is a keyword. */
  Async = 1,
  /** `select`, `where` and the like are keywords. */
  Query = 2,
  /** `field` is a keyword. */
  Property = 4,
  /** `?[` is a conditional access, even where a conditional with a collection would fit. */
  ConditionalAccess = 8,
}

/** All that backtracking has to restore. */
export interface Checkpoint {
  readonly index: number;
  readonly mark: Mark;
  readonly nodeCount: number;
  readonly errorCount: number;
  readonly gapCount: number;
}

/** Answers are kept by the identity of this function, so it must not be a fresh closure. */
type Trial = (p: Parser) => boolean;

/** The language version of what the compiler has in preview: unions, `closed`, `safe` and `with(...)` elements. */
export const PREVIEW = 15;

const AFTER_PARTIAL_MODIFIER = new TokenSet("class struct interface void event");

/** The position in the tokens, and the tree so far. The grammar itself is in the functions of this folder. */
export class Parser extends Builder {
  readonly lexer: Lexer;
  readonly languageVersion: number;
  readonly isSkimming: boolean;
  readonly errors: ParseError[] = [];
  readonly gaps: Gap[] = [];
  /** The current token, among the lexer's. */
  index = 0;
  kind: Tok = Tok.EndOfFile;
  context: Context = Context.None;
  /** What the last type that was scanned ahead could be: a `TypeShape`. */
  scannedShape = 0;
  /** Three numbers for each operator whose right operand is being read: see `parseInfixes`. */
  readonly waiting: number[] = [];
  private depth = 0;
  private answers: Map<Trial, Map<number, boolean>> | undefined;

  constructor(lexer: Lexer, languageVersion: number, isSkimming: boolean) {
    super();
    this.lexer = lexer;
    this.languageVersion = languageVersion;
    this.isSkimming = isSkimming;
  }

  kindAt(index: number): Tok {
    const { lexer } = this;
    return index < lexer.count ? (lexer.kinds[index] ?? 0) : lexer.lexThrough(index);
  }

  peek(distance: number): Tok {
    return this.kindAt(this.index + distance);
  }

  at(kind: Tok): boolean {
    return this.kind === kind;
  }

  isIn(context: Context): boolean {
    return (this.context & context) !== 0;
  }

  startAt(index: number): number {
    return this.lexer.base + (this.lexer.spans[2 * index] ?? 0);
  }

  endAt(index: number): number {
    return this.lexer.base + (this.lexer.spans[2 * index + 1] ?? 0);
  }

  /** Whether a token is an identifier, or a contextual keyword that may serve as one where it stands. */
  isNameAt(index: number): boolean {
    const kind = this.kindAt(index);
    return kind === Tok.Identifier || (isWord(kind) && !this.isKeywordAt(index, kind));
  }

  atName(): boolean {
    return this.kind === Tok.Identifier || this.isNameAt(this.index);
  }

  private isKeywordAt(index: number, kind: Tok): boolean {
    if (kind === Tok.Partial) return AFTER_PARTIAL_MODIFIER.has(this.kindAt(index + 1));
    if (kind === Tok.Where && isWord(this.kindAt(index + 1)) && this.kindAt(index + 2) === Tok.Colon) return true;
    return isQueryKeyword(kind) && this.isIn(Context.Query);
  }

  moveTo(index: number): void {
    this.index = index;
    this.kind = this.kindAt(index);
  }

  /** Stores the current token. The end of the file stays current for good. */
  take(): void {
    this.takeAs(this.kind);
  }

  takeAs(kind: Tok): void {
    const { index } = this;
    this.store(kind, this.startAt(index), this.endAt(index));
    if (this.kind !== Tok.EndOfFile) this.moveTo(index + 1);
  }

  /** Stores the next `count` tokens as one. */
  takeJoined(kind: Tok, count: number): void {
    this.store(kind, this.startAt(this.index), this.endAt(this.index + count - 1));
    this.moveTo(this.index + count);
  }

  /** Makes a node of the current token alone. */
  takeNode(kind: Kind): void {
    this.take();
    this.finish(kind, this.mark - 1);
  }

  accept(kind: Tok): boolean {
    if (this.kind !== kind) return false;
    this.takeAs(kind);
    return true;
  }

  expect(kind: Tok): void {
    if (this.kind === kind) this.takeAs(kind);
    else this.missing(kind, `\`${TOKEN_TEXTS[kind]}\``);
  }

  expectName(): void {
    if (this.kind === Tok.Await && this.isIn(Context.Async))
      this.error("`await` cannot be a name in an async function.");
    if (this.atName()) this.takeAs(Tok.Identifier);
    else this.missing(Tok.Identifier, "a name");
  }

  /** Reports that `expected` should be here, and stores a token without text in its place. */
  missing(kind: Tok, expected: string): void {
    this.error(`Expected ${expected}.`);
    this.placeholder(kind);
  }

  /** Stores a token without text, next to the one before it. */
  placeholder(kind: Tok): void {
    const offset = this.mark > 0 ? this.storedEnd(this.mark - 1) : this.startAt(this.index);
    this.store(kind, offset, offset);
  }

  /** Makes a node for an array size or type argument that is left out. It lies after the last token's trivia. */
  omitted(kind: Kind): void {
    const { text, base } = this.lexer;
    const offset = base + trailingTriviaEnd(text, this.storedEnd(this.mark - 1) - base);
    this.store(Tok.Omitted, offset, offset);
    this.finish(kind, this.mark - 1);
  }

  /** Reports at the current token, unless the last error is there too. */
  error(message: string): void {
    const start = this.startAt(this.index);
    if (this.errors.at(-1)?.start !== start) this.errors.push({ start, end: this.endAt(this.index), message });
  }

  /** Reports on all that was stored since the mark. */
  errorSince(mark: Mark, message: string): void {
    this.errors.push({ start: this.storedStart(mark), end: this.storedEnd(this.mark - 1), message });
  }

  /** Leaves the tokens before `end` out of the tree, as trivia. */
  skipTo(end: number): void {
    if (end <= this.index) return;
    this.markSkipped(this.startAt(this.index), this.endAt(end - 1));
    this.moveTo(end);
  }

  markSkipped(start: number, end: number): void {
    if (end > start) this.gaps.push({ kind: "SkippedTokensTrivia", start, end });
  }

  /** Reports the current token and skips it. A run of such tokens is one error. */
  skipUnexpected(): void {
    const isRun = this.index > 0 && this.gaps.at(-1)?.end === this.endAt(this.index - 1);
    if (!isRun) this.error("This cannot stand here.");
    this.skipTo(this.index + 1);
  }

  checkpoint(): Checkpoint {
    const { index, mark, nodeCount } = this;
    return { index, mark, nodeCount, errorCount: this.errors.length, gapCount: this.gaps.length };
  }

  rewind(to: Checkpoint): void {
    this.moveTo(to.index);
    this.mark = to.mark;
    this.nodeCount = to.nodeCount;
    this.errors.length = to.errorCount;
    this.gaps.length = to.gapCount;
  }

  /** Answers a question about the current token by parsing ahead, then backtracks. */
  decide(question: Trial): boolean {
    const known = this.answers?.get(question)?.get(this.place);
    if (known !== undefined) return known;
    const start = this.checkpoint();
    return this.backtrack(start, question, question(this));
  }

  /** Parses one reading of what follows, and backtracks if the reading says that it does not fit. */
  attempt(reading: Trial): boolean {
    if (this.answers?.get(reading)?.has(this.place)) return false;
    const start = this.checkpoint();
    return reading(this) || this.backtrack(start, reading, false);
  }

  /** The answer is kept, so that trials nested in each other do not double the work at each level. */
  private backtrack(to: Checkpoint, trial: Trial, answer: boolean): boolean {
    this.rewind(to);
    this.answers ??= new Map();
    this.answers.set(trial, (this.answers.get(trial) ?? new Map()).set(this.place, answer));
    return answer;
  }

  /** The current token and context as one number. */
  private get place(): number {
    return this.index * 2 * Context.ConditionalAccess + this.context;
  }

  /** Parses a part in another context. */
  within(context: Context, parsePart: (p: Parser) => void): void {
    const outer = this.context;
    this.context = context;
    parsePart(this);
    this.context = outer;
  }

  /** Every cycle of the grammar's functions passes through `enter` and `leave`. */
  enter(): void {
    if (++this.depth > MAX_NESTING) throw new TooDeep(this.startAt(this.index) - this.lexer.base);
  }

  leave(): void {
    this.depth--;
  }
}
