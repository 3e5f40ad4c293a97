import { isAnonymousFunctionExpression, isKind, isStatement, type Node } from "../../../syntax/index.ts";
import { contains, type Span } from "../../../text/edits.ts";
import { quote } from "../../display/quote.ts";
import { type Effects, mayChangePlaces } from "../effects.ts";
import { firstDiagnostic } from "../equivalence/facts.ts";
import { type Diagnostic, notProven } from "../verdict.ts";

/** A piece that is not inert, and its copies in the new code. */
export interface Evaluation {
  readonly was: Node;
  readonly copies: readonly Node[];
  readonly effects: Effects;
}

/** Each piece must run as often as it did, and two that can observe each other in the same order. */
export function checkOrder(pieces: readonly Evaluation[], before: Span, after: Span): Diagnostic | undefined {
  const moved = pieces.flatMap(({ was, copies, effects }) => copies.map((now) => ({ was, now, effects })));
  return (
    firstDiagnostic(pieces, (piece) => checkCount(piece, before, after)) ??
    firstDiagnostic(moved, (first, index) => {
      const second = moved.slice(index + 1).find(({ was, now, effects }) => {
        const isSwapped = first.was !== was && first.was.start < was.start !== first.now.start < now.start;
        return isSwapped && !mayChangePlaces(first.effects, effects) && !areExclusive(first.now, now);
      });
      return second && notProven(`${quote(first.was)} and ${quote(second.was)} would run in the other order`);
    })
  );
}

function checkCount({ was, copies, effects }: Evaluation, before: Span, after: Span): Diagnostic | undefined {
  if (copies.some((now) => repeatersOf(now, after) !== repeatersOf(was, before)))
    return notProven(`${quote(was)} would move into or out of a loop or a function`);
  if (effects !== "effects") return undefined;
  if (copies.length > 1) return notProven(`${quote(was)} may have effects, and would be written more than once`);
  return copies.some((now) => isConditional(now, after) !== isConditional(was, before))
    ? notProven(`${quote(was)} may have effects, and would run under another condition`)
    : undefined;
}

/** Each node from this one up, with its parent, as far as the reshaped code goes. */
function stepsUp(node: Node, within: Span): [child: Node, parent: Node][] {
  const steps: [Node, Node][] = [];
  for (let child = node; child.parent && !contains(child, within); child = child.parent)
    steps.push([child, child.parent]);
  return steps;
}

/** How many loops and functions around a node may run it later, or any number of times. */
function repeatersOf(node: Node, within: Span): number {
  return stepsUp(node, within).filter(([child, parent]) => {
    if (isKind(parent, "ForEachStatement", "ForEachVariableStatement")) return child === parent.statement;
    if (parent.kind === "ForStatement") return child.start > parent.firstSemicolonToken.start;
    const repeats = isKind(parent, "WhileStatement", "DoStatement", "LocalFunctionStatement", "QueryBody");
    return repeats || isAnonymousFunctionExpression(parent);
  }).length;
}

const BRANCHING = ["IfStatement", "ConditionalExpression", "SwitchStatement", "SwitchExpression"] as const;

/** Whether the reshaped code can run to its end, or leave, without running the node. */
function isConditional(node: Node, within: Span): boolean {
  return stepsUp(node, within).some(([child, parent]) => {
    if (isKind(parent, "Block", "SwitchSection") && isStatement(child))
      return parent.statements.some((one) => one.end <= child.start && one.start >= within.start && mayJump(one));
    const skipsRest =
      isKind(parent, ...BRANCHING, "TryStatement", "ConditionalAccessExpression", "AndPattern", "OrPattern") ||
      isKind(
        parent,
        "LogicalAndExpression",
        "LogicalOrExpression",
        "CoalesceExpression",
        "CoalesceAssignmentExpression",
      );
    return skipsRest && child !== parent.children()[0];
  });
}

/** A `throw` does not count, since any expression with effects may throw as well. */
function mayJump(statement: Node): boolean {
  return statement
    .descendants()
    .some((node) => isKind(node, "ReturnStatement", "GotoStatement", "ContinueStatement", "YieldBreakStatement"));
}

/** Whether they are the results of different branches, of which only one runs. */
function areExclusive(left: Node, right: Node): boolean {
  const fork = left.ancestors().find((outer) => contains(outer, right));
  const tested = isKind(fork, "IfStatement", "ConditionalExpression") ? fork.condition : undefined;
  return tested !== undefined && !contains(tested, left) && !contains(tested, right);
}
