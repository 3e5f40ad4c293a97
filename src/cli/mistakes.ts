import { isStackOverflow } from "../fixes/api/failure.ts";
import { UserError } from "../util/user-error.ts";

/** An error that ends with the likely correction or, where there is none, with `advice`. */
export function mistake(message: string, correction: string | undefined, advice = ""): UserError {
  return new UserError(`${message} ${correction === undefined ? advice : `Did you mean ${correction}?`}`.trimEnd());
}

/** A fault of the user's, or of the system's, is one line. One of ours comes with its stack, for the bug report. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (isStackOverflow(error))
    return "The code is nested too deeply for the stack, or has too long a chain. Split it up.";
  return error instanceof UserError || "syscall" in error ? error.message : (error.stack ?? error.message);
}
