import { Kind } from "./generated/kinds.ts";
import type { Node, NodeKind } from "./generated/nodes.ts";
import { slotsOfKind } from "./tree/slots.ts";

/** Whether a node's class has a child of this name. The `in` operator cannot tell, since all nodes share one shape. */
export function hasSlot<N extends Node, Name extends string>(
  node: N,
  name: Name,
): node is Extract<N, Record<Name, unknown>> {
  return (slotNames.get(node.kind) ?? readSlotNames(node.kind)).has(name);
}

const slotNames = new Map<NodeKind, ReadonlySet<string>>();

function readSlotNames(kind: NodeKind): ReadonlySet<string> {
  const names = new Set(slotsOfKind(Kind[kind]).map(({ name }) => name));
  slotNames.set(kind, names);
  return names;
}
