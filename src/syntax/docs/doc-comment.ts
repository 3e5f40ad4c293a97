import type { Span } from "../../text/edits.ts";
import type { Node } from "../generated/nodes.ts";
import type { Cref, DocAttribute, DocComment, DocElement, Token, Trivia } from "../model.ts";
import type { Input } from "../tree/tree.ts";
import { isDocComment } from "../tree/trivia.ts";
import { readCref } from "./cref.ts";

/**
 * Doc comments are often malformed and their offsets must be exact, which rules out an XML library. A comment or a
 * CDATA section is matched only to be passed over.
 */
const MARKUP = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<(\/?)([\p{L}_][^\s<>/]*)((?:[^<>"']|"[^"]*"|'[^']*')*)>/gsu;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** All the documentation in the trivia before a token, as one comment. */
export function readDocComment(token: Token, input: Input): DocComment | undefined {
  const trivia = token.leadingTrivia;
  const covered = trivia.slice(trivia.findIndex(isDocComment), trivia.findLastIndex(isDocComment) + 1);
  const [first, last] = [covered[0], covered.at(-1)];
  if (first === undefined || last === undefined) return undefined;
  const owner = ownerOf(token);
  const elements = readElements(covered.map(xmlOf).join(""), first.start);
  let crefs: Cref[] | undefined;
  return {
    span: { start: first.start, end: last.end },
    owner,
    elements,
    get crefs(): Cref[] {
      crefs ??= elements
        .flatMap((element) => element.attributes)
        .flatMap((attribute) => (attribute.name === "cref" && readCref(attribute, owner, input)) || []);
      return crefs;
    },
  };
}

/** The outermost declaration, statement or expression that starts with a token. */
function ownerOf(token: Token): Node {
  let owner = token.parent;
  for (const ancestor of owner.ancestors()) {
    if (ancestor.start < token.start || ancestor.kind === "CompilationUnit" || ancestor.kind === "GlobalStatement")
      break;
    owner = ancestor;
  }
  return owner;
}

/** The XML in a piece of trivia, with spaces in place of all else, so that offsets still hold. */
function xmlOf(trivia: Trivia): string {
  const blank = (text: string): string => " ".repeat(text.length);
  if (!isDocComment(trivia)) return blank(trivia.text);
  return trivia.text.replace(trivia.text.startsWith("///") ? /^\/\/\// : /^\s*(?:\/\*)?\*(?!\/)|\*\/$/gm, blank);
}

interface OpenElement extends DocElement {
  span: Span;
}

/** An element that is never closed keeps the span of its start tag. */
function readElements(xml: string, base: number): DocElement[] {
  const elements: DocElement[] = [];
  const open: OpenElement[] = [];
  for (const { 0: tag, 1: slash, 2: name, 3: rest = "", index } of xml.matchAll(MARKUP)) {
    if (name === undefined) continue;
    const span = { start: base + index, end: base + index + tag.length };
    if (slash) {
      const depth = open.findLastIndex((element) => element.name === name);
      const [closed] = depth < 0 ? [] : open.splice(depth);
      if (closed !== undefined) closed.span = { start: closed.span.start, end: span.end };
    } else {
      const attributes = readAttributes(rest, span.end - 1 - rest.length);
      const element = { name, span, attributes, parent: open.at(-1) };
      elements.push(element);
      if (!rest.endsWith("/")) open.push(element);
    }
  }
  return elements;
}

function readAttributes(text: string, base: number): DocAttribute[] {
  return Array.from(text.matchAll(ATTRIBUTE), ({ 0: whole, 1: name = "", 2: double, 3: single = "", index }) => {
    const value = double ?? single;
    const end = base + index + whole.length - 1;
    return { name, value, valueSpan: { start: end - value.length, end } };
  });
}
