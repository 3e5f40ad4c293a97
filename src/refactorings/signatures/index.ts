import type { Codebase } from "../../fixes/api/codebase.ts";
import type { FileEdit, ProposedSkip } from "../../fixes/api/fix.ts";
import type { RefactorContext } from "../../fixes/api/transform.ts";
import { nameOffsetOf } from "../../semantics/display/symbol-key.ts";
import { displaySymbol, type SemanticModel } from "../../semantics/index.ts";
import { groupBy } from "../../util/collections.ts";
import { CallSearchScope } from "./call-search-scope.ts";
import { planCalls } from "./calls.ts";
import { isDelegateInvoke, isUsedByName, type SignatureChange, type SignatureOptions, subjectOf } from "./change.ts";
import { planDeclarations } from "./declarations.ts";
import { planDelegateValues } from "./delegates.ts";
import { planCrefs } from "./documentation.ts";
import { Plan } from "./plan.ts";
import { faultsOf } from "./proof.ts";
import { checkReflection } from "./reflection.ts";
import { type FileSplice, resolveSplices } from "./splices.ts";
import { checkOtherLanguages, checkUnreadCSharp } from "./unbound-mentions.ts";
import { checkUnwrittenCalls } from "./unwritten-calls.ts";
import { planVisualBasic } from "./visual-basic/index.ts";

/** What one change comes to: its edits, or else why it cannot be made. */
export interface SignatureResult<Change extends SignatureChange = SignatureChange> {
  readonly change: Change;
  readonly edits: readonly FileEdit[];
  /** Each is placed where the cause is. */
  readonly obstacles: readonly ProposedSkip[];
}

type Context = Pick<RefactorContext, "codebase" | "includeGenerated" | "note">;

/**
 * Works out the edits that give members new parameter lists, with their families, calls and doc comments, and proves
 * that every call binds as before. Each result can be offered as a fix of its own. No two changes may be of one family.
 */
export function changeSignatures<Change extends SignatureChange>(
  context: Context,
  changes: readonly Change[],
  options: SignatureOptions,
): SignatureResult<Change>[] {
  const { codebase } = context;
  const planned = changes.map((change) => ({ change, plan: planOf(context, change, options) }));
  const plans = planned.map(({ plan }) => plan);
  dropFaulty(codebase, plans, ({ splices }) => splices);
  if (options.half === "names") dropFaulty(codebase, plans, ({ names }) => names);
  const tied = options.half === "names" ? new Set<string>() : namesThatMoveTogether(codebase, plans.filter(isSound));
  return planned.map(({ change, plan }) => {
    if (!isSound(plan)) return { change, edits: [], obstacles: plan.obstacles };
    const { title } = plan.subject;
    const together = tied.has(title)
      ? plans.filter((other) => isSound(other) && other.subject.title === title)
      : [plan];
    const { edits } = resolveSplices(together.flatMap(splicesToMake), codebase.textOf);
    if (edits.length > 0) for (const note of plan.notes) context.note(note);
    return { change, edits, obstacles: [] };
  });
}

function isSound({ obstacles }: Plan): boolean {
  return obstacles.length === 0;
}

function splicesToMake(plan: Plan): FileSplice[] {
  return plan.options.half === "names" ? plan.names : plan.splices;
}

function planOf({ codebase, includeGenerated }: Context, change: SignatureChange, options: SignatureOptions): Plan {
  const subject = subjectOf(change, codebase.familyOf(change.member));
  const plan = new Plan(codebase, subject, options);
  planDeclarations(plan);
  checkFamily(plan);
  if (!isSound(plan)) return plan;
  const { member, family, title } = subject;
  const searchScope = new CallSearchScope(codebase, family.members);
  const models = searchScope.models(isUsedByName(member) && title !== "Add" ? title : undefined);
  checkUnreadCSharp(plan, models);
  planCalls(plan, models);
  for (const model of models) {
    planCrefs(plan, model);
    if (isDelegateInvoke(member)) planDelegateValues(plan, model);
    else addNamesakes(plan, model);
    if (isUsedByName(member)) checkReflection(plan, model);
  }
  checkUnwrittenCalls(plan, searchScope);
  checkOtherLanguages(plan, searchScope);
  planVisualBasic(plan, searchScope);
  checkGeneratedCode(plan, includeGenerated);
  return plan;
}

function checkFamily(plan: Plan): void {
  const { member, family } = plan.subject;
  const object = (about: typeof member, code: "declared-outside" | "unknown-base", detail: string): void => {
    const [{ path, node } = {}] = [...about.declarations, ...about.containingType.declarations];
    if (path && node) plan.object(path, { start: nameOffsetOf(node), end: nameOffsetOf(node) }, { code, detail });
  };
  for (const other of family.outside) object(member, "declared-outside", displaySymbol(other));
  for (const doubt of family.doubts) object(doubt.member, "unknown-base", doubt.reason);
}

function addNamesakes(plan: Plan, model: SemanticModel): void {
  const { member, title } = plan.subject;
  if (member.name === ".ctor") return;
  const named =
    member.kind === "property"
      ? model.tree.nodesOfKind("IndexerDeclaration")
      : model.tree.identifiers(title).map(({ parent }) => parent);
  const declarations = named.filter(({ kind }) => kind === "MethodDeclaration" || kind === "IndexerDeclaration");
  plan.namesakes.push(...declarations.map((node) => ({ model, node })));
}

function checkGeneratedCode(plan: Plan, isAllowed: boolean): void {
  const { codebase, subject } = plan;
  for (const [path, [first]] of groupBy(plan.splices, (one) => one.path)) {
    if (!first || !codebase.isGenerated(path)) continue;
    if (isAllowed)
      plan.notes.add(
        `${codebase.placeOf(first)} is generated, so its generator needs the same change to ${subject.title}.`,
      );
    else plan.object(path, first, { code: "generated-code" });
  }
}

/** One plan of a name goes at a time, since the others may be sound without it. */
function dropFaulty(
  codebase: Codebase,
  plans: readonly Plan[],
  splicesOf: (plan: Plan) => readonly FileSplice[],
): void {
  let open = plans.filter(isSound);
  while (open.length > 0) {
    const faults = groupBy(faultsOf(codebase, open, splicesOf), ({ plan }) => plan.subject.title);
    for (const own of faults.values()) {
      const objections = own.filter(({ objection }) => objection);
      // What needs mending depends on which plans are left, so that waits until none has to go.
      for (const { plan, path, at, objection, mend } of objections.length > 0 ? objections : own) {
        if (objection && plan === objections[0]?.plan) plan.object(path, at, objection);
        if (mend) plan.add(path, [mend]);
      }
    }
    open = open.filter((plan) => isSound(plan) && faults.has(plan.subject.title));
  }
}

/**
 * Users may take one fix and leave another, so each must hold alone too. Where one does not, all of its name are made
 * together. Plans of different names cannot affect each other, and so share a trial.
 */
function namesThatMoveTogether(codebase: Codebase, plans: readonly Plan[]): Set<string> {
  const groups = [...groupBy(plans, ({ subject }) => subject.title).values()].filter(({ length }) => length > 1);
  const tied = new Set<string>();
  for (let round = 0; groups.some(({ length }) => round < length); round++) {
    const alone = groups.flatMap((group) => group[round] ?? []);
    for (const { plan } of faultsOf(codebase, alone, ({ splices }) => splices)) tied.add(plan.subject.title);
  }
  return tied;
}
