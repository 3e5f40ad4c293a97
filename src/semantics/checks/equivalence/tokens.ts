import { type Node, walkDownParentheses } from "../../../syntax/index.ts";

/** Whether two nodes differ in nothing but trivia. */
export function haveSameTokens(left: Node, right: Node): boolean {
  const [ours, theirs] = [left.tokens(), right.tokens()];
  return ours.length === theirs.length && ours.every(({ value }, index) => value === theirs[index]?.value);
}

/** Whether two nodes are written alike, apart from trivia and from parentheses around the whole of either. */
export function areEquivalent(left: Node, right: Node): boolean {
  const [ours, theirs] = [bare(left), bare(right)];
  return ours.kind === theirs.kind && haveSameTokens(ours, theirs);
}

function bare(node: Node): Node {
  return node.kind === "ParenthesizedExpression" ? walkDownParentheses(node) : node;
}
