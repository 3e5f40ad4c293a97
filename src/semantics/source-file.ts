import { activeBranches, activeSignature, type Conditions, scanConditions } from "../syntax/conditions.ts";
import { parse, type SyntaxTree } from "../syntax/index.ts";
import { cached } from "../text/caches.ts";

/** What decides the shape of a file's tree. */
export interface Dialect {
  readonly symbols: ReadonlySet<string>;
  readonly languageVersion: number;
}

/** A file's declarations as some configurations see them. */
export interface IndexedFile {
  readonly source: SourceFile;
  /** Its bodies may be skimmed, or be those of another configuration. */
  readonly tree: SyntaxTree;
}

interface Variant extends IndexedFile {
  readonly treeKey: string;
  readonly languageVersion: number;
  /** For each `#if` branch, whether it was active; undefined inside a body, where that changes no declaration. */
  readonly branches: readonly (boolean | undefined)[];
}

/** One text of one file, and the trees that configurations make of it. */
export class SourceFile {
  private readonly variants: Variant[] = [];
  private readonly signatures = new Map<ReadonlySet<string>, string>();
  private readonly trees = new Map<string, SyntaxTree>();

  constructor(
    readonly path: string,
    readonly text: string,
    readonly isGenerated: () => boolean = () => false,
    private readonly conditions: Conditions = scanConditions(text),
  ) {}

  /** Equal for two dialects that give the same tree. */
  treeKey({ symbols, languageVersion }: Dialect): string {
    return `${languageVersion}:${this.conditions.symbols.length > 0 ? this.signatureOf(symbols) : ""}`;
  }

  tree(dialect: Dialect): SyntaxTree {
    return cached(this.trees, this.treeKey(dialect), () => parse(this.text, dialect));
  }

  /** The same object for all dialects that see the same declarations. */
  indexed(dialect: Dialect): IndexedFile {
    const { symbols, languageVersion } = dialect;
    const [first] = this.variants;
    if (first?.languageVersion === languageVersion && this.conditions.symbols.length === 0) return first;
    const active = this.activeBranches(symbols);
    const treeKey = this.treeKey(dialect);
    const isRegular = this.conditions.irregularText === undefined;
    const known = this.variants.find(
      (variant) =>
        variant.treeKey === treeKey ||
        (isRegular &&
          variant.languageVersion === languageVersion &&
          variant.branches.every((isActive, index) => isActive === undefined || isActive === active[index])),
    );
    if (known) return known;
    const tree = parse(this.text, { symbols, languageVersion, skim: true });
    const bodies = active.length > 0 ? tree.nodesOfKind("Block") : [];
    const branches = this.conditions.branches.map(({ start }, index) =>
      bodies.some((body) => body.start < start && start < body.end) ? undefined : active[index],
    );
    const variant = { source: this, tree, treeKey, languageVersion, branches };
    this.variants.push(variant);
    return variant;
  }

  /** Whether two dialects of one language version see the same declarations. */
  declaresAlike(left: Dialect, right: Dialect): boolean {
    const isPlain = this.conditions.symbols.every((symbol) => left.symbols.has(symbol) === right.symbols.has(symbol));
    return isPlain || this.treeKey(left) === this.treeKey(right) || this.indexed(left) === this.indexed(right);
  }

  /** Drops the full trees. The declarations stay. */
  release(): void {
    this.trees.clear();
  }

  private signatureOf(symbols: ReadonlySet<string>): string {
    return cached(this.signatures, symbols, () => activeSignature(this.conditions, symbols));
  }

  private activeBranches(symbols: ReadonlySet<string>): readonly boolean[] {
    return this.conditions.branches.length === 0 ? [] : activeBranches(this.conditions, symbols);
  }
}
