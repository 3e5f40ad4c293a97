import { spawnSync } from "node:child_process";
import { describe, test } from "@jest/globals";

/** Undefined where there is no such program. */
export function findProgram(name) {
  return spawnSync("sh", ["-c", 'command -v "$0"', name], { encoding: "utf8" }).stdout?.trim() || undefined;
}

/** Like `describe`, for tests that need an outside tool. Without it they skip, or fail if CODEMOD_REQUIRE_TOOLS is set. */
export function describeWithTool(tool, isPresent, name, body) {
  const absence = `${tool} is not installed`;
  if (isPresent) {
    describe(name, body);
  } else if (process.env.CODEMOD_REQUIRE_TOOLS) {
    test(name, () => {
      throw new Error(`CODEMOD_REQUIRE_TOOLS is set, but ${absence}.`);
    });
  } else {
    process.stderr.write(`Skipped "${name}": ${absence}.\n`);
    test.skip(`${name} (${absence})`, () => {});
  }
}
