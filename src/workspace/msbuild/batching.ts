import type { XmlElement } from "../files/xml.ts";
import type { Placed } from "./evaluation.ts";

/** Gives an item's metadata, escaped, by its name in lower case. */
type Metadata = (name: string) => string;

/** An item element of a target, once for each item of the other type that it names as `%(Type.Name)`. */
export function batchesOf(placed: Placed, itemsOf: (type: string) => readonly Metadata[]): Placed[] {
  const { element } = placed;
  const texts = [element, ...element.children].flatMap(({ attributes, text }) => [...Object.values(attributes), text]);
  const type = Array.from(texts.join().matchAll(/%\((\w+)\.\w+\)/g), ([, name = ""]) => name).find(
    (name) => name.toLowerCase() !== element.name.toLowerCase(),
  );
  if (type === undefined) return [placed];
  const reference = new RegExp(String.raw`%\(${type}\.(\w+)\)`, "gi");
  return itemsOf(type).map((metadata) => ({
    ...placed,
    element: mapTexts(element, (text) => text.replace(reference, (_, name: string) => metadata(name.toLowerCase()))),
    holds: undefined,
  }));
}

function mapTexts(element: XmlElement, map: (text: string) => string): XmlElement {
  return {
    ...element,
    attributes: Object.fromEntries(Object.entries(element.attributes).map(([name, value]) => [name, map(value)])),
    children: element.children.map((child) => mapTexts(child, map)),
    text: map(element.text),
  };
}
