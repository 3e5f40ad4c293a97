import { activeBranches, activeSignature, type Conditions, scanConditions, staysInBody } from "../syntax/conditions.ts";
import { parse, type SyntaxTree } from "../syntax/index.ts";
import { type Survey, surveyOf } from "../syntax/survey.ts";
import type { Span } from "../text/edits.ts";
import { SpanSet } from "../text/span-set.ts";
import { surveyOfTree } from "./source/outline.ts";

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
  readonly languageVersion: number;
  /** For each `#if` branch, whether it was active; undefined where it stays inside a body, and so changes no declaration. */
  readonly branches: readonly (boolean | undefined)[];
}

/** What is known of the file in the dialects that give one tree. */
interface Reading {
  readonly key: string;
  readonly languageVersion: number;
  readonly symbolSets: ReadonlySet<string>[];
  tree: SyntaxTree | undefined;
  survey: Survey | undefined;
  indexed: IndexedFile | undefined;
}

/** One text of one file, and the trees that configurations make of it. */
export class SourceFile {
  private readonly variants: Variant[] = [];
  private readonly readings: Reading[] = [];

  constructor(
    readonly path: string,
    readonly text: string,
    readonly isGenerated: () => boolean = () => false,
    private readonly conditions: Conditions = scanConditions(text),
  ) {}

  /** Equal for two dialects that give the same tree. */
  treeKey(dialect: Dialect): string {
    return this.readingOf(dialect).key;
  }

  tree(dialect: Dialect): SyntaxTree {
    const reading = this.readingOf(dialect);
    reading.tree ??= parse(this.text, dialect);
    return reading.tree;
  }

  survey(dialect: Dialect): Survey {
    const reading = this.readingOf(dialect);
    reading.survey ??= surveyOf(this.text, dialect.symbols) ?? surveyOfTree(this.indexed(dialect).tree);
    return reading.survey;
  }

  /** The same object for all dialects that see the same declarations. */
  indexed(dialect: Dialect): IndexedFile {
    const reading = this.readingOf(dialect);
    reading.indexed ??= this.variantFor(dialect);
    return reading.indexed;
  }

  /** Whether two dialects of one language version see the same declarations. */
  declaresAlike(left: Dialect, right: Dialect): boolean {
    const { symbols } = this.conditions;
    if (symbols.length === 0 || symbols.every((symbol) => left.symbols.has(symbol) === right.symbols.has(symbol)))
      return true;
    return this.readingOf(left) === this.readingOf(right) || this.indexed(left) === this.indexed(right);
  }

  /** Whether some code comes after an `#if`, so that some configurations may lack it. */
  isConditional({ end }: Span): boolean {
    const { branches, irregularText } = this.conditions;
    return irregularText !== undefined || (branches[0]?.start ?? end) < end;
  }

  /** Drops the full trees. The declarations stay. */
  release(): void {
    for (const reading of this.readings) reading.tree = undefined;
  }

  private readingOf({ symbols, languageVersion }: Dialect): Reading {
    const isPlain = this.conditions.symbols.length === 0;
    const { readings } = this;
    for (const reading of readings) {
      if (reading.languageVersion === languageVersion && (isPlain || reading.symbolSets.includes(symbols)))
        return reading;
    }
    const key = `${languageVersion}:${isPlain ? "" : activeSignature(this.conditions, symbols)}`;
    const known = readings.find((reading) => reading.key === key);
    known?.symbolSets.push(symbols);
    const reading = known ?? {
      key,
      languageVersion,
      symbolSets: [symbols],
      tree: undefined,
      survey: undefined,
      indexed: undefined,
    };
    if (!known) readings.push(reading);
    return reading;
  }

  private variantFor({ symbols, languageVersion }: Dialect): IndexedFile {
    const { conditions } = this;
    const active = activeBranches(conditions, symbols);
    const declaresAlike = (variant: Variant): boolean =>
      variant.languageVersion === languageVersion &&
      variant.branches.every((isActive, index) => isActive === undefined || isActive === active[index]);
    const known = conditions.irregularText === undefined && this.variants.find(declaresAlike);
    if (known) return known;
    const tree = parse(this.text, { symbols, languageVersion, skim: true });
    const bodies = new SpanSet(active.length > 0 ? tree.nodesOfKind("Block") : []);
    const branches = conditions.branches.map((branch, index) =>
      bodies.has(branch.start) && staysInBody(this.text, branch) ? undefined : active[index],
    );
    const variant = { source: this, tree, languageVersion, branches };
    this.variants.push(variant);
    return variant;
  }
}
