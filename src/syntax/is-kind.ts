import type { Node, NodeKind, NodeOfKind } from "./generated/nodes.ts";

/** Whether there is a node and it has one of the kinds. */
export function isKind<const Kind extends NodeKind>(
  node: Node | undefined,
  ...kinds: readonly Kind[]
): node is Node & NodeOfKind<Kind> {
  return node !== undefined && (kinds as readonly NodeKind[]).includes(node.kind);
}
