// Places that may use a renamed symbol and cannot be bound, so that a rename cannot be proven for them.

import { basename } from "node:path";
import type { Codebase } from "../../fixes/api/codebase.ts";
import { type Location, locationOf, type ProposedSkip } from "../../fixes/api/fix.ts";
import type { CodeSymbol, TypeSymbol } from "../../semantics/index.ts";
import { isVisibleOutsideAssembly } from "../../semantics/index.ts";
import { withoutAttributeSuffix } from "../../syntax/index.ts";
import { offsetsOfWord } from "../../text/words.ts";
import { usesInBuild } from "../symbols/code-in-build.ts";
import {
  F_SHARP,
  findInLanguage,
  type Language,
  MSBUILD,
  RAZOR,
  VISUAL_BASIC,
  WEB_FORMS,
  XAML,
} from "../symbols/other-languages.ts";
import { homeTypeOf, isPrivate, SearchScope } from "../symbols/search-scope.ts";
import { findUnboundCSharp } from "../symbols/unbound-csharp.ts";
import type { Renaming } from "./renaming.ts";

/** The places outside C# where a build depends on the name of a type. `before` matches what precedes the name. */
const BUILD_SETTINGS = [
  {
    language: MSBUILD,
    before: String.raw`<StartupObject>\s*|<Using\s[^>]*Include\s*=\s*"(?:global::)?`,
  },
  { language: XAML, before: String.raw`x:Class\s*=\s*"` },
];

/** The places outside C# that may use the symbols, under the old name or the new. */
export function usesInOtherLanguages(codebase: Codebase, renaming: Renaming): ProposedSkip[] {
  return renaming.symbols.flatMap((symbol) => [
    ...[RAZOR, WEB_FORMS, VISUAL_BASIC, F_SHARP].flatMap((language) => usesIn(codebase, language, symbol, renaming)),
    ...usesInBuildSettings(codebase, symbol),
  ]);
}

function usesIn(codebase: Codebase, language: Language, symbol: CodeSymbol, { from, to }: Renaming): ProposedSkip[] {
  const home = homeTypeOf(symbol);
  if (!home || symbol.kind === "type-parameter") return [];
  const { name, ignoresCase, namedArgumentSign } = language;
  const scope = new SearchScope(codebase, symbol);
  const isPartOfHome = (path: string): boolean =>
    language.isMarkup === true && basename(path).startsWith(`${home.name}.`);
  const places = findInLanguage(codebase, language, {
    isInScope: (path) => scope.isSeenFrom(path) && (isPartOfHome(path) || mayAccess(codebase, path, symbol)),
    isCodeOnly: true,
    find(text, path) {
      const offsetsOf = (pattern: string): number[] => offsetsOfWord(text, pattern, ignoresCase);
      const after = symbol.kind === "parameter" ? String.raw`(?=\s*${namedArgumentSign})` : "";
      const oldName = symbol.kind === "type" ? `(?:${from}|${withoutAttributeSuffix(from)})` : from;
      // Code that has the new name already could start to mean the renamed symbol.
      const mayBeCaptured = symbol.kind === "type" || isPartOfHome(path) || offsetsOf(home.name).length > 0;
      return [
        ...(symbol === home && isPartOfHome(path) ? [0] : []),
        ...offsetsOf(oldName + after),
        ...(mayBeCaptured ? offsetsOf(to + after) : []),
      ];
    },
  });
  const reason = `${name} code, which is not edited, may use ${from} or ${to} here. Take the use out for the time being, or rename in an editor.`;
  return places.map((at) => ({ at, code: "other-language", reason }));
}

function mayAccess(codebase: Codebase, path: string, symbol: CodeSymbol): boolean {
  const member = symbol.kind === "parameter" ? symbol.owner : symbol;
  const assembly = homeTypeOf(symbol)?.assembly;
  if (!member || !assembly || !("accessibility" in member) || isPrivate(member)) return false;
  const configurations = codebase.projectsOf(path).flatMap((project) => project.configurations);
  return (
    isVisibleOutsideAssembly(member) ||
    configurations.some(
      ({ project, assemblyName }) => project.path === assembly.path || assembly.grantsInternalsTo(assemblyName),
    )
  );
}

function usesInBuildSettings(codebase: Codebase, symbol: CodeSymbol): ProposedSkip[] {
  const reason = `The build names ${symbol.name} here. Take that out for the time being, and put it back with the new name.`;
  const places = [...usesInBuild(codebase, symbol), ...(symbol.kind === "type" ? literalUses(codebase, symbol) : [])];
  const byLine = new Map(places.map((at) => [codebase.placeOf(at).replace(/:\d+$/, ""), at]));
  return [...byLine.values()].map((at) => ({ at, code: "used-in-build", reason }));
}

/** These are found whatever the conditions around them. */
function literalUses(codebase: Codebase, type: TypeSymbol): Location[] {
  const fullName = type.fullName.replace(/`\d+/g, "").replace(/[.+]/g, "[.+]");
  return BUILD_SETTINGS.flatMap(({ language, before }) =>
    findInLanguage(codebase, language, {
      word: type.name,
      find: (text) => offsetsOfWord(text, `(?<=${before})${fullName}`),
    }),
  );
}

/** A skip for a C# file that has one of the names, and does not parse or has more `#if` branches than are tried. */
export function checkUnboundCSharp(
  codebase: Codebase,
  path: string,
  names: Iterable<string>,
): ProposedSkip | undefined {
  const { syntaxError, inactive } = findUnboundCSharp(codebase, path, `(?:${[...names].join("|")})`);
  if (syntaxError) {
    const reason = `This file may use the old or the new name, and has a syntax error: ${syntaxError.message} Fix that first.`;
    return { at: locationOf(path, syntaxError), code: "syntax-error", reason };
  }
  if (!inactive?.mayBeCompiled) return undefined;
  const reason = "The project has too many `#if` branches for this one to be analysed. Name its symbols with --define.";
  return { at: inactive.at, code: "inactive-code", reason };
}
