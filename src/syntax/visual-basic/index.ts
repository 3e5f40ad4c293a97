import type { Span } from "../../text/edits.ts";
import { isVariable, namesProcedure, type Procedure, procedureAt } from "./declarations.ts";
import { type Run, Tokens } from "./tokens.ts";

export type { Parameter, Procedure } from "./declarations.ts";

/** A place where a name is used. Its span is the name's. */
export interface Mention extends Span {
  /** "unclear" is a call whose arguments cannot be told apart, or that leaves one out. */
  readonly role: "call" | "unclear" | "address-of" | "implements";
  /** The name before the dot, in lower case; empty for any other receiver, and undefined without a dot. */
  readonly qualifier: string | undefined;
  /** It follows `New`. */
  readonly isCreation: boolean;
  /** Zero where none are written. */
  readonly typeArgumentCount: number;
  readonly arguments: readonly Argument[];
}

export interface Argument extends Span {
  /** In lower case. */
  readonly name: string | undefined;
  /** A "constant" also is the address of one of the type's own methods. */
  readonly form: "lambda" | "constant" | "variable" | "other";
  readonly lambdaParameterCount: number;
}

/** A lambda that has a body of several lines. */
export interface BlockLambda {
  readonly start: number;
  /** Where each later line has its first token or comment. Lines that continue a literal are left out. */
  readonly lines: readonly number[];
}

/** A Visual Basic file, read far enough to find calls and their arguments. Names are compared without case. */
export class VisualBasicFile {
  private readonly tokens: Tokens;

  constructor(readonly text: string) {
    this.tokens = new Tokens(text);
  }

  proceduresNamed(name: string): Procedure[] {
    const { tokens } = this;
    return this.indexesOf(name).flatMap((index) => (namesProcedure(tokens, index) ? procedureAt(tokens, index) : []));
  }

  mentionsOf(name: string): Mention[] {
    return this.indexesOf(name).flatMap((index) =>
      namesProcedure(this.tokens, index) ? [] : (this.mentionAt(index) ?? []),
    );
  }

  /** Where `From {` starts a collection initializer. */
  collectionInitializers(): Span[] {
    const { tokens } = this;
    return tokens.all.filter(
      (_, index) => tokens.isWord(index, "from") && tokens.isSign(tokens.skipLineEnds(index + 1), "{"),
    );
  }

  /** The names that `Imports Alias = ...` gives, in lower case. */
  aliases(): string[] {
    const { tokens } = this;
    return this.indexesOf("imports").flatMap((index) =>
      tokens.isSign(index + 2, "=") ? (tokens.nameAt(index + 1) ?? []) : [],
    );
  }

