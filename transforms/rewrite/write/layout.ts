import {
  indentationAt,
  isAccessorDeclaration,
  isKind,
  isMemberDeclaration,
  isStatement,
  isTypeDeclaration,
  lineBreakAt,
  type Node,
  type Span,
  type SyntaxTree,
  startsLine,
  type Token,
} from "../../../src/api.ts";
import { type Fragment, readFragment, unmarked } from "../read/fragment.ts";

/** How the code around a site is laid out. */
export interface Style {
  readonly indentation: string;
  /** One level of indentation. */
  readonly unit: string;
  readonly lineBreak: string;
}

/** A block or a declaration, whose children show the file's unit of indentation. */
function indentsChildren(node: Node): boolean {
  if (isMemberDeclaration(node)) return !isKind(node, "GlobalStatement", "IncompleteMember");
  return isAccessorDeclaration(node) || isKind(node, "Block", "VariableDeclaration", "CatchDeclaration");
}

export function styleAt(site: Node): Style {
  const { text } = site.tree;
  const indentation = indentationAt(text, site.start);
  const block = [site, ...site.ancestors()].find(
    (node) =>
      node.parent &&
      indentsChildren(node.parent) &&
      isFirstOnLine(node) &&
      indentationAt(text, node.start) !== indentationAt(text, node.parent.start),
  );
  const unit = block?.parent && indentationAt(text, block.start).slice(indentationAt(text, block.parent.start).length);
  return { indentation, unit: unit || "    ", lineBreak: lineBreakAt(text, site.start) };
}

export function isFirstOnLine({ tree, start }: Node): boolean {
  return startsLine(tree.text, start);
}

/** The text of a span, with `change` applied to the start of each line but the first. Lines within a string stay as they are. */
function mapLines(
  tree: SyntaxTree<Node>,
  { start, end }: Span,
  change: (lineBreak: string, spaces: string, next: string) => string,
): string {
  const text = tree.text.slice(start, end);
  return text.replace(/(\r\n?|\n)([ \t]*)/g, (whole: string, lineBreak: string, spaces: string, offset: number) =>
    tree.tokenAt(start + offset).start <= start + offset
      ? whole
      : change(lineBreak, spaces, tree.text.charAt(start + offset + whole.length)),
  );
}

/** Code of the file, moved to a line with another indentation. A directive in the first column stays there. */
export function moved(tree: SyntaxTree<Node>, span: Span, from: string, to: string): string {
  return mapLines(tree, span, (lineBreak, spaces, next) => {
    const stays = /[\r\n]/.test(next) || (next === "#" && spaces === "") || !spaces.startsWith(from);
    return lineBreak + (stays ? spaces : to + spaces.slice(from.length));
  });
}

/** Text of the replacement, with its line breaks and its levels of indentation as the site has them. */
export function fitted({ root: { tree } }: Fragment, span: Span, style: Style): string {
  const own = tree.text.match(/(?<=\n)[ \t]+(?=\S)/g)?.sort((left, right) => left.length - right.length)[0];
  const text = mapLines(tree, span, (_, spaces, next) =>
    /[\r\n]/.test(next)
      ? style.lineBreak
      : style.lineBreak + style.indentation + (own ? spaces.replaceAll(own, style.unit) : spaces),
  );
  return unmarked(text);
}

const spreadOut = new WeakMap<Fragment, Map<boolean, Fragment>>();

/** Statements or a member that were typed on one line get a line each, unless the match too has its braces on one line. */
export function laidOutFor(replacement: Fragment, site: Node, span: Span): Fragment {
  const { kind, typed } = replacement;
  const old = site.tree.text.slice(span.start, span.end);
  const isOneLine = !/[\r\n]/.test(old) && (/[{}]/.test(old) || !isFirstOnLine(site));
  if ((kind !== "statements" && kind !== "member") || /[\r\n]/.test(typed.text) || isOneLine) return replacement;
  const model = [...site.descendants(), ...site.ancestors()].find(
    (node) => node.kind === "Block" && /[\r\n]/.test(node.text),
  );
  const hasOwnLine = !model || isFirstOnLine(model);
  const known = spreadOut.get(replacement) ?? new Map<boolean, Fragment>();
  const fragment = known.get(hasOwnLine) ?? readFragment({ ...typed, text: spread(replacement, hasOwnLine) }, [kind]);
  spreadOut.set(replacement, known.set(hasOwnLine, fragment));
  return fragment;
}

/** The text of a fragment with line breaks, and a tab for each level. */
function spread({ root, holes }: Fragment, bracesHaveOwnLine: boolean): string {
  const places = [...holes.values()];
  // What completes a placeholder was never typed.
  const tokens = root.tokens().filter(({ start }) => !places.some((hole) => hole.start < start && start < hole.end));
  let [text, depth, end] = ["", 0, 0];
  for (const token of tokens) {
    if (isBrace(token, "}")) depth--;
    const gap = root.tree.text.slice(end, token.start);
    const level = depth + outwardsFrom(token).filter(isInSwitchSection).length;
    const breaks = text !== "" && deservesLine(token, bracesHaveOwnLine);
    text += (breaks ? `${gap.trimEnd()}\n${"\t".repeat(level)}` : gap) + token.text;
    end = places.find(({ start }) => start === token.start)?.end ?? token.end;
    if (isBrace(token, "{")) depth++;
  }
  return unmarked(text + root.tree.text.slice(end));
}

function outwardsFrom({ parent }: Token): Node[] {
  return [parent, ...parent.ancestors()];
}

function isInSwitchSection(node: Node): boolean {
  return isStatement(node) && node.parent?.kind === "SwitchSection";
}

function isBrace({ parent, text }: Token, brace: "{" | "}"): boolean {
  return text === brace && (parent.kind === "Block" || parent.kind === "SwitchStatement" || isTypeDeclaration(parent));
}

function deservesLine(token: Token, bracesHaveOwnLine: boolean): boolean {
  const { previous, parent, start } = token;
  if (isBrace(token, "}") || (isBrace(token, "{") && bracesHaveOwnLine)) return true;
  if (isKind(parent, "ElseClause", "CatchClause", "FinallyClause")) return bracesHaveOwnLine || previous?.text !== "}";
  const owner = previous?.parent.kind === "AttributeList" && previous.text === "]" ? previous.parent.parent : undefined;
  return (
    (owner && isMemberDeclaration(owner)) || outwardsFrom(token).some((node) => node.start === start && isItem(node))
  );
}

function isItem(node: Node): boolean {
  const isListed = isKind(node.parent, "Block", "SwitchSection");
  return isListed || node.kind === "SwitchSection" || isMemberDeclaration(node);
}
