import { argumentListOf, type WrittenArguments } from "../../semantics/find-references/argument-lists.ts";
import type { Call } from "../../semantics/index.ts";
import { mayBeInExpressionTree } from "../../semantics/model/expression-trees.ts";
import { hasModifier } from "../../semantics/symbols/source/modifiers.ts";
import { escapeIdentifier } from "../../syntax/identifiers.ts";
import type { Addition, AnalyzedChange, SignatureOptions } from "./change.ts";
import { ArgumentOrder } from "./order.ts";
import type { Site } from "./plan.ts";
import type { DiagnosticInfo } from "./skip-reasons.ts";
import { type ListEntry, type Splice, splice, spliceList } from "./splices.ts";

export interface CallEdit {
  readonly splices: readonly Splice[];
  readonly isNamesOnly: boolean;
}

/** An argument of the changed call. */
interface Entry {
  /** Its index now, or the text of a new one. */
  readonly source: number | string;
  /** The index that its parameter will have among those that the call passes. */
  readonly place: number;
  readonly name: string;
  readonly isNamed: boolean;
  /** One of those that a `params` parameter gathers. */
  readonly isGathered: boolean;
}

/** How a call of the member must change. */
export function editCall(
  site: Site,
  call: Call,
  change: AnalyzedChange,
  { prefer, dropsEffects }: SignatureOptions,
): CallEdit | DiagnosticInfo {
  const written = argumentListOf(site.node);
  const order = new ArgumentOrder(site, call);
  const { entries, removed } = entriesOf(call, change, written);
  if (removed.some((index) => !order.mayDrop(index, dropsEffects))) {
    return { code: "argument-effects", detail: "would lose an argument that may have effects" };
  }
  const layout = new Layout(site, written, change.additions);
  const inPlace = layout.arrange(entries);
  const byNames =
    typeof inPlace !== "string" && order.repointsReference() ? "re-points a reference that it passes" : inPlace;
  const sorted = entries.toSorted((left, right) => left.place - right.place);
  const sequence = sorted.map(({ source }) => source).filter((source) => typeof source === "number");
  const wantsSwap =
    typeof byNames === "string" || (prefer === "swaps" && namesMore(entries, byNames) && order.isPlainSwapTo(sequence));
  const bySwap = wantsSwap && order.maySwapTo(sequence) ? layout.arrange(sorted) : undefined;
  const choices = [bySwap, byNames].filter((choice) => typeof choice === "object");
  if (choices.length > 0)
    return choices.map((choice) => layout.write(choice)).find(Boolean) ?? { code: "directive-in-list" };
  const detail = typeof bySwap === "string" ? bySwap : `${byNames}, and a swap of its arguments could be observed`;
  return { code: "argument-effects", detail };
}

/** Whether an argument that the call has already would get a name. */
function namesMore(before: readonly Entry[], after: readonly Entry[]): boolean {
  return before.some(({ source, isNamed }, index) => typeof source === "number" && isNamed !== after[index]?.isNamed);
}

/** The arguments in the order in which they are written, with the new ones where they best fit. */
function entriesOf(
  call: Call,
  change: AnalyzedChange,
  written: WrittenArguments,
): { entries: Entry[]; removed: number[] } {
  // A reduced call does not pass the receiver, and the static form of an extension block's method passes one more.
  const isClassic = call.symbol.kind === "method" && call.symbol.isExtension;
  const extra = call.symbol.parameters.length - change.member.parameters.length;
  const shift = call.isReduced && isClassic ? -1 : extra;
  const entries: Entry[] = [];
  const removed: number[] = [];
  for (const [index, { parameter }] of call.arguments.entries()) {
    const ordinal = parameter.ordinal - extra;
    const position = ordinal < 0 ? ordinal : change.parameters.indexOf(ordinal);
    const isNamed = written.names[index] !== undefined;
    const isGathered = call.isExpanded && parameter.isParams && !isNamed;
    if (change.removals.includes(ordinal)) removed.push(index);
    else entries.push({ source: index, place: position + shift, name: parameter.name, isNamed, isGathered });
  }
  for (const [position, added] of change.parameters.entries()) {
    if (typeof added === "number" || added.value === undefined) continue;
    const place = position + shift;
    const source =
      (hasModifier(added.syntax, "ref") && !hasModifier(added.syntax, "readonly") ? "ref " : "") + added.value;
    const entry = {
      source,
      place,
      name: added.syntax.identifier.value,
      isNamed: false,
      isGathered: hasModifier(added.syntax, "params"),
    };
    entries.splice(entries.findLastIndex((other) => other.place < place) + 1, 0, entry);
  }
  return { entries, removed };
}

/** Writes the arguments of one call in a given order, by the rules for names that hold there (§12.6.2.1). */
class Layout {
  private readonly languageVersion: number;
  private readonly omitsNewArgument: boolean;

  constructor(
    private readonly site: Site,
    private readonly written: WrittenArguments,
    additions: readonly Addition[],
  ) {
    this.languageVersion = site.model.configuration.languageVersion;
    this.omitsNewArgument = additions.some(
      ({ value, syntax }) => value === undefined && !hasModifier(syntax, "params"),
    );
  }

  /** The entries with the names that they need in this order, or a clause that says why they cannot have them. */
  arrange(entries: readonly Entry[]): Entry[] | string {
    let isDisplaced = false;
    let needsNames = false;
    const arranged = entries.map((entry, index) => {
      const isInPlace = entry.isGathered
        ? entries[entry.place]?.isGathered && index >= entry.place
        : entry.place === index;
      isDisplaced ||= !isInPlace;
      needsNames ||= isDisplaced || (entry.isNamed && this.languageVersion < 7.2);
      return needsNames ? { ...entry, isNamed: true } : entry;
    });
    if (arranged.some(({ isNamed, isGathered }) => isNamed && isGathered))
      return "takes no names on its params arguments";
    if (isDisplaced && !this.written.takesNames) return "is made by a collection initializer, which takes no names";
    if (isDisplaced && this.languageVersion < 4) return "takes no names before C# 4";
    const isBarredInTree = isDisplaced || (this.omitsNewArgument && this.languageVersion < 14);
    const isQuoted = isBarredInTree && mayBeInExpressionTree(this.site.model, this.site.node);
    return isQuoted ? "may be in an expression tree, which takes every argument in its place" : arranged;
  }

  /** Undefined where the list cannot be rewritten. */
  write(entries: readonly Entry[]): CallEdit | undefined {
    const { owner, list, names, end } = this.written;
    const items = entries.map(({ source, name, isNamed }): ListEntry => {
      const prefix =
        isNamed && (typeof source === "string" || names[source] === undefined) ? `${escapeIdentifier(name)}: ` : "";
      return typeof source === "string" ? prefix + source : { index: source, prefix };
    });
    const staying = items.filter((item, index) => typeof item !== "string" && item.index === index);
    if (staying.length === items.length && items.length === names.length) {
      const splices = items.flatMap((item, index) => {
        const start = list?.[index]?.start;
        return typeof item !== "string" && item.prefix && start !== undefined
          ? [splice({ start, end: start }, item.prefix)]
          : [];
      });
      return { splices, isNamesOnly: true };
    }
    if (!list) return { splices: [splice({ start: end, end }, `(${items.join(", ")})`)], isNamesOnly: false };
    const settings = [...list.keys()].slice(names.length).map((index) => ({ index, prefix: "" }));
    const splices = spliceList(owner, list, [...items, ...settings]);
    return splices && { splices, isNamesOnly: false };
  }
}
