import { join } from "node:path";

export const OLD = { "A.cs": "old a", "lib/B.cs": "old b", "lib/Gone.cs": "old gone", "Other.cs": "other" };
export const NEW = { "A.cs": "new a", "lib/B.cs": "new b", "fresh/deep/C.cs": "new c", "Other.cs": "other" };

/** Two edits, a deletion, and a new file in new folders. */
export function changesIn(root, before = OLD, after = NEW) {
  const names = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  const encoding = { name: "utf-8", hasMark: false };
  return names.map((name) => ({ path: join(root, name), before: before[name], after: after[name], encoding }));
}

/** A disk that calls `hook(operation, ...arguments)` ahead of each operation. */
export function watched(disk, hook) {
  const wrap = ([name, operation]) => [
    name,
    (...args) => {
      hook(name, ...args);
      return operation(...args);
    },
  ];
  return Object.fromEntries(Object.entries(disk).map(wrap));
}
