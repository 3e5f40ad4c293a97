import type { Node } from "../../../syntax/index.ts";
import { applyEdits, compareSpans, type Span, type TextEdit } from "../../../text/edits.ts";
import { once } from "../../../util/caches.ts";
import { groupBy } from "../../../util/collections.ts";
import { displaySymbol } from "../../display/display-symbol.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import type { CodeSymbol } from "../../symbols/symbols.ts";
import { liesInAny, writtenBy } from "../edited-code.ts";
import { firstDiagnostic } from "../equivalence/facts.ts";
import { type Site, type Speculation, speculateOn } from "../equivalence/speculation.ts";
import { checkTrivia } from "../equivalence/trivia.ts";
import { type Diagnostic, diagnostic, HOLDS, type Verdict } from "../verdict.ts";
import { affectedNodesOf, headingOf, memberAround, skeletonOf } from "./affected-code.ts";
import { checkEditedCode, checkWithDependents, wholeFile } from "./edited-files.ts";
import { NewDiagnostics } from "./new-diagnostics.ts";
import { unprovenSymbolAt } from "./stand-ins.ts";
import { checkStoredValues } from "./unused-fields.ts";

const NAMES_SHOWN = 3;

/**
 * Whether the code would compile after the edits, with no new warning: what they write is made of constructs whose rules
 * are known and kept, and what depends on it is not broken. With `trustsStandIns`, the target framework is taken to have
 * all that its stand-in has.
 */
export function checkBinds(model: SemanticModel, edits: readonly TextEdit[], trustsStandIns: boolean = false): Verdict {
  const { path, solution, configuration, tree } = model;
  const snapshot = once(() =>
    solution.withTexts(new Map([[path, applyEdits(tree.text, edits)]])).modelIn(path, configuration),
  );
  const conclude = (found: Diagnostic | undefined, speculations: readonly Speculation[]): Verdict =>
    (found && explained(model, found)) ??
    firstDiagnostic(
      speculations,
      (one) => checkTrivia(one) ?? (trustsStandIns ? undefined : checkFramework(model, one)),
    ) ??
    HOLDS;
  const byMember = groupBy(edits, (edit) => memberAround(tree, edit));
  const members = [...byMember].map(([member, own]) => member && speculateOn(model.binder, member, own));
  if (
    members.every((one) => one !== undefined) &&
    members.every(({ before, after }) => headingOf(before.node) === headingOf(after.node))
  )
    return conclude(checkMembers(model, snapshot, members), members);

  // Declarations or imports may change, and only a snapshot of the whole solution shows what follows from that.
  const [error] = snapshot().tree.errors;
  if (error) return diagnostic("syntax-breaks", error.message);
  const sorted = edits.toSorted(compareSpans);
  return conclude(checkWithDependents(model, snapshot(), sorted), [wholeFile(model, snapshot(), sorted)]);
}

/**
 * The same for the code that edits touch in one file of a larger change, in which `after` is that file. It is for the
 * caller to show that the uses of what the change declares anew still bind.
 */
export function checkNewCode(
  before: SemanticModel,
  after: SemanticModel,
  edits: readonly TextEdit[],
  keepsFieldsUsed: boolean,
): Verdict {
  const found = checkEditedCode(before, after, edits.toSorted(compareSpans), keepsFieldsUsed);
  return found ? { ...explained(before, found), offset: found.offset } : HOLDS;
}

/** For edits that change nothing but the code of members. */
function checkMembers(
  model: SemanticModel,
  snapshot: () => SemanticModel,
  members: readonly Speculation[],
): Diagnostic | undefined {
  const reshaped = members.filter(({ before, after }) => skeletonOf(before.node) !== skeletonOf(after.node));
  return (
    firstDiagnostic(members, (member) => {
      const diagnostics = new NewDiagnostics(member);
      return (
        diagnostics.at(affectedNodesOf(member, diagnostics.written)) ??
        (reshaped.includes(member) ? diagnostics.inFlow([member.before], [member.after]) : undefined) ??
        diagnostics.unseenChangeOfType()
      );
    }) ??
    checkStoredValues(
      model,
      snapshot,
      reshaped.map(({ before }) => before),
      reshaped.map(({ after }) => after),
    )
  );
}

/** What does not resolve is an error, unless a missing reference may explain it. */
function explained({ configuration, binder }: SemanticModel, found: Diagnostic): Diagnostic {
  const { code, reason } = found;
  if (code !== "unknown") return found;
  if (!binder.compilation.hasGaps) return diagnostic("does-not-bind", reason);
  const { missing, hasFramework } = configuration.references;
  if (!hasFramework) return diagnostic("unknown", `${reason}, and only the core of .NET is known without its SDK`);
  if (missing.length === 0) return diagnostic("unknown", reason);
  const names = missing.slice(0, NAMES_SHOWN).join(", ") + (missing.length > NAMES_SHOWN ? " and others" : "");
  return diagnostic(
    "unknown",
    `${reason}. A missing package may explain that (${names}): run \`dotnet restore\` and try again`,
  );
}

/** Refuses a symbol that the target framework may lack. One that the replaced code used too is known to exist. */
function checkFramework(model: SemanticModel, { before, after, edits }: Speculation): Diagnostic | undefined {
  const within = ({ node }: Site, spans: readonly Span[]): Node[] =>
    node.descendants().filter((inner) => liesInAny(spans, inner));
  const isCarriedOver = (symbol: CodeSymbol): boolean =>
    within(before, edits).some((old) => model.symbolOf(old) === symbol);
  return firstDiagnostic(within(after, writtenBy(edits)), (node) => {
    const symbol = unprovenSymbolAt(model, after.binder, node);
    if (!symbol || isCarriedOver(symbol)) return undefined;
    const advice = "as another framework stands in for it. Run `dotnet restore` and try again";
    return diagnostic("unknown", `${model.configuration.targetFramework} may lack ${displaySymbol(symbol)}, ${advice}`);
  });
}
