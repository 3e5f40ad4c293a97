import { isBinaryExpression } from "./generated/guards.ts";
import type { Node } from "./generated/nodes.ts";
import { isKind } from "./is-kind.ts";

/** A shorter chain is quicker to walk than to remember. */
const SHORT_CHAIN = 16;

const outermost = new WeakMap<Node, Node>();

/**
 * The parent or, if that is a link in a chain of operators or calls, the outermost link. A walk up to a scope or a
 * declaration takes this step, so that doing it for every operand of a long chain does not take quadratic time.
 */
export function parentPastChain(node: Node): Node | undefined {
  const first = node.parent;
  if (!first || !isLink(first)) return first;
  let top = first;
  let steps = 0;
  for (; steps < SHORT_CHAIN && top.parent && isLink(top.parent); steps++) top = top.parent;
  return steps < SHORT_CHAIN ? top : outermostLink(top);
}

function outermostLink(start: Node): Node {
  const passed: Node[] = [];
  let link = start;
  for (; !outermost.has(link) && link.parent && isLink(link.parent); link = link.parent) passed.push(link);
  const top = outermost.get(link) ?? link;
  for (const each of passed) outermost.set(each, top);
  return top;
}

function isLink(node: Node): boolean {
  return (
    isBinaryExpression(node) ||
    isKind(
      node,
      "SimpleMemberAccessExpression",
      "InvocationExpression",
      "ElementAccessExpression",
      "ConditionalExpression",
    )
  );
}
