import { dirname, parse, relative, sep } from "node:path";
import { cached, once } from "../../util/caches.ts";
import { splitList } from "../../util/strings.ts";
import { looseName } from "../files/disk.ts";
import { isInside, resolveWritten } from "../files/paths.ts";
import { requireWithin } from "../limits.ts";
import { batchesOf } from "./batching.ts";
import { type Evaluation, isInTarget, type Placed } from "./evaluation.ts";
import { hasWildcard, Pattern, requireFewWildcards } from "./globs.ts";
import { endOfParentheses, escapeValue, isKnown, UNKNOWN, unescapeValue } from "./strings.ts";

export interface Item {
  /** What `Include` says, such as a package's name or a relative path. */
  readonly name: string;
  /** Takes a name in lower case. Empty if it is not set. */
  metadata(name: string): string;
  /** The elements that include and update it, in order. */
  readonly elements: readonly Placed[];
}

/** One element's effect on a list of files, with properties replaced but wildcards not yet matched. */
export interface FileStep {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly remove: readonly string[];
}

const NONE = (): string => "";

/** The types whose names are kept though a part is unknown, since the rest still tells something. */
const PARTLY_READABLE = /^(InternalsVisibleTo|Using)$/i;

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
      .filter((placed) => placed.origin !== "package" || !isInTarget(placed) || this.addsOwnFile(placed))
      .flatMap((placed) => this.batchesThatHold(placed, 0))
      .map((placed) => {
        const names = (attribute: string): string[] => this.readableNames(placed, attribute);
        return { include: names("Include"), exclude: names("Exclude"), remove: names("Remove") };
      });
  }

  /** The files of packages whose targets add C# that they generate. */
  generatingPackages(): string[] {
    const isGenerating = (placed: Placed): boolean =>
      placed.origin === "package" &&
      isInTarget(placed) &&
      addsToCompile(placed) &&
      !this.addsOwnFile(placed) &&
      this.holds(placed, 0);
    return [
      ...new Set(
        this.elementsOf("Compile")
          .filter(isGenerating)
          .map(({ file }) => file),
      ),
    ];
  }

  /** What the elements would include if all their conditions held. It rests on less than the steps do. */
  possibleIncludes(type: string): string[] {
    return this.elementsOf(type).flatMap((placed) => this.readableNames(placed, "Include"));
  }

  /** A property as a task gets it: after the targets before it, and with any lists of items replaced. */
  forCompiler(property: string): string {
    const { evaluation } = this;
    const value = evaluation.valueForCompiler(property);
    const expanded = evaluation.imports.notes.withinLimits(evaluation.project.path, () =>
      this.expandItems(value, undefined, 0),
    );
    return unescapeValue(withoutMetadata(expanded ?? UNKNOWN)).trim();
  }

  /** Whether a package's target adds a file that comes with it. Its other steps are about what its tools generate. */
  private addsOwnFile(placed: Placed): boolean {
    const { evaluation } = this;
    const written = unescapeValue(evaluation.expand(placed.element.attributes.Include ?? "", placed)).trim();
    const path = evaluation.imports.disk.findFile(resolveWritten(evaluation.folder, written));
    return path !== undefined && isInside(dirname(placed.file), path);
  }

  private readableNames(placed: Placed, attribute: string): string[] {
    return this.orUnreadable(placed, () => this.names(placed, attribute, 0)) ?? [];
  }

  /** The element if its conditions hold. In a target it may stand for several. */
  private batchesThatHold(placed: Placed, depth: number): Placed[] {
    const batches = !isInTarget(placed)
      ? [placed]
      : this.orUnreadable(placed, () =>
          batchesOf(placed, (type) =>
            this.before(type, placed, depth + 1).map((item) => (name) => escapeValue(this.metadataOf(item, name))),
          ),
        );
    return (batches ?? []).filter((batch) => this.holds(batch, depth));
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
      for (const batch of this.batchesThatHold(placed, depth))
        state.items = this.orUnreadable(batch, () => this.apply(batch, state.items, depth)) ?? state.items;
      state.applied++;
    }
    return state.items;
  }

  private holds(placed: Placed, depth: number): boolean {
    return this.evaluation.holds(placed, (text, place) => withoutMetadata(this.expandItems(text, place, depth)));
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
        : this.names(placed, "Include", depth)
            .flatMap((name) => this.matchWildcards(name))
            .map((name) => this.defined(name, placed));
    requireWithin("itemsOfOneType", items.length + added.length);
    return items.concat(added.filter((item) => !isExcluded(item)).map((item) => this.withMetadata(item, placed)));
  }

  private matchWildcards(name: string): string[] {
    if (!hasWildcard(name)) return [name];
    const { folder, imports } = this.evaluation;
    return new Pattern(folder, name).find(imports.disk).map(({ path }) => relative(folder, path));
  }

  /** A new item, with the metadata of its type's `ItemDefinitionGroup`. */
  private defined(name: string, { element }: Placed): Item {
    const definitions = this.evaluation.itemDefinitions.get(element.name.toLowerCase()) ?? [];
    return definitions
      .filter((definition) => this.evaluation.holds(definition))
      .reduce((item: Item, definition) => this.withMetadata(item, definition), { name, metadata: NONE, elements: [] });
  }

  private matcher(names: readonly string[]): (item: Item) => boolean {
    const { folder } = this.evaluation;
    // Most name packages or namespaces, and need no path worked out.
    const plain = new Set(names.filter(isBareName).map(looseName));
    const all = once(() => names.map((name) => new Pattern(folder, name)));
    return ({ name }: Item): boolean => {
      if (plain.size === names.length && isBareName(name)) return plain.has(looseName(name));
      return all().some((pattern) => pattern.matches(looseName(resolveWritten(folder, name))));
    };
  }

  private withMetadata(item: Item, placed: Placed): Item {
    const replaced = (text: string): string =>
      this.evaluation.imports.notes.withinLimits(placed.file, () =>
        this.replaceMetadata(this.expandItems(text, placed, 0), item),
      ) ?? UNKNOWN;
    const metadata = (name: string): string => {
      const { attributes, children } = placed.element;
      const child = children.findLast(
        (element) =>
          element.name.toLowerCase() === name &&
          this.evaluation.holds({ ...placed, element, holds: undefined }, (text) => replaced(text)),
      );
      const text = child?.text ?? Object.entries(attributes).find(([key]) => key.toLowerCase() === name)?.[1];
      if (text === undefined) return item.metadata(name);
      return unescapeValue(replaced(this.evaluation.expand(text, placed))).trim();
    };
    return { name: item.name, metadata, elements: [...item.elements, placed] };
  }

  /** The entries of a list attribute, without those that cannot be worked out. */
  private names(placed: Placed, attribute: string, depth: number): string[] {
    const text = placed.element.attributes[attribute];
    if (text === undefined) return [];
    const names = splitList(withoutMetadata(this.expandItems(this.evaluation.expand(text, placed), placed, depth)));
    names.forEach(requireFewWildcards);
    const readable =
      attribute === "Include" && PARTLY_READABLE.test(placed.element.name) ? names : names.filter(isKnown);
    if (readable.length < names.length) this.unreadable.push(placed);
    return readable.map(unescapeValue);
  }

  /** The text with each `@(Type)` and `@(Type->'...')` replaced by a list. */
  private expandItems(text: string, placed: Placed | undefined, depth: number): string {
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

/** A list of other items is often empty, so it counts only where it replaces all of Compile, to put a file first. */
function addsToCompile({ element, group }: Placed): boolean {
  const { Include } = element.attributes;
  if (Include === undefined) return false;
  return (
    !Include.includes("@(") ||
    (group?.element.children ?? []).some(({ attributes }) => attributes.Remove === "@(Compile)")
  );
}

function isBareName(name: string): boolean {
  return /^\w[\w.-]*$/.test(name);
}

/** Metadata that nothing has replaced belongs to a batch that we do not follow. */
function withoutMetadata(text: string): string {
  return text.includes("%(") ? text.replace(/%\([\w.]+\)/g, UNKNOWN) : text;
}
