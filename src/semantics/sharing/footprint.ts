import type { NamespaceSymbol, TypeSymbol } from "../symbols.ts";

/** What can be asked of a type. A member's whole signature, and the header of each type in it, come with the answer. */
export type TypeAspect = "members" | "nestedTypes" | "memberNames" | "baseType" | "ancestry" | "attributes";
export type NamespaceAspect = "types" | "extensionClasses";
export type CompilationAspect =
  "namespace" | "definition" | "internals" | "origin" | "globalUsings" | "gaps" | "runtime";

/**
 * Everything outside a file that its analysis looked at. Whatever gives out declarations must call `consult`, and a
 * cache that outlives a file's binder must consult again, on each use, what it spares its caller.
 */
export class Footprint {
  readonly ofTypes = new Questions<TypeAspect, TypeSymbol>();
  readonly ofNamespaces = new Questions<NamespaceAspect, NamespaceSymbol>();
  readonly ofCompilation = new Questions<CompilationAspect, undefined>();
  /** The properties of `Configuration` that were read. */
  readonly settings = new Set<string | symbol>();

  /** Runs some analysis, and adds what it consults. */
  record<T>(analyse: () => T): T {
    const outer = current;
    current = this;
    try {
      return analyse();
    } finally {
      current = outer;
    }
  }
}

class Questions<Aspect, Subject> {
  private readonly byAspect = new Map<Aspect, Map<Subject, Set<string>>>();

  add(aspect: Aspect, subject: Subject, name: string): void {
    let subjects = this.byAspect.get(aspect);
    if (!subjects) {
      subjects = new Map();
      this.byAspect.set(aspect, subjects);
    }
    const names = subjects.get(subject);
    if (names) names.add(name);
    else subjects.set(subject, new Set([name]));
  }

  map<T>(make: (aspect: Aspect, subject: Subject, name: string) => T): T[] {
    const made: T[] = [];
    for (const [aspect, subjects] of this.byAspect) {
      for (const [subject, names] of subjects) for (const name of names) made.push(make(aspect, subject, name));
    }
    return made;
  }
}

let current: Footprint | undefined;

export function consultType(aspect: TypeAspect, type: TypeSymbol, name = ""): void {
  current?.ofTypes.add(aspect, type, name);
}

export function consultNamespace(aspect: NamespaceAspect, namespace: NamespaceSymbol, name: string): void {
  current?.ofNamespaces.add(aspect, namespace, name);
}

export function consultCompilation(aspect: CompilationAspect, name = ""): void {
  current?.ofCompilation.add(aspect, undefined, name);
}

/** For work whose result is an answer that is consulted as a whole, so that its own questions add nothing. */
export function unrecorded<T>(work: () => T): T {
  const outer = current;
  current = undefined;
  try {
    return work();
  } finally {
    current = outer;
  }
}
