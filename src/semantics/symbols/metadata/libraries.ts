import type { Assembly } from "../../../metadata/assembly.ts";
import { cached, once } from "../../../util/caches.ts";
import { changedWhileRead } from "../../../util/user-error.ts";
import type { AssemblyReference, SourceReader } from "../../../workspace/model.ts";
import { dependOnCompilation } from "../../dependencies/dependency-set.ts";
import type { AssemblySymbol, TypeResolver } from "../assembly-symbol.ts";
import { MergedAssemblies, splitArity } from "../merged-assemblies.ts";
import type { MemberSymbol, TypeSymbol } from "../symbols.ts";
import { type AssemblyIndex, ImportedAssembly } from "./imported-assembly.ts";

export interface Aliased<T> {
  readonly target: T;
  readonly aliases: readonly string[];
}

/** The targets that an `extern alias` reaches, or those in the global namespace. */
export function reachedBy<T>(references: readonly Aliased<T>[], alias = "global"): T[] {
  return references
    .filter(({ aliases }) => (aliases.length === 0 ? alias === "global" : aliases.includes(alias)))
    .map(({ target }) => target);
}

/** The compiled assemblies of a configuration. Configurations with the same ones share their symbols. */
export class Libraries implements TypeResolver {
  private opened: readonly Aliased<AssemblySymbol>[] | undefined;
  private readonly sets = new Map<string | undefined, MergedAssemblies>();
  private union: MergedAssemblies | undefined;

  constructor(
    private readonly references: readonly AssemblyReference[],
    private readonly reader: SourceReader,
    private readonly builtIn?: AssemblySymbol,
  ) {}

  /** Whether the framework is missing, or some reference could not be read. */
  get hasGaps(): boolean {
    dependOnCompilation("gaps");
    return this.builtIn !== undefined || this.assemblies.length < this.references.length;
  }

  get assemblies(): readonly Aliased<AssemblySymbol>[] {
    this.opened ??= [...this.importAll(), ...(this.builtIn ? [{ target: this.builtIn, aliases: [] }] : [])];
    return this.opened;
  }

  under(alias: string | undefined): MergedAssemblies {
    return cached(this.sets, alias, () => new MergedAssemblies(reachedBy(this.assemblies, alias)));
  }

  /** The methods of any type that other assemblies can call, and that have this name in any letter case. */
  methodsNamed(name: string): MemberSymbol[] {
    return this.assemblies.flatMap(({ target }) =>
      target instanceof ImportedAssembly ? target.methodsNamed(name) : [],
    );
  }

  /** Under any alias. */
  get everything(): MergedAssemblies {
    this.union ??= this.assemblies.some(({ aliases }) => aliases.length > 0)
      ? new MergedAssemblies(this.assemblies.map(({ target }) => target))
      : this.under(undefined);
    return this.union;
  }

  resolveType(namespace: string, metadataName: string, assemblyName?: string): TypeSymbol | undefined {
    const [name, arity] = splitArity(metadataName);
    const found = this.everything.typesNamed(namespace, name).filter((type) => type.typeParameters.length === arity);
    if (found.length < 2) return found[0];
    const home = this.homeOf(namespace, metadataName, assemblyName);
    return (
      found.find((type) => type.assembly.name === home) ??
      found.find((type) => type.accessibility === "public") ??
      found[0]
    );
  }

  private importAll(): Aliased<ImportedAssembly>[] {
    const { references, reader } = this;
    const readAll = once(() =>
      references.flatMap(({ path, aliases, ...role }) => {
        const assembly = reader.openAssembly(path);
        return assembly ? [{ target: new ImportedAssembly(assembly, this, role), aliases }] : [];
      }),
    );
    const paths = references.map(({ path }) => path);
    const indexes = reader.keptForAssemblies?.(paths, (): AssemblyIndex[] =>
      readAll().map(({ target }) => target.makeIndex()),
    );
    if (indexes?.length !== references.length) return readAll();
    return references.map(({ path, aliases, ...role }, place) => {
      const open = (): Assembly => {
        const assembly = reader.openAssembly(path);
        if (!assembly) throw changedWhileRead(path);
        return assembly;
      };
      return {
        target: new ImportedAssembly({ ...(indexes[place] as AssemblyIndex), path, open }, this, role),
        aliases,
      };
    });
  }

  /** The assembly at the end of a type's forwarders (ECMA-335 II.6.8). */
  private homeOf(namespace: string, metadataName: string, first: string | undefined): string | undefined {
    const passed = new Set([first]);
    for (const name of passed) {
      const assembly = this.assemblies.find(({ target }) => target.name === name)?.target;
      const next = assembly instanceof ImportedAssembly && assembly.forwardedTo(namespace, metadataName);
      if (next) passed.add(next);
    }
    return [...passed].at(-1);
  }
}
