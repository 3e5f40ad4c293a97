import { cached, idOf, once } from "../../util/caches.ts";
import { NONE } from "../../util/collections.ts";
import { globalImportsOf } from "../binding/lookup/imports.ts";
import {
  type CompilationAspect,
  type DeclarationQueries,
  type NamespaceAspect,
  Query,
  type Split,
  type TypeAspect,
} from "../dependencies/dependency-set.ts";
import { subjectOfCompilation, subjectOfNamespace, subjectOfType } from "../dependencies/subjects.ts";
import { ancestryOf } from "../symbols/hierarchy.ts";
import { qualify } from "../symbols/qualified-names.ts";
import type { Compilation } from "../symbols/source/compilation.ts";
import { SourceType } from "../symbols/source/source-type.ts";
import type { MemberSymbol, NamespaceSymbol, TypeSymbol } from "../symbols/symbols.ts";
import type { Type } from "../symbols/types.ts";
import { type EquivalentCompilation, equivalentsAmong } from "./equivalent-compilations.ts";
import { fingerprintOfAttributes, fingerprintOfSymbol, fingerprintOfType } from "./fingerprints.ts";

type Fact = TypeSymbol | MemberSymbol | string | boolean | undefined;
type Facts = readonly Fact[];

const ofTypes = (types: readonly (Type | undefined)[]): Facts => types.map((type) => type && fingerprintOfType(type));

const OF_TYPE: Record<TypeAspect, (type: TypeSymbol, name: string, compilation: Compilation) => Facts> = {
  members: (type, name) => type.members(name),
  nestedTypes: (type, name) => type.nestedTypes(name),
  memberNames: (type) => type.memberNames,
  baseType: (type) => ofTypes([type.baseType]),
  ancestry(type) {
    const { classes, interfaces, unknownClass, unknownInterface } = ancestryOf(type);
    return ofTypes([...classes, unknownClass, ...interfaces, unknownInterface, ...type.interfaces]);
  },
  attributes: (type) => [fingerprintOfAttributes(type.attributes)],
  internals: (type, _, compilation) => [compilation.seesInternalsOf(type)],
};

const withOwnership = (compilation: Compilation, types: readonly TypeSymbol[]): Facts =>
  types.length === 0 ? NONE : [...types, ...types.map(({ assembly }) => assembly === compilation.assembly)];

const OF_NAMESPACE: Record<NamespaceAspect, (compilation: Compilation, outer: NamespaceSymbol, name: string) => Facts> =
  {
    types: (compilation, outer, name) => withOwnership(compilation, compilation.typesNamed(outer, name)),
    extensionClasses: (compilation, outer, name) =>
      withOwnership(compilation, compilation.extensionClasses(outer, name)),
    namespace: (compilation, outer, name) => (compilation.namespaceIn(outer, name) ? [true] : NONE),
  };

const OF_COMPILATION: Record<CompilationAspect, (compilation: Compilation, name: string) => Facts> = {
  definition: (compilation, name) => [compilation.definition(name)],
  origin: (compilation, name) =>
    compilation.assembliesNamed(name).flatMap(({ origin, isOverAnnotated }) => [origin, isOverAnnotated]),
  globalUsings: (compilation) =>
    globalImportsOf(compilation).flatMap(({ text, target }) => [
      text,
      target.kind === "namespace"
        ? target.symbol.fullName
        : fingerprintOfType(target.kind === "type" ? target.type : target),
    ]),
  topLevelNames: ({ topLevelNames }) => (topLevelNames ? [true, ...topLevelNames] : NONE),
  everything: (compilation) => [String(idOf(compilation))],
  runtime: (compilation) => [compilation.input.isNet7OrLater],
  gaps: (compilation) => [compilation.hasGaps, compilation.input.libraries.hasGaps, compilation.isImagined],
};

class UniformQuery extends Query {
  protected compare(): readonly Split[] {
    return NONE;
  }
}

const UNIFORM = new UniformQuery();

