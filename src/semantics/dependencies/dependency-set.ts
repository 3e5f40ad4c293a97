import { NONE } from "../../util/collections.ts";

/**
 * What can be asked of a type. A member's whole signature, and the header of each type in it, come with the answer.
 * "supertypes" is the part of the ancestry that has one full name.
 */
export type TypeAspect =
  "members" | "nestedTypes" | "memberNames" | "baseType" | "ancestry" | "supertypes" | "attributes" | "internals";
export type NamespaceAspect = "types" | "extensionClasses" | "namespace";
/** No two compilations answer "everything" alike. */
export type CompilationAspect =
  "definition" | "origin" | "globalUsings" | "topLevelNames" | "gaps" | "runtime" | "everything";
/** What the `using` directives under `#if` bring in by a name. */
export type ImportAspect = "importedTypes" | "importedExtensions";
/** "setting" is a property of the configuration, and "tree" all the syntax of the file. */
export type ModelAspect = ImportAspect | "setting" | "tree";

// Symbols and models are defined in the folders below this one, so they are known here only by their shapes.
interface Named<Kind> {
  readonly kind: Kind;
  readonly name: string;
  readonly fullName: string;
}
interface Model {
  readonly compilation: object;
}

/** Gives one value to the models that answer a query alike. */
export type Split = (model: Model) => unknown;

/** Something that an analysis asked of one model, in a form that any model of the file can answer. */
export abstract class Query {
  /** The set that added it last, so that a set which meets it again and again adds it once. */
  lastSetId = 0;
  private known: readonly Split[] | undefined;

  /** How its answer tells the models apart. Empty where all models answer alike, as they nearly always do. */
  get splits(): readonly Split[] {
    this.known ??= this.compare();
    return this.known;
  }

  /** Adds what it is about, if an `#if` in some declaration could change its answer. See subjects.ts. */
  addSubjects(_subjects: Set<string>, _seen: Set<Query>): void {}

  protected abstract compare(): readonly Split[];
}

/** Gives the same object for the same query, so that each is compared once. */
export interface DeclarationQueries {
  ofType(aspect: TypeAspect, type: Named<"type">, name: string): Query;
  ofNamespace(aspect: NamespaceAspect, namespace: Named<"namespace">, name: string): Query;
  ofCompilation(aspect: CompilationAspect, name: string): Query;
}

export interface QueryContext {
  readonly declarations: DeclarationQueries;
  ofModel(aspect: ModelAspect, name: string): Query;
}

let current: DependencySet | undefined;
let setCount = 0;

/**
 * The queries that an analysis made about things outside its own code. Types, assemblies and compilations add to the
 * running set whenever they hand something out. A cache that outlives one analysis keeps its results as `Recorded`.
 */
export class DependencySet extends Query {
  private readonly id = ++setCount;
  private readonly parts: Query[] = [];

  constructor(readonly queryContext: QueryContext) {
    super();
  }

  get isEmpty(): boolean {
    return this.parts.length === 0;
  }

  add(query: Query): void {
    if (query.lastSetId === this.id) return;
    query.lastSetId = this.id;
    this.parts.push(query);
  }

  /** Runs some analysis, and adds what it depends on. */
  record<T>(analyse: () => T): T {
    return recordIn(this, analyse);
  }

  /** What its queries are about. */
  subjects(): Set<string> {
    const subjects = new Set<string>();
    this.addSubjects(subjects, new Set());
    return subjects;
  }

  override addSubjects(subjects: Set<string>, seen: Set<Query>): void {
    if (seen.has(this)) return;
    seen.add(this);
    for (const part of this.parts) part.addSubjects(subjects, seen);
  }

  /** Unlike `splits`, this may be asked while the set still grows. */
  compare(): readonly Split[] {
    let splits: Set<Split> | undefined;
    for (const part of this.parts) {
      for (const split of part.splits) splits = (splits ?? new Set()).add(split);
    }
    return splits ? [...splits] : NONE;
  }
}

function recordIn<T>(dependencies: DependencySet | undefined, work: () => T): T {
  const outer = current;
  current = dependencies;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function dependOnType(aspect: TypeAspect, type: Named<"type">, name = ""): void {
  current?.add(current.queryContext.declarations.ofType(aspect, type, name));
}

export function dependOnNamespace(aspect: NamespaceAspect, namespace: Named<"namespace">, name: string): void {
  current?.add(current.queryContext.declarations.ofNamespace(aspect, namespace, name));
}

export function dependOnCompilation(aspect: CompilationAspect, name = ""): void {
  current?.add(current.queryContext.declarations.ofCompilation(aspect, name));
}

export function dependOnModel(aspect: ModelAspect, name = ""): void {
  current?.add(current.queryContext.ofModel(aspect, name));
}

/** For the work of answering a query that has been recorded: what that work looks at adds nothing. */
export function unrecorded<T>(work: () => T): T {
  return current ? recordIn(undefined, work) : work();
}

/** A result that is kept for several analyses, with the dependencies that were recorded while it was made. */
export class Recorded<Value> {
  private readonly value: Value;
  private readonly dependencies: DependencySet | undefined;

  /** @param queryContext Undefined where the result serves only the running analysis, which then records as usual. */
  constructor(queryContext: QueryContext | undefined, make: () => Value) {
    const dependencies = queryContext && new DependencySet(queryContext);
    this.value = dependencies ? dependencies.record(make) : make();
    this.dependencies = dependencies?.isEmpty ? undefined : dependencies;
  }

  /** Gives the result, and makes the running analysis depend on all that it did. */
  use(): Value {
    if (this.dependencies) current?.add(this.dependencies);
    return this.value;
  }
}

/** A cache of `Recorded` results. */
export class RecordingCache<Value> {
  private entries: Map<string, Recorded<Value>> | undefined;

  constructor(private readonly queryContext: QueryContext | undefined) {}

  get(key: string, make: () => Value): Value {
    this.entries ??= new Map();
    let entry = this.entries.get(key);
    if (!entry) {
      entry = new Recorded(this.queryContext, make);
      this.entries.set(key, entry);
    }
    return entry.use();
  }
}
