import type { Outcome } from "./outcome.ts";
import type { RunRequest } from "./request.ts";

/** Works out what a run would change. It writes nothing. */
export async function plan(request: RunRequest): Promise<Outcome> {
  throw new Error(`The engine cannot run ${request.steps.length} step(s) until the syntax and semantics layers exist.`);
}
