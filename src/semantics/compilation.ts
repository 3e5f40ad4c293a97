import type { Configuration } from "../workspace/model.ts";
import { AssemblySet, splitArity } from "./assembly-set.ts";
import type { AssemblySymbol } from "./assembly-symbol.ts";
import { Binder } from "./binding/binder.ts";
import { cached } from "./collections.ts";
import { type Aliased, type Libraries, reachedBy } from "./libraries.ts";
import { SourceAssembly } from "./source/source-assembly.ts";
import type { IndexedFile, SourceFile } from "./source-file.ts";
import type { NamespaceSymbol, TypeSymbol } from "./symbols.ts";
import { type NamedType, NONE, namedType, type Type, type Unknown, unknown } from "./types.ts";
import { KEYWORD_TYPES, type Keyword, NULLABLE } from "./well-known.ts";

export interface CompilationInput
  extends Pick<Configuration, "assemblyName" | "symbols" | "languageVersion" | "nullable" | "internalsVisibleTo"> {
  readonly path: string;
  readonly origin: AssemblySymbol["origin"];
  readonly sources: readonly SourceFile[];
  readonly libraries: Libraries;
  readonly projects: readonly Aliased<Compilation>[];
  readonly lacksReferences: boolean;
}

/** A project's declarations together with all that they can refer to. */
export class Compilation {
  readonly assembly: SourceAssembly;
  readonly languageVersion: number;
  private readonly sets = new Map<string | undefined, readonly AssemblySet[]>();
  private readonly namespaces = new Map<string, NamespaceSymbol>();
  private readonly wellKnown = new Map<string, TypeSymbol | undefined>();
  private readonly keywords = new Map<Keyword, NamedType | Unknown>();
  private readonly binders = new Map<IndexedFile, Binder>();

  constructor(readonly input: CompilationInput) {
    this.languageVersion = input.languageVersion;
    this.assembly = new SourceAssembly(this);
  }

  /** Its files' declarations. Asking for them skims every file. */
  get files(): readonly IndexedFile[] {
    return this.input.sources.map((source) => source.indexed(this.input));
  }

  /** Whether a reference is missing, so that a name which is not found may still exist. */
  get hasGaps(): boolean {
    return this.input.lacksReferences || this.input.libraries.hasGaps;
  }

  /** The binder of a file's declarations. */
  binderOf(file: IndexedFile): Binder {
    return cached(this.binders, file, () => new Binder(this, file, file.tree));
  }

  namespace(fullName: string, alias?: string): NamespaceSymbol {
    return cached(this.namespaces, `${alias ?? ""}::${fullName}`, () => {
      const name = fullName.slice(fullName.lastIndexOf(".") + 1);
      return { kind: "namespace", name, fullName, alias, metadataToken: 0, declarations: NONE };
    });
  }

  hasNamespace(fullName: string, alias?: string): boolean {
    return this.setsUnder(alias).some((set) => set.hasNamespace(fullName));
  }

  /** The top-level types of this name, of any arity and accessibility, the project's own first. */
  typesNamed({ fullName, alias }: NamespaceSymbol, name: string): readonly TypeSymbol[] {
    return this.setsUnder(alias).flatMap((set) => set.typesNamed(fullName, name));
  }

  extensionClasses({ fullName, alias }: NamespaceSymbol, memberName: string): readonly TypeSymbol[] {
    return this.setsUnder(alias).flatMap((set) => set.extensionClasses(fullName, memberName));
  }

  seesInternalsOf(other: AssemblySymbol): boolean {
    return other === this.assembly || other.grantsInternalsTo(this.assembly.name);
  }

  /** The top-level type that the compiler knows by this metadata name. */
  definition(fullName: string): TypeSymbol | undefined {
    return cached(this.wellKnown, fullName, () => {
      const dot = fullName.lastIndexOf(".");
      const [name, arity] = splitArity(fullName.slice(dot + 1));
      return this.typesNamed(this.namespace(fullName.slice(0, Math.max(dot, 0))), name).find(
        (type) =>
          type.typeParameters.length === arity &&
          (type.accessibility === "public" || this.seesInternalsOf(type.assembly)),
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
    return cached(this.keywords, keyword, () => this.type(`System.${KEYWORD_TYPES[keyword]}`));
  }

  nullable(underlying: Type): Type {
    return this.type(NULLABLE, underlying);
  }

  tuple(elements: readonly Type[], names?: readonly (string | undefined)[]): Type {
    const parts = elements.length > 7 ? [...elements.slice(0, 7), this.tuple(elements.slice(7))] : elements;
    const type = this.type(`System.ValueTuple\`${parts.length}`, ...parts);
    return type.kind === "named" && names?.some(Boolean) ? { ...type, tupleNames: names } : type;
  }

  private setsUnder(alias: string | undefined): readonly AssemblySet[] {
    return cached(this.sets, alias, () => {
      const projects = reachedBy(this.input.projects, alias).map(({ assembly }) => assembly);
      return [new AssemblySet(alias ? projects : [this.assembly, ...projects]), this.input.libraries.under(alias)];
    });
  }
}
