import { UserError } from "../../../src/api.ts";

/** The text of an option, as the user typed it. */
export interface Typed {
  /** Such as `--pattern`. */
  readonly flag: string;
  readonly text: string;
}

/** An error that shows the line of the option's text, with a caret under the place. */
export function errorAt({ flag, text }: Typed, offset: number, message: string): UserError {
  const before =
    text
      .slice(0, offset)
      .split(/\r\n?|\n/)
      .at(-1) ?? "";
  const after = text.slice(offset).split(/[\r\n]/)[0];
  const indentation = [...before].map((character) => (character === "\t" ? character : " ")).join("");
  return new UserError(`${flag}: ${message}\n  ${before}${after}\n  ${indentation}^`);
}
