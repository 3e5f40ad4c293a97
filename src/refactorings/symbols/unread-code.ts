// Code that may use a symbol and that cannot be bound: other languages, and C# that no configuration compiles.

import type { Codebase } from "../../fixes/api/codebase.ts";
import type { Location } from "../../fixes/api/fix.ts";
import type { SyntaxTree } from "../../syntax/index.ts";
import { LIMITS } from "../../workspace/limits.ts";

/** A language that is compiled against C#. */
export interface Language {
  readonly name: string;
  readonly endings: readonly string[];
  /** Most of a file is prose, and the file is a part of the class that has its name. */
  readonly isMarkup?: boolean;
}

export const RAZOR: Language = { name: "Razor", endings: [".razor", ".cshtml", ".vbhtml"], isMarkup: true };
export const WEB_FORMS: Language = {
  name: "Web Forms",
  endings: [".aspx", ".ascx", ".master", ".asax", ".ashx", ".asmx"],
  isMarkup: true,
};
export const XAML: Language = { name: "XAML", endings: [".xaml", ".axaml"], isMarkup: true };
export const F_SHARP: Language = { name: "F#", endings: [".fs", ".fsi"] };
export const VISUAL_BASIC: Language = { name: "Visual Basic", endings: [".vb"] };

/** Matches a pattern, or an identifier, as a whole word. */
export function wordPattern(pattern: string, flags: string = ""): RegExp {
  return new RegExp(String.raw`(?<![\p{L}\p{N}_])${pattern}(?![\p{L}\p{N}_])`, `u${flags}`);
}

/** Where a pattern matches as a whole word. */
export function offsetsOf(text: string, pattern: string, ignoresCase: boolean = false): number[] {
  return Array.from(text.matchAll(wordPattern(pattern, ignoresCase ? "gi" : "g")), ({ index }) => index);
}

export interface InactiveMention {
  readonly at: Location;
  /** The project has more `#if` branches than are tried. Otherwise this one can never be compiled. */
  readonly mayBeCompiled: boolean;
}

/** The first of the offsets that is active in none of the file's trees. */
export function inactiveMention(
  codebase: Codebase,
  path: string,
  trees: readonly SyntaxTree[],
  offsets: readonly number[],
): InactiveMention | undefined {
  const start = offsets.find((offset) =>
    trees.every(({ inactiveSpans }) => inactiveSpans.some((span) => span.start <= offset && offset < span.end)),
  );
  if (start === undefined) return undefined;
  const extras = codebase.solution.workspace.configurationsOf(path).filter(({ isExtra }) => isExtra);
  return { at: { path, start, end: start }, mayBeCompiled: extras.length >= LIMITS.extraConfigurationsPerProject };
}
