import type { UsingDirectiveSyntax } from "../../../syntax/index.ts";
import { cached, once } from "../../../util/caches.ts";
import { concat, NONE } from "../../../util/collections.ts";
import type { Configuration } from "../../../workspace/model.ts";
import { Binder } from "../../binding/binder.ts";
import { topLevelNamesIn } from "../../binding/lookup/local-scopes.ts";
import { dependOnCompilation, dependOnNamespace, dependOnType, unrecorded } from "../../dependencies/dependency-set.ts";
import type { AssemblySymbol } from "../assembly-symbol.ts";
import { MergedAssemblies, splitArity } from "../merged-assemblies.ts";
import { type Aliased, type Libraries, reachedBy } from "../metadata/libraries.ts";
import { qualify, splitQualified } from "../qualified-names.ts";
import type { NamespaceSymbol, TypeSymbol } from "../symbols.ts";
import { type NamedType, namedType, type Type, type Unknown, unknown } from "../types.ts";
import { KEYWORD_TYPES, type Keyword, NULLABLE } from "../well-known.ts";
import { SourceAssembly } from "./source-assembly.ts";
import type { IndexedFile, SourceFile } from "./source-file.ts";
import type { SourceType } from "./source-type.ts";

export interface CompilationInput
  extends Pick<Configuration, "assemblyName" | "symbols" | "languageVersion" | "nullable" | "internalsVisibleTo"> {
  readonly path: string;
  readonly origin: AssemblySymbol["origin"];
  readonly sources: readonly SourceFile[];
  readonly libraries: Libraries;
  readonly projects: readonly Aliased<Compilation>[];
  readonly lacksReferences: boolean;
  /** No project file defines a configuration with these declarations, so a real build of them has other references. */
  readonly isImagined?: boolean;
  /** By the target framework, whatever stands in for its assemblies. */
  readonly isNet7OrLater: boolean;
}

/** A `using` directive, and the binder of the file that has it. */
export interface BoundUsing {
  readonly binder: Binder;
  readonly node: UsingDirectiveSyntax;
}

type Sets = readonly [source: MergedAssemblies, libraries: MergedAssemblies];

/** A project's declarations together with all that they can refer to. */
export class Compilation {
  readonly assembly: SourceAssembly;
  readonly languageVersion: number;
  private readonly sets = new Map<string | undefined, Sets>();
  private readonly namespaces = new Map<string, NamespaceSymbol>();
  private readonly wellKnown = new Map<string, TypeSymbol | undefined>();
  private readonly keywords = new Map<Keyword, NamedType | Unknown>();
  private reachable: readonly Compilation[] | undefined;
  private readonly binders = new Map<IndexedFile, Binder>();
  private readonly ownTopLevelNames = once(() => unrecorded(() => this.collectTopLevelNames()));
  private readonly ownGlobalUsings = once(() => unrecorded(() => this.collectGlobalUsings()));

  constructor(readonly input: CompilationInput) {
    this.languageVersion = input.languageVersion;
    this.assembly = new SourceAssembly(this);
  }

  /** Whether a reference is missing, so that a name which is not found may still exist. */
  get hasGaps(): boolean {
    dependOnCompilation("gaps");
    return this.input.lacksReferences || this.input.libraries.hasGaps;
  }

  get isImagined(): boolean {
    dependOnCompilation("gaps");
    return this.input.isImagined === true;
  }

  /** Before .NET 7, `nint` and `IntPtr` are two types with different operators, which the binder takes as identical. */
  get unifiesNativeIntegers(): boolean {
    dependOnCompilation("runtime");
    return this.input.isNet7OrLater && this.languageVersion >= 9;
  }

  /** The locals and local functions of the top-level statements, which are in scope in every file. Undefined without those. */
  get topLevelNames(): ReadonlySet<string> | undefined {
    dependOnCompilation("topLevelNames");
    return this.ownTopLevelNames();
  }

  /** The `global using` directives of all its files. */
  get globalUsings(): readonly BoundUsing[] {
    dependOnCompilation("globalUsings");
    return this.ownGlobalUsings();
  }

  /** The binder of a file's declarations. */
  binderOf(file: IndexedFile): Binder {
    return cached(this.binders, file, () => new Binder(this, file, file.tree));
  }

  namespace(fullName: string, alias?: string): NamespaceSymbol {
    return cached(this.namespaces, alias === undefined ? fullName : `${alias}::${fullName}`, () => {
      const [, name] = splitQualified(fullName);
      return { kind: "namespace", name, fullName, alias, metadataToken: 0, declarations: NONE };
    });
  }

  /** The namespace of this name inside another, if there is one. */
  namespaceIn(outer: NamespaceSymbol, name: string): NamespaceSymbol | undefined {
    dependOnNamespace("namespace", outer, name);
    const { fullName, alias } = outer;
    const [source, libraries] = this.setsUnder(alias);
    const exists = source.hasNamespace(fullName, name) || libraries.hasNamespace(fullName, name);
    return exists ? this.namespace(qualify(fullName, name), alias) : undefined;
  }

