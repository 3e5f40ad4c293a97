import { Kind } from "../../src/syntax/generated/kinds.ts";
import { slotsOfKind } from "../../src/syntax/tree/slots.ts";

/** What is wrong with the wrappers of a tree: an empty required slot, a child in no slot, or a wrong parent. */
export function faultsOf(tree) {
  const faults = [];
  for (const node of [tree.root, ...tree.root.descendants()]) {
    const slotted = new Set();
    for (const { name, count } of slotsOfKind(Kind[node.kind])) {
      const value = node[name];
      if (value === undefined && count !== "optional") faults.push(`${node.kind} has no ${name}`);
      for (const child of Array.isArray(value) ? [...value, ...(value.separators ?? [])] : [value]) slotted.add(child);
    }
    for (const child of [...node.children(), ...node.childTokens()]) {
      if (!slotted.has(child)) faults.push(`${node.kind} has no slot for ${child.text}`);
      if (child.parent !== node) faults.push(`${child.text} does not know its parent ${node.kind}`);
    }
  }
  return faults;
}
