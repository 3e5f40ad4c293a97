import { remove } from "../../fixes/edits/basic.ts";
import { checkCapturedText } from "../../semantics/checks/equivalence/captured-text.ts";
import { anchorOf } from "../../semantics/find-references/argument-lists.ts";
import type { Call, SemanticModel, UnresolvedCall } from "../../semantics/index.ts";
import { isStandIn, type Use, usesIn } from "../../semantics/model/call-sites.ts";
import { mayReach } from "../../semantics/model/possible-targets.ts";
import { hasModifier } from "../../semantics/symbols/source/modifiers.ts";
import { groupBy } from "../../util/collections.ts";
import { type CallEdit, editCall } from "./arguments.ts";
import type { AnalyzedChange, SignatureOptions } from "./change.ts";
import type { Plan } from "./plan.ts";
import type { DiagnosticInfo } from "./skip-reasons.ts";

const CAPTURED_TEXT_NOTE =
  "Some calls are in text that a CallerArgumentExpression parameter receives, as for an assertion's message. That text changes with them.";

/** A use that is certainly a call of the family, in at least one configuration. */
interface OwnCall extends Use {
  readonly call: Call;
}

/** Finds the uses of the family in the given files, and plans the edit of each call. */
export function planCalls(plan: Plan, models: readonly SemanticModel[]): void {
  const { change } = plan;
  const uses = models.flatMap((model) => usesIn(model, change.member, (count) => mayTake(change, count)));
  plan.uses.push(...uses);
  for (const versions of groupBy(uses, ({ model, node }) => `${model.path}:${anchorOf(node).start}`).values()) {
    const own = versions.flatMap((use) => asOwnCall(plan, use) ?? []);
    // Where the call is another method's in some configuration, as it is with a polyfill, only names can suit both.
    const isShared = versions.some(({ calls }) => calls.some(({ symbol }) => !change.family.has(symbol)));
    planCall(plan, own, isShared ? "names" : plan.options.prefer);
  }
}

/** Whether some member of the family takes so many arguments, before the change or after it. */
export function mayTake({ family, additions, removals }: AnalyzedChange, count: number): boolean {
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
  const { family } = plan.change;
  const { model, node, calls, candidateReason, isConversion } = use;
  const call = calls.find(({ symbol }) => family.has(symbol));
  if (call && !isConversion) return { ...use, call };
  if (call) plan.report(model.path, node, { code: "used-as-delegate" });
  else if (candidateReason && mayReach(use, family.members)) {
    const isGroup = isConversion && candidateReason.anyMember === undefined;
    const code = isGroup ? "used-as-delegate" : candidateReason.isLateBound ? "late-bound" : "unresolved-use";
    plan.report(model.path, node, { code, detail: candidateReason.reason });
  }
  return undefined;
}

/** `versions` holds one call as each configuration sees it. */
function planCall(plan: Plan, versions: readonly OwnCall[], prefer: SignatureOptions["prefer"]): void {
  const [first] = versions;
  if (!first) return;
  const { path } = first.model;
  const preferred = agreedEdit(plan.change, versions, { ...plan.options, prefer });
  const edit =
    "code" in preferred ? agreedEdit(plan.change, versions, { ...plan.options, prefer: "names" }) : preferred;
  if ("code" in edit) {
    plan.report(path, first.node, edit);
    return;
  }
  plan.add(path, edit.splices, edit.isNamesOnly ? "names" : "rest");
  for (const { model, node } of edit.splices.length > 0 ? versions : []) {
    const diagnostic = checkCapturedText(model.binder, remove(anchorOf(node)), isCertain);
    if (diagnostic && plan.options.changesCapturedText) plan.notes.add(CAPTURED_TEXT_NOTE);
    else if (diagnostic) plan.report(path, node, { code: "captured-text", detail: diagnostic.reason });
  }
}

/** A stand-in may capture text where the real method does not, as a newer `Debug.Assert` does. */
function isCertain(call: Call | UnresolvedCall): boolean {
  return call.kind === "call" && !isStandIn(call.symbol);
}

/** Configurations may each need names on other arguments, but a swap must be the same in all. */
function agreedEdit(
  change: AnalyzedChange,
  versions: readonly OwnCall[],
  options: SignatureOptions,
): CallEdit | DiagnosticInfo {
  const edits: CallEdit[] = [];
  for (const version of versions) {
    const edit = editCall(version, version.call, change, options);
    if ("code" in edit) return edit;
    edits.push(edit);
  }
  const isNamesOnly = edits.every((edit) => edit.isNamesOnly);
  const splices = edits.flatMap((edit) => edit.splices);
  const groups = isNamesOnly ? [...groupBy(splices, ({ start }) => start).values()] : [edits];
  const agree = groups.every((group) => new Set(group.map((one) => JSON.stringify(one))).size === 1);
  return agree ? { splices, isNamesOnly } : { code: "configurations-disagree" };
}
