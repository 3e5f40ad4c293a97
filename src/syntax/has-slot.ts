import { Kind } from "./generated/kinds.ts";
import type { Node } from "./generated/nodes.ts";
import { slotsOfKind } from "./tree/slots.ts";

/** Whether a node's class has a child of this name. The `in` operator cannot tell, since all nodes share one shape. */
export function hasSlot<N extends Node, Name extends string>(
  node: N,
  name: Name,
): node is Extract<N, Record<Name, unknown>> {
  return slotsOfKind(Kind[node.kind]).some((slot) => slot.name === name);
}
