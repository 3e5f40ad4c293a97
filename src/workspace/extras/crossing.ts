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

  /** Puts a configuration's values in a formula for all but the free symbols. */
  private readonly settle = memoized(({ project, symbols }: Configuration) =>
    this.formulas.substitution((name) =>
      this.extras.symbolsOf(project).isFree(name) ? this.formulas.symbol(name) : constant(symbols.has(name)),
    ),
  );

  private readonly forbiddenIn = memoized((start: Configuration): readonly Condition[] => {
    const formulas = this.partsOf(start).flatMap((part) =>
      this.impossibilitiesOf(part).map((formula) => this.settle(part)(formula)),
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
      const settled = project.configurations.map((one) => this.settle(one)(formula));
      const isOpen = settled.some(({ kind }) => kind !== "constant");
      return { project, formula, isOpen, isImagined: formula !== FALSE && settled.every((one) => one === FALSE) };
    });
  }

  /** The defined configurations, and the imagined ones that a condition needs, such as `as net20` in Debug and in Release. */
  private startsAmong(
    configurations: readonly Configuration[],
    conditions: readonly BranchCondition[],
  ): Set<Configuration> {
    const { extras } = this;
    const derivations = configurations.map((configuration) => extras.derivationOf(configuration));
    const startOf = (derivation: Derivation): Configuration => extras.derived({ ...derivation, shared: NONE });
    const bases = [...new Set(derivations.map(({ base }) => base))];
    const imagined = conditions
      .filter(({ isImagined }) => isImagined)
      .flatMap(({ project, formula }) =>
        derivations.filter((one) => one.base.project === project && this.settle(startOf(one))(formula) !== FALSE),
      )
      .flatMap((one) =>
        bases
          .filter((base) => base.project === one.base.project && base.targetFramework === one.base.targetFramework)
          .map((base) => startOf({ ...one, base })),
      );
    return new Set([...bases, ...imagined]);
  }

  private crossFrom(start: Configuration, conditions: readonly BranchCondition[]): Configuration[] | undefined {
    const formulas = this.partsOf(start).flatMap((part) =>
      conditions.flatMap(({ project, formula }) => (project === part.project ? this.settle(part)(formula) : [])),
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

/** No build is for two platforms. */
function mayJoin(symbol: string, others: readonly string[]): boolean {
  return !PLATFORM_SYMBOL.test(symbol) || !others.some((other) => PLATFORM_SYMBOL.test(other));
}
