import {
  type CodeSymbol,
  displaySymbol,
  isExpression,
  isSameType,
  isSimpleName,
  type NameMeaning,
  type Node,
  type SemanticModel,
} from "../../../src/api.ts";
import type { Answer } from "../read/constraints.ts";
import { hasPlaceholder, isPlaceholder } from "../read/fragment.ts";
import { scopesAt } from "../scopes.ts";
import { isLookedUp, segmentsOf, sidesOf, usageOf } from "../syntax.ts";
import { type Matching, provided, type State, type Ways } from "./state.ts";

/** A dotted name whose placeholders, if any, are in type arguments. */
export function isNamePattern(node: Node): boolean {
  const isWritten = segmentsOf(node)?.every(({ firstToken }) => !isPlaceholder(firstToken));
  return isWritten === true && isLookedUp(node) && node.text !== "var";
}

/** What a name of the pattern means for the code at `site`. */
export function meaningAt({ model, usings }: Matching, wanted: Node, site: Node): NameMeaning | undefined {
  const name = wanted.parent?.kind === "Attribute" ? wanted.parent : wanted;
  return model.lookUpFragment(name, site, usageOf(wanted.parent ? wanted : site), scopesAt(site, usings));
}

/** A name that means a namespace, a type or a static member matches that symbol, however the code spells it. */
export function matchName(matching: Matching, wanted: Node, code: Node, state: State): Ways {
  const { model } = matching;
  const own = sidesOf(code);
  const isOnThis = own?.left.kind === "ThisExpression";
  if ((!segmentsOf(code) && !isOnThis) || !isLookedUp(code) || code.text === "var") return [];
  if (!mayBeSame(wanted, code)) return [];
  const meaning = meaningAt(matching, wanted, code);
  if (meaning?.symbols.some((symbol) => !isStatic(symbol))) {
    // The member of another object is another thing, so all that may differ is a `this.`.
    const isSame = isOnThis && isSimpleName(wanted) && meaning.symbols.some((symbol) => "containingType" in symbol);
    return matching.structure(wanted, isSame ? own.name : code, state);
  }
  const symbols = symbolsOf(model, code);
  if (symbols.length === 0) return matchUnknown(matching, wanted, code, state);
  // `items.Count` is `Enumerable.Count` with an argument already given.
  const isBound = own && symbols.some(isExtension) && symbolsOf(model, own.left)[0]?.kind !== "type";
  if (isBound && meaning) return [];
  if (!meaning) {
    const isTail = symbols.every((symbol) => endsWith(symbol, wanted));
    return isTail ? matchTypeArguments(matching, wanted, code, state) : matching.structure(wanted, code, state);
  }
  const shared = symbols.filter((symbol) => meaning.symbols.includes(symbol));
  if (shared.length === 0) return [];
  const [way = state] = provided(
    shared.length === symbols.length || { reason: `\`${code.text}\` has overloads in several types` },
    state,
  );
  const type = meaning.type && !hasPlaceholder(wanted) && isExpression(code) ? model.typeOf(code) : undefined;
  return meaning.type && type && isSameType(meaning.type, type)
    ? [way]
    : matchTypeArguments(matching, wanted, code, way);
}

/** Spares most names their binding: only a type can have an alias or a keyword, and so end in another word. */
function mayBeSame(wanted: Node, code: Node): boolean {
  const [ours, theirs] = [wanted, code].map((name) => wordsIn(name).at(-1));
  return ours === theirs || (usageOf(code) !== "invoked" && !(sidesOf(code) && sidesOf(wanted)));
}

export function isExtension(symbol: CodeSymbol): boolean {
  if (symbol.kind !== "method") return false;
  return (
    symbol.isExtension || symbol.containingType.extensionBlocks.some((block) => block.members(symbol.name).length > 0)
  );
}

function isStatic(symbol: CodeSymbol): boolean {
  return symbol.kind === "namespace" || symbol.kind === "type" || ("isStatic" in symbol && symbol.isStatic);
}

/** The symbol that a name in the code means or, where its arguments do not pick an overload, all of them. */
function symbolsOf(model: SemanticModel, code: Node): readonly CodeSymbol[] {
  const symbol = model.symbolOf(code);
  if (symbol && symbol.kind !== "unknown") return [symbol];
  return model.lookUpFragment(code, code, usageOf(code))?.symbols ?? [];
}

/** An attribute's name goes without its optional ending. */
function wordsIn(name: Node): string[] {
  const words = (segmentsOf(name) ?? [sidesOf(name)?.name ?? name]).map(({ firstToken }) => firstToken.value);
  const trimmed =
    name.parent?.kind === "Attribute" ? words.with(-1, words.at(-1)?.replace(/Attribute$/, "") ?? "") : words;
  return trimmed.filter((word, index) => index > 0 || word !== "global");
}

function isTailOf(tail: readonly string[], whole: readonly string[]): boolean {
  return `.${whole.join(".")}`.endsWith(`.${tail.join(".")}`);
}

/** A name that is not in scope at the site still names the type, or the member of a type, whose full name ends in it. */
function endsWith(symbol: CodeSymbol, wanted: Node): boolean {
  const words = wordsIn(wanted);
  const owner =
    symbol.kind === "type"
      ? symbol
      : "containingType" in symbol && words.length > 1 && isStatic(symbol) && symbol.containingType;
  if (!owner) return false;
  const path = displaySymbol(owner).replace(/<[^>]*>/g, "");
  const full = wanted.parent?.kind === "Attribute" ? path.replace(/Attribute$/, "") : path;
  return isTailOf(words, owner === symbol ? [full] : [full, symbol.name]);
}

/** The code's name is not known, so only the same spelling is sure to mean the same. */
function matchUnknown(matching: Matching, wanted: Node, code: Node, state: State): Ways {
  const [ours, theirs] = [wordsIn(wanted), wordsIn(code)];
  const [isLonger, isShorter] = [isTailOf(ours, theirs), isTailOf(theirs, ours)];
  if (!isShorter && !(isLonger && ours.length > 1)) return [];
  const symbol = matching.model.symbolOf(code);
  const reason = symbol?.kind === "unknown" ? symbol.reason : `\`${code.text}\` is not known`;
  const answer: Answer = (isLonger && isShorter) || { reason };
  return provided(answer, state).flatMap((way) => [...matchTypeArguments(matching, wanted, code, way)]);
}

function matchTypeArguments(matching: Matching, wanted: Node, code: Node, state: State): Ways {
  const argumentsIn = (name: Node): Node[] =>
    (segmentsOf(name) ?? []).flatMap((segment) =>
      segment.kind === "GenericName" ? segment.typeArgumentList.arguments : [],
    );
  return matching.sequence(argumentsIn(wanted), argumentsIn(code), state);
}
