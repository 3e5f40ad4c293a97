import { MAX_NESTING, TooDeep } from "../nesting.ts";
import { Char, isDigit, isLineBreak, isSpace } from "./characters.ts";
import { scanConflictMarker } from "./conflict-markers.ts";
import { scanInterpolatedString } from "./interpolation.ts";
import { scanNumber } from "./numbers.ts";
import { type DirectiveRecord, type PreprocessorState, scanDirectives } from "./preprocessor.ts";
import { Source } from "./source.ts";
import { readStyle, scanLongString, scanQuoted } from "./strings.ts";
import { TOKEN_TEXTS, Tok } from "./tokens.ts";
import { unusualIdentifierEnd, wordKind } from "./words.ts";

function asciiTable(pattern: RegExp): Uint8Array {
  const table = new Uint8Array(0x10000);
  for (let char = 0; char < Char.FirstNonAscii; char++) table[char] = Number(pattern.test(String.fromCharCode(char)));
  return table;
}

const WORD_PARTS = asciiTable(/\w/);
/** What can start a brace, or something that may hide one. */
const SKIM_STOPS = asciiTable(/[{}"'@$/#\0]/);

/** For each punctuator and ASCII character, the longer punctuator that they make. Row 0 holds the first characters. */
const PUNCTUATORS = new Uint8Array(Tok.ShiftRight * Char.FirstNonAscii);
for (let kind = Tok.OpenParen; kind < Tok.ShiftRight; kind++) {
  const text = TOKEN_TEXTS[kind] ?? "";
  PUNCTUATORS[TOKEN_TEXTS.indexOf(text.slice(0, -1)) * Char.FirstNonAscii + text.charCodeAt(text.length - 1)] = kind;
}

function longerPunctuator(kind: Tok, char: number): Tok {
  return char < Char.FirstNonAscii ? (PUNCTUATORS[kind * Char.FirstNonAscii + char] ?? 0) : 0;
}

/** Any number of up to this many digits fits in a `ulong`. */
const SAFE_DIGITS = 19;

// One parse runs at a time, so all of them share these.
let scratchKinds = new Uint8Array(0);
let scratchSpans = new Int32Array(0);

/** Turns text into tokens, ahead of the parser and with no help from it. */
export class Lexer extends Source {
  readonly kinds: Uint8Array;
  /** A start and an end for each token. */
  readonly spans: Int32Array;
  readonly directives: DirectiveRecord[] = [];
  count = 0;
  position = 0;
  state: PreprocessorState;
  /** Directives are passed over, and turn nothing off. */
  readsAllBranches = false;
  private readonly isSkimming: boolean;
  private isDone = false;
  private stringDepth = 0;

  constructor(text: string, base: number, state: PreprocessorState, isSkimming: boolean) {
    super(text, base);
    // Only a broken hole or string yields a token without text, and never more than one for each character.
    const mostTokens = 2 * text.length + 1;
    if (scratchKinds.length < mostTokens) {
      scratchKinds = new Uint8Array(mostTokens);
      scratchSpans = new Int32Array(2 * mostTokens);
    }
    this.kinds = scratchKinds;
    this.spans = scratchSpans;
    this.state = state;
    this.isSkimming = isSkimming;
  }

  /** Lexes at least up to a token and gives its kind. When skimming it pauses after `{`, which may open a body. */
  lexThrough(index: number): Tok {
    while (!this.isDone) {
      this.skipTrivia();
      if (this.position >= this.length) {
        this.push(Tok.EndOfFile, this.length, this.length);
        this.isDone = true;
      } else if (this.scanToken() === Tok.OpenBrace && this.isSkimming && this.count > index) break;
    }
    return index < this.count ? (this.kinds[index] ?? 0) : Tok.EndOfFile;
  }

  push(kind: Tok, start: number, end: number): Tok {
    const index = this.count++;
    this.kinds[index] = kind;
    this.spans[2 * index] = start;
    this.spans[2 * index + 1] = end;
    this.position = end;
    return kind;
  }

  enterString(start: number): void {
    if (++this.stringDepth > MAX_NESTING) throw new TooDeep(start);
  }

  leaveString(): void {
    this.stringDepth--;
  }

  skipTrivia(): void {
    const { chars } = this;
    let position = this.position;
    for (;;) {
      const char = chars[position] ?? 0;
      if (char === Char.Space || char === Char.LineFeed || char === Char.Return || char === Char.Tab) position++;
      else if (char > Char.Slash && char < Char.FirstNonAscii) break;
      else {
        const end = this.otherTriviaEnd(position, char);
        if (end === position) break;
        position = end;
      }
    }
    this.position = position;
  }

  private otherTriviaEnd(start: number, char: number): number {
    if (char === Char.Slash) return this.commentEnd(start);
    if (char === Char.Hash)
      return this.stringDepth === 0 && this.isFirstOnLine(start) ? scanDirectives(this, start) : start;
    return isSpace(char) || isLineBreak(char) ? start + 1 : start;
  }

  private commentEnd(start: number): number {
    const second = this.charAt(start + 1);
    if (second === Char.Slash) return this.lineEnd(start);
    if (second !== Char.Asterisk) return start;
    const close = this.text.indexOf("*/", start + 2);
    if (close >= 0) return close + 2;
    this.error(start, this.length, "This comment is not closed.");
    return this.length;
  }

  /** Scans the token at the position, or a whole interpolated string. Gives `Omitted` for text that is no token. */
  scanToken(): Tok {
    const { chars, position: start } = this;
    const first = chars[start] ?? 0;
    let end = start + 1;
    if (WORD_PARTS[first] === 1) {
      if (first <= Char.Nine) return this.scanDigits(start);
      let char = chars[end] ?? 0;
      while (WORD_PARTS[char] === 1) char = chars[++end] ?? 0;
      if (char >= Char.FirstNonAscii || char === Char.Backslash) return this.scanUnusualWord(start, end);
      return this.push(wordKind(chars, start, end), start, end);
    }
    let kind = longerPunctuator(0, first);
    if (kind === 0) return this.scanOther(start, first);
    const second = chars[end] ?? 0;
    if (first === Char.Dot && isDigit(second)) return scanNumber(this, start);
    if (second === first && chars[start + 6] === first && this.skipConflictMarker(start)) return Tok.Omitted;
    for (let longer = longerPunctuator(kind, second); longer !== 0; longer = longerPunctuator(kind, chars[end] ?? 0)) {
      kind = longer;
      end++;
    }
    return this.push(kind, start, end);
  }

  private skipConflictMarker(start: number): boolean {
    const end = scanConflictMarker(this, start);
    if (end >= 0) this.position = end;
    return end >= 0;
  }

  private scanDigits(start: number): Tok {
    let end = start + 1;
    while (isDigit(this.charAt(end))) end++;
    const next = this.charAt(end);
    const isPlain = WORD_PARTS[next] === 0 && next !== Char.Dot && end - start <= SAFE_DIGITS;
    return isPlain ? this.push(Tok.Number, start, end) : scanNumber(this, start);
  }

  private scanUnusualWord(start: number, asciiEnd: number): Tok {
    const end = unusualIdentifierEnd(this.text, start);
    if (end > asciiEnd && !isSpace(this.charAt(asciiEnd))) return this.push(Tok.Identifier, start, end);
    return this.push(wordKind(this.chars, start, asciiEnd), start, asciiEnd);
  }

  private scanOther(start: number, first: number): Tok {
    const isRaw = first === Char.Quote && this.charAt(start + 1) === first && this.charAt(start + 2) === first;
    if (first === Char.Apostrophe || (first === Char.Quote && !isRaw)) return scanQuoted(this, start, first);
    let quote = start;
    let dollars = 0;
    for (let char = first; char === Char.Dollar || char === Char.At; char = this.charAt(++quote)) {
      if (char === Char.Dollar) dollars++;
    }
    if (this.charAt(quote) === Char.Quote) return this.scanPrefixedString(start, quote, dollars);
    const wordEnd = unusualIdentifierEnd(this.text, start);
    if (wordEnd >= 0) return this.push(Tok.Identifier, start, wordEnd);
    this.position = Math.max(quote, start + 1);
    this.error(start, this.position, "This character cannot stand here.");
    this.markGap("SkippedTokensTrivia", start, this.position);
    return Tok.Omitted;
  }

  private scanPrefixedString(start: number, quote: number, dollars: number): Tok {
    const ats = quote - start - dollars;
    const isRaw = ats === 0 && this.runLength(quote, Char.Quote) >= 3;
    if (ats > 1 || (dollars > 1 && !isRaw)) this.error(start, quote, "A string cannot have this prefix.");
    const style = readStyle(this, quote, ats > 0, isRaw ? dollars : Math.min(dollars, 1));
    return dollars > 0 ? scanInterpolatedString(this, start, style) : scanLongString(this, start, style);
  }

  /** Moves to the `}` that closes `depth` open braces, and keeps no token of what lies before it. */
  skipToCloseBrace(depth: number): void {
    const { chars, count } = this;
    for (let open = depth; ; this.count = count) {
      let position = this.position;
      while (SKIM_STOPS[chars[position] ?? 0] === 0) position++;
      this.position = position;
      if (position >= this.length || (chars[position] === Char.CloseBrace && open === 1)) return;
      this.skipTrivia();
      if (this.position > position) continue;
      const kind = this.scanToken();
      if (kind === Tok.OpenBrace) open++;
      else if (kind === Tok.CloseBrace) open--;
    }
  }
}
