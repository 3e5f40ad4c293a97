import { applyEdits, compareSpans, contains, type TextEdit } from "../../../text/edits.ts";
import { once } from "../../../util/caches.ts";
import { groupBy } from "../../../util/collections.ts";
import { mayBeInExpressionTree } from "../../model/expression-trees.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import { checkBinds } from "../diagnostics/check.ts";
import { changesImports, memberWithCodeAt } from "../edited-code.ts";
import { checkCapturedText, checkRewrittenArguments } from "../equivalence/captured-text.ts";
import { checkMeaning } from "../equivalence/check.ts";
import { firstDiagnostic } from "../equivalence/facts.ts";
import { type Speculation, speculateOn } from "../equivalence/speculation.ts";
import { checkDirectives, checkTrivia } from "../equivalence/trivia.ts";
import { type Diagnostic, diagnostic, HOLDS, notProven, type Verdict } from "../verdict.ts";
import { Facts } from "./facts.ts";
import { Pieces } from "./pieces.ts";
import type { Reshaping } from "./reshaping.ts";
import { checkSurroundings } from "./surroundings.ts";
import { Trace } from "./trace.ts";

/**
 * Whether the code compiles after all the edits, and what each of the `fixes` among them carries over means what it
 * did. That the new shape does what the old one did is the transform's claim.
 */
export function checkShape(
  model: SemanticModel,
  edits: readonly TextEdit[],
  fixes: readonly Reshaping[],
  trustsStandIns: boolean = false,
): Verdict {
  const imports = edits.filter((edit) => changesImports(model.tree, edit));
  const verdict = imports.length > 0 ? checkMeaning(model, imports) : HOLDS;
  if (!verdict.holds) return verdict;
  const byMember = groupBy(edits, (edit) => memberWithCodeAt(model.tree, edit));
  const members = [...byMember].map(([member, own]) => member && speculateOn(model.binder, member, own));
  const local = members.every((one) => one !== undefined) ? members : [];
  const wholeFile = once(() => speculateOnFile(model, edits));
  const found = firstDiagnostic(fixes, (fix) => {
    const speculation =
      local.find(({ before }) => fix.edits.every((edit) => contains(before.node, edit))) ?? wholeFile();
    return checkFix(model, speculation, new Trace(model.tree, speculation.after.node.tree, fix, speculation.edits));
  });
  return found ?? checkBinds(model, edits, trustsStandIns);
}

/** Declarations or imports may change, and only a snapshot of the solution shows what follows from that. */
function speculateOnFile(model: SemanticModel, edits: readonly TextEdit[]): Speculation {
  const { path, solution, configuration, tree, binder } = model;
  const after = solution.withTexts(new Map([[path, applyEdits(tree.text, edits)]])).modelIn(path, configuration);
  return {
    before: { binder, node: binder.wholeTree.root },
    after: { binder: after.binder, node: after.tree.root },
    edits: edits.toSorted(compareSpans),
  };
}

function checkFix(model: SemanticModel, speculation: Speculation, trace: Trace): Diagnostic | undefined {
  const [error] = speculation.after.node.tree.errors;
  if (error) return diagnostic("syntax-breaks", error.message);
  if (trace.edits.length === 0) return undefined;
  const own = { ...speculation, edits: trace.edits };
  const facts = new Facts(speculation, trace);
  const isQuoted = trace.edits.some((edit) => mayBeInExpressionTree(model, model.tree.nodeAt(edit)));
  return (
    checkTrivia(own) ??
    checkDirectives(speculation) ??
    (isQuoted ? notProven("the code may be in an expression tree, where its shape shows") : undefined) ??
    firstDiagnostic(trace.edits, (edit) => checkCapturedText(model.binder, edit)) ??
    checkRewrittenArguments(own) ??
    new Pieces(model, speculation, trace, facts).check() ??
    checkSurroundings(speculation, trace, facts)
  );
}
