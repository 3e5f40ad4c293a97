import { NONE } from "../../util/collections.ts";

/** What can be asked of a type. A member's whole signature, and the header of each type in it, come with the answer. */
export type TypeAspect =
  "members" | "nestedTypes" | "memberNames" | "baseType" | "ancestry" | "attributes" | "internals";
export type NamespaceAspect = "types" | "extensionClasses" | "namespace";
export type CompilationAspect = "definition" | "origin" | "globalUsings" | "topLevelNames" | "gaps" | "runtime";
/** What the `using` directives under `#if` bring in by a name. */
export type ImportAspect = "importedTypes" | "importedExtensions";
/** Also a property of the configuration, and all of the tree. */
export type ModelAspect = ImportAspect | "setting" | "tree";

// Symbols and models are defined in the folders below this one, so they are known here only by their shapes.
interface Named<Kind> {
  readonly kind: Kind;
  readonly fullName: string;
}
interface Model {
  readonly compilation: object;
}

/** Gives one value to the models that answer a question alike. */
export type Split = (model: Model) => unknown;

/** Something that an analysis asked of one model, in a form that any model of the file can answer. */
export abstract class Query {
  /** The footprint that has it last. */
  lastSetId = 0;
  private known: readonly Split[] | undefined;

  /** Empty where all models answer alike, as they nearly always do. */
  get splits(): readonly Split[] {
    this.known ??= this.compare();
    return this.known;
  }

  protected abstract compare(): readonly Split[];
}

/** Gives the same object for the same question, so that each is compared once. */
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
 * Everything outside some code that its analysis looked at. Whatever gives out declarations must call `consult`, and a
 * cache that outlives the code's binder must consult again, on each use, what it spares its caller.
 */
export class DependencySet extends Query {
  private readonly id = ++setCount;
  private readonly parts: Query[] = [];

  constructor(readonly queryContext: QueryContext) {
    super();
  }

  add(query: Query): void {
    if (query.lastSetId === this.id) return;
    query.lastSetId = this.id;
    this.parts.push(query);
  }

  /** Runs some analysis, and adds what it consults. */
  record<T>(analyse: () => T): T {
    return recordIn(this, analyse);
  }

  /** Unlike `splits`, this may be asked while the footprint still grows. */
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

/** For work whose result is an answer that is consulted as a whole, so that its own questions add nothing. */
export function unrecorded<T>(work: () => T): T {
  return current ? recordIn(undefined, work) : work();
}

/** A cache that may serve several footprints of one inquiry. It gives each what was consulted to make an entry. */
export class RecordingCache<Value> {
  private entries: Map<string, { readonly value: Value; readonly dependencies: DependencySet | undefined }> | undefined;

  /** @param inquiry Undefined where the cache serves one footprint at most. */
  constructor(private readonly queryContext: QueryContext | undefined) {}

  get(key: string, make: () => Value): Value {
    this.entries ??= new Map();
    let entry = this.entries.get(key);
    if (!entry) {
      const dependencies = this.queryContext && new DependencySet(this.queryContext);
      entry = { value: dependencies ? dependencies.record(make) : make(), dependencies };
      this.entries.set(key, entry);
    }
    if (entry.dependencies) current?.add(entry.dependencies);
    return entry.value;
  }
}
