import type { Codebase } from "../../fixes/api/codebase.ts";
import { type Location, locationOf } from "../../fixes/api/fix.ts";
import type { CodeSymbol, SemanticModel, Unknown } from "../../semantics/index.ts";
import { unknown } from "../../semantics/symbols/types.ts";
import { isKind, type Token } from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import { UserError } from "../../util/user-error.ts";
import { isCSharpSource } from "../../workspace/csharp-files.ts";
import { pickByName } from "./pick-by-name.ts";

/** The options through which a user picks a symbol. Spread them into a transform's, and give the values to `pickSymbol`. */
export const SYMBOL_OPTIONS = {
  symbol: {
    type: "string",
    description:
      "The symbol: a dotted name such as `Cart.Add` or `Cart.Add(string, int)`, or a documentation id. A constructor is `Cart.Cart`.",
  },
  at: { type: "string", description: "The symbol by the place of its name or of any use, as FILE:LINE:COLUMN." },
} as const;

export interface PickedSymbol<Found = CodeSymbol> {
  readonly symbol: Found;
  /** The name at the place that was given, or else in the symbol's declaration. */
  readonly at: Location;
  /** That file, in a configuration that has the symbol. */
  readonly model: SemanticModel;
}

/**
 * The symbol that a user means by a name or by `FILE:LINE:COLUMN`. Throws a `UserError` that lists the candidates for an
 * ambiguous name and suggests the nearest for a wrong one.
 */
export function pickSymbol(
  codebase: Codebase,
  { symbol: name, at: place }: { readonly symbol?: string; readonly at?: string },
): PickedSymbol {
  if (name !== undefined && place === undefined) return pickByName(codebase, name.trim());
  if (name !== undefined || place === undefined)
    throw new UserError("Give either --symbol NAME or --at FILE:LINE:COLUMN.");
  const { symbol, at, model } = symbolAt(codebase, place);
  if (symbol.kind === "unknown")
    throw new UserError(`${codebase.placeOf(at)}: the symbol here is not known, since ${symbol.reason}.`);
  return { symbol, at, model };
}

/** What is at a place, in the first configuration that can tell. */
export function symbolAt(codebase: Codebase, place: string): PickedSymbol<CodeSymbol | Unknown> {
  const { path, start } = codebase.locate(place);
  if (!isCSharpSource(codebase.solution.workspace, path)) throw new UserError(`${place}: this is not a C# file.`);
  let answer: PickedSymbol<CodeSymbol | Unknown> | undefined;
  for (const model of codebase.models(path)) {
    const found = namedAt(model, start) ?? unnamedAt(model, start);
    const picked = found && { symbol: found.symbol, at: locationOf(path, found.span), model };
    if (picked && picked.symbol.kind !== "unknown") return picked;
    answer ??= picked;
  }
  if (!answer)
    throw new UserError(
      `${place}: there is no symbol here. Give the line and the column of a name, each counted from 1.`,
    );
  return answer;
}

interface Found {
  readonly symbol: CodeSymbol | Unknown;
  readonly span: Span;
}

const WORD_BEFORE = /[\p{L}\p{N}\p{M}_]*$/u;
const WORD_AFTER = /^[\p{L}\p{N}\p{M}_]*/u;
const LONGEST_NAME = 1024;

/** A name counts up to its end, as under an editor's cursor. */
function namedAt(model: SemanticModel, offset: number): Found | undefined {
  const { tree } = model;
  const token = tree.tokenAt(offset);
  const before = WORD_BEFORE.exec(tree.text.slice(Math.max(offset - LONGEST_NAME, 0), offset))?.[0] ?? "";
  const word = before + WORD_AFTER.exec(tree.text.slice(offset, offset + LONGEST_NAME))?.[0];
  const name = token.isIdentifier && token.start <= offset ? token.value : word;
  const found = model
    .occurrencesOf(name)
    .find(({ start, end, kind }) => kind !== "implicit" && start <= offset && offset <= end);
  const symbol = found?.candidateReason ? unknown(found.candidateReason.reason) : found?.symbols[0];
  return found && symbol && { symbol, span: found };
}

/** The brackets and commas of these lists stand for the call or the declaration that has the list. */
const LIST_KINDS = [
  "ArgumentList",
  "AttributeArgumentList",
  "BracketedArgumentList",
  "TypeArgumentList",
  "ParameterList",
  "BracketedParameterList",
  "FunctionPointerParameterList",
  "TypeParameterList",
] as const;

/** A keyword or a sign that declares or calls something: `this`, `new`, `base`, `int`, a bracket, an operator. */
function unnamedAt(model: SemanticModel, offset: number): Found | undefined {
  const token: Token = model.tree.tokenAt(offset);
  if (token.start > offset || token.isIdentifier || /^[{};]?$/.test(token.text)) return undefined;
  const node = isKind(token.parent, ...LIST_KINDS) ? token.parent.parent : token.parent;
  const symbol = node && (model.declaredSymbolOf(node) ?? model.symbolOf(node));
  return symbol && { symbol, span: token };
}
