// Uses of symbols in what a build writes from project files: global usings, assembly attributes and the entry point.

import type { Codebase } from "../../fixes/api/codebase.ts";
import type { Location } from "../../fixes/api/fix.ts";
import type { CodeSymbol } from "../../semantics/index.ts";
import { withoutAttributeSuffix } from "../../syntax/index.ts";
import { LineMap } from "../../text/lines.ts";
import { offsetsOfWord } from "../../text/words.ts";
import type { CodeInBuild } from "../../workspace/model.ts";
import { homeTypeOf, isPrivate, SearchScope } from "./search-scope.ts";

/** The lines of MSBuild files that may name the symbol or, for a constructor, call it. */
export function usesInBuild(codebase: Codebase, symbol: CodeSymbol): Location[] {
  if (symbol.kind !== "namespace" && (symbol.kind === "parameter" || !homeTypeOf(symbol) || isPrivate(symbol)))
    return [];
  const scope = new SearchScope(codebase, symbol);
  const uses = codebase.projects.flatMap((project) => {
    const named = project.codeInBuild.filter((code) => mayUse(code, symbol));
    return named.length > 0 && scope.isSeenBy(project) ? named : [];
  });
  return [...new Map(uses.map((use) => [`${use.path}:${use.line}`, use])).values()].map(({ path, line }) => {
    const start = new LineMap(codebase.textOf(path)).offsetOf({ line, column: 1 }) ?? 0;
    return { path, start, end: start };
  });
}

function mayUse(code: CodeInBuild, symbol: CodeSymbol): boolean {
  if (symbol.kind === "type" || symbol.kind === "namespace") return names(code, symbol.fullName);
  const home = homeTypeOf(symbol);
  if (code.kind !== "attribute" || !home) return false;
  if (symbol.name === ".ctor") return names({ ...code, text: code.text.replace(/\(.*/s, "") }, home.fullName);
  // A named argument may be a member of a base class, whose name is not written.
  const mayBeNamedArgument = symbol.kind === "property" || symbol.kind === "field";
  return offsetsOfWord(code.text, symbol.name).length > 0 && (mayBeNamedArgument || names(code, home.fullName));
}

/** An attribute is under the global usings, so there a name may lack its start. */
function names({ kind, text }: CodeInBuild, fullName: string): boolean {
  const parts = fullName.replace(/`\d+/g, "").split(/[.+]/);
  const name = parts.pop() ?? "";
  const plain = text.replaceAll("global::", "").replace(/(?<=\w)<[^<>]*>(?=[.+])|@/g, "");
  const qualifier =
    kind === "attribute"
      ? parts.reduce((outer, part) => `(?:${outer}${part}[.+])?`, "")
      : parts.map((part) => `${part}[.+]`).join("");
  const last = kind === "attribute" ? `(?:${name}|${withoutAttributeSuffix(name)})` : name;
  return [text, plain].some((each) => offsetsOfWord(each, `(?<![.+])${qualifier}${last}`).length > 0);
}
