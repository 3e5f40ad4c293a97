import type { Node } from "../../../syntax/index.ts";
import { applyEdits, compareSpans, type Span, type TextEdit } from "../../../text/edits.ts";
import { groupBy } from "../../../util/collections.ts";
import { displaySymbol } from "../../display/display-symbol.ts";
import type { SemanticModel } from "../../model/semantic-model.ts";
import type { CodeSymbol } from "../../symbols/symbols.ts";
import type { Unknown } from "../../symbols/types.ts";
import { liesInAny, memberWithCodeAt } from "../edited-code.ts";
import { firstDiagnostic } from "../equivalence/facts.ts";
import { type Site, type Speculation, speculateOn } from "../equivalence/speculation.ts";
import { checkTrivia } from "../equivalence/trivia.ts";
import { type Diagnostic, diagnostic, HOLDS, type Verdict } from "../verdict.ts";
import { checkDependents, rootOf, unaffectedMembers } from "./dependents.ts";
import { NewDiagnostics } from "./new-diagnostics.ts";
import { unprovenSymbolAt } from "./stand-ins.ts";

const NAMES_SHOWN = 3;

/**
 * Whether the code would still compile after the edits: what they write binds, converts and may stand where it does, and
 * what depends on it is not broken. With `trustsStandIns`, the target framework is taken to have all that its stand-in has.
 */
export function checkBinds(model: SemanticModel, edits: readonly TextEdit[], trustsStandIns: boolean = false): Verdict {
  const judge = (speculation: Speculation, after?: SemanticModel): Diagnostic | undefined => {
    const diagnostics = new NewDiagnostics(speculation);
    const found =
      diagnostics.first(after && unaffectedMembers(model, after, speculation.edits, diagnostics.written)) ??
      (after && checkDependents(model, after, speculation.edits, diagnostics.written));
    if (found) return toDiagnostic(model, found);
    return checkTrivia(speculation) ?? (trustsStandIns ? undefined : checkFramework(model, speculation, diagnostics));
  };
  const byMember = groupBy(edits, (edit) => memberWithCodeAt(model.tree, edit));
  const speculations = [...byMember].map(([member, own]) => member && speculateOn(model.binder, member, own));
  if (speculations.every((one) => one !== undefined))
    return firstDiagnostic(speculations, (one) => judge(one)) ?? HOLDS;

  // Declarations or imports may change, and only a snapshot of the whole solution shows what follows from that.
  const { path, solution, configuration, tree } = model;
  const after = solution.withTexts(new Map([[path, applyEdits(tree.text, edits)]])).modelIn(path, configuration);
  const [error] = after.tree.errors;
  if (error) return diagnostic("syntax-breaks", error.message);
  return judge({ before: rootOf(model), after: rootOf(after), edits: edits.toSorted(compareSpans) }, after) ?? HOLDS;
}

function toDiagnostic({ configuration, binder }: SemanticModel, { reason, isError }: Unknown): Diagnostic {
  const { missing, hasFramework } = configuration.references;
  if (isError || !binder.compilation.hasGaps) return diagnostic("does-not-bind", reason);
  if (!hasFramework) return diagnostic("unknown", `${reason}, and only the core of .NET is known without its SDK`);
  if (missing.length === 0) return diagnostic("unknown", reason);
  const names = missing.slice(0, NAMES_SHOWN).join(", ") + (missing.length > NAMES_SHOWN ? " and others" : "");
  return diagnostic(
    "unknown",
    `${reason}. A missing package may explain that (${names}): run \`dotnet restore\` and try again`,
  );
}

/** Refuses a symbol that the target framework may lack. One that the replaced code used too is known to exist. */
function checkFramework(
  model: SemanticModel,
  { before, after, edits }: Speculation,
  { written }: NewDiagnostics,
): Diagnostic | undefined {
  const within = ({ node }: Site, spans: readonly Span[]): Node[] =>
    node.descendants().filter((inner) => liesInAny(spans, inner));
  const isCarriedOver = (symbol: CodeSymbol): boolean =>
    within(before, edits).some((old) => model.symbolOf(old) === symbol);
  return firstDiagnostic(within(after, written), (node) => {
    const symbol = unprovenSymbolAt(model, after.binder, node);
    if (!symbol || isCarriedOver(symbol)) return undefined;
    const advice = "as another framework stands in for it. Run `dotnet restore` and try again";
    return diagnostic("unknown", `${model.configuration.targetFramework} may lack ${displaySymbol(symbol)}, ${advice}`);
  });
}
