import type { Span } from "../../text/edits.ts";
import type { Run, Tokens } from "./tokens.ts";

/** A `Sub`, a `Function` or a `Property`. Its span is its name's. */
export interface Procedure extends Span {
  readonly parameters: readonly Parameter[];
  readonly isExtension: boolean;
  readonly isOverride: boolean;
}

export interface Parameter {
  /** In lower case. */
  readonly name: string;
  readonly isOptional: boolean;
  readonly isParams: boolean;
}

const PROCEDURES = ["sub", "function", "property", "operator", "event"];
export const PARAMETER_MODIFIERS: readonly string[] = ["byval", "byref", "optional", "paramarray"];

/** Whether the token is the name in a procedure's declaration. */
export function namesProcedure(tokens: Tokens, index: number): boolean {
  const isDeclaring = tokens.isWord(index - 1, ...PROCEDURES) && !tokens.isWord(index - 2, "end", "exit");
  return isDeclaring && tokens.nameAt(index) !== undefined;
}

export function procedureAt(tokens: Tokens, index: number): Procedure {
  const open = tokens.afterTypeArguments(index + 1);
  const header = headerOf(tokens, index);
  return {
    ...tokens.spanOf({ first: index, last: index }),
    parameters: tokens.isSign(open, "(") ? tokens.itemsIn(open).map((item) => parameterIn(tokens, item)) : [],
    isExtension: header.includes("extension") || header.includes("extensionattribute"),
    isOverride: header.includes("overrides"),
  };
}

/** The words before a declaration's name, from its first attribute on. */
function headerOf(tokens: Tokens, index: number): (string | undefined)[] {
  let first = index;
  while (first > 0 && !(tokens.isLineEnd(first - 1) && !tokens.isSign(tokens.skipLineEnds(first - 1, -1), ">", ",")))
    first--;
  return Array.from({ length: index - first }, (_, offset) => tokens.nameAt(first + offset));
}

function parameterIn(tokens: Tokens, item: Run): Parameter {
  const all = [...tokens.outermost(item)];
  const own = all.slice(
    tokens.isSign(item.first, "<") ? all.findLastIndex((index) => tokens.isSign(index, ">")) + 1 : 0,
  );
  const name = own.find((index) => tokens.nameAt(index) !== undefined && !tokens.isWord(index, ...PARAMETER_MODIFIERS));
  return {
    name: tokens.nameAt(name ?? item.first) ?? "",
    isOptional: own.some((index) => tokens.isWord(index, "optional")),
    isParams: own.some((index) => tokens.isWord(index, "paramarray")),
  };
}
