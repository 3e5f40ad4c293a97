import type { SemanticModel } from "../../semantics/index.ts";
import { groupBy } from "../../text/group-by.ts";
import { LIMITS } from "../../workspace/limits.ts";
import { type Audience, wordPattern } from "./audience.ts";
import { isUsedByName } from "./change.ts";
import type { Plan } from "./plan.ts";

/** Files that can call C# and that are not read, by what the user calls them. */
const UNREAD: Readonly<Record<string, readonly string[]>> = {
  "in Razor": [".razor", ".cshtml", ".vbhtml"],
  "in Web Forms markup": [".aspx", ".ascx", ".master", ".ashx", ".asmx", ".asax"],
  "in F#": [".fs", ".fsi"],
};

/** Objects to mentions of the subject in files of other languages, Visual Basic aside. */
export function checkOtherLanguages(plan: Plan, audience: Audience): void {
  const { codebase, subject } = plan;
  for (const [detail, endings] of Object.entries(UNREAD)) {
    // Markup is mostly prose, where a word is code only beside a bracket, a dot, an `@` or an attribute's quote.
    const { source } = wordPattern(subject.title);
    const isCode = detail === "in F#" || !isUsedByName(subject.member);
    const pattern = new RegExp(
      isCode ? source : `(?<=[.@(]|[=,]\\s*["']?)${source}|${source}(?=\\s*\\(|<[\\w(]|\\s*;)`,
    );
    for (const path of codebase.filesMentioning(subject.title, { endings })) {
      const start = audience.includesMarkup(path) ? codebase.textOf(path).search(pattern) : -1;
      if (start >= 0)
        plan.object(path, { start, end: start + subject.title.length }, { code: "other-language", detail });
    }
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
