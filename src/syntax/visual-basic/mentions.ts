import type { Span } from "../../text/edits.ts";
import type { Run, Tokens } from "./tokens.ts";
import { declarationOf, declaredTypeOf } from "./variables.ts";

/** A place where a name is used. Its span is the name's, and all names are in lower case. */
export interface Mention extends Span {
  /** "unclear" is a call whose arguments cannot be told apart, or that leaves one out. */
  readonly role: "call" | "unclear" | "address-of" | "implements" | "inherits" | "attribute";
  /** The name before the dot; empty for any other receiver, and undefined without a dot. */
  readonly qualifier: string | undefined;
  /** It follows `New`. */
  readonly isCreation: boolean;
  /** Zero where none are written. */
  readonly typeArgumentCount: number;
  readonly arguments: readonly Argument[];
  /** The last name of the receiver's type, where the receiver is a variable that is declared with one. */
  receiverType(): string | undefined;
}

/** A "function" is a lambda or the address of one of the type's own methods. An enum's member is a "literal". */
export type ArgumentForm = "function" | "literal" | "nothing" | "variable" | "other";

export interface Argument extends Span {
  readonly name: string | undefined;
  /** Undefined for what is no lambda. */
  readonly lambdaParameterCount: number | undefined;
  form(): ArgumentForm;
  /** The last name of its type, where it is a variable that is declared with one. */
  type(): string | undefined;
}

/** Whether `type.member` is an enum's member. */
export type EnumTest = (type: string, member: string) => boolean;

/** Undefined where the name is a label, or that of a variable which is declared or indexed there. */
export function mentionAt(tokens: Tokens, index: number, isEnumMember: EnumTest): Mention | undefined {
  const dot = tokens.skipLineEnds(index - 1, -1);
  const receiver = tokens.isSign(dot - 1, "?") ? dot - 2 : dot - 1;
  const qualifier = tokens.isSign(dot, ".") ? (tokens.nameAt(beforeTypeArguments(tokens, receiver)) ?? "") : undefined;
  const lead = startOfChain(tokens, index) - 1;
  const open = tokens.afterTypeArguments(index + 1);
  const isCall = tokens.isSign(open, "(");
  const isCreation = tokens.isWord(lead, "new");
  if (tokens.isSign(open, ":=") || tokens.isWord(open, "as")) return undefined;
  if (qualifier === undefined && isCall && !isCreation && declarationOf(tokens, index) !== undefined) return undefined;
  const items = isCall ? tokens.itemsIn(open) : [];
  return {
    ...tokens.spanOf({ first: index, last: index }),
    role: roleAfter(tokens, lead, isCall) ?? (!isCall || areClear(tokens, open, items) ? "call" : "unclear"),
    qualifier,
    isCreation,
    typeArgumentCount: open > index + 1 ? tokens.itemsIn(index + 1).length : 0,
    arguments: items.map((item) => argumentIn(tokens, item, isEnumMember)),
    receiverType: () =>
      qualifier && tokens.all[receiver]?.kind === "word" ? declaredTypeOf(tokens, receiver) : undefined,
  };
}

/** What the token before a dotted name makes of it, or else the one before the list that the name is in. */
function roleAfter(tokens: Tokens, lead: number, isCall: boolean): Mention["role"] | undefined {
  if (tokens.isWord(lead, "addressof") && !isCall) return "address-of";
  let head = tokens.skipLineEnds(lead, -1);
  while (tokens.isSign(head, ","))
    head = tokens.skipLineEnds(startOfChain(tokens, beforeBrackets(tokens, head - 1)) - 1, -1);
  if (tokens.isWord(head, "implements")) return "implements";
  if (tokens.isWord(head, "inherits")) return "inherits";
  const opener = tokens.isWord(head - 1, "assembly", "module") ? head - 2 : head;
  const startsLine =
    opener === 0 ||
    tokens.isLineEnd(opener - 1) ||
    tokens.isSign(opener - 1, "(", ",", ">") ||
    tokens.isWord(opener - 1, "as");
  return tokens.isSign(opener, "<") && startsLine ? "attribute" : undefined;
}

/** A query takes the commas that follow it for its own. */
function areClear(tokens: Tokens, open: number, items: readonly Run[]): boolean {
  const startsQuery = (index: number): boolean =>
    tokens.isWord(index, "from", "aggregate") && tokens.isWord(index + 2, "in", "as");
  const hasQuery = items.slice(0, -1).some((item) => [...tokens.outermost(item)].some(startsQuery));
  return tokens.closerOf(open) !== undefined && items.every(({ first, last }) => first <= last) && !hasQuery;
}

function beforeTypeArguments(tokens: Tokens, index: number): number {
  const open = tokens.openerOf(index);
  return open !== undefined && tokens.isWord(open + 1, "of") ? open - 1 : index;
}

function beforeBrackets(tokens: Tokens, index: number): number {
  const open = tokens.isSign(index, ")") ? tokens.openerOf(index) : undefined;
  return open === undefined ? index : beforeBrackets(tokens, open - 1);
}

/** The first token of `a.b(c).d`, given its last name. */
function startOfChain(tokens: Tokens, index: number): number {
  let first = index;
  for (
    let dot = tokens.skipLineEnds(first - 1, -1);
    tokens.isSign(dot, ".");
    dot = tokens.skipLineEnds(first - 1, -1)
  ) {
    first = beforeBrackets(tokens, dot - 1);
    if (tokens.nameAt(first) === undefined || tokens.isWord(first, "addressof", "new")) return first + 1;
    // In `New T().M`, it is `T` that is created.
    if (
      first < dot - 1 &&
      tokens.isWord(startOfChain(tokens, first) - 1, "new") &&
      beforeTypeArguments(tokens, dot - 1) !== first
    )
      return dot;
  }
  return first;
}

function argumentIn(tokens: Tokens, item: Run, isEnumMember: EnumTest): Argument {
  const isNamed = tokens.isSign(item.first + 1, ":=");
  const first = isNamed ? tokens.skipLineEnds(item.first + 2) : item.first;
  const keyword = tokens.isWord(first, "async", "iterator") ? first + 1 : first;
  const isLambda = tokens.startsLambda(keyword);
  return {
    ...tokens.spanOf(item),
    name: isNamed ? tokens.nameAt(item.first) : undefined,
    lambdaParameterCount: isLambda ? tokens.itemsIn(keyword + 1).length : undefined,
    form: () => (isLambda ? "function" : formOf(tokens, { first, last: item.last }, isEnumMember)),
    type: () => (first === item.last && tokens.nameAt(first) ? declaredTypeOf(tokens, first) : undefined),
  };
}

function formOf(tokens: Tokens, { first, last }: Run, isEnumMember: EnumTest): ArgumentForm {
  const isDotted = (from: number): boolean => from + 2 === last && tokens.isSign(from + 1, ".");
  const isOwn = (from: number): boolean => from === last || (isDotted(from) && tokens.isWord(from, "me"));
  if (tokens.isWord(first, "addressof")) return isOwn(first + 1) ? "function" : "other";
  const isSingle = first === last || (first + 1 === last && tokens.isSign(first, "-"));
  if (isSingle && (tokens.all[last]?.kind === "literal" || tokens.isWord(last, "true", "false"))) return "literal";
  if (first === last && tokens.isWord(first, "nothing")) return "nothing";
  if (isOwn(first))
    return tokens.isWord(last, "me") || declarationOf(tokens, last) !== undefined ? "variable" : "other";
  return isDotted(first) && isEnumMember(tokens.nameAt(first) ?? "", tokens.nameAt(last) ?? "") ? "literal" : "other";
}
