import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { beforeAll, expect, test } from "@jest/globals";
import { build } from "esbuild";
import { applyChanges, recover } from "../../src/engine/apply/index.ts";
import { scratch, snapshot, writeFiles } from "../support/scratch.ts";
import { changesIn, NEW, OLD } from "./example.ts";

const victim = join(scratch(), "victim.mjs");

beforeAll(() =>
  build({ entryPoints: ["test/apply/victim.ts"], outfile: victim, bundle: true, format: "esm", platform: "node" }),
);

function stateOf(root) {
  const files = { ...snapshot(root) };
  return isDeepStrictEqual(files, OLD) ? "old" : isDeepStrictEqual(files, NEW) ? "new" : "mixed";
}

/** False once the step lies beyond the end of the action. */
function killAt(step, action, root) {
  const { status, stderr } = spawnSync(process.execPath, [victim, action, root, String(step)], { encoding: "utf8" });
  expect(stderr).toBe("");
  return status !== 0;
}

test.each([
  ["apply", /^(old )+(new )+$/],
  ["undo", /^(new )+(old )+$/],
])("%s, killed at any step, leaves all old or all new after recovery", async (action, progression) => {
  const found = [];
  let recovered = "";
  for (let step = 1; ; step++) {
    const root = scratch(OLD);
    if (action === "undo") await applyChanges(root, changesIn(root));
    if (!killAt(step, action, root)) break;
    found.push(stateOf(root));
    const notes = [];
    await recover(join(root, "lib"), { onNote: (note) => notes.push(note) });
    recovered += `${stateOf(root)} `;
    expect(existsSync(join(root, "fresh"))).toBe(stateOf(root) === "new");
    if (found.at(-1) === "mixed") expect(notes).toEqual([expect.stringContaining("was cut short")]);

    // The dead process's lock is no obstacle, and goes.
    await applyChanges(root, changesIn(root, {}, { "Later.cs": "later" }));
    expect(readdirSync(join(root, ".codemod")).filter((name) => !/^(\d+\.journal|\.gitignore)$/.test(name))).toEqual(
      [],
    );
  }
  expect(found).toContain("mixed");
  expect(recovered).toMatch(progression);
});

test("recovery keeps a file that was edited after the kill, and its old text", async () => {
  let root = scratch(OLD);
  for (let step = 8; snapshot(root)["lib/B.cs"] !== "new b"; step++) {
    root = scratch(OLD);
    expect(killAt(step, "apply", root)).toBe(true);
  }
  writeFiles(root, { "A.cs": "mine" });
  const notes = [];
  await recover(root, { onNote: (note) => notes.push(note) });
  expect(snapshot(root)).toEqual({ ...OLD, "A.cs": "mine" });
  const [, folder] = /A\.cs was edited meanwhile.* is in (.*)A\.cs\.old/.exec(notes[1]);
  expect(snapshot(folder)).toEqual({ "A.cs.old": "old a" });
});
