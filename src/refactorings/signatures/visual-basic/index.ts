import { withoutAttributeSuffix } from "../../../syntax/index.ts";
import type { Mention, VisualBasicFile } from "../../../syntax/visual-basic/index.ts";
import type { Span, TextEdit } from "../../../text/edits.ts";
import type { CallSearchScope } from "../call-search-scope.ts";
import { mayTake } from "../calls.ts";
import { type AnalyzedChange, isDelegateInvoke } from "../change.ts";
import type { Plan } from "../plan.ts";
import { spliceOf } from "../splices.ts";
import { withBodiesShifted } from "./alignment.ts";
import { CallNamer } from "./calls.ts";
import { type Overload, overloadOf, type Scope } from "./overloads.ts";
import { VisualBasicProject } from "./project.ts";

/** Names the arguments of the member's Visual Basic calls, and reports its other uses there. */
export function planVisualBasic(plan: Plan, searchScope: CallSearchScope): void {
  const { codebase, change } = plan;
  const { member, writtenName } = change;
  const callers = codebase.projects.filter((one) => one.language === "Visual Basic" && searchScope.includes(one));
  for (const project of callers.map((one) => VisualBasicProject.of(codebase, one))) {
    const candidates = (): readonly Overload[] =>
      member.name === ".ctor"
        ? member.containingType.members(".ctor").map(overloadOf)
        : project.overloadsNamed(writtenName);
    for (const [path, file] of project.filesMentioning(`(?:${spellingsOf(change).join("|")})`)) {
      const scope: Scope = { aliases: file.aliases(), isDataType: (name) => project.isDataType(name) };
      planFile(plan, path, file, new CallNamer(change, scope, candidates));
    }
    for (const [path, file] of writtenName === "Add" ? project.filesMentioning("From") : []) {
      for (const at of file.collectionInitializers()) report(plan, path, at, "by a collection initializer");
    }
  }
}

function report(plan: Plan, path: string, at: Span, how: string): void {
  plan.report(path, at, { code: "other-language", detail: `in Visual Basic, ${how}` });
}

function spellingsOf({ member, writtenName }: AnalyzedChange): string[] {
  return [...new Set([writtenName, member.name === ".ctor" ? withoutAttributeSuffix(writtenName) : writtenName])];
}

function planFile(plan: Plan, path: string, file: VisualBasicFile, namer: CallNamer): void {
  const { change } = plan;
  const insertions: TextEdit[] = [];
  for (const mention of spellingsOf(change).flatMap((name) => file.mentionsOf(name))) {
    const outcome = editsOf(change, file, mention, namer);
    if (typeof outcome === "string") report(plan, path, mention, outcome);
    else insertions.push(...outcome);
  }
  for (const procedure of isOverridable(change) ? file.proceduresNamed(change.writtenName) : []) {
    const mayOverride = procedure.isOverride && procedure.parameters.length === change.member.parameters.length;
    if (mayOverride) report(plan, path, procedure, "by an override");
  }
  if (insertions.length > 0) plan.add(path, withBodiesShifted(file, insertions).map(spliceOf), "names");
}

function isOverridable({ family }: AnalyzedChange): boolean {
  return family.members.some(({ isAbstract, isVirtual, isOverride }) => isAbstract || isVirtual || isOverride);
}

/** The names to insert, or a phrase that says why none will do. */
function editsOf(
  change: AnalyzedChange,
  file: VisualBasicFile,
  mention: Mention,
  namer: CallNamer,
): TextEdit[] | string {
  const { member, writtenName } = change;
  if (member.kind === "property" || isDelegateInvoke(member)) return "where its type is used";
  const isConstructor = member.name === ".ctor";
  if (isConstructor && mention.role === "inherits") return "by a derived class";
  if (isConstructor && mention.role === "attribute") return "as an attribute";
  if (isConstructor !== mention.isCreation) return [];
  switch (mention.role) {
    case "call":
      return mayTake(change, mention.arguments.length) ? namer.editsOf(mention) : [];
    case "unclear":
      return "by a call whose arguments cannot be told apart";
    case "address-of":
      return mention.qualifier === undefined && file.proceduresNamed(writtenName).length > 0 ? [] : "as a delegate";
    default:
      return mention.role === "implements" && isOverridable(change) ? "by an implementation" : [];
  }
}
