import { withoutAttributeSuffix } from "../../syntax/identifiers.ts";
import { cached, memoized, once } from "../../util/caches.ts";
import { append } from "../../util/collections.ts";
import type { BranchCondition, Crossing, Project } from "../../workspace/model.ts";
import { ALL_IMPORTS, EVERYTHING, INTERNALS, subjectOfNamespace } from "../dependencies/subjects.ts";
import type { MergedAssemblies } from "../symbols/merged-assemblies.ts";
import { splitQualified } from "../symbols/qualified-names.ts";
import type { SourceFile } from "../symbols/source/source-file.ts";
import {
  ASSEMBLY_ATTRIBUTES,
  declarationOutlineOf,
  EVERY_QUERY,
  type OutlinedDeclaration,
} from "./declaration-outline.ts";

export interface ProjectSources {
  readonly project: Project;
  readonly files: readonly SourceFile[];
  readonly referenced: readonly ConditionalDeclarations[];
  /** The assemblies of each of its configurations. */
  readonly libraries: readonly MergedAssemblies[];
}

/**
 * For each query about a project's declarations, the open `#if` conditions that its answer can depend on: those around
 * the declarations of that name, and those of the types, aliases and constants that their signatures mention. It goes
 * by simple names and binds nothing, so it may give too many and never too few.
 */
export class ConditionalDeclarations {
  private readonly bySubject = new Map<string, Set<BranchCondition>>();
  /** By the names that a signature can mention. */
  private readonly byName = new Map<string, Set<BranchCondition>>();
  private readonly mentioners = new Map<string, OutlinedDeclaration[]>();
  private readonly namespaces = new Map<string, boolean>();
  /** The files that have an open condition. */
  private readonly open: ReadonlySet<SourceFile>;
  private readonly contents = new Map<string, (subject: string) => boolean>();
  private readonly allNamespaces = once((): ReadonlySet<string> => {
    const { files, project } = this.sources;
    const namespacesOf = (file: SourceFile): readonly string[] =>
      this.open.has(file)
        ? declarationOutlineOf(file).namespaces.map(({ name }) => name)
        : project.configurations.flatMap((one) => file.declarationIndex(one).namespaces);
    return new Set(files.flatMap(namespacesOf));
  });
  private readonly unread: Set<SourceFile>;
  /** The names whose conditions have yet to be passed on to the declarations that mention them. */
  private readonly pending = new Set<string>();

  constructor(
    private readonly sources: ProjectSources,
    private readonly crossing: Crossing,
  ) {
    this.unread = new Set(sources.files);
    for (const other of sources.referenced) this.inherit(other);
    const conditionsIn = (file: SourceFile): readonly BranchCondition[] =>
      crossing.conditionsIn(sources.project, file.conditions);
    this.open = new Set(sources.files.filter((file) => conditionsIn(file).some(({ isOpen }) => isOpen)));
    for (const file of this.open) {
      const conditions = conditionsIn(file);
      const openAmong = (branches: readonly number[]): BranchCondition[] =>
        branches.flatMap((index) => conditions[index] ?? []).filter(({ isOpen }) => isOpen);
      const { declarations, namespaces } = declarationOutlineOf(file);
      this.read(file);
      for (const declaration of declarations)
        this.addTo(declaration, [
          ...openAmong(declaration.branches),
          ...this.importConditionsOf(file, declaration.mentions),
        ]);
      for (const { name, branches } of namespaces) this.addNamespace(name, openAmong(branches));
    }
    this.passOn();
  }

  conditionsOf(subjects: Iterable<string>): Set<BranchCondition> {
    const found = new Set(this.bySubject.get(EVERY_QUERY));
    for (const subject of this.bySubject.size > 0 ? subjects : []) {
      const keys = subject === EVERYTHING ? this.bySubject.keys() : [subject, subject.split(".", 1)[0] ?? ""];
      for (const key of keys) for (const condition of this.bySubject.get(key) ?? []) found.add(condition);
    }
    return found;
  }

  /** The open conditions around the file's `using` directives whose namespaces may have one of these subjects. */
  importConditionsOf(file: SourceFile, subjects: Iterable<string>): BranchCondition[] {
    if (!this.open.has(file)) return [];
    const conditions = this.crossing.conditionsIn(this.sources.project, file.conditions);
    return declarationOutlineOf(file).imports.flatMap(({ name, branches }) => {
      const open = branches.flatMap((index) => conditions[index] ?? []).filter(({ isOpen }) => isOpen);
      return open.length > 0 && [...subjects].some(cached(this.contents, name, () => this.contentsOf(name)))
        ? open
        : [];
    });
  }

