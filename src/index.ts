export type { TextEdit } from "./text/edits.ts";
export { UserError } from "./text/user-error.ts";
