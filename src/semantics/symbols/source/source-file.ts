import { type DeclarationIndex, declarationIndexOf } from "../../../syntax/declaration-index.ts";
import { parse, type SyntaxTree } from "../../../syntax/index.ts";
import {
  activeBranches,
  activeSignature,
  type Conditions,
  scanConditions,
  staysInBody,
} from "../../../syntax/preprocessor/branches.ts";
import type { Span } from "../../../text/edits.ts";
import { SpanSet } from "../../../text/span-set.ts";
import { declarationIndexOfTree } from "./outline.ts";

/** What decides the shape of a file's tree. */
export interface CSharpParseOptions {
  readonly symbols: ReadonlySet<string>;
  readonly languageVersion: number;
}

/** A file's declarations as some configurations see them. */
export interface IndexedFile {
  readonly source: SourceFile;
  /** Its bodies may be skimmed, or be those of another configuration. */
  readonly tree: SyntaxTree;
}

interface IndexedVariant extends IndexedFile {
  readonly languageVersion: number;
  /** For each `#if` branch, whether it was active; undefined where it stays inside a body, and so changes no declaration. */
  readonly branches: readonly (boolean | undefined)[];
}

/** What is known of the file under the parse options that give one tree. */
interface ParseVariant {
  readonly key: string;
  readonly languageVersion: number;
  readonly symbolSets: ReadonlySet<string>[];
  tree: SyntaxTree | undefined;
  declarationIndex: DeclarationIndex | undefined;
  indexed: IndexedFile | undefined;
}

/** One text of one file, and the trees that configurations make of it. */
export class SourceFile {
  private readonly indexedFiles: IndexedVariant[] = [];
  private readonly variants: ParseVariant[] = [];

  constructor(
    readonly path: string,
    readonly text: string,
    readonly isGenerated: () => boolean = () => false,
    readonly conditions: Conditions = scanConditions(text),
  ) {}

  /** Equal for two sets of options that give the same tree. */
  treeKey(parseOptions: CSharpParseOptions): string {
    return this.variantOf(parseOptions).key;
  }

  tree(parseOptions: CSharpParseOptions): SyntaxTree {
    const variant = this.variantOf(parseOptions);
    variant.tree ??= parse(this.text, parseOptions);
    return variant.tree;
  }

  declarationIndex(parseOptions: CSharpParseOptions): DeclarationIndex {
    const variant = this.variantOf(parseOptions);
    variant.declarationIndex ??=
      declarationIndexOf(this.text, parseOptions.symbols) ?? declarationIndexOfTree(this.indexed(parseOptions).tree);
    return variant.declarationIndex;
  }

  /** The same object for all options that see the same declarations. */
  indexed(parseOptions: CSharpParseOptions): IndexedFile {
    const variant = this.variantOf(parseOptions);
    variant.indexed ??= this.indexedFileFor(parseOptions);
    return variant.indexed;
  }

  /** Whether two sets of options of one language version see the same declarations. */
  declaresAlike(left: CSharpParseOptions, right: CSharpParseOptions): boolean {
    const { symbols } = this.conditions;
    if (symbols.length === 0 || symbols.every((symbol) => left.symbols.has(symbol) === right.symbols.has(symbol)))
      return true;
    return this.variantOf(left) === this.variantOf(right) || this.indexed(left) === this.indexed(right);
  }

  /** Whether some code comes after an `#if`, so that some configurations may lack it. */
  isConditional({ end }: Span): boolean {
    const { branches, irregularText } = this.conditions;
    return irregularText !== undefined || (branches[0]?.start ?? end) < end;
  }

  /** Drops the full trees. The declarations stay. */
  release(): void {
    for (const variant of this.variants) variant.tree = undefined;
  }

  private variantOf({ symbols, languageVersion }: CSharpParseOptions): ParseVariant {
    const isPlain = this.conditions.symbols.length === 0;
    const { variants } = this;
    for (const variant of variants) {
      if (variant.languageVersion === languageVersion && (isPlain || variant.symbolSets.includes(symbols)))
        return variant;
    }
    const key = `${languageVersion}:${isPlain ? "" : activeSignature(this.conditions, symbols)}`;
    const known = variants.find((variant) => variant.key === key);
    known?.symbolSets.push(symbols);
    const variant = known ?? {
      key,
      languageVersion,
      symbolSets: [symbols],
      tree: undefined,
      declarationIndex: undefined,
      indexed: undefined,
    };
    if (!known) variants.push(variant);
    return variant;
  }

  private indexedFileFor({ symbols, languageVersion }: CSharpParseOptions): IndexedFile {
    const { conditions } = this;
    const active = activeBranches(conditions, symbols);
    const declaresAlike = (variant: IndexedVariant): boolean =>
      variant.languageVersion === languageVersion &&
      variant.branches.every((isActive, index) => isActive === undefined || isActive === active[index]);
    const known = conditions.irregularText === undefined && this.indexedFiles.find(declaresAlike);
    if (known) return known;
    const tree = parse(this.text, { symbols, languageVersion, skim: true });
    const bodies = new SpanSet(active.length > 0 ? tree.nodesOfKind("Block") : []);
    const branches = conditions.branches.map((branch, index) =>
      bodies.has(branch.start) && staysInBody(this.text, branch) ? undefined : active[index],
    );
    const variant = { source: this, tree, languageVersion, branches };
    this.indexedFiles.push(variant);
    return variant;
  }
}
