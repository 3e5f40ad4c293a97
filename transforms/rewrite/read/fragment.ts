import {
  type FragmentKind,
  isStatement,
  type Node,
  type NodeKind,
  parseFragment,
  type Span,
  type Token,
} from "../../../src/api.ts";
import { isNode } from "../syntax.ts";
import { errorAt, type Typed } from "./caret.ts";

/** A letter that stands for `$`, so that a placeholder parses as an identifier of the same length. */
const MARK = "\u01c2";
const PLACEHOLDER = /\$\$\$(?![$"@])|\$(?=[\p{L}_])/gu;

/** Text to put after a placeholder so that it parses as a statement (`$X;`), parameter, member or switch arm (`$X => _`). */
const COMPLETIONS = [";", " _", " _;", " => _"];
/** How many placeholders ahead of an error may be its cause. */
const SUSPECTS = 3;

/** The nodes whose children are a list of any length, and those that may wrap one item of such a list. */
const LIST_OWNERS: ReadonlySet<NodeKind> = new Set<NodeKind>([
  "TypeArgumentList",
  "FunctionPointerParameterList",
  "FunctionPointerUnmanagedCallingConventionList",
  "TupleExpression",
  "ArgumentList",
  "BracketedArgumentList",
  "ObjectInitializerExpression",
  "CollectionInitializerExpression",
  "ArrayInitializerExpression",
  "ComplexElementInitializerExpression",
  "WithInitializerExpression",
  "AnonymousObjectCreationExpression",
  "CollectionExpression",
  "SwitchExpression",
  "PositionalPatternClause",
  "PropertyPatternClause",
  "ListPattern",
  "Block",
  "VariableDeclaration",
  "SwitchSection",
  "AttributeList",
  "AttributeArgumentList",
  "ClassDeclaration",
  "StructDeclaration",
  "InterfaceDeclaration",
  "RecordDeclaration",
  "RecordStructDeclaration",
  "EnumDeclaration",
  "TypeParameterList",
  "BaseList",
  "AccessorList",
  "ParameterList",
  "BracketedParameterList",
]);

export interface Hole extends Span {
  /** Without the dollar signs. `_` captures nothing. */
  readonly name: string;
  readonly isList: boolean;
  /** What it stands in the place of: a token where it is the name in a declaration. */
  readonly at: Node | Token;
  /** The node that `at` is, or belongs to. */
  readonly node: Node;
  /** In the text as it was typed. */
  readonly offset: number;
}

/** A pattern or a replacement, parsed. */
export interface Fragment {
  readonly kind: FragmentKind;
  readonly typed: Typed;
  /** For statements, a block without braces. */
  readonly root: Node;
  /** In source order. */
  readonly holes: ReadonlyMap<Node | Token, Hole>;
}

interface Attempt extends Fragment {
  /** By the offset at which a placeholder ends, what was put after it. */
  readonly completions: ReadonlyMap<number, string>;
  readonly error: { readonly offset: number; readonly message: string } | undefined;
}

/** Reads the text as the first of `kinds` that it parses as and that `accepts` takes. */
export function readFragment(
  typed: Typed,
  kinds: readonly FragmentKind[],
  accepts: (fragment: Fragment) => boolean = () => true,
): Fragment {
  const attempts = kinds.map((kind) => repaired(attempt(typed, kind, new Map())));
  const parsed = attempts.filter(({ error }) => !error);
  const fragment = parsed.find(accepts) ?? parsed[0];
  if (fragment) return fragment;
  const error = attempts.toSorted((left, right) => reachOf(right) - reachOf(left))[0]?.error;
  throw errorAt(typed, error?.offset ?? 0, error?.message ?? "This is no C#.");
}

/** Text of a fragment with its dollar signs back, as in a string or a comment. */
export function unmarked(text: string): string {
  return text.replaceAll(MARK, "$");
}

export function isPlaceholder(token: Token): boolean {
  return token.isIdentifier && token.text.startsWith(MARK);
}

export function hasPlaceholder(node: Node): boolean {
  return node.tokens().some(isPlaceholder);
}

function reachOf({ error }: Attempt): number {
  return error?.offset ?? Number.POSITIVE_INFINITY;
}

/** Completes one placeholder after another, each time in the way that lets the parser read furthest. */
function repaired(first: Attempt): Attempt {
  const { typed, kind, completions, error, holes } = first;
  if (!error) return first;
  const ends = [...typed.text.matchAll(/\$+[\p{L}\p{N}_]*/gu)]
    .filter(({ index }) => index <= error.offset)
    .map((match) => match.index + match[0].length)
    .filter((end) => !completions.has(end));
  const [best] = ends
    .slice(-SUSPECTS)
    .reverse()
    .flatMap((end) => COMPLETIONS.map((text) => attempt(typed, kind, new Map([...completions, [end, text]]))))
    .filter((next) => reachOf(next) > error.offset && next.holes.size >= holes.size)
    .sort((left, right) => (reachOf(left) === reachOf(right) ? 0 : reachOf(right) - reachOf(left)));
  return best ? repaired(best) : first;
}

function attempt(typed: Typed, kind: FragmentKind, completions: Attempt["completions"]): Attempt {
  const added = [...completions].sort(([left], [right]) => left - right);
  const marked = typed.text.replace(PLACEHOLDER, (signs) => MARK.repeat(signs.length));
  const text = added.reduceRight((whole, [end, words]) => whole.slice(0, end) + words + whole.slice(end), marked);
  const typedOffset = (offset: number): number =>
    added.reduce((moved, [end, words]) => (moved > end ? Math.max(end, moved - words.length) : moved), offset);

  const { root, errors } = parseFragment(text, kind);
  const located = errors.map(({ start, message }) => ({ offset: typedOffset(start), message: unmarked(message) }));
  const holes = new Map<Node | Token, Hole>();
  for (const token of root.tokens().filter(isPlaceholder)) {
    const offset = typedOffset(token.start);
    const hole = holeAt(token, offset, completions.get(offset + token.text.length) ?? "");
    if (hole) holes.set(hole.at, hole);
    else
      located.push({
        offset,
        message: `${unmarked(token.text)} cannot stand here: only in a list, such as of arguments or statements.`,
      });
  }
  const [error] = located.sort((left, right) => left.offset - right.offset);
  return { kind, typed, root, holes, completions, error };
}

function holeAt(token: Token, offset: number, completion: string): Hole | undefined {
  const isList = token.text.startsWith(MARK.repeat(3));
  const { start } = token;
  const end = token.end + completion.length;
  const wrappers = [token.parent, ...token.parent.ancestors()].filter((node) => {
    const hasOwnSemicolon = isList && isStatement(node) && node.tokens().length === 2;
    return node.start === start && (node.end === end || hasOwnSemicolon) && (node.parent || node.kind !== "Block");
  });
  const at = isList
    ? wrappers.findLast(({ parent }) => parent !== undefined && LIST_OWNERS.has(parent.kind))
    : completion
      ? wrappers.at(-1)
      : (wrappers.findLast(({ kind }) => kind === "IdentifierName" || kind === "ConstantPattern") ?? token);
  const name = token.text.slice(isList ? 3 : 1) || "_";
  return at && { name, isList, at, node: isNode(at) ? at : token.parent, offset, start, end: at.end };
}
