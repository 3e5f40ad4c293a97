import type { Codebase } from "../../fixes/api/codebase.ts";
import type { FileEdit, ProposedSkip } from "../../fixes/api/fix.ts";
import type { RefactorContext } from "../../fixes/api/transform.ts";
import { nameOffsetOf } from "../../semantics/display/symbol-key.ts";
import { displaySymbol, type SemanticModel } from "../../semantics/index.ts";
import { SourceType } from "../../semantics/symbols/source/source-type.ts";
import { groupBy } from "../../util/collections.ts";
import { CallSearchScope } from "./call-search-scope.ts";
import { planCalls } from "./calls.ts";
import {
  analyzeChange,
  isDelegateInvoke,
  isUsedByName,
  type SignatureChange,
  type SignatureOptions,
} from "./change.ts";
import { checkCouplings } from "./consequences.ts";
import { planDeclarations } from "./declarations.ts";
import { planDelegateValues } from "./delegates.ts";
import { planCrefs } from "./documentation.ts";
import { checkImplicitCalls } from "./implicit-calls.ts";
import { checkWrittenCode } from "./new-code.ts";
import { Plan } from "./plan.ts";
import { differencesOf } from "./proof.ts";
import { checkReflection } from "./reflection.ts";
import { type FileSplice, resolveSplices } from "./splices.ts";
import { planSuppressions } from "./suppressions.ts";
import { checkOtherLanguages, checkUnboundCSharp } from "./unbound-mentions.ts";
import { planVisualBasic } from "./visual-basic/index.ts";

/** The edits of one change, or else the reasons why it cannot be made. */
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
  provePlans(codebase, plans, ({ splices }) => splices);
  if (options.half === "names") provePlans(codebase, plans, ({ names }) => names);
  if (options.half !== "names") for (const plan of plans.filter(isViable)) checkWrittenCode(plan);
  const tied = options.half === "names" ? new Set<string>() : namesThatMoveTogether(codebase, plans.filter(isViable));
  return planned.map(({ change, plan }) => {
    if (!isViable(plan)) return { change, edits: [], obstacles: plan.skips };
    const { writtenName } = plan.change;
    const together = tied.has(writtenName)
      ? plans.filter((other) => isViable(other) && other.change.writtenName === writtenName)
      : [plan];
    const { edits } = resolveSplices(together.flatMap(splicesToMake), codebase.textOf);
    if (edits.length > 0) for (const note of plan.notes) context.note(note);
    return { change, edits, obstacles: [] };
  });
}

function isViable({ skips }: Plan): boolean {
  return skips.length === 0;
}

function splicesToMake(plan: Plan): FileSplice[] {
  return plan.options.half === "names" ? plan.names : plan.splices;
}

function planOf({ codebase, includeGenerated }: Context, change: SignatureChange, options: SignatureOptions): Plan {
  const plan = new Plan(codebase, analyzeChange(change, codebase.familyOf(change.member)), options);
  checkCouplings(plan);
  if (!isViable(plan)) return plan;
  planDeclarations(plan);
  checkFamily(plan);
  if (!isViable(plan)) return plan;
  const { member, family, writtenName } = plan.change;
  const searchScope = new CallSearchScope(codebase, family.members);
  const models = searchScope.models(isUsedByName(member) && writtenName !== "Add" ? writtenName : undefined);
  checkUnboundCSharp(plan, new Set(models.map(({ path }) => path)));
  planCalls(plan, models);
  for (const model of models) {
    planCrefs(plan, model);
    if (isDelegateInvoke(member)) planDelegateValues(plan, model);
    else addSameNameDeclarations(plan, model);
    if (isUsedByName(member)) checkReflection(plan, model);
  }
  checkImplicitCalls(plan, searchScope);
  planSuppressions(plan);
  noteRecord(plan);
  checkOtherLanguages(plan, searchScope);
  planVisualBasic(plan, searchScope);
  checkGeneratedCode(plan, includeGenerated);
  return plan;
}

