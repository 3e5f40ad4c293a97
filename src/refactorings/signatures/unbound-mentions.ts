import type { SemanticModel } from "../../semantics/index.ts";
import { groupBy } from "../../util/collections.ts";
import { F_SHARP, inactiveMention, offsetsOf, RAZOR, WEB_FORMS, wordPattern, XAML } from "../symbols/unread-code.ts";
import type { CallSearchScope } from "./call-search-scope.ts";
import { isUsedByName, type Subject } from "./change.ts";
import type { Plan } from "./plan.ts";

/** Objects to mentions of the subject in files of other languages, and in Visual Basic that is in no project of its own. */
export function checkOtherLanguages(plan: Plan, searchScope: CallSearchScope): void {
  const { codebase, subject } = plan;
  const { title } = subject;
  const check = (path: string, pattern: RegExp, detail: string): void => {
    const start = searchScope.includesMarkup(path) ? codebase.textOf(path).search(pattern) : -1;
    if (start >= 0) plan.object(path, { start, end: start + title.length }, { code: "other-language", detail });
  };
  const word = wordPattern(title);
  // In prose, a method's name is code only beside a bracket, a dot, an `@`, an `=` or a `;`.
  const inCode = new RegExp(`(?<=[.@(]|[=,]\\s*["']?)${word.source}|${word.source}(?=\\s*[(;]|<[\\w(])`, word.flags);
  for (const { name, endings, isMarkup } of [RAZOR, WEB_FORMS, F_SHARP]) {
    const pattern = isMarkup && isUsedByName(subject.member) ? inCode : word;
    for (const path of codebase.filesMentioning(title, { endings })) check(path, pattern, `in ${name}`);
  }
  const inXaml = xamlPatternFor(subject);
  if (inXaml)
    for (const path of codebase.filesMentioning(title, { endings: XAML.endings }))
      check(path, inXaml, `in ${XAML.name}`);
  for (const path of codebase.solution.workspace.filesEndingIn(".vb")) {
    const isRead = codebase.projectsOf(path).some(({ language }) => language === "Visual Basic");
    if (!isRead) check(path, wordPattern(title, "i"), "in a Visual Basic file that no project compiles");
  }
}

/** XAML constructs its elements, takes handlers from its own class by name, and calls methods in `x:Bind`. */
function xamlPatternFor({ member, family, title }: Subject): RegExp | undefined {
  if (member.name === ".ctor" && member.parameters.length === 0)
    return wordPattern(String.raw`(?<=<\w+:)${title}(?![.:])`);
  if (!isUsedByName(member)) return undefined;
  const owners = family.members.map(({ containingType }) => containingType.name).join("|");
  const inOwnClass = String.raw`(?<=x:Class\s*=\s*"(?:[^"]*\.)?(?:${owners})"[^]*=\s*["']${title})(?=["'])`;
  const inBinding = String.raw`(?<=\{x:Bind\s[^}]*)`;
  return wordPattern(`${title}(?:${inOwnClass}|${inBinding})`);
}

/** Objects to C# that mentions the subject and that no configuration can read: it does not parse, or is never active. */
export function checkUnreadCSharp(plan: Plan, models: readonly SemanticModel[]): void {
  const { codebase, subject } = plan;
  for (const [path, versions] of groupBy(models, (model) => model.path)) {
    const text = codebase.textOf(path);
    const mentions = offsetsOf(text, subject.title);
    const trees = mentions.length > 0 ? versions.map(({ tree }) => tree) : [];
    const [error] = trees.flatMap(({ errors }) => errors);
    if (error) plan.object(path, error, { code: "syntax-error" });
    const calls = mentions.filter((offset) => /^\s*[(<]/.test(text.slice(offset + subject.title.length)));
    const inactive = inactiveMention(codebase, path, trees, calls);
    if (inactive?.mayBeCompiled) plan.object(path, inactive.at, { code: "inactive-code" });
    else if (inactive) {
      const place = codebase.placeOf(inactive.at);
      plan.notes.add(`${place} mentions ${subject.title} in code that can never be compiled, which is left as it is.`);
    }
  }
}
