import realFs from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, jest, test } from "@jest/globals";
import { scratch, snapshot } from "../support/scratch.ts";

// A disk that keeps the letter case of a file's name and finds the file by any, as those of Windows and macOS do.
function trueName(path) {
  if (typeof path !== "string" || !path.endsWith(".cs")) return path;
  const isSame = (name) => name.toLowerCase() === basename(path).toLowerCase();
  return join(dirname(path), realFs.readdirSync(dirname(path)).find(isSame) ?? basename(path));
}
const blind =
  (action) =>
  (path, ...rest) =>
    action(trueName(path), ...rest);
const fs = {
  ...realFs,
  ...Object.fromEntries(
    ["existsSync", "readFileSync", "statSync", "lstatSync", "accessSync", "unlinkSync"].map((name) => [
      name,
      blind(realFs[name]),
    ]),
  ),
  realpathSync: Object.assign(blind(realFs.realpathSync), { native: blind(realFs.realpathSync.native) }),
  renameSync: (from, to) => realFs.renameSync(trueName(from), trueName(to)),
};
jest.unstable_mockModule("node:fs", () => ({ ...fs, default: fs }));
const { applyChanges, undo } = await import("../../src/engine/apply/index.ts");
const { plan } = await import("../../src/engine/steps/plan.ts");

function renaming(from, to) {
  const refactor = ({ codebase, offer }) =>
    offer({ at: { path: codebase.targets[0], start: 0, end: 0 }, key: "move", edits: [], renames: [{ from, to }] });
  return [{ transform: { name: "move", summary: "Move.", refactor } }];
}

test.each([
  ["URL.cs", "Url.cs"],
  ["Url.cs", "URL.cs"],
])("%s is renamed to %s, and back by undo", async (from, to) => {
  const root = scratch({ [from]: "class A { }" });
  await applyChanges(root, (await plan({ cwd: root, steps: renaming(from, to) })).changes);
  expect(snapshot(root)).toEqual({ [to]: "class A { }" });
  await undo(root);
  expect(snapshot(root)).toEqual({ [from]: "class A { }" });
});

test("another file's name is taken in any letter case", async () => {
  const root = scratch({ "A.cs": "class A { }", "URL.cs": "class B { }" });
  expect((await plan({ cwd: root, steps: renaming("A.cs", "Url.cs") })).skipped).toMatchObject([
    { code: "file-exists" },
  ]);
});