function checkFamily(plan: Plan): void {
  const { member, family } = plan.change;
  const report = (about: typeof member, code: "declared-outside" | "unknown-base", detail: string): void => {
    const [{ path, node } = {}] = [...about.declarations, ...about.containingType.declarations];
    if (path && node) plan.report(path, { start: nameOffsetOf(node), end: nameOffsetOf(node) }, { code, detail });
  };
  for (const other of family.outside) report(member, "declared-outside", displaySymbol(other));
  for (const other of isDelegateInvoke(member) ? [] : family.members) {
    if (other.declarations.length === 0) report(other, "declared-outside", `the record's own ${displaySymbol(other)}`);
  }
  for (const { member: other, reason } of family.doubts) report(other, "unknown-base", reason);
}

function noteRecord({ change: { member }, notes }: Plan): void {
  const { containingType: type, declarations } = member;
  if (type instanceof SourceType && type.isRecord && declarations.some(({ node }) => type.isDeclaredBy(node)))
    notes.add(`${type.name} is a record, so its ToString() and serializers will list its properties in the new order.`);
}

function addSameNameDeclarations(plan: Plan, model: SemanticModel): void {
  const { member, writtenName } = plan.change;
  if (member.name === ".ctor") return;
  const named =
    member.kind === "property"
      ? model.tree.nodesOfKind("IndexerDeclaration")
      : model.tree.identifiers(writtenName).map(({ parent }) => parent);
  const declarations = named.filter(({ kind }) => kind === "MethodDeclaration" || kind === "IndexerDeclaration");
  plan.sameNameDeclarations.push(...declarations.map((node) => ({ model, node })));
}

function checkGeneratedCode(plan: Plan, isAllowed: boolean): void {
  const { codebase, change } = plan;
  for (const [path, [first]] of groupBy(plan.splices, (one) => one.path)) {
    if (!first || !codebase.isGenerated(path)) continue;
    if (isAllowed)
      plan.notes.add(
        `${codebase.placeOf(first)} is generated, so its generator needs the same change to ${change.writtenName}.`,
      );
    else plan.report(path, first, { code: "generated-code" });
  }
}

/**
 * Tries the plans together, and reports or repairs what would differ, until nothing does. Of the plans for overloads of one
 * name, only one is rejected in each round, since the others may hold without it.
 */
function provePlans(
  codebase: Codebase,
  plans: readonly Plan[],
  splicesOf: (plan: Plan) => readonly FileSplice[],
): void {
  let open = plans.filter(isViable);
  while (open.length > 0) {
    const differences = groupBy(differencesOf(codebase, open, splicesOf), ({ plan }) => plan.change.writtenName);
    for (const own of differences.values()) {
      const errors = own.filter(({ repair }) => !repair);
      // The repairs depend on which plans are left, so they are made only in a round that rejects none.
      for (const { plan, path, at, info, skip, repair } of errors.length > 0 ? errors : own) {
        if (info && plan === errors[0]?.plan) plan.report(path, at, info);
        if (skip && plan === errors[0]?.plan) plan.reject(skip);
        if (repair) plan.add(path, [repair]);
      }
    }
    open = open.filter((plan) => isViable(plan) && differences.has(plan.change.writtenName));
  }
}

/**
 * Users may take one fix and leave another, so each must hold alone too. Where one does not, all of its name are made
 * together. Plans of different names cannot affect each other, and so are tried in one snapshot.
 */
function namesThatMoveTogether(codebase: Codebase, plans: readonly Plan[]): Set<string> {
  const groups = [...groupBy(plans, ({ change }) => change.writtenName).values()].filter(({ length }) => length > 1);
  const tied = new Set<string>();
  for (let round = 0; groups.some(({ length }) => round < length); round++) {
    const alone = groups.flatMap((group) => group[round] ?? []);
    for (const { plan } of differencesOf(codebase, alone, ({ splices }) => splices)) tied.add(plan.change.writtenName);
  }
  return tied;
}
