import type { SemanticModel } from "../../semantics/index.ts";
import { groupBy } from "../../text/group-by.ts";
import { LIMITS } from "../../workspace/limits.ts";
import { type Audience, wordPattern } from "./audience.ts";
import { isUsedByName } from "./change.ts";
import type { Plan } from "./plan.ts";

/** A language that can call C#, and whose calls are not edited. */
interface Language {
  readonly detail: string;
  readonly endings: readonly string[];
  /** Most of a file is prose. */
  readonly isMarkup?: boolean;
}

const UNREAD: readonly Language[] = [
  { detail: "in Razor", endings: [".razor", ".cshtml", ".vbhtml"], isMarkup: true },
  { detail: "in Web Forms markup", endings: [".aspx", ".ascx", ".master", ".ashx", ".asmx", ".asax"], isMarkup: true },
  { detail: "in F#", endings: [".fs", ".fsi"] },
];

/** Objects to mentions of the subject in files of other languages, and in Visual Basic that is in no project of its own. */
export function checkOtherLanguages(plan: Plan, audience: Audience): void {
  const { codebase, subject } = plan;
  const { title } = subject;
  const check = (path: string, pattern: RegExp, detail: string): void => {
    const start = audience.includesMarkup(path) ? codebase.textOf(path).search(pattern) : -1;
    if (start >= 0) plan.object(path, { start, end: start + title.length }, { code: "other-language", detail });
  };
  const word = wordPattern(title);
  // In prose, a method's name is code only beside a bracket, a dot, an `@`, an `=` or a `;`.
  const inCode = new RegExp(`(?<=[.@(]|[=,]\\s*["']?)${word.source}|${word.source}(?=\\s*[(;]|<[\\w(])`);
  for (const { detail, endings, isMarkup } of UNREAD) {
    const pattern = isMarkup && isUsedByName(subject.member) ? inCode : word;
    for (const path of codebase.filesMentioning(title, { endings })) check(path, pattern, detail);
  }
  for (const path of codebase.solution.workspace.filesEndingIn(".vb")) {
    const isRead = codebase.projectsOf(path).some(({ language }) => language === "Visual Basic");
    if (!isRead) check(path, wordPattern(title, "i"), "in a Visual Basic file that no project compiles");
  }
}

/** Objects to C# that mentions the subject and that no configuration can read: it does not parse, or is never active. */
export function checkUnreadCSharp(plan: Plan, models: readonly SemanticModel[]): void {
  const { codebase, subject } = plan;
  for (const [path, versions] of groupBy(models, (model) => model.path)) {
    const mentions = [...codebase.textOf(path).matchAll(wordPattern(subject.title, "g"))].map(({ index }) => index);
    const [error] = mentions.length > 0 ? versions.flatMap(({ tree }) => tree.errors) : [];
    if (error) plan.object(path, error, { code: "syntax-error" });
    const start = mentions.find(
      (offset) =>
        versions.every(({ tree }) => tree.inactiveSpans.some((span) => span.start <= offset && offset < span.end)) &&
        /^\w+\s*[(<]/.test(codebase.textOf(path).slice(offset, offset + subject.title.length + 2)),
    );
    if (start === undefined) continue;
    const at = { path, start, end: start };
    const extras = codebase.solution.workspace.configurationsOf(path).filter(({ isExtra }) => isExtra);
    if (extras.length >= LIMITS.extraConfigurationsPerProject) plan.object(path, at, { code: "inactive-code" });
    else
      plan.notes.add(
        `${codebase.placeOf(at)} mentions ${subject.title} in code that can never be compiled, which is left as it is.`,
      );
  }
}
