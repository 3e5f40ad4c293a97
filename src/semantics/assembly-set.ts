import { cached } from "../text/caches.ts";
import type { AssemblySymbol } from "./assembly-symbol.ts";
import type { TypeSymbol } from "./symbols.ts";
import { NONE } from "./types.ts";

/** The assemblies that have types in one namespace, and what they have answered. */
interface Holders {
  readonly assemblies: AssemblySymbol[];
  readonly types: Map<string, readonly TypeSymbol[]>;
  readonly extensions: Map<string, readonly TypeSymbol[]>;
}

/** Several assemblies, searched as one. */
export class AssemblySet {
  private readonly byNamespace = new Map<string, Holders>();
  private readonly namespaces = new Set([""]);

  constructor(assemblies: readonly AssemblySymbol[]) {
    const noHolders = (): Holders => ({ assemblies: [], types: new Map(), extensions: new Map() });
    for (const assembly of assemblies) {
      for (const namespace of assembly.namespaces)
        cached(this.byNamespace, namespace, noHolders).assemblies.push(assembly);
    }
    for (const namespace of this.byNamespace.keys()) {
      for (let end = namespace.length; end > 0; end = namespace.lastIndexOf(".", end - 1)) {
        this.namespaces.add(namespace.slice(0, end));
      }
    }
  }

  hasNamespace(fullName: string): boolean {
    return this.namespaces.has(fullName);
  }

  typesNamed(namespace: string, name: string): readonly TypeSymbol[] {
    const holders = this.byNamespace.get(namespace);
    if (!holders) return NONE;
    return cached(holders.types, name, () => holders.assemblies.flatMap((one) => one.typesNamed(namespace, name)));
  }

  extensionClasses(namespace: string, memberName: string): readonly TypeSymbol[] {
    const holders = this.byNamespace.get(namespace);
    if (!holders) return NONE;
    return cached(holders.extensions, memberName, () =>
      holders.assemblies.flatMap((one) => one.extensionClasses(namespace, memberName)),
    );
  }
}

/** The name and the arity in a metadata name such as List`1. */
export function splitArity(metadataName: string): [name: string, arity: number] {
  const mark = metadataName.lastIndexOf("`");
  return mark < 0 ? [metadataName, 0] : [metadataName.slice(0, mark), Number(metadataName.slice(mark + 1))];
}
