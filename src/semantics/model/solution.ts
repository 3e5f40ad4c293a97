import type { Conditions } from "../../syntax/preprocessor/branches.ts";
import type { Span } from "../../text/edits.ts";
import { cached, idOf } from "../../util/caches.ts";
import type { BranchCondition, Configuration, Project, Workspace } from "../../workspace/model.ts";
import { DependencySet } from "../dependencies/dependency-set.ts";
import { EVERYTHING, subjectContext } from "../dependencies/subjects.ts";
import type { Libraries } from "../symbols/metadata/libraries.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import { SourceFile } from "../symbols/source/source-file.ts";
import { CompilationCache, SharedReferences } from "./compilation-cache.ts";
import { CrossedConfigurations } from "./crossed-configurations.ts";
import { SemanticModel } from "./semantic-model.ts";

/** What every snapshot of one workspace shares. */
interface Shared {
  readonly files: Map<string, SourceFile>;
  readonly references: SharedReferences;
  readonly sharesAnalysis: boolean;
  reads?: Set<string> | undefined;
}

function sharedFor(workspace: Workspace, sharesAnalysis: boolean): Shared {
  return { files: new Map(), references: new SharedReferences(workspace), sharesAnalysis };
}

type LateTexts = ReadonlyMap<string, () => string>;

interface EditedFile {
  readonly text: () => string;
  file?: SourceFile;
}

/** The result of an analysis. Over the limit on combinations of `#if` branches, it proves nothing. */
export interface Crossed<T> {
  readonly result: T;
  readonly isOverLimit: boolean;
}

/** Makes a solution, and those made from it, give the models for each combination of some conditions. */
interface CrossedView {
  readonly conditions: readonly BranchCondition[];
  /** The files whose models were asked for. */
  readonly paths: Set<string>;
  isOverLimit: boolean;
}

/** A workspace's source at one moment, and the semantic models of its files. */
export class Solution {
  /** @internal */
  readonly crossed: CrossedConfigurations;
  private readonly compilations: CompilationCache;
  private readonly compilationsByProject = new Map<Project, readonly Compilation[]>();
  private readonly modelsByPath = new Map<string, readonly SemanticModel[]>();
  private readonly views = new WeakMap<CrossedView, Solution>();
  private latest: { readonly texts: LateTexts; readonly solution: Solution } | undefined;

  constructor(
    readonly workspace: Workspace,
    private readonly edited: ReadonlyMap<string, EditedFile> = new Map(),
    private readonly shared: Shared = sharedFor(workspace, true),
    private readonly view?: { readonly of: Solution; readonly crossing: CrossedView },
  ) {
    const fileAt = (path: string): SourceFile => this.file(path);
    this.compilations = view?.of.compilations ?? new CompilationCache(shared.references, fileAt, shared.sharesAnalysis);
    this.crossed = view?.of.crossed ?? new CrossedConfigurations(workspace, shared.references, fileAt);
  }

  /** @internal A solution in which each configuration has a compilation, a model and an analysis of its own. */
  static withoutSharing(workspace: Workspace): Solution {
    return new Solution(workspace, new Map(), sharedFor(workspace, false));
  }

  /** @internal Whether one configuration's analysis may stand for another's. */
  get sharesAnalysis(): boolean {
    return this.shared.sharesAnalysis;
  }

  /** @internal Runs some work, and gives the files whose text or models it asked for, of this solution or one made from it. */
  recordReads<T>(work: () => T): [T, ReadonlySet<string>] {
    const { shared } = this;
    const [outer, reads] = [shared.reads, new Set<string>()];
    shared.reads = reads;
    try {
      return [work(), reads];
    } finally {
      shared.reads = outer;
    }
  }

  textOf(path: string): string {
    this.shared.reads?.add(path);
    return this.edited.get(path)?.text() ?? this.workspace.read(path).text;
  }

  /** The solution with other texts for some files. This one stays as it is. */
  withTexts(texts: ReadonlyMap<string, string>): Solution {
    return this.withLateTexts(new Map([...texts].map(([path, text]) => [path, () => text])));
  }

  /** @internal The same for texts that are made when they are first needed. */
  withLateTexts(texts: LateTexts): Solution {
    if (this.view) return this.view.of.withLateTexts(texts).through(this.view.crossing);
    // Edits are tried and then made, and the second snapshot can keep what was bound in the first.
    const { latest } = this;
    const isRepeat =
      latest?.texts.size === texts.size && [...texts].every(([path, text]) => latest.texts.get(path)?.() === text());
    if (isRepeat) return latest.solution;
    const edited = new Map(this.edited);
    for (const [path, text] of texts) edited.set(path, { text });
    this.latest = { texts, solution: new Solution(this.workspace, edited, this.shared) };
    return this.latest.solution;
  }

