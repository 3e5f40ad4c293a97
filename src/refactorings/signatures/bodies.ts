import type { Occurrence } from "../../semantics/index.ts";
import type { Node, ParameterSyntax, Token } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import type { Plan, Site } from "./plan.ts";

/** Reports where the code under a node uses a removed parameter, or the name of an added one. */
export function checkBody(plan: Plan, { model, node }: Site, parameters: readonly ParameterSyntax[]): void {
  const { additions, removals } = plan.change;
  const isInside = ({ start }: Span): boolean => node.start <= start && start < node.end;
  const removed = removals.flatMap((ordinal) => parameters[ordinal] ?? []);
  for (const parameter of removed) {
    const name = parameter.identifier.value;
    const uses = model.occurrencesOf(name).filter((use) => isInside(use) && readsParameter(use, parameter));
    for (const use of uses) plan.report(model.path, use, { code: "parameter-used", detail: name });
  }
  for (const { syntax } of additions) {
    const name = syntax.identifier.value;
    const clash = model.tree
      .identifiers(name)
      .find((token) => isInside(token) && wouldClash(token, [node, ...removed]));
    if (clash) plan.report(model.path, clash, { code: "name-collision", detail: name });
  }
}

/** The name of a named argument in a recursive call is no use, since that argument is removed too. */
function readsParameter({ kind, node, symbols }: Occurrence, { end }: ParameterSyntax): boolean {
  const isUse = kind === "string" || (kind === "name" && node.parent?.kind !== "NameColon");
  return (
    isUse &&
    symbols.some((symbol) => symbol.kind === "parameter" && symbol.declarations.some((own) => own.node.end === end))
  );
}

/** Whether a new parameter of this name would hide what the token means, or be declared twice. */
function wouldClash({ previous, parent }: Token, exempt: readonly Node[]): boolean {
  return previous?.text !== "." && parent.parent?.kind !== "NameColon" && !exempt.includes(parent);
}
