import { UserError } from "../../src/util/user-error.ts";

export function wholeNumber(option: string, value: string): number {
  if (!/^\d+$/.test(value)) throw new UserError(`--${option} takes a whole number, not "${value}".`);
  return Number(value);
}
