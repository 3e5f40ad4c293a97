import { withoutAttributeSuffix } from "../../../syntax/index.ts";
import type { Mention, VisualBasicFile } from "../../../syntax/visual-basic/index.ts";
import type { Span, TextEdit } from "../../../text/edits.ts";
import type { CallSearchScope } from "../call-search-scope.ts";
import { mayTake } from "../calls.ts";
import { isDelegateInvoke, type Subject } from "../change.ts";
import type { Plan } from "../plan.ts";
import { spliceOf } from "../splices.ts";
import { withBodiesShifted } from "./alignment.ts";
import { CallNamer } from "./calls.ts";
import { type Overload, overloadOf, type Scope } from "./overloads.ts";
import { VisualBasicProject } from "./project.ts";

/** Names the arguments of the subject's Visual Basic calls, and objects to its other uses there. */
export function planVisualBasic(plan: Plan, searchScope: CallSearchScope): void {
  const { codebase, subject } = plan;
  const { member, title } = subject;
  const callers = codebase.projects.filter((one) => one.language === "Visual Basic" && searchScope.includes(one));
  for (const project of callers.map((one) => VisualBasicProject.of(codebase, one))) {
    const rivals = (): readonly Overload[] =>
      member.name === ".ctor" ? member.containingType.members(".ctor").map(overloadOf) : project.overloadsNamed(title);
    for (const [path, file] of project.filesMentioning(`(?:${spellingsOf(subject).join("|")})`)) {
      const scope: Scope = { aliases: file.aliases(), isDataType: (name) => project.isDataType(name) };
      planFile(plan, path, file, new CallNamer(subject, scope, rivals));
    }
    for (const [path, file] of title === "Add" ? project.filesMentioning("From") : []) {
      for (const at of file.collectionInitializers()) object(plan, path, at, "by a collection initializer");
    }
  }
}

function object(plan: Plan, path: string, at: Span, how: string): void {
  plan.object(path, at, { code: "other-language", detail: `in Visual Basic, ${how}` });
}

function spellingsOf({ member, title }: Subject): string[] {
  return [...new Set([title, member.name === ".ctor" ? withoutAttributeSuffix(title) : title])];
}

function planFile(plan: Plan, path: string, file: VisualBasicFile, namer: CallNamer): void {
  const { subject } = plan;
  const insertions: TextEdit[] = [];
  for (const mention of spellingsOf(subject).flatMap((name) => file.mentionsOf(name))) {
    const outcome = editsOf(subject, file, mention, namer);
    if (typeof outcome === "string") object(plan, path, mention, outcome);
    else insertions.push(...outcome);
  }
  for (const procedure of isOverridable(subject) ? file.proceduresNamed(subject.title) : []) {
    const mayOverride = procedure.isOverride && procedure.parameters.length === subject.member.parameters.length;
    if (mayOverride) object(plan, path, procedure, "by an override");
  }
  if (insertions.length > 0) plan.add(path, withBodiesShifted(file, insertions).map(spliceOf), "names");
}

function isOverridable({ family }: Subject): boolean {
  return family.members.some(({ isAbstract, isVirtual, isOverride }) => isAbstract || isVirtual || isOverride);
}

/** The names to insert, or a phrase that says why none will do. */
function editsOf(subject: Subject, file: VisualBasicFile, mention: Mention, namer: CallNamer): TextEdit[] | string {
  const { member, title } = subject;
  if (member.kind === "property" || isDelegateInvoke(member)) return "where its type is used";
  const isConstructor = member.name === ".ctor";
  if (isConstructor && mention.role === "inherits") return "by a derived class";
  if (isConstructor && mention.role === "attribute") return "as an attribute";
  if (isConstructor !== mention.isCreation) return [];
  switch (mention.role) {
    case "call":
      return mayTake(subject, mention.arguments.length) ? namer.editsOf(mention) : [];
    case "unclear":
      return "by a call whose arguments cannot be told apart";
    case "address-of":
      return mention.qualifier === undefined && file.proceduresNamed(title).length > 0 ? [] : "as a delegate";
    default:
      return mention.role === "implements" && isOverridable(subject) ? "by an implementation" : [];
  }
}