  /** The top-level types of this name, of any arity and accessibility, the project's own first. */
  typesNamed(namespace: NamespaceSymbol, name: string): readonly TypeSymbol[] {
    dependOnNamespace("types", namespace, name);
    const [source, libraries] = this.setsUnder(namespace.alias);
    return concat(source.typesNamed(namespace.fullName, name), libraries.typesNamed(namespace.fullName, name));
  }

  /** Those of `typesNamed` that the project itself declares. */
  ownTypesNamed(namespace: string, name: string): readonly SourceType[] {
    dependOnNamespace("types", this.namespace(namespace), name);
    return unrecorded(() => this.assembly.typesNamed(namespace, name));
  }

  extensionClasses(namespace: NamespaceSymbol, memberName: string): readonly TypeSymbol[] {
    dependOnNamespace("extensionClasses", namespace, memberName);
    const [source, libraries] = this.setsUnder(namespace.alias);
    return concat(
      source.extensionClasses(namespace.fullName, memberName),
      libraries.extensionClasses(namespace.fullName, memberName),
    );
  }

  /** Those too that only a signature can lead to: behind an alias, or in a project that a referenced one refers to. */
  reachableTypesNamed(namespace: string, name: string): readonly TypeSymbol[] {
    dependOnCompilation("everything");
    const inSource = this.reachableProjects().flatMap(({ assembly }) => assembly.typesNamed(namespace, name));
    return concat(inSource, this.input.libraries.everything.typesNamed(namespace, name));
  }

  /** The names of the types and namespaces that source declares in a namespace, in all of those projects. */
  reachableSourceNamesIn(namespace: string): string[] {
    return this.reachableProjects().flatMap(({ assembly }) => assembly.namesIn(namespace));
  }

  assembliesNamed(name: string): readonly AssemblySymbol[] {
    dependOnCompilation("everything");
    const all = [
      ...this.reachableProjects().map(({ assembly }) => assembly),
      ...this.input.libraries.assemblies.map(({ target }) => target),
    ];
    return all.filter((assembly) => assembly.name === name);
  }

  /** It goes by the type, since another compilation may have that type in another assembly. */
  seesInternalsOf(type: TypeSymbol): boolean {
    dependOnType("internals", type);
    const { assembly } = type;
    return assembly === this.assembly || unrecorded(() => assembly.grantsInternalsTo(this.assembly.name));
  }

  /** The top-level type that the compiler knows by this metadata name. */
  definition(fullName: string): TypeSymbol | undefined {
    dependOnCompilation("definition", fullName);
    return cached(this.wellKnown, fullName, () => {
      const [namespace, metadataName] = splitQualified(fullName);
      const [name, arity] = splitArity(metadataName);
      return this.typesNamed(this.namespace(namespace), name).find(
        (type) =>
          type.typeParameters.length === arity && (type.accessibility === "public" || this.seesInternalsOf(type)),
      );
    });
  }

  type(fullName: string, ...typeArguments: readonly Type[]): NamedType | Unknown {
    const definition = this.definition(fullName);
    return definition
      ? namedType(definition, typeArguments, "not-null")
      : unknown(`the type ${fullName} was not found`);
  }

  keyword(keyword: Keyword): NamedType | Unknown {
    dependOnCompilation("definition", KEYWORD_TYPES[keyword]);
    return cached(this.keywords, keyword, () => {
      const type = this.type(KEYWORD_TYPES[keyword]);
      return keyword === "nint" || keyword === "nuint" ? { ...type, isNativeInteger: true } : type;
    });
  }

  nullable(underlying: Type): Type {
    return this.type(NULLABLE, underlying);
  }

  tuple(elements: readonly Type[], names?: readonly (string | undefined)[]): Type {
    const parts = elements.length > 7 ? [...elements.slice(0, 7), this.tuple(elements.slice(7))] : elements;
    const type = this.type(`System.ValueTuple\`${parts.length}`, ...parts);
    return type.kind === "named" && names?.some(Boolean) ? { ...type, tupleNames: names } : type;
  }

  private collectTopLevelNames(): ReadonlySet<string> | undefined {
    const trees = this.assembly
      .filesThatMayHave("hasStatements")
      .map(({ tree }) => tree)
      .filter(({ root }) => root.members.some(({ kind }) => kind === "GlobalStatement"));
    return trees.length > 0 ? new Set(trees.flatMap(topLevelNamesIn)) : undefined;
  }

  private collectGlobalUsings(): BoundUsing[] {
    return this.assembly
      .filesThatMayHave("hasGlobalUsings")
      .flatMap((file) =>
        file.tree.root.usings
          .filter((using) => using.globalKeyword)
          .map((node) => ({ binder: this.binderOf(file), node })),
      );
  }

  private reachableProjects(): readonly Compilation[] {
    this.reachable ??= [...new Set([this, ...this.input.projects.flatMap(({ target }) => target.reachableProjects())])];
    return this.reachable;
  }

  private setsUnder(alias: string | undefined): Sets {
    return this.sets.get(alias) ?? this.gatherSets(alias);
  }

  private gatherSets(alias: string | undefined): Sets {
    const projects = reachedBy(this.input.projects, alias).map(({ assembly }) => assembly);
    const source = new MergedAssemblies(alias ? projects : [this.assembly, ...projects]);
    const sets: Sets = [source, this.input.libraries.under(alias)];
    this.sets.set(alias, sets);
    return sets;
  }
}
