import type { Span } from "../../text/edits.ts";
import { groupBy } from "../../util/collections.ts";
import { type Token, tokenize } from "./lexer.ts";

/** The indexes of a run of tokens, the last one included. */
export interface Run {
  readonly first: number;
  readonly last: number;
}

/** A file's tokens, and which of them enclose others. */
export class Tokens {
  readonly all: readonly Token[];
  /** By the index of an opening bracket, or of the keyword of a multi-line lambda: that of its last token. */
  private readonly closers = new Map<number, number>();
  private readonly openers = new Map<number, number>();
  private byName: ReadonlyMap<string | undefined, readonly number[]> | undefined;

  constructor(text: string) {
    this.all = tokenize(text);
    this.pair(
      (index) => this.isSign(index, "(", "{"),
      (index) => this.isSign(index, ")", "}"),
    );
    this.pair(
      (index) => this.startsMultiLineLambda(index),
      (index) => this.isWord(index - 1, "end") && this.isWord(index, "function", "sub"),
    );
  }

  isWord(index: number, ...words: readonly string[]): boolean {
    const token = this.all[index];
    return token?.kind === "word" && words.includes(token.text);
  }

  isSign(index: number, ...signs: readonly string[]): boolean {
    const token = this.all[index];
    return token?.kind === "sign" && signs.includes(token.text);
  }

  /** The text of a keyword or an identifier. */
  nameAt(index: number): string | undefined {
    const token = this.all[index];
    return token?.kind === "word" || token?.kind === "name" ? token.text : undefined;
  }

  /** Where a keyword or an identifier is, in any letter case. */
  indexesOf(name: string): readonly number[] {
    this.byName ??= groupBy(this.all.keys(), (index) => this.nameAt(index));
    return this.byName.get(name.toLowerCase()) ?? [];
  }

  spanOf({ first, last }: Run): Span {
    const start = this.all[first]?.start ?? this.all.at(-1)?.end ?? 0;
    return { start, end: Math.max(start, this.all[last]?.end ?? start) };
  }

  openerOf(index: number): number | undefined {
    return this.openers.get(index);
  }

  isLineEnd(index: number): boolean {
    return this.all[index]?.kind === "line-end";
  }

  closerOf(index: number): number | undefined {
    return this.closers.get(index);
  }

  /** The index after the `(Of ...)` that starts at this one, if any does. */
  afterTypeArguments(index: number): number {
    return this.isSign(index, "(") && this.isWord(index + 1, "of") ? (this.closerOf(index) ?? index) + 1 : index;
  }

  startsLambda(index: number): boolean {
    return this.isWord(index, "function", "sub") && this.isSign(index + 1, "(");
  }

  /** The nearest index from this one on, in either direction, that is no line end. */
  skipLineEnds(index: number, step: 1 | -1 = 1): number {
    let found = index;
    while (this.isLineEnd(found)) found += step;
    return found;
  }

  /** The indexes in a run that no bracket or multi-line lambda within it encloses. */
  *outermost({ first, last }: Run): Generator<number> {
    for (let index = first; index <= last; index = (this.closerOf(index) ?? index) + 1) yield index;
  }

  /** What commas separate between a bracket and its closer. An item that is left out is an empty run. */
  itemsIn(open: number): Run[] {
    const close = this.closerOf(open) ?? open + 1;
    const commas = [...this.outermost({ first: open + 1, last: close - 1 })].filter((index) => this.isSign(index, ","));
    const items = [open, ...commas].map((before, place) => ({
      first: this.skipLineEnds(before + 1),
      last: this.skipLineEnds((commas[place] ?? close) - 1, -1),
    }));
    return commas.length === 0 ? items.filter(({ first, last }) => first <= last) : items;
  }

  private startsMultiLineLambda(index: number): boolean {
    const close = this.startsLambda(index) ? this.closerOf(index + 1) : undefined;
    return close !== undefined && (this.isLineEnd(close + 1) || this.isWord(close + 1, "as"));
  }

  private pair(opens: (index: number) => boolean, closes: (index: number) => boolean): void {
    const open: number[] = [];
    for (const index of this.all.keys()) {
      const opener = closes(index) ? open.pop() : undefined;
      if (opener !== undefined) {
        this.closers.set(opener, index);
        this.openers.set(index, opener);
      } else if (opens(index)) open.push(index);
    }
  }
}
