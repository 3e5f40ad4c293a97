import type { Conditions } from "../../syntax/preprocessor/branches.ts";
import { cached, idOf } from "../../util/caches.ts";
import type { Configuration, Project, Workspace } from "../../workspace/model.ts";
import type { Libraries } from "../symbols/metadata/libraries.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import { SourceFile } from "../symbols/source/source-file.ts";
import { CompilationCache, SharedReferences } from "./compilation-cache.ts";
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

/** A workspace's source at one moment, and the semantic models of its files. */
export class Solution {
  private readonly compilations: CompilationCache;
  private readonly compilationsByProject = new Map<Project, readonly Compilation[]>();
  private readonly modelsByPath = new Map<string, readonly SemanticModel[]>();
  private latest: { readonly texts: LateTexts; readonly solution: Solution } | undefined;

  constructor(
    readonly workspace: Workspace,
    private readonly edited: ReadonlyMap<string, EditedFile> = new Map(),
    private readonly shared: Shared = sharedFor(workspace, true),
  ) {
    this.compilations = new CompilationCache(shared.references, (path) => this.file(path), shared.sharesAnalysis);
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
    return cached(this.modelsByPath, path, () => {
      const file = this.file(path);
      const distinct = new Map<string, SemanticModel>();
      for (const configuration of this.workspace.configurationsOf(path)) {
        const key = `${idOf(this.compilations.of(configuration))} ${file.treeKey(configuration)}`;
        cached(distinct, key, () => this.modelIn(path, configuration));
      }
      return [...distinct.values()];
    });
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
      return [...new Set(own.map((configuration) => this.compilations.of(configuration)))];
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
