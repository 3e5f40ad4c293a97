import { identifierValue } from "./lexer/characters.ts";
import { Lexer } from "./lexer/lexer.ts";
import { isWord, Tok, TokenSet } from "./lexer/tokens.ts";
import { TooDeep } from "./nesting.ts";

/** What a file may declare at the top level. It tells which files are worth parsing for a name. */
export interface DeclarationIndex extends Readonly<Record<DeclarationFlag, boolean>> {
  /** Exactly those that are declared, by dotted name. */
  readonly namespaces: readonly string[];
  /** All top-level types, and perhaps some other words. */
  readonly types: readonly IndexedType[];
}

/** Each is set for all files that have such a thing, and perhaps for some others. */
export type DeclarationFlag = "hasGlobalUsings" | "hasGlobalAttributes" | "hasStatements";

export interface IndexedType {
  readonly namespace: string;
  readonly name: string;
  readonly isStatic: boolean;
}

const BEFORE_TYPE_NAME = new TokenSet("class struct interface enum record union");

/** Reads only the tokens outside types, and builds no tree. Undefined for a text that is too broken for that. */
export function declarationIndexOf(text: string, symbols: ReadonlySet<string>): DeclarationIndex | undefined {
  try {
    return new DeclarationScanner(new Lexer(text, 0, { symbols, group: undefined }, true)).run();
  } catch (error) {
    if (error instanceof TooDeep) return undefined;
    throw error;
  }
}

class DeclarationScanner {
  private readonly namespaces: string[] = [];
  private readonly types: IndexedType[] = [];
  /** For each open brace, the namespace outside it. */
  private readonly outers: string[] = [];
  private namespace = "";
  private index = -1;

  constructor(private readonly lexer: Lexer) {}

  run(): DeclarationIndex | undefined {
    const { lexer, outers, namespaces, types } = this;
    let hasGlobalUsings = false;
    let hasGlobalAttributes = false;
    let hasStatements = false;
    // These are about the declaration, directive or statement that is being read.
    let isStatement = true;
    let isStatic = false;
    let isDelegate = false;
    for (let previous = Tok.Omitted, kind = this.next(); kind !== Tok.EndOfFile; previous = kind, kind = this.next()) {
      if (isWord(kind)) {
        hasGlobalAttributes ||= previous === Tok.OpenBracket && (kind === Tok.Assembly || kind === Tok.Module);
        if (!isDelegate && !BEFORE_TYPE_NAME.has(previous)) continue;
        types.push({ namespace: this.namespace, name: this.word(), isStatic });
        isStatement = false;
      } else if (kind === Tok.Static) isStatic = true;
      else if (kind === Tok.Delegate) isDelegate = true;
      else if (kind === Tok.Using || kind === Tok.Extern) {
        hasGlobalUsings ||= previous === Tok.Global;
        isStatement = false;
      } else if (kind === Tok.Assign) {
        // An alias has one word between `using` and `=`, and a variable has more.
        isStatement ||= lexer.kinds[this.index - 2] !== Tok.Using;
      } else if (kind === Tok.Namespace) {
        if (!this.enterNamespace()) return undefined;
      } else if (kind === Tok.OpenBrace) {
        outers.push(this.namespace);
        lexer.skipToCloseBrace(1);
      } else if (kind === Tok.CloseBrace || kind === Tok.Semicolon) {
        const namespace = kind === Tok.Semicolon ? this.namespace : outers.pop();
        if (namespace === undefined) return undefined;
        hasStatements ||= isStatement && namespaces.length === 0;
        this.namespace = namespace;
        isStatement = true;
        isStatic = false;
        isDelegate = false;
      }
    }
    return outers.length === 0 && lexer.errors.length === 0
      ? { namespaces, types, hasGlobalUsings, hasGlobalAttributes, hasStatements }
      : undefined;
  }

  /** Reads from the name to the `{` or `;`. False if that is not what follows. */
  private enterNamespace(): boolean {
    const outer = this.namespace;
    let after = Tok.Dot;
    for (; after === Tok.Dot; after = this.next()) {
      if (!isWord(this.next())) return false;
      this.namespace = this.namespace ? `${this.namespace}.${this.word()}` : this.word();
    }
    this.namespaces.push(this.namespace);
    if (after === Tok.OpenBrace) this.outers.push(outer);
    return after === Tok.OpenBrace || after === Tok.Semicolon;
  }

  private next(): Tok {
    const { lexer } = this;
    return ++this.index < lexer.count ? (lexer.kinds[this.index] ?? 0) : lexer.lexThrough(this.index);
  }

  private word(): string {
    const { text, spans } = this.lexer;
    return identifierValue(text.slice(spans[2 * this.index], spans[2 * this.index + 1]));
  }
}