/** Some compilations that are compared. */
interface CompilationSet {
  readonly compilations: readonly Compilation[];
  /** Each query must say what it is about, even where these compilations are sure to answer it alike. */
  readonly keepsSubjects: boolean;
  equivalents(): readonly (EquivalentCompilation | undefined)[];
}

/** What queries are about: a type or a namespace by its full name, or the compilation itself. */
abstract class Subject<Aspect extends string> {
  private readonly queries = new Map<Aspect, Map<string, Query>>();
  /** Aspects on which every compilation answers like its equivalent, whatever the name. */
  private readonly uniform: Aspect[] = [];

  constructor(readonly compilationSet: CompilationSet) {}

  query(aspect: Aspect, name: string): Query {
    return this.uniform.includes(aspect)
      ? UNIFORM
      : (this.queries.get(aspect)?.get(name) ?? this.addQuery(aspect, name));
  }

  /** One for each compilation, or none where they are sure to be the same. */
  answers(aspect: Aspect, name: string): Facts[] {
    const { compilations } = this.compilationSet;
    const equivalents = this.compilationSet.equivalents();
    if (equivalents.every((equivalent, index) => index === 0 || (equivalent && this.answersLike(equivalent, aspect)))) {
      if (!this.compilationSet.keepsSubjects && !this.uniform.includes(aspect)) this.uniform.push(aspect);
      return [];
    }
    const answers: Facts[] = [];
    for (let index = 0; index < compilations.length; index++) {
      const equivalent = equivalents[index];
      const shared = equivalent && this.answersLike(equivalent, aspect) && answers[equivalent.index];
      answers.push(shared || this.answerIn(compilations[index] as Compilation, aspect, name));
    }
    return answers;
  }

  abstract subjectOf(aspect: Aspect, name: string): string | undefined;

  protected abstract answerIn(compilation: Compilation, aspect: Aspect, name: string): Facts;

  protected abstract answersLike(equivalent: EquivalentCompilation, aspect: Aspect): boolean;

  private addQuery(aspect: Aspect, name: string): Query {
    const query = new DeclarationQuery(this, aspect, name);
    cached(this.queries, aspect, () => new Map()).set(name, query);
    return query;
  }
}

class DeclarationQuery<Aspect extends string> extends Query {
  private about: string | undefined;

  constructor(
    private readonly subject: Subject<Aspect>,
    private readonly aspect: Aspect,
    private readonly name: string,
  ) {
    super();
  }

  override addSubjects(subjects: Set<string>): void {
    this.about ??= this.subject.subjectOf(this.aspect, this.name);
    if (this.about !== undefined) subjects.add(this.about);
  }

  protected compare(): readonly Split[] {
    const { compilations } = this.subject.compilationSet;
    const answers = this.subject.answers(this.aspect, this.name);
    const first = answers[0] ?? NONE;
    if (answers.every((facts) => areSameFacts(first, facts))) return NONE;
    const groupOf = (facts: Facts): number => answers.findIndex((other) => areSameFacts(other, facts));
    const groups = new Map<unknown, number>(answers.map((facts, index) => [compilations[index], groupOf(facts)]));
    return [({ compilation }) => groups.get(compilation)];
  }
}

class TypeSubject extends Subject<TypeAspect> {
  private readonly counterparts = new Map<Compilation, readonly TypeSymbol[]>();
  private readonly sameAs = new Map<EquivalentCompilation, boolean>();

  constructor(
    compilationSet: CompilationSet,
    private readonly type: TypeSymbol,
  ) {
    super(compilationSet);
  }

  subjectOf(aspect: TypeAspect, name: string): string {
    return subjectOfType(aspect, this.type, name);
  }

  protected answerIn(compilation: Compilation, aspect: TypeAspect, name: string): Facts {
    const facts: Fact[] = [];
    for (const type of this.counterpartsIn(compilation)) facts.push(type, ...OF_TYPE[aspect](type, name, compilation));
    return facts;
  }

