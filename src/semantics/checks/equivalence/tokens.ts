import type { Node } from "../../../syntax/index.ts";

/** Whether two nodes differ in nothing but trivia. */
export function haveSameTokens(left: Node, right: Node): boolean {
  const [ours, theirs] = [left.tokens(), right.tokens()];
  return ours.length === theirs.length && ours.every(({ value }, index) => value === theirs[index]?.value);
}
