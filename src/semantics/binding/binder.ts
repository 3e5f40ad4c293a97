import type { Node, SyntaxTree } from "../../syntax/index.ts";
import { dependOnModel, type QueryContext, Recorded, unrecorded } from "../dependencies/dependency-set.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import type { IndexedFile } from "../symbols/source/source-file.ts";
import type { Type } from "../symbols/types.ts";

/** Says that a binder answers for one region alone, under an assumption, and leaves the rest to another. */
export interface Nesting {
  readonly outer: Binder;
  readonly region: Node;
  /** The region is a lambda, and these are tried as its parameters' types. */
  readonly parameterTypes?: readonly Type[];
  /** The region is new text, tried in the place of this node. */
  readonly replaces?: Node;
}

interface Role {
  readonly nesting?: Nesting;
  /** For a binder of one member: the binder whose namespace scopes it shares with those of the other members. */
  readonly fileBinder?: Binder;
  /** For such a file binder: what makes the queries that its shared results depend on. */
  readonly queryContext?: QueryContext;
}

/**
 * One tree in one compilation, and what has been worked out about its nodes. Scopes are not objects: a lookup walks
 * up the tree. The binding rules are the functions of this folder, each of which binds only what it is asked.
 */
export class Binder {
  /** One table for each memoized function. */
  readonly tables: (Map<Node, unknown> | undefined)[] = [];
  readonly nesting: Nesting | undefined;
  readonly fileBinder: Binder | undefined;
  readonly queryContext: QueryContext | undefined;
  /** Whether it binds the declarations that all files see. */
  readonly isOfIndex: boolean;
  /** In the outermost try of a lambda, how often the lambdas within it were tried again with other types. */
  trialsWithin = 0;

  constructor(
    readonly compilation: Compilation,
    readonly file: IndexedFile,
    readonly tree: SyntaxTree,
    { nesting, fileBinder, queryContext }: Role = {},
  ) {
    this.nesting = nesting;
    this.fileBinder = fileBinder;
    this.queryContext = queryContext;
    this.isOfIndex = nesting ? nesting.outer.isOfIndex : tree === file.tree && !fileBinder && !queryContext;
  }

  get path(): string {
    return this.file.source.path;
  }

  /** The tree, for a search outside the member that is being analysed. Only configurations with the same tree then share the result. */
  get wholeTree(): SyntaxTree {
    dependOnModel("tree");
    return this.tree;
  }

  nested(nesting: Omit<Nesting, "outer">): Binder {
    return new Binder(this.compilation, this.file, this.tree, { nesting: { ...nesting, outer: this } });
  }

  /** The innermost binder whose assumption can affect the node. */
  ownerOf(node: Node): Binder {
    let owner: Binder = this;
    while (owner.nesting && !covers(owner.nesting, node)) owner = owner.nesting.outer;
    return owner;
  }
}

function covers({ region, replaces }: Nesting, node: Node): boolean {
  if (node.tree !== region.tree) return false;
  const isWhole = node.start === region.start && node.end === region.end;
  return replaces !== undefined || (region.start <= node.start && node.end <= region.end && !isWhole);
}

let tableCount = 0;

/** A function of a node that each binder computes once. One that may need its own result gives `whileBusy` then. */
export function memoized<N extends Node, R>(
  compute: (binder: Binder, node: N) => R,
  whileBusy?: NoInfer<R>,
): (binder: Binder, node: N) => R {
  const slot = tableCount++;
  return (asker, node) => {
    const binder = asker.ownerOf(node);
    binder.tables[slot] ??= new Map();
    const table = binder.tables[slot];
    const known = table.get(node);
    if (known !== undefined || table.has(node)) return known as R;
    if (whileBusy !== undefined) table.set(node, whileBusy);
    // The index binds signatures. An analysis that gets a symbol depends on its whole signature already.
    const result = binder.isOfIndex ? computeUnrecorded(compute, binder, node) : compute(binder, node);
    table.set(node, result);
    return result;
  };
}

function computeUnrecorded<N, R>(compute: (binder: Binder, node: N) => R, binder: Binder, node: N): R {
  return unrecorded(() => compute(binder, node));
}

/** As `memoized`, for a function whose results the binders of a file's members share. Each gets the dependencies too. */
export function memoizedForFile<N extends Node, R>(
  compute: (binder: Binder, node: N) => R,
): (binder: Binder, node: N) => R {
  const own = memoized((binder, node: N) => new Recorded(binder.queryContext, () => compute(binder, node)));
  return (asker, node) => {
    const binder = asker.ownerOf(node);
    return own(binder.fileBinder ?? binder, node).use();
  };
}
