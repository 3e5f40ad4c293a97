import type { Span } from "../../text/edits.ts";
import { type EnumTest, type Mention, mentionAt } from "./mentions.ts";
import { namesProcedure, type Procedure, procedureAt } from "./procedures.ts";
import { Tokens } from "./tokens.ts";

export type { Argument, ArgumentForm, Mention } from "./mentions.ts";
export type { Parameter, Procedure } from "./procedures.ts";

/** A lambda that has a body of several lines. */
export interface BlockLambda {
  readonly start: number;
  /** Where each later line has its first token or comment. Directives and lines that continue a literal are left out. */
  readonly lines: readonly number[];
}

/** A Visual Basic file, read far enough to find calls and their arguments. Names are compared and given in lower case. */
export class VisualBasicFile {
  private readonly tokens: Tokens;

  constructor(
    readonly text: string,
    private readonly isEnumMember: EnumTest = () => false,
  ) {
    this.tokens = new Tokens(text);
  }

  proceduresNamed(name: string): Procedure[] {
    const { tokens } = this;
    return tokens.indexesOf(name).flatMap((index) => (namesProcedure(tokens, index) ? procedureAt(tokens, index) : []));
  }

  mentionsOf(name: string): Mention[] {
    const { tokens, isEnumMember } = this;
    return tokens
      .indexesOf(name)
      .flatMap((index) => (namesProcedure(tokens, index) ? [] : (mentionAt(tokens, index, isEnumMember) ?? [])));
  }

  /** The keyword of each declaration of a type of this name. That of a delegate is `delegate`. */
  kindsOfType(name: string): string[] {
    const { tokens } = this;
    return tokens.indexesOf(name).flatMap((index) => {
      if (tokens.isWord(index - 2, "delegate")) return ["delegate"];
      return tokens.isWord(index - 1, "class", "structure", "interface", "enum")
        ? (tokens.nameAt(index - 1) ?? [])
        : [];
    });
  }

  membersOfEnum(name: string): string[] {
    const { tokens } = this;
    const members: string[] = [];
    for (const declaration of tokens.indexesOf(name).filter((index) => tokens.isWord(index - 1, "enum"))) {
      for (let index = declaration; index < tokens.all.length && !tokens.isWord(index, "end"); index++) {
        const member = tokens.isLineEnd(index - 1) || tokens.isSign(index - 1, ">") ? tokens.nameAt(index) : undefined;
        if (member) members.push(member);
      }
    }
    return members;
  }

  /** Where `From {` starts a collection initializer. */
  collectionInitializers(): Span[] {
    const { tokens } = this;
    return tokens.all.filter(
      (_, index) => tokens.isWord(index, "from") && tokens.isSign(tokens.skipLineEnds(index + 1), "{"),
    );
  }

  /** The names that `Imports Alias = ...` gives. */
  aliases(): string[] {
    const { tokens } = this;
    return tokens
      .indexesOf("imports")
      .flatMap((index) => (tokens.isSign(index + 2, "=") ? (tokens.nameAt(index + 1) ?? []) : []));
  }

  /** In source order. */
  blockLambdas(): BlockLambda[] {
    const { tokens } = this;
    return [...tokens.all.keys()].flatMap((keyword) => {
      const last = tokens.startsLambda(keyword) ? tokens.closerOf(keyword) : undefined;
      if (last === undefined) return [];
      const first = tokens.isWord(keyword - 1, "async", "iterator") ? keyword - 1 : keyword;
      const { start, end } = tokens.spanOf({ first, last });
      const literals = tokens.all.slice(first, last).filter(({ kind }) => kind === "literal");
      const margins = this.text.slice(start, end).matchAll(/[\r\n][ \t]*(?=[^\s#])/g);
      const lines = Array.from(margins, ({ 0: margin, index }) => start + index + margin.length);
      return [{ start, lines: lines.filter((line) => !literals.some((one) => one.start < line && line <= one.end)) }];
    });
  }
}
