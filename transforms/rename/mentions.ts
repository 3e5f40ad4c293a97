import {
  type Codebase,
  contains,
  isKind,
  type Location,
  type ProposedSkip,
  type SemanticModel,
  type Span,
} from "../../src/api.ts";
import type { Group } from "./group.ts";

/** Files in which a name may stand for a type or a member. */
const OTHER_FILES =
  ".xaml .axaml .xml .config .json .resx .settings .yml .yaml .tt .ps1 .csx .csproj .props .targets .md".split(" ");
const BUILD_OUTPUT = /[\\/](bin|obj)[\\/]/;

/** The places that have the old name where nothing proves what it means, for the user to look at. */
export function unprovenMentions(codebase: Codebase, group: Group, otherEdits: readonly Location[]): ProposedSkip[] {
  const { from, to, symbols, sites } = group;
  const edited = [...sites, ...otherEdits];
  const report = (places: readonly Location[], where: string): ProposedSkip[] =>
    places
      .filter((at) => !edited.some((edit) => edit.path === at.path && contains(edit, at)))
      .map((at) => ({
        at,
        code: "unproven-mention",
        reason: `${from} is mentioned in ${where}. If that is the symbol, change it to ${to} by hand.`,
      }));
  const wordsIn = (path: string): Location[] => occurrencesOfWord(path, codebase.textOf(path), from);
  const isGlobal = symbols.some(
    (symbol) => "accessibility" in symbol && !(symbol.kind === "method" && symbol.methodKind === "local"),
  );
  const inCode = isGlobal
    ? codebase.filesMentioning(from).flatMap(wordsIn)
    : inOwners(group).flatMap((owner) => wordsIn(owner.path).filter((at) => contains(owner, at)));
  const others = isGlobal ? codebase.filesMentioning(from, { endings: OTHER_FILES }) : [];
  return [
    ...report(
      inCode.filter((at) => codebase.models(at.path).some((model) => isInString(model, at))),
      "a string",
    ),
    ...report(
      inCode.filter((at) => isDocumentationId(codebase.textOf(at.path), at)),
      "a documentation id",
    ),
    ...report(
      inCode.filter((at) =>
        codebase.models(at.path).every(({ tree }) => tree.inactiveSpans.some((span) => contains(span, at))),
      ),
      "code that is never compiled",
    ),
    ...report(
      others
        .filter((path) => !BUILD_OUTPUT.test(path.slice(codebase.root.length)) && !codebase.isIgnored(path))
        .flatMap(wordsIn),
      "a file that is not C#",
    ),
  ];
}

/** The declarations that have the parameters. A local's name means nothing in a string. */
function inOwners({ symbols }: Group): Location[] {
  return symbols
    .flatMap((symbol) => (symbol.kind === "parameter" ? (symbol.owner?.declarations ?? []) : []))
    .map(({ path, node }) => ({ path, start: node.start, end: node.end }));
}

/** An escape such as `\t` ends in a letter or a digit, but is no part of the word after it. */
const WORD_START = String.raw`(?:(?<![\p{L}\p{N}_])|(?<=\\(?:[0abefnrtv]|u[\da-fA-F]{4}|x[\da-fA-F]{1,4})))`;

function occurrencesOfWord(path: string, text: string, name: string): Location[] {
  const word = new RegExp(String.raw`${WORD_START}${name}(?![\p{L}\p{N}_])`, "gu");
  return Array.from(text.matchAll(word), ({ index }) => ({ path, start: index, end: index + name.length }));
}

function isInString({ tree }: SemanticModel, at: Span): boolean {
  const token = tree.tokenAt(at.start);
  return (
    contains(token, at) &&
    isKind(token.parent, "StringLiteralExpression", "Utf8StringLiteralExpression", "InterpolatedStringText")
  );
}

/** The compiler copies a cref such as `T:Shop.Cart` without looking at it. */
function isDocumentationId(text: string, { start }: Span): boolean {
  return /cref\s*=\s*["'][A-Z]:[^"']*$/.test(text.slice(text.lastIndexOf("\n", start) + 1, start));
}
