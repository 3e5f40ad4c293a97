// Code in other languages may use a C# symbol. It is not bound, so it is searched as text.

import type { Codebase } from "../../fixes/api/codebase.ts";
import type { Location } from "../../fixes/api/fix.ts";
import { tokenize } from "../../syntax/visual-basic/lexer.ts";
import { applyEdits } from "../../text/edits.ts";

/** A kind of file that can refer to C# symbols. */
export interface Language {
  readonly name: string;
  readonly endings: readonly string[];
  /** Most of a file is prose, and the file is a part of the class that has its name. */
  readonly isMarkup?: boolean;
  readonly ignoresCase?: boolean;
  /** What follows the name of a named argument. */
  readonly namedArgumentSign?: string;
  /** The text with spaces in place of what cannot name a symbol, such as comments. */
  readonly codeOf?: (text: string) => string;
}

export const RAZOR: Language = {
  name: "Razor",
  endings: [".razor", ".cshtml", ".vbhtml"],
  isMarkup: true,
  namedArgumentSign: ":",
  codeOf: without(/@\*.*?\*@/gs),
};
export const WEB_FORMS: Language = {
  name: "Web Forms",
  endings: [".aspx", ".ascx", ".master", ".asax", ".ashx", ".asmx"],
  isMarkup: true,
  namedArgumentSign: ":",
  codeOf: without(/<%--.*?--%>/gs),
};
export const XAML: Language = { name: "XAML", endings: [".xaml", ".axaml"], isMarkup: true };
export const F_SHARP: Language = {
  name: "F#",
  endings: [".fs", ".fsi"],
  namedArgumentSign: "=",
  codeOf: without(/^\s*\/\/.*/gm),
};
export const VISUAL_BASIC: Language = {
  name: "Visual Basic",
  endings: [".vb"],
  ignoresCase: true,
  namedArgumentSign: ":=",
  codeOf: visualBasicCode,
};
export const MSBUILD: Language = { name: "MSBuild", endings: [".csproj", ".props", ".targets"] };

/** What to look for in the files of a language. */
export interface TextSearch {
  /** Files that lack this word are passed over. */
  readonly word?: string;
  /** Whether a file can see the symbol. Every file can, unless this is given. */
  readonly isInScope?: (path: string) => boolean;
  /** Gives `find` the language's `codeOf` in place of the whole text. */
  readonly isCodeOnly?: boolean;
  /** The offsets in one file's text that may be uses. */
  readonly find: (text: string, path: string) => readonly number[];
}

/** The places that a search finds in the files of a language, each as an empty span. */
export function findInLanguage(codebase: Codebase, { endings, codeOf }: Language, search: TextSearch): Location[] {
  const { word, isInScope, isCodeOnly, find } = search;
  const paths = word
    ? codebase.filesMentioning(word, { endings })
    : codebase.solution.workspace.filesEndingIn(...endings);
  return paths
    .filter((path) => isInScope?.(path) ?? true)
    .flatMap((path) => {
      const text = codebase.textOf(path);
      return find(isCodeOnly && codeOf ? codeOf(text) : text, path).map((start) => ({ path, start, end: start }));
    });
}

function without(comment: RegExp): (text: string) => string {
  return (text) => text.replace(comment, ({ length }) => " ".repeat(length));
}

function visualBasicCode(text: string): string {
  const tokens = tokenize(text).filter(({ kind }) => kind !== "literal");
  return applyEdits(
    " ".repeat(text.length),
    tokens.map(({ start, end }) => ({ start, end, text: text.slice(start, end) })),
  );
}
