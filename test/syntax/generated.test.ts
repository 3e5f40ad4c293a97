import { spawnSync } from "node:child_process";
import { expect, test } from "@jest/globals";

test("the generated node types match the grammar table", () => {
  const command = ["node_modules/jiti/lib/jiti-cli.mjs", "scripts/generate-syntax.ts", "--check"];
  const { status, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
