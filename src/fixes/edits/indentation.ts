import { type Node, parse, type SyntaxTree } from "../../syntax/index.ts";
import type { Span, TextEdit } from "../../text/edits.ts";
import { SpanSet } from "../../text/span-set.ts";
import { cached } from "../../util/caches.ts";
import { endsLine, lineStartOf, nextLineOf, skipSpaces } from "./layout.ts";

/** A line that is `{` or ends in it, and the indentation of the next line of code. */
const OPENING = /^([ \t]*)(?:[^\s/*#][^\r\n]*)?\{[ \t]*[\r\n]+([ \t]*)[^\s#}]/gm;
const SAMPLES = 16;

const units = new WeakMap<SyntaxTree<Node>, string | undefined>();
const literals = new WeakMap<SyntaxTree<Node>, SpanSet>();

/** One level of indentation: what the file uses after `{`, or else what its settings ask for, or else four spaces. */
export function indentUnitOf(tree: SyntaxTree<Node>, settings?: ReadonlyMap<string, string>): string {
  const own = cached(units, tree, ({ text }) => commonestStep(text));
  if (own !== undefined) return own;
  if (settings?.get("indent_style")?.toLowerCase() === "tab") return "\t";
  const size = settings?.get("indent_size") ?? "";
  return " ".repeat(/^[1-9]\d?$/.test(size) ? Number(size) : 4);
}

function commonestStep(text: string): string | undefined {
  const steps: string[] = [];
  for (const [, outer = "", inner = ""] of text.matchAll(OPENING)) {
    if (inner !== outer && inner.startsWith(outer) && steps.push(inner.slice(outer.length)) === SAMPLES) break;
  }
  const countOf = (step: string): number => steps.filter((other) => other === step).length;
  return steps.toSorted((left, right) => countOf(right) - countOf(left))[0];
}

/**
 * Gives each line that starts inside the span the indentation `to` in the place of `from`, with one small edit a line.
 * These stay: blank lines, lines that do not start with `from`, lines inside a string literal, and directives in the
 * first column other than regions. Inactive text moves too, so every configuration gives the same edits.
 */
export function reindentLines(tree: SyntaxTree<Node>, span: Span, from: string, to: string): TextEdit[] {
  const { text } = tree;
  if (from === to) return [];
  let kept = 0;
  while (kept < from.length && from[kept] === to[kept]) kept++;
  const edits: TextEdit[] = [];
  const first = lineStartOf(text, span.start) === span.start ? span.start : nextLineOf(text, span.start);
  for (let line = first; line < span.end; line = nextLineOf(text, line)) {
    if (endsLine(text, line) || !text.startsWith(from, line) || startsInLiteral(tree, line)) continue;
    if (text[line] === "#" && !/^#\s*(?:end)?region/.test(text.slice(line, skipSpaces(text, line + 1) + 9))) continue;
    edits.push({ start: line + kept, end: line + from.length, text: to.slice(kept) });
  }
  return edits;
}

/** Whether the line break before the offset belongs to a string literal, in active text or not. */
export function startsInLiteral(tree: SyntaxTree<Node>, lineStart: number): boolean {
  return cached(literals, tree, literalsOf).has(lineStart - 1);
}

function literalsOf(tree: SyntaxTree<Node>): SpanSet {
  const inactive = tree.inactiveSpans.flatMap(({ start, end }) => {
    const text = tree.text.slice(start, end);
    const found = mayHaveLongLiteral(text) ? stringsIn(parse(text)) : [];
    return found.map((span) => ({ start: start + span.start, end: start + span.end }));
  });
  return new SpanSet([...(mayHaveLongLiteral(tree.text) ? stringsIn(tree) : []), ...inactive]);
}

function mayHaveLongLiteral(text: string): boolean {
  return /@\$?"|"""/.test(text);
}

/** A piece of inactive text need not parse, and what the parser passed over may hold a literal too. */
function stringsIn(tree: SyntaxTree<Node>): Span[] {
  const passed = tree.errors.length > 0 ? tree.triviaIn({ start: 0, end: tree.text.length }) : [];
  return [
    ...tree.nodesOfKind("StringLiteralExpression", "Utf8StringLiteralExpression"),
    ...tree.nodesOfKind("InterpolatedStringExpression").filter(({ text }) => mayHaveLongLiteral(text)),
    ...passed.filter(({ kind, text }) => kind === "SkippedTokensTrivia" && mayHaveLongLiteral(text)),
  ];
}
