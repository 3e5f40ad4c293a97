import type { Assembly } from "../../../metadata/assembly.ts";
import { type Token, tokenOf } from "../../../metadata/tokens.ts";
import { once } from "../../../util/caches.ts";
import { groupBy, NONE } from "../../../util/collections.ts";
import type { AssemblyReference } from "../../../workspace/model.ts";
import { dependOnCompilation } from "../../dependencies/dependency-set.ts";
import { type AssemblySymbol, friendNameOf, type TypeResolver } from "../assembly-symbol.ts";
import { AssemblySymbolBase } from "../assembly-symbol-base.ts";
import type { MemberSymbol, TypeSymbol } from "../symbols.ts";
import { CLS_COMPLIANT } from "../well-known.ts";
import { argumentsOf, hasAttribute, Known } from "./attributes.ts";
import { isStaticClass } from "./imported-type.ts";
import { Importer } from "./importer.ts";

/** The static classes of a namespace, by the names of the extension members that they may have. */
type ExtensionIndex = ReadonlyMap<string, readonly { readonly type: Token }[]>;

/** Each is a list such as `/List/Stack/`, which is quicker to load than an array. */
interface IndexedNames {
  readonly types: string;
  readonly extensions: string;
}

/** The names in an assembly, as plain data for the disk cache. A run needs few of the hundreds that it refers to. */
export interface AssemblyIndex {
  readonly name: string;
  readonly namespaces: readonly (readonly [namespace: string, IndexedNames])[];
}

/** An assembly whose file is read only when its index has a name that is asked for. */
interface IndexedAssembly extends AssemblyIndex {
  readonly path: string;
  readonly open: () => Assembly;
}

/** A compiled assembly as one set of references sees it. Its symbols are made when they are asked for. */
export class ImportedAssembly extends AssemblySymbolBase implements AssemblySymbol {
  readonly name: string;
  readonly path: string;
  private readonly index: ReadonlyMap<string, IndexedNames> | undefined;
  private readonly open: () => Assembly;
  private ownImporter: Importer | undefined;
  private readonly extensions = new Map<string, ExtensionIndex | undefined>();
  private friends: ReadonlySet<string> | undefined;

  constructor(
    source: Assembly | IndexedAssembly,
    private readonly resolver: TypeResolver,
    private readonly role: Pick<AssemblyReference, "standsIn" | "isOverAnnotated"> = { standsIn: false },
  ) {
    super();
    this.name = source.name;
    this.path = source.path;
    this.index = "open" in source ? new Map(source.namespaces) : undefined;
    this.open = "open" in source ? once(source.open) : () => source;
  }

  private get assembly(): Assembly {
    return this.open();
  }

  private get importer(): Importer {
    this.ownImporter ??= new Importer(this.assembly, this, this.resolver, this.role.isOverAnnotated === true);
    return this.ownImporter;
  }

  makeIndex(): AssemblyIndex {
    const { assembly, name } = this;
    const listed = (names: () => Iterable<string>): string => `/${[...(assembly.attempt(names) ?? NONE)].join("/")}/`;
    const namesIn = (namespace: string): IndexedNames => ({
      types: listed(() => assembly.types.typeNamesIn(namespace)),
      extensions: listed(() => this.indexExtensions(namespace).keys()),
    });
    return { name, namespaces: this.readNamespaces().map((namespace) => [namespace, namesIn(namespace)]) };
  }

  get origin(): "metadata" | "stand-in" {
    dependOnCompilation("origin", this.name);
    return this.role.standsIn ? "stand-in" : "metadata";
  }

  get isOverAnnotated(): boolean {
    dependOnCompilation("origin", this.name);
    return this.role.isOverAnnotated === true;
  }

  protected readNamespaces(): readonly string[] {
    return this.index ? [...this.index.keys()] : (this.assembly.attempt(() => this.assembly.types.namespaces) ?? NONE);
  }

  protected readTypes(namespace: string, name: string): readonly TypeSymbol[] {
    if (this.isRuledOut(namespace, "types", name)) return NONE;
    const tokens = this.assembly.attempt(() => this.assembly.types.typesNamed(namespace, name));
    return tokens?.length ? tokens.flatMap((token) => this.importer.typeOf(token) ?? []) : NONE;
  }

  /** The name of the assembly that a top-level type, such as List`1, has moved to. */
  forwardedTo(namespace: string, metadataName: string): string | undefined {
    return this.assembly.attempt(() => this.assembly.types.forwardedTo(namespace, metadataName));
  }

  protected readExtensionClasses(namespace: string, memberName: string): readonly TypeSymbol[] {
    if (this.isRuledOut(namespace, "extensions", memberName)) return NONE;
    if (!this.extensions.has(namespace)) {
      const index = this.assembly.attempt(() => this.indexExtensions(namespace));
      this.extensions.set(namespace, index);
    }
    const classes = this.extensions.get(namespace)?.get(memberName);
    return classes?.flatMap(({ type }) => this.importer.typeOf(type) ?? []) ?? NONE;
  }

  /** Those that are not private or internal. Letter case does not count. */
  methodsNamed(name: string): MemberSymbol[] {
    dependOnCompilation("everything");
    const { definitions } = this.assembly;
    const owners = this.assembly.attempt(() =>
      definitions.methodsNamed(name).map((method) => ({ ...method, owner: definitions.ownerOf(method.token) })),
    );
    return (owners ?? NONE)
      .flatMap(
        (method) =>
          this.importer
            .typeOf(method.owner)
            ?.members(method.name)
            .find((one) => one.metadataToken === method.token) ?? [],
      )
      .filter(({ accessibility }) => accessibility === "public" || accessibility.startsWith("protected"));
  }

  protected readFriends(): ReadonlySet<string> {
    this.friends ??= new Set(this.assembly.attempt(() => this.decodeFriends()));
    return this.friends;
  }

  private isRuledOut(namespace: string, list: keyof IndexedNames, name: string): boolean {
    return this.index !== undefined && !this.index.get(namespace)?.[list].includes(`/${name}/`);
  }

  /** Every member of an `extension` block has a static method in the class, named as its accessor is for a property. */
  private indexExtensions(namespace: string): ExtensionIndex {
    const { definitions, types } = this.assembly;
    const members = types
      .typesIn(namespace)
      .filter((type) => isStaticClass(definitions.type(type).flags))
      .filter((type) => hasAttribute(definitions.attributesOf(type), Known.extension))
      .flatMap((type) => {
        const names = definitions.methodsOf(type).flatMap(({ name }) => [name, name.replace(/^[gs]et_/, "")]);
        return [...new Set(names)].map((name) => ({ name, type }));
      });
    return groupBy(members, ({ name }) => name);
  }

  get isClsCompliant(): boolean {
    return argumentsOf(this.assembly.definitions.attributesOf(tokenOf("Assembly", 1)), CLS_COMPLIANT)?.[0] === true;
  }

  private decodeFriends(): string[] {
    return this.assembly.definitions
      .attributesOf(tokenOf("Assembly", 1))
      .filter(({ name }) => name === Known.internalsVisibleTo)
      .map((attribute) => friendNameOf(String(attribute.arguments()[0])));
  }
}
