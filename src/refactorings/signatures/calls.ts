import { remove } from "../../fixes/edits/basic.ts";
import { checkCapturedText } from "../../semantics/checks/equivalence/captured-text.ts";
import { anchorOf } from "../../semantics/find-references/argument-lists.ts";
import type { Call, SemanticModel, UnresolvedCall } from "../../semantics/index.ts";
import { isStandIn, type Use, usesIn } from "../../semantics/model/call-sites.ts";
import { mayReach } from "../../semantics/model/possible-targets.ts";
import { hasModifier } from "../../semantics/symbols/source/modifiers.ts";
import { groupBy } from "../../util/collections.ts";
import { type CallEdit, editCall } from "./arguments.ts";
import type { SignatureOptions, Subject } from "./change.ts";
import type { Objection } from "./obstacles.ts";
import type { Plan } from "./plan.ts";

const CAPTURED_TEXT_NOTE =
  "Some calls are in text that a CallerArgumentExpression parameter receives, as for an assertion's message. That text changes with them.";

/** A use that is certainly a call of the family, under one reading at least. */
interface OwnCall extends Use {
  readonly call: Call;
}

/** Finds the uses of the family in the given files, and plans the edit of each call. */
export function planCalls(plan: Plan, models: readonly SemanticModel[]): void {
  const { subject } = plan;
  const uses = models.flatMap((model) => usesIn(model, subject.member, (count) => mayTake(subject, count)));
  plan.uses.push(...uses);
  for (const versions of groupBy(uses, ({ model, node }) => `${model.path}:${anchorOf(node).start}`).values()) {
    const own = versions.flatMap((use) => asOwnCall(plan, use) ?? []);
    // Where the call is another method's in some configuration, as it is with a polyfill, only names can suit both.
    const isShared = versions.some(({ calls }) => calls.some(({ symbol }) => !subject.family.has(symbol)));
    planCall(plan, own, isShared ? "names" : plan.options.prefer);
  }
}

/** Whether some member of the family takes so many arguments, before the change or after it. */
export function mayTake({ family, additions, removals }: Subject, count: number): boolean {
  return family.members.some((member) => {
    const { parameters, containingType } = member;
    const required = parameters.filter(({ isOptional, isParams }) => !isOptional && !isParams).length;
    const least = required - removals.length - Number(member.kind === "method" && member.isExtension);
    const most = parameters.length + additions.length + Number(containingType.typeKind === "extension");
    const isOpen = parameters.at(-1)?.isParams || additions.some(({ syntax }) => hasModifier(syntax, "params"));
    return count >= least && (isOpen || count <= most);
  });
}

function asOwnCall(plan: Plan, use: Use): OwnCall | undefined {
  const { family } = plan.subject;
  const { model, node, calls, candidateReason, isConversion } = use;
  const call = calls.find(({ symbol }) => family.has(symbol));
  if (call && !isConversion) return { ...use, call };
  if (call) plan.object(model.path, node, { code: "used-as-delegate" });
  else if (candidateReason && mayReach(use, family.members)) {
    const isGroup = isConversion && candidateReason.anyMember === undefined;
    const code = isGroup ? "used-as-delegate" : candidateReason.isLateBound ? "late-bound" : "unresolved-use";
    plan.object(model.path, node, { code, detail: candidateReason.reason });
  }
  return undefined;
}

/** `versions` holds one call as each configuration sees it. */
function planCall(plan: Plan, versions: readonly OwnCall[], prefer: SignatureOptions["prefer"]): void {
  const [first] = versions;
  if (!first) return;
  const { path } = first.model;
  const preferred = agreedEdit(plan.subject, versions, prefer);
  const edit = "code" in preferred ? agreedEdit(plan.subject, versions, "names") : preferred;
  if ("code" in edit) {
    plan.object(path, first.node, edit);
    return;
  }
  plan.add(path, edit.splices, edit.isNamesOnly ? "names" : "rest");
  for (const { model, node } of edit.splices.length > 0 ? versions : []) {
    const refusal = checkCapturedText(model.binder, remove(anchorOf(node)), isCertain);
    if (refusal && plan.options.changesCapturedText) plan.notes.add(CAPTURED_TEXT_NOTE);
    else if (refusal) plan.object(path, node, { code: "captured-text", detail: refusal.reason });
  }
}

/** A stand-in may capture text where the real method does not, as a newer `Debug.Assert` does. */
function isCertain(call: Call | UnresolvedCall): boolean {
  return call.kind === "call" && !isStandIn(call.symbol);
}

/** Configurations may each need names on other arguments, but a swap must be the same in all. */
function agreedEdit(
  subject: Subject,
  versions: readonly OwnCall[],
  prefer: SignatureOptions["prefer"],
): CallEdit | Objection {
  const edits: CallEdit[] = [];
  for (const version of versions) {
    const edit = editCall(version, version.call, subject, prefer);
    if ("code" in edit) return edit;
    edits.push(edit);
  }
  const isNamesOnly = edits.every((edit) => edit.isNamesOnly);
  const splices = edits.flatMap((edit) => edit.splices);
  const groups = isNamesOnly ? [...groupBy(splices, ({ start }) => start).values()] : [edits];
  const agree = groups.every((group) => new Set(group.map((one) => JSON.stringify(one))).size === 1);
  return agree ? { splices, isNamesOnly } : { code: "configurations-disagree" };
}
