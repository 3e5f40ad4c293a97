import { dirname, parse, relative, sep } from "node:path";
import { cached } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import { looseName } from "../files/disk.ts";
import { resolveWritten } from "../files/paths.ts";
import { requireWithin } from "../limits.ts";
import type { Evaluation, Placed } from "./evaluation.ts";
import { hasWildcard, Pattern, requireFewWildcards } from "./globs.ts";
import { endOfParentheses, escapeValue, isKnown, UNKNOWN, unescapeValue } from "./strings.ts";

export interface Item {
  /** What `Include` says, such as a package's name or a relative path. */
  readonly name: string;
  /** Takes a name in lower case. Empty if it is not set. */
  metadata(name: string): string;
}

/** One element's effect on a list of files, with properties replaced but wildcards not yet matched. */
export interface FileStep {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly remove: readonly string[];
}

const NONE = (): string => "";

/** The items of an evaluation. Only the types that are asked for are worked out. */
export class Items {
  /** The elements that name something which cannot be worked out. */
  readonly unreadable: Placed[] = [];
  /** For each type, how many of its elements have been applied, and the items that they gave. */
  private readonly progress = new Map<string, { applied: number; items: Item[] }>();

  constructor(private readonly evaluation: Evaluation) {}

  of(type: string): readonly Item[] {
    return this.before(type, undefined, 0);
  }

  /** The steps that make up a list of files, so that equal lists need to be matched against the disk only once. */
  fileSteps(type: string): FileStep[] {
    return this.elementsOf(type)
      .filter((placed) => this.holds(placed, 0))
      .map((placed) => {
        const names = (attribute: string): string[] =>
          this.orUnreadable(placed, () => this.names(placed, attribute, 0)) ?? [];
        return { include: names("Include"), exclude: names("Exclude"), remove: names("Remove") };
      });
  }

  /** Undefined where the element passes a limit. */
  private orUnreadable<Result>(placed: Placed, read: () => Result): Result | undefined {
    const result = this.evaluation.imports.notes.withinLimits(placed.file, read);
    if (result === undefined) this.unreadable.push(placed);
    return result;
  }

  private elementsOf(type: string): readonly Placed[] {
    return this.evaluation.itemElements.get(type.toLowerCase()) ?? [];
  }

  /** The items of a type as the element `limit` sees them. */
  private before(type: string, limit: Placed | undefined, depth: number): readonly Item[] {
    requireWithin("nesting", depth);
    const elements = this.elementsOf(type);
    const count = limit ? elements.filter((placed) => placed.order < limit.order).length : elements.length;
    const known = cached(this.progress, type.toLowerCase(), () => ({ applied: 0, items: [] }));
    const state = known.applied <= count ? known : { applied: 0, items: [] };
    for (const placed of elements.slice(state.applied, count)) {
      if (this.holds(placed, depth))
        state.items = this.orUnreadable(placed, () => this.apply(placed, state.items, depth)) ?? state.items;
      state.applied++;
    }
    return state.items;
  }

  private holds(placed: Placed, depth: number): boolean {
    return this.evaluation.holds(placed, (text, place) => this.expandItems(text, place, depth));
  }

  private apply(placed: Placed, items: Item[], depth: number): Item[] {
    const { Include, Update } = placed.element.attributes;
    if (Include === undefined) {
      const isNamed = this.matcher(this.names(placed, Update === undefined ? "Remove" : "Update", depth));
      if (Update === undefined) return items.filter((item) => !isNamed(item));
      return items.map((item) => (isNamed(item) ? this.withMetadata(item, placed) : item));
    }
    const isExcluded = this.matcher(this.names(placed, "Exclude", depth));
    const copied = /^\s*@\((\w+)\)\s*$/.exec(Include)?.[1];
    const added =
      copied !== undefined
        ? this.before(copied, placed, depth + 1)
        : this.names(placed, "Include", depth).flatMap((name) => this.matchWildcards(name));
    requireWithin("itemsOfOneType", items.length + added.length);
    return items.concat(added.filter((item) => !isExcluded(item)).map((item) => this.withMetadata(item, placed)));
  }

