import type { TypeSymbol } from "./symbols.ts";

/** What a project or a compiled assembly offers to the code that refers to it. */
export interface AssemblySymbol {
  readonly name: string;
  /** The assembly's file, or the project's. */
  readonly path: string;
  /**
   * "stand-in" takes the place of a missing assembly, which may lack some of its members. "built-in" is our own
   * description of the core types, which lists only some names.
   */
  readonly origin: "source" | "metadata" | "stand-in" | "built-in";
  /** @internal It stands in for an assembly that may lack its nullable annotations. */
  readonly isOverAnnotated: boolean;
  /** @internal It has `[assembly: CLSCompliant(true)]`. */
  readonly isClsCompliant: boolean;
  /** The dotted names of the namespaces that directly hold its types. */
  readonly namespaces: readonly string[];
  /** Its own top-level types of this name, of any arity and accessibility. Forwarded types are not among them. */
  typesNamed(namespace: string, name: string): readonly TypeSymbol[];
  /** Its static classes in this namespace that may have an extension method, or an `extension` block's member, of this name. */
  extensionClasses(namespace: string, memberName: string): readonly TypeSymbol[];
  grantsInternalsTo(assemblyName: string): boolean;
}

/** How one compiled assembly finds the types of the others. */
export interface TypeResolver {
  /** The top-level type with this metadata name, such as List`1. It looks in the named assembly, then in all. */
  resolveType(namespace: string, metadataName: string, assemblyName?: string): TypeSymbol | undefined;
}

/** Whether an assembly takes the place of a missing one, whose members may differ. */
export function isSubstitute({ origin }: AssemblySymbol): boolean {
  return origin === "stand-in" || origin === "built-in";
}

/** The assembly that an `InternalsVisibleTo` names, without its key and in lower case, since case does not count. */
export function friendNameOf(written: string): string {
  return written.replace(/,.*/s, "").trim().toLowerCase();
}
