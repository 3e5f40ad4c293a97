import { escapeIdentifier, isMemberDeclaration, type Node } from "../../syntax/index.ts";
import { contains } from "../../text/edits.ts";

/**
 * A name for a new local at a node: `base`, or else `base` with the lowest number that makes it unique. The member around
 * the node has that word nowhere, not in another `#if` branch either, so the local hides nothing that the member uses.
 */
export function generateUniqueLocalName(base: string, at: Node): string {
  const { tree } = at;
  const member = [at, ...at.ancestors()].find(isMemberDeclaration);
  // Top-level statements share one scope.
  const scope = member && member.kind !== "GlobalStatement" ? member : tree.root;
  const inactive = tree.inactiveSpans.filter((span) => scope === tree.root || contains(scope, span));
  const taken = new Set([
    ...scope.tokens().map(({ value }) => value),
    ...inactive.flatMap(({ start, end }) => tree.text.slice(start, end).match(/[\p{L}\p{N}_]+/gu) ?? []),
    // A setter has this parameter without declaring it.
    "value",
  ]);
  let name = base;
  for (let number = 1; taken.has(name); number++) name = `${base}${number}`;
  return escapeIdentifier(name);
}
