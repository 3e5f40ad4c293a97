import type { Conditions } from "../../syntax/preprocessor/branches.ts";
import { idOf, once } from "../../util/caches.ts";
import { LIMITS } from "../limits.ts";
import type { Project, SourceReader } from "../model.ts";
import { isFrameworkSymbol } from "./candidates.ts";
import { Formulas } from "./combinations.ts";
import { holds } from "./formula.ts";
import { duplicatesIn, errorsIn, type Impossibility } from "./impossible.ts";

/** The preprocessor symbols that a project's files test, and what is known of their values. */
export class ProjectSymbols {
  /** Its files with `#if`, sorted. */
  readonly paths = once((): readonly string[] => {
    const { language, configurations } = this.project;
    const paths = new Set(language === "C#" ? configurations.flatMap(({ files }) => files) : []);
    return [...paths].filter((path) => this.sources.conditionsOf(path).branches.length > 0).sort();
  });

  /** The free symbols that its files test. */
  readonly free = once(
    (): ReadonlySet<string> => new Set(this.paths().flatMap((path) => this.symbolsOf(path).filter(this.isFree))),
  );

  /** The clashes that a file's `#define` or `#undef` is there to avoid. */
  readonly twins = once((): readonly Impossibility[] => {
    const names = new Set(
      this.paths().flatMap((path) => this.sources.conditionsOf(path).definitions.map(({ name }) => name)),
    );
    const clashes = this.neverBuilt(duplicatesIn(this.filesTesting(names), this.sources));
    return clashes.filter(({ paths: [first, second] }) => first !== second);
  });

  readonly impossibilities = once((): readonly Impossibility[] => {
    const paths = this.filesTesting(this.free());
    return this.neverBuilt([...errorsIn(paths, this.sources), ...duplicatesIn(paths, this.sources)]);
  });

  constructor(
    private readonly project: Project,
    private readonly sources: SourceReader,
  ) {}

  /** A symbol is free if it is no framework's, and none of the project's configurations defines it. */
  readonly isFree = (symbol: string): boolean =>
    !isFrameworkSymbol(symbol) && !this.project.configurations.some(({ symbols }) => symbols.has(symbol));

  private symbolsOf(path: string): readonly string[] {
    return this.sources.conditionsOf(path).symbols;
  }

  private filesTesting(symbols: ReadonlySet<string>): string[] {
    return this.paths().filter(
      (path) =>
        this.symbolsOf(path).some((symbol) => symbols.has(symbol)) && !isTooDeep(this.sources.conditionsOf(path)),
    );
  }

  /** What a project file defines is taken to compile, so a finding against it is no evidence. */
  private neverBuilt(found: readonly Impossibility[]): Impossibility[] {
    const formulas = new Formulas();
    const normalize = formulas.substitution((name) => formulas.symbol(name));
    const normal = found.map(({ paths, formula }) => ({ paths, formula: normalize(formula) }));
    const distinct = new Map(normal.map((one) => [`${idOf(one.formula)} ${one.paths}`, one]));
    return [...distinct.values()].filter(
      ({ formula }) => !this.project.configurations.some(({ symbols }) => holds(formula, symbols)),
    );
  }
}

/** Whether more tests than the limit decide if some branch is active. */
export function isTooDeep({ branches }: Conditions): boolean {
  const depths: number[] = [];
  for (const { parent, earlier } of branches) depths.push((depths[parent ?? -1] ?? 0) + earlier.length + 1);
  return depths.some((depth) => depth > LIMITS.nesting);
}
