import { cached } from "../text/caches.ts";
import { append } from "../text/collections.ts";
import type { AssemblySymbol } from "./assembly-symbol.ts";
import type { TypeSymbol } from "./symbols.ts";
import { NONE } from "./types.ts";

/** Several assemblies, searched as one. */
export class AssemblySet {
  private readonly byNamespace = new Map<string, AssemblySymbol[]>();
  private readonly namespaces = new Set([""]);
  private readonly types = new Map<string, readonly TypeSymbol[]>();
  private readonly extensions = new Map<string, readonly TypeSymbol[]>();

  constructor(assemblies: readonly AssemblySymbol[]) {
    for (const assembly of assemblies) {
      for (const namespace of assembly.namespaces) append(this.byNamespace, namespace, assembly);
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
    return cached(this.types, `${namespace} ${name}`, () => holders.flatMap((one) => one.typesNamed(namespace, name)));
  }

  extensionClasses(namespace: string, memberName: string): readonly TypeSymbol[] {
    const holders = this.byNamespace.get(namespace);
    if (!holders) return NONE;
    return cached(this.extensions, `${namespace} ${memberName}`, () =>
      holders.flatMap((one) => one.extensionClasses(namespace, memberName)),
    );
  }
}

/** The name and the arity in a metadata name such as List`1. */
export function splitArity(metadataName: string): [name: string, arity: number] {
  const mark = metadataName.lastIndexOf("`");
  return mark < 0 ? [metadataName, 0] : [metadataName.slice(0, mark), Number(metadataName.slice(mark + 1))];
}
