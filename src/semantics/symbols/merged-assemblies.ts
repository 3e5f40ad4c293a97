import { cached } from "../../util/caches.ts";
import { concat, NONE } from "../../util/collections.ts";
import { unrecorded } from "../dependencies/dependency-set.ts";
import type { AssemblySymbol } from "./assembly-symbol.ts";
import { splitQualified } from "./qualified-names.ts";
import type { TypeSymbol } from "./symbols.ts";

/** One namespace in some assemblies: those that have types in it, and what they have answered. */
class Holders {
  readonly assemblies: AssemblySymbol[] = [];
  readonly innerNamespaces = new Set<string>();
  readonly types = new Map<string, readonly TypeSymbol[]>();
  readonly extensions = new Map<string, readonly TypeSymbol[]>();

  search(find: (assembly: AssemblySymbol) => readonly TypeSymbol[]): readonly TypeSymbol[] {
    return unrecorded(() => this.assemblies.reduce((all: readonly TypeSymbol[], one) => concat(all, find(one)), NONE));
  }
}

/** Several assemblies, searched as one. It records no dependency, so only `Compilation` may hand its answers to an analysis. */
export class MergedAssemblies {
  private readonly byNamespace = new Map([["", new Holders()]]);

  constructor(assemblies: readonly AssemblySymbol[]) {
    for (const assembly of assemblies) {
      for (const namespace of unrecorded(() => assembly.namespaces)) this.add(namespace).assemblies.push(assembly);
    }
  }

  hasNamespace(outer: string, name: string): boolean {
    return this.byNamespace.get(outer)?.innerNamespaces.has(name) === true;
  }

  typesNamed(namespace: string, name: string): readonly TypeSymbol[] {
    const holders = this.byNamespace.get(namespace);
    if (!holders) return NONE;
    let types = holders.types.get(name);
    if (!types) {
      types = holders.search((assembly) => assembly.typesNamed(namespace, name));
      holders.types.set(name, types);
    }
    return types;
  }

  extensionClasses(namespace: string, memberName: string): readonly TypeSymbol[] {
    const holders = this.byNamespace.get(namespace);
    if (!holders) return NONE;
    return cached(holders.extensions, memberName, () =>
      holders.search((assembly) => assembly.extensionClasses(namespace, memberName)),
    );
  }

  private add(namespace: string): Holders {
    return cached(this.byNamespace, namespace, () => {
      const [outer, name] = splitQualified(namespace);
      this.add(outer).innerNamespaces.add(name);
      return new Holders();
    });
  }
}

/** The name and the arity in a metadata name such as List`1. */
export function splitArity(metadataName: string): [name: string, arity: number] {
  const mark = metadataName.lastIndexOf("`");
  return mark < 0 ? [metadataName, 0] : [metadataName.slice(0, mark), Number(metadataName.slice(mark + 1))];
}
