import { cached, idOf } from "../../util/caches.ts";
import { groupBy } from "../../util/collections.ts";
import type { Binder } from "../binding/binder.ts";
import { ANY_NAME, conditionalImportsOf, conditionalNamespacesOf } from "../binding/lookup/imports.ts";
import type {
  CompilationAspect,
  DeclarationQueries,
  ImportAspect,
  NamespaceAspect,
  Query,
  TypeAspect,
} from "../dependencies/dependency-set.ts";
import { subjectOfCompilation, subjectOfModel, subjectOfNamespace } from "../dependencies/subjects.ts";
import { qualify } from "../symbols/qualified-names.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import type { SourceFile } from "../symbols/source/source-file.ts";
import type { NamespaceSymbol, TypeSymbol } from "../symbols/symbols.ts";
import { type Facts, OF_COMPILATION, OF_NAMESPACE } from "./answers.ts";
import { CompilationSet, type Partition } from "./compilation-set.ts";
import type { EquivalentCompilation } from "./equivalent-compilations.ts";
import { type FileQueries, SignatureRecorder } from "./signature-recorder.ts";
import { Subject } from "./subject.ts";
import { TypeSubject, type TypeSubjectHost } from "./type-subject.ts";

class NamespaceSubject extends Subject<NamespaceAspect> {
  constructor(
    compilationSet: CompilationSet,
    keepsSubjects: boolean,
    private readonly namespace: NamespaceSymbol,
  ) {
    super(compilationSet, keepsSubjects);
  }

  subjectOf(aspect: NamespaceAspect, name: string): string {
    return subjectOfNamespace(aspect, this.namespace.fullName, name);
  }

  protected answerIn(compilation: Compilation, aspect: NamespaceAspect, name: string): Facts {
    return OF_NAMESPACE[aspect](compilation, this.namespace, name);
  }

  protected answersLike({ paths }: EquivalentCompilation, aspect: NamespaceAspect): boolean {
    return paths.size === 0 || aspect !== "extensionClasses";
  }

  protected sureToAgree(aspect: NamespaceAspect, name: string): Partition {
    const { compilationSet } = this;
    const names = compilationSet.sourceNamesIn(this.namespace.fullName);
    const mayBeInSource = aspect === "extensionClasses" ? names.size > 0 : names.has(name);
    return mayBeInSource ? compilationSet.apart : compilationSet.byLibraries;
  }
}

class CompilationSubject extends Subject<CompilationAspect> {
  subjectOf(aspect: CompilationAspect, name: string): string | undefined {
    return subjectOfCompilation(aspect, name);
  }

  protected answerIn(compilation: Compilation, aspect: CompilationAspect, name: string): Facts {
    return OF_COMPILATION[aspect](compilation, name);
  }

  /** Equivalent compilations may differ in their assembly names, by which an origin is looked up. */
  protected answersLike(_: EquivalentCompilation, aspect: CompilationAspect): boolean {
    return aspect !== "origin" && aspect !== "everything";
  }

  protected sureToAgree(): Partition {
    return this.compilationSet.apart;
  }
}

/** The `using` directives under `#if` of one file. */
class ImportSubject extends Subject<ImportAspect> {
  private byDirectives: Partition | undefined;

  constructor(
    compilationSet: CompilationSet,
    keepsSubjects: boolean,
    private readonly source: SourceFile,
  ) {
    super(compilationSet, keepsSubjects);
  }

  subjectOf(aspect: ImportAspect, name: string): string | undefined {
    return subjectOfModel(aspect, name);
  }

  protected answerIn(compilation: Compilation, aspect: ImportAspect, name: string): Facts {
    return [conditionalImportsOf(this.binderIn(compilation), aspect, name)];
  }

  protected answersLike(): boolean {
    return !this.source.isConditional({ start: 0, end: Infinity });
  }

  protected sureToAgree(aspect: ImportAspect, name: string): Partition {
    const { compilationSet } = this;
    if (this.answersLike()) return [compilationSet.compilations];
    this.byDirectives ??= compilationSet.partitionBy((compilation) =>
      conditionalImportsOf(this.binderIn(compilation), "importedTypes", ANY_NAME),
    );
    return this.byDirectives.flatMap((group): Partition => {
      const namespaces = conditionalNamespacesOf(this.binderIn(group[0] as Compilation));
      if (namespaces.length === 0) return [group];
      const mayBeInSource = namespaces.some(({ fullName }) => {
        const names = compilationSet.sourceNamesIn(fullName);
        return aspect === "importedExtensions" ? names.size > 0 : names.has(name);
      });
      return [...groupBy(group, (compilation) => (mayBeInSource ? compilation : compilation.input.libraries)).values()];
    });
  }

  private binderIn(compilation: Compilation): Binder {
    return compilation.binderOf(this.source.indexed(compilation.input));
  }
}

/** The queries about declarations that have been put to some compilations. */
class SharedDeclarationQueries implements FileQueries, TypeSubjectHost {
  readonly recorder: SignatureRecorder = new SignatureRecorder(this);
  private readonly types = new Map<TypeSymbol | string, TypeSubject>();
  private readonly namespaces = new Map<NamespaceSymbol | string, NamespaceSubject>();
  private readonly imports = new Map<SourceFile, ImportSubject>();
  private readonly whole: CompilationSubject;

  constructor(
    readonly compilationSet: CompilationSet,
    readonly keepsSubjects: boolean,
  ) {
    this.whole = new CompilationSubject(compilationSet, keepsSubjects);
  }

  ofType(aspect: TypeAspect, type: TypeSymbol, name: string): Query {
    return (this.types.get(type) ?? this.addType(type)).query(aspect, name);
  }

  ofNamespace(aspect: NamespaceAspect, namespace: NamespaceSymbol, name: string): Query {
    return (this.namespaces.get(namespace) ?? this.addNamespace(namespace)).query(aspect, name);
  }

  ofCompilation(aspect: CompilationAspect, name: string): Query {
    return this.whole.query(aspect, name);
  }

  ofImports(aspect: ImportAspect, source: SourceFile, name: string): Query {
    const subject = cached(
      this.imports,
      source,
      () => new ImportSubject(this.compilationSet, this.keepsSubjects, source),
    );
    return subject.query(aspect, name);
  }

  queriesIn(first: Compilation, others: readonly Compilation[]): DeclarationQueries {
    return queriesFor(first, others, false);
  }

  private addType(type: TypeSymbol): TypeSubject {
    const subject = cached(this.types, type.fullName, () => new TypeSubject(this, type));
    this.types.set(type, subject);
    return subject;
  }

  private addNamespace(namespace: NamespaceSymbol): NamespaceSubject {
    const key = qualify(`${namespace.alias}::`, namespace.fullName);
    const subject = cached(
      this.namespaces,
      key,
      () => new NamespaceSubject(this.compilationSet, this.keepsSubjects, namespace),
    );
    this.namespaces.set(namespace, subject);
    return subject;
  }
}

const known = new WeakMap<Compilation, Map<string, FileQueries>>();

/** The same for all files that have these compilations, and kept no longer than the first of them. */
export function queriesFor(first: Compilation, others: readonly Compilation[], keepsSubjects: boolean): FileQueries {
  const compilations = [...new Set([first, ...others])];
  const lists = cached(known, first, () => new Map<string, FileQueries>());
  return cached(
    lists,
    `${compilations.map(idOf)} ${keepsSubjects}`,
    () => new SharedDeclarationQueries(new CompilationSet(compilations), keepsSubjects),
  );
}
