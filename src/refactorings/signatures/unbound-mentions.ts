// Places that may use a changed member and cannot be bound, so that a new signature cannot be proven for them.

import { wordPattern } from "../../text/words.ts";
import { usesInBuild } from "../symbols/code-in-build.ts";
import {
  F_SHARP,
  findInLanguage,
  type Language,
  RAZOR,
  type TextSearch,
  VISUAL_BASIC,
  WEB_FORMS,
  XAML,
} from "../symbols/other-languages.ts";
import { findUnboundCSharp } from "../symbols/unbound-csharp.ts";
import type { CallSearchScope } from "./call-search-scope.ts";
import { type AnalyzedChange, isUsedByName } from "./change.ts";
import type { Plan } from "./plan.ts";

/** Reports mentions of the member in files of other languages, and in Visual Basic that is in no project of its own. */
export function checkOtherLanguages(plan: Plan, searchScope: CallSearchScope): void {
  const { codebase, change } = plan;
  const { writtenName } = change;
  const check = (language: Language, pattern: RegExp, detail: string, filter: Omit<TextSearch, "find">): void => {
    const find = (text: string): number[] => [text.search(pattern)].filter((start) => start >= 0);
    for (const { path, start } of findInLanguage(codebase, language, { ...filter, find })) {
      plan.report(path, { start, end: start + writtenName.length }, { code: "other-language", detail });
    }
  };
  const isInScope = (path: string): boolean => searchScope.includesMarkup(path);
  const word = wordPattern(writtenName);
  // In prose, a method's name is code only beside a bracket, a dot, an `@`, an `=` or a `;`.
  const inCode = new RegExp(`(?<=[.@(]|[=,]\\s*["']?)${word.source}|${word.source}(?=\\s*[(;]|<[\\w(])`, word.flags);
  for (const language of [RAZOR, WEB_FORMS, F_SHARP]) {
    const pattern = language.isMarkup && isUsedByName(change.member) ? inCode : word;
    check(language, pattern, `in ${language.name}`, { word: writtenName, isInScope });
  }
  for (const at of change.member.name === ".ctor" ? usesInBuild(codebase, change.member) : [])
    plan.report(at.path, at, { code: "other-language", detail: "by an AssemblyAttribute item" });
  const inXaml = xamlPatternFor(change);
  if (inXaml) check(XAML, inXaml, `in ${XAML.name}`, { word: writtenName, isInScope });
  const isCompiled = (path: string): boolean =>
    codebase.projectsOf(path).some(({ language }) => language === "Visual Basic");
  check(VISUAL_BASIC, wordPattern(writtenName, "i"), "in a Visual Basic file that no project compiles", {
    isInScope: (path) => !isCompiled(path) && isInScope(path),
  });
}

/** XAML constructs its elements, takes handlers from its own class by name, and calls methods in `x:Bind`. */
function xamlPatternFor({ member, family, writtenName }: AnalyzedChange): RegExp | undefined {
  if (member.name === ".ctor" && member.parameters.length === 0)
    return wordPattern(String.raw`(?<=<\w+:)${writtenName}(?![.:])`);
  if (!isUsedByName(member)) return undefined;
  const owners = family.members.map(({ containingType }) => containingType.name).join("|");
  const inOwnClass = String.raw`(?<=x:Class\s*=\s*"(?:[^"]*\.)?(?:${owners})"[^]*=\s*["']${writtenName})(?=["'])`;
  const inBinding = String.raw`(?<=\{x:Bind\s[^}]*)`;
  return wordPattern(`${writtenName}(?:${inOwnClass}|${inBinding})`);
}

/** Reports C# that mentions the member and that no configuration can read: it does not parse, or is never active. */
export function checkUnboundCSharp(plan: Plan, paths: ReadonlySet<string>): void {
  const { codebase, change } = plan;
  for (const path of paths) {
    const isCall = (offset: number): boolean =>
      /^\s*[(<]/.test(codebase.textOf(path).slice(offset + change.writtenName.length));
    const { syntaxError, inactive } = findUnboundCSharp(codebase, path, change.writtenName, isCall);
    if (syntaxError) plan.report(path, syntaxError, { code: "syntax-error" });
    if (inactive?.mayBeCompiled) plan.report(path, inactive.at, { code: "inactive-code" });
    else if (inactive) {
      const place = codebase.placeOf(inactive.at);
      plan.notes.add(
        `${place} mentions ${change.writtenName} in code that can never be compiled, which is left as it is.`,
      );
    }
  }
}
