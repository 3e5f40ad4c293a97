import { SaxesParser } from "saxes";
import { LIMITS } from "../limits.ts";

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  text: string;
  readonly line: number;
}

/** Why a text is no XML that we can use. */
export class XmlError extends Error {}

/** The root element. No entity is expanded but the five that XML itself defines, and nothing is fetched. */
export function parseXml(text: string): XmlElement {
  const parser = new SaxesParser();
  const document = element("");
  const open = [document];
  const addText = (part: string): void => {
    (open.at(-1) ?? document).text += part;
  };
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length > LIMITS.nesting) parser.fail(`elements are nested over the limit of ${LIMITS.nesting} deep.`);
    const child = { name, attributes, children: [], text: "", line: parser.line };
    open.at(-1)?.children.push(child);
    open.push(child);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", ({ message }) => {
    const cause = /^<{7} /m.test(text) ? "it has merge conflict markers" : message.replace(/^\d+:\d+: |\.$/g, "");
    throw new XmlError(`broken XML at line ${parser.line}: ${cause}`);
  });
  parser.write(text).close();
  return document.children[0] ?? document;
}

/** The root element, or what is wrong with the text. */
export function tryParseXml(text: string): XmlElement | XmlError {
  try {
    return parseXml(text);
  } catch (error) {
    if (error instanceof XmlError) return error;
    throw error;
  }
}

/** For a file that may be absent or broken, and then says nothing. */
export function xmlOrEmpty(text: string | undefined): XmlElement {
  const root = text === undefined ? undefined : tryParseXml(text);
  return root === undefined || root instanceof XmlError ? element("") : root;
}

export function element(
  name: string,
  attributes: Record<string, string> = {},
  content: XmlElement[] | string = [],
): XmlElement {
  const [children, text] = typeof content === "string" ? [[], content] : [content, ""];
  return { name, attributes, children, text, line: 0 };
}

/** The elements of that name at any depth, in order. */
export function descendantsNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.flatMap((child) => (child.name === name ? [child] : descendantsNamed(child, name)));
}
