import type { SemanticModel } from "../semantic-model.ts";
import type { NamespaceSymbol, TypeSymbol } from "../symbols.ts";
import { NONE } from "../types.ts";

/** What can be asked of a type. A member's whole signature, and the header of each type in it, come with the answer. */
export type TypeAspect =
  "members" | "nestedTypes" | "memberNames" | "baseType" | "ancestry" | "attributes" | "internals";
export type NamespaceAspect = "types" | "extensionClasses" | "namespace";
export type CompilationAspect = "definition" | "origin" | "globalUsings" | "topLevelNames" | "gaps" | "runtime";
/** What the `using` directives under `#if` bring in by a name. */
export type ImportAspect = "importedTypes" | "importedExtensions";
/** Also a property of the configuration, and all of the tree. */
export type ModelAspect = ImportAspect | "setting" | "tree";

/** Gives one value to the models that answer a question alike. */
export type Split = (model: SemanticModel) => unknown;

/** Something that an analysis asked of one model, in a form that any model of the file can answer. */
export abstract class Question {
  /** The footprint that has it last. */
  lastAsker = 0;
  private known: readonly Split[] | undefined;

  /** Empty where all models answer alike, as they nearly always do. */
  get splits(): readonly Split[] {
    this.known ??= this.compare();
    return this.known;
  }

  protected abstract compare(): readonly Split[];
}

/** Gives the same object for the same question, so that each is compared once. */
export interface Questions {
  ofType(aspect: TypeAspect, type: TypeSymbol, name: string): Question;
  ofNamespace(aspect: NamespaceAspect, namespace: NamespaceSymbol, name: string): Question;
  ofCompilation(aspect: CompilationAspect, name: string): Question;
}

export interface Inquiry {
  readonly declarations: Questions;
  ofModel(aspect: ModelAspect, name: string): Question;
}

let current: Footprint | undefined;
let footprintCount = 0;

/**
 * Everything outside some code that its analysis looked at. Whatever gives out declarations must call `consult`, and a
 * cache that outlives the code's binder must consult again, on each use, what it spares its caller.
 */
export class Footprint extends Question {
  private readonly id = ++footprintCount;
  private readonly parts: Question[] = [];

  constructor(readonly inquiry: Inquiry) {
    super();
  }

  add(question: Question): void {
    if (question.lastAsker === this.id) return;
    question.lastAsker = this.id;
    this.parts.push(question);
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

function recordIn<T>(footprint: Footprint | undefined, work: () => T): T {
  const outer = current;
  current = footprint;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function consultType(aspect: TypeAspect, type: TypeSymbol, name = ""): void {
  current?.add(current.inquiry.declarations.ofType(aspect, type, name));
}

export function consultNamespace(aspect: NamespaceAspect, namespace: NamespaceSymbol, name: string): void {
  current?.add(current.inquiry.declarations.ofNamespace(aspect, namespace, name));
}

export function consultCompilation(aspect: CompilationAspect, name = ""): void {
  current?.add(current.inquiry.declarations.ofCompilation(aspect, name));
}

export function consultModel(aspect: ModelAspect, name = ""): void {
  current?.add(current.inquiry.ofModel(aspect, name));
}

/** For work whose result is an answer that is consulted as a whole, so that its own questions add nothing. */
export function unrecorded<T>(work: () => T): T {
  return current ? recordIn(undefined, work) : work();
}

/** A cache that may serve several footprints of one inquiry. It gives each what was consulted to make an entry. */
export class ConsultingCache<Value> {
  private entries: Map<string, { readonly value: Value; readonly footprint: Footprint | undefined }> | undefined;

  /** @param inquiry Undefined where the cache serves one footprint at most. */
  constructor(private readonly inquiry: Inquiry | undefined) {}

  get(key: string, make: () => Value): Value {
    this.entries ??= new Map();
    let entry = this.entries.get(key);
    if (!entry) {
      const footprint = this.inquiry && new Footprint(this.inquiry);
      entry = { value: footprint ? footprint.record(make) : make(), footprint };
      this.entries.set(key, entry);
    }
    if (entry.footprint) current?.add(entry.footprint);
    return entry.value;
  }
}
