import { basename } from "node:path";
import type { Codebase } from "../../fixes/api/codebase.ts";
import type { ProposedSkip } from "../../fixes/api/fix.ts";
import type { CodeSymbol } from "../../semantics/index.ts";
import { isVisibleOutsideAssembly } from "../../semantics/index.ts";
import { withoutAttributeSuffix } from "../../syntax/index.ts";
import { tokenize } from "../../syntax/visual-basic/lexer.ts";
import { applyEdits } from "../../text/edits.ts";
import { homeTypeOf, isPrivate, SearchScope } from "../symbols/search-scope.ts";
import { F_SHARP, type Language, offsetsOf, RAZOR, VISUAL_BASIC, WEB_FORMS, XAML } from "../symbols/unread-code.ts";
import type { Renaming } from "./renaming.ts";

/** How to find names in a language that we cannot bind. */
interface Reading extends Language {
  readonly ignoresCase?: boolean;
  /** The text with spaces for what cannot name a symbol. */
  readonly codeOf: (text: string) => string;
  /** What follows the name of a named argument. */
  readonly label: string;
}

const LANGUAGES: readonly Reading[] = [
  { ...RAZOR, codeOf: without(/@\*.*?\*@/gs), label: ":" },
  { ...WEB_FORMS, codeOf: without(/<%--.*?--%>/gs), label: ":" },
  { ...VISUAL_BASIC, codeOf: visualBasicCode, label: ":=", ignoresCase: true },
  { ...F_SHARP, codeOf: without(/^\s*\/\/.*/gm), label: "=" },
];

function without(comment: RegExp): Reading["codeOf"] {
  return (text) => text.replace(comment, ({ length }) => " ".repeat(length));
}

function visualBasicCode(text: string): string {
  const tokens = tokenize(text).filter(({ kind }) => kind !== "literal");
  return applyEdits(
    " ".repeat(text.length),
    tokens.map(({ start, end }) => ({ start, end, text: text.slice(start, end) })),
  );
}

/** The places outside C# where a build depends on the name of a type. */
const BUILD_SETTINGS = [
  {
    endings: [".csproj", ".props", ".targets"],
    before: String.raw`<StartupObject>\s*|<Using\s[^>]*Include\s*=\s*"(?:global::)?`,
  },
  { endings: XAML.endings, before: String.raw`x:Class\s*=\s*"` },
];

/** The places outside C# that may use the symbols, or come to. */
export function usesInOtherLanguages(codebase: Codebase, renaming: Renaming): ProposedSkip[] {
  return renaming.symbols.flatMap((symbol) => [
    ...LANGUAGES.flatMap((language) => usesIn(codebase, language, symbol, renaming)),
    ...usesInBuildSettings(codebase, symbol),
  ]);
}

function usesIn(codebase: Codebase, language: Reading, symbol: CodeSymbol, { from, to }: Renaming): ProposedSkip[] {
  const home = homeTypeOf(symbol);
  if (!home || symbol.kind === "type-parameter") return [];
  const { name, endings, label } = language;
  const reach = new SearchScope(codebase, symbol);
  const isPartOfHome = (path: string): boolean =>
    language.isMarkup === true && basename(path).startsWith(`${home.name}.`);
  const paths = codebase
    .filesMentioning("", { endings })
    .filter((path) => reach.isSeenFrom(path) && (isPartOfHome(path) || mayAccess(codebase, path, symbol)));
  return paths.flatMap((path) => {
    const text = language.codeOf(codebase.textOf(path));
    const find = (word: string, after: string): number[] => offsetsOf(text, word + after, language.ignoresCase);
    const after = symbol.kind === "parameter" ? String.raw`(?=\s*${label})` : "";
    const mayBeTakenOver = symbol.kind === "type" || isPartOfHome(path) || find(home.name, "").length > 0;
    const places = [
      ...(symbol === home && isPartOfHome(path) ? [0] : []),
      ...find(symbol.kind === "type" ? `(?:${from}|${withoutAttributeSuffix(from)})` : from, after),
      ...(mayBeTakenOver ? find(to, after) : []),
    ];
    const reason = `${name} code, which is not edited, may use ${from} or ${to} here. Take the use out for the time being, or rename in an editor.`;
    return places.map((start) => ({ at: { path, start, end: start }, code: "other-language", reason }));
  });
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
  if (symbol.kind !== "type") return [];
  const fullName = symbol.fullName.replace(/`\d+/g, "").replace(/[.+]/g, "[.+]");
  const reason = `The build names ${symbol.name} here. Take that out for the time being, and put it back with the new name.`;
  return BUILD_SETTINGS.flatMap(({ endings, before }) =>
    codebase.filesMentioning(symbol.name, { endings }).flatMap((path) =>
      offsetsOf(codebase.textOf(path), `(?<=${before})${fullName}`).map((start) => ({
        at: { path, start, end: start },
        code: "used-in-build",
        reason,
      })),
    ),
  );
}
