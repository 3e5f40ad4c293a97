// victim ACTION ROOT STEP: a process that is killed just before its STEPth change to the disk.
import { writeFileSync } from "node:fs";
import { realDisk } from "../../src/engine/apply/disk.ts";
import { applyChanges, undo } from "../../src/engine/apply/index.ts";
import { changesIn, watched } from "./example.ts";

const [action, root, step] = process.argv.slice(2);
let left = Number(step);
const disk = watched(realDisk, (operation, path, bytes) => {
  if (--left > 0) return;
  if (operation === "create") writeFileSync(path, bytes.subarray(0, bytes.length / 2));
  process.kill(process.pid, "SIGKILL");
});
await (action === "undo" ? undo(root, { disk }) : applyChanges(root, changesIn(root), { disk }));
