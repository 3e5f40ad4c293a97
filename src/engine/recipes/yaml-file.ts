import { readFileSync } from "node:fs";
import {
  type Document,
  type ErrorCode,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  visit,
} from "yaml";
import { messageOf } from "../../fixes/api/failure.ts";
import { decode } from "../../text/encoding.ts";
import { cached } from "../../util/caches.ts";
import { nearest } from "../../util/nearest.ts";
import { UserError } from "../../util/user-error.ts";

const QUOTE_IT = "If this is C#, put it in single quotes, or in a block that starts with |.";

/** Where the library's own words would not help. */
const CAUSES: Partial<Record<ErrorCode, string>> = {
  MULTIPLE_DOCS: "A file holds one document. Put several rules under `steps`.",
  RESOURCE_EXHAUSTION: "It is nested too deeply for the stack.",
};

/** What comes along with YAML that is copied from a page, and makes errors far from their cause. */
const PASTED: readonly (readonly [mark: RegExp, cause: string])[] = [
  [/^(```|~~~)/gm, "This line is a Markdown fence. Delete it, and keep only the YAML between the two fences."],
  [
    /(?<=^[ -]*|^[ -]*[\w$-]+: *|^[ -]*[\w$-]+)[\u00A0\u2000-\u200B\u202F\u2060\u3000]/gm,
    "This is a no-break or other special space, which YAML takes for a letter. Replace each with a plain space.",
  ],
];

interface Source {
  readonly name: string;
  readonly document: Document;
  readonly lines: LineCounter;
  /** What each stands for, since to find that out takes a walk through the whole document. */
  readonly aliases: Map<Node, unknown>;
}

/** Reads a file in which every scalar is text, since `null`, `true` and `0x10` are C# too. `name` is for messages. */
export function readYaml(path: string, name: string): YamlValue {
  const lines = new LineCounter();
  const text = textOf(path, name).replace(/\r\n?/g, "\n");
  const document = parseDocument(text, { schema: "failsafe", lineCounter: lines, prettyErrors: false });
  const source = { name, document, lines, aliases: new Map() };
  for (const [mark, cause] of PASTED) {
    const stray = [...text.matchAll(mark)].map(({ index }) => index).find((offset) => !isInText(document, offset));
    if (stray !== undefined) throw errorAt(source, stray, cause);
  }
  const [fault] = [...document.errors, ...document.warnings];
  if (!fault) return new YamlValue(source, document.contents, "The file", 0);
  const isOfLayout = /DUPLICATE_KEY|TAB_AS_INDENT/.test(fault.code);
  const cause = `${fault.message.replace(/\.$/, "")}.${isOfLayout ? "" : ` ${QUOTE_IT}`}`;
  throw errorAt(source, fault.pos[0], CAUSES[fault.code] ?? cause);
}

/** Whether the offset is inside a quoted or block value, where any character may stand. */
function isInText(document: Document, offset: number): boolean {
  let isInside = false;
  visit(document, {
    Scalar(_, { type, range }) {
      if (type !== "PLAIN" && range && range[0] < offset && offset < range[1]) isInside = true;
    },
  });
  return isInside;
}

function textOf(path: string, name: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UserError(`${name} could not be read: ${messageOf(error)}`, { cause: error });
  }
  const { text, encoding } = decode(bytes);
  if (!encoding.name.startsWith("utf-"))
    throw new UserError(`${name}: it is not Unicode, as YAML must be. Save it as UTF-8.`);
  return text;
}

function errorAt({ name, lines }: Source, offset: number, message: string): UserError {
  const { line, col } = lines.linePos(offset);
  return new UserError(`${name}(${Math.max(line, 1)},${Math.max(col, 1)}): ${message}`);
}

/** A value of a YAML file. Each way to read it throws an error with the line if it has another shape. */
export class YamlValue {
  private readonly node: unknown;

  constructor(
    private readonly source: Source,
    node: unknown,
    /** What messages call it. */
    private readonly title: string,
    private readonly offset: number,
  ) {
    this.node = isAlias(node) ? cached(source.aliases, node, () => node.resolve(source.document)) : node;
    const [start = 0, end = 0] = (isAlias(node) && isNode(this.node) && this.node.range) || [];
    if (start <= offset && offset < end) throw this.error(`${title} is an alias of what holds it.`);
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  get isMapping(): boolean {
    return isMap(this.node);
  }

  error(message: string): UserError {
    return errorAt(this.source, this.offset, message);
  }

  text(): string {
    const { node, title } = this;
    if (!isScalar(node)) throw this.error(`${title} must be text. ${QUOTE_IT}`);
    if (node.type === "PLAIN" && !node.value) throw this.error(`${title} has no value. For empty text, write ''.`);
    return String(node.value);
  }

  items(): YamlValue[] {
    if (!isSeq<Node>(this.node)) throw this.error(`${this.title} must be a list, with a dash before each item.`);
    const title = `An item of ${this.title}`;
    return this.node.items.map((item) => new YamlValue(this.source, item, title, item.range?.[0] ?? this.offset));
  }

  /** One text, or a list of them. */
  texts(): string[] {
    return this.isList ? this.items().map((item) => item.text()) : [this.text()];
  }

  /** Any key is allowed unless `keys` is given. */
  fields(keys?: readonly string[]): Map<string, YamlValue> {
    if (!isMap<Node, Node>(this.node))
      throw this.error(`${this.title} must be a mapping, with lines like \`key: value\`.`);
    const fields = this.node.items.map(({ key, value }) => {
      const offset = key.range?.[0] ?? this.offset;
      const name = new YamlValue(this.source, key, "A key", offset).text();
      const field = new YamlValue(this.source, value, `\`${name}\``, offset);
      if (!keys || keys.includes(name)) return [name, field] as const;
      const meant = nearest(name, keys);
      throw field.error(
        `There is no key \`${name}\` here. ${meant ? `Did you mean \`${meant}\`?` : `The keys are ${keys.join(", ")}.`}`,
      );
    });
    return new Map(fields);
  }
}