  /** One model for each configuration of the file that can differ, those that the project files define first. */
  models(path: string): readonly SemanticModel[] {
    this.shared.reads?.add(path);
    const crossing = this.view?.crossing;
    crossing?.paths.add(path);
    return cached(this.modelsByPath, path, () => {
      const crossed = crossing && this.crossed.of(path, crossing.conditions);
      if (crossing && !crossed) crossing.isOverLimit = true;
      return this.distinctModels(path, crossed ?? this.workspace.configurationsOf(path));
    });
  }

  /** @internal The models for `CrossedConfigurations.of`. */
  crossedModels(
    path: string,
    conditions: readonly BranchCondition[],
    members: Span | undefined,
  ): readonly SemanticModel[] | undefined {
    const configurations = this.crossed.of(path, conditions, members);
    if (configurations === this.workspace.configurationsOf(path)) return this.models(path);
    // Other files that a check of the whole file looks into are crossed too.
    const solution = members ? this : this.through({ conditions, paths: new Set(), isOverLimit: false });
    return configurations && solution.distinctModels(path, configurations);
  }

  /**
   * @internal Runs an analysis of any number of files, and again until the solution that it is given has models for each
   * combination of the `#if` branches that it depended on.
   */
  analyseCrossed<T>(analyse: (solution: Solution) => T): Crossed<T> {
    const conditions = new Set<BranchCondition>();
    for (;;) {
      const crossing: CrossedView = { conditions: [...conditions], paths: new Set(), isOverLimit: false };
      const dependencies = new DependencySet(subjectContext());
      const result = dependencies.record(() => analyse(this.through(crossing)));
      const subjects = dependencies.subjects();
      // A search through all types only finds candidates, and then asks about each.
      subjects.delete(EVERYTHING);
      for (const condition of this.crossed.conditionsOf(crossing.paths, subjects)) conditions.add(condition);
      const { isOverLimit } = crossing;
      if (isOverLimit || conditions.size === crossing.conditions.length) return { result, isOverLimit };
    }
  }

  modelIn(path: string, configuration: Configuration): SemanticModel {
    this.shared.reads?.add(path);
    return new SemanticModel(this.file(path), configuration, this.compilations.of(configuration), this);
  }

  /** @internal The distinct compilations of a project, those of its extra configurations too. */
  compilationsOf(project: Project): readonly Compilation[] {
    return cached(this.compilationsByProject, project, () => {
      const files = new Set(project.configurations.flatMap(({ files }) => files));
      const configurations = new Set([...files].flatMap((path) => this.workspace.configurationsOf(path)));
      const own = [...configurations].filter((configuration) => configuration.project === project);
      const crossing = this.view?.crossing;
      const crossed = crossing?.conditions.length ? this.workspace.crossing.cross(own, crossing.conditions) : [];
      if (crossing && !crossed) crossing.isOverLimit = true;
      return [...new Set([...own, ...(crossed ?? [])].map((configuration) => this.compilations.of(configuration)))];
    });
  }

  /** @internal */
  librariesOf(configuration: Configuration): Libraries {
    return this.shared.references.librariesOf(configuration);
  }

  /** Drops the file's full trees and all that was bound in them. */
  release(path: string): void {
    this.modelsByPath.delete(path);
    (this.edited.get(path)?.file ?? this.shared.files.get(path))?.release();
  }

  private through(crossing: CrossedView): Solution {
    const of = this.view?.of ?? this;
    return cached(of.views, crossing, () => new Solution(of.workspace, of.edited, of.shared, { of, crossing }));
  }

  private distinctModels(path: string, configurations: readonly Configuration[]): SemanticModel[] {
    const file = this.file(path);
    const distinct = new Map<string, SemanticModel>();
    for (const configuration of configurations) {
      const key = `${idOf(this.compilations.of(configuration))} ${file.treeKey(configuration)}`;
      cached(distinct, key, () => this.modelIn(path, configuration));
    }
    return [...distinct.values()];
  }

  private file(path: string): SourceFile {
    const edited = this.edited.get(path);
    if (!edited)
      return cached(this.shared.files, path, () =>
        this.newFile(path, this.workspace.read(path).text, this.workspace.conditionsOf(path)),
      );
    edited.file ??= this.newFile(path, edited.text());
    return edited.file;
  }

  private newFile(path: string, text: string, conditions?: Conditions): SourceFile {
    const { workspace } = this;
    return new SourceFile(path, text, () => workspace.isGenerated(path), conditions);
  }
}