  /** Whether a namespace may have a subject. Only one that the assemblies alone declare is searched. */
  private contentsOf(namespace: string): (subject: string) => boolean {
    const { libraries } = this.sources;
    const isKnown = libraries.some((one) => one.hasNamespace(...splitQualified(namespace)));
    if (!isKnown || this.mayDeclare(namespace)) return () => true;
    return memoized((subject: string): boolean => {
      if (subject === ALL_IMPORTS || subject === EVERYTHING) return true;
      if (subject.startsWith("."))
        return libraries.some((one) => one.extensionClasses(namespace, subject.slice(1)).length > 0);
      return !subject.includes(".") && libraries.some((one) => one.typesNamed(namespace, subject).length > 0);
    });
  }

  private mayDeclare(namespace: string): boolean {
    return this.allNamespaces().has(namespace) || this.sources.referenced.some((other) => other.mayDeclare(namespace));
  }

  private inherit({ bySubject, byName }: ConditionalDeclarations): void {
    for (const [name, conditions] of byName) this.addName(name, conditions);
    for (const [subject, conditions] of bySubject) {
      if (subject !== INTERNALS)
        addAll(this.bySubject, subject === ASSEMBLY_ATTRIBUTES ? INTERNALS : subject, conditions);
    }
  }

  /** A namespace depends on a condition only if nothing else declares it. */
  private addNamespace(fullName: string, conditions: readonly BranchCondition[]): void {
    if (fullName === "" || conditions.length === 0) return;
    const [outer, name] = splitQualified(fullName);
    if (this.sources.libraries.every((one) => one.hasNamespace(outer, name)) || this.alwaysDeclares(fullName)) return;
    this.addTo({ name, subjects: [subjectOfNamespace("namespace", outer, name)] }, conditions);
    this.addNamespace(outer, conditions);
  }

  private alwaysDeclares(namespace: string): boolean {
    const { project, files, referenced } = this.sources;
    const { configurations } = project;
    const holds = (name: string): boolean => name === namespace || name.startsWith(`${namespace}.`);
    const declares = (file: SourceFile): boolean =>
      this.open.has(file)
        ? declarationOutlineOf(file).namespaces.some(({ name, branches }) => branches.length === 0 && holds(name))
        : configurations.every((one) => file.declarationIndex(one).namespaces.some(holds));
    const isIn = (file: SourceFile): boolean =>
      declares(file) && configurations.every(({ files }) => files.includes(file.path));
    return cached(
      this.namespaces,
      namespace,
      () => files.some(isIn) || referenced.some((other) => other.alwaysDeclares(namespace)),
    );
  }

  private passOn(): void {
    const searched = new Set<string>();
    while (this.pending.size > 0) {
      const names = [...this.pending];
      this.pending.clear();
      const isMentionedIn = searchForAnyWord(names.filter((name) => !searched.has(name)));
      for (const name of names) searched.add(name);
      for (const file of this.unread) if (isMentionedIn(file.text)) this.read(file);
      for (const name of names) {
        for (const declaration of this.mentioners.get(name) ?? []) this.addTo(declaration, this.byName.get(name) ?? []);
      }
    }
  }

  private read(file: SourceFile): void {
    this.unread.delete(file);
    for (const declaration of declarationOutlineOf(file).declarations) {
      for (const name of declaration.mentions) append(this.mentioners, name, declaration);
    }
  }

  private addTo(
    { name, subjects }: Pick<OutlinedDeclaration, "name" | "subjects">,
    conditions: Iterable<BranchCondition>,
  ): void {
    for (const subject of subjects) addAll(this.bySubject, subject, conditions);
    if (name !== undefined) this.addName(name, conditions);
  }

  private addName(name: string, conditions: Iterable<BranchCondition>): void {
    if (addAll(this.byName, name, conditions)) this.pending.add(name);
  }
}

/** Whether any was new. */
function addAll(sets: Map<string, Set<BranchCondition>>, key: string, conditions: Iterable<BranchCondition>): boolean {
  const before = sets.get(key)?.size;
  for (const condition of conditions) cached(sets, key, () => new Set()).add(condition);
  return sets.get(key)?.size !== before;
}

/** A name may be written with escapes, and an attribute's without its suffix. */
function searchForAnyWord(names: readonly string[]): (text: string) => boolean {
  if (names.length === 0) return () => false;
  const pattern = new RegExp(
    String.raw`(?<!\w)(?:${names.map((name) => withoutAttributeSuffix(name.replace("=", ""))).join("|")})(?:Attribute)?(?!\w)|\\[uU]`,
  );
  return (text) => pattern.test(text);
}
