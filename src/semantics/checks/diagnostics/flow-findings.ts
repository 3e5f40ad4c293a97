import { isLoop, topLevelStatementsOf } from "../../../syntax/control-flow/jump-targets.ts";
import { hasSlot, isCommonForEachStatement, type Node, type StatementSyntax } from "../../../syntax/index.ts";
import { contains } from "../../../text/edits.ts";
import { functionAround } from "../../binding/conversions/target-types.ts";
import { localSymbol } from "../../binding/expressions/locals.ts";
import { declaresField } from "../../binding/lookup/local-scopes.ts";
import { nullableContextsIn } from "../../binding/lookup/nullable-context.ts";
import { quote } from "../../display/quote.ts";
import { isIterator, unassignedIn } from "../../flow/definite-assignment.ts";
import { analysisOf } from "../../flow/nullability/analysis.ts";
import type { NullableWalker } from "../../flow/nullability/nullable-walker.ts";
import { nullWarningsOf } from "../../flow/nullability/warnings.ts";
import { reachabilityOf } from "../../flow/unreachable-code.ts";
import { isRefLike } from "../../symbols/hierarchy.ts";
import type { Site } from "../equivalence/speculation.ts";
import { type Diagnostic, diagnostic } from "../verdict.ts";
import type { Finding } from "./diagnose.ts";
import { returnsValueAt } from "./rules/statement-rules.ts";
import { nodesOfCode, unusedLocalsIn, usesOfLocal } from "./unused-locals.ts";

/** What the flow of control through a member shows. An edit anywhere in the member can change it. */
export const FLOW_CHECKS: readonly ((member: Site) => Finding[])[] = [
  controlFlowFindings,
  ({ binder, node }) =>
    unassignedIn(binder, node).map((use) =>
      finding(use, "does-not-bind", `\`${use.lastToken.text}\` would not be assigned on every path`),
    ),
  suspendedReferences,
  unusedLocalsIn,
  nullFindings,
];

function finding(node: Node, code: Diagnostic["code"], reason: string, rule: string = reason): Finding {
  return { node, rule, diagnostic: diagnostic(code, reason) };
}

function controlFlowFindings({ binder, node: member }: Site): Finding[] {
  const bodies = nodesOfCode(member).filter(
    (node) => node.kind === "Block" && node.parent === functionAround(node) && node.parent?.kind !== "GlobalStatement",
  );
  const check = (statements: readonly StatementSyntax[]): Finding[] => {
    const { reachesEnd, unreachable, fallingThrough } = reachabilityOf(binder, statements);
    const [body] = statements;
    const lacksReturn =
      reachesEnd && body && bodies.includes(body) && returnsValueAt(binder, body) && !isIterator(body.parent);
    return [
      ...(lacksReturn ? [finding(body, "does-not-bind", "not all paths would return a value")] : []),
      ...fallingThrough.map((section) =>
        finding(section, "does-not-bind", `control would fall out of ${quote(section)}`, "falls through"),
      ),
      ...unreachable.map((statement) =>
        finding(statement, "new-warning", `${quote(statement)} would be unreachable`, "unreachable"),
      ),
    ];
  };
  const own = bodies.flatMap((body) => (body.kind === "Block" ? check([body]) : []));
  return member.kind === "CompilationUnit" ? [...check(topLevelStatementsOf(member)), ...own] : own;
}

/** A ref struct or a `ref` local does not survive an `await` or a `yield return` (CS4007, CS9217). */
function suspendedReferences({ binder, node: member }: Site): Finding[] {
  const nodes = nodesOfCode(member);
  const pauses = nodes.filter(
    (node) => node.kind === "YieldReturnStatement" || (hasSlot(node, "awaitKeyword") && node.awaitKeyword),
  );
  if (pauses.length === 0) return [];
  return nodes.flatMap((node) => {
    if (node.kind !== "VariableDeclarator" || declaresField(node)) return [];
    const own = pauses.filter((pause) => functionAround(pause) === functionAround(node));
    const isReference = node.parent?.kind === "VariableDeclaration" && node.parent.type.kind === "RefType";
    if (own.length === 0 || !(isReference || isRefLike(localSymbol(binder, node).type))) return [];
    const crosses = (use: Node): boolean => {
      const loop = use.ancestors().findLast((outer) => isLoop(outer) && outer.start > node.end);
      return own.some(
        (pause) =>
          (pause.start > node.end &&
            (pause.end <= use.start || (isCommonForEachStatement(pause) && contains(pause, use)))) ||
          (!!loop && contains(loop, pause)),
      );
    };
    const isHeld = binder.compilation.languageVersion < 13 || usesOfLocal(binder, node).some(crosses);
    return isHeld
      ? [finding(node, "does-not-bind", `\`${node.identifier.text}\` would have to outlive an await or a yield`)]
      : [];
  });
}

/** A warning that only the worst outlook gives depends on code that is not known. */
function nullFindings({ binder, node: member }: Site): Finding[] {
  if (!nullableContextsIn(binder, member).some(({ warnings }) => warnings)) return [];
  const accessors = hasSlot(member, "accessorList") ? (member.accessorList?.accessors ?? []) : [];
  return [member, ...accessors].flatMap((root) => {
    const { best, worst } = analysisOf(binder, root);
    const findingsOf = (walker: NullableWalker, code: Diagnostic["code"], verb: string): Finding[] =>
      nullWarningsOf(walker, root).map(({ node, name }) =>
        finding(
          node,
          code,
          name
            ? `\`${name}\` ${verb} be null where it must not, when ${quote(node)} ends`
            : `${quote(node)} ${verb} get a nullable warning`,
          `null ${code} ${name}`,
        ),
      );
    return [
      ...findingsOf(best, "new-warning", "would"),
      ...(best === worst ? [] : findingsOf(worst, "not-proven", "might")),
    ];
  });
}