  private matchWildcards(name: string): Item[] {
    if (!hasWildcard(name)) return [{ name, metadata: NONE }];
    const { folder, imports } = this.evaluation;
    return new Pattern(folder, name)
      .find(imports.disk)
      .map(({ path }) => ({ name: relative(folder, path), metadata: NONE }));
  }

  private matcher(names: readonly string[]): (item: Item) => boolean {
    const { folder } = this.evaluation;
    const patterns = names.map((name) => new Pattern(folder, name));
    return (item: Item): boolean =>
      patterns.some((pattern) => pattern.matches(looseName(resolveWritten(folder, item.name))));
  }

  private withMetadata(item: Item, placed: Placed): Item {
    const metadata = (name: string): string => {
      const { attributes, children } = placed.element;
      const child = children.findLast(
        (element) =>
          element.name.toLowerCase() === name && this.evaluation.holds({ ...placed, element, holds: undefined }),
      );
      const text = child?.text ?? Object.entries(attributes).find(([key]) => key.toLowerCase() === name)?.[1];
      if (text === undefined) return item.metadata(name);
      return unescapeValue(this.replaceMetadata(this.evaluation.expand(text, placed), item)).trim();
    };
    return { name: item.name, metadata };
  }

  /** The entries of a list attribute, without those that cannot be worked out. */
  private names(placed: Placed, attribute: string, depth: number): string[] {
    const text = placed.element.attributes[attribute];
    if (text === undefined) return [];
    const names = splitList(this.expandItems(this.evaluation.expand(text, placed), placed, depth));
    names.forEach(requireFewWildcards);
    const readable = names.filter(isKnown);
    if (readable.length < names.length) this.unreadable.push(placed);
    return readable.map(unescapeValue);
  }

  /** The text with each `@(Type)` and `@(Type->'...')` replaced by a list. */
  private expandItems(text: string, placed: Placed, depth: number): string {
    const start = text.indexOf("@(");
    const end = start < 0 ? -1 : endOfParentheses(text, start + 1);
    if (end < 0) return text;
    const [, type, transform = "%(Identity)", count] =
      /^\s*([\w-]+?)\s*(?:->\s*(?:'([^']*)'|(Count)\(\))\s*)?$/i.exec(text.slice(start + 2, end - 1)) ?? [];
    if (type === undefined) return UNKNOWN;
    const items = this.before(type, placed, depth + 1);
    const list = count ? items.length : this.transformed(items, transform);
    return text.slice(0, start) + list + this.expandItems(text.slice(end), placed, depth + 1);
  }

  private transformed(items: readonly Item[], transform: string): string {
    let list = "";
    for (const [index, item] of items.entries()) {
      list += (index > 0 ? ";" : "") + this.replaceMetadata(transform, item);
      requireWithin("valueLength", list.length);
    }
    return list;
  }

  private replaceMetadata(text: string, item: Item): string {
    return text.replace(/%\((?:\w+\.)?(\w+)\)/g, (_, name: string) =>
      escapeValue(this.metadataOf(item, name.toLowerCase())),
    );
  }

  private metadataOf(item: Item, name: string): string {
    const path = resolveWritten(this.evaluation.folder, item.name);
    const wellKnown = new Map([
      ["identity", item.name],
      ["fullpath", path],
      ["filename", parse(path).name],
      ["extension", parse(path).ext],
      ["relativedir", item.name.replace(/[^\\/]*$/, "")],
      ["rootdir", parse(path).root],
      ["directory", dirname(path).slice(parse(path).root.length) + sep],
      ["recursivedir", UNKNOWN],
    ]);
    return wellKnown.get(name) ?? item.metadata(name);
  }
}
