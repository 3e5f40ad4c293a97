/** A fault in what the user gave us. Its message names the file and the cause, and is shown without a stack. */
export class UserError extends Error {
  override readonly name: string = "UserError";
}
