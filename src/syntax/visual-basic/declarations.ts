import type { Run, Tokens } from "./tokens.ts";

/** A `Sub`, a `Function` or a `Property`. */
export interface Procedure {
  readonly start: number;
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
const TYPES = ["class", "structure", "module", "interface"];
const PARAMETER_MODIFIERS = ["byval", "byref", "optional", "paramarray"];
const LOCAL_INTRODUCERS = [...PARAMETER_MODIFIERS, "dim", "static", "const", "using", "each"];
const FIELD_MODIFIERS = ["dim", "const", "private", "protected", "friend", "public", "shared", "readonly", "shadows"];

/** Whether the token is the name in a procedure's declaration. */
export function namesProcedure(tokens: Tokens, index: number): boolean {
  const isDeclaring = tokens.isWord(index - 1, ...PROCEDURES) && !tokens.isWord(index - 2, "end", "exit");
  return isDeclaring && tokens.nameAt(index) !== undefined;
}

export function procedureAt(tokens: Tokens, index: number): Procedure {
  const open = tokens.afterTypeArguments(index + 1);
  const header = headerOf(tokens, index);
  return {
    start: tokens.all[index]?.start ?? 0,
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

/**
 * Whether a simple name is certainly a local, a parameter or a field of the type around it. Any other may be a property
 * or a function, which Visual Basic calls without brackets.
 */
export function isVariable(tokens: Tokens, at: number): boolean {
  const name = tokens.nameAt(at);
  const others = [...tokens.all.keys()].filter((index) => index !== at && tokens.nameAt(index) === name);
  const procedure = tokens.all.findLastIndex((_, index) => index < at && namesProcedure(tokens, index));
  const isLocal = (index: number): boolean =>
    tokens.isWord(index - 1, ...LOCAL_INTRODUCERS) || tokens.isWord(index + 1, "as");
  const header = tokens.closerOf(tokens.afterTypeArguments(procedure + 1)) ?? procedure;
  const locals = others.filter((index) => index > procedure && index < at && isLocal(index));
  if (locals.some((index) => index < header)) return true;
  if (others.some((index) => namesProcedure(tokens, index))) return false;
  const isField = (index: number): boolean =>
    tokens.isWord(index - 1, ...FIELD_MODIFIERS) &&
    !mayBeLocal(tokens, index) &&
    typeAround(tokens, index) === typeAround(tokens, at);
  return locals.length > 0 || others.some(isField);
}

/** `Dim` and `Const` alone may as well declare another procedure's local. */
function mayBeLocal(tokens: Tokens, at: number): boolean {
  return tokens.isWord(at - 1, "dim", "const") && !tokens.isWord(at - 2, ...FIELD_MODIFIERS);
}

/** The index of the keyword that declares the innermost type around a token. */
function typeAround(tokens: Tokens, at: number): number | undefined {
  let depth = 0;
  for (let index = at; index >= 0; index--) {
    if (!tokens.isWord(index, ...TYPES)) continue;
    if (tokens.isWord(index - 1, "end")) depth++;
    else if (tokens.nameAt(index + 1) !== undefined && depth-- === 0) return index;
  }
  return undefined;
}