  protected answersLike(equivalent: EquivalentCompilation): boolean {
    const { index, paths } = equivalent;
    const isTouched = (type: TypeSymbol): boolean => type instanceof SourceType && hasRootsIn(paths, type);
    // The type itself counts too, since a private class may have no counterpart.
    const types = (): TypeSymbol[] => [
      this.type,
      ...this.counterpartsIn(this.compilationSet.compilations[index] as Compilation),
    ];
    return paths.size === 0 || cached(this.sameAs, equivalent, () => !types().some(isTouched));
  }

  private counterpartsIn(compilation: Compilation): readonly TypeSymbol[] {
    return cached(this.counterparts, compilation, () => counterpartsOf(compilation, this.type));
  }
}

class NamespaceSubject extends Subject<NamespaceAspect> {
  constructor(
    compilationSet: CompilationSet,
    private readonly namespace: NamespaceSymbol,
  ) {
    super(compilationSet);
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
}

/** The queries about declarations that have been put to some compilations. */
class SharedDeclarationQueries implements DeclarationQueries {
  private readonly types = new Map<TypeSymbol | string, TypeSubject>();
  private readonly namespaces = new Map<NamespaceSymbol | string, NamespaceSubject>();
  private readonly whole: CompilationSubject;

  private readonly compilationSet: CompilationSet;

  constructor(compilations: readonly Compilation[], keepsSubjects: boolean) {
    this.compilationSet = { compilations, keepsSubjects, equivalents: once(() => equivalentsAmong(compilations)) };
    this.whole = new CompilationSubject(this.compilationSet);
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

  private addType(type: TypeSymbol): TypeSubject {
    const subject = cached(this.types, type.fullName, () => new TypeSubject(this.compilationSet, type));
    this.types.set(type, subject);
    return subject;
  }

  private addNamespace(namespace: NamespaceSymbol): NamespaceSubject {
    const key = qualify(`${namespace.alias}::`, namespace.fullName);
    const subject = cached(this.namespaces, key, () => new NamespaceSubject(this.compilationSet, namespace));
    this.namespaces.set(namespace, subject);
    return subject;
  }
}

const known = new WeakMap<Compilation, Map<string, DeclarationQueries>>();

/** The same for all files that have these compilations, and kept no longer than the first of them. */
export function queriesFor(
  first: Compilation,
  others: readonly Compilation[],
  keepsSubjects: boolean,
): DeclarationQueries {
  const compilations = [...new Set([first, ...others])];
  const lists = cached(known, first, () => new Map<string, DeclarationQueries>());
  return cached(
    lists,
    `${compilations.map(idOf)} ${keepsSubjects}`,
    () => new SharedDeclarationQueries(compilations, keepsSubjects),
  );
}

/** Every type of the same full name that a compilation can come across, in a signature if not by name. */
function counterpartsOf(compilation: Compilation, type: TypeSymbol): readonly TypeSymbol[] {
  const { containingType, namespace, name, fullName, typeKind } = type;
  const namesakes = containingType
    ? counterpartsOf(compilation, containingType).flatMap((outer) =>
        typeKind === "extension" ? outer.extensionBlocks : outer.nestedTypes(name),
      )
    : compilation.reachableTypesNamed(namespace, name);
  return namesakes.filter((one) => one.fullName === fullName);
}

/**
 * Whether one of the files declares the type, a type around it, whose private classes it sees, or one that it
 * inherits, from which an override takes its constraints.
 */
function hasRootsIn(paths: ReadonlySet<string>, type: TypeSymbol): boolean {
  const { classes, interfaces } = ancestryOf(type);
  const family = [type, ...[...classes, ...interfaces].map(({ definition }) => definition)];
  if (family.some(({ declarations }) => declarations.some(({ path }) => paths.has(path)))) return true;
  return type.containingType !== undefined && hasRootsIn(paths, type.containingType);
}

function areSameFacts(ours: Facts, theirs: Facts): boolean {
  if (ours === theirs) return true;
  if (ours.length !== theirs.length) return false;
  for (let index = 0; index < ours.length; index++) {
    const fact = ours[index];
    const other = theirs[index];
    if (fact === other) continue;
    if (typeof fact !== "object" || typeof other !== "object") return false;
    if (fingerprintOfSymbol(fact) !== fingerprintOfSymbol(other)) return false;
  }
  return true;
}