  /** In source order. */
  blockLambdas(): BlockLambda[] {
    const { tokens } = this;
    return [...tokens.all.keys()].flatMap((keyword) => {
      const last = tokens.startsLambda(keyword) ? tokens.closerOf(keyword) : undefined;
      if (last === undefined) return [];
      const { start, end } = this.spanOf({
        first: tokens.isWord(keyword - 1, "async", "iterator") ? keyword - 1 : keyword,
        last,
      });
      const literals = tokens.all.slice(keyword, last).filter(({ kind }) => kind === "literal");
      const lines = [...this.text.slice(start, end).matchAll(/[\r\n][ \t]*(?=[^\s#])/g)].map(
        ({ 0: lead, index }) => start + index + lead.length,
      );
      return [{ start, lines: lines.filter((line) => !literals.some((one) => one.start < line && line <= one.end)) }];
    });
  }

  private indexesOf(name: string): number[] {
    const wanted = name.toLowerCase();
    return [...this.tokens.all.keys()].filter((index) => this.tokens.nameAt(index) === wanted);
  }

  private spanOf({ first, last }: Run): Span {
    const start = this.tokens.all[first]?.start ?? this.text.length;
    return { start, end: Math.max(start, this.tokens.all[last]?.end ?? start) };
  }

  private mentionAt(index: number): Mention | undefined {
    const { tokens } = this;
    const dot = tokens.skipLineEnds(index - 1, -1);
    const qualifier = tokens.isSign(dot, ".") ? (tokens.nameAt(this.beforeTypeArguments(dot - 1)) ?? "") : undefined;
    const lead = this.startOfChain(index) - 1;
    const open = tokens.afterTypeArguments(index + 1);
    const isCall = tokens.isSign(open, "(");
    const isLabel = tokens.isSign(open, ":=") || tokens.isWord(open, "as");
    if (isLabel || (qualifier === undefined && isCall && !tokens.isWord(lead, "new") && isVariable(tokens, index)))
      return undefined;
    const items = isCall ? tokens.itemsIn(open) : [];
    return {
      ...this.spanOf({ first: index, last: index }),
      role: this.roleOf(lead, isCall ? open : undefined, items),
      qualifier,
      isCreation: tokens.isWord(lead, "new"),
      typeArgumentCount: open > index + 1 ? tokens.itemsIn(index + 1).length : 0,
      arguments: items.map((item) => this.argumentIn(item)),
    };
  }

  private roleOf(lead: number, open: number | undefined, items: readonly Run[]): Mention["role"] {
    const { tokens } = this;
    if (open === undefined) {
      if (tokens.isWord(lead, "addressof")) return "address-of";
      let first = lead;
      while (tokens.isSign(tokens.skipLineEnds(first, -1), ","))
        first = this.startOfChain(tokens.skipLineEnds(first, -1) - 1) - 1;
      return tokens.isWord(first, "implements") ? "implements" : "call";
    }
    // A query takes the commas that follow it for its own.
    const hasQuery = (item: Run): boolean =>
      [...tokens.outermost(item)].some(
        (index) => tokens.isWord(index, "from", "aggregate") && tokens.isWord(index + 2, "in", "as"),
      );
    const isClear =
      tokens.closerOf(open) !== undefined &&
      items.every(({ first, last }) => first <= last) &&
      !items.slice(0, -1).some(hasQuery);
    return isClear ? "call" : "unclear";
  }

  /** The index of the name before the brackets that end at an index, if any do. */
  private beforeTypeArguments(index: number): number {
    const open = this.openerOf(index);
    return open !== undefined && this.tokens.isWord(open + 1, "of") ? open - 1 : index;
  }

  private openerOf(close: number): number | undefined {
    const { tokens } = this;
    if (!tokens.isSign(close, ")")) return undefined;
    for (let index = close - 1; index >= 0; index--) if (tokens.closerOf(index) === close) return index;
    return undefined;
  }

  /** The first token of `a.b(c).d`, given its last name. */
  private startOfChain(index: number): number {
    const { tokens } = this;
    let first = index;
    for (
      let dot = tokens.skipLineEnds(first - 1, -1);
      tokens.isSign(dot, ".");
      dot = tokens.skipLineEnds(first - 1, -1)
    ) {
      first = dot - 1;
      for (let open = this.openerOf(first); open !== undefined; open = this.openerOf(first)) first = open - 1;
      if (tokens.nameAt(first) === undefined || tokens.isWord(first, "addressof", "new")) return first + 1;
    }
    return first;
  }

  private argumentIn(item: Run): Argument {
    const { tokens } = this;
    const isNamed = tokens.isSign(item.first + 1, ":=");
    const first = isNamed ? tokens.skipLineEnds(item.first + 2) : item.first;
    const keyword = tokens.isWord(first, "async", "iterator") ? first + 1 : first;
    const isLambda = tokens.startsLambda(keyword);
    const form = (): Argument["form"] => (isLambda ? "lambda" : this.formOf({ first, last: item.last }));
    return {
      ...this.spanOf(item),
      name: isNamed ? tokens.nameAt(item.first) : undefined,
      get form() {
        return form();
      },
      lambdaParameterCount: isLambda ? tokens.itemsIn(keyword + 1).length : 0,
    };
  }

  private formOf({ first, last }: Run): Argument["form"] {
    const { tokens } = this;
    const isSimple = (from: number): boolean =>
      from === last || (from + 2 === last && tokens.isWord(from, "me") && tokens.isSign(from + 1, "."));
    if (tokens.isWord(first, "addressof")) return isSimple(first + 1) ? "constant" : "other";
    const isSigned = first + 1 === last && tokens.isSign(first, "-");
    if ((first === last || isSigned) && tokens.all[last]?.kind === "literal") return "constant";
    if (first === last && tokens.isWord(first, "nothing", "true", "false")) return "constant";
    return first === last && (tokens.isWord(first, "me") || isVariable(tokens, first)) ? "variable" : "other";
  }
}
