import { CORE, compareVersions, DESKTOP, type Framework, numbersOf, shortName } from "../frameworks.ts";
import type { AssemblyReference } from "../model.ts";
import { bringsNoAssemblies, isBackport, isHollowInCore, needsOwnCore } from "./known-packages.ts";
import { assemblyKey, CORE_PACK, type Pack, type Packs, WEB_PACK } from "./packs.ts";

/** Packages from this version on are newer than the assemblies that the SDK has for .NET Framework. */
const SUPPORT_VERSION = "4.6";

/** The assemblies of one configuration as they are gathered, at most one of each name. */
export class ReferenceList {
  readonly missing = new Set<string>();
  /** The frameworks, packages and assemblies that something else takes the place of. */
  readonly stoodIn = new Set<string>();
  private readonly byName = new Map<string, AssemblyReference>();
  /** For each assembly that a shared framework gave, that framework's major version. */
  private readonly shippedIn = new Map<string, number>();
  /** For each assembly that a package or a hint path gave, the version of that. */
  private readonly versions = new Map<string, string>();
  private readonly base: Pack | undefined;

  constructor(
    private readonly framework: Framework,
    private readonly packs: Packs,
  ) {
    this.base = packs.baseOf(framework);
    if (!this.base) return;
    if (this.standsIn(this.base)) this.stoodIn.add(shortName(framework));
    if (this.base.framework.identifier !== DESKTOP) this.addPack(this.base);
    else for (const name of ["mscorlib", "System.Core"]) this.addFrameworkAssembly(name, [], true);
  }

  get hasFramework(): boolean {
    return this.base !== undefined;
  }

  /** Sorted by name. */
  get assemblies(): AssemblyReference[] {
    const facades = new Map<string, AssemblyReference>();
    const standsIn = this.base !== undefined && this.standsIn(this.base);
    for (const path of this.base?.facades ?? []) facades.set(assemblyKey(path), { path, standsIn, aliases: [] });
    const all = [...new Map([...facades, ...this.byName])];
    return all
      .sort(([left], [right]) => (left < right ? -1 : 1))
      .map(([key, assembly]) => {
        const isOverAnnotated =
          assembly.standsIn && !this.isAnnotated && this.base?.assemblies.get(key) === assembly.path;
        return isOverAnnotated ? { ...assembly, isOverAnnotated } : assembly;
      });
  }

  private get isExact(): boolean {
    return this.base !== undefined && !this.standsIn(this.base);
  }

  /** Nullable annotations came with .NET Core 3.0. */
  private get isAnnotated(): boolean {
    return this.framework.identifier === CORE && compareVersions(this.framework.version, "3.0") >= 0;
  }

  /** For a FrameworkReference, such as Microsoft.AspNetCore.App. */
  addSharedFramework(reference: string): void {
    const name = reference.replace(/\.(WPF|WindowsForms)$/i, "");
    if (/^(Microsoft\.NETCore\.App|NETStandard\.Library)$/i.test(name)) return;
    const pack = this.packs.named(name, this.framework);
    if (pack && this.standsIn(pack)) this.stoodIn.add(name);
    if (pack) this.addPack(pack);
    else this.missing.add(name);
  }

  /** For a Reference by name alone. One that `isImplicit` is not missed where the framework has none. */
  addFrameworkAssembly(name: string, aliases: readonly string[], isImplicit: boolean): void {
    const { base } = this;
    const key = name.toLowerCase();
    const path = this.inBase(key);
    if (base && path !== undefined && !(base.framework.identifier === CORE && isHollowInCore(name))) {
      if (!this.byName.has(key) || aliases.length > 0)
        this.byName.set(key, { path, standsIn: this.standsIn(base), aliases });
    } else if (!isImplicit && !this.byName.has(key)) this.addAbsent(name, "");
  }

  /** For a file of a package or a hint path. Of it and a framework's assembly of the same name, the newer is kept. */
  addFile(file: AssemblyReference, version: string): void {
    const key = assemblyKey(file.path);
    const isAliased = file.aliases.length > 0;
    if (!isAliased && (this.isShipped(key, version) || (this.hasBackported(key) && !this.isExact))) return;
    this.versions.set(key, version);
    this.byName.set(isAliased ? `${key} ${file.aliases}` : key, file);
  }

  /** For an assembly that takes the place of .NET Framework's own, and of an older package's. The first of a name is kept. */
  addSupport(path: string): void {
    const key = assemblyKey(path);
    const known = this.byName.get(key);
    if (!this.isExact || compareVersions(this.versions.get(key) ?? "0", SUPPORT_VERSION) >= 0) return;
    this.versions.set(key, SUPPORT_VERSION);
    this.byName.set(key, { path, standsIn: false, aliases: known?.aliases ?? [] });
  }

  /** For a package or an assembly that is not on the disk. One of the same name in an installed pack stands in. */
  addAbsent(name: string, version: string): void {
    const key = name.toLowerCase();
    if (bringsNoAssemblies(name, version) || this.hasBackported(name)) return;
    // With no framework at all, the note about that covers its parts.
    if (!this.base && version === "" && /^(System|mscorlib|Microsoft\.CSharp)\b/i.test(name)) return;
    if (this.framework.identifier !== DESKTOP && this.isShipped(key, version)) return;
    const own = isHollowInCore(name) ? undefined : (this.byName.get(key)?.path ?? this.inBase(key));
    const standIns = own === undefined ? this.standInsFor(name) : [own];
    (standIns.length > 0 ? this.stoodIn : this.missing).add(name);
    for (const path of standIns) {
      const known = this.byName.get(assemblyKey(path));
      if (!known || path === own)
        this.byName.set(assemblyKey(path), { path, standsIn: true, aliases: known?.aliases ?? [] });
    }
  }

  private inBase(key: string): string | undefined {
    return this.base?.assemblies.get(key) ?? this.base?.facades.find((facade) => assemblyKey(facade) === key);
  }

  private standInsFor(name: string): string[] {
    if (!this.base || needsOwnCore(name) || isHollowInCore(name)) return [];
    const key = name.toLowerCase();
    const inCore = this.packs.named(CORE_PACK, this.framework)?.assemblies.get(key);
    if (inCore !== undefined) return [inCore];
    const web = this.packs.named(WEB_PACK, this.framework)?.assemblies;
    if (!web?.has(key)) return [];
    // These packages depend on one another, and only the absent manifests say how. So the whole family stands in.
    const isExtension = (assembly: string): boolean => assembly.startsWith("microsoft.extensions.");
    return [...web].filter(([other]) => isExtension(other) || !isExtension(key)).map(([, path]) => path);
  }

  /** Whether a framework that is in the set has this assembly in a version at least as new. */
  private isShipped(key: string, version: string): boolean {
    return (this.shippedIn.get(key) ?? -1) >= (numbersOf(version)[0] ?? 0);
  }

  private hasBackported(name: string): boolean {
    const pack = this.base?.framework;
    return pack?.identifier === CORE && compareVersions(pack.version, "8") >= 0 && isBackport(name);
  }

  private addPack(pack: Pack): void {
    // .NET Standard has the facades that the 4.x packages have.
    const major = pack.framework.identifier === CORE ? Math.max(4, numbersOf(pack.framework.version)[0] ?? 0) : 4;
    for (const [key, path] of pack.assemblies) {
      this.byName.set(key, { path, standsIn: this.standsIn(pack), aliases: [] });
      this.shippedIn.set(key, major);
    }
  }

  private standsIn(pack: Pack): boolean {
    return shortName(pack.framework) !== shortName(this.framework);
  }
}
