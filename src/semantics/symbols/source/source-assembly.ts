import type { DeclarationFlag } from "../../../syntax/declaration-index.ts";
import { cached, lazy } from "../../../util/caches.ts";
import { NONE } from "../../../util/collections.ts";
import { dependOnCompilation } from "../../dependencies/dependency-set.ts";
import { type AssemblySymbol, friendNameOf } from "../assembly-symbol.ts";
import { AssemblySymbolBase } from "../assembly-symbol-base.ts";
import { qualify } from "../qualified-names.ts";
import type { AttributeUse } from "../symbols.ts";
import { CLS_COMPLIANT, COMPILER_SERVICES, findAttribute } from "../well-known.ts";
import { attributesOf } from "./attributes.ts";
import type { Compilation } from "./compilation.ts";
import { outlineOf } from "./outline.ts";
import type { IndexedFile, SourceFile } from "./source-file.ts";
import { declareTypes, type SourceType } from "./source-type.ts";

/** The files that may declare types of one full name, and those types once they have been parsed. */
interface Entry {
  readonly sources: SourceFile[];
  isStatic: boolean;
  types: readonly SourceType[] | undefined;
}

/** The types that a project's source declares. A file is parsed when one of its types is asked for. */
export class SourceAssembly extends AssemblySymbolBase<SourceType> implements AssemblySymbol {
  readonly name: string;
  readonly path: string;
  readonly origin: AssemblySymbol["origin"];
  readonly isOverAnnotated = false;
  private readonly extenders = new Map<string, readonly SourceType[]>();
  private entries: Map<string, Map<string, Entry>> | undefined;
  private readonly friends = lazy(() => this.collectFriends(), new Set<string>());
  private readonly clsAttributes = lazy(() => this.attributesNamed(CLS_COMPLIANT), []);

  constructor(readonly compilation: Compilation) {
    super();
    ({ assemblyName: this.name, path: this.path, origin: this.origin } = compilation.input);
  }

  get isClsCompliant(): boolean {
    return this.clsAttributes().some((attribute) => attribute.arguments[0] === true);
  }

  protected readNamespaces(): readonly string[] {
    return [...this.index().keys()];
  }

  protected readTypes(namespace: string, name: string): readonly SourceType[] {
    const entry = this.index().get(namespace)?.get(name);
    if (!entry) return NONE;
    entry.types ??= this.declare(entry, namespace, name);
    return entry.types;
  }

  /** The names of the types and namespaces directly in a namespace. */
  namesIn(namespace: string): string[] {
    const prefix = namespace && `${namespace}.`;
    const inner = this.namespaces.filter((name) => name !== namespace && name.startsWith(prefix));
    const types = this.index().get(namespace)?.keys() ?? NONE;
    return [...types, ...inner.map((name) => name.slice(prefix.length).split(".", 1).join())];
  }

  /** Every top-level type. */
  allTypes(): SourceType[] {
    return [...this.index()].flatMap(([namespace, names]) =>
      [...names.keys()].flatMap((name) => this.typesNamed(namespace, name)),
    );
  }

  protected readExtensionClasses(namespace: string, memberName: string): readonly SourceType[] {
    const classes = cached(this.extenders, namespace, () =>
      [...(this.index().get(namespace) ?? [])]
        .filter(([, { isStatic, sources }]) => isStatic && sources.some(({ text }) => /this|extension/.test(text)))
        .flatMap(([name]) => this.typesNamed(namespace, name))
        .filter((type) => type.isStatic),
    );
    return classes.filter((type) => type.mayHaveMember(memberName));
  }

  protected readFriends(): ReadonlySet<string> {
    return this.friends();
  }

  filesThatMayHave(flag: DeclarationFlag): IndexedFile[] {
    dependOnCompilation("everything");
    const { input } = this.compilation;
    return input.sources
      .filter((source) => source.declarationIndex(input)[flag])
      .map((source) => source.indexed(input));
  }

  private index(): Map<string, Map<string, Entry>> {
    if (this.entries) return this.entries;
    const { input } = this.compilation;
    const entries = new Map<string, Map<string, Entry>>();
    const namesIn = (namespace: string): Map<string, Entry> => cached(entries, namespace, () => new Map());
    for (const source of input.sources) {
      const { namespaces, types } = source.declarationIndex(input);
      for (const namespace of namespaces) namesIn(namespace);
      for (const { namespace, name, isStatic } of types) {
        const names = namesIn(namespace);
        const entry = names.get(name);
        if (!entry) names.set(name, { sources: [source], isStatic, types: undefined });
        else {
          if (entry.sources.at(-1) !== source) entry.sources.push(source);
          entry.isStatic ||= isStatic;
        }
      }
    }
    this.entries = entries;
    return entries;
  }

  private declare({ sources }: Entry, namespace: string, name: string): SourceType[] {
    const parts = sources.flatMap((source) => {
      const file = source.indexed(this.compilation.input);
      return (outlineOf(file.tree).types.get(qualify(namespace, name)) ?? NONE).map(({ node }) => ({ file, node }));
    });
    return declareTypes(parts, this, namespace, undefined);
  }

  private collectFriends(): Set<string> {
    const attributed = this.attributesNamed(`${COMPILER_SERVICES}.InternalsVisibleToAttribute`);
    const names = attributed.map((attribute) => String(attribute.arguments[0]));
    return new Set([...this.compilation.input.internalsVisibleTo, ...names].map(friendNameOf));
  }

  /** The global attributes of one class. */
  private attributesNamed(fullName: string): AttributeUse[] {
    const { input } = this.compilation;
    const word = fullName.replace(/^.*\.|Attribute$/g, "");
    return input.sources
      .filter((source) => source.declarationIndex(input).hasGlobalAttributes && source.text.includes(word))
      .map((source) => source.indexed(input))
      .flatMap((file) => attributesOf(this.compilation.binderOf(file), file.tree.root.attributeLists))
      .filter((attribute) => findAttribute([attribute], fullName));
  }
}
