import { join } from "node:path";
import { Report } from "../../src/report/report.ts";
import { applyEdits } from "../../src/text/edits.ts";
import { LineMap } from "../../src/text/lines.ts";

export const UTF8 = { name: "utf-8", hasMark: false };

export function reportOf(root, parts, cwd = root) {
  const empty = { fixes: [], skipped: [], changes: [], steps: [], refused: false, notes: [], filesSearched: 0 };
  return new Report({ root, ...empty, ...parts }, { cwd, written: false });
}

/** The parts of an outcome with a fix for each `this.` in the files, keyed by the name after it, and a skip for each `base.`. */
export function droppingThis(root, files) {
  const parts = Object.entries(files).map(([name, before]) => {
    const path = join(root, name);
    const lines = new LineMap(before);
    const common = (index) => ({ path, ...lines.positionOf(index), transform: "drop-this" });
    const fixes = [...before.matchAll(/this\.(\w+)/g)].map(({ index, 1: key }) => ({
      ...common(index),
      id: `${name}:${index}`,
      key,
      message: "Remove `this.`",
      edits: [{ path, start: index, end: index + "this.".length, text: "" }],
    }));
    const skipped = [...before.matchAll(/base\.(\w+)/g)].map(({ index, 1: code }) => ({
      ...common(index),
      code,
      reason: "It is inherited.",
    }));
    const edits = fixes.flatMap((fix) => fix.edits);
    return { fixes, skipped, change: { path, before, after: applyEdits(before, edits), encoding: UTF8 } };
  });
  return {
    fixes: parts.flatMap(({ fixes }) => fixes),
    skipped: parts.flatMap(({ skipped }) => skipped),
    changes: parts.map(({ change }) => change),
    filesSearched: parts.length,
  };
}
