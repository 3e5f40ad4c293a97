/** A fault in what the user gave us. Its message names the file and the cause, and is shown without a stack. */
export class UserError extends Error {
  override readonly name: string = "UserError";
}

/** For a file that two reads in one run found different. */
export function changedWhileRead(name: string): UserError {
  return new UserError(`${name} changed while it was being read, so nothing was changed. Run again.`);
}
