import { namesProcedure, PARAMETER_MODIFIERS } from "./procedures.ts";
import type { Tokens } from "./tokens.ts";

const TYPES = ["class", "structure", "module", "interface"];
const LOCAL_INTRODUCERS = [...PARAMETER_MODIFIERS, "dim", "static", "const", "using", "each"];
const FIELD_MODIFIERS = ["private", "protected", "friend", "public", "shared", "readonly", "shadows"];

/**
 * Where a simple name, or one after `Me.`, is declared, if it is a local, a parameter or a field of the type around it.
 * Any other may be a property or a function, which Visual Basic calls without brackets.
 */
export function declarationOf(tokens: Tokens, at: number): number | undefined {
  const others = tokens.indexesOf(tokens.nameAt(at) ?? "").filter((index) => index !== at);
  const procedure = tokens.all.findLastIndex((_, index) => index < at && namesProcedure(tokens, index));
  const headerEnd = tokens.closerOf(tokens.afterTypeArguments(procedure + 1)) ?? procedure;
  const declaresLocal = (index: number): boolean =>
    index > procedure &&
    index < at &&
    (tokens.isWord(index - 1, ...LOCAL_INTRODUCERS) || tokens.isWord(index + 1, "as"));
  const local = tokens.isSign(at - 1, ".") ? undefined : others.findLast(declaresLocal);
  if (local !== undefined && local < headerEnd) return local;
  // Blocks are not read, so a local may be out of scope here, and the name then that of a member.
  if (others.some((index) => namesProcedure(tokens, index))) return undefined;
  return (
    local ??
    others.find((index) => declaresField(tokens, index) && typeAround(tokens, index) === typeAround(tokens, at))
  );
}

/** The last name of a variable's type, where its declaration has `As T` or `= New T(...)`. */
export function declaredTypeOf(tokens: Tokens, at: number): string | undefined {
  const declaration = declarationOf(tokens, at);
  if (declaration === undefined) return undefined;
  const isCreated = tokens.isWord(declaration + 2, "new");
  const isWritten = tokens.isWord(declaration + 1, "as");
  if (!isWritten && !(isCreated && tokens.isSign(declaration + 1, "="))) return undefined;
  let last = declaration + (isCreated ? 3 : 2);
  while (tokens.isSign(tokens.afterTypeArguments(last + 1), ".")) last = tokens.afterTypeArguments(last + 1) + 1;
  const next = tokens.afterTypeArguments(last + 1);
  const endsStatement = tokens.isLineEnd((tokens.closerOf(next) ?? next - 1) + 1);
  return isWritten || endsStatement ? tokens.nameAt(last) : undefined;
}

/** `Dim` or `Const` alone may as well declare another procedure's local. */
function declaresField(tokens: Tokens, at: number): boolean {
  return tokens.isWord(tokens.isWord(at - 1, "dim", "const") ? at - 2 : at - 1, ...FIELD_MODIFIERS);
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
