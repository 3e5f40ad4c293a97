import { memoized } from "../util/caches.ts";
import { GRAMMAR } from "./grammar.ts";

/** What a slot accepts: nodes of some classes, tokens with some texts, or a whole family of tokens. */
export type SlotContent =
  | { readonly of: "nodes"; readonly classes: readonly string[] }
  | { readonly of: "texts"; readonly texts: readonly string[] }
  | { readonly of: "id" | "token" | "modifiers" };

export interface Slot {
  readonly name: string;
  readonly content: SlotContent;
  readonly count: "one" | "optional" | "list" | "separated";
  /** A second name for the next child, which it leaves for the following slot. */
  readonly isAlias: boolean;
}

/** One entry of the grammar table. An abstract class has no kinds or slots of its own. */
export interface NodeClass {
  readonly name: string;
  readonly base: string | undefined;
  readonly kinds: readonly string[];
  readonly slots: () => Slot[];
}

const ENTRY = /^(abstract )?(\w+)(?: < (\w+))?(?: \(([\w ]+)\))?(?: = (.*))?$/;
const SLOT = /^(&)?(?:(\w+):)?('.+'|[\w|]+)(\?|\*|,\*)?$/;
const COUNTS: Readonly<Record<string, Slot["count"]>> = { "?": "optional", "*": "list", ",*": "separated" };

const PUNCTUATION_NAMES: Readonly<Record<string, string>> = {
  "(": "openParen",
  ")": "closeParen",
  "[": "openBracket",
  "]": "closeBracket",
  "{": "openBrace",
  "}": "closeBrace",
  "<": "lessThan",
  ">": "greaterThan",
  ".": "dot",
  "..": "dotDot",
  ",": "comma",
  ":": "colon",
  "::": "colonColon",
  ";": "semicolon",
  "*": "asterisk",
  "?": "question",
  "=": "equals",
  "=>": "arrow",
  "~": "tilde",
  _: "underscore",
};

export const NODE_CLASSES: readonly NodeClass[] = readNodeClasses();

/** Reads the grammar table. Slots are read on demand, since a run meets few of the classes. */
function readNodeClasses(): NodeClass[] {
  const macros = new Map<string, string>();
  const expand = (slots: string): string => slots.replace(/\$\w+/g, (name) => macros.get(name) ?? name);
  const classes: NodeClass[] = [];
  for (const line of GRAMMAR.replace(/\n +/g, " ").trim().split(/\n+/)) {
    if (line.startsWith("$")) {
      const [name = "", slots = ""] = line.split(" = ");
      macros.set(name, expand(slots));
      continue;
    }
    const [, isAbstract, name, base, kinds, slots] = ENTRY.exec(line) ?? [];
    if (name === undefined) throw new Error(`The grammar table has a malformed entry: ${line}`);
    classes.push({
      name,
      base,
      kinds: isAbstract ? [] : (kinds ?? name).split(" "),
      slots: () => (slots === undefined ? [] : expand(slots).split(" ").map(readSlot)),
    });
  }
  return classes;
}

/** The kinds of a class and of all the classes that derive from it. */
export const kindsOfClass: (name: string) => readonly string[] = memoized((name) =>
  NODE_CLASSES.filter((entry) => entry.name === name || entry.base === name).flatMap((entry) =>
    entry.name === name ? entry.kinds : kindsOfClass(entry.name),
  ),
);

function readSlot(source: string): Slot {
  const [, alias, name, what, suffix = ""] = SLOT.exec(source) ?? [];
  if (what === undefined) throw new Error(`The grammar table has a malformed slot: ${source}`);
  const count = what === "modifiers" ? "list" : (COUNTS[suffix] ?? "one");
  return { name: name ?? impliedName(what, count), content: readContent(what), count, isAlias: alias !== undefined };
}

function readContent(what: string): SlotContent {
  if (what === "id" || what === "token" || what === "modifiers") return { of: what };
  if (what.startsWith("'")) return { of: "texts", texts: what.slice(1, -1).split("|") };
  return { of: "nodes", classes: what.split("|") };
}

function impliedName(what: string, count: Slot["count"]): string {
  if (what === "id") return "identifier";
  if (what === "modifiers") return what;
  if (what.startsWith("'")) {
    const text = what.slice(1, -1);
    const punctuation = PUNCTUATION_NAMES[text];
    return punctuation === undefined ? `${text}Keyword` : `${punctuation}Token`;
  }
  const plural = count === "list" || count === "separated" ? "s" : "";
  return what.charAt(0).toLowerCase() + what.slice(1) + plural;
}
