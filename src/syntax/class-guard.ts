import type { Node } from "./generated/nodes.ts";
import { kindsOfClass } from "./node-classes.ts";

/** Makes the test for one class of the grammar table, abstract or not. */
export function classGuard<T extends Node>(className: string): (node: Node | undefined) => node is T {
  let kinds: ReadonlySet<string> | undefined;
  return (node): node is T => {
    kinds ??= new Set(kindsOfClass(className));
    return node !== undefined && kinds.has(node.kind);
  };
}
