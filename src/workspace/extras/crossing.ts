import type { Condition, Conditions } from "../../syntax/preprocessor/branches.ts";
import { cached, idOf, memoized } from "../../util/caches.ts";
import { NONE } from "../../util/collections.ts";
import type { BranchCondition, Configuration, Crossing, Project } from "../model.ts";
import { constant, FALSE, Formulas } from "./combinations.ts";
import { type Derivation, type ExtraConfigurations, withReferences } from "./configurations.ts";
import { activationFormulas, holds } from "./formula.ts";
import { PLATFORM_SYMBOL } from "./plan.ts";
import { isTooDeep } from "./project-symbols.ts";

/** Makes the configurations in which some `#if` conditions are true and false in each possible combination. */
export class ConfigurationCrossing implements Crossing {
  private readonly formulas = new Formulas();
  private readonly interned = new Map<string, BranchCondition>();
  private readonly byFile = new WeakMap<Conditions, Map<Project, readonly BranchCondition[]>>();
  private readonly crossed = new Map<string, readonly Configuration[] | undefined>();

  readonly dependsOnFreeSymbols = memoized((project: Project): boolean =>
    project.configurations.some((configuration) =>
      this.partsOf(configuration).some((part) => this.extras.symbolsOf(part.project).free().size > 0),
    ),
  );

  private readonly partsOf = memoized((configuration: Configuration): readonly Configuration[] => [
    ...withReferences(configuration),
  ]);

  /** Restates a formula about a configuration's symbols as one about the changes to them that are made, such as `+TRACE`. */
  private readonly overChanges = memoized(({ project, symbols }: Configuration) =>
    this.formulas.substitution((name) => {
      if (!this.extras.symbolsOf(project).isFree(name)) return constant(symbols.has(name));
      return symbols.has(name) ? this.formulas.not(this.formulas.symbol(`-${name}`)) : this.formulas.symbol(`+${name}`);
    }),
  );

  private readonly forbiddenIn = memoized((start: Configuration): readonly Condition[] => {
    const formulas = this.partsOf(start).flatMap((part) =>
      this.impossibilitiesOf(part).map((formula) => this.overChanges(part)(formula)),
    );
    return [...new Set(formulas)].filter((formula) => formula !== FALSE);
  });

  readonly isPossible = memoized(
    (configuration: Configuration): boolean =>
      !configuration.isExtra ||
      this.partsOf(configuration).every(
        (part) => !this.impossibilitiesOf(part).some((one) => holds(one, part.symbols)),
      ),
  );

  constructor(private readonly extras: ExtraConfigurations) {}

  conditionsIn(project: Project, conditions: Conditions): readonly BranchCondition[] {
    if (conditions.branches.length === 0) return NONE;
    const byProject = cached(this.byFile, conditions, () => new Map<Project, readonly BranchCondition[]>());
    return cached(byProject, project, () => {
      if (isTooDeep(conditions)) return NONE;
      const normalize = this.formulas.substitution((name) => this.formulas.symbol(name));
      return activationFormulas(conditions).map((formula) => this.conditionOf(project, normalize(formula)));
    });
  }

  cross(configurations: readonly Configuration[], conditions: readonly BranchCondition[]): Configuration[] | undefined {
    const key = [...new Set(conditions.map(idOf))].sort().join();
    const all: Configuration[] = [];
    for (const start of this.startsAmong(configurations, conditions)) {
      const own = cached(this.crossed, `${idOf(start)} ${key}`, () => this.crossFrom(start, conditions));
      if (!own) return undefined;
      all.push(...own);
    }
    return all;
  }

  private conditionOf(project: Project, formula: Condition): BranchCondition {
    return cached(this.interned, `${idOf(project)} ${idOf(formula)}`, () => {
      const isOpen = project.configurations.some((one) => this.overChanges(one)(formula).kind !== "constant");
      const isImagined = formula !== FALSE && !project.configurations.some(({ symbols }) => holds(formula, symbols));
      return { project, formula, isOpen: isOpen || isImagined };
    });
  }

  /**
   * The configurations without their changes to free symbols. Where a condition needs an imagined one, such as
   * `as net20`, that is taken in Release as well as in Debug.
   */
  private startsAmong(
    configurations: readonly Configuration[],
    conditions: readonly BranchCondition[],
  ): Set<Configuration> {
    const { extras } = this;
    const derivations = configurations.map((configuration) => extras.derivationOf(configuration));
    const startOf = (derivation: Derivation): Configuration => extras.derived({ ...derivation, shared: NONE });
    const needs = (derivation: Derivation, { project, formula }: BranchCondition): boolean =>
      project === derivation.base.project &&
      this.overChanges(startOf(derivation))(formula) !== FALSE &&
      project.configurations.every((one) => this.overChanges(one)(formula) === FALSE);
    const siblings = derivations
      .filter((one) => one.imagined.length > 0 && conditions.some((condition) => needs(one, condition)))
      .flatMap((one) =>
        derivations
          .filter(({ base }) => base.project === one.base.project && base.targetFramework === one.base.targetFramework)
          .map(({ base }) => ({ ...one, base })),
      );
    return new Set([...derivations, ...siblings].map(startOf));
  }

  private crossFrom(start: Configuration, conditions: readonly BranchCondition[]): Configuration[] | undefined {
    const formulas = this.partsOf(start).flatMap((part) =>
      conditions.flatMap(({ project, formula }) => (project === part.project ? this.overChanges(part)(formula) : [])),
    );
    const open = [...new Set(formulas)].filter(({ kind }) => kind !== "constant");
    if (open.length === 0) return [start];
    const derivation = this.extras.derivationOf(start);
    return this.formulas
      .combinationsOf(open, this.forbiddenIn(start), mayJoin)
      ?.map((shared) => this.extras.derived({ ...derivation, shared }));
  }

  private impossibilitiesOf({ project, files }: Configuration): Condition[] {
    const all = this.extras.symbolsOf(project).impossibilities();
    return all.flatMap(({ paths, formula }) => (paths.every((path) => files.includes(path)) ? formula : []));
  }
}

/** No build both adds a symbol and takes it away, and none is for two platforms. */
function mayJoin(change: string, others: readonly string[]): boolean {
  const addsPlatform = (one: string): boolean => one.startsWith("+") && PLATFORM_SYMBOL.test(one.slice(1));
  return !others.some((other) => other.slice(1) === change.slice(1) || (addsPlatform(other) && addsPlatform(change)));
}
