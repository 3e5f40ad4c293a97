import type { Span } from "../../text/edits.ts";
import { cached, idOf } from "../../util/caches.ts";
import { NONE } from "../../util/collections.ts";
import type { BranchCondition, Configuration } from "../../workspace/model.ts";
import { Binder } from "../binding/binder.ts";
import {
  DependencySet,
  dependOnModel,
  type ModelAspect,
  Query,
  type QueryContext,
  type Split,
} from "../dependencies/dependency-set.ts";
import { subjectOfModel, WHOLE_TREE } from "../dependencies/subjects.ts";
import type { SemanticModel } from "../model/semantic-model.ts";
import type { Crossed } from "../model/solution.ts";
import { queriesFor } from "./declaration-queries.ts";
import { ParseVariants } from "./parse-variants.ts";
import type { FileQueries } from "./signature-recorder.ts";

/** They name a configuration in messages, and decide nothing. */
const DESCRIPTIVE: readonly (string | symbol)[] = ["label", "isExtra"];

class ModelQuery extends Query {
  constructor(
    private readonly models: readonly SemanticModel[],
    private readonly ask: (model: SemanticModel) => unknown,
    private readonly about: string | undefined,
  ) {
    super();
  }

  override addSubjects(subjects: Set<string>): void {
    if (this.about !== undefined) subjects.add(this.about);
  }

  protected compare(): readonly Split[] {
    const answers = new Map<object, unknown>(this.models.map((model) => [model, this.ask(model)]));
    return new Set(answers.values()).size > 1 ? [(model) => answers.get(model)] : NONE;
  }
}

/** The models of one file. It analyses code in as few of them as will do. */
export class ModelSet implements QueryContext {
  readonly declarations: FileQueries;
  private readonly queries = new Map<string, Query>();
  private readonly fileBinders = new Map<SemanticModel, Binder>();
  private readonly views = new Map<SemanticModel, Configuration>();
  private readonly variants: ParseVariants;
  private readonly crossedSets = new Map<string, ModelSet>();

  constructor(private readonly models: readonly [SemanticModel, ...SemanticModel[]]) {
    const compilations = models.map(({ compilation }) => compilation);
    const [{ compilation, solution, path }] = models;
    this.declarations = queriesFor(compilation, compilations, solution.crossed.mayMatterTo(path));
    this.variants = new ParseVariants(models);
  }

  /**
   * Gives the result of the last call of `analyse`, which must depend on nothing but its models. A model is left out
   * where an earlier one reads the code alike and has the same answer to everything that the analysis looked at, since
   * it would have gone the same way step by step.
   * @param members Whole members of a type, outside which `analyse` reads no syntax. If absent, the whole file.
   */
  analyse<T>(analyse: (models: readonly SemanticModel[]) => T, members?: Span): T {
    return this.run(analyse, members).result;
  }

  /**
   * The same, repeated until the models have each combination of the `#if` branches that the analysis depended on.
   * @param needsProof Whether a result claims anything that a further configuration could refute.
   */
  analyseCrossed<T>(
    analyse: (models: readonly SemanticModel[]) => T,
    members: Span | undefined,
    needsProof: (result: T) => boolean,
  ): Crossed<T> {
    const [{ solution, path }] = this.models;
    const conditions = new Set<BranchCondition>();
    let own = members;
    for (let set: ModelSet = this; ; ) {
      const { result, dependencies } = set.run(analyse, members);
      if (!needsProof(result) || !solution.crossed.mayMatterTo(path)) return { result, isOverLimit: false };
      const subjects = dependencies.subjects();
      for (const condition of solution.crossed.conditionsOf([path], subjects)) conditions.add(condition);
      if (subjects.has(WHOLE_TREE)) own = undefined;
      const models = solution.crossedModels(path, [...conditions], own);
      const next: ModelSet | undefined = models && this.setOf(models);
      if (!next || next === set) return { result, isOverLimit: !models };
      set = next;
    }
  }

  private setOf(models: readonly SemanticModel[]): ModelSet | undefined {
    const keyOf = (list: readonly SemanticModel[]): string =>
      list.map(({ configuration }) => idOf(configuration)).join();
    const [first, ...others] = models;
    const key = keyOf(models);
    if (key === keyOf(this.models)) return this;
    return first && cached(this.crossedSets, key, () => new ModelSet([first, ...others]));
  }

  private run<T>(
    analyse: (models: readonly SemanticModel[]) => T,
    members: Span | undefined,
  ): { result: T; dependencies: DependencySet } {
    const groups = this.models[0].solution.sharesAnalysis
      ? this.variants.groupsFor(members)
      : this.models.map((model) => [model]);
    const dependencies = new DependencySet(this);
    // A model that has been used would answer from its caches, and leave no trace.
    const fresh = new Map<SemanticModel, SemanticModel>();
    const afresh = (model: SemanticModel): SemanticModel =>
      model.afresh(this.viewOf(model), members && (() => this.fileBinderOf(model)));
    const hasChoice = groups.some((group) => group.length > 1);
    let chosen = this.oneOfEach(groups, NONE, NONE);
    for (;;) {
      const models = chosen.map((model) => cached(fresh, model, afresh));
      const result = dependencies.record(() => analyse(models));
      const needed = hasChoice ? this.oneOfEach(groups, dependencies.compare(), chosen) : chosen;
      if (needed.length === chosen.length) return { result, dependencies };
      chosen = needed;
    }
  }

  ofModel(aspect: ModelAspect, name: string): Query {
    if (aspect !== "setting" && aspect !== "tree")
      return this.declarations.ofImports(aspect, this.models[0].file, name);
    const ask = (model: SemanticModel): unknown =>
      aspect === "tree" ? model.tree : Reflect.get(model.configuration, name);
    return cached(
      this.queries,
      `${aspect} ${name}`,
      () => new ModelQuery(this.models, ask, subjectOfModel(aspect, name)),
    );
  }

  /** The models in `kept`, and the first of every further kind that the splits tell apart. */
  private oneOfEach(
    groups: readonly (readonly SemanticModel[])[],
    splits: readonly Split[],
    kept: readonly SemanticModel[],
  ): readonly SemanticModel[] {
    if (splits.length === 0 && kept.length > 0) return kept;
    const needed = groups.flatMap((group) => {
      const own: SemanticModel[] = [];
      for (const model of group) {
        const standsForIt = (other: SemanticModel): boolean => splits.every((split) => split(other) === split(model));
        if (kept.includes(model) || !own.some(standsForIt)) own.push(model);
      }
      return own;
    });
    return needed.length > 1 ? this.models.filter((model) => needed.includes(model)) : needed;
  }

  private fileBinderOf(model: SemanticModel): Binder {
    return cached(
      this.fileBinders,
      model,
      ({ binder: { compilation, file, tree } }) => new Binder(compilation, file, tree, { queryContext: this }),
    );
  }

  private viewOf(model: SemanticModel): Configuration {
    return cached(this.views, model, ({ configuration }) => new Proxy(configuration, WATCHER));
  }
}

const WATCHER: ProxyHandler<Configuration> = {
  get(target, property): unknown {
    if (typeof property === "string" && !DESCRIPTIVE.includes(property)) dependOnModel("setting", property);
    return Reflect.get(target, property);
  },
};
