// The public API: all that a transform may use, and the ways to run one from a script or a test.

import type { Runnable } from "./engine/request.ts";
import { type RunOptions, type RunResult, runScript } from "./engine/script.ts";
import { loader } from "./loader.ts";
import { checkFixture, type FixtureOptions } from "./testing/check.ts";
import type { Fixture } from "./testing/find.ts";

export * from "./api.ts";
export type { AppliedFix, FileChange, Outcome, Skip } from "./engine/outcome.ts";
export { findFixtures } from "./testing/find.ts";
export type { Fixture, FixtureOptions, RunOptions, RunResult };

/** Runs a transform from a script. It writes nothing unless told to. */
export function runTransform(what: Runnable, options: RunOptions = {}): Promise<RunResult> {
  return runScript(loader, what, options);
}

/**
 * Runs a fixture, and rejects with a `UserError` that lists all that is wrong. It says whether it updated the output.
 *
 * Comments in the input say the rest. `// run: [WHAT] [OPTION]...` gives the words after `codemod run`;
 * `// skipped: CODE` ends each line where a skip is expected; `// idempotent: no` allows a second run to change more.
 * That the output parses needs no check here, as the engine gives none that does not.
 */
export function testFixture(fixture: Fixture, options: FixtureOptions = {}): Promise<{ updated: boolean }> {
  return checkFixture(loader, fixture, options);
}
