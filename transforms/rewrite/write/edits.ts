import {
  indentationAt,
  isExpression,
  isMemberDeclaration,
  isStatement,
  lineBreakAt,
  type Node,
  parenthesizeFor,
  parseFragment,
  removeWithLine,
  replace,
  type Span,
  type TextEdit,
} from "../../../src/api.ts";
import type { Match } from "../match/sites.ts";
import type { Fragment } from "../read/fragment.ts";
import { isEmbedded, wordsOf } from "../syntax.ts";
import { carryModifiers, removeAttributes, startOfModifiers } from "./heads.ts";
import { isFirstOnLine, laidOutFor, moved, type Style, styleAt } from "./layout.ts";
import { type Destination, shortenNames } from "./names.ts";
import { Renderer } from "./renderer.ts";
import { needsBraces } from "./statements.ts";

/** The edits that put the replacement in the place of a match. Undefined where a directive is in the way. */
export function editsFor(
  match: Match,
  pattern: Fragment,
  typed: Fragment,
  destination: Destination,
): TextEdit[] | undefined {
  const { model, site } = destination;
  const replacement = laidOutFor(typed, site, match);
  const { root } = replacement;
  const style = styleAt(site);
  const isMember = isMemberDeclaration(site) && isMemberDeclaration(root) && isMemberDeclaration(pattern.root);
  const changes = [
    ...shortenNames(replacement, destination),
    ...(isMember ? carryModifiers(pattern.root, site, root) : []),
  ];
  const span = isMember ? { start: startOfModifiers(site), end: site.end } : match;
  const { text, comments } = new Renderer(model.tree, { ...match, start: span.start }, replacement, style).render(
    bodyOf(root),
    changes,
  );
  const lead = comments
    .map(
      (comment) =>
        comment + (comment.startsWith("//") || !isExpression(site) ? style.lineBreak + style.indentation : " "),
    )
    .join("");
  if (isExpression(site)) return replaceExpression(site, lead, text);
  if (isStatement(site)) return replaceStatements(match, lead, text, style);
  if (text === "") return site.kind === "Attribute" ? removeAttributes([site]) : [removal(match, lead)];
  const removals = removeAttributes(match.attributes);
  return removals && [...removals, replace(span, lead + text)];
}

/** An attribute's brackets stay those of the code. */
function bodyOf(root: Node): Span {
  if (root.kind !== "AttributeList") return { start: 0, end: root.tree.text.length };
  return { start: root.attributes[0]?.start ?? root.start, end: root.attributes.at(-1)?.end ?? root.end };
}

/** Parentheses that only the old code needed go with it. */
function replaceExpression(site: Node, lead: string, text: string): TextEdit[] {
  const { parent } = site;
  const wasWrapped =
    parent?.kind === "ParenthesizedExpression" &&
    parent.text === `(${site.text})` &&
    parenthesizeFor(site, parent) !== site.text;
  const place = wasWrapped ? parent : site;
  const code = parseFragment(text, "type").errors.length === 0 ? text : parenthesizeFor(text, place);
  return [replace(place, lead + spaced(place, code))];
}

/** In `return(a)`, the parentheses were all that kept two words apart. */
function spaced({ tree: { text }, start, end }: Node, code: string): string {
  const fuses = (left: string, right: string): boolean => /^\w\w$/.test(left + right);
  return (
    (fuses(text.charAt(start - 1), code.charAt(0)) ? " " : "") +
    code +
    (fuses(code.slice(-1), text.charAt(end)) ? " " : "")
  );
}

function replaceStatements(match: Match, lead: string, text: string, style: Style): TextEdit[] {
  const [site] = match.nodes;
  const tree = parseFragment(text, "statements");
  const statements = tree.root.children();
  if (wordsOf(statements) === wordsOf(match.nodes)) return [];
  if (!isEmbedded(site) || !needsBraces(statements, site))
    return [
      text === "" && site.parent?.kind !== "LabeledStatement"
        ? removal(match, lead)
        : replace(match, lead + (text || ";")),
    ];
  if (text === "" || (!isFirstOnLine(site) && !/[\r\n]/.test(lead + text)))
    return [replace(match, `{ ${lead}${text && `${text} `}}`)];
  const { lineBreak, unit } = style;
  const outer = indentationAt(site.tree.text, site.parent?.start ?? site.start);
  const inner = moved(tree, { start: 0, end: text.length }, style.indentation, outer + unit);
  const opening = isFirstOnLine(site) ? `${outer}{` : "{";
  const start = isFirstOnLine(site) ? site.start - style.indentation.length : site.start;
  return [replace({ start, end: match.end }, [opening, outer + unit + lead + inner, `${outer}}`].join(lineBreak))];
}

/** Removes the matched code, and leaves its comments in its place. */
function removal({ nodes, start, end }: Match, comments: string): TextEdit {
  return comments
    ? replace(
        { start, end },
        comments.trimEnd() +
          (/^[ \t]*[\r\n]/.test(nodes[0].tree.text.slice(end, end + 200)) ? "" : lineBreakAt(nodes[0].tree.text, end)),
      )
    : removeWithLine({ tree: nodes[0].tree, start, end });
}
