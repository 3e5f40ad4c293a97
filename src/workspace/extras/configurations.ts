import { cached, idOf, memoized, once } from "../../util/caches.ts";
import { shortName } from "../frameworks.ts";
import { LIMITS } from "../limits.ts";
import type { Configuration, Project, References, SourceReader } from "../model.ts";
import type { Notes } from "../notes.ts";
import type { Catalog } from "../projects/catalog.ts";
import { DefinedConfiguration, type LoadedProject, labelOf } from "../projects/project.ts";
import type { Extra } from "./candidates.ts";
import { type ConditionalFile, planExtras } from "./plan.ts";
import { isTooDeep, ProjectSymbols } from "./project-symbols.ts";

const CHANGES_SHOWN = 4;

/** How a configuration differs from a defined one. */
export interface Derivation {
  readonly base: DefinedConfiguration;
  /** Symbols that are not free, each with `+` or `-` before it, as for another framework. They hold in this project alone. */
  readonly imagined: readonly string[];
  /** The same for the label. */
  readonly traits: readonly string[];
  /** Symbols that are defined wherever they are free, in the referenced projects too, as by a build's command line. */
  readonly shared: readonly string[];
}

/** The configurations that exist only to make `#if` branches active. */
export class ExtraConfigurations {
  readonly symbolsOf = memoized((project: Project) => new ProjectSymbols(project, this.sources));
  private readonly derivations = new Map<Configuration, Derivation>();
  private readonly made = new Map<string, Configuration>();

  private readonly ofProject = memoized((project: LoadedProject): readonly Configuration[] => {
    const symbols = this.symbolsOf(project);
    const isEverywhere = (path: string): boolean => project.configurations.every((one) => one.compiles(path));
    const extras = planExtras(
      symbols.paths().flatMap((path) => this.conditionalFile(path, project)),
      new Set(this.defines),
      symbols.twins().flatMap(({ paths, formula }) => (paths.every(isEverywhere) ? formula : [])),
    );
    const limit = LIMITS.extraConfigurationsPerProject;
    if (extras.length > limit) {
      this.notes.about(
        project.path,
        `its #if branches need over ${limit} extra configurations, the limit. Some stay inactive and unchanged.`,
      );
    }
    return extras.slice(0, limit).map((extra, index) => this.planned(extra, index));
  });

  constructor(
    private readonly catalog: Catalog,
    private readonly sources: SourceReader,
    private readonly defines: readonly string[],
    private readonly notes: Notes,
  ) {}

  /** Few that are made from these defined ones, and between them make each branch of their projects active. */
  basedOn(defined: readonly DefinedConfiguration[]): Configuration[] {
    const projects = new Set(defined.map((configuration) => configuration.project));
    return [...projects].flatMap(this.ofProject).filter((extra) => defined.includes(this.derivationOf(extra).base));
  }

  derivationOf(configuration: Configuration): Derivation {
    if (configuration instanceof DefinedConfiguration)
      return { base: configuration, imagined: [], traits: [], shared: [] };
    const derivation = this.derivations.get(configuration);
    if (!derivation) throw new TypeError(`${configuration.label} is no configuration of this workspace.`);
    return derivation;
  }

  /** The same object for the same changes, and the base itself for none. */
  derived(derivation: Derivation, words?: readonly string[]): Configuration {
    const { base, imagined, traits } = derivation;
    const shared = derivation.shared.toSorted();
    if (imagined.length + shared.length === 0) return base;
    return cached(this.made, `${idOf(base)} ${imagined} ${shared}`, () => {
      const configuration = this.make(
        { ...derivation, shared },
        words ?? [...traits, ...shared.map((symbol) => `+${symbol}`)],
      );
      this.derivations.set(configuration, derivation);
      return configuration;
    });
  }

  private conditionalFile(path: string, project: LoadedProject): ConditionalFile<DefinedConfiguration>[] {
    const conditions = this.sources.conditionsOf(path);
    if (isTooDeep(conditions)) {
      this.notes.about(
        path,
        `its #if and #elif lines are over the limit of ${LIMITS.nesting} deep. Inactive code stays unchanged.`,
      );
      return [];
    }
    const all = this.catalog.configurationsOf(path);
    const bases = all.filter((configuration) => configuration.project === project);
    return [{ conditions, bases, symbolSets: all.map((configuration) => configuration.symbols) }];
  }

  private planned({ base, framework, changes, symbols }: Extra<DefinedConfiguration>, index: number): Configuration {
    const { isFree } = this.symbolsOf(base.project);
    const signed = (symbol: string): string => (symbols.has(symbol) ? "+" : "-") + symbol;
    const differing = [...base.symbols, ...symbols].filter((one) => base.symbols.has(one) !== symbols.has(one));
    const posing = framework ? [`as ${shortName(framework)}`] : [];
    const all = changes.map(signed);
    const shown = all.length > CHANGES_SHOWN ? [...all.slice(0, CHANGES_SHOWN - 1), `and more #${index + 1}`] : all;
    const derivation = {
      base,
      imagined: differing.filter((symbol) => !isFree(symbol)).map(signed),
      traits: [...posing, ...changes.filter((symbol) => !isFree(symbol)).map(signed)],
      shared: differing.filter(isFree),
    };
    return this.derived(derivation, [...posing, ...shown]);
  }

  private make({ base, imagined, shared }: Derivation, words: readonly string[]): Configuration {
    const { project, assemblyName, targetFramework, languageVersion, nullable, globalUsings, internalsVisibleTo } =
      base;
    const { isFree } = this.symbolsOf(project);
    const symbols = new Set([...base.symbols, ...shared.filter(isFree)]);
    for (const change of imagined) symbols[change.startsWith("+") ? "add" : "delete"](change.slice(1));
    const references = once((): References => {
      const projects = base.references.projects.map((reference) => {
        const other = this.derivationOf(reference.configuration);
        const own = shared.filter((symbol) => this.isTested(symbol, other.base));
        return { ...reference, configuration: this.derived({ ...other, shared: own }) };
      });
      return { ...base.references, projects };
    });
    return {
      project,
      label: labelOf(project, [...base.traits, ...words]),
      isExtra: true,
      assemblyName,
      targetFramework,
      symbols,
      languageVersion,
      nullable,
      files: base.files,
      globalUsings,
      internalsVisibleTo,
      get references(): References {
        return references();
      },
    };
  }

  private isTested(symbol: string, configuration: Configuration): boolean {
    return [...withReferences(configuration)].some(({ project }) => this.symbolsOf(project).free().has(symbol));
  }
}

/** The configuration, and all that it is built against, nearest first. */
export function withReferences(configuration: Configuration): Set<Configuration> {
  const all = new Set([configuration]);
  for (const { references } of all) for (const reference of references.projects) all.add(reference.configuration);
  return all;
}
