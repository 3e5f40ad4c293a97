import { ANY_ASSEMBLY } from "../../workspace/model.ts";
import { dependOnCompilation } from "../dependencies/dependency-set.ts";
import type { TypeSymbol } from "./symbols.ts";

/**
 * The only way into an assembly. An analysis that searches one assembly is shared with no other compilation, since that
 * may have the same types in other assemblies. `Compilation` searches all at once, and records something narrower.
 */
export abstract class AssemblySymbolBase<Type extends TypeSymbol = TypeSymbol> {
  get namespaces(): readonly string[] {
    dependOnCompilation("everything");
    return this.readNamespaces();
  }

  typesNamed(namespace: string, name: string): readonly Type[] {
    dependOnCompilation("everything");
    return this.readTypes(namespace, name);
  }

  extensionClasses(namespace: string, memberName: string): readonly Type[] {
    dependOnCompilation("everything");
    return this.readExtensionClasses(namespace, memberName);
  }

  grantsInternalsTo(assemblyName: string): boolean {
    dependOnCompilation("everything");
    const friends = this.readFriends();
    return friends.has(assemblyName.toLowerCase()) || friends.has(ANY_ASSEMBLY);
  }

  protected abstract readNamespaces(): readonly string[];
  protected abstract readTypes(namespace: string, name: string): readonly Type[];
  protected abstract readExtensionClasses(namespace: string, memberName: string): readonly Type[];
  /** The names of the assemblies that see its internals, in lower case. */
  protected abstract readFriends(): ReadonlySet<string>;
}
