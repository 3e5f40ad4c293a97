import {
  hasSlot,
  isBaseNamespaceDeclaration,
  isTypeDeclaration,
  type Node,
  type SyntaxTree,
} from "../../syntax/index.ts";
import type { Span } from "../../text/edits.ts";
import { SpanSet, spansTouching } from "../../text/span-set.ts";
import { cached, idOf } from "../../util/caches.ts";
import { groupBy } from "../../util/collections.ts";
import { importsNamespace } from "../binding/lookup/imports.ts";
import type { SemanticModel } from "../model/semantic-model.ts";
import type { IndexedFile, SourceFile } from "../symbols/source/source-file.ts";

type Groups = readonly (readonly SemanticModel[])[];

/** Tells which models of a file have the same syntax for some members, though their trees differ elsewhere. */
export class ParseVariants {
  private readonly byTree: Groups;
  private readonly trees = new Map<SyntaxTree, ParseVariant>();
  private readonly numbers = new Map<string, number>();

  constructor(private readonly models: readonly SemanticModel[]) {
    this.byTree = [...groupBy(models, (model) => `${idOf(model.tree)} ${settingsOf(model)}`).values()];
  }

  /** Without the models in which the members are inactive. If none are given, it goes by the whole file. */
  groupsFor(members: Span | undefined): Groups {
    if (!members || this.byTree.length === 1) return this.byTree;
    const keys = new Map<SemanticModel, string>();
    for (const group of this.byTree) {
      const [first] = group;
      const variant = first && this.variantOf(first.tree).of(members);
      if (!first || variant === undefined) continue;
      const key = `${settingsOf(first)} ${variant}`;
      for (const model of group) keys.set(model, key);
    }
    const active = this.models.filter((model) => keys.has(model));
    return [...groupBy(active, (model) => keys.get(model)).values()];
  }

  private variantOf(tree: SyntaxTree): ParseVariant {
    const numberOf = (key: string): number => cached(this.numbers, key, () => this.numbers.size);
    return cached(this.trees, tree, () => new ParseVariant(tree, numberOf));
  }
}

function settingsOf({ compilation: { input } }: SemanticModel): string {
  return `${input.languageVersion} ${input.nullable}`;
}

const declarationKeys = new WeakMap<SyntaxTree, { readonly variant: ParseVariant; readonly keys: Map<Node, number> }>();
const numbersByFile = new WeakMap<SourceFile, Map<string, number>>();

/** Equal for two nodes of a file's index that have the same tokens, and the same declarations and directives around them. */
export function declarationKeyOf({ source, tree }: IndexedFile, node: Node): number {
  const numberOf = (key: string): number => {
    const numbers = cached(numbersByFile, source, () => new Map<string, number>());
    return cached(numbers, key, () => numbers.size);
  };
  const { variant, keys } = cached(declarationKeys, tree, () => ({
    variant: new ParseVariant(tree, numberOf),
    keys: new Map<Node, number>(),
  }));
  return cached(keys, node, () => numberOf(variant.describe([node], node, node.parent)));
}

/** All trees of a file have one text, so the offsets of some tokens say which they are. */
class ParseVariant {
  private readonly inactive: SpanSet;
  /** Each stretch between two directives that switch warnings or annotations, and a number for all switches before it. */
  private readonly stretches: { start: number; end: number; switches: number }[] = [
    { start: 0, end: Infinity, switches: -1 },
  ];
  private readonly headings = new Map<Node, number>();

  constructor(
    private readonly tree: SyntaxTree,
    private readonly numberOf: (key: string) => number,
  ) {
    this.inactive = new SpanSet(tree.inactiveSpans);
    for (const { kind, isActive, span } of tree.directives) {
      const last = this.stretches.at(-1);
      if (!last || !isActive || (kind !== "nullable" && kind !== "pragmaWarning")) continue;
      last.end = span.start;
      this.stretches.push({ start: span.end, end: Infinity, switches: numberOf(`${last.switches} ${span.start}`) });
    }
  }

  /** Equal for two trees in which the members and the declarations around them are the same. Undefined if none is active. */
  of(members: Span): string | undefined {
    if (this.tree.tokenAt(members.start).start >= members.end) return undefined;
    const node = this.tree.nodeAt(members);
    const isOne = node.parent !== undefined && isTypeDeclaration(node.parent) && !isTypeDeclaration(node);
    const found = isOne ? [node] : spansTouching<Node>(hasSlot(node, "members") ? node.members : [node], members);
    return this.describe(found, members, isOne ? node.parent : node);
  }

  /** Says which tokens some nodes have, what is switched in their span, and what stands around them. */
  describe(nodes: readonly Node[], span: Span, parent: Node | undefined): string {
    const spans = [...nodes, ...spansTouching(this.inactive.spans, span)].map(({ start, end }) => `${start}-${end}`);
    const switches = spansTouching(this.stretches, span).map((stretch) => stretch.switches);
    return `${spans} ${switches} ${this.headingOf(parent)}`;
  }

  private headingOf(node: Node | undefined): number {
    if (!node) return -1;
    return cached(this.headings, node, () => {
      const starts = headingPartsOf(node).flatMap((part) => part.tokens().map(({ start }) => start));
      const own = node.childTokens().map(({ start }) => start);
      return this.numberOf(`${node.kind} ${own} ${starts} ${this.headingOf(node.parent)}`);
    });
  }
}

/** A base list, and a directive that imports a namespace, count only where an analysis has recorded a dependency on them. */
function headingPartsOf(node: Node): readonly Node[] {
  const isContainer = node.kind === "CompilationUnit" || isBaseNamespaceDeclaration(node) || isTypeDeclaration(node);
  const members = new Set<Node>(isContainer ? node.members : []);
  const countsWhereUsed = (part: Node): boolean =>
    part.kind === "BaseList" || (part.kind === "UsingDirective" && importsNamespace(part));
  return node.children().filter((part) => !members.has(part) && !countsWhereUsed(part));
}
